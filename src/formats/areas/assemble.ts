// From a file's shapes to polygons: closed lines count, slivers go, and each hole finds its shell.
import {
  checkCornerCount,
  cornerError,
  intricateArea,
  invalidArea,
  isInDegrees,
} from '../../analysis/area.js';
import {
  type Extent,
  extentContains,
  type Point,
  RADIANS_PER_DEGREE,
  wrapLongitude,
} from '../../geodesy/coordinates.js';
import {boundsOf, ringsContain} from '../../geodesy/rings.js';
import {METERS_PER_DEGREE, roughDistance} from '../../geodesy/sphere.js';
import type {GroundWarning} from '../../GroundError.js';
import type {Shape} from './Shape.js';

/** In meters. A ring is a sliver if it is no wider than this. */
const HAIR = 0.01;

/** In meters. A line is closed if its ends are this near, as a boundary's are that miscloses. */
export const MISCLOSURE = 0.3;

export const isClosed = (path: readonly Point[]) =>
  path.length > 3 && roughDistance(path[0], path[path.length - 1]) <= MISCLOSURE;

/** Sorting rings gives up after looking at this many corners, which takes a second or so. */
const MOST_LOOKS = 100_000_000;

interface Loop {
  corners: Point[];
  /** With longitudes that run on across 180°. */
  unwrapped: Point[];
  extent: Extent;
  squareMeters: number;
  isSliver: boolean;
}

function loopOf(path: Point[], center: number): Loop {
  const stray = path.find(([x, y]) => !isInDegrees(x, y));
  if (stray) {
    throw cornerError(stray);
  }
  const repeats = path.length > 1 && roughDistance(path[0], path[path.length - 1]) <= HAIR;
  const corners = [...(repeats ? path.slice(0, -1) : path), ...path.slice(0, 1)];
  const unwrapped = corners.map(([x, y]) => [wrapLongitude(x, center), y]);
  const [[x0, y0] = [0, 0]] = unwrapped;
  const squeeze = Math.cos(y0 * RADIANS_PER_DEGREE);
  const local = unwrapped.map(([x, y]) => [
    (x - x0) * squeeze * METERS_PER_DEGREE,
    (y - y0) * METERS_PER_DEGREE,
  ]);
  let [twice, swept, length] = [0, 0, 0];
  for (let index = 1; index < local.length; index++) {
    const [[a, b], [c, d]] = [local[index - 1], local[index]];
    twice += a * d - b * c;
    swept += Math.abs(a * d - b * c);
    length += Math.hypot(c - a, d - b);
  }
  // The halves of a figure of eight cancel, and that is a fault to report, not a sliver.
  return {
    corners,
    unwrapped,
    extent: boundsOf(unwrapped),
    squareMeters: Math.abs(twice) / 2,
    isSliver: swept <= HAIR * length,
  };
}

class Nesting {
  #looks = 0;

  /** Rings may touch, so it goes by the middles of a few edges. */
  contains(outer: Loop, inner: Loop): boolean {
    const {unwrapped} = inner;
    const step = Math.ceil((unwrapped.length - 1) / 5);
    let votes = 0;
    for (
      let index = 1;
      index < unwrapped.length && outer.squareMeters > inner.squareMeters;
      index += step
    ) {
      const middle = [0, 1].map(
        (axis) => (unwrapped[index - 1][axis] + unwrapped[index][axis]) / 2,
      );
      const isNear = extentContains(outer.extent, middle);
      this.#looks += isNear ? outer.unwrapped.length : 10;
      votes += isNear && ringsContain([outer.unwrapped], middle) ? 1 : -1;
    }
    if ((this.#looks += 10) > MOST_LOOKS) {
      throw intricateArea();
    }
    return votes > 0;
  }

  /** Puts each ring in the smallest part around it, or where that has a hole there, in a part of its own. */
  place(loops: Loop[], parts: Loop[][]): Loop[][] {
    for (const loop of loops.toSorted((a, b) => b.squareMeters - a.squareMeters)) {
      const [part] = parts
        .filter(
          ([shell, ...holes]) =>
            this.contains(shell, loop) && !holes.some((hole) => this.contains(hole, loop)),
        )
        .sort(([a], [b]) => a.squareMeters - b.squareMeters);
      if (part) {
        part.push(loop);
      } else {
        parts.push([loop]);
      }
    }
    return parts;
  }
}

const count = (number: number, noun: string) => `${number} ${noun}${number > 1 ? 's' : ''}`;

export function assemble(shapes: Shape[]): {polygons: Point[][][]; warnings: GroundWarning[]} {
  const closed = shapes.flatMap(({kind, paths}): Shape[] =>
    kind === 'lines'
      ? paths.filter(isClosed).map((path) => ({kind, paths: [path.slice(0, -1)]}))
      : [{kind, paths}],
  );
  const openLines = shapes
    .flatMap(({kind, paths}) => (kind === 'lines' ? paths : []))
    .filter((path) => !isClosed(path)).length;
  checkCornerCount(closed.flatMap(({paths}) => paths).reduce((sum, {length}) => sum + length, 0));
  const center = closed.flatMap(({paths}) => paths).find(({length}) => length)?.[0][0] ?? 0;

  const nesting = new Nesting();
  const parts: Loop[][] = [];
  const strays: Loop[] = [];
  const places = new Map<Loop, number>();
  let slivers = 0;
  for (const {kind, paths} of closed) {
    const all = paths.map((path) => loopOf(path, center));
    const loops = all.filter(({isSliver}) => !isSliver);
    slivers += all.length - loops.length;
    loops.forEach((loop) => places.set(loop, places.size));
    const [shell, ...holes] = loops;
    // Where a hole is larger than its shell, the writer did not keep to the order.
    if (
      kind === 'rings' ||
      shell !== all[0] ||
      holes.some((hole) => nesting.contains(hole, shell))
    ) {
      nesting.place(loops, []).forEach((part) => parts.push(part));
    } else if (shell) {
      const own = new Set(holes.filter((hole) => nesting.contains(shell, hole)));
      parts.push([shell, ...own]);
      holes.forEach((hole) => own.has(hole) || strays.push(hole));
    }
  }
  nesting.place(strays, parts).sort(([a], [b]) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
  if (!parts.length) {
    throw invalidArea(
      slivers
        ? 'The file has no polygon with any extent: the corners of each are in one line.'
        : `The file has no polygon${openLines ? ', and no line whose ends meet' : ''}. Close a line into one, or open it as a centerline.`,
    );
  }
  const notes = {
    'sliver-dropped': slivers && `Left out: ${count(slivers, 'ring')} of no width.`,
    'open-line-dropped':
      openLines && `Left out: ${count(openLines, 'line')} whose ends do not meet.`,
    'hole-moved':
      strays.length &&
      `Put right: ${count(strays.length, 'hole')} outside the part that listed it. Check the outline.`,
  };
  return {
    polygons: parts.map((loops) => loops.map(({corners}) => corners)),
    warnings: Object.entries(notes).flatMap(([code, message]) =>
      message ? [{code, message}] : [],
    ),
  };
}
