// Ground coordinates must recall the grid's, and never be mistaken for them.
import {extentContains, type NorthingEasting, type Point} from '../geodesy/coordinates.js';
import {roundTo} from '../geodesy/numbers.js';
import type {GroundWarning} from '../GroundError.js';
import type {CoordinateSystem} from './CoordinateSystem.js';
import {type Datum, NSRS2022, sameFrame} from './datums.js';
import {statePlane} from './statePlane.js';
import {listZones} from './zones.js';

/** Values closer than this, in the system's unit, could be taken for one another. */
const DISTINCT = 100_000;

/** Leading digits in order of preference. One of any four is always far enough from a value. */
const NORTHING_DIGITS = [5, 7, 8, 9];
const EASTING_DIGITS = [3, 1, 4, 6];

/** For eastings and for northings. The latter are at least two from any that NAD83's get. */
const DIGITS_2022 = [
  [7, 5, 8, 4],
  [2, 11, 3, 10],
];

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
 * The coordinates that a project gives its base point. One job may come to have a ground system on
 * NAD83 and another on a frame of 2022, whose zones often share their last five digits. So on the
 * later frames these lead with other digits than the defaults, and than the zones of 1983.
 */
export function projectCoordinates(
  grid: CoordinateSystem,
  point: Point,
): NorthingEasting | undefined {
  if (!sameFrame(grid.geodeticDatum, NSRS2022)) {
    return undefined;
  }
  const former = listZones()
    .filter(({extent}) => extentContains(extent, point))
    .map(({fips}) => statePlane(fips, {unit: grid.unit}).forward(point));
  const [easting, northing] = grid.forward(point).map((value, axis) =>
    relabel(
      value,
      DIGITS_2022[axis],
      former.map((each) => each[axis]),
    ),
  );
  return {northing, easting};
}

/** What sections and a best fit add to their northings, or one job's would be alike on both frames. */
export const northingLead = (datum: Datum) => (sameFrame(datum, NSRS2022) ? 50 * DISTINCT : 0);

export function lookalikeWarnings(
  chosen: NorthingEasting,
  grid: NorthingEasting,
  gridName: string,
): GroundWarning[] {
  const alike = (['northing', 'easting'] as const).filter(
    (axis) => Math.abs(chosen[axis] - grid[axis]) < DISTINCT,
  );
  const message = `The chosen ${alike.join(' and ')} could be mistaken for ${gridName}. Choose coordinates that differ from it by more than 100 000.`;
  return alike.length ? [{code: 'looks-like-state-plane', message}] : [];
}
