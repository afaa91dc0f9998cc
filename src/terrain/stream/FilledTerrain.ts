import type {Point} from '../../geodesy/coordinates.js';
import type {TaskOptions} from '../../tasks.js';
import type {Grid} from '../mesh.js';
import type {Geoid, Height, SampleOptions, Terrain, TerrainInfo} from '../Terrain.js';
import type {StreamedTerrain} from './StreamedTerrain.js';

function fillIn(heights: Float32Array, from: Float32Array): Float32Array {
  for (let index = 0; index < heights.length; index++) {
    if (Number.isNaN(heights[index])) {
      heights[index] = from[index];
    }
  }
  return heights;
}

/** A DEM, with streamed terrain wherever it has no height. Each is read in its own way. */
export class FilledTerrain implements Terrain {
  readonly info: TerrainInfo;
  readonly geoid: Geoid;
  readonly #dem: Terrain;
  readonly #streamed: StreamedTerrain;

  constructor(dem: Terrain, streamed: StreamedTerrain) {
    this.info = {...dem.info, extent: undefined};
    this.geoid = dem.geoid;
    this.#dem = dem;
    this.#streamed = streamed;
  }

  async heightAt(point: Point, options?: TaskOptions): Promise<Height | undefined> {
    return (await this.#dem.heightAt(point, options)) ?? this.#streamed.heightAt(point, options);
  }

  /** A service that has failed, which its `fault` tells, does not take the DEM's heights with it. */
  async sample(grid: Grid, options: SampleOptions): Promise<Float32Array> {
    const streamed = this.#streamed;
    const heights = await this.#dem.sample(grid, options);
    try {
      const isWanted = !streamed.fault && heights.includes(NaN);
      return isWanted ? fillIn(heights, await streamed.sample(grid, options)) : heights;
    } catch (error) {
      if (error !== streamed.fault) {
        throw error;
      }
      return heights;
    }
  }

  peek(grid: Grid): Float32Array {
    const heights = this.#dem.peek(grid);
    return heights.includes(NaN) ? fillIn(heights, this.#streamed.peek(grid)) : heights;
  }

  peekAt(point: Point): Height | undefined {
    return this.#dem.peekAt(point) ?? this.#streamed.peekAt(point);
  }

  prepare(options: TaskOptions): Promise<void> {
    return this.#dem.prepare(options);
  }

  /** The DEM may be a host's, so it is left open. */
  close(): void {
    this.#streamed.close();
  }
}
