// Rough distances, on a sphere: good to 0.5%, for limits, warnings and choosing a resolution.
import {type Extent, type Point, RADIANS_PER_DEGREE, wrapLongitude} from './coordinates.js';
import {clamp} from './numbers.js';

export const EARTH_RADIUS = 6_371_000;
export const METERS_PER_DEGREE = EARTH_RADIUS * RADIANS_PER_DEGREE;

/** Meters. */
export function roughDistance(from: Point, to: Point): number {
  const [a, b] = [from[1] * RADIANS_PER_DEGREE, to[1] * RADIANS_PER_DEGREE];
  const across = (to[0] - from[0]) * RADIANS_PER_DEGREE;
  const haversine =
    Math.sin((b - a) / 2) ** 2 + Math.cos(a) * Math.cos(b) * Math.sin(across / 2) ** 2;
  return 2 * EARTH_RADIUS * Math.asin(Math.sqrt(Math.min(1, haversine)));
}

/** The meters between two extents, or zero if they meet. A point is an extent too. */
export function gapBetween(first: Extent | Point, second: Extent | Point): number {
  const [west, south, east = west, north = south] = first;
  const [left, bottom, right = left, top = bottom] = second;
  const shift = wrapLongitude(left, (west + east) / 2) - left;
  const from = [clamp(left + shift, west, east), clamp(bottom, south, north)];
  return roughDistance(from, [
    clamp(from[0], left + shift, right + shift),
    clamp(from[1], bottom, top),
  ]);
}

/** Points at a distance in meters around a center, counterclockwise. Longitudes are not wrapped. */
export function circlePoints([longitude, latitude]: Point, radius: number, count: number): Point[] {
  const north = radius / METERS_PER_DEGREE;
  const east = north / Math.cos(latitude * RADIANS_PER_DEGREE);
  return Array.from({length: count}, (_, index) => {
    const angle = (2 * Math.PI * index) / count;
    return [longitude + east * Math.cos(angle), latitude + north * Math.sin(angle)];
  });
}
