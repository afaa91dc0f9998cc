// A projection's axis is its line of least scale. Near it, every conformal projection has the grid
// factor 1 + d²/2R² at a distance d, so a search can try axes without projecting anything.
import {type Point, RADIANS_PER_DEGREE, wrapLongitude} from '../../geodesy/coordinates.js';
import type {Method, ProjectionShape} from '../../geodesy/gridFactor.js';
import {clamp} from '../../geodesy/numbers.js';
import {EARTH_RADIUS} from '../../geodesy/sphere.js';
import type {Cell} from '../AreaSample.js';

/** An axis by its point nearest the area's center: `offset` meters away, at `direction` degrees. */
export interface Axis {
  method: Method;
  direction: number;
  offset: number;
}

/** In meters. An axis is no further than this from the area, nor, before rounding, from its center. */
export const FARTHEST_OFFSET = 250_000;

/** Rounding to minutes, and the ellipsoid, can put an axis this much further than was meant. */
const ROUNDING_ROOM = 2500;

/** An oblique Mercator is ill-defined as its axis nears due east, where a Lambert serves. */
const STEEPEST_AZIMUTH = 89;

const toMinutes = (degrees: number) => Math.round(degrees * 60) / 60 + 0;

interface AxisModel {
  /** An axis's distortion in ppm at each of the cells. The next call overwrites it. */
  distortion(this: void, axis: Axis): Float32Array;
  /** The axis, brought as near as it must be to the cells. */
  limit(this: void, axis: Axis): Axis;
}

/** The cells as unit vectors on the sphere, in east, north and up at the center. */
function toVectors(center: Point, cells: readonly Cell[]) {
  const column = () => new Float64Array(cells.length);
  const vectors = {
    east: column(),
    north: column(),
    up: column(),
    rise: column(),
    elevation: column(),
  };
  const middle = center[1] * RADIANS_PER_DEGREE;
  const [sine, cosine] = [Math.sin(middle), Math.cos(middle)];
  cells.forEach(({point, elevation}, index) => {
    const across = (point[0] - center[0]) * RADIANS_PER_DEGREE;
    const latitude = point[1] * RADIANS_PER_DEGREE;
    const along = Math.cos(latitude) * Math.cos(across);
    const height = Math.sin(latitude);
    vectors.east[index] = Math.cos(latitude) * Math.sin(across);
    vectors.north[index] = height * cosine - along * sine;
    vectors.up[index] = height * sine + along * cosine;
    vectors.rise[index] = latitude - middle;
    vectors.elevation[index] = elevation;
  });
  return vectors;
}

type Vectors = ReturnType<typeof toVectors>;

/** Writes the distortion about a parallel that is `angle` radians north of the center. */
function aboutParallel(values: Float32Array, {rise, elevation}: Vectors, angle: number): void {
  for (let index = 0; index < values.length; index++) {
    const distance = rise[index] - angle;
    values[index] = 5e5 * distance * distance + elevation[index];
  }
}

/** Writes the distortion about the great circle that has a given pole. */
function aboutCircle(
  values: Float32Array,
  {east, north, up, elevation}: Vectors,
  pole: number[],
): void {
  const [a, b, c] = pole;
  for (let index = 0; index < values.length; index++) {
    const distance = a * east[index] + b * north[index] + c * up[index];
    values[index] = 5e5 * distance * distance + elevation[index];
  }
}

export function axisModel(center: Point, cells: readonly Cell[]): AxisModel {
  const vectors = toVectors(center, cells);
  const {east, north} = vectors;
  const values = new Float32Array(cells.length);

  function limit({method, direction, offset}: Axis): Axis {
    const turn = direction * RADIANS_PER_DEGREE;
    const a = Math.sin(turn) * Math.sign(offset);
    const b = Math.cos(turn) * Math.sign(offset);
    // Only an axis that is too far from every cell has to move.
    const needed = Math.min(ROUNDING_ROOM, Math.abs(offset) - FARTHEST_OFFSET + ROUNDING_ROOM);
    let reach = -Infinity;
    for (let index = 0; index < cells.length && reach < needed; index++) {
      reach = Math.max(reach, (a * east[index] + b * north[index]) * EARTH_RADIUS);
    }
    const farthest = FARTHEST_OFFSET + Math.min(0, reach - ROUNDING_ROOM);
    return {method, direction, offset: clamp(offset, -farthest, farthest)};
  }

  function distortion({method, direction, offset}: Axis): Float32Array {
    const angle = offset / EARTH_RADIUS;
    if (method === 'lambert') {
      aboutParallel(values, vectors, angle);
    } else if (method === 'transverse-mercator') {
      aboutCircle(values, vectors, meridianPole(angle, center[1] * RADIANS_PER_DEGREE));
    } else {
      aboutCircle(values, vectors, obliquePole(angle, direction * RADIANS_PER_DEGREE));
    }
    return values;
  }
  return {distortion, limit};
}

const meridianOffset = (angle: number, latitude: number) =>
  Math.asin(clamp(Math.sin(angle) / Math.cos(latitude), -1, 1));

function obliquePole(angle: number, turn: number): number[] {
  return [Math.sin(turn) * Math.cos(angle), Math.cos(turn) * Math.cos(angle), -Math.sin(angle)];
}

/** A meridian's pole lies on the equator. */
function meridianPole(angle: number, latitude: number): number[] {
  const across = meridianOffset(angle, latitude);
  const sine = Math.sin(across);
  return [Math.cos(across), sine * Math.sin(latitude), -sine * Math.cos(latitude)];
}

/** The projection along an axis, with its angles in whole minutes. */
export function shapeAlong({method, direction, offset}: Axis, center: Point): ProjectionShape {
  const angle = offset / EARTH_RADIUS;
  const latitude = center[1] * RADIANS_PER_DEGREE;
  const at = (across: number, originLatitude: number) => ({
    method,
    originLatitude: toMinutes(originLatitude / RADIANS_PER_DEGREE),
    originLongitude: toMinutes(wrapLongitude(center[0] + across / RADIANS_PER_DEGREE)),
  });
  if (method === 'lambert') {
    const shape = at(0, latitude + angle);
    // No cone touches the equator.
    return {...shape, originLatitude: shape.originLatitude || 1 / 60};
  }
  if (method === 'transverse-mercator') {
    return at(meridianOffset(angle, latitude), latitude);
  }
  const turn = direction * RADIANS_PER_DEGREE;
  const [sine, cosine] = [Math.sin(latitude), Math.cos(latitude)];
  const foot = Math.asin(sine * Math.cos(angle) + cosine * Math.sin(angle) * Math.cos(turn));
  const across = Math.atan2(
    Math.sin(turn) * Math.sin(angle) * cosine,
    Math.cos(angle) - sine * Math.sin(foot),
  );
  const arrival = Math.atan2(
    Math.sin(turn) * cosine,
    Math.cos(angle) * cosine * Math.cos(turn) - Math.sin(angle) * sine,
  );
  // The axis is square to the way there. Of its two directions, take the northward one.
  const azimuth = wrapLongitude(2 * (arrival / RADIANS_PER_DEGREE + 90)) / 2;
  return {
    ...at(across, foot),
    // Some programs take an azimuth of zero for a missing one.
    azimuth: toMinutes(clamp(azimuth, -STEEPEST_AZIMUTH, STEEPEST_AZIMUTH)) || 1 / 60,
  };
}
