// Files that were joined have titles and a header each, and these need not agree with the first.
import {columnsOf, rolesFromHeader} from './columns.js';
import {isUnitsRow} from './header.js';
import {unitIn} from './headings.js';
import type {Layout} from './layout.js';
import type {ColumnRole, PointColumn, StatedUnit} from './PointFile.js';
import {ABOUT_HEIGHTS, orderSaid, packingSaid, saysPacked, unitSaid} from './remarks.js';

const LENGTHS: readonly ColumnRole[] = ['northing', 'easting', 'elevation'];

/** The rows under a header that differs are read only if it is plain. */
export function columnsUnder(headings: string[], first: Layout, isSaid: boolean) {
  if (headings.join() === first.headings?.join()) {
    return columnsOf(first.roles, headings.length);
  }
  const {roles, doubt} = rolesFromHeader(
    headings,
    headings.map(() => ({sample: '0'})),
  );
  const keepsUnit = (role: ColumnRole) =>
    !roles.includes(role) ||
    unitIn(headings[roles.indexOf(role)]) === unitIn(first.headings?.[first.roles.indexOf(role)]);
  const isPlain =
    !isSaid &&
    !doubt &&
    roles.every(Boolean) &&
    headings.some(saysPacked) === first.isPacked &&
    roles.includes('latitude') === first.roles.includes('latitude') &&
    LENGTHS.every(keepsUnit);
  return isPlain ? columnsOf(roles, headings.length) : undefined;
}

/** A column without a unit has the northing's, and "feet" is either foot. */
function isOtherUnit(
  columns: readonly PointColumn[],
  role: ColumnRole,
  unit: StatedUnit | undefined,
) {
  const [column, northing] = [role, 'northing'].map((wanted) =>
    columns.find((each) => each.role === wanted),
  );
  const own = column?.unit ?? northing?.unit;
  return !!unit && !!column && unit !== own && !(unit === 'feet' && own && own !== 'm');
}

/** Whether a line that is no point gives another unit or order than the columns have. */
export function isAtOdds(
  line: string,
  values: readonly string[],
  {titles, headings, roles, isPacked}: Layout,
  columns: readonly PointColumn[],
): boolean {
  if (isUnitsRow(values)) {
    return LENGTHS.some((role) => isOtherUnit(columns, role, unitIn(values[roles.indexOf(role)])));
  }
  const {northing, easting, geographic} = columnsOf(roles);
  const order = headings ? undefined : orderSaid(line);
  const role = geographic || ABOUT_HEIGHTS.test(line) ? 'elevation' : 'northing';
  return (
    !titles.includes(line) &&
    (isOtherUnit(columns, role, unitSaid(line)) ||
      (geographic && !isPacked && packingSaid(line)) ||
      (!!order && order.includes('NE') !== northing < easting))
  );
}
