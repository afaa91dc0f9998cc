// Methods that a DEM or an area may be in, and that no surveyor's system is. proj4js is given only
// terms that are spelled out here, and each method is tested against PROJ.
import type {Point} from '../geodesy/coordinates.js';
import {plainNumber} from '../systems/projString.js';
import {squash} from '../text/squash.js';
import {quoted, unsupported} from './Statement.js';
import type {Values} from './Values.js';

type Terms = Record<string, number>;

interface PlacingMethod {
  name: string;
  proj: string;
  /** Squashed. */
  names: RegExp;
  terms(this: void, values: Values, method: string): Terms;
}

const center = (values: Values) => ({
  lat_0: values.optional('false origin latitude') ?? values.required('origin latitude'),
});

const cone = (values: Values) => {
  const first = values.required('first parallel');
  return {...center(values), lat_1: first, lat_2: values.optional('second parallel') ?? first};
};

/** A scale is given either as such, or by the parallel at which it is 1. */
function scaleOrParallel(values: Values, parallel = values.optional('first parallel')): Terms {
  return parallel && Math.abs(parallel) !== 90
    ? {lat_ts: parallel}
    : {k_0: values.optional('scale') ?? 1};
}

function polar(values: Values, method: string): Terms {
  const [origin, first] = [values.optional('origin latitude'), values.optional('first parallel')];
  // GDAL gives the parallel as the origin's latitude. Under the bare name that is a real origin.
  const parallel = first ?? origin ?? 0;
  if (!parallel || (squash(method) === 'stereographic' && Math.abs(origin ?? 0) !== 90)) {
    throw unsupported(`The projection is a ${quoted(method)} that is not centered on a pole`);
  }
  return {lat_0: 90 * Math.sign(parallel), ...scaleOrParallel(values, parallel)};
}

export const WEB_MERCATOR: PlacingMethod = {
  name: 'Web Mercator',
  proj: 'webmerc',
  names: /^(webmercator|mercatorauxiliarysphere|popularvisuali[sz]ationpseudomercator)$/,
  terms: () => ({k_0: 1}),
};

export const MERCATOR: PlacingMethod = {
  name: 'Mercator',
  proj: 'merc',
  names:
    /^(ct)?mercator([12]sp|variant[ab]|cylindrical(projection)?with(scalereduction|standardparallel))?$/,
  terms: (values) => scaleOrParallel(values),
};

export const PLACING_METHODS: readonly PlacingMethod[] = [
  WEB_MERCATOR,
  MERCATOR,
  {
    name: 'Albers Equal Area',
    proj: 'aea',
    names: /^((ct)?albers(conic(al)?)?(equalarea)?(conic)?(projection)?|ae)$/,
    terms: cone,
  },
  {name: 'Equidistant Conic', proj: 'eqdc', names: /^equidistantconic$/, terms: cone},
  {
    name: 'Lambert Azimuthal Equal Area',
    proj: 'laea',
    names: /^((ct)?lambertazimuthalequalarea(projection)?|azmea)$/,
    terms: center,
  },
  {
    name: 'Stereographic',
    proj: 'stere',
    names: /^((ct)?polarstereographic(variant[ab])?|stereographic((north|south)pole)?)$/,
    terms: polar,
  },
  {
    name: 'Oblique Stereographic',
    proj: 'sterea',
    names: /^((ct)?oblique|double)stereographic$/,
    terms: (values) => ({...center(values), k_0: values.optional('scale') ?? 1}),
  },
  {name: 'Polyconic', proj: 'poly', names: /^(american)?polyconic$/, terms: center},
  {name: 'Azimuthal Equidistant', proj: 'aeqd', names: /^azimuthalequidistant$/, terms: center},
  {name: 'Sinusoidal', proj: 'sinu', names: /^sinusoidal$/, terms: () => ({})},
];

/** A method's terms of a PROJ string, and the place that it is made for. `meters` are in the system's unit. */
export function placingTerms(
  method: PlacingMethod,
  stated: string,
  values: Values,
  meters: number,
): {terms: string; origin: Point} {
  const terms: Terms = {
    ...method.terms(values, stated),
    lon_0: values.required('origin longitude'),
    x_0: (values.optional('false easting') ?? 0) * meters,
    y_0: (values.optional('false northing') ?? 0) * meters,
  };
  const list = Object.entries(terms).map(([key, value]) => `+${key}=${plainNumber(value)}`);
  const {proj} = method === WEB_MERCATOR ? MERCATOR : method;
  return {
    terms: [`+proj=${proj}`, ...list].join(' '),
    origin: [terms.lon_0, terms.lat_1 ?? terms.lat_0 ?? terms.lat_ts ?? 0],
  };
}
