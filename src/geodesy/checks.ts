import {GroundError} from '../GroundError.js';
import type {Coordinate, Point} from './coordinates.js';

/** Ellipsoid heights of the land, from below the Dead Sea to above Everest, in meters. */
export const LOWEST_HEIGHT = -500;
export const HIGHEST_HEIGHT = 9000;

export function checkNumber(value: unknown, label: string): asserts value is number {
  if (typeof value !== 'number' || !Number.isFinite(value)) {
    const shown = typeof value === 'string' ? `the text "${value}"` : String(value);
    throw new GroundError('not-a-number', `The ${label} is ${shown}. Give a finite number.`);
  }
}

export function checkPoint(point: Point): void {
  checkNumber(point?.[0], 'longitude');
  checkNumber(point[1], 'latitude');
  const [longitude, latitude] = point;
  if (Math.abs(latitude) > 90 && Math.abs(latitude) <= 360 && Math.abs(longitude) <= 90) {
    throw swappedError(point);
  }
  if (Math.abs(latitude) > 90 || Math.abs(longitude) > 360) {
    throw new GroundError(
      'point-out-of-range',
      `[${longitude}, ${latitude}] is not a place on Earth. Give [longitude, latitude] in degrees, not projected coordinates.`,
    );
  }
}

export function swappedError([longitude, latitude]: Point): GroundError {
  return new GroundError(
    'swapped-coordinates',
    `Latitude ${latitude} and longitude ${longitude} look swapped. Exchange them: a point is [longitude, latitude].`,
  );
}

export function missingMinusError(longitude: number, place: string): GroundError {
  return new GroundError(
    'missing-minus-sign',
    `Longitude ${longitude} is east of Greenwich, far from ${place}. West longitudes need a minus sign (or W): use -${longitude}.`,
  );
}

export function checkCoordinate(coordinate: Coordinate): void {
  checkNumber(coordinate?.[0], 'easting');
  checkNumber(coordinate[1], 'northing');
}

export function checkHeight(ellipsoidHeight: number): void {
  checkNumber(ellipsoidHeight, 'ellipsoid height');
  if (ellipsoidHeight < LOWEST_HEIGHT || ellipsoidHeight > HIGHEST_HEIGHT) {
    throw new GroundError(
      'height-out-of-range',
      `An ellipsoid height of ${Number(ellipsoidHeight.toFixed(3))} m is outside ${LOWEST_HEIGHT} to ${HIGHEST_HEIGHT} m. Check that it is not feet read as meters, or a no-data value.`,
    );
  }
}

export function checkTolerance(tolerance: number): void {
  checkNumber(tolerance, 'tolerance');
  if (tolerance <= 0) {
    throw new GroundError(
      'invalid-tolerance',
      `The tolerance is ${tolerance} ppm. Give a number above zero, such as 20.`,
    );
  }
}
