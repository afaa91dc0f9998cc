import {RADIANS_PER_DEGREE} from '../geodesy/coordinates.js';
import {type Ellipsoid, INVERSE_FLATTENING, SEMI_MAJOR_AXIS} from '../geodesy/ellipsoid.js';
import {parseLatitude, parseLongitude} from '../geodesy/parseAngle.js';
import {METERS_PER_UNIT, unitOfLength} from '../geodesy/units.js';
import {BUILT_IN_DATUMS, WGS84} from '../systems/datums.js';
import {decimalOf} from '../text/decimal.js';
import {PLACING_METHODS} from './placing.js';
import {
  malformed,
  quoted,
  type StatedEarth,
  type StatedOperation,
  type Statement,
  unsupported,
} from './Statement.js';
import {readTitle} from './title.js';
import {METHODS, PROJ_LAMBERT} from './vocabulary.js';

/** Terms that change no position. */
const HARMLESS = /^(no_defs|type|wktext|geoidgrids|geoid_crs|over|lon_wrap)$/;

const UNITS = new Map([...Object.entries(METERS_PER_UNIT), ['km', 1000]]);

/** PROJ's names, each with the semi-major axis in meters and the inverse flattening. */
const ELLIPSOIDS = new Map([
  ['GRS80', [SEMI_MAJOR_AXIS, INVERSE_FLATTENING]],
  ['WGS84', [SEMI_MAJOR_AXIS, WGS84.ellipsoid.inverseFlattening]],
  ['WGS72', [6378135, 298.26]],
  ['clrk66', [6378206.4, 294.9786982]],
  ['intl', [6378388, 297]],
  ['bessel', [6377397.155, 299.1528128]],
  ['airy', [6377563.396, 299.3249646]],
]);

const DATUM_ELLIPSOIDS = new Map([
  ['NAD83', 'GRS80'],
  ['WGS84', 'WGS84'],
  ['NAD27', 'clrk66'],
  ...BUILT_IN_DATUMS.filter(({isBeta}) => isBeta).map(({label}) => [label, 'GRS80'] as const),
]);

/** The terms of a PROJ string. Each is taken once, so that what is left over can be refused. */
class Terms {
  readonly left = new Map<string, string>();

  constructor(text: string) {
    for (const term of text.replace(/ ?= ?/g, '=').match(/(?:"[^"]*"|\S)+/g) ?? []) {
      const [key, value = ''] = term.replace(/^\+/, '').split('=');
      if (value === 'pipeline') {
        throw unsupported('The PROJ string is a pipeline');
      }
      if ((this.left.get(key) ?? value) !== value) {
        throw malformed(`The PROJ string gives +${key.slice(0, 40)} twice`);
      }
      this.left.set(key, value);
    }
  }

  text(key: string): string | undefined {
    const value = this.left.get(key);
    this.left.delete(key);
    return value;
  }

  /** PROJ takes "+south=false" for south in one place, and for north in another. */
  flag(key: string): boolean {
    const text = this.text(key);
    if (text && !/^t(rue)?$/i.test(text)) {
      throw malformed(`+${key} takes no value, but has ${quoted(text)}`);
    }
    return text !== undefined;
  }

  number(key: string): number | undefined {
    const text = this.text(key);
    if (text === undefined) {
      return undefined;
    }
    const value = decimalOf(text);
    if (!Number.isNaN(value)) {
      return value;
    }
    if (/^l(at|on)/.test(key) && !text.includes(',')) {
      return key.startsWith('lat') ? parseLatitude(text) : parseLongitude(text);
    }
    throw malformed(`+${key}=${text.slice(0, 40)} is not a number`);
  }
}

/** As in PROJ, +a alone resizes an ellipsoid that is named, and is otherwise a sphere's radius. */
function readFigure(terms: Terms, [usualAxis, usual]: number[], isNamed: boolean): Ellipsoid {
  const radius = terms.number('R');
  if (radius !== undefined) {
    return {semiMajorAxis: radius, inverseFlattening: Infinity};
  }
  const [given, b] = [terms.number('a'), terms.number('b')];
  const a = given ?? usualAxis;
  const other = b ? a / (a - b) : given && !isNamed ? Infinity : usual;
  return {semiMajorAxis: a, inverseFlattening: terms.number('rf') ?? other};
}

function readEarth(terms: Terms): StatedEarth {
  const datum = terms.text('datum');
  const ellps = terms.text('ellps');
  const named = ellps ?? DATUM_ELLIPSOIDS.get(datum ?? 'NAD83') ?? '';
  const [usualAxis, usual] = ELLIPSOIDS.get(named) ?? [];
  if (!usual || (datum && !DATUM_ELLIPSOIDS.has(datum))) {
    throw unsupported(`The definition is on ${quoted(datum ?? named)}`);
  }
  // This grid only keeps PROJ from shifting between Web Mercator's sphere and WGS 84.
  if (terms.left.get('nadgrids') === '@null') {
    terms.text('nadgrids');
  }
  return {
    datumNames: datum ? [datum] : [],
    ...readFigure(terms, [usualAxis, usual], !!(ellps ?? datum)),
    primeMeridian: /^(greenwich|0)$/.test(terms.text('pm') ?? '0') ? 0 : NaN,
    shift: terms.text('towgs84')?.split(',').map(Number),
  };
}

type Values = Record<string, number | undefined>;

function readMethod(proj: string, terms: Terms): [method: string, Values] {
  if (proj === 'utm') {
    const hemisphere = terms.flag('south') ? -1 : 1;
    return ['UTM', {zone: terms.number('zone'), hemisphere}];
  }
  const latitude = terms.number('lat_0');
  const scale = terms.number('k_0') ?? terms.number('k');
  const origin = {
    latitude_of_origin: latitude ?? 0,
    central_meridian: proj === 'omerc' ? terms.number('lonc') : (terms.number('lon_0') ?? 0),
    false_easting: terms.number('x_0') ?? 0,
    false_northing: terms.number('y_0') ?? 0,
  };
  const scaled = {...origin, scale_factor: scale ?? 1};
  if (proj === 'tmerc' || proj === 'etmerc') {
    return [METHODS['transverse-mercator'].epsg, scaled];
  }
  if (proj === 'omerc') {
    const natural = terms.flag('no_uoff') || terms.flag('no_off');
    const angles = {azimuth: terms.number('alpha'), rectified_grid_angle: terms.number('gamma')};
    return [METHODS[natural ? 'A' : 'B'].epsg, {...scaled, ...angles}];
  }
  // PROJ ignores a cone's +lat_1 in a Mercator or a stereographic, and their +lat_ts in a cone.
  const first = terms.number(/merc|stere/.test(proj) ? 'lat_ts' : 'lat_1');
  const second = terms.number('lat_2');
  const parallels = {standard_parallel_1: first, standard_parallel_2: second};
  if (proj === PROJ_LAMBERT) {
    if (first === undefined || (latitude ?? second) === undefined) {
      const term = first === undefined ? '+lat_1' : '+lat_0';
      throw malformed(`+proj=lcc needs ${term}, which programs otherwise guess differently`);
    }
    return [proj, {...scaled, ...parallels}];
  }
  if ((proj === 'aea' || proj === 'eqdc') && second === undefined) {
    throw malformed(`+proj=${proj} needs +lat_2, which PROJ otherwise takes for the equator`);
  }
  const method = PLACING_METHODS.find((each) => each.proj === proj);
  if (!method) {
    throw unsupported(`The projection is +proj=${proj.slice(0, 40)}`);
  }
  return [method.name, {...origin, ...parallels, scale_factor: scale}];
}

function readProjection(terms: Terms): StatedOperation | undefined {
  const proj = terms.text('proj') ?? '';
  if (/^(longlat|latlong|lonlat|latlon)$/.test(proj)) {
    return undefined;
  }
  const [method, values] = readMethod(proj, terms);
  const parameters = Object.entries(values).flatMap(([name, value]) =>
    // x_0 and y_0 are meters, whatever +units says.
    value === undefined ? [] : [{name, value, unit: name.startsWith('false') ? 1 : undefined}],
  );
  return {method, parameters};
}

function readUnit(terms: Terms, prefix: string): number | undefined {
  const name = terms.text(`${prefix}units`);
  const named = UNITS.get(name ?? '');
  const meters = terms.number(`${prefix}to_meter`) ?? named;
  if (named && meters !== named && unitOfLength(meters ?? NaN) !== name) {
    throw malformed(`+${prefix}units=${name} and +${prefix}to_meter=${meters} are different units`);
  }
  if (name !== undefined && meters === undefined && !/^degrees?$/.test(name)) {
    throw unsupported(`The unit is ${quoted(name)}`, 'Use meters or feet.');
  }
  return meters;
}

export function parseProjString(text: string): Statement {
  const terms = new Terms(text.replace(/\s+/g, ' ').replace(/ ?<>$/, ''));
  const projection = readProjection(terms);
  const earth = readEarth(terms);
  const {name, datumNames} = readTitle(terms.text('title') ?? '');
  const [meters = 1, heightMeters] = [readUnit(terms, ''), readUnit(terms, 'v')];
  if (terms.left.get('axis') === 'enu') {
    terms.text('axis');
  }
  const unknown = [...terms.left.keys()].find((key) => !HARMLESS.test(key));
  if (unknown !== undefined) {
    throw unsupported(`The PROJ string has +${unknown.slice(0, 40)}`);
  }
  return {
    name,
    earth: {...earth, datumNames: [...earth.datumNames, ...datumNames]},
    projection,
    angleUnit: RADIANS_PER_DEGREE,
    axisUnits: [meters],
    axisDirections: [],
    vertical: heightMeters ? {kind: 'orthometric', meters: heightMeters} : undefined,
  };
}
