import {type Point, RADIANS_PER_DEGREE} from './coordinates.js';
import type {Ring} from './rings.js';
import {shareAlong} from './shareAlong.js';
import {METERS_PER_DEGREE} from './sphere.js';

/** The rough distance from a point to the nearest edge of closed rings, in one copy of the world. */
export function metersToEdge(rings: readonly Ring[], [longitude, latitude]: Point): number {
  const squeeze = Math.cos(latitude * RADIANS_PER_DEGREE);
  let least = Infinity;
  for (const ring of rings) {
    for (let i = 1; i < ring.length; i++) {
      const x = (ring[i][0] - longitude) * squeeze;
      const y = ring[i][1] - latitude;
      const dx = (ring[i - 1][0] - ring[i][0]) * squeeze;
      const dy = ring[i - 1][1] - ring[i][1];
      const along = shareAlong(dx, dy, -x, -y);
      least = Math.min(least, Math.hypot(x + along * dx, y + along * dy));
    }
  }
  return least * METERS_PER_DEGREE;
}
