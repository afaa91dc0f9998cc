import {combinePpm, gridTerm, ppmOf} from '../analysis/terms.js';
import type {Component} from '../formats/project/Project.js';
import {type ProjectionShape, sameShape} from '../geodesy/gridFactor.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {runNow, type Steps} from '../tasks.js';
import {paint} from './paint.js';
import {createCanvas, type ViewGrid} from './ViewSource.js';

export interface FieldStyle {
  system: CoordinateSystem | undefined;
  tolerance: number;
  component: Component;
  zeroLine: boolean;
}

/** Beyond a grid factor of 1.01, some 900 km from its axis, a projection is not drawn. */
const FARTHEST_PPM = 10_000;

/** The distortion under one view. Its terms are kept, so another scale only needs new colours. */
export class DistortionField {
  readonly canvas: HTMLCanvasElement;
  readonly #grid: ViewGrid;
  readonly #elevation: Float32Array;
  readonly #image: ImageData;
  #terms: {shape: ProjectionShape; grid: Float32Array; combined: Float32Array} | undefined;

  constructor(grid: ViewGrid, elevation: Float32Array) {
    this.#grid = grid;
    this.#elevation = elevation;
    this.#image = new ImageData(grid.width, grid.height);
    this.canvas = createCanvas(grid.width, grid.height);
  }

  /** Computes a projection's terms, unless they are the ones that are held. */
  *prepare(shape: ProjectionShape): Steps<{grid: Float32Array; combined: Float32Array}> {
    if (!this.#terms || !sameShape(this.#terms.shape, shape)) {
      const grid = yield* gridTerm(shape, this.#grid, FARTHEST_PPM);
      const elevation = this.#elevation;
      const combined = new Float32Array(grid.length);
      yield;
      for (let index = 0; index < grid.length; index++) {
        combined[index] = combinePpm(grid[index], elevation[index]);
      }
      this.#terms = {shape, grid, combined};
    }
    return this.#terms;
  }

  paint({system, tolerance, component, zeroLine}: FieldStyle): void {
    if (system) {
      const {values, scale} = this.#valuesFor(system, component);
      const line = {gain: scale / tolerance, offset: ppmOf(scale) / tolerance};
      paint(values, this.#image, {...line, zeroLine});
    } else {
      this.#image.data.fill(0);
    }
    this.canvas.getContext('2d')?.putImageData(this.#image, 0, 0);
  }

  /** The ppm that is drawn at a coordinate of the view's projection. */
  valueAt(coordinate: readonly number[], {system, component}: FieldStyle): number | undefined {
    const [column, row] = this.#grid.cellAt(coordinate);
    if (!system || column < 0 || column >= this.#grid.width) {
      return undefined;
    }
    const {values, scale} = this.#valuesFor(system, component);
    const ppm = values[row * this.#grid.width + column] * scale + ppmOf(scale);
    return Number.isNaN(ppm) ? undefined : ppm;
  }

  #valuesFor({parameters}: CoordinateSystem, component: Component) {
    return component === 'elevation'
      ? {values: this.#elevation, scale: 1}
      : {values: runNow(this.prepare(parameters))[component], scale: parameters.scale};
  }
}
