// EGM96 at 15′, over the whole world. Each region is loaded when a height in it is first wanted.
import {type Extent, wrapLongitude} from '../geodesy/coordinates.js';
import {METERS_PER_DEGREE} from '../geodesy/sphere.js';
import {lazyTable, unpack} from '../places/packed.js';
import {loadPart, runNow, runPaced, type Steps} from '../tasks.js';
import {CELL_DEGREES, METERS_PER_STEP, REGIONS} from './data/egm96.js';
import type {GeoidGrid} from './geoids.js';
import {SharedTask} from './io/SharedTask.js';
import {alongRow, cellIndex, type Grid, meshPatches} from './mesh.js';

/** How far an interpolated position may be from the true one, in degrees. */
const POSITION_TOLERANCE = 0.002 * CELL_DEGREES;

/** The meridian halfway between the regions' west and east ends. */
const MIDDLE = REGIONS[0].extent[0] + 180;

/** A box of nodes. Neighbors have the same nodes along their common edge, so there is no seam. */
class Region {
  readonly load: () => Promise<void>;
  readonly #extent: Extent;
  readonly #columns: number;
  readonly #rows: number;
  #nodes: Float32Array | undefined;

  constructor({extent, load}: (typeof REGIONS)[number]) {
    const [west, south, east, north] = (this.#extent = extent);
    this.#columns = (east - west) / CELL_DEGREES + 1;
    this.#rows = (north - south) / CELL_DEGREES + 1;
    this.load = lazyTable(
      () => loadPart('The built-in geoid', load()),
      ({RESIDUALS}) => this.#decode(RESIDUALS),
    );
  }

  contains(longitude: number, latitude: number): boolean {
    const box = this.#extent;
    return longitude >= box[0] && latitude >= box[1] && longitude <= box[2] && latitude <= box[3];
  }

  /** Bilinear, in meters, at a point that the region contains. NaN until it is loaded. */
  heightAt(longitude: number, latitude: number): number {
    const nodes = this.#nodes;
    if (!nodes) {
      return NaN;
    }
    const x = (longitude - this.#extent[0]) / CELL_DEGREES;
    const y = (this.#extent[3] - latitude) / CELL_DEGREES;
    const column = Math.min(x | 0, this.#columns - 2);
    const row = Math.min(y | 0, this.#rows - 2);
    const above = row * this.#columns + column;
    const below = above + this.#columns;
    const upper = nodes[above] + (x - column) * (nodes[above + 1] - nodes[above]);
    const lower = nodes[below] + (x - column) * (nodes[below + 1] - nodes[below]);
    return upper + (y - row) * (lower - upper);
  }

  /** Each stored number is what a node adds to its left + upper − upper left neighbors. */
  *#decode(text: string): Steps<void> {
    const residuals = unpack(text);
    yield;
    const nodes = new Float32Array(this.#columns * this.#rows);
    const steps = new Int32Array(this.#columns);
    for (let row = 0, index = 0; row < this.#rows; row++) {
      for (let column = 0, sum = 0; column < this.#columns; column++, index++) {
        sum += residuals[index];
        nodes[index] = (steps[column] += sum) * METERS_PER_STEP;
      }
    }
    this.#nodes = nodes;
  }
}

const regions = REGIONS.map((each) => new Region(each));
const regionAt = (x: number, y: number) => regions.find((region) => region.contains(x, y));

/** A grid's heights from the regions in memory, and the regions that it still needs. */
function* read(grid: Grid): Steps<{heights: Float32Array; missing: Set<Region>}> {
  const heights = new Float32Array(grid.width * grid.height).fill(NaN);
  const missing = new Set<Region>();
  const tolerances = [POSITION_TOLERANCE, POSITION_TOLERANCE];
  let region: Region | undefined;
  for (const patch of meshPatches(grid, grid.locate, {tolerances})) {
    for (let row = patch.top; row < patch.bottom; row++) {
      const [east, north] = [alongRow(patch, 0, row), alongRow(patch, 1, row)];
      const start = cellIndex(patch.left, row, grid.width);
      for (let offset = 0; offset < patch.right - patch.left; offset++) {
        const x = wrapLongitude(east.value + offset * east.step, MIDDLE);
        const y = north.value + offset * north.step;
        region = region?.contains(x, y) ? region : regionAt(x, y);
        if (region && Number.isNaN((heights[start + offset] = region.heightAt(x, y)))) {
          missing.add(region);
        }
      }
    }
    yield;
  }
  return {heights, missing};
}

export const EGM96: GeoidGrid = {
  cellSize: CELL_DEGREES * METERS_PER_DEGREE,
  peek: (grid) => runNow(read(grid)).heights,
  async sample(grid, {signal}) {
    const {heights, missing} = await runPaced(read(grid), signal);
    if (!missing.size) {
      return heights;
    }
    // An import cannot be stopped, but a caller that cancels need not wait for it.
    await new SharedTask(() => Promise.all([...missing].map(({load}) => load()))).join(signal);
    return (await runPaced(read(grid), signal)).heights;
  },
};
