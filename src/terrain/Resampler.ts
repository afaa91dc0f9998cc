import {alongRow, interpolate, type Patch} from './mesh.js';
import type {Window} from './decode/job.js';
import {windowOf} from './footprint.js';
import {PartialSums} from './PartialSums.js';
import {chunksIn, chunkWindow, type Level, type Raster} from './Raster.js';

/** Where each of a patch's columns lies in the scratch array. */
interface Columns {
  whole: Int32Array;
  part: Float64Array;
  /** Room for one row of the scratch array. */
  line: Float64Array;
}

/** For the usual patch, which is square to the raster, inside it, and not much coarser. */
function alignedColumns(patch: Patch, window: Window): Columns | undefined {
  const [[x0, y0], [x1, y1], [x2, y2], [x3, y3]] = patch.corners;
  const count = patch.right - patch.left;
  const isSquare = Math.hypot(x2 - x0, x3 - x1, y1 - y0, y3 - y2) < 1e-6;
  const step = (x1 - x0) / count;
  if (!(isSquare && step >= 0 && step < 3 && x0 >= 0 && x1 - step < window.width + 1)) {
    return undefined;
  }
  const whole = new Int32Array(count);
  const part = new Float64Array(count);
  for (let column = 0; column < count; column++) {
    whole[column] = x0 + column * step;
    part[column] = x0 + column * step - whole[column];
  }
  return {whole, part, line: new Float64Array(window.width + 2)};
}

/**
 * Fills a grid by bilinear interpolation in one raster after another. A grid cell has a value only
 * if the raster cell under it has one. Neighbours without data are left out, never blended in, and
 * those beyond a raster's edge come from the next raster of a mosaic.
 */
export class Resampler {
  readonly #values: Float32Array;
  readonly #width: number;
  readonly #partial = new PartialSums();
  #scratch = new Float64Array();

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
    // In the scratch array, whole positions are cell centers, and the window starts at (1, 1).
    const corners = patch.corners.map(([x, y]) => [
      (x * level.width) / raster.width - window.left + 0.5,
      (y * level.height) / raster.height - window.top + 0.5,
    ]);
    const {left, top, right, bottom, bends} = patch;
    const local = {left, top, right, bottom, corners, bends};
    const columns = alignedColumns(local, window);
    for (let row = top; row < bottom; row++) {
      const start = row * this.#width + left;
      if (
        !columns ||
        !this.#addAlignedRow(start, columns, interpolate(local, 1, left, row), window)
      ) {
        this.#addRow(start, local, row, window);
      }
    }
  }

  finish(): Float32Array {
    this.#partial.fill(this.#values);
    return this.#values;
  }

  /** Copies a window out of its chunks, with a border of NaN. */
  #gather(window: Window, level: Level, chunkAt: (index: number) => Float32Array | undefined) {
    const stride = window.width + 2;
    const size = stride * (window.height + 2);
    if (this.#scratch.length < size) {
      this.#scratch = new Float64Array(size);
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
   * A row that runs along the raster's rows can blend its two raster rows once. Fills only the cells
   * that have all four neighbors, and returns whether that left none.
   */
  #addAlignedRow(start: number, {whole, part, line}: Columns, y: number, window: Window): boolean {
    if (y < 0 || y >= window.height + 1) {
      return false;
    }
    const values = this.#values;
    const scratch = this.#scratch;
    const stride = line.length;
    const row = Math.floor(y);
    for (let column = 0, cell = row * stride; column < stride; column++, cell++) {
      const upper = scratch[cell];
      line[column] = upper + (y - row) * (scratch[cell + stride] - upper);
    }
    let total = 0;
    for (let column = 0; column < whole.length; column++) {
      if (Number.isNaN(values[start + column])) {
        const before = line[whole[column]];
        const value = before + part[column] * (line[whole[column] + 1] - before);
        values[start + column] = value;
        total += value;
      }
    }
    return !Number.isNaN(total);
  }

  #addRow(start: number, patch: Patch, patchRow: number, window: Window): void {
    const values = this.#values;
    const scratch = this.#scratch;
    const stride = window.width + 2;
    const right = window.width + 1;
    const bottom = window.height + 1;
    const {value: firstX, step: stepX} = alongRow(patch, 0, patchRow);
    const {value: firstY, step: stepY} = alongRow(patch, 1, patchRow);
    const end = start + patch.right - patch.left;
    for (let index = start, x = firstX, y = firstY; index < end; index++, x += stepX, y += stepY) {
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
        const weight = (isRight ? across : 1 - across) * (isLower ? down : 1 - down);
        const isUnder = isRight === Math.round(across) && isLower === Math.round(down);
        this.#partial.add(index, value, weight, isUnder);
      }
    }
  }
}
