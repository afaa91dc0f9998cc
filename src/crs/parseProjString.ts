import {RADIANS_PER_DEGREE} from '../geodesy/coordinates.js';
import {INVERSE_FLATTENING, SEMI_MAJOR_AXIS} from '../geodesy/ellipsoid.js';
import {parseLatitude, parseLongitude} from '../geodesy/parseAngle.js';
import {METERS_PER_UNIT} from '../geodesy/units.js';
import {FRAMES_2022} from '../systems/datums.js';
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
import {METHODS, PROJ_LAMBERT, WGS84_INVERSE_FLATTENING} from './vocabulary.js';

/** Terms that change no position. */
const HARMLESS = /^(no_defs|type|wktext|geoidgrids|geoid_crs|over|lon_wrap)$/;

const UNITS = new Map([...Object.entries(METERS_PER_UNIT), ['km', 1000]]);

/** PROJ's names, each with the semi-major axis in meters and the inverse flattening. */
const ELLIPSOIDS = new Map([
  ['GRS80', [SEMI_MAJOR_AXIS, INVERSE_FLATTENING]],
  ['WGS84', [SEMI_MAJOR_AXIS, WGS84_INVERSE_FLATTENING]],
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
  ...Object.keys(FRAMES_2022).map((frame) => [frame, 'GRS80'] as const),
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

function readEarth(terms: Terms): StatedEarth {
  const datum = terms.text('datum');
  const named = terms.text('ellps') ?? DATUM_ELLIPSOIDS.get(datum ?? 'NAD83') ?? '';
  const [usualAxis, usual] = ELLIPSOIDS.get(named) ?? [];
  if (!usual || (datum && !DATUM_ELLIPSOIDS.has(datum))) {
    throw unsupported(`The definition is on ${quoted(datum ?? named)}`);
  }
  const semiMajorAxis = terms.number('a') ?? terms.number('R');
  const semiMinorAxis = terms.number('b');
  const a = semiMajorAxis ?? usualAxis;
  const other = semiMinorAxis ? a / (a - semiMinorAxis) : semiMajorAxis ? Infinity : usual;
  // This grid only keeps PROJ from shifting between Web Mercator's sphere and WGS 84.
  if (terms.left.get('nadgrids') === '@null') {
    terms.text('nadgrids');
  }
  return {
    datumNames: datum ? [datum] : [],
    semiMajorAxis: a,
    inverseFlattening: terms.number('rf') ?? other,
    primeMeridian: /^(greenwich|0)$/.test(terms.text('pm') ?? '0') ? 0 : NaN,
    shift: terms.text('towgs84')?.split(',').map(Number),
  };
}

type Values = Record<string, number | undefined>;

function readMethod(proj: string, terms: Terms): [method: string, Values] {
  if (proj === 'utm') {
    const hemisphere = terms.text('south') === undefined ? 1 : -1;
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
    const natural = (terms.text('no_uoff') ?? terms.text('no_off')) !== undefined;
    const angles = {azimuth: terms.number('alpha'), rectified_grid_angle: terms.number('gamma')};
    return [METHODS[natural ? 'A' : 'B'].epsg, {...scaled, ...angles}];
  }
  const [first, second] = [terms.number('lat_1') ?? terms.number('lat_ts'), terms.number('lat_2')];
  const parallels = {standard_parallel_1: first, standard_parallel_2: second};
  if (proj === PROJ_LAMBERT) {
    if (first === undefined) {
      throw malformed('+proj=lcc needs +lat_1, which programs otherwise guess differently');
    }
    const from = latitude ?? (second === undefined ? first : 0);
    return [proj, {...scaled, ...parallels, latitude_of_origin: from}];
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
  const meters = terms.number(`${prefix}to_meter`) ?? UNITS.get(name ?? '');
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
