// Turning a block's decompressed bytes into little-endian samples, in place. geotiff.js undoes
// predictor 2 before it swaps bytes, which loses carries in big-endian files, and refuses 64 bits.

interface SampleLayout {
  bytesPerSample: number;
  /** Samples of one cell that lie side by side. */
  stride: number;
  predictor: number;
  littleEndian: boolean;
}

function swapBytes(bytes: Uint8Array, size: number): void {
  for (let start = 0; start < bytes.length; start += size) {
    for (let low = start, high = start + size - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
}

/** Predictor 2: each sample is stored as its difference from the one to its left. */
function addDifferences(row: Uint8Array, {bytesPerSample, stride}: SampleLayout): void {
  const step = bytesPerSample * stride;
  for (let start = step; start < row.length; start += bytesPerSample) {
    for (let index = start, carry = 0; index < start + bytesPerSample; index++) {
      const sum = row[index] + row[index - step] + carry;
      row[index] = sum;
      carry = sum >> 8;
    }
  }
}

/** Predictor 3: a row holds all its highest bytes first, then the next highest, all differenced. */
function joinBytePlanes(row: Uint8Array, layout: SampleLayout, scratch: Uint8Array): void {
  const {bytesPerSample, stride} = layout;
  scratch.set(row);
  for (let index = stride; index < row.length; index++) {
    scratch[index] += scratch[index - stride];
  }
  let from = 0;
  for (let byte = bytesPerSample - 1; byte >= 0; byte--) {
    for (let to = byte; to < row.length; to += bytesPerSample) {
      row[to] = scratch[from++];
    }
  }
}

export function restoreSamples(bytes: Uint8Array, rowBytes: number, layout: SampleLayout): void {
  if (!layout.littleEndian && layout.predictor !== 3) {
    swapBytes(bytes, layout.bytesPerSample);
  }
  const scratch = new Uint8Array(rowBytes);
  for (let start = 0; layout.predictor > 1 && start < bytes.length; start += rowBytes) {
    const row = bytes.subarray(start, start + rowBytes);
    if (layout.predictor === 2) {
      addDifferences(row, layout);
    } else {
      joinBytePlanes(row, layout, scratch);
    }
  }
}
