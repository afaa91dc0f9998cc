// The two parts of distortion, as ppm on a grid. The grid term is smooth and needs no DEM; the
// elevation term depends on terrain alone. A system's scale comes in last, as a straight line.
// Factors themselves are never stored: near 1, Float32 has steps of 0.12 ppm.
import {type Point, RADIANS_PER_DEGREE} from '../geodesy/coordinates.js';
import {meanRadius} from '../geodesy/ellipsoid.js';
import {gridDistortion, type ProjectionShape, sameShape} from '../geodesy/gridFactor.js';
import {alongRow, cellIndex, type Grid, meshPatches, type Patch} from '../terrain/mesh.js';
import {GroundError} from '../GroundError.js';
import type {Steps} from '../tasks.js';

const GRID_TOLERANCE_PPM = 0.02;

/** Meters. At a height of 9000 m, this much error in the radius is 0.01 ppm. */
const RADIUS_TOLERANCE = 40;

/** A projection, and for a set of sections, the scale that each place has before any other. */
export type GridShape = ProjectionShape & {readonly scaleAt?: (point: Point) => number};

/** What has a distortion: a system, or a set of sections. */
export interface Scaled {
  readonly parameters: GridShape & {readonly scale: number};
}

export const sameGridTerm = (a: GridShape, b: GridShape) =>
  a.scaleAt === b.scaleAt && sameShape(a, b);

/** The grid factor in ppm, as a function of `[longitude, latitude]`. */
function gridTermOf(shape: GridShape, scale = 1): (point: Point) => number {
  const distortion = gridDistortion(shape);
  return (point) => {
    const {factor} = distortion(point[0], point[1]);
    return ppmOf(scale * (factor && shape.scaleAt ? factor * shape.scaleAt(point) : factor));
  };
}

/** Off the Earth any radius will do, since the grid term is NaN there. */
const radiusAt = (point: Point) => meanRadius((point[1] || 0) * RADIANS_PER_DEGREE);

/** Visits the patches of a function of place. Returns how many cells they hold. */
function* eachPatch(
  grid: Grid,
  evaluate: (point: Point) => number[],
  tolerances: number[],
  visit: (patch: Patch) => void,
): Steps<number> {
  const atCell = (column: number, row: number) => evaluate(grid.locate(column, row));
  let cells = 0;
  for (const patch of meshPatches(grid, atCell, {tolerances, isCurved: true})) {
    visit(patch);
    cells += (patch.right - patch.left) * (patch.bottom - patch.top);
    yield;
  }
  return cells;
}

/** Writes the grid factor at scale 1, in ppm. NaN where it is over `limit`, or off the Earth. */
export function* fillGridTerm(
  term: Float32Array,
  grid: Grid,
  shape: GridShape,
  limit: number,
): Steps<void> {
  const gridTerm = gridTermOf(shape);
  const evaluate = (point: Point) => {
    const ppm = gridTerm(point);
    return [ppm <= limit ? ppm : NaN];
  };
  term.fill(NaN);
  yield* eachPatch(grid, evaluate, [GRID_TOLERANCE_PPM], (patch) => fillPatch(term, grid, patch));
}

function fillPatch(term: Float32Array, {width}: Grid, patch: Patch): void {
  for (let row = patch.top; row < patch.bottom; row++) {
    const ppm = alongRow(patch, 0, row);
    const end = cellIndex(patch.right, row, width);
    for (let index = cellIndex(patch.left, row, width); index < end; index++) {
      term[index] = ppm.value;
      ppm.value += ppm.step;
      ppm.step += ppm.growth;
    }
  }
}

/** Turns ellipsoid heights into a system's distortion, in place and in one pass. */
export function* heightsToDistortion(
  heights: Float32Array,
  grid: Grid,
  {parameters}: Scaled,
): Steps<Float32Array> {
  const gridTerm = gridTermOf(parameters, parameters.scale);
  const cells = yield* eachPatch(
    grid,
    (point) => [gridTerm(point), radiusAt(point)],
    [GRID_TOLERANCE_PPM, RADIUS_TOLERANCE],
    (patch) => distortPatch(heights, grid, patch),
  );
  if (cells < heights.length) {
    throw beyondReach();
  }
  return heights;
}

function distortPatch(heights: Float32Array, {width}: Grid, patch: Patch): void {
  for (let row = patch.top; row < patch.bottom; row++) {
    const ppm = alongRow(patch, 0, row);
    const radius = alongRow(patch, 1, row);
    const end = cellIndex(patch.right, row, width);
    for (let index = cellIndex(patch.left, row, width); index < end; index++) {
      const height = heights[index];
      // k·R / (R + h) − 1, in ppm.
      heights[index] = (ppm.value * radius.value - 1e6 * height) / (radius.value + height);
      ppm.value += ppm.step;
      ppm.step += ppm.growth;
      radius.value += radius.step;
    }
  }
}

export const beyondReach = () =>
  new GroundError(
    'outside-projection',
    'The area is beyond the reach of this projection. Choose a system that covers it.',
  );

/** Turns ellipsoid heights into the elevation factor in ppm, in place. */
export function* toElevationTerm(heights: Float32Array, grid: Grid): Steps<Float32Array> {
  const evaluate = (point: Point) => [radiusAt(point)];
  yield* eachPatch(grid, evaluate, [RADIUS_TOLERANCE], (patch) =>
    convertPatch(heights, grid, patch),
  );
  return heights;
}

function convertPatch(heights: Float32Array, {width}: Grid, patch: Patch): void {
  for (let row = patch.top; row < patch.bottom; row++) {
    const radius = alongRow(patch, 0, row);
    const end = cellIndex(patch.right, row, width);
    for (let index = cellIndex(patch.left, row, width); index < end; index++) {
      const height = heights[index];
      heights[index] = (-1e6 * height) / (radius.value + height);
      radius.value += radius.step;
      radius.step += radius.growth;
    }
  }
}

/** The ppm of the product of two factors that are given in ppm. */
export const combinePpm = (first: number, second: number) => first + second + first * second * 1e-6;

export const ppmOf = (factor: number) => (factor - 1) * 1e6;

/** What distortion at scale 1 becomes a given distortion at this scale. */
export const unscalePpm = (ppm: number, scale: number) => (ppm - ppmOf(scale)) / scale;
