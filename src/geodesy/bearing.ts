import {checkCoordinate} from './checks.js';
import {type Coordinate, RADIANS_PER_DEGREE} from './coordinates.js';

/** The azimuth (degrees clockwise from grid north) and distance between projected coordinates. */
export function bearingAndDistance(
  from: Coordinate,
  to: Coordinate,
): {azimuth: number; distance: number} {
  checkCoordinate(from);
  checkCoordinate(to);
  const east = to[0] - from[0];
  const north = to[1] - from[1];
  return {
    azimuth: (Math.atan2(east, north) / RADIANS_PER_DEGREE + 360) % 360,
    distance: Math.hypot(east, north),
  };
}
