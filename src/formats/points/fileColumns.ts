// What a point file's own columns say of it.
import {METERS_PER_UNIT, type Unit} from '../../geodesy/units.js';
import type {GroundWarning} from '../../GroundError.js';
import type {ColumnRole, PointColumn, PointFile, StatedUnit} from './PointFile.js';

type Columned = Pick<PointFile, 'columns'>;

export const isGeographic = ({columns}: Columned) => columns.some(({role}) => role === 'latitude');

export const columnName = ({heading}: PointColumn, index: number) =>
  heading || `Column ${index + 1}`;

const unitOver = ({columns}: Columned, ...roles: ColumnRole[]) =>
  roles.map((role) => columns.find((each) => each.role === role)?.unit).find(Boolean);

/** A bare "ft" is whichever foot is in use, or where meters are, the US survey foot. */
const resolved = (stated: StatedUnit | undefined, usual: Unit): Unit =>
  stated === 'feet' ? (usual === 'm' ? 'us-ft' : usual) : (stated ?? usual);

/** The unit that the header states, or else `usual`. */
export const fileUnit = (file: Columned, usual: Unit) =>
  resolved(
    isGeographic(file) ? unitOver(file, 'elevation') : unitOver(file, 'northing', 'easting'),
    usual,
  );

/** Meters in the unit of the elevations: the file's, unless the header gives them one of their own. */
export function elevationMeters({file, unit}: {file: Columned; unit: Unit}): number {
  const own = unitOver(file, 'elevation');
  const isOwn = !isGeographic(file) && own !== unitOver(file, 'northing', 'easting');
  return METERS_PER_UNIT[isOwn ? resolved(own, unit) : unit];
}

export function columnNotes(file: Columned): GroundWarning[] {
  const unused = file.columns.flatMap((each, index) =>
    each.sample && !each.role ? [columnName(each, index)] : [],
  );
  const [flat, up] = [unitOver(file, 'northing', 'easting'), unitOver(file, 'elevation')];
  const notes = {
    'column-not-used': unused.length > 0 && `Not used, and so not exported: ${unused.join(', ')}.`,
    'unit-conflict':
      flat &&
      up &&
      (flat === 'm') !== (up === 'm') &&
      `The header has the elevations in ${up === 'm' ? 'meters' : 'feet'}, and the coordinates in another unit.`,
  };
  return Object.entries(notes).flatMap(([code, message]) => (message ? [{code, message}] : []));
}
