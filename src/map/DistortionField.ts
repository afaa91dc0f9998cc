import {
  combinePpm,
  fillGridTerm,
  type GridShape,
  ppmOf,
  sameGridTerm,
  type Scaled,
  toElevationTerm,
} from '../analysis/terms.js';
import type {Component} from '../project/Project.js';
import {runNow, type Steps} from '../tasks.js';
import {Painter} from './Painter.js';
import type {Recycler} from './Recycler.js';
import {createCanvas, type ViewGrid} from './ViewSource.js';

export interface FieldStyle {
  system: Scaled | undefined;
  tolerance: number;
  component: Component;
  zeroLine: boolean;
}

/** Beyond a grid factor of 1.01, some 900 km from its axis, a projection is not drawn. */
const FARTHEST_PPM = 10_000;

const CELLS_AT_A_TIME = 100_000;

type Terms = Record<Component, Float32Array<ArrayBuffer>>;

function combineRun({grid, elevation, combined}: Terms, start: number): void {
  const end = Math.min(combined.length, start + CELLS_AT_A_TIME);
  for (let index = start; index < end; index++) {
    combined[index] = combinePpm(grid[index], elevation[index]);
  }
}

/** The distortion under one view. Its terms are kept, so another scale only needs new colors. */
export class DistortionField {
  readonly canvas: HTMLCanvasElement;
  readonly #grid: ViewGrid;
  readonly #recycler: Recycler;
  readonly #image: ImageData;
  /** At scale 1. */
  readonly #terms: Terms;
  #shape: GridShape | undefined;
  #painter: Painter | undefined;

  constructor(grid: ViewGrid, recycler: Recycler) {
    const take = () => new Float32Array(recycler.take(grid.width * grid.height));
    this.#grid = grid;
    this.#recycler = recycler;
    this.#terms = {elevation: take(), grid: take(), combined: take()};
    this.#image = recycler.image(grid);
    this.canvas = createCanvas(grid.width, grid.height);
  }

  *setHeights(heights: Float32Array): Steps<void> {
    this.#terms.elevation.set(heights);
    yield* toElevationTerm(this.#terms.elevation, this.#grid);
  }

  *paint({system, tolerance, component, zeroLine}: FieldStyle): Steps<void> {
    if (!system) {
      this.clear();
      return;
    }
    const {values, scale} = yield* this.#valuesFor(system, component);
    const line = {gain: scale / tolerance, offset: ppmOf(scale) / tolerance};
    if (this.#painter?.values !== values) {
      this.#painter = new Painter(values, this.#image);
    }
    yield* this.#painter.paint({...line, zeroLine});
    this.canvas.getContext('2d')?.putImageData(this.#image, 0, 0);
  }

  clear(): void {
    this.canvas.getContext('2d')?.clearRect(0, 0, this.canvas.width, this.canvas.height);
  }

  /** The ppm that is drawn at a coordinate of the view's projection. */
  valueAt(coordinate: readonly number[], {system, component}: FieldStyle): number | undefined {
    const [column, row] = this.#grid.cellAt(coordinate);
    if (!system || column < 0 || column >= this.#grid.width) {
      return undefined;
    }
    const {values, scale} = runNow(this.#valuesFor(system, component));
    const ppm = values[row * this.#grid.width + column] * scale + ppmOf(scale);
    return Number.isNaN(ppm) ? undefined : ppm;
  }

  /** Gives its buffers up. Only its canvas may be used afterwards. */
  recycle(): void {
    this.#recycler.give(...Object.values(this.#terms), this.#image.data);
  }

  *#valuesFor({parameters}: Scaled, component: Component) {
    const terms = this.#terms;
    if (component === 'elevation') {
      return {values: terms.elevation, scale: 1};
    }
    if (!this.#shape || !sameGridTerm(this.#shape, parameters)) {
      this.#painter = undefined;
      yield* fillGridTerm(terms.grid, this.#grid, parameters, FARTHEST_PPM);
      for (let start = 0; start < terms.combined.length; start += CELLS_AT_A_TIME) {
        combineRun(terms, start);
        yield;
      }
      this.#shape = parameters;
    }
    return {values: terms[component], scale: parameters.scale};
  }
}
