import {RADIANS_PER_DEGREE} from '../../geodesy/coordinates.js';
import {INVERSE_FLATTENING, SEMI_MAJOR_AXIS} from '../../geodesy/ellipsoid.js';
import {parseLatitude, parseLongitude} from '../../geodesy/parseAngle.js';
import {METERS_PER_UNIT, type Unit} from '../../geodesy/units.js';
import {
  ASK_FOR_PLAIN,
  malformed,
  notProjected,
  type StatedParameter,
  type Statement,
  unsupported,
} from './Statement.js';
import {METHODS, WGS84_INVERSE_FLATTENING} from './vocabulary.js';

/** In a PROJ string, unlike WKT, a scale beside two parallels has one meaning: both apply. */
export const PROJ_LAMBERT = 'lcc';

/** Terms that change nothing here, since no datum shift is applied and heights are not projected. */
const HARMLESS = /^(no_defs|type|wktext|towgs84|vunits|vto_meter|geoidgrids|geoid_crs|title)$/;

const METHOD_NAMES = new Map([
  ['merc', 'Mercator'],
  ['webmerc', 'Web Mercator'],
  ['aea', 'Albers Equal Area'],
  ['laea', 'Lambert Azimuthal Equal Area'],
]);

/** The terms of a PROJ string. Each is taken once, so that what is left over can be refused. */
class Terms {
  readonly left = new Map<string, string>();

  constructor(text: string) {
    for (const term of text.replace(/ ?= ?/g, '=').match(/(?:"[^"]*"|\S)+/g) ?? []) {
      const [key, value = ''] = term.replace(/^\+/, '').split('=');
      if ((this.left.get(key) ?? value) !== value) {
        throw malformed(`The PROJ string gives +${key} twice`);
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
    if (text === undefined || /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) {
      return text === undefined ? undefined : Number(text);
    }
    if (/^l(at|on)/.test(key) && !text.includes(',')) {
      return key.startsWith('lat') ? parseLatitude(text) : parseLongitude(text);
    }
    throw malformed(`+${key}=${text} is not a number`);
  }
}

function readEarth(terms: Terms) {
  const datum = terms.text('datum');
  const named = terms.text('ellps') ?? (datum === 'WGS84' ? datum : 'GRS80');
  if (!/^(NAD83|WGS84|)$/.test(datum ?? '') || !/^(GRS80|WGS84)$/.test(named)) {
    const name = datum ?? (named === 'clrk66' ? 'Clarke 1866, as NAD27 is' : named);
    throw unsupported(`The definition is on ${name}`, ASK_FOR_PLAIN);
  }
  const semiMajorAxis = terms.number('a');
  const semiMinorAxis = terms.number('b');
  const a = semiMajorAxis ?? SEMI_MAJOR_AXIS;
  const usual = named === 'WGS84' ? WGS84_INVERSE_FLATTENING : INVERSE_FLATTENING;
  return {
    datumNames: datum ? [datum] : [],
    semiMajorAxis: a,
    inverseFlattening:
      terms.number('rf') ??
      (semiMinorAxis ? a / (a - semiMinorAxis) : semiMajorAxis ? Infinity : usual),
  };
}

function readProjection(terms: Terms): [method: string, Record<string, number | undefined>] {
  const proj = terms.text('proj') ?? '';
  if (proj === 'utm') {
    const zone = terms.number('zone') ?? NaN;
    if (!Number.isInteger(zone) || zone < 1 || zone > 60) {
      throw malformed('+proj=utm needs a +zone from 1 to 60');
    }
    return [
      METHODS['transverse-mercator'].epsg,
      {
        latitude_of_origin: 0,
        central_meridian: zone * 6 - 183,
        scale_factor: 0.9996,
        false_easting: 500_000,
        false_northing: terms.text('south') === undefined ? 0 : 10_000_000,
      },
    ];
  }

  const latitude = terms.number('lat_0');
  const common = {
    latitude_of_origin: latitude ?? 0,
    central_meridian: proj === 'omerc' ? terms.number('lonc') : (terms.number('lon_0') ?? 0),
    scale_factor: terms.number('k_0') ?? terms.number('k') ?? 1,
    false_easting: terms.number('x_0') ?? 0,
    false_northing: terms.number('y_0') ?? 0,
  };
  if (proj === 'tmerc' || proj === 'etmerc') {
    return [METHODS['transverse-mercator'].epsg, common];
  }
  if (proj === 'omerc') {
    const natural = (terms.text('no_uoff') ?? terms.text('no_off')) !== undefined;
    const angles = {azimuth: terms.number('alpha'), rectified_grid_angle: terms.number('gamma')};
    return [METHODS[natural ? 'A' : 'B'].epsg, {...common, ...angles}];
  }
  if (proj === PROJ_LAMBERT) {
    const [first, second] = [terms.number('lat_1'), terms.number('lat_2')];
    if (first === undefined) {
      throw malformed('+proj=lcc needs +lat_1, which programs otherwise guess differently');
    }
    const origin = latitude ?? (second === undefined ? first : 0);
    const parallels = {standard_parallel_1: first, standard_parallel_2: second};
    return [proj, {...common, ...parallels, latitude_of_origin: origin}];
  }
  if (/^(l[ao][nt]|$)/.test(proj)) {
    throw notProjected(proj);
  }
  const name = METHOD_NAMES.get(proj);
  throw unsupported(`The projection is ${name ? `${name} ` : ''}+proj=${proj}`, ASK_FOR_PLAIN);
}

export function parseProjString(text: string): Statement {
  const terms = new Terms(text.replace(/\s+/g, ' ').replace(/ ?<>$/, ''));
  const [method, values] = readProjection(terms);
  const earth = readEarth(terms);
  const units = terms.text('units') ?? 'm';
  const meters = terms.number('to_meter') ?? METERS_PER_UNIT[units as Unit];
  if (typeof meters !== 'number') {
    throw unsupported(`The unit is "${units}"`, 'Use meters or feet.');
  }
  if (terms.left.get('axis') === 'enu') {
    terms.text('axis');
  }
  const unknown = [...terms.left.keys()].find((key) => !HARMLESS.test(key));
  if (unknown !== undefined) {
    throw unsupported(`The PROJ string has +${unknown.slice(0, 40)}`, ASK_FOR_PLAIN);
  }
  return {
    name: '',
    ...earth,
    primeMeridian: 0,
    method,
    parameters: Object.entries(values).flatMap(([name, value]): StatedParameter[] =>
      // x_0 and y_0 are meters, whatever +units says.
      value === undefined ? [] : [{name, value, unit: name.startsWith('false') ? 1 : undefined}],
    ),
    angleUnit: RADIANS_PER_DEGREE,
    axisUnits: [meters],
    axisDirections: [],
  };
}
