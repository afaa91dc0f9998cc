import {alongRow, cellIndex, type Patch} from './mesh.js';
import type {Window} from './decode/job.js';
import {windowOf} from './footprint.js';
import {PartialSums} from './PartialSums.js';
import {chunksIn, chunkWindow, type Level, type Raster} from './Raster.js';

/** A row of a patch: its cells in the grid, and its straight path through the scratch array. */
interface Path {
  start: number;
  end: number;
  x: number;
  y: number;
  stepX: number;
  stepY: number;
}

/**
 * Fills a grid by bilinear interpolation in one raster after another. A grid cell has a value only
 * if the raster cell under it has one. Neighbors without data are left out, never blended in, and
 * those beyond a raster's edge come from the next raster of a mosaic.
 */
export class Resampler {
  readonly #values: Float32Array;
  readonly #width: number;
  readonly #partial = new PartialSums();
  #scratch = new Float32Array();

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
    const scaleX = level.width / raster.width;
    const scaleY = level.height / raster.height;
    for (let row = patch.top; row < patch.bottom; row++) {
      const across = alongRow(patch, 0, row);
      const down = alongRow(patch, 1, row);
      const path = {
        start: cellIndex(patch.left, row, this.#width),
        end: cellIndex(patch.right, row, this.#width),
        // In the scratch array, whole positions are cell centers, and the window starts at (1, 1).
        x: across.value * scaleX - window.left + 0.5,
        y: down.value * scaleY - window.top + 0.5,
        stepX: across.step * scaleX,
        stepY: down.step * scaleY,
      };
      if (!this.#addAlignedRow(path, window)) {
        this.#addRow(path, window);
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
   * The usual case, made quicker: a path along the raster's rows blends each column of them once.
   * It fills only cells that have all four neighbors, and returns whether that left none to do.
   */
  #addAlignedRow({start, end, x, y, stepX, stepY}: Path, {width, height}: Window): boolean {
    const count = end - start;
    const isInside = x >= 0 && x + count * stepX < width + 1 && y >= 0 && y < height + 1;
    if (!(isInside && stepX > 0 && stepX < 2 && Math.abs(count * stepY) < 1e-6)) {
      return false;
    }
    const values = this.#values;
    const scratch = this.#scratch;
    const stride = (width + 2) | 0;
    const down = y - (y | 0);
    let cell = cellIndex(x | 0, y | 0, stride);
    let before = 0;
    let after = scratch[cell] + down * (scratch[cell + stride] - scratch[cell]);
    let total = 0;
    for (let index = start, across = x - (x | 0) + 1; index < end; index++, across += stepX) {
      for (; across >= 1; across--) {
        const upper = scratch[++cell];
        before = after;
        after = upper + down * (scratch[cell + stride] - upper);
      }
      if (Number.isNaN(values[index])) {
        total += values[index] = before + across * (after - before);
      }
    }
    return !Number.isNaN(total);
  }

  #addRow({start, end, x, y, stepX, stepY}: Path, window: Window): void {
    const values = this.#values;
    const scratch = this.#scratch;
    const stride = window.width + 2;
    const right = window.width + 1;
    const bottom = window.height + 1;
    for (let index = start; index < end; index++, x += stepX, y += stepY) {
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
