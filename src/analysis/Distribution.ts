import {clamp} from '../geodesy/numbers.js';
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

/**
 * One projection's distortion over an area, sorted, at scale 1. Another scale maps it along a
 * straight line, so any scale's statistics are a look-up.
 * @internal
 */
export class Distribution {
  readonly #sorted: Float32Array;
  readonly #covered: number;
  readonly #mean: number;
  readonly #variance: number;

  constructor(sorted: Float32Array, covered: number) {
    this.#sorted = sorted;
    this.#covered = covered;
    const middle = sorted[sorted.length >> 1];
    let sum = 0;
    let squares = 0;
    for (let index = 0; index < sorted.length; index++) {
      sum += sorted[index] - middle;
      squares += (sorted[index] - middle) ** 2;
    }
    this.#mean = middle + sum / sorted.length;
    this.#variance = Math.max(0, squares / sorted.length - (sum / sorted.length) ** 2);
  }

  statistics(scale: number, tolerance: number): AreaStatistics {
    const scaled = (ppm: number) => combinePpm(ppm, ppmOf(scale));
    const mean = scaled(this.#mean);
    return {
      within: this.shareBetween(scale, -tolerance, tolerance),
      covered: this.#covered,
      min: scaled(this.#sorted[0]),
      max: scaled(this.#sorted[this.#sorted.length - 1]),
      mean,
      rms: Math.sqrt(mean ** 2 + this.#variance * scale ** 2),
    };
  }

  shareBetween(scale: number, low: number, high: number): number {
    const count =
      this.#countUpTo(unscalePpm(high, scale)) - this.#countUpTo(unscalePpm(low, scale));
    return count / this.#sorted.length;
  }

  /**
   * The scale that puts the most within tolerance. Among equals it centers the range of what is
   * within, or, with `leastRms`, comes as near as it can to a mean of zero.
   */
  bestScale(tolerance: number, leastRms = false): number {
    const sorted = this.#sorted;
    const middle = leastRms ? this.#mean : (sorted[0] + sorted[sorted.length - 1]) / 2;
    // The tolerance at scale 1, less a little for rounding the scale to nine decimals.
    const half = tolerance * (1 + this.#mean * 1e-6) - Math.min(0.001, tolerance / 100);
    let best = {count: 0, center: 0};
    for (let first = 0, end = 0; end < sorted.length; first++) {
      while (end < sorted.length && sorted[end] - sorted[first] <= 2 * half) {
        end++;
      }
      if (end - first >= best.count) {
        const [low, high] = [sorted[first], sorted[end - 1]];
        const center = leastRms ? clamp(middle, high - half, low + half) : (low + high) / 2;
        if (
          end - first > best.count ||
          Math.abs(center - middle) < Math.abs(best.center - middle)
        ) {
          best = {count: end - first, center};
        }
      }
    }
    return 1 / (1 + best.center * 1e-6);
  }

  /** The least tolerance that some scale holds over all the area. */
  get halfRange(): number {
    return (this.#sorted[this.#sorted.length - 1] - this.#sorted[0]) / 2;
  }

  #countUpTo(limit: number): number {
    let [low, high] = [0, this.#sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      [low, high] = this.#sorted[middle] <= limit ? [middle + 1, high] : [low, middle];
    }
    return low;
  }
}
