import {decodeBlock} from './decodeBlock.js';
import {
  type Decoded,
  type DecodeJob,
  type Encoding,
  FRACTION_BITS,
  type Plane,
  type Window,
} from './job.js';

/** In the file's unit. Every usual large sentinel, −32768 and ±3.4e38 among them, is outside. */
const LEAST_VALUE = -15_000;
const GREATEST_VALUE = 30_000;

/** The Float32 limits are declared with many roundings, and no mean that has one in it is a height. */
const isHuge = (value: number) => Math.abs(value) > 1e30;

/** Copies a plane's samples into a window. Cells that it does not cover are NaN. */
function paint({blocks, encoding, sample}: Plane, window: Window): Float64Array {
  const cells = new Float64Array(window.width * window.height).fill(NaN);
  const {stride} = encoding;
  for (const block of blocks) {
    const {values, valid} = decodeBlock(block, encoding);
    const left = Math.max(block.left, window.left);
    const count = Math.min(block.left + block.width, window.left + window.width) - left;
    const bottom = Math.min(block.top + block.height, window.top + window.height);
    for (let row = Math.max(block.top, window.top); row < bottom; row++) {
      let from = (row - block.top) * block.width + left - block.left;
      let to = (row - window.top) * window.width + left - window.left;
      for (const end = to + count; to < end; to++, from++) {
        cells[to] = valid && !valid[from] ? NaN : values[from * stride + sample];
      }
    }
  }
  return cells;
}

/** Stored values that mean "no data" by custom, though they are inside the range of heights. */
function customarySentinels({values: {encoding}, rules}: DecodeJob): number[] {
  const {format, bits} = encoding;
  const isScaled = rules.scale !== 1 || rules.offset !== 0;
  const limits = format === 2 ? [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1] : [2 ** bits - 1];
  return [
    -9999,
    ...(rules.metersPerUnit === 1 && !isScaled ? [9999] : []),
    ...(rules.noData.length || isScaled ? [] : [-999, -8888]),
    ...(rules.noData.length || format === 3 || bits < 16 ? [] : limits),
  ];
}

/** A value is printed in decimal, and a float holds only a neighbor of it. */
function asStored(value: number, {format, bits}: Encoding): number[] {
  if (format !== 3 || bits === 64 || !value || !Number.isFinite(value)) {
    return [value];
  }
  if (bits === 32) {
    return [Math.fround(value)];
  }
  // To a short float, GDAL cuts where other writers round.
  const step = 2 ** (Math.floor(Math.log2(Math.abs(value))) - FRACTION_BITS[bits]);
  return [Math.trunc(value / step) * step, Math.round(value / step) * step];
}

/** The heights in a window. */
export function decodeWindow(job: DecodeJob): Decoded {
  const {scale, offset, metersPerUnit} = job.rules;
  const stored = paint(job.values, job.window);
  const mask = job.mask && paint(job.mask, job.window);
  const allAsStored = (values: number[]) =>
    values.flatMap((value) => asStored(value, job.values.encoding));
  const declared = allAsStored(job.rules.noData);
  const sentinels = [...declared, ...allAsStored(customarySentinels(job))];
  // Nearly every cell lies between the sentinels on either side of the usual heights.
  const below = Math.max(...sentinels.filter((value) => value <= 0));
  const above = Math.min(...sentinels.filter((value) => value > 0));

  const heights = new Float32Array(stored.length);
  let hasUndeclared = false;
  for (let index = 0; index < stored.length; index++) {
    const raw = mask && !mask[index] ? NaN : stored[index];
    const value = raw * scale + offset;
    if (
      value > LEAST_VALUE &&
      value < GREATEST_VALUE &&
      ((raw > below && raw < above) || !sentinels.includes(raw))
    ) {
      heights[index] = value * metersPerUnit;
    } else {
      heights[index] = NaN;
      hasUndeclared ||=
        !Number.isNaN(raw) &&
        !declared.some((known) => known === raw || (isHuge(known) && isHuge(raw)));
    }
  }
  return {heights, hasUndeclared};
}
