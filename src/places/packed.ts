// Reads the numbers that scripts/lib/packing.js writes.
import type {Point} from '../geodesy/coordinates.js';
import {runPaced, type Steps} from '../tasks.js';

/** The codes of the characters for zero: where more of a number follows, and where it ends. */
const MORE = 40;
const LAST = 93;

const STEPS_PER_DEGREE = 1000;

/** Whole numbers, five bits to a character, lowest first, with the sign in the lowest bit. */
export function unpack(text: string): number[] {
  const numbers: number[] = [];
  for (let i = 0, bits = 0, shift = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    bits |= (code - (code < LAST ? MORE : LAST)) << shift;
    shift += 5;
    if (code >= LAST) {
      numbers.push(bits & 1 ? ~(bits >> 1) : bits >> 1);
      bits = shift = 0;
    }
  }
  return numbers;
}

/** Points, each given as steps in longitude and latitude from the one before. */
export function unpackPoints(text: string): Point[] {
  const steps = unpack(text);
  const points: Point[] = [];
  for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
    points.push([(x += steps[i]) / STEPS_PER_DEGREE, (y += steps[i + 1]) / STEPS_PER_DEGREE]);
  }
  return points;
}

/** Loads and decodes a table when it is first wanted, and keeps it. A failure is not kept. */
export function lazyTable<Source, Table>(
  load: () => Promise<Source>,
  decode: (source: Source) => Steps<Table>,
): () => Promise<Table> {
  let table: Promise<Table> | undefined;
  return () =>
    (table ??= load()
      .then((source) => runPaced(decode(source)))
      .catch((error: unknown) => {
        table = undefined;
        throw error;
      }));
}
