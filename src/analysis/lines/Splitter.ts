import {checkTolerance} from '../../geodesy/checks.js';
import {GroundError} from '../../GroundError.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {checkReach} from '../../systems/reach.js';
import type {Steps} from '../../tasks.js';
import {unscalePpm} from '../terms.js';
import {evenCuts, greedyCuts, holds} from './cuts.js';
import {invalidLine, metricStation, type Section} from './line.js';
import type {LineSample} from './LineSample.js';
import {sectionsAt} from './sectionSystems.js';

const MOST_SECTIONS = 500;
const GAPS_NAMED = 3;

/** The most of the tolerance that is kept back for the ground between samples. */
const MARGIN = 0.025;

/** The least tolerance is found in these steps to a ppm, which are those of a scale's last digit. */
const STEPS_PER_PPM = 1000;

type StationText = (station: number) => string;

function checkGaps({stations, ellipsoidHeights}: LineSample, stationText: StationText): void {
  const gaps: [number, number][] = [];
  for (let index = 0; index < stations.length; index++) {
    if (Number.isNaN(ellipsoidHeights[index])) {
      if (!Number.isNaN(ellipsoidHeights[index - 1])) {
        gaps.push([stations[Math.max(0, index - 1)], NaN]);
      }
      gaps[gaps.length - 1][1] = stations[Math.min(stations.length - 1, index + 1)];
    }
  }
  if (gaps.length) {
    const named = gaps.slice(0, GAPS_NAMED).map((ends) => ends.map(stationText).join(' to '));
    const more = gaps.length > GAPS_NAMED ? `, and in ${gaps.length - GAPS_NAMED} more places` : '';
    throw new GroundError(
      'no-heights',
      `The DEM has no heights from station ${named.join(', from ')}${more}. Sections need heights all along the centerline: open a DEM that covers it, or shorten it.`,
    );
  }
}

/** Cuts a sampled line into sections on one grid's projection, without reading the terrain again. */
export class Splitter {
  readonly sample: LineSample;
  readonly grid: CoordinateSystem;
  /** The distortion at each sample, in ppm at scale 1. */
  readonly values: Float64Array;
  readonly #stationText: StationText;
  readonly #range: number;
  /** The greatest change from one sample to the next, in ppm. */
  #step = 0;

  private constructor(
    sample: LineSample,
    grid: CoordinateSystem,
    {ppm, min, max}: {ppm: Float64Array; min: number; max: number},
    stationText: StationText,
  ) {
    this.sample = sample;
    this.grid = grid;
    this.values = ppm;
    this.#stationText = stationText;
    this.#range = (max - min) / grid.parameters.scale;
    for (let index = 0; index < ppm.length; index++) {
      ppm[index] = unscalePpm(ppm[index], grid.parameters.scale);
      this.#step = Math.max(this.#step, index && Math.abs(ppm[index] - ppm[index - 1]));
    }
  }

  /** Throws if the line has a gap in its heights, or leaves the grid's reach. */
  static *of(
    sample: LineSample,
    grid: CoordinateSystem,
    stationText: StationText = metricStation,
  ): Steps<Splitter> {
    const last = sample.stations.length - 1;
    for (let part = 0; part <= 100; part++) {
      checkReach(grid, sample.pointOf(Math.round((last * part) / 100)), 'centerline');
    }
    checkGaps(sample, stationText);
    return new Splitter(sample, grid, yield* sample.profile(grid), stationText);
  }

  /** The fewest sections that each hold a tolerance in ppm. */
  *split(tolerance: number): Steps<Section[]> {
    checkTolerance(tolerance);
    const cuts = yield* greedyCuts(this.values, tolerance, MOST_SECTIONS);
    const [count, end] = [cuts.length - 1, cuts[cuts.length - 1]];
    if (end < this.values.length - 1) {
      throw this.#stoppedAt(end, tolerance);
    }
    // A crest between two samples is about half a step beyond them, at the most.
    const margin = Math.min(this.#step / 2, MARGIN * tolerance);
    for (const share of [1, 3 / 4, 1 / 2, 1 / 4, 1 / 8]) {
      if (yield* this.#suffice(count, tolerance - share * margin)) {
        return yield* this.#sections(count, tolerance - share * margin);
      }
    }
    return yield* this.#sections(count, tolerance);
  }

  /** The least tolerance that `count` sections can hold, rounded up to 0.001 ppm. */
  *leastTolerance(count: number): Steps<number> {
    let [low, high] = [1, Math.ceil((this.#range + 1) * STEPS_PER_PPM)];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      const isEnough = yield* this.#suffice(count, middle / STEPS_PER_PPM);
      [low, high] = isEnough ? [low, middle] : [middle + 1, high];
    }
    return low / STEPS_PER_PPM;
  }

  /** Exactly `count` sections, which hold `leastTolerance(count)`. */
  *splitInto(count: number): Steps<Section[]> {
    if (count >= this.values.length) {
      throw invalidLine(`The centerline is too short for ${count} sections. Ask for fewer.`);
    }
    return yield* this.#sections(count, yield* this.leastTolerance(count));
  }

  *#suffice(count: number, tolerance: number): Steps<boolean> {
    return (yield* greedyCuts(this.values, tolerance, count)).at(-1) === this.values.length - 1;
  }

  *#sections(count: number, tolerance: number): Steps<Section[]> {
    const cuts = yield* evenCuts(this.sample.stations, this.values, tolerance, count);
    return yield* sectionsAt(cuts, this, tolerance);
  }

  #stoppedAt(index: number, tolerance: number): GroundError {
    const {stations, line} = this.sample;
    const [here, next, end] = [stations[index], stations[index + 1], line.length].map((station) =>
      this.#stationText(station),
    );
    const [min, max] = this.values.slice(index, index + 2).sort();
    return holds(min, max, tolerance)
      ? new GroundError(
          'too-large',
          `At ±${tolerance} ppm, the limit of ${MOST_SECTIONS} sections is used up at station ${here}, and the centerline ends at ${end}. Raise the tolerance, or work on it in parts.`,
        )
      : new GroundError(
          'invalid-tolerance',
          `The distortion changes by ${Number((max - min).toPrecision(3))} ppm from station ${here} to ${next}, so no scale holds ±${tolerance} ppm there. Raise the tolerance, or check the DEM for a false height.`,
        );
  }
}
