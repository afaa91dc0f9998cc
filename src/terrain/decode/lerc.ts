// A LERC blob states its own size and type, and the library believes it, so they are checked first.
import Lerc from 'lerc';
import {inflate} from './deflate.js';
import {damaged, unsupported} from './faults.js';
import {type Block, type Encoding, mostBlockBytes, rowBytesOf, type Samples} from './job.js';
import {checkLercBody, type LercHeader} from './lercBody.js';
import {unzstd} from './zstd.js';

/** TIFF's SampleFormat and bits, by LERC's number for the type. */
const TYPES = ['2/8', '1/8', '2/16', '1/16', '2/32', '1/32', '3/32', '3/64'];
const UINT32 = 5;

/** Older versions have no checksum, and the library reads no newer ones. */
const [OLDEST_VERSION, NEWEST_VERSION] = [3, 5];
const SHORTEST_BLOB = 66;
const LARGEST_MICRO_BLOCK = 64;

function readBlobHeader(blob: Uint8Array): LercHeader {
  const signature = String.fromCharCode(...blob.subarray(0, 6));
  if (signature === 'CntZIm') {
    throw unsupported('uses LERC 1 compression');
  }
  if (signature !== 'Lerc2 ' || blob.length < SHORTEST_BLOB) {
    throw damaged('a LERC block has no header');
  }
  const view = new DataView(blob.buffer, blob.byteOffset, blob.length);
  const integer = (at: number) => view.getUint32(at, true);
  const version = integer(6);
  if (version < OLDEST_VERSION || version > NEWEST_VERSION) {
    throw unsupported(`uses LERC 2.${version} compression`);
  }
  // Version 4 put the count of bands after the width.
  const rest = version < 4 ? 22 : 26;
  return {
    version,
    height: integer(14),
    width: integer(18),
    bands: version < 4 ? 1 : integer(22),
    validCells: integer(rest),
    microBlock: integer(rest + 4),
    size: integer(rest + 8),
    bodyStart: rest + 40,
    type: integer(rest + 12),
    maxError: view.getFloat64(rest + 16, true),
    least: view.getFloat64(rest + 24, true),
    greatest: view.getFloat64(rest + 32, true),
  };
}

function checkAgreement(header: LercHeader, block: Block, encoding: Encoding): void {
  if (
    header.width !== block.width ||
    header.height < block.height ||
    header.height > encoding.rows
  ) {
    throw damaged('a LERC block is not the size of its tile or strip');
  }
  if (TYPES[header.type] !== `${encoding.format}/${encoding.bits}`) {
    throw unsupported("has LERC blocks of another data type than the image's");
  }
  // The library misplaces the differences between bands that version 5 may hold.
  if (header.bands !== encoding.stride || (header.version > 4 && header.bands > 1)) {
    throw unsupported('has LERC blocks that do not hold its bands side by side');
  }
}

function decodeBlob(blob: Uint8Array, header: LercHeader) {
  const {size, type, bands, least, greatest} = header;
  try {
    checkLercBody(blob, header);
    // Band after band: side by side, the library gives zeros for a level block that has holes.
    return Lerc.decode(blob.slice(0, size).buffer, {returnPixelInterleavedDims: false});
  } catch (cause) {
    // The library fails on two forms that are sound.
    throw type === UINT32 && greatest > 0xffff
      ? unsupported('uses LERC compression on unsigned 32-bit values above 65535')
      : bands > 1 && least === greatest
        ? unsupported('uses LERC compression on several bands of one value with holes')
        : damaged('a LERC block is not valid', cause);
  }
}

function sideBySide(planes: ArrayLike<number>, bands: number): Float64Array {
  const values = new Float64Array(planes.length);
  for (let band = 0, from = 0; band < bands; band++) {
    for (let to = band; to < values.length; to += bands) {
      values[to] = planes[from++];
    }
  }
  return values;
}

export function decodeLerc(block: Block, encoding: Encoding): Samples {
  const {bytes} = block;
  const {lercWrapper, rows} = encoding;
  const plainSize = rowBytesOf(block.width, encoding) * rows;
  const most = mostBlockBytes(plainSize);
  const blob =
    lercWrapper === 1
      ? inflate(bytes, plainSize, most)
      : lercWrapper === 2
        ? unzstd(bytes, most)
        : bytes;
  const header = readBlobHeader(blob);
  const {size, microBlock, bands} = header;
  if (
    size < SHORTEST_BLOB ||
    size > blob.length ||
    !microBlock ||
    microBlock > LARGEST_MICRO_BLOCK
  ) {
    throw damaged('a LERC block is not valid');
  }
  checkAgreement(header, block, encoding);
  const {pixels, mask} = decodeBlob(blob, header);
  return {values: bands > 1 ? sideBySide(pixels[0], bands) : pixels[0], valid: mask};
}
