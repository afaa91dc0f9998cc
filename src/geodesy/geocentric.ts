import {type Point, RADIANS_PER_DEGREE} from './coordinates.js';
import {ECCENTRICITY_SQUARED, SEMI_MAJOR_AXIS} from './ellipsoid.js';

/** Earth-centered X, Y and Z on GRS 80, in meters: EPSG's method 9602. */
export function geocentric(point: Point, ellipsoidHeight: number): number[] {
  const [longitude, latitude] = point.map((degrees) => degrees * RADIANS_PER_DEGREE);
  const normal = SEMI_MAJOR_AXIS / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.sin(latitude) ** 2);
  const fromAxis = (normal + ellipsoidHeight) * Math.cos(latitude);
  return [
    fromAxis * Math.cos(longitude),
    fromAxis * Math.sin(longitude),
    (normal * (1 - ECCENTRICITY_SQUARED) + ellipsoidHeight) * Math.sin(latitude),
  ];
}
