// A line widened into an area. Each short stretch is widened in a plane of its own, so that the
// width is true everywhere. They are united in degrees, where an area's edges are straight.
import {
  area as signedArea,
  EndType,
  FillRule,
  inflatePaths,
  JoinType,
  type Paths64,
  simplifyPaths,
  union,
} from 'clipper2-ts';
import {checkNumber} from '../../geodesy/checks.js';
import type {Point} from '../../geodesy/coordinates.js';
import {shareAlong} from '../../geodesy/shareAlong.js';
import {GroundError} from '../../GroundError.js';
import type {Steps} from '../../tasks.js';
import {type Area, checkArea} from '../area.js';
import type {Centerline} from './Centerline.js';
import {metersPerDegree} from './geodesic.js';

const NARROWEST_METERS = 1;
const WIDEST_METERS = 50_000;

const STRETCH_METERS = 4000;

/** Widening takes time as the square of the vertices that are within a width of one another. */
const VERTICES_AT_ONCE = 48;

/** Clipper counts in whole numbers. Both of these are about a millimeter. */
const STEPS_PER_METER = 1000;
const STEPS_PER_DEGREE = 1e8;

/** How far the outline may stray, as shares of the width. The first that needs few corners is used. */
const TOLERANCES = [1 / 1000, 1 / 500, 1 / 250, 1 / 120, 1 / 60, 1 / 30, 1 / 15];

/** Half of what an area may have, which keeps the last union and the area's check quick. */
const MOST_CORNERS = 50_000;

interface Stretch {
  center: Point;
  /** Clipper's steps in a degree of longitude and of latitude. */
  scales: number[];
  path: Paths64[number];
}

/** Douglas and Peucker's method, by distance from the segment, so that a line may double back. */
function* thinned(path: Stretch['path'], tolerance: number): Steps<Stretch['path']> {
  const kept = [path[0]];
  const ends = [path.length - 1];
  for (let start = 0; ends.length;) {
    const end = ends[ends.length - 1];
    const [legX, legY] = [path[end].x - path[start].x, path[end].y - path[start].y];
    let [furthest, most] = [0, tolerance ** 2];
    for (let index = start + 1; index < end; index++) {
      const x = path[index].x - path[start].x;
      const y = path[index].y - path[start].y;
      const share = shareAlong(legX, legY, x, y);
      const squared = (x - share * legX) ** 2 + (y - share * legY) ** 2;
      if (squared > most) {
        [furthest, most] = [index, squared];
      }
    }
    if (furthest) {
      ends.push(furthest);
    } else {
      kept.push(path[(start = end)]);
      ends.pop();
    }
    if (end - start > 1000) {
      yield;
    }
  }
  return kept;
}

function* stretchesOf(line: Centerline, tolerance: number): Steps<Stretch[]> {
  const count = Math.ceil(line.length / STRETCH_METERS);
  const stretches = [];
  for (let index = 0; index < count; index++) {
    const {coordinates} = line.slice(
      (line.length * index) / count,
      (line.length * (index + 1)) / count,
    );
    const center = coordinates[coordinates.length >> 1];
    const scales = metersPerDegree(center[1]).map((meters) => meters * STEPS_PER_METER);
    const path = coordinates.map(([x, y]) => ({
      x: Math.round((x - center[0]) * scales[0]),
      y: Math.round((y - center[1]) * scales[1]),
    }));
    stretches.push({center, scales, path: yield* thinned(path, tolerance * STEPS_PER_METER)});
    yield;
  }
  return stretches;
}

/** In steps from the southwest corner of the line's extent. */
function* widened(stretches: Stretch[], [west, south]: Point, width: number, tolerance: number) {
  const [radius, rounding] = [width / 2, tolerance / 4].map((meters) => meters * STEPS_PER_METER);
  let parts: Paths64[] = [];
  for (const {center, scales, path} of stretches) {
    for (let first = 0; first < path.length - 1; first += VERTICES_AT_ONCE) {
      const piece = path.slice(first, first + VERTICES_AT_ONCE + 1);
      const rings = inflatePaths([piece], radius, JoinType.Round, EndType.Round, 2, rounding);
      parts.push(
        rings.map((ring) =>
          ring.map(({x, y}) => ({
            x: Math.round((center[0] - west + x / scales[0]) * STEPS_PER_DEGREE),
            y: Math.round((center[1] - south + y / scales[1]) * STEPS_PER_DEGREE),
          })),
        ),
      );
      yield;
    }
  }
  while (parts.length > 1) {
    const united = [];
    for (let index = 0; index < parts.length; index += 2) {
      united.push(union(parts[index], parts[index + 1] ?? [], FillRule.Positive));
      yield;
    }
    parts = united;
  }
  // Rounding where two edges meet can leave a tiny loop, which thinning and one more union undo.
  const smooth = simplifyPaths(parts[0], 1.5);
  yield;
  return union(smooth, FillRule.Positive);
}

/** A connected line's outline is one shell, and a hole inside each loop. Slivers are filled. */
function toPolygon(rings: Paths64, [west, south]: Point, width: number): Area {
  const sized = rings
    .map((ring) => ({ring, size: signedArea(ring)}))
    .sort((a, b) => b.size - a.size);
  const sliver = ((width * STEPS_PER_METER) / 50) ** 2;
  const coordinates = sized
    .filter(({size}, index) => !index || size < -sliver)
    .map(({ring}) =>
      [...ring, ring[0]].map(({x, y}) => [
        west + x / STEPS_PER_DEGREE,
        south + y / STEPS_PER_DEGREE,
      ]),
    );
  return {type: 'Polygon', coordinates};
}

function passesCheck(area: Area): boolean {
  try {
    checkArea(area);
    return true;
  } catch (error) {
    if (error instanceof GroundError && error.code === 'invalid-area') {
      return false;
    }
    throw error;
  }
}

/** All that is within half of `width` meters of a line. Longitudes run on across 180°. */
export function* corridorArea(line: Centerline, width: number): Steps<Area> {
  checkNumber(width, "corridor's width");
  if (width < NARROWEST_METERS || width > WIDEST_METERS) {
    throw new GroundError(
      'invalid-option',
      `The corridor's width is ${Number(width.toPrecision(4))} m. Give one from ${NARROWEST_METERS} m to ${WIDEST_METERS / 1000} km.`,
    );
  }
  for (const share of TOLERANCES) {
    const stretches = yield* stretchesOf(line, share * width);
    if (2 * stretches.reduce((sum, {path}) => sum + path.length, 0) <= MOST_CORNERS) {
      const rings = yield* widened(stretches, line.extent, width, share * width);
      yield;
      const area = toPolygon(rings, line.extent, width);
      if (rings.reduce((sum, {length}) => sum + length, 0) <= MOST_CORNERS && passesCheck(area)) {
        return area;
      }
    }
  }
  throw new GroundError(
    'too-large',
    'The centerline has too many bends for so narrow a corridor. Widen it, or simplify the line.',
  );
}
