import geographiclib from 'geographiclib-geodesic';
import {type Point, RADIANS_PER_DEGREE} from '../../geodesy/coordinates.js';
import {
  INVERSE_FLATTENING,
  meanRadius,
  parallelRadius,
  SEMI_MAJOR_AXIS,
} from '../../geodesy/ellipsoid.js';

const GRS80 = new geographiclib.Geodesic.Geodesic(SEMI_MAJOR_AXIS, 1 / INVERSE_FLATTENING);

/** The geodesic's length in meters, and its azimuth at the start in degrees. */
export function geodesicBetween(from: Point, to: Point): {length: number; azimuth: number} {
  const {s12 = NaN, azi1 = NaN} = GRS80.Inverse(from[1], from[0], to[1], to[0]);
  return {length: s12, azimuth: azi1};
}

export function pointAlong(from: Point, azimuth: number, meters: number): Point {
  const {lon2 = NaN, lat2 = NaN} = GRS80.Direct(from[1], from[0], azimuth, meters);
  return [lon2, lat2];
}

/** The meters in a degree of longitude and in one of latitude, at a latitude in degrees. */
export function metersPerDegree(latitude: number): [number, number] {
  const angle = latitude * RADIANS_PER_DEGREE;
  const parallel = SEMI_MAJOR_AXIS * parallelRadius(angle);
  const meridian = (meanRadius(angle) ** 2 * Math.cos(angle)) / parallel;
  return [parallel * RADIANS_PER_DEGREE, meridian * RADIANS_PER_DEGREE];
}
