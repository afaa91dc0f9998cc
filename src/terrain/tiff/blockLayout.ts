// Where a band's tiles or strips are. Every size is checked here, before anything is allocated for it.
import {GroundError} from '../../GroundError.js';
import {COMPRESSION, type Encoding, mostBlockBytes, rowBytesOf} from '../decode/job.js';
import type {ByteSource} from '../io/ByteSource.js';
import {bandCount} from './encoding.js';
import type {Directory} from './header.js';
import {brokenBlocksError, damagedError, REWRITE, unsupportedError} from './refusals.js';

export interface BlockLayout {
  blockWidth: number;
  blockHeight: number;
  /** The first byte and the length of a block, counted row by row. A sparse one has no length. */
  span(this: void, index: number): [number, number];
}

/** A tile or strip is decoded whole, so it must fit in memory several times over. */
const MOST_BLOCK_CELLS = 20_000_000;
const MOST_BLOCK_BYTES = 320_000_000;

const TIFF_HEADER_BYTES = 8;

const isSize = (value: number) => Number.isInteger(value) && value > 0 && value < 2 ** 32;

function checkFits(name: string, cells: number, bytes: number): void {
  if (cells > MOST_BLOCK_CELLS || bytes > MOST_BLOCK_BYTES) {
    const [limit, remedy] =
      cells > MOST_BLOCK_CELLS
        ? [`${MOST_BLOCK_CELLS / 1e6} million cells`, REWRITE]
        : [`${MOST_BLOCK_BYTES / 1e6} MB`, REWRITE.replace('-of', '-b 1 -of')];
    throw new GroundError(
      'too-large',
      `${name} is stored in pieces of over ${limit}. Tile it: ${remedy}`,
    );
  }
}

export function readBlockLayout(
  {name, size = Infinity}: ByteSource,
  directory: Directory,
  encoding: Encoding,
  sample: number,
): BlockLayout {
  const {width, height, numbers} = directory;
  const {rows, stride} = encoding;
  const isTiled = numbers('TileWidth').length > 0;
  const blockWidth = numbers('TileWidth')[0] ?? width;
  if (
    ![width, height, blockWidth, rows, bandCount(directory)].every(isSize) ||
    isTiled !== numbers('TileLength').length > 0
  ) {
    throw damagedError(name, 'the size of its image, tiles or strips is not valid');
  }
  const isPlain = encoding.compression === COMPRESSION.none;
  // Plain strips, however tall, can be read a row at a time.
  const isByRow = isPlain && !isTiled;
  const blockHeight = isByRow ? 1 : rows;
  const rowBytes = rowBytesOf(blockWidth, encoding);

  const either = (tile: string, strip: string) => numbers(numbers(tile).length ? tile : strip);
  const offsets = either('TileOffsets', 'StripOffsets');
  const counts = either('TileByteCounts', 'StripByteCounts');
  const across = Math.ceil(width / blockWidth);
  const blocks = across * Math.ceil(height / rows);
  const first = stride > 1 ? 0 : sample * blocks;
  // Some writers leave the counts out, or give a lone strip a count of zero.
  const lacksCounts = !counts.length || (blocks === 1 && offsets[first] > 0 && counts[first] === 0);
  if (offsets.length < first + blocks || (!lacksCounts && counts.length < first + blocks)) {
    throw brokenBlocksError(name, 'its list of tiles or strips is incomplete');
  }
  if (lacksCounts && !isPlain) {
    throw unsupportedError(name, 'has compressed tiles or strips without byte counts');
  }

  /** The bytes of the rows that lie in the image. The last blocks need not be padded past them. */
  const plainBytes = (index: number) =>
    rowBytes * Math.min(rows, height - Math.floor(index / across) * rows);
  const countOf = (index: number) =>
    lacksCounts ? offsets[first + index] && plainBytes(index) : counts[first + index];
  for (let index = 0; index < blocks; index++) {
    const [offset, count] = [offsets[first + index], countOf(index)];
    if (count === 0) {
      continue;
    }
    if (!(
      count > 0 &&
      offset >= TIFF_HEADER_BYTES &&
      Number.isInteger(offset) &&
      Number.isInteger(count)
    )) {
      throw brokenBlocksError(name, 'a tile or strip has no valid place');
    }
    if (offset + (isPlain ? plainBytes(index) : count) > size) {
      throw damagedError(name, `it ends after ${size} bytes, within its data`);
    }
    if (isPlain && count < plainBytes(index)) {
      throw brokenBlocksError(name, 'the byte count of a tile or strip is too small for its cells');
    }
  }
  checkFits(name, blockWidth * blockHeight, rowBytes * blockHeight);

  const most = mostBlockBytes(rowBytes * rows);
  return {
    blockWidth,
    blockHeight,
    span(index) {
      if (isByRow) {
        const strip = Math.floor(index / rows);
        return [offsets[first + strip] + (index % rows) * rowBytes, countOf(strip) && rowBytes];
      }
      return [offsets[first + index], Math.min(countOf(index), isPlain ? plainBytes(index) : most)];
    },
  };
}
