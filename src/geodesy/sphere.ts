// Rough distances, on a sphere: good to 0.5%, for limits, warnings and choosing a resolution.
import {type Point, RADIANS_PER_DEGREE} from './coordinates.js';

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

/** Points at a distance in meters around a center, counterclockwise. Longitudes are not wrapped. */
export function circlePoints([longitude, latitude]: Point, radius: number, count: number): Point[] {
  const north = radius / METERS_PER_DEGREE;
  const east = north / Math.cos(latitude * RADIANS_PER_DEGREE);
  return Array.from({length: count}, (_, index) => {
    const angle = (2 * Math.PI * index) / count;
    return [longitude + east * Math.cos(angle), latitude + north * Math.sin(angle)];
  });
}
