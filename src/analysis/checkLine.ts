import {bearingAndDistance} from '../geodesy/bearing.js';
import {type Point, RADIANS_PER_DEGREE} from '../geodesy/coordinates.js';
import {elevationFactor, meanRadius} from '../geodesy/ellipsoid.js';
import {geocentric} from '../geodesy/geocentric.js';
import {GroundError} from '../GroundError.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';

/** Up to this length in meters, a chord bent to the mean radius is within 0.1 ppm of the geodesic. */
const LONGEST_LINE = 100_000;

/** The horizontal distance in meters between two points, at an ellipsoid height in meters. */
export function groundDistance(from: Point, to: Point, ellipsoidHeight: number): number {
  const [a, b] = [from, to].map((point) => geocentric(point, 0));
  const chord = Math.hypot(...a.map((value, axis) => value - b[axis]));
  if (chord > LONGEST_LINE || chord < 0.001) {
    throw new GroundError(
      'invalid-line',
      chord > LONGEST_LINE
        ? `The check line is ${Math.round(chord / 1000)} km long, and the limit is ${LONGEST_LINE / 1000} km. Check the order and unit of its coordinates.`
        : 'The two ends of the check line are the same point. Give two points.',
    );
  }
  const latitude = ((from[1] + to[1]) / 2) * RADIANS_PER_DEGREE;
  const diameter = 2 * meanRadius(latitude);
  return (diameter * Math.asin(chord / diameter)) / elevationFactor(latitude, ellipsoidHeight);
}

/** The bearing and distance between two points, by their coordinates in a system. */
export function lineIn(system: CoordinateSystem, from: Point, to: Point) {
  return bearingAndDistance(system.forward(from), system.forward(to));
}
