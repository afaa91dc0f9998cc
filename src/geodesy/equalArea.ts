// The authalic latitude, whose sine grows in step with area on the ellipsoid. These are the first
// two terms of its series (Snyder 1987, equations 3-14 and 3-18), and good to 10 cm.
import {RADIANS_PER_DEGREE} from './coordinates.js';
import {ECCENTRICITY_SQUARED as e2} from './ellipsoid.js';

const FIRST = e2 / 3 + (31 * e2 ** 2) / 180;

/** The sine of the authalic latitude, for a latitude in degrees. */
export function equalAreaHeight(latitude: number): number {
  const angle = latitude * RADIANS_PER_DEGREE;
  return Math.sin(
    angle - FIRST * Math.sin(2 * angle) + ((17 * e2 ** 2) / 360) * Math.sin(4 * angle),
  );
}

/** The inverse of `equalAreaHeight`. */
export function latitudeAtHeight(height: number): number {
  const angle = Math.asin(height);
  const series = FIRST * Math.sin(2 * angle) + ((23 * e2 ** 2) / 360) * Math.sin(4 * angle);
  return (angle + series) / RADIANS_PER_DEGREE;
}
