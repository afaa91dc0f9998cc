import {inflate} from './deflate.js';
import {damaged} from './faults.js';
import {
  type Block,
  COMPRESSION,
  type Encoding,
  mostBlockBytes,
  rowBytesOf,
  type Samples,
} from './job.js';
import {decodeLerc} from './lerc.js';
import {decodeLzw} from './lzw.js';
import {unpackBits} from './packBits.js';
import {restoreSamples} from './predictors.js';
import {packedSamples, typedSamples} from './samples.js';
import {unzstd} from './zstd.js';

function reverseBits(byte: number): number {
  const halves = (byte >> 4) | ((byte & 15) << 4);
  const pairs = ((halves & 0xcc) >> 2) | ((halves & 0x33) << 2);
  return ((pairs & 0xaa) >> 1) | ((pairs & 0x55) << 1);
}

/** A block's rows, and perhaps rows of padding after them. */
function decompress({bytes, height}: Block, rowBytes: number, encoding: Encoding): Uint8Array {
  const whole = rowBytes * encoding.rows;
  switch (encoding.compression) {
    case COMPRESSION.lzw:
      return decodeLzw(bytes, rowBytes * height);
    case COMPRESSION.deflate:
    case COMPRESSION.oldDeflate:
      return inflate(bytes, whole, mostBlockBytes(whole));
    case COMPRESSION.packBits:
      return unpackBits(bytes, rowBytes * height);
    case COMPRESSION.zstd: {
      const plain = unzstd(bytes, mostBlockBytes(whole));
      // libtiff writes no checksum here, so the length is the best sign of damage.
      if (plain.length % rowBytes) {
        throw damaged('a ZSTD block does not hold whole rows');
      }
      return plain;
    }
    default:
      return bytes;
  }
}

/** The samples of one tile or strip. Throws a `GroundError` if they cannot be trusted. */
export function decodeBlock(stored: Block, encoding: Encoding): Samples {
  // As in libtiff, FillOrder applies to the stored bytes, whatever the compression.
  const block = encoding.lowBitFirst ? {...stored, bytes: stored.bytes.map(reverseBits)} : stored;
  const {compression, bits} = encoding;
  if (compression === COMPRESSION.lerc) {
    return decodeLerc(block, encoding);
  }
  const rowBytes = rowBytesOf(block.width, encoding);
  const size = rowBytes * block.height;
  const plain = decompress(block, rowBytes, encoding).slice(0, size);
  if (plain.length < size) {
    throw damaged('a tile or strip is too short');
  }
  if (bits % 8) {
    return {values: packedSamples(plain, block.width, encoding)};
  }
  restoreSamples(plain, rowBytes, {...encoding, bytesPerSample: bits / 8});
  return {values: typedSamples(plain.buffer, encoding)};
}
