import {spreadOf} from '../spread.js';

/** How well a projection does at its best scale. */
export interface Score {
  share: number;
  /** In ppm. */
  rms: number;
}

/** Shares closer than this are equal: one cell of the thinnest sample. */
const SAME_SHARE = 1e-6;

/** Negative if `a` is better: the larger share, then the lesser RMS. */
export function compareScores(a: Score, b: Score): number {
  return Math.abs(a.share - b.share) > SAME_SHARE ? b.share - a.share : a.rms - b.rms;
}

/** The tolerance band is this many bins wide. */
const BAND_BINS = 40;
const MOST_BINS = 8192;

/** Scores a sample's distortion from a coarse histogram, which suits a thin sample. */
export class Scorer {
  readonly #tolerance: number;
  readonly #bins = new Float64Array(MOST_BINS + 2);

  /** With a tolerance of zero, the narrowest range scores best. */
  constructor(tolerance: number) {
    this.#tolerance = tolerance;
  }

  /** `values` are each cell's distortion in ppm, at any one scale. */
  score(values: Float32Array): Score {
    const {least, greatest, mean, variance} = spreadOf(values);
    const tolerance = this.#tolerance;
    if (!tolerance) {
      return {share: 0, rms: greatest - least};
    }
    if (greatest - least <= 2 * tolerance) {
      const offCenter = Math.max(0, greatest - tolerance - mean, mean - least - tolerance);
      return {share: 1, rms: Math.sqrt(variance + offCenter ** 2)};
    }
    // Short of all, so that a projection that truly holds everything wins.
    const share = Math.min(this.#fullestBand(values, least, greatest), 1 - 2 * SAME_SHARE);
    return {share, rms: Math.sqrt(variance)};
  }

  #fullestBand(values: Float32Array, least: number, greatest: number): number {
    const band = 2 * this.#tolerance;
    const bandBins = Math.max(
      1,
      Math.min(BAND_BINS, Math.floor((MOST_BINS * band) / (greatest - least))),
    );
    const perPpm = bandBins / band;
    const last = Math.min(MOST_BINS, Math.ceil((greatest - least) * perPpm));
    const bins = this.#bins.fill(0, 0, last + 2);
    for (let index = 0; index < values.length; index++) {
      // Each value is shared between two bins, which keeps the score smooth enough to climb.
      const position = (values[index] - least) * perPpm;
      const bin = position | 0;
      if (bin <= last) {
        bins[bin] += 1 - (position - bin);
        bins[bin + 1] += position - bin;
      }
    }
    let most = 0;
    for (let bin = 0, count = 0; bin <= last + 1; bin++) {
      count += bins[bin] - (bin >= bandBins ? bins[bin - bandBins] : 0);
      most = Math.max(most, count);
    }
    return most / values.length;
  }
}
