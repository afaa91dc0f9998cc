import {RADIANS_PER_DEGREE, wrapLongitude} from '../../geodesy/coordinates.js';
import {centralParallel, northingOfParallel} from '../../geodesy/lambert.js';
import {roundTo} from '../../geodesy/numbers.js';
import type {ProjectionParameters} from '../../systems/parameters.js';
import {PROJ_LAMBERT} from './parseProjString.js';
import {ASK_FOR_PLAIN, malformed, type Statement, unsupported} from './Statement.js';
import {ESRI_SKEW_METHODS, METHODS, squash} from './vocabulary.js';

/** Each parameter, by its squashed names in EPSG, WKT1 and Esri. */
const NAMES = {
  'origin latitude': /^latitudeof(origin|naturalorigin|center|projectioncent(re|er))$/,
  'origin longitude':
    /^(centralmeridian|longitudeof(origin|(natural|false)origin|center|projectioncent(re|er)))$/,
  'false origin latitude': /^latitudeoffalseorigin$/,
  'first parallel': /^(standardparallel1|latitudeof1ststandardparallel)$/,
  'second parallel': /^(standardparallel2|latitudeof2ndstandardparallel)$/,
  azimuth: /^azimuth(ofinitialline|atprojectioncent(re|er))?$/,
  'grid angle': /^(rectifiedgridangle|xyplanerotation|anglefromrectifiedtoskewgrid)$/,
  scale: /^scalefactor(atnaturalorigin|oninitialline|atprojectioncent(re|er))?$/,
  'false easting': /^(falseeasting|eastingat(falseorigin|projectioncent(re|er)))$/,
  'false northing': /^(falsenorthing|northingat(falseorigin|projectioncent(re|er)))$/,
};
type Key = keyof typeof NAMES;

const LAMBERT = /^lambert(conformalconic|conicconformal)(1sp|2sp|1spvariantb)?$/;

/** A definition's values in degrees and in the system's unit. Each must be used, or be zero. */
class Values {
  readonly #left = new Map<string, {name: string; value: number}>();

  constructor({parameters, angleUnit}: Statement, meters: number) {
    for (const {name, value, unit} of parameters) {
      const key = Object.entries(NAMES).find(([, names]) => names.test(squash(name)))?.[0] ?? name;
      const isLength = key === 'false easting' || key === 'false northing';
      const ratio = isLength
        ? (unit ?? meters) / meters
        : key === 'scale'
          ? (unit ?? 1)
          : (unit ?? angleUnit) / RADIANS_PER_DEGREE;
      // Units are printed to a limited number of digits, which must not move the value.
      const converted = Math.abs(ratio - 1) < 2e-7 ? value : value * ratio;
      if (!Number.isFinite(converted)) {
        throw malformed(`The parameter ${name} is not a number`);
      }
      if ((this.#left.get(key)?.value ?? converted) !== converted) {
        throw malformed(`The definition gives two values for its ${key}`);
      }
      this.#left.set(key, {
        name,
        value: isLength && converted !== value ? roundTo(converted, 7) : converted,
      });
    }
  }

  optional(key: Key): number | undefined {
    const value = this.#left.get(key)?.value;
    this.#left.delete(key);
    return value;
  }

  required(key: Key): number {
    const value = this.optional(key);
    if (value === undefined) {
      throw malformed(`The definition has no ${key}`);
    }
    return value;
  }

  refuseTheRest(): void {
    for (const [key, {name, value}] of this.#left) {
      if (value !== 0) {
        const rotated = key === 'grid angle' || key === 'azimuth' ? ' (a rotated plane)' : '';
        throw unsupported(`The definition has the parameter ${name}${rotated}`, ASK_FOR_PLAIN);
      }
    }
  }
}

/** The cone as one parallel, with the meters from the stated false origin north to that parallel. */
function lambert(method: string, values: Values, enlargement: number) {
  const natural = values.optional('origin latitude');
  const origin =
    values.optional('false origin latitude') ?? natural ?? values.required('origin latitude');
  const second = values.optional('second parallel');
  const first =
    values.optional('first parallel') ??
    (second === undefined ? natural : undefined) ??
    values.required('first parallel');
  const stated = method.includes('1sp')
    ? values.required('scale')
    : (values.optional('scale') ?? 1);
  const hasTwo = second !== undefined && (second !== first || method.endsWith('2sp'));
  if (hasTwo && stated !== 1 && method !== PROJ_LAMBERT) {
    throw unsupported(
      'The definition is a Lambert with two standard parallels and a scale factor. Some programs apply that scale and some ignore it, so it is ambiguous',
      'Ask which is meant, and for the system with one parallel.',
    );
  }
  const cone = centralParallel(first, second ?? first);
  const scale = cone.scale * stated * enlargement;
  return {latitude: cone.latitude, scale, north: northingOfParallel(cone.latitude, scale, origin)};
}

function obliqueVariant(method: string): 'A' | 'B' | undefined {
  return (['A', 'B'] as const).find((variant) => {
    const {epsg, wkt1, esri} = METHODS[variant];
    return [epsg, wkt1, esri, ESRI_SKEW_METHODS[variant]].map(squash).includes(method);
  });
}

function refuseMethod(name: string): never {
  if (!name) {
    throw malformed('The definition names no projection');
  }
  const remark = /albers|equal|equidistant|polyconic|cassini|pseudo|auxiliary/i.test(name)
    ? ' (not conformal)'
    : /^local$/i.test(name)
      ? ' (a rotated plane)'
      : '';
  throw unsupported(`The projection is ${name}${remark}`, ASK_FOR_PLAIN);
}

/** Refuses a projection method that we do not have. */
export function checkMethod({method}: Statement): void {
  const key = squash(method);
  const isKnown =
    LAMBERT.test(key) ||
    [PROJ_LAMBERT, 'transversemercator', 'gausskruger'].includes(key) ||
    obliqueVariant(key);
  if (!isKnown) {
    refuseMethod(method);
  }
}

export function statedParameters(
  statement: Statement,
  meters: number,
  enlargement: number,
): ProjectionParameters {
  const method = squash(statement.method);
  const values = new Values(statement, meters);
  const common = {
    originLongitude: values.required('origin longitude'),
    falseEasting: values.required('false easting'),
    falseNorthing: values.required('false northing'),
  };
  if (LAMBERT.test(method) || method === PROJ_LAMBERT) {
    const {latitude, scale, north} = lambert(method, values, enlargement);
    values.refuseTheRest();
    const falseNorthing = common.falseNorthing + (north || 0) / meters;
    return {...common, method: 'lambert', originLatitude: latitude, scale, falseNorthing};
  }

  const cylinder = {
    ...common,
    originLatitude: values.required('origin latitude'),
    scale: values.required('scale') * enlargement,
  };
  const variant = obliqueVariant(method);
  if (!variant) {
    values.refuseTheRest();
    return {...cylinder, method: 'transverse-mercator'};
  }
  const azimuth = values.required('azimuth');
  const gridAngle = method.startsWith('rectifiedskew')
    ? values.required('grid angle')
    : values.optional('grid angle');
  values.refuseTheRest();
  if (Math.abs(wrapLongitude(azimuth)) >= 90) {
    throw unsupported(
      `The oblique Mercator has an azimuth of ${azimuth}°, outside −90° to 90°, where programs disagree`,
      'Ask for the system with its axis pointing north of east or west.',
    );
  }
  return {...cylinder, method: 'oblique-mercator', azimuth, gridAngle, variant};
}
