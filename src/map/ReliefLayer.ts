import {clamp} from '../geodesy/numbers.js';
import {roughDistance} from '../geodesy/sphere.js';
import {inSteps, pause, runPaced, type Steps, throwIfCancelled} from '../tasks.js';
import type {HeightSource} from '../terrain/Terrain.js';
import {Recycler} from './Recycler.js';
import {StillLayer} from './StillLayer.js';
import {viewHeights} from './viewHeights.js';
import {createCanvas, type ViewGrid, ViewSource} from './ViewSource.js';

/** Level ground is a veil of this gray and this opacity, which shows on a light map and a dark one. */
const LEVEL_GRAY = 160;
const LEVEL_OPACITY = 96;

/** How much a slope of 1:1 darkens or lightens it, and the most that any does. */
const SLOPE_SHADE = 330;
const DEEPEST_SHADE = 150;

/** Light and shadow from the north-west, translucent, so that a base map shows through. */
function* shade(
  heights: Float32Array,
  grid: ViewGrid,
  cellSize: number,
  {data}: ImageData,
): Steps<void> {
  const {width, height, locate} = grid;
  const pixel = roughDistance(locate(width / 2, height / 2), locate(width / 2 + 1, height / 2));
  // Slopes are taken across a whole DEM cell, or each cell would show as a facet.
  const reach = clamp(Math.round(cellSize / pixel / 2) || 1, 1, 40);
  const gain = SLOPE_SHADE / (2 * reach * pixel * Math.SQRT2);
  function shadeRow(row: number): void {
    const north = Math.max(0, row - reach) * width;
    const south = Math.min(height - 1, row + reach) * width;
    for (let column = 0, start = row * width; column < width; column++) {
      const west = heights[start + Math.max(0, column - reach)];
      const east = heights[start + Math.min(width - 1, column + reach)];
      const fall = west - east + heights[north + column] - heights[south + column] || 0;
      const shadow = clamp(fall * gain, -DEEPEST_SHADE, DEEPEST_SHADE);
      const at = (start + column) * 4;
      data[at] = data[at + 1] = data[at + 2] = LEVEL_GRAY - 1.4 * shadow;
      data[at + 3] = Number.isNaN(heights[start + column])
        ? 0
        : LEVEL_OPACITY + 0.7 * Math.abs(shadow);
    }
  }
  yield* inSteps(Array(height).keys(), shadeRow);
}

/** Shaded relief, to lie under the heat map. */
export class ReliefLayer extends StillLayer {
  readonly #source: ViewSource;
  readonly #recycler = new Recycler();
  #ground: HeightSource | undefined;
  #canvas: HTMLCanvasElement | undefined;

  constructor() {
    super();
    // The heat map reads the same heights, and reports what goes wrong.
    this.#source = new ViewSource({draw: (grid, signal) => this.#draw(grid, signal), onError() {}});
    this.setSource(this.#source);
  }

  setTerrain(ground: HeightSource | undefined): void {
    if (ground !== this.#ground) {
      this.#ground = ground;
      this.#canvas?.getContext('2d')?.clearRect(0, 0, this.#canvas.width, this.#canvas.height);
      this.#source.reset();
    }
  }

  async #draw(grid: ViewGrid, signal: AbortSignal): Promise<HTMLCanvasElement | undefined> {
    const ground = this.#ground;
    if (!ground) {
      return undefined;
    }
    const heights = await viewHeights(ground, grid, {signal});
    const image = this.#recycler.image(grid);
    await runPaced(shade(heights, grid, ground.info.cellSize, image), signal);
    await pause();
    throwIfCancelled(signal);
    this.#canvas = createCanvas(grid.width, grid.height);
    this.#canvas.getContext('2d')?.putImageData(image, 0, 0);
    this.#recycler.give(image.data);
    return this.#canvas;
  }
}
