// A pyramid of Web Mercator GeoTIFF tiles at {z}/{x}/{y}, with y counted from the north.
import {RADIANS_PER_DEGREE, wrapLongitude} from '../geodesy/coordinates.js';
import {SEMI_MAJOR_AXIS} from '../geodesy/ellipsoid.js';
import {GroundError} from '../GroundError.js';
import {isCancellation} from '../tasks.js';
import type {Decoder} from './decode/Decoder.js';
import {bufferSource} from './io/ByteSource.js';
import {download} from './io/download.js';
import {StatusError} from './io/faults.js';
import {checkUrl} from './io/openSource.js';
import type {Level, Raster} from './Raster.js';
import {rasterName, shortUrl} from './sourceNames.js';
import type {TerrainInfo, TerrainOptions} from './Terrain.js';
import {readHeader} from './tiff/header.js';
import {tiffLevels} from './tiff/levels.js';
import {readMeaning} from './tiff/meaning.js';
import type {OpenRaster} from './tiff/openTiff.js';
import {type Affine, readAffine} from './tiff/placement.js';
import {fileVertical} from './tiff/reference.js';

/** AWS Terrain Tiles go to zoom 15 in 256-cell tiles, which is 14 in their 512-cell GeoTIFFs. */
const DEFAULT_MAX_ZOOM = 14;
const USUAL_TILE_SIZE = 512;
const WORLD_METERS = 2 * Math.PI * SEMI_MAJOR_AXIS;

type Tile = readonly [z: number, x: number, y: number];

/** The statuses of a gap in a pyramid. S3 answers 403 for what it does not have. */
const MISSING = [204, 403, 404, 410];

const isMissing = (error: unknown) =>
  error instanceof StatusError && MISSING.includes(error.status);

const noData = (size: number) => new Float32Array(size * size).fill(NaN);

/** The HTTP cache may hold a bad answer for these, and would give it to any terrain again. */
const failedUrls = new Set<string>();

/** Whether a tile's own georeferencing agrees with its address, to within half a cell. */
function isInPlace([a, , c, , e, f]: Affine, size: number, [z, x, y]: Tile): boolean {
  const side = WORLD_METERS / 2 ** z;
  const errors = [
    c + WORLD_METERS / 2 - x * side,
    WORLD_METERS / 2 - f - y * side,
    a * size - side,
    e * size + side,
  ];
  return errors.every((error) => Math.abs(error) < side / size / 2);
}

export async function openTiles(
  template: string,
  decoder: Decoder,
  options: TerrainOptions,
): Promise<OpenRaster> {
  checkUrl(template);
  const {maxZoom = DEFAULT_MAX_ZOOM} = options;
  let tileSize = USUAL_TILE_SIZE;
  let hasServed = false;
  /** Known once the pyramid is open. */
  let heights: TerrainInfo['heights'] | undefined = undefined;

  async function openTile(url: string, tile: Tile, signal: AbortSignal | undefined) {
    const reload = failedUrls.has(url);
    const {bytes} = await download(url, {signal, reload, wasReadable: hasServed});
    const source = bufferSource(shortUrl(url), bytes);
    const header = await readHeader(source, signal);
    const meaning = readMeaning(
      source.name,
      header,
      {vertical: await fileVertical(source.name, header)},
      options,
    );
    const [level] = tiffLevels({source, header, rules: meaning.rules, decoder});
    const affine = readAffine(header);
    if (level.width !== level.height || (affine && !isInPlace(affine, level.width, tile))) {
      throw new GroundError(
        'invalid-source',
        `${source.name} is not the Web Mercator tile that its address names. Tiles must be square, without overlap, and count {y} from the north.`,
      );
    }
    if (heights && meaning.heights !== heights) {
      throw new GroundError(
        'invalid-source',
        `${source.name} holds ${meaning.heights} heights, but the tiles were opened as ${heights}. Say which they are with the heights option.`,
      );
    }
    hasServed = true;
    return {level, meaning};
  }

  /** Opens a tile and uses it, and remembers whether that failed. */
  async function withTile<Result>(
    tile: Tile,
    signal: AbortSignal | undefined,
    use: (opened: Awaited<ReturnType<typeof openTile>>) => Result | Promise<Result>,
  ): Promise<Result> {
    const url = template.replace(/{([zxy])}/g, (_, key: string) => `${tile['zxy'.indexOf(key)]}`);
    try {
      const result = await use(await openTile(url, tile, signal));
      failedUrls.delete(url);
      return result;
    } catch (error) {
      if (!isCancellation(error) && !(hasServed && isMissing(error))) {
        failedUrls.add(url);
      }
      throw error;
    }
  }

  const pyramid = (size: number) =>
    Array.from({length: maxZoom + 1}, (_, index): Level => {
      const zoom = maxZoom - index;
      return {
        width: size * 2 ** zoom,
        height: size * 2 ** zoom,
        chunkWidth: size,
        chunkHeight: size,
        async load({left, top}, signal) {
          try {
            return await withTile([zoom, left / size, top / size], signal, ({level}) => {
              if (level.width === size) {
                return level.load({left: 0, top: 0, width: size, height: size}, signal);
              }
              // These levels are then replaced, and what they gave is not used.
              resize(level.width);
              return noData(size);
            });
          } catch (error) {
            // A gap in a pyramid is no data, but if nothing has ever come, the template is wrong.
            if (!hasServed || !isMissing(error)) {
              throw error;
            }
            return noData(size);
          }
        },
      };
    });

  let sizeIsKnown = false;
  function resize(size: number): void {
    if (size !== tileSize) {
      if (sizeIsKnown) {
        throw new GroundError('invalid-source', 'The tiles are not all of one size.');
      }
      raster.levels = pyramid((tileSize = size));
    }
    sizeIsKnown = true;
  }

  const side = USUAL_TILE_SIZE * 2 ** maxZoom;
  const raster: Raster = {
    width: side,
    height: side,
    extent: undefined,
    cellSize: WORLD_METERS / side,
    levels: pyramid(tileSize),
    toCell: ([longitude, latitude]) => [
      (wrapLongitude(longitude) / 360 + 0.5) * side,
      (0.5 - Math.atanh(Math.sin(latitude * RADIANS_PER_DEGREE)) / (2 * Math.PI)) * side,
    ],
  };

  // The top tile shows at once whether the service works. A regional pyramid may lack it.
  const top = await withTile([0, 0, 0], options.signal, (tile) => tile).catch((error: unknown) => {
    if (!isMissing(error)) {
      throw error;
    }
  });
  if (top) {
    resize(top.level.width);
  }
  heights = top?.meaning.heights ?? options.heights ?? 'orthometric';
  return {
    name: rasterName(template),
    raster,
    meaning: top?.meaning ?? {
      heightUnit: options.heightUnit ?? 'm',
      heightUnitFrom: options.heightUnit ? 'option' : 'default',
      heights,
      warnings: [],
      isGeoid: false,
    },
  };
}
