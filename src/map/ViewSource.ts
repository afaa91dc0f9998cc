import type {Extent} from 'ol/extent.js';
import type Projection from 'ol/proj/Projection.js';
import ImageSource from 'ol/source/Image.js';
import type {Grid} from '../terrain/mesh.js';
import {isCancellation} from '../tasks.js';
import {transformer} from './mapCoordinates.js';

/** The pixels of one picture of the view, in the view's projection and without its rotation. */
export interface ViewGrid extends Grid {
  /** The same for the same pixels. */
  readonly key: string;
  readonly projection: Projection;
  /** Cells along one CSS pixel. */
  readonly pixelRatio: number;
  /** The `[column, row]` under a coordinate of the view's projection. */
  cellAt(coordinate: readonly number[]): [number, number];
}

export interface Picture {
  /** Draws the grid, or gives nothing if there is nothing to draw. */
  draw(grid: ViewGrid, signal: AbortSignal): Promise<HTMLCanvasElement | undefined>;
  onError(error: unknown): void;
}

/** A high-density screen gets its full density only up to this many pixels, to keep a drag fluid. */
const MOST_PIXELS = 2_400_000;

export function viewGrid(
  extent: Extent,
  resolution: number,
  pixelRatio: number,
  projection: Projection,
): ViewGrid {
  const cell = resolution / pixelRatio;
  const [left, bottom, right, top] = extent;
  const toDegrees = transformer(projection, 'EPSG:4326');
  return {
    key: [projection.getCode(), cell, ...extent].join(),
    projection,
    pixelRatio,
    width: Math.ceil((right - left) / cell - 1e-6),
    height: Math.ceil((top - bottom) / cell - 1e-6),
    locate(column, row) {
      const point = toDegrees([left + (column + 0.5) * cell, top - (row + 0.5) * cell]);
      return Math.abs(point[1]) < 90 ? point : [NaN, NaN];
    },
    cellAt: ([x, y]) => [Math.floor((x - left) / cell), Math.floor((top - y) / cell)],
  };
}

export function createCanvas(width: number, height: number): HTMLCanvasElement {
  return Object.assign(document.createElement('canvas'), {width, height});
}

/** Draws one picture of each view that comes to rest, and cancels the one before. */
export class ViewSource extends ImageSource {
  #projection: Projection | undefined;
  #drawing: AbortController | undefined;

  constructor(picture: Picture) {
    super({interpolate: false});
    this.loader = async (extent, resolution, screenRatio) => {
      this.#drawing?.abort();
      const {signal} = (this.#drawing = new AbortController());
      const pixels = ((extent[2] - extent[0]) * (extent[3] - extent[1])) / resolution ** 2;
      const pixelRatio = Math.min(screenRatio, Math.max(1, Math.sqrt(MOST_PIXELS / pixels)));
      let canvas;
      try {
        const grid = this.#projection && viewGrid(extent, resolution, pixelRatio, this.#projection);
        canvas = grid && (await picture.draw(grid, signal));
      } catch (error) {
        if (!isCancellation(error) && !signal.aborted) {
          picture.onError(error);
        }
      }
      return {image: canvas ?? createCanvas(1, 1), extent, resolution, pixelRatio};
    };
  }

  /** Forgets the picture, and stops drawing it. */
  reset(): void {
    this.#drawing?.abort();
    this.image = null;
    this.changed();
  }

  override getImageInternal(
    extent: Extent,
    resolution: number,
    ratio: number,
    projection: Projection,
  ) {
    if (projection !== this.#projection) {
      this.#projection = projection;
      this.image = null;
    }
    return super.getImageInternal(extent, resolution, ratio, projection);
  }
}
