// Seeded damage to a file's bytes, for testing that a reader fails only as it promises to.

// Random and mutation tests make a short run from SEED, and multiply its length by TIMES.
export const SEED = Number(process.env.MUTATION_SEED ?? 1);
export const TIMES = Number(process.env.MUTATION_TIMES ?? 1);

/** Lengths, counts and offsets at which arithmetic tends to go wrong. */
const EXTREMES = [0n, 1n, 2n, -1n, -2n].concat(
  [7n, 8n, 15n, 16n, 24n, 31n, 32n, 53n, 63n].flatMap((bit) => [(1n << bit) - 1n, 1n << bit]),
);
const LONGEST_SPLICE = 64;

/** Gives a function for whole numbers below a limit, from a 32-bit linear congruential sequence. */
function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0;
    return Math.floor((mixed / 2 ** 32) * limit);
  };
}

/** Half of the places are near the start, where most formats keep their header. */
const placeIn = (bytes, below) => below(below(2) ? bytes.length : Math.min(bytes.length, 256));

function replaced(bytes, start, length, insert) {
  const tail = bytes.subarray(start + length);
  const result = new Uint8Array(start + insert.length + tail.length);
  result.set(bytes.subarray(0, start));
  result.set(insert, start);
  result.set(tail, start + insert.length);
  return result;
}

function flipBit(bytes, below) {
  const at = placeIn(bytes, below);
  return replaced(bytes, at, 1, [bytes[at] ^ (1 << below(8))]);
}

const setByte = (bytes, below) => replaced(bytes, placeIn(bytes, below), 1, [below(256)]);

const truncate = (bytes, below) => bytes.slice(0, below(bytes.length));

/** Inserts a copy of one run, writes it over another, or deletes a run. */
function splice(bytes, below) {
  const from = below(bytes.length);
  const run = bytes.subarray(from, from + 1 + below(LONGEST_SPLICE));
  const [length, insert] = [
    [0, run],
    [run.length, run],
    [run.length, []],
  ][below(3)];
  return replaced(bytes, placeIn(bytes, below), length, insert);
}

/** Writes an integer of 1, 2, 4 or 8 bytes, in either byte order. */
function setExtreme(bytes, below) {
  const value = EXTREMES[below(EXTREMES.length)];
  const size = 1 << below(4);
  const digits = Array.from({length: size}, (_, byte) =>
    Number((value >> BigInt(8 * byte)) & 255n),
  );
  const at = placeIn(bytes, below);
  return replaced(bytes, size > 1 ? at & ~1 : at, size, below(2) ? digits : digits.reverse());
}

const CHANGES = [flipBit, flipBit, setByte, setByte, setExtreme, setExtreme, splice, truncate];

/**
 * Yields `count` damaged copies of `bytes`, each with one to three changes and a buffer of its own.
 * The same seed gives the same copies, and `bytes` is left as it is.
 */
export function* mutations(bytes, {seed, count}) {
  const below = randomFrom(seed);
  for (let made = 0; made < count; made++) {
    let mutant = new Uint8Array(bytes);
    for (let changes = 1 + below(2) * below(3); changes > 0; changes--) {
      mutant = CHANGES[below(CHANGES.length)](mutant, below);
    }
    yield mutant;
  }
}
