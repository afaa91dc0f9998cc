// The search. Load this module with `loadPart`; it loads its tables when it first needs them.
import type {Point} from '../../geodesy/coordinates.js';
import {formatLatitude, formatLongitude} from '../../geodesy/formatAngle.js';
import {longitudeFirstError, parsePosition} from '../../geodesy/parsePosition.js';
import {GroundError} from '../../GroundError.js';
import {countyAt, countyLabel} from '../../places/counties.js';
import {findZone} from '../../systems/findZone.js';
import {parseCode} from '../../systems/names.js';
import {publishedSystem} from '../../systems/published/publishedSystem.js';
import {lookUpZone, type Zone} from '../../systems/zones.js';
import {loadGazetteer, publishedMatch, zoneMatch} from './gazetteer.js';
import type {Match} from './Match.js';
import {rank} from './rank.js';

const MOST_MATCHES = 8;
const LONGEST_TEXT = 200;

/** The Pacific territories have counties but no zones. This is how far off them a point may be. */
const SHORE_REACH = 5000;

const isHome = async (point: Point) =>
  !!((await findZone(point)) ?? (await countyAt(point, SHORE_REACH)));

/** A position abroad is taken as it is, unless its two angles, swapped, would be in the United States. */
async function positionMatch(point: Point): Promise<Match> {
  const [x, y] = point;
  if (!(await isHome(point))) {
    const swapped = [-Math.abs(y), x];
    if (Math.abs(x) <= 90 && (await isHome(swapped))) {
      throw longitudeFirstError(swapped);
    }
  }
  const county = await countyAt(point);
  const label = `${formatLatitude(y)}, ${formatLongitude(x)}`;
  return {
    kind: 'position',
    label,
    detail: county ? countyLabel(county) : 'Latitude and longitude',
    point,
  };
}

/** Spellings that the entries lack: "FIPS 4303", "California III". */
function zoneByCode(text: string): Zone | undefined {
  try {
    // A miss is slow, since it looks for the nearest names.
    return /(?:\d{3}|^\s*california .*\b[iv]+)\s*$/i.test(text) ? lookUpZone(text).zone : undefined;
  } catch (error) {
    if (error instanceof GroundError && error.code === 'unknown-zone') {
      return undefined;
    }
    throw error;
  }
}

/**
 * The places that a text may mean, the best first. `near` tips the balance between places of like
 * size. It rejects with a `GroundError` for angles that are not surely one position.
 */
export async function searchPlaces(text: string, near?: Point): Promise<Match[]> {
  if (text.length > LONGEST_TEXT || !text.trim()) {
    return [];
  }
  const position = parsePosition(text);
  if (position) {
    return [await positionMatch(position)];
  }
  const code = parseCode(text);
  // An EPSG code names a unit and a datum too, which the zone alone would lose.
  const zone = code?.authority ? undefined : zoneByCode(text);
  if (zone) {
    return [await zoneMatch(zone)];
  }
  if (code && (code.authority ?? code.digits.length > 3)) {
    const system = await publishedSystem(text);
    return [publishedMatch(system, system.geodeticDatum.isBeta)];
  }
  const matches: Match[] = [];
  for (const match of await rank(await loadGazetteer(), text, {near, limit: MOST_MATCHES})) {
    matches.push(await match());
  }
  return matches;
}
