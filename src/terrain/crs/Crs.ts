// The coordinate system of a DEM or a shapefile, which need not be conformal or have a unit of ours.
import proj4 from 'proj4';
import type {Coordinate, Point} from '../../geodesy/coordinates.js';
import {METERS_PER_UNIT, type Unit, unitOfLength} from '../../geodesy/units.js';
import {GroundError} from '../../GroundError.js';
import {attempt} from '../../systems/projector.js';
import {loadPart} from '../../tasks.js';

/** Conversions give NaNs where there is no answer. */
export interface Crs {
  /** Undefined for degrees. */
  readonly unit: Unit | undefined;
  forward(point: Point): readonly number[];
  inverse(coordinate: Coordinate): readonly number[];
}

const GEOGRAPHIC: Crs = {unit: undefined, forward: (p) => p, inverse: (c) => c};

export const WEB_MERCATOR = '+proj=merc +a=6378137 +b=6378137 +nadgrids=@null +units=m';

export function unknownCrs(problem: string, cause?: unknown): GroundError {
  return new GroundError(
    'unknown-crs',
    `${problem}. Give its system as the crs option (an EPSG code such as "EPSG:26912", a PROJ string or WKT), or reproject it: gdalwarp -t_srs EPSG:4269 in.tif out.tif`,
    {cause},
  );
}

/** Codes so common that the table of them all is not loaded. */
function commonDefinition(code: number): string | undefined {
  const utmZone = [26900, 6329, 32600]
    .map((base) => code - base)
    .find((zone, series) => zone >= 1 && zone <= [23, 19, 60][series]);
  if (utmZone) {
    return `+proj=utm +zone=${utmZone} +ellps=GRS80 +units=m`;
  }
  if ([4326, 4269, 6318].includes(code)) {
    return '+proj=longlat +ellps=GRS80';
  }
  return code === 3857 || code === 3785 || code === 900913 ? WEB_MERCATOR : undefined;
}

/** The PROJ string of an EPSG system on NAD83 or WGS 84, or of a projection by its code negated. */
export async function epsgDefinition(code: number): Promise<string | undefined> {
  return (
    commonDefinition(code) ??
    (await loadPart('The EPSG table', import('./epsg.js'))).lookUpEpsg(code)
  );
}

/** The parts of proj4's parsed definition that we look at. */
interface Parsed {
  projName?: string;
  a: number;
  b: number;
  to_meter?: number;
  from_greenwich?: number;
}

// proj4js reads other methods from WKT wrongly and without a word (the polar stereographic by
// 2000 km), and so it does a grid angle of zero.
const TRUSTED_WKT = /longlat|mercator|lambert|albers|^merc$|^rectified.skew/i;
const ZERO_SKEW = /Skew Grid",\s*("value":\s*)?0\s*,/;

/** NAD83 and WGS 84 are taken as one. Other datums lie tens of meters off, and are refused. */
export function crsFromDefinition(definition: string, subject: string): Crs {
  let converter;
  let parsed: Parsed;
  try {
    // With these older names of EPSG's, proj4js silently puts an oblique Mercator far off.
    const named = definition.replace(
      /(Azimuth|Scale factor) o[fn] initial line/g,
      '$1 at projection centre',
    );
    // It also lacks some of PROJ's defaults. A later term overrides an earlier one.
    const text = named.startsWith('+') ? `+lon_0=0 +x_0=0 +y_0=0 ${named}` : named;
    const projection = new proj4.Proj(text.startsWith('{') ? (JSON.parse(text) as string) : text);
    parsed = projection;
    converter = proj4(proj4.WGS84, projection);
  } catch (cause) {
    throw unknownCrs(`${subject} is in a coordinate system that cannot be read`, cause);
  }
  const {projName, a, b, to_meter: meters = METERS_PER_UNIT.m} = parsed;
  const isModern =
    Math.abs(a / (a - b) - 298.257) < 0.02 || (a === b && /merc/i.test(projName ?? ''));
  if (!isModern && !definition.includes('+towgs84=')) {
    throw new GroundError(
      'unknown-crs',
      `${subject} is on an older datum than NAD83, such as NAD27. Reproject it: gdalwarp -t_srs EPSG:4269 in.tif out.tif`,
    );
  }
  if (
    !definition.startsWith('+') &&
    (!TRUSTED_WKT.test(projName ?? '') || ZERO_SKEW.test(definition))
  ) {
    throw unknownCrs(`${subject} is in a projection (${projName}) that cannot be read from WKT`);
  }
  const isGeographic = projName === 'longlat';
  if (isGeographic && isModern && !parsed.from_greenwich) {
    return GEOGRAPHIC;
  }
  return {
    unit: isGeographic ? undefined : unitOfLength(meters),
    forward: (point) => attempt(() => converter.forward([point[0], point[1]])),
    inverse: (coordinate) => attempt(() => converter.inverse([coordinate[0], coordinate[1]])),
  };
}

/** From an EPSG code, a PROJ string, WKT or PROJJSON. */
export async function crsFromText(given: string, subject = 'The DEM'): Promise<Crs> {
  const text = String(given).trim();
  const code = /^(?:EPSG:+)?(\d+)$/i.exec(text)?.[1];
  const definition = code ? await epsgDefinition(Number(code)) : text;
  if (!definition) {
    throw unknownCrs(`EPSG:${code} is not a system on NAD83 or WGS 84 that is known here`);
  }
  return crsFromDefinition(definition, subject);
}
