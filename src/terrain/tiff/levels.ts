import {GroundError} from '../../GroundError.js';
import type {Decoder} from '../decode/Decoder.js';
import type {ValueRules} from '../decode/job.js';
import type {ByteSource} from '../io/ByteSource.js';
import type {Level} from '../Raster.js';
import {Band} from './Band.js';
import {damagedError, type Directory, type Header} from './header.js';

export interface LevelContext {
  source: ByteSource;
  header: Header;
  rules: ValueRules;
  decoder: Decoder;
  /** Called when a cell holds a no-data value that the file does not declare. */
  onUndeclared?: () => void;
}

/** Small tiles and strips are read in groups of about this many cells. */
const CHUNK_SIDE = 256;
const STRIP_CHUNK_CELLS = 262_144;

/** NewSubfileType's bits. */
const OVERVIEW = 1;
const MASK = 4;

const kindOf = ({numbers}: Directory) =>
  numbers('NewSubfileType')[0] ?? (numbers('SubfileType')[0] === 2 ? OVERVIEW : 0);

/** A mask image of the same size, or else an alpha band. */
function maskOf(directory: Directory, {source, header}: LevelContext): Band | undefined {
  const mask = header.directories.find(
    (other) =>
      kindOf(other) & MASK && other.width === directory.width && other.height === directory.height,
  );
  const alpha = Array.from(directory.numbers('ExtraSamples')).findIndex((use) => use > 0);
  return mask
    ? new Band(source, mask, 0, true)
    : alpha >= 0
      ? new Band(source, directory, alpha + 1, true)
      : undefined;
}

function tiffLevel(directory: Directory, mask: Band | undefined, context: LevelContext): Level {
  const {source, rules, decoder, onUndeclared} = context;
  const {width, height} = directory;
  const band = new Band(source, directory, 0, false);
  const {blockWidth, blockHeight} = band;
  const rows = blockWidth >= width ? STRIP_CHUNK_CELLS / width : CHUNK_SIDE;
  return {
    width,
    height,
    chunkWidth: blockWidth * Math.ceil(CHUNK_SIDE / blockWidth),
    chunkHeight: blockHeight * Math.ceil(rows / blockHeight),
    async load(window, signal) {
      const [values, maskPlane] = await Promise.all([
        band.read(window, signal),
        mask?.read(window, signal),
      ]);
      try {
        const decoded = await decoder.decode({window, values, mask: maskPlane, rules}, signal);
        if (decoded.hasUndeclared) {
          onUndeclared?.();
        }
        return decoded.heights;
      } catch (error) {
        throw error instanceof GroundError
          ? error
          : damagedError(source.name, 'some of its data cannot be decoded', error);
      }
    },
  };
}

/** The full resolution and the overviews, from fine to coarse. */
export function tiffLevels(context: LevelContext): Level[] {
  const [full, ...others] = context.header.directories;
  const fullMask = maskOf(full, context);
  const overviews = others
    .filter((directory) => kindOf(directory) === OVERVIEW && directory.width < full.width)
    .sort((a, b) => b.width - a.width)
    .map((directory) => ({directory, mask: maskOf(directory, context)}))
    // An overview without its own mask would show masked cells as heights.
    .filter(({mask}) => mask || !fullMask);
  return [{directory: full, mask: fullMask}, ...overviews].map(({directory, mask}) =>
    tiffLevel(directory, mask, context),
  );
}
