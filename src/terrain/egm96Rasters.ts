import {type Extent, wrapLongitude} from '../geodesy/coordinates.js';
import {METERS_PER_DEGREE} from '../geodesy/sphere.js';
import {loadPart} from '../tasks.js';
import {ALASKA_EXTENT, CELL_DEGREES, METERS_PER_STEP, REGIONS} from './data/egm96.js';
import type {Raster} from './Raster.js';

/** Each stored number is what a node adds to its left + upper − upper left neighbors. */
function decode(text: string, width: number, height: number): Float32Array {
  const residuals = text.split(',');
  const steps = new Float32Array(width * height);
  const above = new Float32Array(width);
  for (let row = 0, index = 0; row < height; row++) {
    for (let column = 0, sum = 0; column < width; column++, index++) {
      sum += Number(residuals[index]);
      steps[index] = (above[column] += sum) * METERS_PER_STEP;
    }
  }
  return steps;
}

function rasterOf(extent: Extent, residuals: () => string | Promise<string>): Raster {
  const [west, south, east, north] = extent;
  const width = (east - west) / CELL_DEGREES + 1;
  const height = (north - south) / CELL_DEGREES + 1;
  const load = async () => decode(await residuals(), width, height);
  return {
    width,
    height,
    extent,
    cellSize: CELL_DEGREES * METERS_PER_DEGREE,
    levels: [{width, height, chunkWidth: width, chunkHeight: height, load}],
    toCell: ([longitude, latitude]) => [
      (wrapLongitude(longitude, (west + east) / 2) - west) / CELL_DEGREES + 0.5,
      (north - latitude) / CELL_DEGREES + 0.5,
    ],
  };
}

/** EGM96 over the United States and its territories, at 15′. */
export const EGM96: readonly Raster[] = [
  ...REGIONS.map(({extent, residuals}) => rasterOf(extent, () => residuals)),
  rasterOf(
    ALASKA_EXTENT,
    async () => (await loadPart('The built-in geoid', import('./data/egm96Alaska.js'))).ALASKA,
  ),
];
