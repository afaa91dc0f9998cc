// The two parts of distortion, as ppm on a grid. The grid term is smooth and needs no DEM; the
// elevation term depends on terrain alone. A system's scale comes in last, as a straight line.
// Factors themselves are never stored: near 1, Float32 has steps of 0.12 ppm.
import {RADIANS_PER_DEGREE} from '../geodesy/coordinates.js';
import {meanRadius} from '../geodesy/ellipsoid.js';
import {gridDistortion, type ProjectionShape} from '../geodesy/gridFactor.js';
import {forEachRow, type Grid, meshPatches} from '../geodesy/mesh.js';
import type {Steps} from '../tasks.js';

const GRID_TOLERANCE_PPM = 0.02;

/** Metres. At a height of 9000 m, this much error in the radius is 0.01 ppm. */
const RADIUS_TOLERANCE = 40;

/** The grid factor at scale 1, in ppm. NaN where it is over `limit`, or off the Earth. */
export function* gridTerm(
  shape: ProjectionShape,
  grid: Grid,
  limit = Infinity,
): Steps<Float32Array> {
  const distortion = gridDistortion(shape);
  const term = new Float32Array(grid.width * grid.height).fill(NaN);
  const evaluate = (column: number, row: number) => {
    const [longitude, latitude] = grid.locate(column, row);
    const ppm = (distortion(longitude, latitude).factor - 1) * 1e6;
    return [ppm <= limit ? ppm : NaN];
  };
  const fillRow = (start: number, end: number, first: number, step: number) => {
    for (let index = start, value = first; index < end; index++, value += step) {
      term[index] = value;
    }
  };
  for (const patch of meshPatches(grid, evaluate, {tolerances: [GRID_TOLERANCE_PPM]})) {
    forEachRow(patch, grid.width, fillRow);
    yield;
  }
  return term;
}

/** Turns ellipsoid heights into the elevation factor in ppm, in place. */
export function* toElevationTerm(heights: Float32Array, grid: Grid): Steps<Float32Array> {
  // Off the Earth any radius will do, since the grid term is NaN there.
  const evaluate = (column: number, row: number) => [
    meanRadius((grid.locate(column, row)[1] || 0) * RADIANS_PER_DEGREE),
  ];
  const convertRow = (start: number, end: number, first: number, step: number) => {
    for (let index = start, radius = first; index < end; index++, radius += step) {
      heights[index] = (-1e6 * heights[index]) / (radius + heights[index]);
    }
  };
  for (const patch of meshPatches(grid, evaluate, {tolerances: [RADIUS_TOLERANCE]})) {
    forEachRow(patch, grid.width, convertRow);
    yield;
  }
  return heights;
}

/** The ppm of the product of two factors that are given in ppm. */
export const combinePpm = (first: number, second: number) => first + second + first * second * 1e-6;

export const ppmOf = (factor: number) => (factor - 1) * 1e6;

/** What distortion at scale 1 becomes a given distortion at this scale. */
export const unscalePpm = (ppm: number, scale: number) => (ppm - ppmOf(scale)) / scale;

/** The combined distortion of the two terms at a scale. `into` may be one of them. */
export function combineTerms(
  grid: Float32Array,
  elevation: Float32Array,
  scale: number,
  into: Float32Array,
): Float32Array {
  const offset = ppmOf(scale);
  for (let index = 0; index < into.length; index++) {
    into[index] = combinePpm(grid[index], elevation[index]) * scale + offset;
  }
  return into;
}
