import type {Grid, Patch} from './mesh.js';
import {GroundError} from '../GroundError.js';
import {forEachAtOnce, inSteps, runPaced, type Steps, type TaskOptions} from '../tasks.js';
import {MOST_CELLS} from './budgets.js';
import type {ChunkCache} from './ChunkCache.js';
import {chooseLevel, chunksUnder, patchesOver} from './footprint.js';
import type {Level, Raster} from './Raster.js';
import {Resampler} from './Resampler.js';
import type {SampleOptions} from './Terrain.js';

function* collect(source: Iterable<Patch>): Steps<Patch[]> {
  const patches: Patch[] = [];
  yield* inSteps(source, (patch) => patches.push(patch));
  return patches;
}

/** Rasters that are read as one. The first that has a value at a place gives it. */
export class Mosaic {
  readonly rasters: readonly Raster[];
  readonly #cache: ChunkCache;

  constructor(rasters: readonly Raster[], cache: ChunkCache) {
    this.rasters = rasters;
    this.#cache = cache;
  }

  /** The values at the centers of a grid's cells, row by row; NaN without data. */
  async sample(grid: Grid, options: SampleOptions): Promise<Float32Array> {
    const {signal, onProgress, spareCells} = options;
    const resampler = new Resampler(grid);
    for (const [index, raster] of this.rasters.entries()) {
      const {levels} = raster;
      const outline = await runPaced(collect(patchesOver(raster, grid)), signal);
      if (outline.length) {
        const level = chooseLevel(outline, raster, grid, spareCells);
        const patches = await runPaced(collect(patchesOver(raster, grid, level)), signal);
        const chunks = await this.#load(patches, raster, level, {
          signal,
          onProgress: (share) => onProgress?.((index + share) / this.rasters.length),
        });
        if (raster.levels !== levels) {
          return this.sample(grid, options);
        }
        const chunkAt = (chunk: number) => chunks.get(chunk);
        await runPaced(
          inSteps(patches, (patch) => resampler.add(patch, raster, level, chunkAt)),
          signal,
        );
      }
    }
    return resampler.finish();
  }

  /** Like `sample`, from the finest chunks that are in memory. */
  peek(grid: Grid): Float32Array {
    const resampler = new Resampler(grid);
    for (const raster of this.rasters) {
      const outline = [...patchesOver(raster, grid)];
      for (const level of raster.levels) {
        const chunkAt = (index: number) => this.#cache.peek(level, index);
        const held = [...(chunksUnder(outline, raster, level, MOST_CELLS) ?? [])].map(chunkAt);
        if (held.some(Boolean)) {
          for (const patch of patchesOver(raster, grid, level)) {
            resampler.add(patch, raster, level, chunkAt);
          }
          if (held.every(Boolean)) {
            break;
          }
        }
      }
    }
    return resampler.finish();
  }

  async #load(patches: Patch[], raster: Raster, level: Level, options: TaskOptions) {
    // The level was chosen from coarser patches, whose chunks may be a few fewer.
    const indexes = chunksUnder(patches, raster, level, 2 * MOST_CELLS);
    if (!indexes) {
      throw new GroundError('too-large', 'This view needs too much of the DEM. Zoom in.');
    }
    if (indexes.size) {
      await level.prepare?.(options);
    }
    const chunks = new Map<number, Float32Array>();
    await forEachAtOnce(indexes, {limit: 8, signal: options.signal}, async (index, signal) => {
      chunks.set(index, await this.#cache.get(level, index, signal));
      options.onProgress?.(chunks.size / indexes.size);
    });
    return chunks;
  }
}
