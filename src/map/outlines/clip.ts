import type {Extent, Point} from '../../geodesy/coordinates.js';

type Line = readonly Point[];

/** What is on the inner side of one of a box's edges. A ring is joined up along the edge. */
function cut(line: Line, side: number, limit: number, isRing: boolean): Line[] {
  const axis = side % 2;
  const isInside = (point: Point) => (side < 2 ? point[axis] >= limit : point[axis] <= limit);
  if (line.every(isInside)) {
    return [line];
  }
  const pieces: Point[][] = [[]];
  line.forEach((to, i) => {
    const from = line[i - 1] ?? to;
    if (isInside(from) !== isInside(to)) {
      const share = (limit - from[axis]) / (to[axis] - from[axis]);
      if (isInside(to) && !isRing) {
        pieces.push([]);
      }
      pieces[pieces.length - 1].push([0, 1].map((k) => from[k] + share * (to[k] - from[k])));
    }
    if (isInside(to)) {
      pieces[pieces.length - 1].push(to);
    }
  });
  return pieces.filter(({length}) => length).map((each) => (isRing ? [...each, each[0]] : each));
}

/** The parts of a line or a closed ring that are in a box, after Sutherland and Hodgman. */
export function clip(line: Line, box: Extent, isRing: boolean): Line[] {
  let pieces = [line];
  for (let side = 0; side < 4; side++) {
    pieces = pieces.flatMap((piece) => cut(piece, side, box[side], isRing));
  }
  return pieces;
}
