// What a GeoTIFF's values mean: whether they are heights at all, above what, and in which unit.
import type {Vertical} from '../../crs/Statement.js';
import {namedUnit} from '../../crs/vocabulary.js';
import {METERS_PER_UNIT, type Unit, UNIT_NAMES, unitOfLength} from '../../geodesy/units.js';
import {GroundError, type GroundWarning} from '../../GroundError.js';
import {squash} from '../../text/squash.js';
import type {ValueRules} from '../decode/job.js';
import type {TerrainInfo, TerrainOptions} from '../Terrain.js';
import {bandCount} from './encoding.js';
import type {Header} from './header.js';
import {damagedError} from './refusals.js';

export interface Meaning extends Pick<TerrainInfo, 'heightUnit' | 'heightUnitFrom' | 'heights'> {
  rules: ValueRules;
  warnings: GroundWarning[];
  /** Whether the file says that it is a geoid model. */
  isGeoid: boolean;
  /** Whether there is a no-data value that the file's overviews were made without. */
  hasNewNoData: boolean;
}

/** What is known of a GeoTIFF from outside its own tags. */
interface Setting {
  vertical: Vertical | undefined;
  horizontalUnit?: Unit;
  /** From an `.aux.xml`, in place of the file's own. */
  band?: ReadonlyMap<string, string>;
}

/** What our own map of distortion says that it is. Earlier releases marked it only by its name. */
export const DISTORTION_CITATION = 'Distortion in ppm';
const DISTORTION_NAME = /-[\dA-F]{6}-ppm( ?\(\d+\))?\.tif$/;

function checkIsHeights(
  name: string,
  {directories: [first], geoKeys}: Header,
  vertical?: Vertical,
): void {
  if (
    String(geoKeys.GTCitationGeoKey).startsWith(DISTORTION_CITATION) ||
    DISTORTION_NAME.test(name)
  ) {
    throw new GroundError(
      'not-a-dem',
      `${name} is a map of distortion in ppm, not a DEM. Open the DEM that it was made from.`,
    );
  }
  const {numbers} = first;
  const photometric = numbers('PhotometricInterpretation')[0] ?? 1;
  const isInteger = numbers('SampleFormat')[0] !== 3;
  const bands = bandCount(first);
  if (photometric > 1 || (bands > 2 && isInteger)) {
    throw new GroundError(
      'not-a-dem',
      `${name} is a color image${bands > 1 ? ` of ${bands} bands` : ''}, such as an aerial photo or a map, not a DEM. Open a file with one band of heights.`,
    );
  }
  if (vertical?.kind === 'depth') {
    throw new GroundError('not-a-dem', `${name} holds depths, not heights. Open a DEM.`);
  }
}

/** One of our units, or else words for the file's own. The same goes for `bandUnit`. */
function verticalUnit(meters: number | undefined): string | undefined {
  const other = Number.isNaN(meters) ? 'an unknown unit' : `units of ${meters} m`;
  return meters === undefined ? undefined : (unitOfLength(meters) ?? other);
}

function bandUnit({metadata}: Header): string | undefined {
  const text = metadata.get('UNITTYPE') ?? metadata.get('UNITS') ?? '';
  const unit = namedUnit(text);
  const isBlank = /^(|unknown|unspecified|none)$/.test(squash(text));
  return unit === 'feet' ? 'ft' : (unit ?? (isBlank ? undefined : text));
}

/** GDAL keeps these in its metadata or, in a file with a vertical system, in the model's z axis. */
function scaleAndOffset(name: string, header: Header): {scale: number; offset: number} {
  const {metadata, directories, geoKeys} = header;
  const zScale = directories[0].numbers('ModelPixelScale')[2];
  const tiePoint = directories[0].numbers('ModelTiepoint');
  const usesModel = zScale && geoKeys.VerticalCSTypeGeoKey !== undefined;
  const scale = Number(metadata.get('SCALE') ?? (usesModel ? zScale : 1));
  const offset = Number(
    metadata.get('OFFSET') ?? (usesModel ? tiePoint[5] - tiePoint[2] * zScale || 0 : 0),
  );
  if (!scale || !Number.isFinite(scale + offset)) {
    throw damagedError(name, 'its band scale or offset is not a number');
  }
  return {scale, offset};
}

export function readMeaning(
  name: string,
  own: Header,
  {vertical, horizontalUnit, band: beside = new Map()}: Setting,
  options: TerrainOptions,
): Meaning {
  const header = {...own, metadata: new Map([...own.metadata, ...beside])};
  checkIsHeights(name, header, vertical);
  const band = bandUnit(header);
  const candidates = [
    ['option', options.heightUnit],
    ['band', beside.has('UNITTYPE') ? band : undefined],
    ['vertical-system', verticalUnit(vertical?.meters)],
    ['band', band],
    ['horizontal-unit', horizontalUnit],
  ] as const;
  const [heightUnitFrom, stated = 'm'] = candidates.find(([, unit]) => unit) ?? ['default'];
  if (!Object.hasOwn(METERS_PER_UNIT, stated)) {
    throw new GroundError(
      'unknown-unit',
      `${name} gives its values in "${stated}". If they are heights in meters or feet, set the heightUnit option; otherwise convert them.`,
    );
  }
  const heightUnit = stated as Unit;

  const {numbers, text} = header.directories[0];
  const warnings: GroundWarning[] = [];
  const others = [verticalUnit(vertical?.meters), band].filter((unit) => unit !== undefined);
  if (!options.heightUnit && others.some((unit) => (unit === 'm') !== (heightUnit === 'm'))) {
    const message = `${name} contradicts itself: its vertical system is in "${others[0]}", and its band in "${band}". It is read in ${UNIT_NAMES[heightUnit]}.`;
    warnings.push({code: 'unit-conflict', message});
  }
  if (vertical?.kind === 'unknown' && !(options.heightUnit && options.heights)) {
    const kind = options.heights === 'ellipsoidal' ? 'ellipsoid heights' : 'elevations';
    const message = `${name}'s vertical system (${vertical.name}) is not known here. It is read as ${kind} in ${UNIT_NAMES[heightUnit]}: check that it holds those.`;
    warnings.push({code: 'unknown-vertical-system', message});
  }
  const scaling = scaleAndOffset(name, header);
  if (numbers('BitsPerSample')[0] === 8 && scaling.scale === 1) {
    const message = `${name} holds only whole values from 0 to 255. Check that it is a DEM, and not a shaded relief image.`;
    warnings.push({code: 'eight-bit', message});
  }

  const declared = (value: string | undefined) =>
    value?.trim() ? [Number(value.replace(',', '.'))] : [];
  const inFile = declared(text('GDAL_NODATA'));
  const noData = [
    ...(beside.has('NODATA') ? declared(beside.get('NODATA')) : inFile),
    ...(options.noData === undefined ? [] : [options.noData]),
  ];
  return {
    heightUnit,
    heightUnitFrom,
    heights: options.heights ?? (vertical?.kind === 'ellipsoidal' ? 'ellipsoidal' : 'orthometric'),
    rules: {
      noData,
      ...scaling,
      metersPerUnit: METERS_PER_UNIT[heightUnit],
    },
    warnings,
    isGeoid: header.metadata.get('TYPE')?.startsWith('VERTICAL_OFFSET') ?? false,
    hasNewNoData: noData.some((value) => !Number.isNaN(value) && !inFile.includes(value)),
  };
}
