import type {Steps} from '../tasks.js';

const BUCKETS = 256;

const VALUES_AT_A_TIME = 50_000;

/** Calls `visit` for each value, with a pause now and then. */
function* eachValue(values: Float32Array, visit: (value: number) => void): Steps<void> {
  for (let start = 0; start < values.length; start += VALUES_AT_A_TIME) {
    values.subarray(start, start + VALUES_AT_A_TIME).forEach(visit);
    yield;
  }
}

/** Sorts in steps, by first dealing the values into ranges. One native sort would block too long. */
export function* sortValues(values: Float32Array): Steps<Float32Array> {
  let [least, greatest] = [Infinity, -Infinity];
  yield* eachValue(values, (value) => {
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  });
  const perUnit = (BUCKETS - 1) / (greatest - least || 1);
  const bucketOf = (value: number) => ((value - least) * perUnit) | 0;
  const ends = new Int32Array(BUCKETS + 1);
  yield* eachValue(values, (value) => ends[bucketOf(value) + 1]++);
  for (let bucket = 1; bucket <= BUCKETS; bucket++) {
    ends[bucket] += ends[bucket - 1];
  }
  // Each bucket's start moves on to its end as it fills.
  const sorted = new Float32Array(values.length);
  yield* eachValue(values, (value) => (sorted[ends[bucketOf(value)]++] = value));
  for (let bucket = 0; bucket < BUCKETS; bucket++) {
    sorted.subarray(ends[bucket - 1] ?? 0, ends[bucket]).sort();
    yield;
  }
  return sorted;
}
