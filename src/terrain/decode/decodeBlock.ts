import {unzlibSync} from 'fflate';
import {decompress as unzstd} from 'fzstd';
import Lerc from 'lerc';
import {COMPRESSION, type Encoding} from './job.js';
import {decodeLzw} from './lzw.js';
import {restoreSamples} from './predictors.js';

export interface Samples {
  values: ArrayLike<number>;
  /** LERC's own mask: zero where a cell has no data. */
  valid?: Uint8Array | null;
}

function unpackBits(input: Uint8Array, size: number): Uint8Array {
  const output = new Uint8Array(size);
  let written = 0;
  for (let read = 0; read < input.length && written < size;) {
    const header = input[read++];
    if (header < 128) {
      const run = input.subarray(read, (read += header + 1)).subarray(0, size - written);
      output.set(run, written);
      written += run.length;
    } else if (header > 128) {
      output.fill(input[read++], written, (written += 257 - header));
    }
  }
  return output.subarray(0, written);
}

function decompress(bytes: Uint8Array, compression: number, size: number): Uint8Array {
  switch (compression) {
    case COMPRESSION.lzw:
      return decodeLzw(bytes, size);
    case COMPRESSION.deflate:
    case COMPRESSION.oldDeflate:
      return inflate(bytes, size);
    case COMPRESSION.packBits:
      return unpackBits(bytes, size);
    case COMPRESSION.zstd:
      return unzstd(bytes);
    default:
      return bytes;
  }
}

/** fflate skips the Adler-32 checksum, and damaged data often inflates to plausible heights. */
function inflate(bytes: Uint8Array, size?: number): Uint8Array {
  const output = unzlibSync(bytes, size ? {out: new Uint8Array(size)} : undefined);
  let [low, high] = [1, 0];
  for (let start = 0; start < output.length; start += 2048) {
    for (let index = start, end = Math.min(output.length, start + 2048); index < end; index++) {
      low += output[index];
      high += low;
    }
    low %= 65521;
    high %= 65521;
  }
  const checksum = [high >> 8, high & 255, low >> 8, low & 255];
  // Some writers pad a block, so the checksum need not be the very end.
  for (let end = bytes.length; end >= 4; end--) {
    if (checksum.every((byte, index) => bytes[end - 4 + index] === byte)) {
      return output;
    }
  }
  throw new Error('a Deflate checksum is wrong');
}

function typedSamples(buffer: ArrayBuffer, {format, bits}: Encoding): ArrayLike<number> {
  if (format === 3) {
    return bits === 32 ? new Float32Array(buffer) : new Float64Array(buffer);
  }
  if (bits === 64) {
    return Float64Array.from(new (format === 2 ? BigInt64Array : BigUint64Array)(buffer), Number);
  }
  const types =
    format === 2 ? [Int8Array, Int16Array, Int32Array] : [Uint8Array, Uint16Array, Uint32Array];
  return new types[bits >> 4](buffer);
}

/** One byte for each cell of a one-bit mask, whose rows are padded to whole bytes. */
function unpackMask(bytes: Uint8Array, width: number, height: number): Uint8Array {
  const values = new Uint8Array(width * height);
  const rowBytes = Math.ceil(width / 8);
  for (let row = 0, index = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      values[index++] = bytes[row * rowBytes + (column >> 3)] & (128 >> (column & 7));
    }
  }
  return values;
}

function decodeLerc(bytes: Uint8Array, {lercWrapper}: Encoding, count: number): Samples {
  const blob = lercWrapper === 1 ? inflate(bytes) : lercWrapper === 2 ? unzstd(bytes) : bytes;
  const {pixels, mask} = Lerc.decode(blob.slice().buffer, {returnPixelInterleavedDims: true});
  if (pixels[0].length < count) {
    throw new Error('a LERC block is too short');
  }
  return {values: pixels[0], valid: mask};
}

/** The samples of one tile or strip. Throws if its bytes are damaged. */
export function decodeBlock(
  {bytes, width, height}: {bytes: Uint8Array; width: number; height: number},
  encoding: Encoding,
): Samples {
  const {compression, bits, stride} = encoding;
  if (compression === COMPRESSION.lerc) {
    return decodeLerc(bytes, encoding, width * height * stride);
  }
  const rowBytes = Math.ceil((width * stride * bits) / 8);
  const plain = decompress(bytes, compression, rowBytes * encoding.rows).slice(
    0,
    rowBytes * height,
  );
  if (plain.length < rowBytes * height) {
    throw new Error('a block is too short');
  }
  if (bits === 1) {
    return {values: unpackMask(plain, width, height)};
  }
  restoreSamples(plain, rowBytes, {...encoding, bytesPerSample: bits / 8});
  return {values: typedSamples(plain.buffer, encoding)};
}
