import {interpolate, type Patch} from './mesh.js';
import type {Window} from './decode/job.js';
import {windowOf} from './footprint.js';
import {chunksIn, chunkWindow, type Level, type Raster} from './Raster.js';

/** Sums for the cells that lack some of their four neighbors. */
interface Partial {
  sums: Float32Array;
  weights: Float32Array;
  /** 1 where the raster cell that contains the position has a value. */
  covered: Uint8Array;
}

/** A row of a patch: its cells in the grid, and its straight path through the scratch array. */
interface Path {
  start: number;
  count: number;
  x: number;
  y: number;
  stepX: number;
  stepY: number;
}

/**
 * Fills a grid by bilinear interpolation in one raster after another. A grid cell has a value only
 * if the raster cell under it has one. Neighbours without data are left out, never blended in, and
 * those beyond a raster's edge come from the next raster of a mosaic.
 */
export class Resampler {
  readonly #values: Float32Array;
  readonly #width: number;
  #partial: Partial | undefined;
  #scratch = new Float32Array();
  #line = new Float64Array();

  constructor({width, height}: {width: number; height: number}) {
    this.#values = new Float32Array(width * height).fill(NaN);
    this.#width = width;
  }

  /** Interpolates the cells of a patch that have no value yet. */
  add(
    patch: Patch,
    raster: Raster,
    level: Level,
    chunkAt: (index: number) => Float32Array | undefined,
  ): void {
    const window = windowOf(patch, raster, level);
    if (!window) {
      return;
    }
    this.#gather(window, level, chunkAt);
    const {left, top, right, bottom} = patch;
    const scaleX = level.width / raster.width;
    const scaleY = level.height / raster.height;
    // In the scratch array, whole positions are cell centers, and the window starts at (1, 1).
    const x = (column: number, row: number) =>
      interpolate(patch, 0, column, row) * scaleX - window.left + 0.5;
    const y = (column: number, row: number) =>
      interpolate(patch, 1, column, row) * scaleY - window.top + 0.5;
    const count = right - left;
    for (let row = top; row < bottom; row++) {
      const run = {
        start: row * this.#width + left,
        count,
        x: x(left, row),
        y: y(left, row),
        stepX: (x(right, row) - x(left, row)) / count,
        stepY: (y(right, row) - y(left, row)) / count,
      };
      if (!this.#addAlignedRow(run, window)) {
        this.#addRow(run, window);
      }
    }
  }

  finish(): Float32Array {
    const values = this.#values;
    if (this.#partial) {
      const {sums, weights, covered} = this.#partial;
      for (let index = covered.indexOf(1); index >= 0; index = covered.indexOf(1, index + 1)) {
        if (Number.isNaN(values[index])) {
          values[index] = sums[index] / weights[index];
        }
      }
    }
    return values;
  }

  /** Copies a window out of its chunks, with a border of NaN. */
  #gather(window: Window, level: Level, chunkAt: (index: number) => Float32Array | undefined) {
    const stride = window.width + 2;
    const size = stride * (window.height + 2);
    if (this.#scratch.length < size) {
      this.#scratch = new Float32Array(size);
    }
    const scratch = this.#scratch.fill(NaN, 0, size);
    for (const index of chunksIn(level, window)) {
      const chunk = chunkAt(index);
      const block = chunkWindow(level, index);
      const left = Math.max(block.left, window.left);
      const count = Math.min(block.left + block.width, window.left + window.width) - left;
      const bottom = Math.min(block.top + block.height, window.top + window.height);
      for (let row = Math.max(block.top, window.top); chunk && row < bottom; row++) {
        const from = (row - block.top) * block.width + left - block.left;
        const to = (row - window.top + 1) * stride + left - window.left + 1;
        scratch.set(chunk.subarray(from, from + count), to);
      }
    }
  }

  /**
   * The usual case, made quicker: a row that runs along the raster's rows can blend its two raster
   * rows once. Does nothing, and returns false, in any other case.
   */
  #addAlignedRow(path: Path, window: Window): boolean {
    const {start, count, y, stepX, stepY} = path;
    const first = Math.floor(path.x);
    const last = Math.floor(path.x + count * stepX) + 1;
    const row = Math.floor(y);
    const isInside =
      first >= 0 && first < last && last <= window.width + 1 && row >= 0 && row <= window.height;
    if (!isInside || Math.abs(count * stepY) > 1e-6 || last - first > 2 * count) {
      return false;
    }
    if (this.#line.length <= last + 1) {
      this.#line = new Float64Array(last + 2);
    }
    const values = this.#values;
    const scratch = this.#scratch;
    const line = this.#line;
    const stride = window.width + 2;
    const down = y - row;
    for (let column = first, cell = row * stride + first; column <= last; column++, cell++) {
      const upper = scratch[cell];
      line[column] = upper + down * (scratch[cell + stride] - upper);
    }
    for (let index = start, end = start + count, x = path.x; index < end; index++, x += stepX) {
      if (Number.isNaN(values[index])) {
        const column = x | 0;
        const before = line[column];
        const value = before + (x - column) * (line[column + 1] - before);
        if (Number.isNaN(value)) {
          this.#addPartly(index, row * stride + column, stride, x - column, down);
        } else {
          values[index] = value;
        }
      }
    }
    return true;
  }

  #addRow({start, count, x, y, stepX, stepY}: Path, window: Window): void {
    const values = this.#values;
    const scratch = this.#scratch;
    const stride = window.width + 2;
    const right = window.width + 1;
    const bottom = window.height + 1;
    for (let index = start, end = start + count; index < end; index++, x += stepX, y += stepY) {
      if (x >= 0 && y >= 0 && x < right && y < bottom && Number.isNaN(values[index])) {
        const column = x | 0;
        const row = y | 0;
        const across = x - column;
        const cell = row * stride + column;
        const a = scratch[cell];
        const c = scratch[cell + stride];
        const upper = a + across * (scratch[cell + 1] - a);
        const lower = c + across * (scratch[cell + stride + 1] - c);
        const value = upper + (y - row) * (lower - upper);
        if (Number.isNaN(value)) {
          this.#addPartly(index, cell, stride, across, y - row);
        } else {
          values[index] = value;
        }
      }
    }
  }

  #addPartly(index: number, cell: number, stride: number, across: number, down: number): void {
    for (let corner = 0; corner < 4; corner++) {
      const isRight = corner & 1;
      const isLower = corner >> 1;
      const value = this.#scratch[cell + isRight + isLower * stride];
      if (!Number.isNaN(value)) {
        const size = this.#values.length;
        const {sums, weights, covered} = (this.#partial ??= {
          sums: new Float32Array(size),
          weights: new Float32Array(size),
          covered: new Uint8Array(size),
        });
        const weight = (isRight ? across : 1 - across) * (isLower ? down : 1 - down);
        sums[index] += weight * value;
        weights[index] += weight;
        if (isRight === Math.round(across) && isLower === Math.round(down)) {
          covered[index] = 1;
        }
      }
    }
  }
}
