import {GroundError} from '../../GroundError.js';
import type {Decoder} from '../decode/Decoder.js';
import {MOST_CELLS} from '../budgets.js';
import type {ByteSource} from '../io/ByteSource.js';
import type {Level, Raster} from '../Raster.js';
import type {Sidecars} from '../sidecars.js';
import {summaryLevel} from '../summaryLevel.js';
import type {TerrainOptions} from '../Terrain.js';
import {readHeader} from './header.js';
import {tiffLevels} from './levels.js';
import {type Meaning, readMeaning} from './meaning.js';
import {placeRaster} from './placement.js';
import {readReference} from './reference.js';
import {REWRITE} from './refusals.js';

export interface OpenRaster {
  name: string;
  raster: Raster;
  meaning: Omit<Meaning, 'rules' | 'hasNewNoData'>;
}

/** The most cells that are read through to make an overview: over four USGS tiles. */
const MOST_CELLS_WITHOUT_OVERVIEWS = 500_000_000;

/** A file larger than this, without a smaller overview, is given one. */
const SUMMARY_ABOVE = MOST_CELLS * (2 / 3);

const cellCount = ({width, height}: Level) => width * height;

function withSummary(name: string, levels: Level[], remedy: string): Level[] {
  const coarsest = levels[levels.length - 1];
  if (cellCount(coarsest) > MOST_CELLS_WITHOUT_OVERVIEWS) {
    throw new GroundError(
      'too-large',
      `${name} has ${Math.round(cellCount(coarsest) / 1e6)} million cells and no usable overviews; the limit is ${MOST_CELLS_WITHOUT_OVERVIEWS / 1e6} million. Add overviews: ${remedy}`,
    );
  }
  return cellCount(coarsest) > SUMMARY_ABOVE ? [...levels, summaryLevel(coarsest)] : levels;
}

export async function openTiff(
  source: ByteSource,
  sidecars: Sidecars,
  decoder: Decoder,
  options: TerrainOptions,
): Promise<OpenRaster> {
  const {name} = source;
  const header = await readHeader(source, options.signal);
  const {affine, crs, vertical, warnings} = await readReference(
    name,
    header,
    sidecars,
    options.crs,
  );
  const setting = {vertical, horizontalUnit: crs.unit, band: sidecars.auxiliary?.band};
  const meaning = readMeaning(name, header, setting, options);
  meaning.warnings.push(...warnings);

  // Overviews that were averaged without knowing the no-data value have it blended in.
  const declare = REWRITE.replace(
    '-of COG',
    '-a_nodata VALUE -of COG -co OVERVIEWS=IGNORE_EXISTING',
  );
  const withoutOverviews = () => withSummary(name, [levels[0]], declare);
  const levels = tiffLevels({
    source,
    header,
    rules: meaning.rules,
    decoder,
    onUndeclared() {
      if (levels.length > 1 && raster.levels.includes(levels[1])) {
        raster.levels = withoutOverviews();
      }
    },
  });
  const {width, height} = levels[0];
  const raster: Raster = {
    width,
    height,
    levels: meaning.hasNewNoData ? withoutOverviews() : withSummary(name, levels, REWRITE),
    ...placeRaster(name, levels[0], affine, crs),
  };
  return {name, raster, meaning};
}
