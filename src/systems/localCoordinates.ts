// Ground coordinates must recall the State Plane ones, and never be mistaken for them.
import type {NorthingEasting} from '../geodesy/coordinates.js';
import {roundTo} from '../geodesy/numbers.js';
import type {GroundWarning} from '../GroundError.js';

/** Values closer than this, in the system's unit, could be taken for one another. */
const DISTINCT = 100_000;

/** Leading digits in order of preference. One of any four is always far enough from a value. */
const NORTHING_DIGITS = [5, 7, 8, 9];
const EASTING_DIGITS = [3, 1, 4, 6];

function relabel(value: number, digits: readonly number[]): number {
  const step = Math.floor(value / DISTINCT);
  const digit = digits.find((candidate) => Math.abs(candidate - step) > 1) ?? digits[0];
  return roundTo(value + (digit - step) * DISTINCT, 4);
}

/** Keeps the last five whole digits and four decimals; the northing leads with 5, the easting 3. */
export function defaultCoordinates({northing, easting}: NorthingEasting): NorthingEasting {
  return {northing: relabel(northing, NORTHING_DIGITS), easting: relabel(easting, EASTING_DIGITS)};
}

export function lookalikeWarnings(chosen: NorthingEasting, grid: NorthingEasting): GroundWarning[] {
  const alike = (['northing', 'easting'] as const).filter(
    (axis) => Math.abs(chosen[axis] - grid[axis]) < DISTINCT,
  );
  const message = `The chosen ${alike.join(' and ')} could be mistaken for State Plane. Choose coordinates that differ from it by more than 100 000.`;
  return alike.length ? [{code: 'looks-like-state-plane', message}] : [];
}
