import {clamp} from '../geodesy/numbers.js';
import type {Steps} from '../tasks.js';
import {type Spread, spreadOf} from './spread.js';
import {combinePpm, ppmOf, unscalePpm} from './terms.js';

/** Distortion over a project area, weighted by true area. All but the shares are in ppm. */
export interface AreaStatistics {
  /** The share of the part with heights that is within tolerance, from 0 to 1. */
  within: number;
  /** The share of the area that has heights. */
  covered: number;
  min: number;
  max: number;
  mean: number;
  rms: number;
}

/** Over a range of 200 ppm, a bin is 0.003 ppm wide. */
const MOST_BINS = 65_536;

/** The rough sample of a drag's every frame has few values, and needs no more bins than this. */
const FEWEST_BINS = 4096;

/** For each edge of the bins, how many values lie below it. */
function countBelow(
  values: Float32Array,
  least: number,
  binWidth: number,
  bins: number,
): Int32Array {
  const below = new Int32Array(bins + 1);
  const perPpm = 1 / binWidth;
  for (let index = 0; index < values.length; index++) {
    below[Math.min(bins - 1, ((values[index] - least) * perPpm) | 0) + 1]++;
  }
  for (let edge = 1; edge <= bins; edge++) {
    below[edge] += below[edge - 1];
  }
  return below;
}

/**
 * One projection's distortion over an area at scale 1, as a fine histogram. Another scale maps it
 * along a straight line, so any scale's statistics are a look-up.
 * @internal
 */
export class Distribution {
  readonly #spread: Spread;
  readonly #bins: number;
  readonly #binWidth: number;
  readonly #below: Int32Array;
  readonly #covered: number;

  constructor(values: Float32Array, covered: number) {
    const {least, greatest} = (this.#spread = spreadOf(values));
    this.#bins = clamp(values.length, FEWEST_BINS, MOST_BINS);
    this.#binWidth = (greatest - least) / this.#bins || Number.EPSILON;
    this.#below = countBelow(values, least, this.#binWidth, this.#bins);
    this.#covered = covered;
  }

  statistics(scale: number, tolerance: number): AreaStatistics {
    const {least, greatest, variance} = this.#spread;
    const scaled = (ppm: number) => combinePpm(ppm, ppmOf(scale));
    const mean = scaled(this.#spread.mean);
    return {
      within: this.shareBetween(scale, -tolerance, tolerance),
      covered: this.#covered,
      min: scaled(least),
      max: scaled(greatest),
      mean,
      rms: Math.sqrt(mean ** 2 + variance * scale ** 2),
    };
  }

  shareBetween(scale: number, low: number, high: number): number {
    const count =
      this.#countUpTo(unscalePpm(high, scale)) - this.#countUpTo(unscalePpm(low, scale));
    return count / this.#below[this.#bins];
  }

  /**
   * The scale that puts the most within tolerance. Among equals it centers the range of what is
   * within, or, with `leastRms`, comes as near as it can to a mean of zero.
   */
  *bestScale(tolerance: number, leastRms = false): Steps<number> {
    const below = this.#below;
    const binWidth = this.#binWidth;
    const {least, greatest, mean} = this.#spread;
    const middle = leastRms ? mean : (least + greatest) / 2;
    // The tolerance at scale 1, less a little for rounding the scale to nine decimals.
    const half = tolerance * (1 + mean * 1e-6) - Math.min(0.001, tolerance / 100);
    const span = Math.max(1, Math.floor((2 * half) / binWidth));
    let most = 0;
    let best = 0;
    // A window starts and ends at bins that hold something.
    for (let first = 0, next = 0, end = 0; first < this.#bins; first++) {
      for (; next < Math.min(this.#bins, first + span); next++) {
        end = below[next + 1] > below[next] ? next + 1 : end;
      }
      if (first % FEWEST_BINS === 0) {
        yield;
      }
      const count = below[end] - below[first];
      if (count >= most && below[first + 1] > below[first]) {
        const low = least + first * binWidth;
        const high = least + end * binWidth;
        const center = leastRms ? clamp(middle, high - half, low + half) : (low + high) / 2;
        if (count > most || Math.abs(center - middle) < Math.abs(best - middle)) {
          most = count;
          best = center;
        }
      }
    }
    return 1 / (1 + best * 1e-6);
  }

  /** The least tolerance that some scale holds over all the area. */
  get halfRange(): number {
    return (this.#spread.greatest - this.#spread.least) / 2;
  }

  /** A bin's values are taken to be spread evenly over it. */
  #countUpTo(limit: number): number {
    const position = clamp((limit - this.#spread.least) / this.#binWidth, 0, this.#bins);
    const bin = Math.min(this.#bins - 1, Math.floor(position));
    return this.#below[bin] + (position - bin) * (this.#below[bin + 1] - this.#below[bin]);
  }
}
