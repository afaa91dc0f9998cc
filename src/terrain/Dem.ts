import {checkPoint} from '../geodesy/checks.js';
import type {Point} from '../geodesy/coordinates.js';
import {type Grid, pointGrid} from './mesh.js';
import {eitherSignal, type TaskOptions, throwIfCancelled} from '../tasks.js';
import type {Mosaic} from './Mosaic.js';
import type {Geoid, Height, SampleOptions, Terrain, TerrainInfo} from './Terrain.js';

/** A mosaic of heights and a geoid, open for reading. */
export class Dem implements Terrain {
  readonly info: TerrainInfo;
  readonly geoid: Geoid;
  readonly #mosaic: Mosaic;
  readonly #life: AbortController;

  /** Aborting `life` frees everything that the mosaic and the geoid hold. */
  constructor(info: TerrainInfo, mosaic: Mosaic, geoid: Geoid, life: AbortController) {
    this.info = info;
    this.geoid = geoid;
    this.#mosaic = mosaic;
    this.#life = life;
  }

  async heightAt(point: Point, options: TaskOptions = {}): Promise<Height | undefined> {
    checkPoint(point);
    const task = this.#whileOpen({...options, spareCells: Infinity});
    const [value] = await this.#mosaic.sample(pointGrid(point), task);
    return Number.isNaN(value)
      ? undefined
      : this.#height(value, await this.geoid.heightAt(point, task));
  }

  peekAt(point: Point): Height | undefined {
    const height = this.#height(this.#mosaic.peek(pointGrid(point))[0], this.geoid.peekAt(point));
    return Number.isNaN(height.elevation + height.ellipsoidHeight) ? undefined : height;
  }

  async sample(grid: Grid, options: SampleOptions): Promise<Float32Array> {
    const task = this.#whileOpen(options);
    const values = await this.#mosaic.sample(grid, task);
    if (this.info.heights === 'orthometric') {
      await this.geoid.addTo(values, grid, task);
    }
    return values;
  }

  peek(grid: Grid): Float32Array {
    const values = this.#mosaic.peek(grid);
    if (this.info.heights === 'orthometric') {
      this.geoid.peekAddTo(values, grid);
    }
    return values;
  }

  async prepare(options: TaskOptions): Promise<void> {
    const {signal} = this.#whileOpen(options);
    const all = this.#mosaic.rasters.flatMap((raster) => raster.levels);
    const levels = all.filter((level) => 'prepare' in level);
    for (const [index, level] of levels.entries()) {
      await level.prepare?.({
        signal,
        onProgress: (share) => options.onProgress?.((index + share) / levels.length),
      });
    }
  }

  close(): void {
    this.#life.abort();
  }

  #whileOpen<Options extends TaskOptions>(options: Options): Options {
    const signal = eitherSignal(this.#life.signal, options.signal);
    throwIfCancelled(signal);
    return {...options, signal};
  }

  #height(value: number, geoidHeight: number): Height {
    return this.info.heights === 'ellipsoidal'
      ? {elevation: value - geoidHeight, ellipsoidHeight: value}
      : {elevation: value, ellipsoidHeight: value + geoidHeight};
  }
}
