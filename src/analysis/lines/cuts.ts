// Where to cut a series of distortions, each in ppm at scale 1. A cut is a sample's index, and that
// sample belongs to both sections. Any part of a section that holds a tolerance holds it too, so
// going as far as possible each time gives the fewest sections.
import {clamp} from '../../geodesy/numbers.js';
import type {Steps} from '../../tasks.js';
import {firstWhere} from './search.js';

/** A scale is keyed in with nine decimals. */
const SCALE_STEPS = 1e9;

const STRIDE = 65_536;

const leastSteps = (min: number, tolerance: number) =>
  Math.ceil((SCALE_STEPS * (1e6 - tolerance)) / (1e6 + min));

const mostSteps = (max: number, tolerance: number) =>
  Math.floor((SCALE_STEPS * (1e6 + tolerance)) / (1e6 + max));

/** Whether some scale of nine decimals keeps a range within the tolerance. */
export const holds = (min: number, max: number, tolerance: number) =>
  leastSteps(min, tolerance) <= mostSteps(max, tolerance);

/** The scale of nine decimals that centers a range which holds the tolerance. */
export function centeredScale(min: number, max: number, tolerance: number): number {
  const steps = Math.round((SCALE_STEPS * 2e6) / (2e6 + min + max));
  return clamp(steps, leastSteps(min, tolerance), mostSteps(max, tolerance)) / SCALE_STEPS;
}

/**
 * Both ends and the cuts of the fewest sections. It stops short of the last sample after `most`
 * sections, or before a step that no scale holds.
 */
export function* greedyCuts(
  values: Float64Array,
  tolerance: number,
  most: number,
): Steps<number[]> {
  const cuts = [0];
  for (let end = 0; end < values.length - 1 && cuts.length <= most; cuts.push(end)) {
    let [min, max] = [values[end], values[end]];
    for (; end < values.length - 1; end++) {
      min = Math.min(min, values[end + 1]);
      max = Math.max(max, values[end + 1]);
      if (!holds(min, max, tolerance)) {
        break;
      }
      if (end % STRIDE === 0) {
        yield;
      }
    }
    if (end === cuts.at(-1)) {
      break;
    }
  }
  return cuts;
}

/** For each sample, the last that a section from it can take in. */
function* reachOf(values: Float64Array, tolerance: number): Steps<Int32Array> {
  // Of the samples from `start` on, those that no later one undercuts, and those that none tops.
  const [reach, lows, highs] = [0, 0, 0].map(() => new Int32Array(values.length));
  let [start, low, lowEnd, high, highEnd] = [0, 0, 0, 0, 0];
  for (let end = 0; end < values.length; end++) {
    while (lowEnd > low && values[lows[lowEnd - 1]] >= values[end]) {
      lowEnd--;
    }
    while (highEnd > high && values[highs[highEnd - 1]] <= values[end]) {
      highEnd--;
    }
    lows[lowEnd++] = highs[highEnd++] = end;
    while (start < end && !holds(values[lows[low]], values[highs[high]], tolerance)) {
      low += lows[low] === start ? 1 : 0;
      high += highs[high] === start ? 1 : 0;
      reach[start++] = end - 1;
    }
    if (end % STRIDE === 0) {
      yield;
    }
  }
  return reach.fill(values.length - 1, start);
}

/** The first sample from which one section can get to another. */
const firstToReach = (reach: Int32Array, end: number) =>
  firstWhere(0, end, (start) => reach[start] >= end);

/** Cuts for `count` sections, none of them under `shortest` meters, if there are any. */
function* cutsApart(stations: Float64Array, reach: Int32Array, count: number, shortest: number) {
  const last = stations.length - 1;
  const earliest = [last];
  while (earliest.length < count) {
    earliest.unshift(firstToReach(reach, earliest[0]));
  }
  // For each cut, every sample that it can be at, and where the cut before it then is.
  const layers = [{ends: [0], starts: [0]}];
  for (let next of earliest) {
    const [ends, starts]: number[][] = [[], []];
    for (const start of layers[layers.length - 1].ends) {
      for (next = Math.max(next, start + 1); next <= reach[start]; next++) {
        if (stations[next] - stations[start] >= shortest) {
          ends.push(next);
          starts.push(start);
        }
      }
    }
    layers.push({ends, starts});
    yield;
  }
  if (!layers[count].ends.length) {
    return undefined;
  }
  const cuts = [last];
  for (const {ends, starts} of layers.slice(1).reverse()) {
    cuts.unshift(starts[ends.indexOf(cuts[0])]);
  }
  return cuts;
}

/** Moves each cut toward the middle of its two sections, for as long as the shorter one gains. */
function* relax(cuts: number[], stations: Float64Array, reach: Int32Array): Steps<void> {
  for (let hasMoved = true; hasMoved;) {
    hasMoved = false;
    for (let index = 1; index < cuts.length - 1; index++) {
      const [start, end] = [cuts[index - 1], cuts[index + 1]];
      const shorter = (cut: number) =>
        Math.min(stations[cut] - stations[start], stations[end] - stations[cut]);
      const middle = clamp((start + end) >> 1, firstToReach(reach, end), reach[start]);
      if (shorter(middle) > shorter(cuts[index])) {
        [cuts[index], hasMoved] = [middle, true];
      }
    }
    yield;
  }
}

/**
 * Both ends and the cuts of `count` sections that hold a tolerance, of which the shortest is as long
 * as it can be. The count is at least the fewest, and under the number of samples.
 */
export function* evenCuts(
  stations: Float64Array,
  values: Float64Array,
  tolerance: number,
  count: number,
): Steps<number[]> {
  const reach = yield* reachOf(values, tolerance);
  let best: number[] = [];
  let [low, high] = [0, stations[stations.length - 1] / count + 1];
  // Each success raises the bar to the shortest section that it found, which ends the search early.
  for (let wanted = 0; high - low > 1e-4; wanted = (low + high) / 2) {
    const cuts = yield* cutsApart(stations, reach, count, wanted);
    if (cuts) {
      best = cuts;
      low = Math.min(...cuts.slice(1).map((cut, index) => stations[cut] - stations[cuts[index]]));
    } else {
      high = wanted;
    }
  }
  yield* relax(best, stations, reach);
  return best;
}
