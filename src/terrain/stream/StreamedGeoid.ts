import type {Point} from '../../geodesy/coordinates.js';
import {roughDistance} from '../../geodesy/sphere.js';
import {type GroundError, toGroundError} from '../../GroundError.js';
import {loadZoneFinder} from '../../systems/findZone.js';
import {eitherSignal, runNow, runPaced, type TaskOptions, throwIfCancelled} from '../../tasks.js';
import type {Grid} from '../mesh.js';
import {openGeoid} from '../openDem.js';
import type {Geoid, SampleOptions} from '../Terrain.js';
import {cellsByModel, type IsHome, type Model, modelAt, type Run} from './geoidModels.js';

/** The files have no overviews, so a grid that is more meters across would fetch megabytes. */
const WIDEST_GRID = 400_000;

/** The built-in geoid is nearly as good, so nothing waits longer for the service. */
const PATIENCE_MILLISECONDS = 12_000;

/** The corners of a view of the whole world are close together, so its middle is measured too. */
function isSmall({width, height, locate}: Grid): boolean {
  const middle = locate(width / 2, height / 2);
  const across = roughDistance(locate(0, 0), middle) + roughDistance(middle, locate(width, height));
  return across <= WIDEST_GRID;
}

function copyRuns(from: Float32Array, to: Float32Array, runs: readonly Run[]): Float32Array {
  runs.forEach(([start, end]) => to.set(from.subarray(start, end), start));
  return to;
}

/** A copy of some of a grid's cells, with NaN in the others. */
const only = (runs: readonly Run[], values: Float32Array) =>
  copyRuns(values, new Float32Array(values.length).fill(NaN), runs);

/**
 * NOAA's models in the United States, and EGM2008 elsewhere, each fetched when it is first needed.
 * Where one cannot be read, the built-in geoid serves.
 */
export class StreamedGeoid implements Geoid {
  readonly name = "NOAA's or EGM2008";
  /** The first failure. A model that has failed is not asked for again. */
  fault: GroundError | undefined;

  readonly #folder: string;
  readonly #builtIn: Geoid;
  readonly #life: AbortSignal;
  readonly #opening = new Map<Model, Promise<Geoid>>();
  readonly #open = new Map<Model | undefined, Geoid>();
  readonly #failed = new Set<Model>();
  #isHome: IsHome | undefined;
  #findingBorder: Promise<void> | undefined;

  constructor(folder: string, builtIn: Geoid, life: AbortSignal) {
    this.#folder = folder.replace(/\/?$/, '/');
    this.#builtIn = builtIn;
    this.#life = life;
  }

  async heightAt(point: Point, options: TaskOptions = {}): Promise<number> {
    if (!this.#modelAt(point)) {
      await this.#findBorder();
    }
    const read = (geoid: Geoid, signal: AbortSignal) => geoid.heightAt(point, {signal});
    const height = await this.#read(this.#modelAt(point), options, read);
    return height ?? this.#heldAt(point) ?? this.#builtIn.heightAt(point, options);
  }

  nameAt(point: Point): string {
    const model = this.#heldAt(point) === undefined ? undefined : this.#modelAt(point);
    return (model ?? this.#builtIn).name;
  }

  peekAt(point: Point): number {
    return this.#heldAt(point) ?? this.#builtIn.peekAt(point);
  }

  async addTo(elevations: Float32Array, grid: Grid, options: SampleOptions): Promise<void> {
    if (!isSmall(grid)) {
      return this.#builtIn.addTo(elevations, grid, options);
    }
    const divide = () => runPaced(cellsByModel(grid, this.#isHome), options.signal);
    let parts = await divide();
    if (parts.has(undefined)) {
      await this.#findBorder();
      parts = await divide();
    }
    for (const [model, runs] of parts) {
      let sums = only(runs, elevations);
      if (sums.every(Number.isNaN)) {
        continue;
      }
      const isRead = await this.#read(model, options, async (geoid, signal) => {
        // With fewer cells to spare, all 80 MB of EGM2008 would be read to make it an overview.
        await geoid.addTo(sums, grid, {signal, spareCells: Infinity});
        return true;
      });
      if (!isRead) {
        // A reading that fails halfway must leave nothing added.
        await this.#builtIn.addTo((sums = only(runs, elevations)), grid, options);
      }
      copyRuns(sums, elevations, runs);
    }
  }

  peekAddTo(elevations: Float32Array, grid: Grid): void {
    const given = elevations.slice();
    this.#builtIn.peekAddTo(elevations, grid);
    for (const [model, runs] of isSmall(grid) ? runNow(cellsByModel(grid, this.#isHome)) : []) {
      const geoid = this.#open.get(model);
      if (geoid) {
        const sums = only(runs, given);
        geoid.peekAddTo(sums, grid);
        sums.forEach((sum, index) => Number.isNaN(sum) || (elevations[index] = sum));
      }
    }
  }

  #modelAt(point: Point): Model | undefined {
    return modelAt(point, this.#isHome);
  }

  /** The height from the point's own model, if that is in memory. */
  #heldAt(point: Point): number | undefined {
    const height = this.#open.get(this.#modelAt(point))?.peekAt(point);
    return Number.isNaN(height) ? undefined : height;
  }

  /** The United States are where there are State Plane zones. */
  #findBorder(): Promise<void> {
    return (this.#findingBorder ??= loadZoneFinder().then(
      (zoneAt) => void (this.#isHome = (point) => !!zoneAt(point)),
      (error: unknown) => void (this.fault ??= toGroundError(error)),
    ));
  }

  async #read<Result>(
    model: Model | undefined,
    options: TaskOptions,
    read: (geoid: Geoid, signal: AbortSignal) => Promise<Result>,
  ): Promise<Result | undefined> {
    const wanted = eitherSignal(this.#life, options.signal);
    if (!model || this.#failed.has(model)) {
      return undefined;
    }
    try {
      const geoid = await this.#openOnce(model);
      this.#open.set(model, geoid);
      return await read(geoid, whilePatient(wanted));
    } catch (thrown) {
      throwIfCancelled(wanted);
      const error = toGroundError(thrown);
      if (error.code !== 'outside-geoid') {
        this.#failed.add(model);
        this.fault ??= error;
      }
      return undefined;
    }
  }

  #openOnce(model: Model): Promise<Geoid> {
    const options = () => ({geoid: this.#folder + model.file, signal: whilePatient(this.#life)});
    const opening = this.#opening.get(model) ?? openGeoid(options(), this.#life);
    this.#opening.set(model, opening);
    return opening;
  }
}

const whilePatient = (signal: AbortSignal) =>
  eitherSignal(AbortSignal.timeout(PATIENCE_MILLISECONDS), signal);
