import type {Extent, Point} from '../geodesy/coordinates.js';
import type {TaskOptions} from '../tasks.js';
import type {Window} from './decode/job.js';

/** A raster at one resolution, cut into chunks that are loaded one by one. */
export interface Level {
  readonly width: number;
  readonly height: number;
  readonly chunkWidth: number;
  readonly chunkHeight: number;
  /** The meters in one chunk, row by row; NaN without data. */
  load(window: Window, signal: AbortSignal): Promise<Float32Array>;
  /** Slow work that must be done before any chunk can be loaded. */
  prepare?(options: TaskOptions): Promise<void>;
}

/** Values placed on the Earth: one GeoTIFF, or a pyramid of tiles. */
export interface Raster {
  /** The size, in the cells that `toCell` counts. */
  readonly width: number;
  readonly height: number;
  readonly extent: Extent | undefined;
  /** The side of the finest cell, in meters. */
  readonly cellSize: number;
  /** From fine to coarse. Loading a chunk can show the list to be wrong; it is then replaced. */
  levels: readonly Level[];
  /** `[column, row]` from the first cell's outer corner, or NaNs. */
  toCell(point: Point): [number, number];
}

/** The cells of a chunk. Chunks are numbered row by row. */
export function chunkWindow(level: Level, index: number): Window {
  const across = Math.ceil(level.width / level.chunkWidth);
  const left = (index % across) * level.chunkWidth;
  const top = Math.floor(index / across) * level.chunkHeight;
  return {
    left,
    top,
    width: Math.min(level.chunkWidth, level.width - left),
    height: Math.min(level.chunkHeight, level.height - top),
  };
}

/** The numbers of the chunks that a window of cells touches. */
export function* chunksIn(
  {width, chunkWidth, chunkHeight}: Pick<Level, 'width' | 'chunkWidth' | 'chunkHeight'>,
  window: Window,
): Generator<number> {
  const across = Math.ceil(width / chunkWidth);
  const firstColumn = Math.floor(window.left / chunkWidth);
  const right = window.left + window.width;
  const bottom = window.top + window.height;
  for (let row = Math.floor(window.top / chunkHeight); row * chunkHeight < bottom; row++) {
    for (let column = firstColumn; column * chunkWidth < right; column++) {
      yield row * across + column;
    }
  }
}
