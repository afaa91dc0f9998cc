// Ground coordinates must recall the State Plane ones, and never be mistaken for them.
import type {NorthingEasting} from '../geodesy/coordinates.js';
import {roundTo} from '../geodesy/numbers.js';
import type {GroundWarning} from '../GroundError.js';
import {is2022} from './datums.js';

/** Values closer than this, in the system's unit, could be taken for one another. */
const DISTINCT = 100_000;

/** Leading digits in order of preference. One of any four is always far enough from a value. */
const NORTHING_DIGITS = [5, 7, 8, 9];
const EASTING_DIGITS = [3, 1, 4, 6];

/** The northings' are at least two from any that a ground system on NAD83 gets. */
const DIGITS_2022 = {northing: [2, 11, 3, 10], easting: [7, 5, 8, 4]};

/** It keeps clear of the value itself, and if it can, of the `others` too. */
function relabel(value: number, digits: readonly number[], others: number[] = []): number {
  const stepOf = (each: number) => Math.floor(each / DISTINCT);
  const clearOf = (values: number[]) =>
    digits.find((digit) => values.every((each) => Math.abs(digit - stepOf(each)) > 1));
  const digit = clearOf([value, ...others]) ?? clearOf([value]) ?? digits[0];
  return roundTo(value + (digit - stepOf(value)) * DISTINCT, 4);
}

/** Keeps the last five whole digits and four decimals; the northing leads with 5, the easting 3. */
export function defaultCoordinates({northing, easting}: NorthingEasting): NorthingEasting {
  return {northing: relabel(northing, NORTHING_DIGITS), easting: relabel(easting, EASTING_DIGITS)};
}

/**
 * A zone of 2022 often has nearly the last five digits of its forerunner. So these lead with other
 * digits than the defaults, and than the point's `former` coordinates in the zones of NAD83.
 */
export function coordinates2022(grid: NorthingEasting, former: NorthingEasting[]): NorthingEasting {
  const along = (axis: keyof NorthingEasting) =>
    relabel(
      grid[axis],
      DIGITS_2022[axis],
      former.map((each) => each[axis]),
    );
  return {northing: along('northing'), easting: along('easting')};
}

/** What sections and a best fit add to their northings, or one job's would be alike on both frames. */
export const northingLead = (datum: string) => (is2022(datum) ? 50 * DISTINCT : 0);

export function lookalikeWarnings(chosen: NorthingEasting, grid: NorthingEasting): GroundWarning[] {
  const alike = (['northing', 'easting'] as const).filter(
    (axis) => Math.abs(chosen[axis] - grid[axis]) < DISTINCT,
  );
  const message = `The chosen ${alike.join(' and ')} could be mistaken for State Plane. Choose coordinates that differ from it by more than 100 000.`;
  return alike.length ? [{code: 'looks-like-state-plane', message}] : [];
}
