// The points for a job that is made from a system alone.
import {HIGHEST_HEIGHT, LOWEST_HEIGHT} from '../../geodesy/checks.js';
import {type Point, RADIANS_PER_DEGREE} from '../../geodesy/coordinates.js';
import {meanRadius} from '../../geodesy/ellipsoid.js';
import {pointToCheck} from '../../geodesy/pointToCheck.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';

export interface JobPoint {
  name: string;
  point: Point;
  /** Meters. */
  ellipsoidHeight?: number;
}

/** The middle of where the system is for, on whole seconds, or else its origin. */
function centerOf({extent, zone, parameters}: CoordinateSystem): Point {
  const origin = [parameters.originLongitude, parameters.originLatitude];
  const [west, south, east = west, north = south] = extent ?? zone?.extent ?? origin;
  return [west + east, south + north].map((sum) => Math.round(sum * 1800) / 3600);
}

export function ownPoints(system: CoordinateSystem): JobPoint[] {
  const point = system.basePoint ?? centerOf(system);
  return [
    {name: system.basePoint ? 'BASE' : 'CENTER', point},
    {name: 'CHECK', point: pointToCheck(point)},
  ];
}

/**
 * For a point whose height is not known, since a job must give one: that at which the system is
 * true to ground at its base point, or else zero.
 */
export function standInHeight(system: CoordinateSystem): number {
  const {basePoint} = system;
  const height = basePoint
    ? (system.factorsAt(basePoint, 0).grid - 1) * meanRadius(basePoint[1] * RADIANS_PER_DEGREE)
    : 0;
  return height > LOWEST_HEIGHT && height < HIGHEST_HEIGHT ? Math.round(height) : 0;
}
