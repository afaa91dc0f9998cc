import type {Window} from './decode/job.js';

/** The smallest window around the cells of a grid that are not NaN. Undefined if all are. */
export function dataWindow(values: Float32Array, width: number): Window | undefined {
  let [left, top, right, bottom] = [width, Infinity, 0, 0];
  for (let row = 0, start = 0; start < values.length; row++, start += width) {
    let [first, end] = [0, width];
    while (first < width && Number.isNaN(values[start + first])) {
      first++;
    }
    if (first < width) {
      while (Number.isNaN(values[start + end - 1])) {
        end--;
      }
      left = Math.min(left, first);
      right = Math.max(right, end);
      top = Math.min(top, row);
      bottom = row + 1;
    }
  }
  return bottom ? {left, top, width: right - left, height: bottom - top} : undefined;
}
