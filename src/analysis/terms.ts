// The two parts of distortion, as ppm on a grid. The grid term is smooth and needs no DEM; the
// elevation term depends on terrain alone. A system's scale comes in last, as a straight line.
// Factors themselves are never stored: near 1, Float32 has steps of 0.12 ppm.
import {type Point, RADIANS_PER_DEGREE} from '../geodesy/coordinates.js';
import {meanRadius} from '../geodesy/ellipsoid.js';
import {gridDistortion, type ProjectionShape, sameShape} from '../geodesy/gridFactor.js';
import {forEachRow, type Grid, meshPatches, type Run} from '../terrain/mesh.js';
import {GroundError} from '../GroundError.js';
import type {Steps} from '../tasks.js';

const GRID_TOLERANCE_PPM = 0.01;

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

/** Visits runs of cells over which the grid term is a parabola. Returns how many cells. */
function* gridRows(
  shape: GridShape,
  grid: Grid,
  limit: number,
  visit: (run: Run) => void,
): Steps<number> {
  const distortion = gridDistortion(shape);
  const evaluate = (column: number, row: number) => {
    const [longitude, latitude] = grid.locate(column, row);
    const {factor} = distortion(longitude, latitude);
    const ppm = ppmOf(
      factor && shape.scaleAt ? factor * shape.scaleAt([longitude, latitude]) : factor,
    );
    return [ppm <= limit ? ppm : NaN];
  };
  let cells = 0;
  for (const patch of meshPatches(grid, evaluate, {
    tolerances: [GRID_TOLERANCE_PPM],
    isCurved: true,
  })) {
    forEachRow(patch, grid.width, visit);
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
  term.fill(NaN);
  yield* gridRows(shape, grid, limit, (run) => fillRun(term, run));
}

function fillRun(term: Float32Array, {start, count, first, slope, bend}: Run): void {
  for (let n = 0; n < count; n++) {
    term[start + n] = first + n * (slope + n * bend);
  }
}

/** Turns an elevation term into a projection's combined distortion, in place. */
export function* toDistortion(
  term: Float32Array,
  grid: Grid,
  shape: GridShape,
  scale: number,
): Steps<Float32Array> {
  const cells = yield* gridRows(shape, grid, Infinity, (run) => combineRun(term, run, scale));
  if (cells < term.length) {
    throw beyondReach();
  }
  return term;
}

function combineRun(
  term: Float32Array,
  {start, count, first, slope, bend}: Run,
  scale: number,
): void {
  const offset = ppmOf(scale);
  for (let n = 0; n < count; n++) {
    term[start + n] = combinePpm(first + n * (slope + n * bend), term[start + n]) * scale + offset;
  }
}

export const beyondReach = () =>
  new GroundError(
    'outside-projection',
    'The area is beyond the reach of this projection. Choose a system that covers it.',
  );

/** Turns ellipsoid heights into the elevation factor in ppm, in place. */
export function* toElevationTerm(heights: Float32Array, grid: Grid): Steps<Float32Array> {
  // Off the Earth any radius will do, since the grid term is NaN there.
  const evaluate = (column: number, row: number) => [
    meanRadius((grid.locate(column, row)[1] || 0) * RADIANS_PER_DEGREE),
  ];
  for (const patch of meshPatches(grid, evaluate, {tolerances: [RADIUS_TOLERANCE]})) {
    forEachRow(patch, grid.width, (radii) => convertRun(heights, radii));
    yield;
  }
  return heights;
}

function convertRun(heights: Float32Array, {start, count, first, slope}: Run): void {
  for (let n = 0; n < count; n++) {
    const height = heights[start + n];
    heights[start + n] = (-1e6 * height) / (first + n * slope + height);
  }
}

/** The ppm of the product of two factors that are given in ppm. */
export const combinePpm = (first: number, second: number) => first + second + first * second * 1e-6;

export const ppmOf = (factor: number) => (factor - 1) * 1e6;

/** What distortion at scale 1 becomes a given distortion at this scale. */
export const unscalePpm = (ppm: number, scale: number) => (ppm - ppmOf(scale)) / scale;
