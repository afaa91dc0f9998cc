// Where a job would go if it grew.
import type {Point} from '../geodesy/coordinates.js';
import {boundsOf} from '../geodesy/rings.js';
import {circlePoints, EARTH_RADIUS} from '../geodesy/sphere.js';
import type {CheckedArea} from './area.js';
import {sphericalArea} from './cells.js';

/** In meters. */
const WIDEST_MARGIN = 50_000;
const DIRECTIONS = 72;

/**
 * An area's convex hull, widened all round by `margin` meters: twice the radius of a circle of the
 * area's size. So a circle's surroundings are the circle of three times its radius.
 */
export function surroundings(area: CheckedArea): {area: CheckedArea; margin: number} {
  const radius = EARTH_RADIUS * Math.sqrt(sphericalArea(area) / Math.PI);
  const margin = Math.min(2 * radius, WIDEST_MARGIN);
  const corners = area.polygons.flatMap(([shell]) => shell);
  const [, south, , north] = area.extent;
  const middle = [0, (south + north) / 2];
  // In each direction, the corner that lies furthest out is moved further out by the margin.
  const steps = circlePoints(middle, margin, DIRECTIONS).map(([x, y]) => [x, y - middle[1]]);
  const squeeze = (steps[DIRECTIONS / 4][1] / steps[0][0]) ** 2;
  const ring = steps.map(([x, y]): Point => {
    const along = (corner: Point) => corner[0] * x * squeeze + corner[1] * y;
    const furthest = corners.reduce((a, b) => (along(b) > along(a) ? b : a));
    return [furthest[0] + x, furthest[1] + y];
  });
  return {area: {polygons: [[[...ring, ring[0]]]], extent: boundsOf(ring)}, margin};
}
