// RFC 8878. fzstd allocates and repeats whatever a frame says, so the frame is checked here first.
import {Decompress} from 'fzstd';
import {joinBytes} from '../joinBytes.js';
import {damaged, unsupported} from './faults.js';

const MAGIC = [0x28, 0xb5, 0x2f, 0xfd];
const LARGEST_BLOCK = 131_072;
const SHORTEST_MATCH = 3;
const [RUN, COMPRESSED] = [1, 2];

const invalid = (cause?: unknown) => damaged('a ZSTD block is not valid', cause);

/** A little-endian number; NaN past the end. */
function numberAt(input: Uint8Array, start: number, size: number): number {
  let value = 0;
  for (let index = start + size - 1; index >= start; index--) {
    value = value * 256 + input[index];
  }
  return value;
}

/** Section 3.1.1.1: where a frame's blocks start, and how far back they may refer. */
function readFrameHeader(input: Uint8Array): {start: number; window: number} {
  const flags = input[4];
  if (MAGIC.some((byte, index) => input[index] !== byte) || flags & 8) {
    throw invalid();
  }
  const isSingleSegment = (flags >> 5) & 1;
  const dictionaryAt = 6 - isSingleSegment;
  const dictionarySize = [0, 1, 2, 4][flags & 3];
  if (numberAt(input, dictionaryAt, dictionarySize)) {
    throw unsupported('uses ZSTD compression with a dictionary');
  }
  return {
    start: dictionaryAt + dictionarySize + [isSingleSegment, 2, 4, 8][flags >> 6],
    window: isSingleSegment ? Infinity : 2 ** (10 + (input[5] >> 3)) * (1 + (input[5] & 7) / 8),
  };
}

/** Section 3.1.1.3: the fewest bytes that a compressed block's literals and matches make. */
function leastOutput(block: Uint8Array): number {
  const [type, format] = [block[0] & 3, (block[0] >> 2) & 3];
  const headerSize = (type < COMPRESSED ? [1, 2, 1, 3] : [3, 3, 4, 5])[format];
  const sizes = Math.floor(numberAt(block, 0, headerSize) / (headerSize === 1 ? 8 : 16));
  const limit = type < COMPRESSED ? Infinity : 2 ** (4 * headerSize - 2);
  const literals = sizes % limit;
  const at = headerSize + (type < COMPRESSED ? [literals, 1][type] : Math.floor(sizes / limit));
  const first = block[at];
  const matches =
    first < 128
      ? first
      : first < 255
        ? (first - 128) * 256 + block[at + 1]
        : numberAt(block, at + 1, 2) + 0x7f00;
  return literals + matches * SHORTEST_MATCH;
}

/** Where a frame's blocks end, and their count, if they are whole and neither too many nor too large. */
function measureBlocks(input: Uint8Array, start: number, most: number) {
  // Each block costs a copy of the window, however little it holds.
  const mostBlocks = 64 + most / 1024;
  for (let at = start, count = 1, total = 0; count <= mostBlocks; count++) {
    const header = numberAt(input, at, 3);
    const [isLast, type, size] = [header & 1, (header >> 1) & 3, header >> 3];
    const end = at + 3 + (type === RUN ? 1 : size);
    const least = type === COMPRESSED ? leastOutput(input.subarray(at + 3, end)) : size;
    total += least;
    if (!(end <= input.length && least <= LARGEST_BLOCK && total <= most)) {
      break;
    }
    if (isLast) {
      return {end, count};
    }
    at = end;
  }
  throw invalid();
}

/** The first frame, which is all that libtiff reads, in a form that is safe to give to fzstd. */
function boundedFrame(input: Uint8Array, most: number): Uint8Array {
  const {start, window} = readFrameHeader(input);
  const {end, count} = measureBlocks(input, start, most);
  const blocks = input.subarray(start, end);
  // The blocks get a plain header, whose window is no larger than the output can use.
  const room = Math.min(most, count * LARGEST_BLOCK);
  const exponent = Math.max(0, Math.ceil(Math.log2(Math.min(window, room))) - 10);
  const frame = new Uint8Array(6 + blocks.length);
  frame.set([...MAGIC, 0, exponent << 3]);
  frame.set(blocks, 6);
  return frame;
}

/** Throws if the content passes `most` bytes. */
export function unzstd(input: Uint8Array, most: number): Uint8Array {
  const frame = boundedFrame(input, most);
  const parts: Uint8Array[] = [];
  let length = 0;
  try {
    new Decompress((part) => {
      if ((length += part.length) > most) {
        throw new RangeError('too much output');
      }
      parts.push(part);
    }).push(frame, true);
  } catch (cause) {
    throw invalid(cause);
  }
  return joinBytes(parts);
}
