// What the code for lines shares, without the libraries that it loads.
import type {Point} from '../../geodesy/coordinates.js';
import {formatStation} from '../../geodesy/stations.js';
import {GroundError} from '../../GroundError.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';

/** A GeoJSON LineString, in degrees. From each vertex to the next, it follows the geodesic. */
export interface LineString {
  readonly type: 'LineString';
  readonly coordinates: readonly Point[];
}

/** A part of a line with a ground system of its own. Stations are meters on the ellipsoid, from 0. */
export interface Section {
  readonly from: number;
  readonly to: number;
  readonly system: CoordinateSystem;
}

const MOST_VERTICES = 200_000;

/** @internal */
export const invalidLine = (message: string) => new GroundError('invalid-line', message);

/** @internal */
export function checkVertexCount(count: number): void {
  if (!(count <= MOST_VERTICES)) {
    throw new GroundError(
      'too-large',
      `The centerline has ${count} vertices, and the limit is ${MOST_VERTICES}. Simplify it, or work on it in parts.`,
    );
  }
}

/** @internal */
export const metricStation = (station: number) => `${formatStation(station, 'm')} m`;
