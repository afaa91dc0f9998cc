// The terrain is read on grids, whose positions it interpolates wherever a part's middle is in line
// with its ends. The middle of an S-bend is, so a line is read in runs that each bend one way only.
import {type Point, wrapLongitude} from '../../geodesy/coordinates.js';
import type {Grid} from '../../terrain/mesh.js';
import {metersPerDegree} from './geodesic.js';

const LONGEST_RUN = 512;

/** Meters by which bends the other way may move a point of a run. */
const STRAY = 0.02;

/** Radians. A run that turns further could reach a DEM that both of its ends are far from. */
const MOST_TURN = 0.5;

type PointOf = (index: number) => Point;

/** The end, exclusive, of the run from `start`, among points that are `spacing` meters apart. */
export function runEnd(pointOf: PointOf, start: number, limit: number, spacing: number): number {
  const scales = metersPerDegree(pointOf(start)[1]);
  const [rises, falls] = [new Float64Array(2), new Float64Array(2)];
  let end = start + 2;
  for (let turn = 0; end < limit && end - start < LONGEST_RUN; end++) {
    const [before, at, after] = [pointOf(end - 2), pointOf(end - 1), pointOf(end)];
    for (let axis = 0; axis < 2; axis++) {
      const bend = wrapLongitude(before[axis] - 2 * at[axis] + after[axis]) * scales[axis];
      (bend > 0 ? rises : falls)[axis] += Math.abs(bend);
      turn += Math.abs(bend) / spacing;
      // Bends that add up to b move none of n points further than b·n/4 from their chord.
      if (turn > MOST_TURN || (Math.min(rises[axis], falls[axis]) * (end - start)) / 4 > STRAY) {
        return end;
      }
    }
  }
  return Math.min(end, limit);
}

/** A run as a grid of one row, which goes straight on past its last point. */
export function runGrid(pointOf: PointOf, start: number, end: number): Grid {
  return {
    width: end - start,
    height: 1,
    locate(column) {
      const index = Math.max(start, Math.min(start + Math.floor(column), end - 2));
      const [from, to] = [pointOf(index), pointOf(Math.min(index + 1, end - 1))];
      const share = start + column - index;
      return [
        from[0] + share * wrapLongitude(to[0] - from[0]),
        from[1] + share * (to[1] - from[1]),
      ];
    },
  };
}
