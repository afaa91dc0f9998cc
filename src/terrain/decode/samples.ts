// Turning a block's plain bytes into numbers.
import {type Encoding, FRACTION_BITS, rowBytesOf} from './job.js';

/** Unsigned samples that are packed highest bit first, in rows that are padded to whole bytes. */
export function packedSamples(
  bytes: Uint8Array,
  width: number,
  encoding: Encoding,
): ArrayLike<number> {
  const {bits, stride} = encoding;
  const rowBytes = rowBytesOf(width, encoding);
  const across = width * stride;
  const count = (bytes.length / rowBytes) * across;
  const values = bits < 8 ? new Uint8Array(count) : new Uint32Array(count);
  for (let start = 0, index = 0; start < bytes.length; start += rowBytes) {
    if (bits === 1) {
      // Masks, which are common.
      for (let column = 0; column < across; column++) {
        values[index++] = (bytes[start + (column >> 3)] >> (~column & 7)) & 1;
      }
      continue;
    }
    for (let column = 0, bit = 0; column < across; column++) {
      let value = 0;
      for (const end = bit + bits; bit < end; bit++) {
        value = (value << 1) | ((bytes[start + (bit >>> 3)] >> (~bit & 7)) & 1);
      }
      values[index++] = value;
    }
  }
  return values;
}

/** Floats of 16 or 24 bits, which are laid out like IEEE 754's. */
function shortFloats(bytes: Uint8Array, bits: number): Float32Array {
  const size = bits / 8;
  const fractionBits = FRACTION_BITS[bits];
  const one = 1 << fractionBits;
  const special = (1 << (bits - 1 - fractionBits)) - 1;
  const steps = Float64Array.from(
    {length: special},
    (_, exponent) => 2 ** (Math.max(exponent, 1) - (special >> 1) - fractionBits),
  );
  const values = new Float32Array(bytes.length / size);
  for (let index = 0, at = 0; index < values.length; index++, at += size) {
    const word = bytes[at] | (bytes[at + 1] << 8) | (size > 2 ? bytes[at + 2] << 16 : 0);
    const exponent = (word >> fractionBits) & special;
    const fraction = word & (one - 1);
    const magnitude =
      exponent < special
        ? (exponent ? one + fraction : fraction) * steps[exponent]
        : fraction
          ? NaN
          : Infinity;
    values[index] = word >> (bits - 1) ? -magnitude : magnitude;
  }
  return values;
}

/** Little-endian samples of whole bytes. */
export function typedSamples(buffer: ArrayBuffer, {format, bits}: Encoding): ArrayLike<number> {
  if (format === 3) {
    return bits < 32
      ? shortFloats(new Uint8Array(buffer), bits)
      : new (bits === 32 ? Float32Array : Float64Array)(buffer);
  }
  if (bits === 64) {
    return Float64Array.from(new (format === 2 ? BigInt64Array : BigUint64Array)(buffer), Number);
  }
  const types =
    format === 2 ? [Int8Array, Int16Array, Int32Array] : [Uint8Array, Uint16Array, Uint32Array];
  return new types[bits >> 4](buffer);
}
