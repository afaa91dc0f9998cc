// Smooth functions of position (a change of projection, a grid factor, a geoid) are costly for
// each cell of a large grid. A mesh evaluates them at few points and interpolates the rest.
import {clamp} from '../geodesy/numbers.js';

/** A grid of cells laid over the Earth, in any projection. */
export interface Grid {
  readonly width: number;
  readonly height: number;
  /**
   * `[longitude, latitude]` of a position in the grid, or NaNs off the Earth. The first cell's
   * center is (0, 0). Positions may be fractional, and lie a little outside the grid.
   */
  locate(this: void, column: number, row: number): readonly number[];
}

/**
 * A cell's place in a grid's values. The `| 0` makes a loop from it count in integers: V8 may hold
 * a whole number as a double, and then converts and checks it at every cell.
 */
export const cellIndex = (column: number, row: number, width: number) => (row * width + column) | 0;

/** A block of cells over which a function is interpolated. `right` and `bottom` are exclusive. */
export interface Patch {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  /** The function's values at (left, top), (right, top), (left, bottom) and (right, bottom). */
  readonly corners: readonly (readonly number[])[];
  /** The first value's terms in column² and in row². With both zero, it is bilinear. */
  readonly bends: readonly number[];
}

interface MeshOptions {
  /** The error allowed in each of the function's values. */
  tolerances: readonly number[];
  /** Says that the first value is nearly quadratic. Patches then bend, and so are far fewer. */
  isCurved?: boolean;
  /** Says that a block, judged by its corners, is of no interest. */
  skip?: (patch: Patch) => boolean;
}

/** A patch's side starts at a quarter of the grid's width, within these bounds. Long rows are quicker. */
const PATCH_SIDES = [128, 384] as const;

/** Patches this small are dropped when the function has no value at any of their test points. */
const SMALLEST_HOLE = 16;

const FLAT = [0, 0];

type Evaluate = (column: number, row: number) => readonly number[];

/** A flat patch, bent to pass through the function at the middle of its top and left sides. */
function bent(patch: Patch, at: Evaluate): Patch {
  const {left, top, right, bottom, corners} = patch;
  const [x, y] = [(left + right) >> 1, (top + bottom) >> 1];
  const bend = (column: number, row: number, square: number) =>
    square && (at(column, row)[0] - interpolate(patch, 0, column, row)) / square;
  const bends = [bend(x, top, (x - left) * (x - right)), bend(left, y, (y - top) * (y - bottom))];
  return {left, top, right, bottom, corners, bends};
}

/**
 * Covers a grid with patches, splitting each until interpolation is within tolerance at its center
 * and the middle of its sides, and if it bends, at the centers of its quarters. Cells where the
 * function gives NaN get no patch. Patches are made one at a time, so a caller can pause.
 */
export function* meshPatches(
  {width, height}: Pick<Grid, 'width' | 'height'>,
  evaluate: Evaluate,
  {tolerances, isCurved, skip}: MeshOptions,
): Generator<Patch> {
  const known = new Map<number, readonly number[]>();
  const at = (column: number, row: number) => {
    const key = row * (width + 1) + column;
    let values = known.get(key);
    if (!values) {
      known.set(key, (values = evaluate(column, row)));
    }
    return values;
  };

  function* cover(left: number, top: number, right: number, bottom: number): Generator<Patch> {
    const size = Math.max(right - left, bottom - top);
    if (left === right || top === bottom) {
      return;
    }
    if (size === 1) {
      const values = at(left, top);
      if (values.every(Number.isFinite)) {
        yield {left, top, right, bottom, corners: [values, values, values, values], bends: FLAT};
      }
      return;
    }
    const corners = [at(left, top), at(right, top), at(left, bottom), at(right, bottom)];
    const flat = {left, top, right, bottom, corners, bends: FLAT};
    if (skip?.(flat)) {
      return;
    }
    const patch = isCurved ? bent(flat, at) : flat;
    const x = (left + right) >> 1;
    const y = (top + bottom) >> 1;
    const fits = (column: number, row: number) =>
      at(column, row).every(
        (value, index) =>
          Math.abs(value - interpolate(patch, index, column, row)) <= tolerances[index],
      );
    const fitsQuarters = (row: number) => fits((left + x) >> 1, row) && fits((x + right) >> 1, row);
    if (
      fits(x, y) &&
      fits(x, top) &&
      fits(x, bottom) &&
      fits(left, y) &&
      fits(right, y) &&
      (!isCurved || (fitsQuarters((top + y) >> 1) && fitsQuarters((y + bottom) >> 1)))
    ) {
      yield patch;
    } else if (
      size > SMALLEST_HOLE ||
      [...corners, at(x, y)].some((values) => values.every(Number.isFinite))
    ) {
      yield* cover(left, top, x, y);
      yield* cover(x, top, right, y);
      yield* cover(left, y, x, bottom);
      yield* cover(x, y, right, bottom);
    }
  }

  const side = clamp(Math.ceil(width / 4), ...PATCH_SIDES);
  for (let top = 0; top < height; top += side) {
    const bottom = Math.min(height, top + side);
    for (let left = 0; left < width; left += side) {
      yield* cover(left, top, Math.min(width, left + side), bottom);
    }
    known.clear();
  }
}

/** One of a function's values at a position in a patch. */
export function interpolate(patch: Patch, index: number, column: number, row: number): number {
  const {left, top, right, bottom, corners, bends} = patch;
  const across = (column - left) / (right - left);
  const down = (row - top) / (bottom - top);
  const upper = corners[0][index] + across * (corners[1][index] - corners[0][index]);
  const lower = corners[2][index] + across * (corners[3][index] - corners[2][index]);
  const bulge =
    bends[0] * (column - left) * (column - right) + bends[1] * (row - top) * (row - bottom);
  return upper + down * (lower - upper) + (index ? 0 : bulge);
}

/**
 * One of a function's values along a patch's row, from its left. At each cell, `value` grows by
 * `step`, and then `step` by `growth`.
 */
export function alongRow(patch: Patch, index: number, row: number) {
  const {left, right, bends} = patch;
  const bend = index ? 0 : bends[0];
  const value = interpolate(patch, index, left, row);
  const chord = (interpolate(patch, index, right, row) - value) / (right - left);
  return {value, step: chord - bend * (right - left - 1), growth: 2 * bend};
}

/** The grid of equal steps in longitude and latitude over an extent, rows from north to south. */
export function geographicGrid(extent: readonly number[], width: number, height: number): Grid {
  const [west, south, east, north] = extent;
  const span = east < west ? east + 360 - west : east - west;
  return {
    width,
    height,
    locate: (column, row) => [
      west + ((column + 0.5) * span) / width,
      north - ((row + 0.5) * (north - south)) / height,
    ],
  };
}

/** The grid of one cell at a point. */
export function pointGrid(point: readonly number[]): Grid {
  return {width: 1, height: 1, locate: () => point};
}
