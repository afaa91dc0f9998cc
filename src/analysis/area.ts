// A project area: checking it, and making the default one.
import {type Extent, type Point, wrapLongitude} from '../geodesy/coordinates.js';
import {boundsOf, type Ring, ringsContain} from '../geodesy/rings.js';
import {circlePoints, roughDistance} from '../geodesy/sphere.js';
import {GroundError} from '../GroundError.js';

/** A GeoJSON Polygon or MultiPolygon, in degrees. */
export type Area =
  | {readonly type: 'Polygon'; readonly coordinates: readonly Ring[]}
  | {readonly type: 'MultiPolygon'; readonly coordinates: readonly (readonly Ring[])[]};

/**
 * A checked area. Each polygon is its shell and then its holes. Rings are closed, and their
 * longitudes run on across 180°.
 * @internal
 */
export interface CheckedArea {
  polygons: Ring[][];
  extent: Extent;
}

const MOST_VERTICES = 100_000;
const WIDEST_KILOMETERS = 1000;

/** @internal */
export const invalidArea = (message: string) => new GroundError('invalid-area', message);

/** @internal */
export const degenerateArea = () =>
  invalidArea('The project area has no extent: its corners are in one line. Draw it again.');

/** @internal */
export const cornerError = (corner: unknown) =>
  invalidArea(
    `The project area has a corner at [${String(corner).slice(0, 60)}]. Corners must be [longitude, latitude] in degrees, in that order.`,
  );

/** @internal */
export const intricateArea = () =>
  new GroundError('too-large', 'The project area is too intricate. Simplify it.');

/**
 * Whether two numbers can be the longitude and latitude of a corner or a vertex.
 * @internal
 */
export const isInDegrees = (x: number, y: number) => Math.abs(x) <= 360 && Math.abs(y) < 89;

/** @internal */
export function checkCornerCount(count: number): void {
  if (count > MOST_VERTICES) {
    throw new GroundError(
      'too-large',
      `The project area has ${count} corners, and the limit is ${MOST_VERTICES}. Simplify it.`,
    );
  }
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [undefined]);

function readRing(given: unknown, center: number): Ring {
  const ring: Point[] = [];
  for (const vertex of listOf(given)) {
    const [x, y] = listOf(vertex);
    if (typeof x !== 'number' || typeof y !== 'number' || !isInDegrees(x, y)) {
      throw cornerError(vertex);
    }
    const point = [wrapLongitude(x, center), y];
    if (point[0] !== ring.at(-1)?.[0] || y !== ring.at(-1)?.[1]) {
      ring.push(point);
    }
  }
  if (String(ring[0]) !== String(ring.at(-1))) {
    ring.push(ring[0]);
  }
  if (ring.length < 4) {
    throw degenerateArea();
  }
  return ring;
}

/** Which side of the line from a to b a point is on. Rounding error counts as on the line. */
function side(a: Point, b: Point, point: Point): number {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const cross = dx * (point[1] - a[1]) - dy * (point[0] - a[0]);
  return Math.abs(cross) < 1e-12 * (Math.abs(dx) + Math.abs(dy)) ? 0 : Math.sign(cross);
}

/** Where a polygon's edges cross, if they do. They may touch. */
function findCrossing(rings: Ring[]): Point | undefined {
  const all = rings.flatMap((ring) => ring.slice(1).map((point, index) => [ring[index], point]));
  // Sweep along the axis on which the edges overlap least, so that a corridor is quick either way.
  const [west, south, east, north] = boundsOf(rings[0]);
  const overlap = (axis: number, span: number) =>
    all.reduce((sum, [a, b]) => sum + Math.abs(a[axis] - b[axis]), 0) / span;
  const axis = overlap(0, east - west) <= overlap(1, north - south) ? 0 : 1;
  const edges = all
    .map(([a, b]) => (a[axis] <= b[axis] ? [a, b] : [b, a]))
    .sort((first, second) => first[0][axis] - second[0][axis]);
  let comparisons = 0;
  for (let i = 0; i < edges.length; i++) {
    const [a, b] = edges[i];
    for (let j = i + 1; j < edges.length && edges[j][0][axis] <= b[axis]; j++) {
      const [c, d] = edges[j];
      if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0) {
        return c;
      }
      if (++comparisons > 200 * MOST_VERTICES) {
        throw intricateArea();
      }
    }
  }
  return undefined;
}

/** Whether a ring crosses itself at a vertex that it visits twice, as a figure of eight does. */
function crossingAtVertex(ring: Ring): Point | undefined {
  const seen = new Map<string, number>();
  const direction = (from: number, to: number) => {
    const other = ring[to < 0 ? ring.length - 2 : to];
    return Math.atan2(other[1] - ring[from][1], other[0] - ring[from][0]);
  };
  return ring.slice(0, -1).find((point, index) => {
    const before = seen.get(String(point));
    seen.set(String(point), index);
    if (before === undefined) {
      return false;
    }
    const [a, b] = [direction(before, before - 1), direction(before, before + 1)];
    const between = (angle: number) => Math.sign((angle - a) * (angle - b));
    return between(direction(index, index - 1)) * between(direction(index, index + 1)) < 0;
  });
}

function checkPolygon(rings: Ring[]): void {
  const crossing = findCrossing(rings) ?? rings.map(crossingAtVertex).find(Boolean);
  if (crossing) {
    throw invalidArea(
      `The project area's outline crosses itself near latitude ${crossing[1].toFixed(4)}, longitude ${wrapLongitude(crossing[0]).toFixed(4)}. Move a corner so that no edges cross.`,
    );
  }
  const [shell, ...holes] = rings;
  if (shell.every((point) => side(shell[0], shell[1], point) === 0)) {
    throw degenerateArea();
  }
  if (holes.some((hole) => !hole.some((point) => ringsContain([shell], point)))) {
    throw invalidArea(
      'The project area has a hole outside it. Give separate parts as a MultiPolygon.',
    );
  }
}

/** @internal */
export function checkArea(area: Area): CheckedArea {
  const {type, coordinates} = (area as {geometry?: Area} | undefined)?.geometry ?? area ?? {};
  const given = (type === 'Polygon' ? [coordinates] : listOf(coordinates)).map(listOf);
  if (
    !['Polygon', 'MultiPolygon'].includes(type) ||
    !given.length ||
    given.some((p) => !p.length)
  ) {
    throw invalidArea('The project area must be a GeoJSON Polygon or MultiPolygon with corners.');
  }
  checkCornerCount(given.flat().reduce((sum: number, ring) => sum + listOf(ring).length, 0));
  const center = wrapLongitude(Number(listOf(listOf(given[0][0])[0])[0]));
  const polygons = given.map((rings) => rings.map((ring) => readRing(ring, center)));
  const extent = boundsOf(polygons.flat(2));
  const [west, south, east, north] = extent;
  const across = roughDistance([west, south], [Math.min(east, west + 180), north]) / 1000;
  if (across > WIDEST_KILOMETERS) {
    throw new GroundError(
      'too-large',
      `The project area is ${Math.round(across)} km from corner to corner, and the limit is ${WIDEST_KILOMETERS} km. Work on it in parts.`,
    );
  }
  polygons.forEach(checkPolygon);
  return {polygons, extent};
}

/**
 * A circle with a radius in meters.
 * @internal
 */
export function circleArea(center: Point, radius: number): CheckedArea {
  const ring = circlePoints(center, radius, 90);
  return {polygons: [[[...ring, ring[0]]]], extent: boundsOf(ring)};
}

/** @internal */
export function centerOf({extent: [west, south, east, north]}: Pick<CheckedArea, 'extent'>): Point {
  return [wrapLongitude((west + east) / 2), (south + north) / 2];
}
