// What GeoTIFF's keys (OGC 19-008r4) state. As in GDAL, a code gives the defaults, and each
// explicit key wins over it.
import {lookUpCode, unknownCode, verticalByCode} from '../../crs/codes.js';
import {parseStatement} from '../../crs/parseStatement.js';
import {
  type StatedEarth,
  type StatedOperation,
  type Statement,
  unsupported,
  type Vertical,
} from '../../crs/Statement.js';
import {METHODS, namedUnit} from '../../crs/vocabulary.js';
import {RADIANS_PER_DEGREE} from '../../geodesy/coordinates.js';
import {GRS80} from '../../geodesy/ellipsoid.js';
import {METERS_PER_UNIT} from '../../geodesy/units.js';
import type {GeoKeys} from './header.js';

const USER_DEFINED = 32767;

/** Meters in EPSG's units of length. */
const LENGTHS = new Map([
  [9001, 1],
  [9002, METERS_PER_UNIT.ft],
  [9003, METERS_PER_UNIT['us-ft']],
  [9036, 1000],
  [1033, 0.01],
  [1025, 0.001],
]);

/** The first of some keys that holds a number. Names are given without "GeoKey". */
function numberIn(keys: GeoKeys, ...names: string[]): number | undefined {
  return names.map((name) => keys[`${name}GeoKey`]).find((value) => typeof value === 'number');
}

function codeIn(keys: GeoKeys, name: string): number | undefined {
  const code = numberIn(keys, name);
  return code && code !== USER_DEFINED ? code : undefined;
}

const citations = (keys: GeoKeys, ...names: string[]) =>
  names
    .map((name) => keys[`${name}CitationGeoKey`])
    .filter((text) => typeof text === 'string')
    .join('|');

/** Esri keeps its own WKT in a citation, with what keys cannot say. */
const esriText = (keys: GeoKeys) =>
  /ESRI PE String = (\w+\[[^|]*\])/.exec(citations(keys, 'PCS', 'GT', 'Geog'))?.[1];

/** Meters in the projection's unit, if the file states it. */
function linearUnit(keys: GeoKeys): number | undefined {
  const code = codeIn(keys, 'ProjLinearUnits');
  const meters = LENGTHS.get(code ?? 0) ?? numberIn(keys, 'ProjLinearUnitSize');
  if (code && !meters) {
    throw unsupported(`The unit is EPSG:${code}`);
  }
  return meters;
}

/** The codes of EPSG's geographic systems that name a datum, and are old enough to be in our table if they are usable. */
const NAMED_DATUMS = [4100, 4999];

async function statedEarth(keys: GeoKeys): Promise<StatedEarth | undefined> {
  const primeMeridian =
    numberIn(keys, 'GeogPrimeMeridianLong') || (codeIn(keys, 'GeogPrimeMeridian') ?? 8901) - 8901;
  const a = numberIn(keys, 'GeogSemiMajorAxis');
  const datumNames = [citations(keys, 'Geog').replace(/ESRI PE String.*/, '')];
  // EPSG numbers an older datum 2000 above its geographic system.
  const [datum, ellipsoid] = [codeIn(keys, 'GeogGeodeticDatum'), codeIn(keys, 'GeogEllipsoid')];
  const system =
    codeIn(keys, 'GeographicType') ?? (datum && datum > 6000 ? datum - 2000 : undefined);
  const known = system ? await lookUpCode(system) : undefined;
  // A modern ellipsoid is not enough: Greece's GGRS87 is on GRS 80, and 300 m from WGS 84.
  if (system && !known && system >= NAMED_DATUMS[0] && system <= NAMED_DATUMS[1]) {
    throw system === 4267 ? unsupported('The definition is on NAD27') : unknownCode(system);
  }
  if (a) {
    const inverseFlattening =
      numberIn(keys, 'GeogInvFlattening') ?? a / (a - (numberIn(keys, 'GeogSemiMinorAxis') ?? a));
    return {datumNames, semiMajorAxis: a, inverseFlattening, primeMeridian};
  }
  const isModern = ellipsoid
    ? [7019, 7030].includes(ellipsoid)
    : [1116, 1117, 1118, 1133].includes(datum ?? 0) || (known && !known.projection);
  const code = ellipsoid ?? system ?? datum;
  if (code && !isModern) {
    throw unknownCode(code);
  }
  return code ? {datumNames: [], ...GRS80, primeMeridian} : undefined;
}

/** A projection that is spelled out in keys. Writers differ in the keys that they use. */
function spelledOut(keys: GeoKeys, code: number): StatedOperation {
  const value = (...names: string[]) => numberIn(keys, ...names.map((name) => `Proj${name}`));
  const [first, second] = [value('StdParallel1'), value('StdParallel2')];
  const at = (...places: string[]) => ({
    latitude_of_origin: value(...places.map((place) => `${place}Lat`)) ?? 0,
    central_meridian: value(...places.map((place) => `${place}Long`), 'StraightVertPoleLong'),
  });
  const origin = at('NatOrigin', 'FalseOrigin', 'Center');
  const scale = {scale_factor: value('ScaleAtNatOrigin', 'ScaleAtCenter') ?? 1};
  const cone = {
    ...at('FalseOrigin', 'NatOrigin', 'Center'),
    standard_parallel_1: first,
    standard_parallel_2: second ?? first,
  };
  const oblique = {
    ...at('Center', 'NatOrigin', 'FalseOrigin'),
    ...scale,
    azimuth: value('AzimuthAngle'),
    rectified_grid_angle: value('RectifiedGridAngle'),
  };
  const methods: Partial<Record<number, [string, Record<string, number | undefined>]>> = {
    1: [METHODS['transverse-mercator'].epsg, {...origin, ...scale}],
    3: [METHODS.A.epsg, oblique],
    7: ['Mercator', {...origin, ...(first ? {standard_parallel_1: first} : scale)}],
    8: [METHODS.lambert.esri, {...cone, ...scale}],
    9: [METHODS.lambert.epsg, {...origin, ...scale}],
    10: ['Lambert Azimuthal Equal Area', origin],
    11: ['Albers', cone],
    12: ['Azimuthal Equidistant', origin],
    13: ['Equidistant Conic', cone],
    15: ['Polar Stereographic', {...origin, ...scale}],
    16: ['Oblique Stereographic', {...origin, ...scale}],
    22: ['Polyconic', origin],
    24: ['Sinusoidal', origin],
    9815: [METHODS.B.epsg, oblique],
  };
  const [method, own] = methods[code] ?? [`GeoTIFF's method ${code}`];
  const falseOrigin = (axis: string) =>
    value(`False${axis}`, `FalseOrigin${axis}`, `Center${axis}`) ?? 0;
  const values = Object.entries({
    ...own,
    false_easting: falseOrigin('Easting'),
    false_northing: falseOrigin('Northing'),
  });
  return {
    method,
    parameters: values.flatMap(([name, each]) => (each === undefined ? [] : [{name, value: each}])),
  };
}

async function statedProjection(keys: GeoKeys): Promise<StatedOperation | undefined> {
  const [method, code] = [codeIn(keys, 'ProjCoordTrans'), codeIn(keys, 'Projection')];
  const known = code && !method ? await lookUpCode(-code) : undefined;
  if (code && !method && !known) {
    throw unsupported(`The projection is EPSG:${code}`);
  }
  return method ? spelledOut(keys, method) : known?.projection;
}

/** The horizontal system. Undefined if the keys state none. */
export async function statementInKeys(keys: GeoKeys): Promise<Statement | undefined> {
  const [model, code] = [codeIn(keys, 'GTModelType'), codeIn(keys, 'ProjectedCSType')];
  const esri = esriText(keys);
  if (esri && !code) {
    return parseStatement(esri);
  }
  if (![undefined, 9102, 9122].includes(codeIn(keys, 'GeogAngularUnits'))) {
    throw unsupported(`The unit of angles is EPSG:${codeIn(keys, 'GeogAngularUnits')}`);
  }
  const isWeb =
    !code &&
    /auxiliary.sphere|pseudo.mercator|web.mercator/i.test(citations(keys, 'PCS', 'GT', 'Geog'));
  const coded = model !== 2 && (code || isWeb) ? await lookUpCode(code ?? 3857) : undefined;
  const own = model === 2 || isWeb ? undefined : await statedProjection(keys);
  const projection = own ?? coded?.projection;
  if (code && !projection && model !== 2) {
    if (esri) {
      return parseStatement(esri);
    }
    throw unknownCode(code);
  }
  const earth = (await statedEarth(keys)) ?? coded?.earth;
  if (!earth || (model !== 2 && model !== undefined && !projection)) {
    if (earth ?? projection) {
      throw unsupported(`The keys state ${earth ? 'no projection' : 'no datum'}`);
    }
    return undefined;
  }
  return {
    name: '',
    earth,
    projection,
    angleUnit: RADIANS_PER_DEGREE,
    axisUnits: [(projection && linearUnit(keys)) ?? coded?.axisUnits[0] ?? 1],
    axisDirections: [],
    vertical: coded?.vertical,
  };
}

/** What a citation such as "NAVD88 - Geoid12B (US survey feet)" says of the unit. */
function citedUnit(citation: string): number | undefined {
  const units = citation.split(/[()|,=-]/).map(namedUnit);
  const unit = units.find(Boolean);
  return unit && METERS_PER_UNIT[unit === 'feet' ? 'ft' : unit];
}

/** The vertical system. Undefined if the keys state none. */
export function verticalInKeys(keys: GeoKeys): Vertical | undefined {
  const [code, datum, unit] = ['CSType', 'Datum', 'Units'].map((name) =>
    codeIn(keys, `Vertical${name}`),
  );
  const citation = citations(keys, 'Vertical');
  const esri = /VERTCS\[.*/.exec(esriText(keys) ?? '')?.[0];
  // GeoTIFF 1.0 has codes of its own, for each ellipsoid and for a few datums, with no unit.
  const old =
    code && code > 5000 && code < 5107
      ? ({kind: code < 5034 ? 'ellipsoidal' : 'orthometric'} as const)
      : undefined;
  const named: Vertical | undefined = code
    ? (old ?? verticalByCode(code) ?? ({kind: 'unknown', name: `code ${code}`} as const))
    : esri
      ? parseStatement(esriText(keys) ?? '').vertical
      : verticalByCode(codeIn(keys, 'GeographicType') ?? 0);
  if (!named && !datum && !unit && !citation) {
    return undefined;
  }
  const isEllipsoidal =
    /ellipsoid/i.test(citation) ||
    (datum !== undefined && (datum > 6000 || (datum > 5000 && datum < 5034)));
  const meters = unit ? (LENGTHS.get(unit) ?? NaN) : (named?.meters ?? citedUnit(citation));
  return {kind: isEllipsoidal ? 'ellipsoidal' : 'orthometric', ...named, meters};
}
