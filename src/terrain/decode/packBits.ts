// TIFF 6.0, section 9.

/** Returns fewer than `size` bytes if the input ends early, and never more. */
export function unpackBits(input: Uint8Array, size: number): Uint8Array {
  const output = new Uint8Array(size);
  let written = 0;
  // A header that is the last byte has nothing to copy or repeat.
  for (let read = 0; read < input.length - 1 && written < size;) {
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
