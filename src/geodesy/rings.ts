import type {Point} from './coordinates.js';

/** The vertices of a closed outline. The last may repeat the first. */
export type Ring = readonly Point[];

/** Whether a point is inside an odd number of the rings. */
export function ringsContain(rings: readonly Ring[], [x, y]: Point): boolean {
  let inside = false;
  for (const ring of rings) {
    for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
      const from = ring[j];
      const to = ring[i];
      if (
        from[1] > y !== to[1] > y &&
        x < from[0] + ((y - from[1]) * (to[0] - from[0])) / (to[1] - from[1])
      ) {
        inside = !inside;
      }
    }
  }
  return inside;
}

/** The least and greatest of each of the points' two numbers: `[west, south, east, north]`. */
export function boundsOf(points: Iterable<readonly number[]>): [number, number, number, number] {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const point of points) {
    west = Math.min(west, point[0]);
    east = Math.max(east, point[0]);
    south = Math.min(south, point[1]);
    north = Math.max(north, point[1]);
  }
  return [west, south, east, north];
}
