import {ppmOf} from '../../analysis/terms.js';
import {elevationMeters} from '../../formats/points/fileColumns.js';
import {HIGHEST_HEIGHT, LOWEST_HEIGHT} from '../../geodesy/checks.js';
import {type Extent, type Point, RADIANS_PER_DEGREE} from '../../geodesy/coordinates.js';
import {elevationFactor} from '../../geodesy/ellipsoid.js';
import {gridDistortion} from '../../geodesy/gridFactor.js';
import {gapBetween} from '../../geodesy/sphere.js';
import {GroundError} from '../../GroundError.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {pause, runPaced, type Steps, throwIfCancelled} from '../../tasks.js';
import type {Terrain} from '../../terrain/Terrain.js';
import type {Heights} from '../heights.js';
import {NEAR} from '../place.js';
import {locator, ownElevation} from '../points.js';
import type {Points} from '../Project.js';
import {Task} from './Task.js';

export interface RatedPoints {
  /** Longitude and latitude by turns; NaN for a point that is nowhere. */
  positions: Float64Array;
  /** NaN for a point that has no height, or is in another place. */
  ppm: Float32Array;
  /** The indexes of those that land suspiciously far off. */
  far: number[];
  label(index: number): string;
}

/** A point's own elevation and the DEM's there, in meters. */
export interface ComparedPoint {
  id: string;
  own: number;
  dem: number;
}

const MOST_COMPARED = 25;

/** Points may lie this many meters beyond the project area without a warning. */
export const POINT_MARGIN = 20_000;

/** Points without an elevation take the DEM's, up to this many. */
const MOST_DEM_HEIGHTS = 5000;

/** The geoid is looked up once in each cell of this many degrees: good to a tenth of a meter. */
const GEOID_CELL = 0.01;

const positionOf = (positions: Float64Array, index: number): Point => [
  positions[2 * index],
  positions[2 * index + 1],
];

function* place(points: Points): Steps<Float64Array> {
  const {rows} = points.file;
  const locate = locator(points);
  const positions = new Float64Array(2 * rows.length);
  for (const [index, row] of rows.entries()) {
    positions.set(locate(row), 2 * index);
    if (index % 500 === 0) {
      yield;
    }
  }
  return positions;
}

/** Ellipsoid heights in meters; NaN where there is none. */
async function findHeights(
  points: Points,
  positions: Float64Array,
  from: Heights,
  signal: AbortSignal,
) {
  const {rows} = points.file;
  const meters = elevationMeters(points);
  const geoid = await from.geoid();
  const geoidHeights = new Map<string, number>();
  const heights = new Float32Array(rows.length).fill(NaN);
  // Plan-only files have zeros for elevations.
  const hasElevations = rows.some(({elevation}) => elevation);
  const outside = (error: unknown) => {
    if (error instanceof GroundError && error.code === 'outside-geoid') {
      return undefined;
    }
    throw error;
  };
  for (let index = 0, lookUps = 0; index < rows.length; index++) {
    const point = positionOf(positions, index);
    const elevation = ownElevation(rows[index], meters);
    if (!(Math.abs(point[1]) < 90)) {
      continue;
    }
    if (hasElevations && elevation >= LOWEST_HEIGHT && elevation <= HIGHEST_HEIGHT) {
      const key = `${Math.round(point[0] / GEOID_CELL)} ${Math.round(point[1] / GEOID_CELL)}`;
      if (!geoidHeights.has(key)) {
        geoidHeights.set(key, (await geoid.heightAt(point).catch(outside)) ?? NaN);
      }
      heights[index] = elevation + (geoidHeights.get(key) ?? NaN);
    } else if (lookUps++ < MOST_DEM_HEIGHTS) {
      const height = await from.terrain?.heightAt(point, {signal}).catch(outside);
      heights[index] = height?.ellipsoidHeight ?? NaN;
    }
    if (index % 100 === 0) {
      await pause();
      throwIfCancelled(signal);
    }
  }
  return heights;
}

async function compare(
  points: Points,
  positions: Float64Array,
  terrain: Terrain,
  signal: AbortSignal,
) {
  const {rows} = points.file;
  const meters = elevationMeters(points);
  const step = Math.ceil(rows.length / MOST_COMPARED);
  const compared: ComparedPoint[] = [];
  for (let index = 0; index < rows.length; index += step) {
    const own = ownElevation(rows[index], meters);
    // A fault in reading is reported by the heat map, which reads the same data.
    const dem =
      own &&
      (await terrain.heightAt(positionOf(positions, index), {signal}).catch(() => undefined));
    if (dem) {
      compared.push({id: rows[index].id, own, dem: dem.elevation});
    }
  }
  return compared;
}

function* rate(
  positions: Float64Array,
  heights: Float32Array | undefined,
  {parameters}: CoordinateSystem,
  extent: Extent,
): Steps<Pick<RatedPoints, 'ppm' | 'far'>> {
  const distortion = gridDistortion(parameters);
  const ppm = new Float32Array(positions.length / 2).fill(NaN);
  const far = [];
  for (let index = 0; index < ppm.length; index++) {
    const point = positionOf(positions, index);
    const gap = gapBetween(extent, point);
    if (!(gap <= POINT_MARGIN)) {
      far.push(index);
    }
    if (heights && gap <= NEAR) {
      const elevation = elevationFactor(point[1] * RADIANS_PER_DEGREE, heights[index]);
      ppm[index] = ppmOf(distortion(point[0], point[1]).factor * parameters.scale * elevation);
    }
    if (index % 1000 === 0) {
      yield;
    }
  }
  return {ppm, far};
}

/** A project's points on the Earth, each with the distortion there of the system in use. */
export class PointFigures {
  readonly #positions: Task<Float64Array>;
  readonly #heights: Task<Float32Array>;
  readonly #rated: Task<RatedPoints>;
  readonly #compared: Task<ComparedPoint[]>;

  constructor(onChange: () => void) {
    this.#positions = new Task(onChange);
    this.#heights = new Task(onChange);
    this.#rated = new Task(onChange);
    this.#compared = new Task(onChange);
  }

  get rated(): RatedPoints | undefined {
    return this.#rated.value;
  }

  /** A sample of the points that have both kinds of elevation. */
  get compared(): ComparedPoint[] | undefined {
    return this.#compared.value;
  }

  /** Why the points have no heights. */
  get error(): GroundError | undefined {
    return this.#heights.error;
  }

  get tasks(): Task<unknown>[] {
    return [this.#positions, this.#heights, this.#rated, this.#compared];
  }

  follow(points?: Points, from?: Heights, system?: CoordinateSystem, extent?: Extent): void {
    this.#positions.follow([points], points && ((signal) => runPaced(place(points), signal)));
    const positions = this.#positions.value;
    this.#heights.follow(
      [positions, from],
      points && positions && from && ((signal) => findHeights(points, positions, from, signal)),
    );
    const terrain = from?.terrain;
    this.#compared.follow(
      [positions, terrain],
      points && positions && terrain && ((signal) => compare(points, positions, terrain, signal)),
    );
    const {value: heights, running} = this.#heights;
    const isReady = points && positions && system && extent && from && !running;
    this.#rated.follow(
      [positions, heights, system, extent],
      isReady &&
        (async (signal) => ({
          ...(await runPaced(rate(positions, heights, system, extent), signal)),
          positions,
          label: (index) => points.file.rows[index].id,
        })),
    );
  }
}
