// Which zone a point is in. The outlines are large, so load this module with `loadZoneMap`.
import {type Point, wrapLongitude} from '../geodesy/coordinates.js';
import {metersToEdge} from '../geodesy/metersToEdge.js';
import {clamp} from '../geodesy/numbers.js';
import {boundsOf, type Ring, ringsContain} from '../geodesy/rings.js';
import {circlePoints} from '../geodesy/sphere.js';
import {OUTLINES, STEPS_PER_DEGREE} from './data/zoneOutlines.js';
import {lookUpZone, type Zone} from './zones.js';

/** How far off a shore, in meters, a point still takes the nearest zone. */
const SHORE_REACH = 25_000;

/** The outlines are simplified, so within this many meters of an edge they may be wrong. */
const EDGE_DOUBT = 3000;

/** Outlines count longitude about this meridian, which keeps the Aleutians in one piece. */
const CENTER = -120;

function decodeRing(text: string): Ring {
  const steps = text.split(',');
  const ring: Point[] = [];
  for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
    x += Number(steps[i]);
    y += Number(steps[i + 1]);
    ring.push([x / STEPS_PER_DEGREE, y / STEPS_PER_DEGREE]);
  }
  return ring;
}

const REGIONS = Object.entries(OUTLINES).map(([key, text]) => {
  const rings = text.split(';').map(decodeRing);
  return {key, rings, bounds: boundsOf(rings.flat())};
});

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

function regionAt(point: Point): string {
  const [x, y] = point;
  const nearby = REGIONS.filter(
    ({bounds: [west, south, east, north]}) =>
      x > west - 1 && x < east + 1 && y > south - 1 && y < north + 1,
  );
  // Abroad comes last, so where the two sources overlap, the counties decide.
  const containing = nearby.find(({rings}) => ringsContain(rings, point));
  if (containing) {
    return containing.key;
  }
  let nearest = {key: 'abroad', distance: SHORE_REACH};
  for (const {key, rings} of nearby) {
    const distance = metersToEdge(rings, point);
    nearest = distance < nearest.distance ? {key, distance} : nearest;
  }
  return nearest.key;
}

export function zoneAt([longitude, latitude]: Point): Zone | undefined {
  const point = [wrapLongitude(longitude, CENTER), latitude];
  const key = regionAt(point);
  return key === 'abroad' ? undefined : lookUpZone(DIVIDED[key]?.(point) ?? key).zone;
}

/** Another zone that is close enough to the point to be the true one. */
export function neighboringZone(point: Point, zone: Zone): Zone | undefined {
  return circlePoints(point, EDGE_DOUBT, 12)
    .map(zoneAt)
    .find((other) => other && other !== zone);
}
