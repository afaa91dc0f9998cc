import type {Steps} from '../tasks.js';
import {CLASS_COLORS, classOf, OUTLINE_COLOR, WITHIN_CLASS, ZERO_LINE_COLOR} from './palette.js';

interface PaintOptions {
  /** A value's distortion, in tolerances, is `value × gain + offset`. */
  gain: number;
  offset: number;
  zeroLine: boolean;
}

/** Every class limit is a whole number of tolerances, so that is all the table needs to tell. */
const REACH = 6;

/** A color as one pixel of an ImageData, whatever the machine's byte order. */
function toPixel(hex: string): number {
  const channels = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  return new Int32Array(Uint8Array.from([...channels, 255]).buffer)[0];
}

const CLASSES = Array.from({length: 2 * REACH}, (_, step) => classOf(step - REACH + 0.5));
const PIXELS = Int32Array.from([...CLASSES.map((each) => toPixel(CLASS_COLORS[each])), 0]);
const NO_DATA = 2 * REACH;
const OUTLINE = toPixel(OUTLINE_COLOR);
const ZERO_LINE = toPixel(ZERO_LINE_COLOR);

/** A pixel for each step and those to its left and above it, four bits each: its color, or a line's. */
function pixelTable(zeroLine: boolean): Int32Array {
  function lineBetween(a: number, b: number): number {
    const isZero = zeroLine && a < REACH !== b < REACH;
    const isEdge = (CLASSES[a] === WITHIN_CLASS) !== (CLASSES[b] === WITHIN_CLASS);
    return Math.max(a, b) >= NO_DATA ? 0 : isZero ? ZERO_LINE : isEdge ? OUTLINE : 0;
  }
  return Int32Array.from({length: 1 << 12}, (_, key) => {
    const [step, left, upper] = [key >> 8, (key >> 4) & 15, key & 15];
    return lineBetween(step, left) || lineBetween(step, upper) || PIXELS[step];
  });
}

const TABLES = [pixelTable(false), pixelTable(true)];

/** A tile is this many pixels each way. Over most tiles, the ground is all in one class. */
const TILE = 4;
const TILE_ROWS_AT_A_TIME = 16;

/** In place of a step, for a tile that is not all one color. */
const MIXED = 255;

function stepAt(position: number): number {
  const last = NO_DATA - 1;
  return position >= last ? last : position >= 0 ? position | 0 : position < 0 ? 0 : NO_DATA;
}

/**
 * Colors a grid by class, and outlines the band within tolerance. This is all that a drag does, so
 * a tile that stays in one class is passed over.
 */
export class Painter {
  readonly values: Float32Array;
  readonly #pixels: Int32Array;
  readonly #width: number;
  readonly #height: number;
  readonly #across: number;
  /** Of each tile with the pixels to its left and above. Without data both are NaN; with some, infinite. */
  readonly #lows: Float32Array;
  readonly #highs: Float32Array;
  readonly #painted: Uint8Array;
  #isMeasured = false;

  /** Neither the values nor the image may be changed by another while this is in use. */
  constructor(values: Float32Array, {data, width, height}: ImageData) {
    this.values = values;
    this.#pixels = new Int32Array(data.buffer);
    this.#width = width;
    this.#height = height;
    this.#across = Math.ceil(width / TILE);
    const count = this.#across * Math.ceil(height / TILE);
    this.#lows = new Float32Array(count);
    this.#highs = new Float32Array(count);
    this.#painted = new Uint8Array(count).fill(MIXED);
  }

  *paint({gain, offset, zeroLine}: PaintOptions): Steps<void> {
    const table = TABLES[Number(zeroLine)];
    for (let row = 0; row * TILE < this.#height; row++) {
      if (!this.#isMeasured) {
        this.#measureRow(row);
      }
      this.#paintRow(row, gain, offset + REACH, table);
      if (row % TILE_ROWS_AT_A_TIME === 0) {
        yield;
      }
    }
    this.#isMeasured = true;
  }

  #measureRow(tileRow: number): void {
    const [values, width] = [this.values, this.#width];
    const top = Math.max(0, tileRow * TILE - 1);
    const bottom = Math.min(this.#height, (tileRow + 1) * TILE);
    for (let x = 0, tile = tileRow * this.#across; x < width; x += TILE, tile++) {
      const right = Math.min(width, x + TILE);
      let [low, high, hasGap] = [Infinity, -Infinity, false];
      for (let row = top; row < bottom; row++) {
        for (let column = Math.max(0, x - 1); column < right; column++) {
          const value = values[row * width + column];
          low = value < low ? value : low;
          high = value > high ? value : high;
          hasGap ||= Number.isNaN(value);
        }
      }
      this.#lows[tile] = low > high ? NaN : hasGap ? -Infinity : low;
      this.#highs[tile] = low > high ? NaN : hasGap ? Infinity : high;
    }
  }

  #paintRow(tileRow: number, gain: number, offset: number, table: Int32Array): void {
    const values = this.values;
    const pixels = this.#pixels;
    const width = this.#width;
    const top = tileRow * TILE;
    const bottom = Math.min(this.#height, top + TILE);
    for (let x = 0, tile = tileRow * this.#across; x < width; x += TILE, tile++) {
      const low = stepAt(this.#lows[tile] * gain + offset);
      const whole = low === stepAt(this.#highs[tile] * gain + offset) ? low : MIXED;
      if (whole !== MIXED && whole === this.#painted[tile]) {
        continue;
      }
      this.#painted[tile] = whole;
      const count = Math.min(TILE, width - x);
      for (let start = top * width + x; start < bottom * width; start += width) {
        if (whole !== MIXED) {
          for (let index = start, color = PIXELS[whole]; index < start + count; index++) {
            pixels[index] = color;
          }
          continue;
        }
        let left = x ? stepAt(values[start - 1] * gain + offset) : NO_DATA;
        for (let index = start; index < start + count; index++) {
          const step = stepAt(values[index] * gain + offset);
          const upper = index < width ? NO_DATA : stepAt(values[index - width] * gain + offset);
          pixels[index] = table[(step << 8) | (left << 4) | upper];
          left = step;
        }
      }
    }
  }
}
