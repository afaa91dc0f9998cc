import type {Steps} from '../tasks.js';
import {CLASS_COLORS, classOf, OUTLINE_COLOR, WITHIN_CLASS, ZERO_LINE_COLOR} from './palette.js';

export interface PaintOptions {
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

const ROWS_AT_A_TIME = 64;

/** `above` holds the steps of the row before, and is left holding this row's. */
function paintRow(
  values: Float32Array,
  pixels: Int32Array,
  start: number,
  above: Uint8Array,
  options: PaintOptions,
): void {
  const table = TABLES[Number(options.zeroLine)];
  const {gain} = options;
  const offset = options.offset + REACH;
  const [width, none, last] = [above.length, NO_DATA, NO_DATA - 1];
  for (let column = 0, left = none; column < width; column++) {
    const position = values[start + column] * gain + offset;
    const step = position >= last ? last : position >= 0 ? position | 0 : position < 0 ? 0 : none;
    pixels[start + column] = table[(step << 8) | (left << 4) | above[column]];
    above[column] = left = step;
  }
}

/** Colors a grid by class, and outlines the band within tolerance. This is all that a drag does. */
export function* paint(values: Float32Array, image: ImageData, options: PaintOptions): Steps<void> {
  const pixels = new Int32Array(image.data.buffer);
  const above = new Uint8Array(image.width).fill(NO_DATA);
  for (let row = 0; row < image.height; row++) {
    paintRow(values, pixels, row * image.width, above, options);
    if (row % ROWS_AT_A_TIME === 0) {
      yield;
    }
  }
}
