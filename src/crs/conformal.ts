// The three conformal methods, from any program's names for them to our one set of parameters.
import {wrapLongitude} from '../geodesy/coordinates.js';
import {type Ellipsoid, GRS80, raisedEllipsoid, SEMI_MAJOR_AXIS} from '../geodesy/ellipsoid.js';
import {centralParallel, northingOfParallel} from '../geodesy/lambert.js';
import type {GroundWarning} from '../GroundError.js';
import type {ProjectionParameters} from '../systems/parameters.js';
import {utmParameters} from '../systems/utm.js';
import {squash} from '../text/squash.js';
import type {Earth} from './earth.js';
import {malformed, unsupported} from './Statement.js';
import type {Values} from './Values.js';
import {METHODS, PROJ_LAMBERT} from './vocabulary.js';

/** By squashed name. Autodesk and Bentley have a short key and a long name for each variation. */
const FAMILIES = {
  lambert:
    /^(lambert(conformalconic|conicconformal)(projection)?([12]sp(variantb)?|onestandardparallel|twostandardparallels)?(withaffinepostprocess|wisconsincountyvariation|minnesotadotvariation)?|lm([12]sp|af|wccs|mndot)?|ctlambertconfconic[12]sp|lcc)$/,
  'transverse-mercator':
    /^((ct)?transversemercator(complex|(or)?gausskruger)?(projection|usingkrugerformulation|perjpsnyder|withaffinepostprocess|wisconsincountyvariation)?|gaussk(ruger)?|tm(af|wccs|snyder)?)$/,
  utm: /^(utm|universaltransversemercator(system)?)$/,
  A: /^((alaskavariationof)?hotineobliquemercator(projection|varianta|azimuthnaturalorigin)?|rectifiedskeworthomorphicnaturalorigin|hom1xy|ctobliquemercatorhotine)$/,
  B: /^(hotineobliquemercator(variantb|azimuthcenter)|(ct)?obliquemercator|rectifiedskeworthomorphiccenter)$/,
};

type Family = keyof typeof FAMILIES;

export const familyOf = (method: string) =>
  (Object.keys(FAMILIES) as Family[]).find((family) => FAMILIES[family].test(squash(method)));

/** Autodesk's county variations give the ellipsoid's height as parameters. */
export function countyEarth(method: string, values: Values, earth: Earth, meters: number): Earth {
  const key = squash(method);
  const kind = /wisconsin|wccs/.test(key) ? 'raised' : /minnesota|mndot/.test(key) && 'enlarged';
  if (!kind || earth.kind !== 'modern') {
    return earth;
  }
  const height =
    values.required('elevation') * meters +
    (kind === 'raised' ? values.required('geoid height') : 0);
  const enlarged = {...GRS80, semiMajorAxis: SEMI_MAJOR_AXIS + height};
  return {...earth, kind, ellipsoid: kind === 'raised' ? raisedEllipsoid(height) : enlarged};
}

const TWO_PARALLELS_AND_SCALE: GroundWarning = {
  code: 'two-parallels-with-scale',
  message:
    'The definition has two standard parallels and a scale factor. The scale is applied here, as Esri and PROJ apply it, but Autodesk drops it. Exports have one parallel, which all read alike.',
};

/** The cone as one parallel, with the meters from the stated false origin north to that parallel. */
function lambert(method: string, values: Values, ellipsoid: Ellipsoid) {
  const key = squash(method);
  const natural = values.optional('origin latitude');
  const origin =
    values.optional('false origin latitude') ?? natural ?? values.required('origin latitude');
  const second = values.optional('second parallel');
  const isTwo = /2sp|two/.test(key);
  const first =
    values.optional('first parallel') ??
    (second === undefined && !isTwo ? natural : undefined) ??
    values.required('first parallel');
  const stated = /1sp|one/.test(key) ? values.required('scale') : (values.optional('scale') ?? 1);
  const hasBoth =
    second !== undefined && (second !== first || isTwo) && stated !== 1 && method !== PROJ_LAMBERT;
  if (hasBoth && method.toLowerCase() !== METHODS.lambert.esri.toLowerCase()) {
    throw unsupported(
      `The definition is a ${method} with two standard parallels and a scale factor. Under that name some programs apply the scale and some drop it, so it is ambiguous`,
      'Ask which is meant, and for the system with one parallel.',
    );
  }
  const cone = centralParallel(first, second ?? first, ellipsoid);
  const scale = cone.scale * stated;
  const north = northingOfParallel(cone.latitude, scale, origin, ellipsoid) || 0;
  return {
    latitude: cone.latitude,
    scale,
    north,
    warnings: hasBoth ? [TWO_PARALLELS_AND_SCALE] : [],
  };
}

function utm(values: Values, meters: number): ProjectionParameters {
  const zone = values.optional('zone') ?? NaN;
  if (!Number.isInteger(zone) || zone < 1 || zone > 60) {
    throw malformed('UTM needs a zone from 1 to 60');
  }
  return utmParameters({zone, isSouth: (values.optional('hemisphere') ?? 1) < 0}, meters);
}

function oblique(method: string, values: Values) {
  const azimuth = values.required('azimuth');
  const isSkew = squash(method).startsWith('rectifiedskew');
  if (Math.abs(wrapLongitude(azimuth)) >= 90) {
    throw unsupported(
      `The oblique Mercator has an azimuth of ${azimuth}°, outside −90° to 90°, where programs disagree`,
      'Ask for the system with its axis pointing north of east or west.',
    );
  }
  return {
    azimuth,
    gridAngle: isSkew ? values.required('grid angle') : values.optional('grid angle'),
  };
}

/** The parameters on the stated ellipsoid. `meters` are in the system's unit. */
export function conformalParameters(
  family: Family,
  method: string,
  values: Values,
  {ellipsoid, meters}: {ellipsoid: Ellipsoid; meters: number},
): {parameters: ProjectionParameters; warnings: GroundWarning[]} {
  if (family === 'utm') {
    return {parameters: utm(values, meters), warnings: []};
  }
  const common = {
    originLongitude: values.required('origin longitude'),
    falseEasting: values.required('false easting'),
    falseNorthing: values.required('false northing'),
  };
  if (family === 'lambert') {
    const {latitude, scale, north, warnings} = lambert(method, values, ellipsoid);
    const falseNorthing = common.falseNorthing + north / meters;
    return {
      parameters: {...common, method: family, originLatitude: latitude, scale, falseNorthing},
      warnings,
    };
  }
  const cylinder = {
    ...common,
    originLatitude: values.required('origin latitude'),
    scale: values.required('scale'),
  };
  const parameters: ProjectionParameters =
    family === 'transverse-mercator'
      ? {...cylinder, method: family}
      : {...cylinder, ...oblique(method, values), method: 'oblique-mercator', variant: family};
  return {parameters, warnings: []};
}
