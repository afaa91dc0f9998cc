import type {Point} from '../../geodesy/coordinates.js';
import {GroundError, toGroundError} from '../../GroundError.js';
import {isCancellation, type TaskOptions} from '../../tasks.js';
import type {Grid} from '../mesh.js';
import {openDem} from '../openDem.js';
import type {Geoid, Height, SampleOptions, Terrain, TerrainInfo} from '../Terrain.js';
import type {NamedService} from './service.js';

/** A service's terrain. Nothing is fetched until a height is wanted of it. */
export class StreamedTerrain implements Terrain {
  readonly geoid: Geoid;
  info: TerrainInfo;
  /** What has gone wrong in reading it, if anything has. */
  fault: GroundError | undefined;

  readonly #service: NamedService;
  readonly #onFault: () => void;
  readonly #life = new AbortController();
  #opening: Promise<Terrain> | undefined;
  #open: Terrain | undefined;

  constructor(service: NamedService, geoid: Geoid, onFault: () => void) {
    this.geoid = geoid;
    this.#service = service;
    this.#onFault = onFault;
    this.info = {
      ...{name: service.name, extent: undefined, cellSize: 10, geoid: geoid.name, warnings: []},
      ...{heightUnit: 'm', heightUnitFrom: 'default', heights: 'orthometric'},
    };
  }

  heightAt(point: Point, options?: TaskOptions): Promise<Height | undefined> {
    return this.#read((terrain) => terrain.heightAt(point, options));
  }

  /** Each finer level is four times the download, so none is read to spare. */
  sample(grid: Grid, options: SampleOptions): Promise<Float32Array> {
    return this.#read((terrain) => terrain.sample(grid, {...options, spareCells: 0}));
  }

  peek(grid: Grid): Float32Array {
    return this.#open?.peek(grid) ?? new Float32Array(grid.width * grid.height).fill(NaN);
  }

  peekAt(point: Point): Height | undefined {
    return this.#open?.peekAt(point);
  }

  prepare(): Promise<void> {
    return Promise.resolve();
  }

  close(): void {
    this.#life.abort();
    this.#open?.close();
  }

  async #connect(): Promise<Terrain> {
    const {url, name, terrainOptions} = this.#service;
    try {
      const options = {...terrainOptions, signal: this.#life.signal};
      this.#open = await openDem(url, options, this.geoid);
      this.info = {...this.#open.info, name};
      return this.#open;
    } catch (error) {
      this.#opening = undefined;
      throw error;
    }
  }

  async #read<Result>(read: (terrain: Terrain) => Promise<Result>): Promise<Result> {
    try {
      return await read(await (this.#opening ??= this.#connect()));
    } catch (thrown) {
      const error = toGroundError(thrown);
      if (isCancellation(error) || ['outside-geoid', 'too-large'].includes(error.code)) {
        throw error;
      }
      // The cause speaks of a URL, which the user never typed and cannot mend.
      this.fault ??= new GroundError(
        error.code,
        `Streamed terrain could not be read from ${this.#service.name}. Check the connection and try again, or open a DEM.`,
        {cause: error},
      );
      this.#onFault();
      throw this.fault;
    }
  }
}
