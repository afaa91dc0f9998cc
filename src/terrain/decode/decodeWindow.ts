import {decodeBlock} from './decodeBlock.js';
import type {Decoded, DecodeJob, Plane, Window} from './job.js';

/** In the file's unit. Every usual large sentinel, −32768 and ±3.4e38 among them, is outside. */
const LEAST_VALUE = -15_000;
const GREATEST_VALUE = 30_000;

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
    ...(rules.noData.length || format === 3 || bits === 8 ? [] : limits),
  ];
}

/** The heights in a window. */
export function decodeWindow(job: DecodeJob): Decoded {
  const {scale, offset, metersPerUnit} = job.rules;
  const {format, bits} = job.values.encoding;
  const stored = paint(job.values, job.window);
  const mask = job.mask && paint(job.mask, job.window);
  // A declared value is printed in decimal, and a Float32 cell holds only the nearest to it.
  const declared = job.rules.noData.map((value) =>
    format === 3 && bits === 32 ? Math.fround(value) : value,
  );
  const sentinels = [...declared, ...customarySentinels(job)];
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
      // The Float32 limits are declared with many roundings, which all mean the same.
      hasUndeclared ||=
        !Number.isNaN(raw) && !declared.some((known) => known === raw || Math.abs(known) > 1e38);
    }
  }
  return {heights, hasUndeclared};
}
