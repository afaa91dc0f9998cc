// A projection's axis is its line of least scale. Near it, every conformal projection has the grid
// factor 1 + d²/2R² at a distance d, so a search can try axes without projecting anything.
import {type Point, RADIANS_PER_DEGREE, wrapLongitude} from '../../geodesy/coordinates.js';
import type {Method, ProjectionShape} from '../../geodesy/gridFactor.js';
import {clamp} from '../../geodesy/numbers.js';
import {EARTH_RADIUS} from '../../geodesy/sphere.js';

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

export interface AxisModel {
  /** Gives a function that writes an axis's grid factor, in ppm, at each of the points. */
  gridTerm(this: void, axis: Axis): (values: Float64Array) => void;
  /** The axis, brought as near as it must be to the points. */
  limit(this: void, axis: Axis): Axis;
}

export function axisModel(center: Point, points: readonly Point[]): AxisModel {
  // Unit vectors on the sphere, as east, north and up at the center.
  const [east, north, up, rise] = [0, 1, 2, 3].map(() => new Float64Array(points.length));
  const middle = center[1] * RADIANS_PER_DEGREE;
  points.forEach((point, index) => {
    const across = (point[0] - center[0]) * RADIANS_PER_DEGREE;
    const latitude = point[1] * RADIANS_PER_DEGREE;
    const [along, height] = [Math.cos(latitude) * Math.cos(across), Math.sin(latitude)];
    east[index] = Math.cos(latitude) * Math.sin(across);
    north[index] = height * Math.cos(middle) - along * Math.sin(middle);
    up[index] = height * Math.sin(middle) + along * Math.cos(middle);
    rise[index] = latitude - middle;
  });

  function limit(axis: Axis): Axis {
    const turn = axis.direction * RADIANS_PER_DEGREE;
    const [a, b] = [Math.sin(turn), Math.cos(turn)].map((part) => part * Math.sign(axis.offset));
    let reach = -Infinity;
    for (let index = 0; index < points.length && reach < ROUNDING_ROOM; index++) {
      reach = Math.max(reach, (a * east[index] + b * north[index]) * EARTH_RADIUS);
    }
    const farthest = FARTHEST_OFFSET + Math.min(0, reach - ROUNDING_ROOM);
    return {...axis, offset: clamp(axis.offset, -farthest, farthest)};
  }

  const gridTerm: AxisModel['gridTerm'] =
    ({method, direction, offset}) =>
    (values) => {
      const angle = offset / EARTH_RADIUS;
      if (method === 'lambert') {
        for (let index = 0; index < values.length; index++) {
          values[index] = 5e5 * (rise[index] - angle) ** 2;
        }
        return;
      }
      // The axis's great circle has the pole (a, b, c). A meridian's lies on the equator.
      const turn = direction * RADIANS_PER_DEGREE;
      const [a, b, c] =
        method === 'transverse-mercator'
          ? meridianPole(angle, middle)
          : [Math.sin(turn) * Math.cos(angle), Math.cos(turn) * Math.cos(angle), -Math.sin(angle)];
      for (let index = 0; index < values.length; index++) {
        values[index] = 5e5 * (a * east[index] + b * north[index] + c * up[index]) ** 2;
      }
    };
  return {gridTerm, limit};
}

const meridianOffset = (angle: number, latitude: number) =>
  Math.asin(clamp(Math.sin(angle) / Math.cos(latitude), -1, 1));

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
