import {type Extent, extentContains, type Point} from '../../geodesy/coordinates.js';
import {roughDistance} from '../../geodesy/sphere.js';
import {type GroundError, toGroundError} from '../../GroundError.js';
import {eitherSignal, type TaskOptions, throwIfCancelled} from '../../tasks.js';
import type {Grid} from '../mesh.js';
import {openGeoid} from '../openDem.js';
import type {Geoid, SampleOptions} from '../Terrain.js';

interface Model {
  name: string;
  file: string;
  extent: Extent;
}

/** NOAA's current models. Alaska's comes first, and stops short of the lower 48, where both have heights. */
const MODELS: Model[] = [
  {name: 'GEOID12B', file: 'us_noaa_g2012ba0.tif', extent: [172, 50, 232, 72]},
  {name: 'GEOID12B', file: 'us_noaa_g2012bh0.tif', extent: [-161, 18, -154, 24]},
  {name: 'GEOID18', file: 'us_noaa_g2018p0.tif', extent: [-69, 15, -64, 21]},
  {name: 'GEOID18', file: 'us_noaa_g2018u0.tif', extent: [-130, 24, -60, 58]},
];

/** The files have no overviews, so a grid that is more meters across would fetch megabytes. */
const WIDEST_GRID = 400_000;

/** The built-in geoid is nearly as good, so nothing waits longer for the service. */
const PATIENCE_MILLISECONDS = 12_000;

const modelAt = (point: Point) => MODELS.find(({extent}) => extentContains(extent, point));

function modelUnder({width, height, locate}: Grid): Model | undefined {
  const corners = [0, width].flatMap((column) => [0, height].map((row) => locate(column, row)));
  const [model, ...others] = corners.map(modelAt);
  const isSmall = roughDistance(corners[0], corners[3]) <= WIDEST_GRID;
  return isSmall && others.every((each) => each === model) ? model : undefined;
}

/** NOAA's model for each place, fetched when it is first needed. Elsewhere, the built-in geoid serves. */
export class NoaaGeoid implements Geoid {
  readonly name = "NOAA's";
  /** Once the service has failed, it is not asked again. */
  fault: GroundError | undefined;

  readonly #folder: string;
  readonly #builtIn: Geoid;
  readonly #life: AbortSignal;
  readonly #opening = new Map<Model, Promise<Geoid>>();
  readonly #open = new Map<Model | undefined, Geoid>();

  constructor(folder: string, builtIn: Geoid, life: AbortSignal) {
    this.#folder = folder.replace(/\/?$/, '/');
    this.#builtIn = builtIn;
    this.#life = life;
  }

  async heightAt(point: Point, options: TaskOptions = {}): Promise<number> {
    await this.#read(modelAt(point), options, (geoid, signal) => geoid.heightAt(point, {signal}));
    return this.#heldAt(point).heightAt(point, options);
  }

  nameAt(point: Point): string {
    return this.#heldAt(point) === this.#builtIn
      ? this.#builtIn.name
      : (modelAt(point)?.name ?? '');
  }

  peekAt(point: Point): number {
    return this.#heldAt(point).peekAt(point);
  }

  async addTo(elevations: Float32Array, grid: Grid, options: SampleOptions): Promise<void> {
    const sums = await this.#read(modelUnder(grid), options, async (geoid, signal) => {
      // A reading that fails halfway must leave nothing added.
      const copy = elevations.slice();
      await geoid.addTo(copy, grid, {...options, signal});
      return copy;
    });
    return sums ? elevations.set(sums) : this.#builtIn.addTo(elevations, grid, options);
  }

  peekAddTo(elevations: Float32Array, grid: Grid): void {
    const middle = grid.locate(grid.width / 2, grid.height / 2);
    (modelUnder(grid) ? this.#heldAt(middle) : this.#builtIn).peekAddTo(elevations, grid);
  }

  /** The geoid that has the point's height in memory. */
  #heldAt(point: Point): Geoid {
    const geoid = this.#open.get(modelAt(point));
    return geoid && !Number.isNaN(geoid.peekAt(point)) ? geoid : this.#builtIn;
  }

  async #read<Result>(
    model: Model | undefined,
    options: TaskOptions,
    read: (geoid: Geoid, signal: AbortSignal) => Promise<Result>,
  ): Promise<Result | undefined> {
    const wanted = eitherSignal(this.#life, options.signal);
    if (!model || this.fault) {
      return undefined;
    }
    try {
      const geoid = await this.#openOnce(model);
      this.#open.set(model, geoid);
      return await read(geoid, whilePatient(wanted));
    } catch (thrown) {
      throwIfCancelled(wanted);
      const error = toGroundError(thrown);
      this.fault ??= error.code === 'outside-geoid' ? undefined : error;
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
