// Which zone a point is in. Load this module with `loadZoneMap`; it loads the outlines in parts.
import {type Extent, extentContains, type Point, wrapLongitude} from '../geodesy/coordinates.js';
import {metersToEdge} from '../geodesy/metersToEdge.js';
import {clamp} from '../geodesy/numbers.js';
import {boundsOf, type Ring, ringsContain} from '../geodesy/rings.js';
import {circlePoints} from '../geodesy/sphere.js';
import {EDGE_DOUBT, OFFSHORE} from '../places/margins.js';
import {lazyTable, unpackPoints} from '../places/packed.js';
import {inSteps, loadPart, type Steps} from '../tasks.js';
import {PARTS} from './data/zoneOutlines.js';
import {lookUpZone, type Zone} from './zones.js';

const GREAT_LAKES = [-92.3, 41.3, -75.9, 49.1];

/** Outlines count longitude about this meridian, which keeps the Aleutians in one piece. */
const CENTER = -120;

/** In degrees. No region further than this from a point has a say in its zone. */
const NEARBY = 1;

interface Region {
  key: string;
  rings: Ring[];
  bounds: Extent;
}

function* decode({OUTLINES}: {OUTLINES: Record<string, string[]>}): Steps<Region[]> {
  const regions: Region[] = [];
  yield* inSteps(Object.entries(OUTLINES), ([key, texts]) => {
    const rings = texts.map(unpackPoints);
    regions.push({key, rings, bounds: boundsOf(rings.flat())});
  });
  return regions;
}

const TABLES = PARTS.map(({boxes, load}) => ({
  boxes,
  regions: lazyTable(() => loadPart('The zone outlines', load()), decode),
}));

const centered = ([longitude, latitude]: Point) => [wrapLongitude(longitude, CENTER), latitude];

const isNear = ([west, south, east, north]: Extent, [x, y]: Point) =>
  x > west - NEARBY && x < east + NEARBY && y > south - NEARBY && y < north + NEARBY;

/** Those that can decide a point's zone, or without a point, all. */
async function loadRegions(point?: Point): Promise<Region[]> {
  const wanted = TABLES.filter(
    ({boxes}) => !point || boxes.some((box) => isNear(box, centered(point))),
  );
  return (await Promise.all(wanted.map(({regions}) => regions()))).flat();
}

function alaskaZone([longitude, latitude]: Point): string {
  if (latitude < 54.35 && longitude < -164.7) {
    return '5010';
  }
  if (longitude > -141 && latitude < 60.4) {
    return '5001';
  }
  // Zones 2 to 9 are bands of four degrees.
  return String(5002 + clamp(Math.ceil((-144 - longitude) / 4), 0, 7));
}

/** Regions that a meridian or parallel divides, where county lines do not. */
const DIVIDED: Record<string, (point: Point) => string> = {
  Alaska: alaskaZone,
  Grant: ([, latitude]) => (latitude >= 47.5 ? '4601' : '4602'),
  Kauai: ([longitude]) => (longitude < -159.92 ? '5105' : '5104'),
};

function regionAt(regions: Region[], point: Point): string {
  const nearby = regions.filter(({bounds}) => isNear(bounds, point));
  // Abroad comes last, so where the two sources overlap, the counties decide.
  const containing = nearby.find(({rings}) => ringsContain(rings, point));
  if (containing) {
    return containing.key;
  }
  let nearest = {key: 'abroad', distance: OFFSHORE};
  for (const {key, rings} of nearby) {
    const distance = metersToEdge(rings, point);
    nearest = distance < nearest.distance ? {key, distance} : nearest;
  }
  return nearest.key;
}

function zoneIn(regions: Region[], given: Point): Zone | undefined {
  const point = centered(given);
  const key = regionAt(regions, point);
  return key === 'abroad' ? undefined : lookUpZone(DIVIDED[key]?.(point) ?? key).zone;
}

export const zoneAt = async (point: Point) => zoneIn(await loadRegions(point), point);

/** For many points, anywhere. */
export async function loadZoneFinder(): Promise<(point: Point) => Zone | undefined> {
  const regions = await loadRegions();
  return (point) => zoneIn(regions, point);
}

/** Whether a point is on the water of one of the Great Lakes, by the simplified shore. */
export const isOnGreatLake = async (point: Point) =>
  extentContains(GREAT_LAKES, point) &&
  !(await loadRegions(point)).some(
    ({rings, bounds}) => extentContains(bounds, point) && ringsContain(rings, point),
  );

/** Another zone that is close enough to the point to be the true one. */
export async function neighboringZone(point: Point, zone: Zone): Promise<Zone | undefined> {
  const around = await Promise.all(circlePoints(point, EDGE_DOUBT, 12).map(zoneAt));
  return around.find((other) => other && other !== zone);
}
