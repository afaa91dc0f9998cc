// What is read from a point file.
import type {Unit} from '../../geodesy/units.js';

/** A row of a point file. Its numbers are in the file's own system and unit. */
export interface SurveyPoint {
  id: string;
  northing: number;
  easting: number;
  elevation?: number;
  description: string;
}

export const COLUMN_ROLES = [
  'id',
  'northing',
  'easting',
  'latitude',
  'longitude',
  'elevation',
  'description',
] as const;

export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** A header may say "ft" without saying which. */
export type StatedUnit = Unit | 'feet';

export interface PointColumn {
  heading?: string;
  /** Its first value. An empty column has none. */
  sample?: string;
  /** A column that is not used has none. */
  role?: ColumnRole;
  unit?: StatedUnit;
}

/** A point file's numbers, as they came. A latitude stands as the northing. */
export interface PointFile {
  name: string;
  /** Kept so that its columns can be read another way. */
  text: string;
  columns: readonly PointColumn[];
  rows: readonly SurveyPoint[];
  /** What is wrong with each row that could not be read. */
  problems: readonly string[];
}
