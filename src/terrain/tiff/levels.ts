import {GroundError} from '../../GroundError.js';
import type {Decoder} from '../decode/Decoder.js';
import type {ValueRules} from '../decode/job.js';
import type {ByteSource} from '../io/ByteSource.js';
import type {Level} from '../Raster.js';
import {Band} from './Band.js';
import {findMask, findOverviews} from './companions.js';
import type {Directory, Header} from './header.js';
import {brokenBlocksError, unsupportedError} from './refusals.js';

interface LevelContext {
  source: ByteSource;
  header: Header;
  rules: ValueRules;
  decoder: Decoder;
  /** Called when a cell holds a no-data value that the file does not declare. */
  onUndeclared?: () => void;
}

/** Small tiles and strips are read in groups of about this many cells. */
const CHUNK_SIDE = 256;
const CHUNK_CELLS = 262_144;

function maskOf(image: Directory, {source, header}: LevelContext): Band | undefined {
  const mask = findMask(image, header.directories);
  return mask && new Band(source, mask.directory, mask.sample, true);
}

/** Whole blocks, and however odd their shape, only one of them or a few times `CHUNK_CELLS`. */
function chunkSize({layout: {blockWidth, blockHeight}}: Band, width: number) {
  const most = CHUNK_CELLS / (blockWidth * blockHeight);
  const across = Math.ceil(Math.min(Math.min(CHUNK_SIDE, width) / blockWidth, most));
  const down = Math.min(blockWidth >= width ? Infinity : CHUNK_SIDE / blockHeight, most / across);
  return {chunkWidth: blockWidth * across, chunkHeight: blockHeight * Math.ceil(down)};
}

/** Adds the file's name and the remedy to what the decoder threw. */
function decodingError(name: string, error: unknown): GroundError {
  if (!(error instanceof GroundError)) {
    return brokenBlocksError(name, 'some of its data cannot be decoded', error);
  }
  return error.code === 'unsupported-tiff'
    ? unsupportedError(name, error.message)
    : error.code === 'damaged-file'
      ? brokenBlocksError(name, error.message, error)
      : error;
}

function tiffLevel(directory: Directory, mask: Band | undefined, context: LevelContext): Level {
  const {source, rules, decoder, onUndeclared} = context;
  const {width, height} = directory;
  const band = new Band(source, directory, 0, false);
  return {
    width,
    height,
    ...chunkSize(band, width),
    async load(window, signal) {
      const [values, maskPlane] = await Promise.all([
        band.read(window, signal),
        mask?.read(window, signal),
      ]);
      const decoded = await decoder
        .decode({window, values, mask: maskPlane, rules}, signal)
        .catch((error: unknown) => {
          throw decodingError(source.name, error);
        });
      if (decoded.hasUndeclared) {
        onUndeclared?.();
      }
      return decoded.heights;
    },
  };
}

/** Undefined where the overview cannot be used, and the full resolution must serve. */
function overviewLevel(
  directory: Directory,
  needsMask: boolean,
  context: LevelContext,
): Level | undefined {
  try {
    const mask = maskOf(directory, context);
    // An overview without its own mask would show masked cells as heights.
    return needsMask && !mask ? undefined : tiffLevel(directory, mask, context);
  } catch (error) {
    if (error instanceof GroundError && error.code === 'unsupported-tiff') {
      return undefined;
    }
    throw error;
  }
}

/** The full resolution and the overviews, from fine to coarse. */
export function tiffLevels(context: LevelContext): Level[] {
  const {directories} = context.header;
  const mask = maskOf(directories[0], context);
  return [
    tiffLevel(directories[0], mask, context),
    ...findOverviews(directories).flatMap((each) => overviewLevel(each, !!mask, context) ?? []),
  ];
}
