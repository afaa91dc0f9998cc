import type {Point} from '../geodesy/coordinates.js';
import {cellIndex, type Grid, pointGrid} from './mesh.js';
import {clamp} from '../geodesy/numbers.js';
import {roughDistance} from '../geodesy/sphere.js';
import {GroundError} from '../GroundError.js';
import {loadPart} from '../tasks.js';
import {dataWindow} from './dataWindow.js';
import type {Window} from './decode/job.js';
import type {Geoid, HeightSource} from './Terrain.js';

/** Geoid heights in meters, with NaN where there are none. `cellSize` is in meters too. */
export type GeoidGrid = Pick<HeightSource, 'sample' | 'peek'> & {readonly cellSize: number};

/** The geoid is nowhere further than this from the ellipsoid, in meters. */
const GREATEST_HEIGHT = 110;

function checkGeoidHeight(name: string, height: number): void {
  if (Math.abs(height) > GREATEST_HEIGHT) {
    throw new GroundError(
      'invalid-geoid',
      `${name} gives a geoid height of ${height.toFixed(1)} m, and real ones are within ±${GREATEST_HEIGHT} m. Give a geoid model, or a geoid height in meters.`,
    );
  }
}

export function constantGeoid(height: number): Geoid {
  checkGeoidHeight('The geoid option', height);
  const add = (elevations: Float32Array) => {
    for (let index = 0; index < elevations.length; index++) {
      elevations[index] += height;
    }
  };
  const name = `a constant ${height} m`;
  return {
    name,
    nameAt: () => name,
    heightAt: () => Promise.resolve(height),
    peekAt: () => height,
    addTo: (elevations) => Promise.resolve(add(elevations)),
    peekAddTo: add,
  };
}

/** Every `step`th cell of a window of a grid, with one more beyond each far edge. */
function coarseGrid(grid: Grid, {left, top, width, height}: Window, step: number): Grid {
  return {
    width: Math.floor((width - 1) / step) + 2,
    height: Math.floor((height - 1) / step) + 2,
    locate: (column, row) => grid.locate(left + column * step, top + row * step),
  };
}

/**
 * Adds a coarse grid's values to a window of a fine one that is `stride` cells wide. Lists the cells
 * for which it has none.
 */
function addCoarse(
  fine: Float32Array,
  stride: number,
  {left, top, width, height}: Window,
  coarse: Float32Array,
  step: number,
): number[] {
  const across = Math.floor((width - 1) / step) + 2;
  const missed: number[] = [];
  for (let row = 0; row < height; row++) {
    const upper = Math.floor(row / step) * across;
    const down = (row % step) / step;
    const at = (node: number) => coarse[node] + down * (coarse[node + across] - coarse[node]);
    for (let node = 0; node < across - 1; node++) {
      let value = at(upper + node);
      const slope = (at(upper + node + 1) - value) / step;
      const end = cellIndex(left + Math.min(width, (node + 1) * step), top + row, stride);
      let index = cellIndex(left + node * step, top + row, stride);
      if (Number.isNaN(slope)) {
        for (; index < end; index++) {
          if (!Number.isNaN(fine[index])) {
            missed.push(index);
          }
        }
      } else {
        for (; index < end; index++, value += slope) {
          fine[index] += value;
        }
      }
    }
  }
  return missed;
}

export function gridGeoid(name: string, model: GeoidGrid): Geoid {
  const outside = ([longitude, latitude]: Point) =>
    new GroundError(
      'outside-geoid',
      `The geoid ${name} does not cover latitude ${latitude.toFixed(4)}, longitude ${longitude.toFixed(4)}, so elevations there cannot become ellipsoid heights. Give a geoid that covers it, or a constant geoid height.`,
    );

  /** A geoid is smooth, so it is read only every eighth of one of its cells. */
  function stepFor({width, height, locate}: Grid): number {
    const [column, row] = [width >> 1, height >> 1];
    const [center, ...next] = [
      locate(column, row),
      locate(column + 1, row),
      locate(column, row + 1),
    ];
    const spacing = Math.max(...next.map((point) => roughDistance(center, point)));
    return clamp(Math.floor(model.cellSize / 8 / spacing) || 1, 1, 32);
  }

  return {
    name,
    nameAt: () => name,
    async heightAt(point, options) {
      const [height] = await model.sample(pointGrid(point), {...options, spareCells: Infinity});
      if (Number.isNaN(height)) {
        throw outside(point);
      }
      checkGeoidHeight(name, height);
      return height;
    },
    peekAt: (point) => model.peek(pointGrid(point))[0],
    async addTo(elevations, grid, options) {
      // A small DEM in a wide view needs the geoid only where the DEM is.
      const window = dataWindow(elevations, grid.width);
      if (!window) {
        return;
      }
      const step = stepFor(grid);
      const quietly = {...options, onProgress: undefined};
      const coarse = await model.sample(coarseGrid(grid, window, step), quietly);
      coarse.forEach((height) => checkGeoidHeight(name, height));
      const missed = addCoarse(elevations, grid.width, window, coarse, step);
      if (missed.length) {
        // Near the edge of the coverage, each cell is looked up for itself.
        const exact = await model.sample(grid, quietly);
        missed.forEach((index) => (elevations[index] += exact[index]));
        const lost = missed.find((index) => Number.isNaN(elevations[index]));
        if (lost !== undefined && (!options.lenient || elevations.every(Number.isNaN))) {
          throw outside(grid.locate(lost % grid.width, Math.floor(lost / grid.width)));
        }
      }
    },
    peekAddTo(elevations, grid) {
      const window = dataWindow(elevations, grid.width);
      if (window) {
        const step = stepFor(grid);
        const coarse = model.peek(coarseGrid(grid, window, step));
        const missed = addCoarse(elevations, grid.width, window, coarse, step);
        const exact = missed.length ? model.peek(grid) : coarse;
        missed.forEach((index) => (elevations[index] += exact[index]));
      }
    },
  };
}

let builtIn: Geoid | undefined;

/** One for the whole page: it never changes, and takes 4 MB with every region loaded. */
export async function builtInGeoid(): Promise<Geoid> {
  const {EGM96} = await loadPart('The built-in geoid', import('./egm96.js'));
  return (builtIn ??= gridGeoid('EGM96', EGM96));
}
