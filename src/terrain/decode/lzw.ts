// TIFF 6.0, section 13. geotiff.js has a decoder, but USGS files are LZW and this one is many times
// as fast: each table entry is a run of the output so far, which is copied rather than rebuilt.

const CLEAR = 256;
const END = 257;
const TABLE_SIZE = 4096;

/** Returns fewer than `size` bytes if the input ends early. */
export function decodeLzw(input: Uint8Array, size: number): Uint8Array {
  const output = new Uint8Array(size);
  const starts = new Int32Array(TABLE_SIZE);
  const lengths = new Int32Array(TABLE_SIZE);
  let written = 0;
  let read = 0;
  let bits = 0;
  let bitCount = 0;
  let width = 9;
  let next = END + 1;
  let lastLength = 0;

  while (written < size) {
    while (bitCount < width && read < input.length) {
      bits = (bits << 8) | input[read++];
      bitCount += 8;
    }
    bitCount -= width;
    const code = bitCount < 0 ? END : (bits >>> bitCount) & ((1 << width) - 1);
    if (code === END) {
      break;
    }
    if (code === CLEAR) {
      width = 9;
      next = END + 1;
      lastLength = 0;
      continue;
    }
    if (lastLength && next < TABLE_SIZE) {
      starts[next] = written - lastLength;
      lengths[next++] = lastLength + 1;
      if (next === (1 << width) - 1 && width < 12) {
        width++;
      }
    }
    if (code < CLEAR) {
      output[written++] = code;
      lastLength = 1;
    } else if (code < next) {
      lastLength = lengths[code];
      for (let from = starts[code], end = from + lastLength; from < end; from++) {
        output[written++] = output[from];
      }
    } else {
      throw new Error('an LZW code is out of range');
    }
  }
  return output.subarray(0, written);
}
