import type {Extent, Point} from '../geodesy/coordinates.js';
import type {Grid} from './mesh.js';
import type {Unit} from '../geodesy/units.js';
import type {GroundWarning} from '../GroundError.js';
import type {TaskOptions} from '../tasks.js';

/** A GeoTIFF's URL, a URL template with `{z}/{x}/{y}`, a file or its bytes. */
export type RasterSource = string | URL | Blob | ArrayBuffer | ArrayBufferView;

/**
 * One source, or several as a mosaic, in which the first that has a height wins. An `.aux.xml`, a
 * world file or a `.prj` among them goes with the GeoTIFF of its name.
 */
export type TerrainSource = RasterSource | readonly RasterSource[];

export interface TerrainOptions extends TaskOptions {
  /** The unit of the DEM's values. By default it is read from the file. */
  heightUnit?: Unit;
  /** Whether the DEM holds elevations or ellipsoid heights. */
  heights?: 'orthometric' | 'ellipsoidal';
  /** A geoid GeoTIFF, or a constant geoid height in meters. By default the built-in EGM96. */
  geoid?: TerrainSource | number;
  /** A cell value that means "no height", besides any that the file declares. */
  noData?: number;
  /** The DEM's coordinate system (an EPSG code, PROJ string or WKT), in place of the file's. */
  crs?: string;
  /** The finest zoom of a tile template. By default 14, as for AWS Terrain Tiles. */
  maxZoom?: number;
}

/** Both in meters. */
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
  /** The side of the finest cell on the ground, in meters. */
  readonly cellSize: number;
  readonly heightUnit: Unit;
  /** What the height unit was taken from. The last two are guesses. */
  readonly heightUnitFrom: 'option' | 'vertical-system' | 'band' | 'horizontal-unit' | 'default';
  readonly heights: 'orthometric' | 'ellipsoidal';
  /** The geoid's name, such as "EGM96". */
  readonly geoid: string;
  readonly warnings: readonly GroundWarning[];
}

/** @internal */
export interface SampleOptions extends TaskOptions {
  /** A finer level than the grid needs is read if that takes no more than this many cells. */
  spareCells: number;
  /** Leaves cells outside the geoid without a height, as long as some are inside it. */
  lenient?: boolean;
}

/** Heights from a DEM and a geoid. */
export interface Terrain {
  readonly info: TerrainInfo;

  /** The height at full resolution, or undefined where the DEM has none. */
  heightAt(point: Point, options?: TaskOptions): Promise<Height | undefined>;

  /** Stops reading, and frees the cache and any worker. */
  close(): void;

  /**
   * Ellipsoid heights in meters at the centers of a grid's cells, row by row; NaN without data.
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
   * Makes the overviews that large files lack, which `sample` would otherwise do when it needs them.
   * @internal
   */
  prepare(options: TaskOptions): Promise<void>;

  /** @internal */
  readonly geoid: Geoid;
}

/**
 * What the analysis needs of a terrain.
 * @internal
 */
export type HeightSource = Pick<Terrain, 'sample' | 'peek'> & {info: {cellSize: number}};

/** @internal */
export interface Geoid {
  readonly name: string;
  /** The name of the model that has given a point's height. */
  nameAt(point: Point): string;
  /** The geoid height in meters. Rejects outside the geoid's coverage. */
  heightAt(point: Point, options?: TaskOptions): Promise<number>;
  /** The geoid height from what is in memory, or NaN. */
  peekAt(point: Point): number;
  /** Turns elevations on a grid into ellipsoid heights, in place. Rejects outside its coverage. */
  addTo(elevations: Float32Array, grid: Grid, options: SampleOptions): Promise<void>;
  /** Like `addTo`, from what is in memory; NaN elsewhere. */
  peekAddTo(elevations: Float32Array, grid: Grid): void;
}
