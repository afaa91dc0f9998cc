import type {Steps} from '../tasks.js';

const BUCKETS = 256;

/** Sorts in steps, by first dealing the values into ranges. One native sort would block too long. */
export function* sortValues(values: Float32Array): Steps<Float32Array> {
  let least = Infinity;
  let greatest = -Infinity;
  for (let index = 0; index < values.length; index++) {
    least = Math.min(least, values[index]);
    greatest = Math.max(greatest, values[index]);
  }
  const perUnit = (BUCKETS - 1) / (greatest - least || 1);
  const ends = new Int32Array(BUCKETS + 1);
  for (let index = 0; index < values.length; index++) {
    ends[(((values[index] - least) * perUnit) | 0) + 1]++;
  }
  for (let bucket = 1; bucket <= BUCKETS; bucket++) {
    ends[bucket] += ends[bucket - 1];
  }
  yield;
  // Each bucket's start moves on to its end as it fills.
  const sorted = new Float32Array(values.length);
  for (let index = 0; index < values.length; index++) {
    sorted[ends[((values[index] - least) * perUnit) | 0]++] = values[index];
  }
  for (let bucket = 0; bucket < BUCKETS; bucket++) {
    sorted.subarray(ends[bucket - 1] ?? 0, ends[bucket]).sort();
    yield;
  }
  return sorted;
}
