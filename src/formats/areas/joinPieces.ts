// Lines that a GIS or a drawing has in pieces, put together where just two ends meet.
import type {Point} from '../../geodesy/coordinates.js';
import {inSteps, type Steps} from '../../tasks.js';

export interface Piece {
  names: string[];
  path: readonly Point[];
}

/** Where a point is in a space of three dimensions, in which ends within 1 of each other meet. */
type Locate = (point: Point) => number[];

/** Ends are numbered: twice its piece's index for a start, and one more for a finish. */
const otherEnd = (end: number) => end ^ 1;

const distance = (a: number[], b: number[]) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

/** Without those of no length, and those given twice, which would join into a line out and back. */
function* distinct(pieces: Piece[], locate: Locate): Steps<Piece[]> {
  const byKey = new Map<string, Piece>();
  yield* inSteps(pieces, (piece) => {
    const {path} = piece;
    const [key] = [path.join(' '), path.toReversed().join(' ')].sort();
    if (!byKey.has(key) && path.some((point) => !(distance(locate(point), locate(path[0])) <= 1))) {
      byKey.set(key, piece);
    }
  });
  return [...byKey.values()];
}

/** For each end, all the ends that are at its place. Those at one place share one list. */
function* meetings(pieces: Piece[], locate: Locate): Steps<number[][]> {
  const cells = new Map<string, {position: number[]; ends: number[]}[]>();
  const endsAt: number[][] = [];
  const points = pieces.flatMap(({path}) => [path[0], path[path.length - 1]]);
  yield* inSteps(points.entries(), ([end, point]) => {
    const position = locate(point);
    // Cells are 16 wide, so that most ends are near only one.
    const [xs, ys, zs] = position.map((value) => [
      ...new Set([Math.floor((value - 1) / 16), Math.floor((value + 1) / 16)]),
    ]);
    const keys = xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => `${x} ${y} ${z}`)));
    let place = keys
      .flatMap((key) => cells.get(key) ?? [])
      .find((each) => distance(each.position, position) <= 1);
    if (!place) {
      place = {position, ends: []};
      // Numbers that are no place would all fall in one cell.
      if (position.every((value) => Math.abs(value) < Number.MAX_SAFE_INTEGER)) {
        cells.set(keys[0], [...(cells.get(keys[0]) ?? []), place]);
      }
    }
    place.ends.push(end);
    endsAt.push(place.ends);
  });
  return endsAt;
}

/** One line from the ends by which its pieces are entered. It runs the way that most of them do. */
function lineThrough(entries: number[], pieces: Piece[]): Piece {
  const isReversed = 2 * entries.filter((end) => end % 2).length > entries.length;
  const ordered = isReversed ? entries.map(otherEnd).reverse() : entries;
  return {
    names: [...new Set(ordered.flatMap((end) => pieces[end >> 1].names))],
    path: ordered.flatMap((end, index) => {
      const {path} = pieces[end >> 1];
      return (end % 2 ? path.toReversed() : path).slice(index ? 1 : 0);
    }),
  };
}

export function* joinPieces(given: Piece[], locate: Locate): Steps<Piece[]> {
  const pieces = yield* distinct(given, locate);
  const endsAt = yield* meetings(pieces, locate);
  const isUsed = new Uint8Array(pieces.length);
  /** The ends by which one piece after another is entered, on leaving by an end. */
  const onward = (exit: number) => {
    const entries = [];
    for (; endsAt[exit].length === 2; exit = otherEnd(entries[entries.length - 1])) {
      const entry = endsAt[exit][0] + endsAt[exit][1] - exit;
      if (isUsed[entry >> 1]) {
        break;
      }
      isUsed[entry >> 1] = 1;
      entries.push(entry);
    }
    return entries;
  };
  const lines: Piece[] = [];
  yield* inSteps(pieces.keys(), (index) => {
    if (isUsed[index]) {
      return;
    }
    isUsed[index] = 1;
    const ahead = onward(2 * index + 1);
    const entries = [
      ...onward(2 * index)
        .map(otherEnd)
        .reverse(),
      2 * index,
      ...ahead,
    ];
    const isLoop = endsAt[entries[0]] === endsAt[otherEnd(entries[entries.length - 1])];
    // Two routes between the same two places also make a loop, but run against each other in it.
    const runs: number[][] = [[]];
    for (const [order, end] of entries.entries()) {
      if (isLoop && order && end % 2 !== entries[order - 1] % 2) {
        runs.push([]);
      }
      runs[runs.length - 1].push(end);
    }
    runs.forEach((run) => lines.push(lineThrough(run, pieces)));
  });
  return lines;
}
