import type {Extent, Point} from '../geodesy/coordinates.js';
import type {Grid} from '../geodesy/mesh.js';
import type {Unit} from '../geodesy/units.js';
import type {TaskOptions} from '../tasks.js';

/** A GeoTIFF's URL, a URL template with `{z}/{x}/{y}`, a file or its bytes. */
export type RasterSource = string | URL | Blob | ArrayBuffer | ArrayBufferView;

/** One source, or several as a mosaic, in which the first that has a height wins. */
export type TerrainSource = RasterSource | readonly RasterSource[];

export interface TerrainOptions extends TaskOptions {
  /** The unit of the DEM's values. By default it is read from the file. */
  heightUnit?: Unit;
  /** Whether the DEM holds elevations or ellipsoid heights. */
  heights?: 'orthometric' | 'ellipsoidal';
  /** A geoid GeoTIFF, or a constant geoid height in metres. By default the built-in EGM96. */
  geoid?: TerrainSource | number;
  /** A cell value that means "no height", besides any that the file declares. */
  noData?: number;
  /** The DEM's coordinate system (an EPSG code, PROJ string or WKT), in place of the file's. */
  crs?: string;
}

/** Both in metres. */
export interface Height {
  elevation: number;
  ellipsoidHeight: number;
}

/** How a terrain was understood, for showing to the user. */
export interface TerrainInfo {
  /** The file's name, or the like. */
  readonly name: string;
  /** Undefined for a tile template, which may cover the world. */
  readonly extent: Extent | undefined;
  /** The side of the finest cell on the ground, in metres. */
  readonly cellSize: number;
  readonly heightUnit: Unit;
  /** What the height unit was taken from. The last two are guesses. */
  readonly heightUnitFrom: 'option' | 'vertical-system' | 'band' | 'horizontal-unit' | 'default';
  readonly heights: 'orthometric' | 'ellipsoidal';
  /** The geoid's name, such as "EGM96". */
  readonly geoid: string;
}

/** @internal */
export interface SampleOptions extends TaskOptions {
  /**
   * `view` reads the coarsest overview that suits the grid's cells. `exact` reads full resolution
   * unless that would take more cells than is reasonable for one request.
   */
  detail: 'view' | 'exact';
}

/** Heights from a DEM and a geoid. */
export interface Terrain {
  readonly info: TerrainInfo;

  /** The height at full resolution, or undefined where the DEM has none. */
  heightAt(point: Point, options?: TaskOptions): Promise<Height | undefined>;

  /** Stops reading, and frees the cache and any worker. */
  close(): void;

  /**
   * Ellipsoid heights in metres at the centres of a grid's cells, row by row; NaN without data.
   * @internal
   */
  sample(grid: Grid, options: SampleOptions): Promise<Float32Array>;

  /**
   * Like `sample`, at once and reading nothing: from the finest data that is in memory already.
   * @internal
   */
  peek(grid: Grid): Float32Array;

  /**
   * Like `heightAt`, at once and reading nothing: from the finest data that is in memory already.
   * @internal
   */
  peekAt(point: Point): Height | undefined;

  /**
   * The geoid height in metres, with or without a DEM height there. Rejects outside the geoid.
   * @internal
   */
  geoidHeightAt(point: Point): Promise<number>;
}
