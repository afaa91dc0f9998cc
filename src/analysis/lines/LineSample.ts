import {type Point, RADIANS_PER_DEGREE} from '../../geodesy/coordinates.js';
import {elevationFactor} from '../../geodesy/ellipsoid.js';
import {gridDistortion} from '../../geodesy/gridFactor.js';
import {GroundError} from '../../GroundError.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {forEachAtOnce, runPaced, type Steps, type TaskOptions} from '../../tasks.js';
import type {Terrain} from '../../terrain/Terrain.js';
import {ppmOf} from '../terms.js';
import type {Centerline} from './Centerline.js';
import {runEnd, runGrid} from './smoothRuns.js';

/** Meters between samples: the first that gives two to each of the DEM's cells, or else the last. */
const SPACINGS = [5, 2, 1];

/** Stretches of this many samples are read a few at once, so that their requests overlap. */
const STRETCH = 2048;

/** A system's distortion along a line. The figures are NaN if none of the line has heights. */
export interface Profile {
  /** At each sample; NaN without a height. */
  readonly ppm: Float64Array;
  readonly min: number;
  readonly max: number;
  /** Grid length less ground length in meters, over the part that has heights. */
  readonly total: number;
  /** The share of the line's length that has heights. */
  readonly covered: number;
}

/** The terrain along a line, at full resolution. It is read once, and serves any system. */
export class LineSample {
  readonly line: Centerline;
  /** Every multiple of the spacing, and the end. */
  readonly stations: Float64Array;
  /** Meters; NaN without data. */
  readonly ellipsoidHeights: Float32Array;
  readonly elevations: Float32Array;
  readonly #points: Float64Array;
  readonly #spacing: number;

  private constructor(line: Centerline, spacing: number) {
    // A last step of under a millimeter is merged with the one before it.
    const count = Math.ceil((line.length - 0.001) / spacing) + 1;
    this.line = line;
    this.stations = new Float64Array(count);
    this.ellipsoidHeights = new Float32Array(count);
    this.elevations = new Float32Array(count);
    this.#points = new Float64Array(2 * count);
    this.#spacing = spacing;
  }

  static async read(terrain: Terrain, line: Centerline, options: TaskOptions) {
    const spacing = SPACINGS.find((each) => each <= terrain.info.cellSize / 2);
    const sample = new LineSample(line, spacing ?? Math.min(...SPACINGS));
    const count = sample.stations.length;
    const starts = Array.from({length: Math.ceil(count / STRETCH)}, (_, index) => index * STRETCH);
    let done = 0;
    await forEachAtOnce(starts, {limit: 6, signal: options.signal}, async (start, signal) => {
      const end = Math.min(count, start + STRETCH);
      await runPaced(sample.#place(start, end), signal);
      await sample.#readHeights(terrain, start, end, signal);
      options.onProgress?.(++done / starts.length);
    });
    return sample;
  }

  pointOf(index: number): Point {
    return [this.#points[2 * index], this.#points[2 * index + 1]];
  }

  /** `scaleAt` gives the scale at each station, in place of the system's own. */
  *profile(
    {parameters, name}: CoordinateSystem,
    scaleAt?: (station: number) => number,
  ): Steps<Profile> {
    const {stations, ellipsoidHeights} = this;
    const distortion = gridDistortion(parameters);
    const ppm = new Float64Array(stations.length);
    let [min, max, total, covered, before] = [Infinity, -Infinity, 0, 0, NaN];
    for (let index = 0; index < ppm.length; index++) {
      const [longitude, latitude] = this.pointOf(index);
      const grid =
        distortion(longitude, latitude).factor * (scaleAt?.(stations[index]) ?? parameters.scale);
      if (!Number.isFinite(grid)) {
        throw new GroundError(
          'outside-projection',
          `The centerline is beyond the reach of ${name}. Choose a system that covers it.`,
        );
      }
      const elevation = elevationFactor(latitude * RADIANS_PER_DEGREE, ellipsoidHeights[index]);
      const value = (ppm[index] = ppmOf(grid * elevation));
      min = value < min ? value : min;
      max = value > max ? value : max;
      // What a meter on the ellipsoid is on the grid, less what it is on the ground.
      const excess = grid - 1 / elevation;
      if (!Number.isNaN(before + excess)) {
        const step = stations[index] - stations[index - 1];
        total += (step * (before + excess)) / 2;
        covered += step;
      }
      before = excess;
      if (index % STRETCH === 0) {
        yield;
      }
    }
    return covered
      ? {ppm, min, max, total, covered: covered / this.line.length}
      : {ppm, min: NaN, max: NaN, total: NaN, covered};
  }

  /**
   * Values at the samples, such as `elevations` or a profile's `ppm`, in `count` equal stretches for
   * a chart. Each takes in the samples on either side of it, and is NaN if it has any gap.
   */
  series(values: ArrayLike<number>, count: number, from = 0, to = this.line.length) {
    const [min, max] = [Infinity, -Infinity].map((far) => new Float64Array(count).fill(far));
    const indexAt = (part: number) => (from + ((to - from) * part) / count) / this.#spacing;
    for (let part = 0; part < count; part++) {
      const last = Math.min(Math.ceil(indexAt(part + 1)), values.length - 1);
      for (let index = Math.min(Math.floor(indexAt(part)), last); index <= last; index++) {
        min[part] = Math.min(min[part], values[index]);
        max[part] = Math.max(max[part], values[index]);
      }
    }
    return {min, max};
  }

  *#place(start: number, end: number): Steps<void> {
    const {stations, line} = this;
    for (let index = start; index < end; index++) {
      stations[index] = index < stations.length - 1 ? index * this.#spacing : line.length;
      this.#points.set(line.pointAt(stations[index]), 2 * index);
    }
    yield;
  }

  async #readHeights(terrain: Terrain, first: number, limit: number, signal: AbortSignal) {
    const pointOf = (index: number) => this.pointOf(index);
    const options = {signal, spareCells: Infinity};
    for (let start = first, end; start < limit; start = end) {
      end = runEnd(pointOf, start, limit, this.#spacing);
      const grid = runGrid(pointOf, start, end);
      const heights = await terrain.sample(grid, options);
      this.ellipsoidHeights.set(heights, start);
      // The geoid can only be added, so it is added to the heights' negatives.
      const depths = heights.map((height) => -height);
      await terrain.geoid.addTo(depths, grid, options);
      this.elevations.set(
        depths.map((depth) => -depth),
        start,
      );
    }
  }
}
