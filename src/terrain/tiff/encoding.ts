// The tags that say how an image's cells are stored. Only the forms that are listed here are decoded.
import {COMPRESSION, type Encoding} from '../decode/job.js';
import type {Directory} from './header.js';
import {disputedError, unsupportedError} from './refusals.js';

const AS_FLOAT32 = 'gdal_translate -ot Float32 -co NBITS=32 in.tif out.tif';

/** SGI's tags, which libtiff still obeys and geotiff.js has no names for. */
const DATA_TYPE = 32996;
const DEPTHS = [32997, 32998];
const FORMAT_OF_DATA_TYPE = [4, 2, 1, 3];

const REFUSED_COMPRESSIONS: Partial<Record<number, string>> = {
  2: 'CCITT',
  3: 'CCITT Group 3',
  4: 'CCITT Group 4',
  6: 'JPEG',
  7: 'JPEG',
  32766: 'NeXT',
  32771: 'CCITT',
  32809: 'ThunderScan',
  32909: 'PixarLog',
  34661: 'JBIG',
  34676: 'SGI Log',
  34677: 'SGI Log',
  34712: 'JPEG 2000',
  34925: 'LZMA',
  50001: 'WebP',
  50002: 'JPEG XL',
  52546: 'JPEG XL',
};

const FORMAT_NAMES: Partial<Record<number, string>> = {
  1: 'unsigned',
  2: 'signed',
  3: 'floating-point',
  4: 'untyped',
  5: 'complex',
  6: 'complex',
};

/** libtiff ignores the Predictor tag beside any other compression. */
const PREDICTED = [COMPRESSION.lzw, COMPRESSION.deflate, COMPRESSION.oldDeflate, COMPRESSION.zstd];
const WORD_SIZES = [8, 16, 32, 64];

const valuesName = ({bits, format}: Encoding) =>
  `${bits}-bit ${FORMAT_NAMES[format] ?? `SampleFormat ${format}`} values`;

export const bandCount = ({numbers}: Directory) => numbers('SamplesPerPixel')[0] ?? 1;

function isKnownType({format, bits}: Encoding, isMask: boolean): boolean {
  if (WORD_SIZES.includes(bits)) {
    return format === 1 || format === 2 || (format === 3 && bits > 8);
  }
  // GDAL reads 24-bit integers in the opposite byte order to libtiff's, and signed integers of any
  // odd size as unsigned, so what such a file means depends on what wrote it.
  return bits === 24
    ? format === 3
    : format === 1 && Number.isInteger(bits) && bits >= (isMask ? 1 : 8) && bits < 32;
}

/** What cannot be decoded in the way that the values are compressed, if anything. */
function refusedCompression(encoding: Encoding): string | undefined {
  const {compression, predictor, format, bits, lercWrapper} = encoding;
  if (compression === COMPRESSION.lerc) {
    if (![0, 1, 2].includes(lercWrapper)) {
      return `uses LERC with extra compression number ${lercWrapper}`;
    }
    if (!WORD_SIZES.includes(bits) || bits === (format === 3 ? 16 : 64)) {
      return `uses LERC compression on ${valuesName(encoding)}`;
    }
  }
  const fits =
    predictor === 1 ||
    (predictor === 2 && WORD_SIZES.includes(bits)) ||
    (predictor === 3 && format === 3);
  return fits ? undefined : `uses predictor ${predictor} on ${valuesName(encoding)}`;
}

/** What cannot be decoded in the way that the values are arranged, if anything. */
function refusedArrangement(directory: Directory, {format}: Encoding): string | undefined {
  const {numbers} = directory;
  const differs = (tag: string) =>
    new Set(Array.from(numbers(tag)).slice(0, bandCount(directory))).size > 1;
  if (differs('BitsPerSample') || differs('SampleFormat')) {
    return 'has bands of different data types';
  }
  if (numbers(DATA_TYPE).length && FORMAT_OF_DATA_TYPE[numbers(DATA_TYPE)[0]] !== format) {
    return 'gives its type in the obsolete DataType tag';
  }
  if (DEPTHS.some((tag) => numbers(tag)[0] > 1)) {
    return 'is a volume of several layers (ImageDepth)';
  }
  const unknown = ['FillOrder', 'PlanarConfiguration'].find(
    (tag) => ![1, 2].includes(numbers(tag)[0] ?? 1),
  );
  return unknown && `has ${unknown} ${numbers(unknown)[0]}`;
}

/** What could be decoded, but perhaps not to the heights that its writer meant, if anything. */
function disputedForm({numbers}: Directory, encoding: Encoding): string | undefined {
  const {compression, predictor, bits, littleEndian} = encoding;
  // GDAL ignores this tag and other programs obey it, so either reading may be the mirror image.
  const orientation = numbers('Orientation')[0];
  if (orientation >= 2 && orientation <= 8) {
    return `is stored flipped or turned (Orientation ${orientation})`;
  }
  // libtiff swaps each value's bytes first, and LERC may then round it, or mask it as a NaN.
  if (!littleEndian && compression === COMPRESSION.lerc && bits > 8) {
    return 'uses LERC compression in big-endian byte order';
  }
  // libtiff 4.5 writes these with each value's bytes reversed, and whole heights then read as zero.
  return !littleEndian && predictor === 3 ? 'uses predictor 3 in big-endian byte order' : undefined;
}

/** Throws `unsupported-tiff` for a form that is not decoded. */
export function readEncoding(name: string, directory: Directory, isMask: boolean): Encoding {
  const {numbers, littleEndian, height} = directory;
  const compression = numbers('Compression')[0] ?? COMPRESSION.none;
  const encoding = {
    compression,
    lercWrapper: numbers('LercParameters')[1] ?? 0,
    predictor: PREDICTED.includes(compression) ? (numbers('Predictor')[0] ?? 1) : 1,
    littleEndian,
    lowBitFirst: numbers('FillOrder')[0] === 2,
    format: numbers('SampleFormat')[0] ?? 1,
    bits: numbers('BitsPerSample')[0] ?? 1,
    rows: numbers('TileLength')[0] ?? Math.min(height, numbers('RowsPerStrip')[0] || height),
    stride: numbers('PlanarConfiguration')[0] === 2 ? 1 : bandCount(directory),
  };
  if (!Object.values(COMPRESSION).includes(compression)) {
    const kind = REFUSED_COMPRESSIONS[compression] ?? `number ${compression}`;
    throw unsupportedError(name, `uses ${kind} compression`);
  }
  if (!isKnownType(encoding, isMask)) {
    throw unsupportedError(name, `holds ${valuesName(encoding)}`, AS_FLOAT32);
  }
  const form = refusedArrangement(directory, encoding) ?? refusedCompression(encoding);
  if (form) {
    throw unsupportedError(name, form);
  }
  const disputed = disputedForm(directory, encoding);
  if (disputed) {
    throw disputedError(name, disputed);
  }
  return encoding;
}
