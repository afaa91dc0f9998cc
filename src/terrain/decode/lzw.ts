// TIFF 6.0, section 13. geotiff.js has a decoder, but USGS files are LZW and this one is many times
// as fast: each table entry is a run of the output so far, which is copied rather than rebuilt.
import {damaged} from './faults.js';

const CLEAR = 256;
const END = 257;
const TABLE_SIZE = 4096;

/** Returns fewer than `size` bytes if the input ends early, and never more. */
export function decodeLzw(input: Uint8Array, size: number): Uint8Array {
  // The first code is CLEAR, which tells the two styles apart. The old one, from before TIFF 6.0,
  // packs codes lowest bit first, and widens them one code later.
  const isOld = input[0] === 0 && (input[1] & 1) === 1;
  if (!isOld && !(input[0] === 128 && input[1] < 128)) {
    throw damaged('an LZW block does not start with a clear code');
  }
  const early = isOld ? 0 : 1;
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
    let code: number;
    if (isOld) {
      for (; bitCount < width && read < input.length; bitCount += 8) {
        bits |= input[read++] << bitCount;
      }
      code = bits & ((1 << width) - 1);
      bits >>>= width;
    } else {
      for (; bitCount < width && read < input.length; bitCount += 8) {
        bits = (bits << 8) | input[read++];
      }
      code = (bits >>> (bitCount - width)) & ((1 << width) - 1);
    }
    bitCount -= width;
    if (code === END || bitCount < 0) {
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
      if (next === (1 << width) - early && width < 12) {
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
      throw damaged('an LZW code is out of range');
    }
  }
  return output.subarray(0, written);
}
