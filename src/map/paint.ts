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

/** For each pair of neighboring steps, the line that runs between them, or zero. */
function lineTable(zeroLine: boolean): Int32Array {
  const table = new Int32Array(256);
  CLASSES.forEach((first, a) =>
    CLASSES.forEach((second, b) => {
      const isEdge = (first === WITHIN_CLASS) !== (second === WITHIN_CLASS);
      const isZero = zeroLine && a < REACH !== b < REACH;
      table[a * 16 + b] = isZero ? ZERO_LINE : isEdge ? OUTLINE : 0;
    }),
  );
  return table;
}

const LINES = [lineTable(false), lineTable(true)];

const ROWS_AT_A_TIME = 64;

/** `above` holds the steps of the row before, and is left holding this row's. */
function paintRow(
  values: Float32Array,
  pixels: Int32Array,
  start: number,
  above: Uint8Array,
  options: PaintOptions,
): void {
  const lines = LINES[Number(options.zeroLine)];
  const {gain} = options;
  const offset = options.offset + REACH;
  const [colors, width, none] = [PIXELS, above.length, NO_DATA];
  let color = 0;
  for (let column = 0, index = start, left = none; column < width; column++, index++) {
    const position = values[index] * gain + offset;
    let step = position | 0;
    if (!(position >= 0 && position < none)) {
      step = position < 0 ? 0 : position > 0 ? none - 1 : none;
    }
    const upper = above[column];
    // Most pixels are in the class of both their neighbors.
    if (step === left && step === upper) {
      pixels[index] = color;
    } else {
      color = colors[step];
      pixels[index] = lines[step * 16 + left] || lines[step * 16 + upper] || color;
      above[column] = left = step;
    }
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
