import {GroundError, type GroundWarning} from '../../GroundError.js';
import {runNow} from '../../tasks.js';
import type {PointOrder} from './columns.js';
import {columnNotes, isGeographic} from './fileColumns.js';
import {COLUMN_ROLES, type ColumnRole, type SurveyPoint} from './PointFile.js';
import {pointText, readPointFile} from './readPointFile.js';

export interface ReadPointsOptions {
  /** The order of the columns in a file without a header. By default `PNEZD`. */
  order?: PointOrder;
  /** What each column holds, or null for one that is not used. This wins over a header. */
  columns?: readonly (ColumnRole | null)[];
}

/**
 * Reads a point file. Throws if its columns are in doubt, or if any row is bad, and gives the rows'
 * line numbers. The list's `warnings` name the columns with data that were not used.
 */
export function readPoints(
  bytes: Uint8Array,
  {order = 'PNEZD', columns}: ReadPointsOptions = {},
): SurveyPoint[] & {readonly warnings: readonly GroundWarning[]} {
  const letters = String(order).toUpperCase();
  if (letters !== 'PNEZD' && letters !== 'PENZD') {
    throw new GroundError('unknown-format', `"${order}" is not an order. Use PNEZD or PENZD.`);
  }
  if (columns?.some((role) => role && !COLUMN_ROLES.includes(role))) {
    throw new GroundError(
      'invalid-option',
      `Each of the columns must be null, or one of ${COLUMN_ROLES.join(', ')}.`,
    );
  }
  const roles = columns?.map((role) => role ?? undefined);
  const file = runNow(readPointFile('', pointText(bytes), {order: letters, roles}));
  const {problems} = file;
  if (isGeographic(file)) {
    throw new GroundError(
      'invalid-points',
      'The file holds latitudes and longitudes. Give a file of northings and eastings.',
    );
  }
  if (problems.length) {
    const more = problems.length > 10 ? ` And ${problems.length - 10} more.` : '';
    const listed = problems.slice(0, 10).join(' ');
    throw new GroundError('invalid-points', `${listed}${more} Correct or remove the bad rows.`);
  }
  const points = file.rows as ReturnType<typeof readPoints>;
  // Not enumerable, so that the list is still equal to a plain one.
  return Object.defineProperty(points, 'warnings', {value: columnNotes(file)});
}
