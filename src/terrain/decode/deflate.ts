import {unzlibSync} from 'fflate';
import {damaged} from './faults.js';

/** RFC 1950's Adler-32. fflate skips it, and damaged data often inflates to plausible heights. */
function hasChecksumOf(input: Uint8Array, output: Uint8Array): boolean {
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
  for (let end = input.length; end >= 4; end--) {
    if (checksum.every((byte, index) => input[end - 4 + index] === byte)) {
      return true;
    }
  }
  return false;
}

function inflateInto(input: Uint8Array, size: number): Uint8Array {
  try {
    return unzlibSync(input, {out: new Uint8Array(size)});
  } catch (cause) {
    throw damaged('a Deflate block is not valid', cause);
  }
}

/** Room is made for `size` bytes, and for `most` only if they prove too few. */
export function inflate(input: Uint8Array, size: number, most: number): Uint8Array {
  const output = inflateInto(input, size);
  if (hasChecksumOf(input, output)) {
    return output;
  }
  if (output.length === size && size < most) {
    return inflate(input, most, most);
  }
  throw damaged(
    output.length === most ? 'a Deflate block is too long' : 'a Deflate checksum is wrong',
  );
}
