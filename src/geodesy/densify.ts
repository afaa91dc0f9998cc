import type {Point} from './coordinates.js';

/** Over this many degrees, a line that is straight in degrees is straight on a grid to 2 cm. */
const LONGEST_STEP = 0.005;

/** A path whose edges are straight in degrees, with enough points to keep its shape on any grid. */
export function* densified(path: readonly Point[]): Generator<Point> {
  for (const [index, [x, y]] of path.entries()) {
    const [fromX, fromY] = path[Math.max(0, index - 1)];
    const steps = Math.ceil(Math.hypot(x - fromX, y - fromY) / LONGEST_STEP);
    for (let step = 1; step < steps; step++) {
      yield [fromX + ((x - fromX) * step) / steps, fromY + ((y - fromY) * step) / steps];
    }
    yield [x, y];
  }
}
