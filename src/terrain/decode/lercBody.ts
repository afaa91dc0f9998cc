// The library loops and allocates by the counts in a blob's body, and some values never let it finish.
// Its checksum does not catch all damage (it takes 0000 for FFFF), so the counts are walked first.

/** What a blob's header says. */
export interface LercHeader {
  version: number;
  height: number;
  width: number;
  bands: number;
  validCells: number;
  /** The side of the squares that are coded one by one. */
  microBlock: number;
  /** The bytes of the whole blob, and of the header. */
  size: number;
  bodyStart: number;
  type: number;
  maxError: number;
  least: number;
  greatest: number;
}

/** The bytes of a value, by LERC's number for the type. */
const TYPE_SIZES = [1, 1, 2, 2, 4, 4, 4, 8];
/** The bytes of a square's offset, by the type and then by how far it was narrowed. */
const OFFSET_SIZES = [
  [1],
  [1],
  [2, 1, 1],
  [2, 1],
  [4, 2, 2, 1],
  [4, 2, 1],
  [4, 2, 1],
  [8, 4, 4, 2],
];
const [RAW, STUFFED, ZERO] = [0, 1, 2];
const END_OF_RUNS = -32768;
const HUFFMAN_SYMBOLS = 256;
const HUFFMAN_LENGTH_BITS = 6;

function expect(isSound: boolean): void {
  if (!isSound) {
    throw new RangeError('a count is out of range');
  }
}

/** One bit for each cell, from the runs at `start`. */
function readMask(view: DataView, start: number, cells: number): Uint8Array {
  const mask = new Uint8Array(Math.ceil(cells / 8));
  for (let at = start, filled = 0; ;) {
    const run = view.getInt16(at, true);
    at += 2;
    if (run === END_OF_RUNS) {
      return mask;
    }
    expect(run !== 0 && filled + Math.abs(run) <= mask.length);
    for (let index = 0; index < Math.abs(run); index++) {
      mask[filled++] = view.getUint8(run > 0 ? at + index : at);
    }
    at += Math.max(run, 1);
  }
}

/** Where a bit-stuffed list of at most `most` numbers ends. */
function skipStuffed(view: DataView, start: number, most: number): number {
  const flags = view.getUint8(start);
  const [countSize, bits] = [4 >> (flags >> 6), flags & 31];
  let count = 0;
  for (let at = start + countSize; at > start; at--) {
    count = count * 256 + view.getUint8(at);
  }
  expect(countSize > 0 && count <= most);
  const end = start + 1 + countSize;
  if (!(flags & 32)) {
    return end + Math.ceil((count * bits) / 8);
  }
  // A table of the values, and then an index into it for each.
  const entries = view.getUint8(end) - 1;
  expect(entries > 0);
  return (
    end + 1 + Math.ceil((entries * bits) / 8) + Math.ceil((count * (32 - Math.clz32(entries))) / 8)
  );
}

function checkHuffmanTable(view: DataView, start: number): void {
  const [size, first, last] = [4, 8, 12].map((at) => view.getUint32(start + at, true));
  expect(size === HUFFMAN_SYMBOLS && first < size && first < last && last - first <= size);
  expect((view.getUint8(start + 16) & 31) <= HUFFMAN_LENGTH_BITS);
  skipStuffed(view, start + 16, size);
}

function checkSquares(view: DataView, start: number, header: LercHeader, mask?: Uint8Array): void {
  const {width, height, bands, microBlock, type} = header;
  const validIn = (left: number, top: number) => {
    let count = 0;
    for (let row = top; row < Math.min(height, top + microBlock); row++) {
      const end = row * width + Math.min(width, left + microBlock);
      for (let cell = row * width + left; cell < end; cell++) {
        count += mask ? (mask[cell >> 3] >> (~cell & 7)) & 1 : 1;
      }
    }
    return count;
  };
  let at = start;
  for (let top = 0; top < height; top += microBlock) {
    for (let left = 0; left < width; left += microBlock) {
      for (let band = 0; band < bands; band++) {
        const flags = view.getUint8(at++);
        const coding = flags & 3;
        if (coding === RAW) {
          at += validIn(left, top) * TYPE_SIZES[type];
        } else if (coding !== ZERO) {
          expect(flags >> 6 < OFFSET_SIZES[type].length);
          at += OFFSET_SIZES[type][flags >> 6];
          at = coding === STUFFED ? skipStuffed(view, at, microBlock ** 2) : at;
        }
      }
    }
  }
  expect(at <= view.byteLength);
}

/** Throws a `RangeError` unless every count in the body is one that the blob's size allows. */
export function checkLercBody(blob: Uint8Array, header: LercHeader): void {
  const {version, width, height, bands, validCells, type, bodyStart} = header;
  const view = new DataView(blob.buffer, blob.byteOffset, header.size);
  const cells = width * height;
  const maskBytes = view.getUint32(bodyStart, true);
  expect(validCells <= cells && maskBytes > 0 === (validCells > 0 && validCells < cells));
  const mask = maskBytes ? readMask(view, bodyStart + 4, cells) : undefined;
  let at = bodyStart + 4 + maskBytes;
  if (!validCells || header.least === header.greatest) {
    return;
  }
  if (version >= 4) {
    // Each band's least and greatest values. If they are the same, nothing follows.
    const size = bands * TYPE_SIZES[type];
    const isLevel = blob
      .subarray(at, at + size)
      .every((byte, index) => byte === blob[at + size + index]);
    if (isLevel) {
      return;
    }
    at += 2 * size;
  }
  const isPlain = view.getUint8(at++) > 0;
  if (isPlain) {
    return;
  }
  const mayBeHuffman = TYPE_SIZES[type] === 1 && Math.abs(header.maxError - 0.5) < 1e-5;
  if (mayBeHuffman && view.getUint8(at++)) {
    checkHuffmanTable(view, at);
  } else {
    checkSquares(view, at, header, mask);
  }
}
