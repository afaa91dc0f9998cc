// What a GeoTIFF's values mean: whether they are heights at all, above what, and in which unit.
import {METERS_PER_UNIT, type Unit, UNIT_NAMES} from '../../geodesy/units.js';
import {GroundError, type GroundWarning} from '../../GroundError.js';
import type {ValueRules} from '../decode/job.js';
import type {TerrainInfo, TerrainOptions} from '../Terrain.js';
import {damagedError, type Header} from './header.js';

export interface Meaning extends Pick<TerrainInfo, 'heightUnit' | 'heightUnitFrom' | 'heights'> {
  rules: ValueRules;
  warnings: GroundWarning[];
  /** Whether the file says that it is a geoid model. */
  isGeoid: boolean;
  /** Whether the user named a no-data value that the file's overviews were made without. */
  hasNewNoData: boolean;
}

export const UNIT_CODES = new Map<unknown, Unit>([
  [9001, 'm'],
  [9002, 'ft'],
  [9003, 'us-ft'],
]);

/** Ellipsoid heights: EPSG's three-dimensional systems of WGS 84 and NAD83. */
const ELLIPSOIDAL = [4979, 4957, 4893, 6319, 6321, 6324, 6782];

/** EPSG's vertical systems that are met in the United States, by unit. */
const VERTICAL_SYSTEMS: Record<Unit, number[]> = {
  m: [5703, 7968, 5714, 5773, 3855, 5798, 6641, 6642, 6643, 6644, 6640, 6647, ...ELLIPSOIDAL],
  'us-ft': [6360, 5702, 8052],
  ft: [8228, 8050],
};
const DEPTHS = [5715, 5831, 5861, 5862, 5863, 5864, 5865, 5866, 5867, 6357, 6358, 6359, 8051, 8053];

const UNIT_WORDS: [RegExp, Unit][] = [
  [/^(m|met(er|re)s?)$/, 'm'],
  [/^(us(survey)?(ft|foot|feet)|(ft|foot|feet)us(survey)?|sft|survey(foot|feet))$/, 'us-ft'],
  [/^(i|intl?|international)?(ft|foot|feet)(intl?|international)?$/, 'ft'],
];

function checkIsHeights(name: string, {directories: [{numbers}], geoKeys}: Header): void {
  const photometric = numbers('PhotometricInterpretation')[0] ?? 1;
  const isInteger = numbers('SampleFormat')[0] !== 3;
  const bands = numbers('SamplesPerPixel')[0] ?? 1;
  if (photometric > 1 || (bands > 2 && isInteger)) {
    throw new GroundError(
      'not-a-dem',
      `${name} is a color image${bands > 1 ? ` of ${bands} bands` : ''}, such as an aerial photo or a map, not a DEM. Open a file with one band of heights.`,
    );
  }
  if (DEPTHS.includes(geoKeys.VerticalCSTypeGeoKey as number)) {
    throw new GroundError('not-a-dem', `${name} holds depths, not heights. Open a DEM.`);
  }
}

/** One of our units, or else what the file calls its own. The same goes for `bandUnit`. */
function verticalUnit({geoKeys}: Header): string | undefined {
  const {VerticalUnitsGeoKey: code, VerticalCSTypeGeoKey: system} = geoKeys;
  if (typeof code === 'number' && code > 0 && code !== 32767) {
    return UNIT_CODES.get(code) ?? `EPSG:${code}`;
  }
  return Object.entries(VERTICAL_SYSTEMS).find(([, codes]) =>
    codes.includes(system as number),
  )?.[0];
}

function bandUnit({metadata}: Header): string | undefined {
  const text = metadata.get('UNITTYPE') ?? metadata.get('UNITS') ?? '';
  const word = text.toLowerCase().replace(/[^a-z]/g, '');
  const isBlank = /^(|unknown|unspecified|none)$/.test(word);
  return UNIT_WORDS.find(([pattern]) => pattern.test(word))?.[1] ?? (isBlank ? undefined : text);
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
  header: Header,
  horizontalUnit: Unit | undefined,
  options: TerrainOptions,
): Meaning {
  checkIsHeights(name, header);
  const [vertical, band] = [verticalUnit(header), bandUnit(header)];
  const candidates = [
    ['option', options.heightUnit],
    ['vertical-system', vertical],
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
  if (heightUnitFrom === 'vertical-system' && band && (band === 'm') !== (heightUnit === 'm')) {
    const message = `${name} contradicts itself: its vertical system is in ${UNIT_NAMES[heightUnit]}, which is used, and its band in "${band}".`;
    warnings.push({code: 'unit-conflict', message});
  }
  const scaling = scaleAndOffset(name, header);
  if (numbers('BitsPerSample')[0] === 8 && scaling.scale === 1) {
    const message = `${name} holds only whole values from 0 to 255. Check that it is a DEM, and not a shaded relief image.`;
    warnings.push({code: 'eight-bit', message});
  }

  const declared = text('GDAL_NODATA')?.trim();
  const noData = declared ? [Number(declared.replace(',', '.'))] : [];
  const hasNewNoData = options.noData !== undefined && !noData.includes(options.noData);
  const system = header.geoKeys.VerticalCSTypeGeoKey as number;
  // GeoTIFF 1.0 has codes of its own for heights above each ellipsoid.
  const isEllipsoidal = ELLIPSOIDAL.includes(system) || (system > 5000 && system < 5034);
  return {
    heightUnit,
    heightUnitFrom,
    heights: options.heights ?? (isEllipsoidal ? 'ellipsoidal' : 'orthometric'),
    rules: {
      noData: options.noData === undefined ? noData : [...noData, options.noData],
      ...scaling,
      metersPerUnit: METERS_PER_UNIT[heightUnit],
    },
    warnings,
    isGeoid: header.metadata.get('TYPE')?.startsWith('VERTICAL_OFFSET') ?? false,
    hasNewNoData: hasNewNoData && !Number.isNaN(options.noData),
  };
}
