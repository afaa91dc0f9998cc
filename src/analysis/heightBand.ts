import {type Point, RADIANS_PER_DEGREE} from '../geodesy/coordinates.js';
import {meanRadius} from '../geodesy/ellipsoid.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';

/**
 * The least and greatest ellipsoid heights, in meters, at which a system is within tolerance at a
 * point. The combined factor k·R / (R + h) is c where h = R·(k / c − 1).
 */
export function heightBand(system: CoordinateSystem, point: Point, tolerance: number): number[] {
  const {grid} = system.factorsAt(point, 0);
  const radius = meanRadius(point[1] * RADIANS_PER_DEGREE);
  return [tolerance, -tolerance].map((ppm) => radius * (grid / (1 + ppm / 1e6) - 1));
}
