// From cells to polygons: trace those within tolerance, give the rings the area of those cells, and
// thin them. Where that leaves too many vertices, merge the speckle and begin again.
import type {Ring} from '../../geodesy/rings.js';
import {GroundError} from '../../GroundError.js';
import type {ProjectionParameters} from '../../systems/parameters.js';
import {inSteps, type Steps} from '../../tasks.js';
import type {AreaSample} from '../AreaSample.js';
import {unscalePpm} from '../terms.js';
import {isPause, Lattice} from './Lattice.js';
import {countAbove, merged} from './merge.js';
import {type Path, Thinner} from './Thinner.js';
import {type Loop, Tracer} from './trace.js';

const MOST_VERTICES = 50_000;

/** Thinning is not tried on more traced vertices than this, besides those of the area's edge. */
const MOST_CROSSINGS = 4 * MOST_VERTICES;

/** In cells. The first that keeps within the budget is used. */
const MERGING_RADII = [0, 1, 2, 4, 8, 16];

/** In cells, the triangles that thinning removes in turn. Those over `UNSEEN` go only if they must. */
const TRIANGLES = [1 / 32, 1 / 8, 1 / 2, 1, 2];
const UNSEEN = 1 / 2;

/** Shares of the area: what tracing and thinning may each gain or lose, and what is refused. */
const AIM = 0.0005;
const WORST = 0.008;

/** Of halving, in the search for the growth that gives the right area. */
const ROUNDS = 10;

interface Placed {
  columns: number[];
  rows: number[];
}

/** In cells, and above zero for a shell. */
function areaOf({columns, rows}: Placed): number {
  let twice = 0;
  for (let index = 0, last = rows.length - 1; index < rows.length; last = index++) {
    twice += (columns[index] - columns[last]) * (rows[index] + rows[last]);
  }
  return twice / 2;
}

/** Each piece's rings, with its shell first, and their area. */
function* placed(tracer: Tracer, pieces: Loop[][], growth: number) {
  const polygons = [];
  let total = 0;
  for (const loops of pieces) {
    const rings: Placed[] = [];
    for (const loop of loops) {
      const ring = yield* tracer.place(loop, growth);
      const area = areaOf(ring);
      total += area;
      rings[area > 0 ? 'unshift' : 'push'](ring);
    }
    polygons.push(rings);
  }
  return {polygons, total};
}

/** Rings cut the corners of lone cells, so they are moved by part of a cell until the area is right. */
function* balanced(tracer: Tracer, wanted: number, count: number): Steps<Placed[][]> {
  const pieces = yield* tracer.pieces();
  for (let growth = 0, round = 1; round <= ROUNDS; round++) {
    const {polygons, total} = yield* placed(tracer, pieces, growth);
    const error = (total - wanted) / count;
    if (Math.abs(error) < (round < ROUNDS ? AIM : WORST)) {
      return polygons;
    }
    growth -= Math.sign(error) / 2 ** round;
  }
  throw tooIntricate();
}

const tooIntricate = () =>
  new GroundError(
    'too-large',
    'The project area is too narrow for its length, or has too many parts, to outline where the tolerance holds. Widen it, or work on it in parts.',
  );

/** Degrees, stretched so that a cell is about one unit each way. Edges are straight in both. */
function planeOf({grid}: Lattice) {
  const [west, south] = grid.locate(0, 0);
  const [width, height] = [grid.locate(1, 0)[0] - west, south - grid.locate(0, 1)[1]];
  return {
    *pathOf(this: void, {columns, rows}: Placed): Steps<Path> {
      const path: Path = {xs: [], ys: []};
      for (let index = 0; index < rows.length; index++) {
        const [longitude, latitude] = grid.locate(columns[index], rows[index]);
        path.xs.push((longitude - west) / width);
        path.ys.push((latitude - south) / height);
        if (isPause(index)) {
          yield;
        }
      }
      return path;
    },
    ringOf: (corners: number[][]): Ring =>
      [...corners, corners[0]].map(([x, y]) => [west + x * width, south + y * height]),
  };
}

/** Undefined if the budget cannot be kept. */
function* thinned(polygons: Placed[][], lattice: Lattice): Steps<Ring[][] | undefined> {
  const {pathOf, ringOf} = planeOf(lattice);
  const all = polygons.flat();
  const capacity = all.reduce((sum, {rows}) => sum + rows.length, 0);
  const thinner = new Thinner(capacity, AIM * lattice.count);
  const results = [];
  for (const rings of polygons) {
    const corners = [];
    for (const ring of rings) {
      corners.push(yield* thinner.add(yield* pathOf(ring)));
    }
    results.push(corners);
  }
  const isOver = () => thinner.count + all.length > MOST_VERTICES;
  for (const largest of TRIANGLES) {
    if (largest <= UNSEEN || isOver()) {
      yield* thinner.thin(largest);
    }
  }
  if (isOver()) {
    return undefined;
  }
  const finished: Ring[][] = [];
  yield* inSteps(results, (rings) => finished.push(rings.map((left) => ringOf(left()))));
  return finished;
}

export function* drawOutline(
  sample: AreaSample,
  parameters: ProjectionParameters,
  tolerance: number,
): Steps<{polygons: Ring[][]; misplaced: number}> {
  const {blocks, values} = yield* sample.values(parameters);
  const [low, high] = [-tolerance, tolerance].map((ppm) => unscalePpm(ppm, parameters.scale));
  const margins = values.map((ppm) => Math.min(ppm - low, high - ppm));
  yield;
  const within = countAbove(margins, 0);
  const lattice = yield* Lattice.join(blocks, values.length, sample.outline.polygons.flat());
  for (const radius of MERGING_RADII) {
    const field = radius ? yield* merged(margins, lattice, radius) : margins;
    const tracer = new Tracer(lattice, field);
    if ((yield* tracer.crossings()) <= MOST_CROSSINGS) {
      const polygons = yield* thinned(yield* balanced(tracer, within, lattice.count), lattice);
      if (polygons) {
        yield;
        const wrong = field.reduce((sum, own, cell) => sum + +(own > 0 !== margins[cell] > 0), 0);
        return {polygons, misplaced: wrong / lattice.count};
      }
    }
  }
  throw tooIntricate();
}
