// Speckle that is too fine to draw is merged into patches of the same total area.
import type {Steps} from '../../tasks.js';
import {EAST, isPause, type Lattice, NONE, SOUTH} from './Lattice.js';

/** Each cell becomes the mean of those within a radius of it along its row or its column. */
function* blur(values: Float32Array, {count, neighbors}: Lattice, radius: number, way: number) {
  let visits = 0;
  for (let first = 0; first < count; first++) {
    if (neighbors[4 * first + (way ^ 2)] !== NONE) {
      continue;
    }
    const [run, sums]: number[][] = [[], [0]];
    for (let cell = first; cell !== NONE; cell = neighbors[4 * cell + way]) {
      sums.push(sums[run.push(cell) - 1] + values[cell]);
    }
    for (let index = 0; index < run.length; index++) {
      const start = Math.max(0, index - radius);
      const end = Math.min(run.length, index + radius + 1);
      values[run[index]] = (sums[end] - sums[start]) / (end - start);
      if (isPause(visits++)) {
        yield;
      }
    }
  }
}

export function countAbove(values: Float32Array, level: number): number {
  let count = 0;
  for (let index = 0; index < values.length; index++) {
    count += +(values[index] > level);
  }
  return count;
}

/** A field that is above zero in as many cells as the given one: in those with most such around. */
export function* merged(
  field: Float32Array,
  lattice: Lattice,
  radius: number,
): Steps<Float32Array> {
  const wanted = countAbove(field, 0);
  // A slight slope settles ties, of which a regular pattern is full.
  const shares = field.map((value, cell) => +(value > 0) + (0.01 * cell) / field.length);
  for (const way of [EAST, SOUTH, EAST, SOUTH]) {
    yield* blur(shares, lattice, radius, way);
  }
  let [low, high] = [-1, 2];
  while (high - low > 1e-7) {
    const middle = (low + high) / 2;
    [low, high] = countAbove(shares, middle) > wanted ? [middle, high] : [low, middle];
    yield;
  }
  return shares.map((share) => share - high);
}
