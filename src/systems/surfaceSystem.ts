import {checkNumber} from '../geodesy/checks.js';
import type {NorthingEasting} from '../geodesy/coordinates.js';
import {roundTo} from '../geodesy/numbers.js';
import {GroundError} from '../GroundError.js';
import {CoordinateSystem} from './CoordinateSystem.js';

export interface SurfaceSystemOptions {
  /** What grid coordinates are multiplied by: the inverse of the combined factor. */
  gridToGround: number;
  /** Added after multiplying, in the grid's unit. */
  offset?: NorthingEasting;
  name?: string;
}

const LARGEST_DEPARTURE = 0.005;

/** @internal */
export const surfaceName = (grid: CoordinateSystem, gridToGround: number) =>
  `${grid.zone?.name ?? grid.name} surface (grid x ${roundTo(gridToGround, 12)})`;

/** An agency's "surface = grid × factor + offset", as a true projection. */
export function surfaceSystem(
  grid: CoordinateSystem,
  {gridToGround, offset = {northing: 0, easting: 0}, name}: SurfaceSystemOptions,
): CoordinateSystem {
  checkNumber(gridToGround, 'grid-to-ground factor');
  checkNumber(offset.northing, 'northing offset');
  checkNumber(offset.easting, 'easting offset');
  if (roundTo(Math.abs(gridToGround - 1), 12) > LARGEST_DEPARTURE) {
    throw new GroundError(
      'factor-out-of-range',
      `A grid-to-ground factor of ${gridToGround} is more than 0.5% from 1. Give the factor itself, such as 1.00012, and count its zeros or nines.`,
    );
  }
  const {scale, falseEasting, falseNorthing} = grid.parameters;
  return new CoordinateSystem({
    name: name || surfaceName(grid, gridToGround),
    unit: grid.unit,
    datum: grid.geodeticDatum,
    zone: grid.zone,
    parameters: {
      ...grid.parameters,
      // No base point absorbs the rounding, so the scale keeps 12 decimals.
      scale: roundTo(scale * gridToGround, 12),
      falseEasting: roundTo(falseEasting * gridToGround + offset.easting, 5),
      falseNorthing: roundTo(falseNorthing * gridToGround + offset.northing, 5),
    },
  });
}
