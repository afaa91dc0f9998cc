import {type Extent, wrapLongitude} from '../geodesy/coordinates.js';
import {boundsOf} from '../geodesy/rings.js';
import {GroundError, type GroundWarning} from '../GroundError.js';
import {forEachAtOnce, throwIfCancelled} from '../tasks.js';
import {ChunkCache} from './ChunkCache.js';
import {Decoder} from './decode/Decoder.js';
import {Dem} from './Dem.js';
import {geoidMosaic} from './geoidMosaic.js';
import {builtInGeoid, constantGeoid, gridGeoid} from './geoids.js';
import {openSource} from './io/openSource.js';
import {Mosaic} from './Mosaic.js';
import {openTiles} from './openTiles.js';
import {pairUp, readSidecars} from './sidecars.js';
import {geoidName, isTemplate, sourceName, urlText} from './sourceNames.js';
import type {Geoid, Terrain, TerrainInfo, TerrainOptions, TerrainSource} from './Terrain.js';
import {type OpenRaster, openTiff} from './tiff/openTiff.js';

const MOST_FILES = 256;

async function openAll(source: TerrainSource, decoder: Decoder, options: TerrainOptions) {
  const sources = pairUp([source].flat());
  if (!sources.length) {
    throw new GroundError('invalid-source', 'The list of files is empty. Give at least one.');
  }
  if (sources.length > MOST_FILES) {
    throw new GroundError(
      'too-large',
      `A mosaic takes up to ${MOST_FILES} files, not ${sources.length}. Merge them: gdalbuildvrt all.vrt *.tif && gdal_translate -of COG all.vrt out.tif`,
    );
  }
  const opened: OpenRaster[] = [];
  await forEachAtOnce(sources.entries(), {limit: 6, ...options}, async ([index, pair], signal) => {
    const {raster: each, sidecars} = pair;
    const own = {...options, signal};
    const url = each instanceof URL ? urlText(each) : each;
    if (typeof url === 'string' && isTemplate(url)) {
      opened[index] = await openTiles(url, decoder, own);
      return;
    }
    const beside = await readSidecars(sidecars, own);
    opened[index] = await openTiff(await openSource(each, own), beside, decoder, own);
  });
  return opened;
}

function unionExtent(opened: OpenRaster[]): Extent | undefined {
  const extents = opened.map(({raster}) => raster.extent).filter((extent) => extent !== undefined);
  if (extents.length < opened.length) {
    return undefined;
  }
  return boundsOf(
    extents.flatMap(([west, south, east, north]) => {
      const shift = wrapLongitude(west, extents[0][0]) - west;
      return [
        [west + shift, south],
        [east + shift, north],
      ];
    }),
  );
}

function describe(source: TerrainSource, opened: OpenRaster[], geoid: string): TerrainInfo {
  const [{name, meaning}] = opened;
  const model = opened.find((each) => each.meaning.isGeoid);
  if (model) {
    throw new GroundError(
      'not-a-dem',
      `${model.name} is a geoid model, not a DEM. Give it as the geoid instead.`,
    );
  }
  const other = opened.find((each) => each.meaning.heights !== meaning.heights);
  if (other) {
    throw new GroundError(
      'invalid-source',
      `Of ${name} and ${other.name}, one holds elevations and the other ellipsoid heights. Open them apart.`,
    );
  }
  const warnings: GroundWarning[] = opened.flatMap((each) => each.meaning.warnings);
  const odd = opened.find(
    (each) => (each.meaning.heightUnit === 'm') !== (meaning.heightUnit === 'm'),
  );
  if (odd) {
    const message = `Of ${name} and ${odd.name}, one is read in meters and the other in feet.`;
    warnings.push({code: 'unit-conflict', message});
  }
  return {
    name: sourceName(source),
    extent: unionExtent(opened),
    cellSize: Math.min(...opened.map(({raster}) => raster.cellSize)),
    heightUnit: meaning.heightUnit,
    heightUnitFrom: meaning.heightUnitFrom,
    heights: meaning.heights,
    geoid,
    warnings,
  };
}

/** What reads files for as long as a terrain or a geoid is open. */
function createReader(life: AbortSignal) {
  const decoder = new Decoder(life);
  const cache = new ChunkCache();
  life.addEventListener('abort', () => cache.clear());
  return async (source: TerrainSource, options: TerrainOptions) => {
    const opened = await openAll(source, decoder, options);
    const rasters = opened.map(({raster}) => raster);
    return {opened, rasters, cache};
  };
}

/** A geoid that stays open until `life` aborts. */
export async function openGeoid({geoid, signal}: TerrainOptions, life: AbortSignal) {
  if (geoid === undefined) {
    return builtInGeoid();
  }
  if (typeof geoid === 'number') {
    return constantGeoid(geoid);
  }
  const {rasters, cache} = await createReader(life)(geoid, {signal});
  return gridGeoid(geoidName(geoid), geoidMosaic(rasters, cache));
}

/** A geoid that is given as open stands in place of the option, and is not closed with the DEM. */
export async function openDem(
  source: TerrainSource,
  options: TerrainOptions,
  open?: Geoid,
): Promise<Terrain> {
  const life = new AbortController();
  try {
    const [{opened, rasters, cache}, geoid] = await Promise.all([
      createReader(life.signal)(source, options),
      open ?? openGeoid(options, life.signal),
    ]);
    throwIfCancelled(options.signal);
    return new Dem(describe(source, opened, geoid.name), new Mosaic(rasters, cache), geoid, life);
  } catch (error) {
    life.abort();
    throw error;
  }
}
