import type {Extent} from '../geodesy/coordinates.js';
import {geographicGrid} from '../terrain/mesh.js';
import {GroundError} from '../GroundError.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {runPaced, type TaskOptions} from '../tasks.js';
import {USUAL_CELLS} from '../terrain/budgets.js';
import type {Terrain} from '../terrain/Terrain.js';
import {heightsToDistortion} from './terms.js';

export interface DistortionGridOptions extends TaskOptions {
  extent: Extent;
  width: number;
  height: number;
}

/** 4096 × 4096, and a little more. */
const MOST_CELLS = 17_000_000;

function checkGrid({extent, width, height}: DistortionGridOptions): void {
  const [west, south, east, north] = extent ?? [];
  const isExtent = Math.abs(west) <= 360 && Math.abs(east) <= 540 && west !== east;
  if (!(isExtent && south >= -90 && north <= 90 && south < north)) {
    throw new GroundError(
      'invalid-grid',
      `[${String(extent)}] is not an extent. Give [west, south, east, north] in degrees.`,
    );
  }
  if (![width, height].every((size) => Number.isInteger(size) && size > 0)) {
    throw new GroundError('invalid-grid', 'The width and height must be whole numbers above zero.');
  }
  if (width * height > MOST_CELLS) {
    throw new GroundError(
      'too-large',
      `A grid of ${width} × ${height} is over the limit of ${MOST_CELLS / 1e6} million cells. Ask for it in parts.`,
    );
  }
}

/** The distortion in ppm at cell centers, in rows from north to south. NaN without data. */
export async function distortionGrid(
  system: CoordinateSystem,
  terrain: Terrain,
  options: DistortionGridOptions,
): Promise<Float32Array> {
  checkGrid(options);
  const {extent, width, height, signal, onProgress} = options;
  const grid = geographicGrid(extent, width, height);
  const heights = await terrain.sample(grid, {signal, onProgress, spareCells: USUAL_CELLS});
  return runPaced(heightsToDistortion(heights, grid, system), signal);
}
