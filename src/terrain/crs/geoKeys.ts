// A coordinate system from GeoTIFF's keys (OGC 19-008r4), whether by code or user-defined.
import {METERS_PER_UNIT} from '../../geodesy/units.js';
import {plainNumber} from '../../systems/projString.js';
import type {GeoKeys} from '../tiff/header.js';
import {UNIT_CODES} from '../tiff/meaning.js';
import {type Crs, crsFromDefinition, epsgDefinition, unknownCrs, WEB_MERCATOR} from './Crs.js';

const USER_DEFINED = 32767;

/** The first of some keys that holds a number. Names are given without "GeoKey". */
function numberIn(keys: GeoKeys, ...names: string[]): number | undefined {
  return names.map((name) => keys[`${name}GeoKey`]).find((value) => typeof value === 'number');
}

function codeIn(keys: GeoKeys, name: string): number | undefined {
  const code = numberIn(keys, name);
  return code && code !== USER_DEFINED ? code : undefined;
}

/** Meters in the projection's unit, if the file states it. */
function linearUnit(keys: GeoKeys): number | undefined {
  const code = codeIn(keys, 'ProjLinearUnits');
  const unit = UNIT_CODES.get(code);
  return unit ? METERS_PER_UNIT[unit] : (numberIn(keys, 'ProjLinearUnitSize') ?? (code && NaN));
}

/** The ellipsoid's PROJ terms, if it is stated or implied. */
async function ellipsoidTerms(keys: GeoKeys): Promise<string | undefined> {
  const a = numberIn(keys, 'GeogSemiMajorAxis');
  const b = numberIn(keys, 'GeogSemiMinorAxis');
  const inverseFlattening = numberIn(keys, 'GeogInvFlattening');
  if (a) {
    return inverseFlattening ? `+a=${a} +rf=${inverseFlattening}` : `+a=${a} +b=${b ?? a}`;
  }
  // EPSG numbers an older datum 2000 above its geographic system.
  const datum = codeIn(keys, 'GeogGeodeticDatum');
  const system = codeIn(keys, 'GeographicType') ?? (datum && datum > 6000 ? datum - 2000 : 0);
  const isModern =
    [7019, 7030].includes(codeIn(keys, 'GeogEllipsoid') ?? 0) ||
    [1116, 1117, 1118, 1133].includes(datum ?? 0) ||
    (system && (await epsgDefinition(system))?.includes('longlat'));
  return isModern ? '+ellps=GRS80' : undefined;
}

/** The terms of a projection that is spelt out in keys. Writers differ in the keys they use. */
function methodTerms(keys: GeoKeys, meters: number): string | undefined {
  const value = (...names: string[]) => numberIn(keys, ...names.map((name) => `Proj${name}`));
  const latitude = value('NatOriginLat', 'FalseOriginLat', 'CenterLat') ?? 0;
  const longitude = value('NatOriginLong', 'FalseOriginLong', 'CenterLong');
  const scale = value('ScaleAtNatOrigin', 'ScaleAtCenter');
  const [first, second] = [value('StdParallel1'), value('StdParallel2')];
  const azimuth = value('AzimuthAngle');
  const origin = {lat_0: latitude, lon_0: longitude};
  const cone = {
    lat_0: value('FalseOriginLat') ?? latitude,
    lon_0: value('FalseOriginLong') ?? longitude,
    lat_1: first,
    lat_2: second ?? first,
  };
  const oblique = {
    lat_0: value('CenterLat') ?? latitude,
    lonc: value('CenterLong') ?? longitude,
    alpha: azimuth,
    gamma: value('RectifiedGridAngle') ?? azimuth,
    k_0: scale ?? 1,
  };
  const methods: Partial<Record<number, [string, Record<string, number | undefined>]>> = {
    1: ['tmerc', {...origin, k_0: scale ?? 1}],
    3: ['omerc +no_uoff', oblique],
    7: ['merc', {lon_0: longitude ?? 0, ...(first ? {lat_ts: first} : {k_0: scale ?? 1})}],
    8: ['lcc', {...cone, k_0: scale ?? 1}],
    9: ['lcc', {...origin, lat_1: latitude, k_0: scale ?? 1}],
    10: ['laea', origin],
    11: ['aea', cone],
    9815: ['omerc', oblique],
  };
  const [name, own] = methods[value('CoordTrans') ?? 0] ?? [];
  const falseOrigin = (axis: string) =>
    (value(`False${axis}`, `FalseOrigin${axis}`, `Center${axis}`) ?? 0) * meters;
  const terms = Object.entries({...own, x_0: falseOrigin('Easting'), y_0: falseOrigin('Northing')});
  return name && terms.every(([, number]) => number !== undefined)
    ? `+proj=${name} ${terms.map(([key, number]) => `+${key}=${plainNumber(number ?? 0)}`).join(' ')}`
    : undefined;
}

const withUnit = (definition: string, meters: number | undefined) =>
  meters ? `${definition.replace(/ \+(units|to_meter)=\S+/, '')} +to_meter=${meters}` : definition;

async function definitionFrom(name: string, keys: GeoKeys): Promise<string> {
  const citations = ['PCSCitation', 'GTCitation', 'GeogCitation']
    .map((key) => keys[`${key}GeoKey`])
    .filter((text) => typeof text === 'string')
    .join('|');
  const projected = codeIn(keys, 'ProjectedCSType');
  const meters = linearUnit(keys);
  const isInDegrees = [undefined, 9102, 9122].includes(codeIn(keys, 'GeogAngularUnits'));
  if (Number.isNaN(meters) || !isInDegrees || numberIn(keys, 'GeogPrimeMeridianLong')) {
    throw unknownCrs(`${name} uses a unit or a prime meridian that is not known here`);
  }
  if (projected) {
    const definition = await epsgDefinition(projected);
    if (!definition) {
      throw unknownCrs(
        `${name} is in EPSG:${projected}, which is not on NAD83 or WGS 84, or is not known here`,
      );
    }
    // As in GDAL, a stated unit overrides the code's own.
    return withUnit(definition, meters);
  }
  if (/auxiliary.sphere|pseudo.mercator|web.mercator/i.test(citations)) {
    return WEB_MERCATOR;
  }
  const esri = /ESRI PE String = (\w+\[.*\])/.exec(citations)?.[1];
  const model = codeIn(keys, 'GTModelType');
  const projection = codeIn(keys, 'Projection');
  const ellipsoid = await ellipsoidTerms(keys);
  const isGeographic =
    model === 2 || (!model && !esri && !projection && !keys.ProjCoordTransGeoKey);
  const terms = isGeographic
    ? '+proj=longlat'
    : projection
      ? await epsgDefinition(-projection)
      : methodTerms(keys, meters ?? 1);
  if (terms && ellipsoid) {
    const definition = `${terms.replace(/ \+ellps=\S+/, '')} ${ellipsoid}`;
    return isGeographic ? definition : withUnit(definition, meters);
  }
  if (esri) {
    return esri;
  }
  const problem =
    Object.keys(keys).length > 1
      ? 'a coordinate system that is not known here'
      : 'no coordinate system';
  throw unknownCrs(`${name} has ${problem}`);
}

export async function crsFromGeoKeys(name: string, keys: GeoKeys): Promise<Crs> {
  return crsFromDefinition(await definitionFrom(name, keys), name);
}
