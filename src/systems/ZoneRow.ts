import type {Extent} from '../geodesy/coordinates.js';
import type {Unit} from '../geodesy/units.js';
import type {StatedProjection} from './statedProjection.js';

export type ZoneRow = readonly [
  fips: string,
  name: string,
  abbreviation: string,
  extent: Extent,
  projection: StatedProjection,
  /** False easting, false northing, then the EPSG code (or 0) for each of `STATE_PLANE_DATUMS`. */
  units: {m: readonly number[]} & Partial<Record<Unit, readonly number[]>>,
];
