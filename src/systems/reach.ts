// Whether a base point belongs to a grid, and if not, what the slip probably was.
import {missingMinusError, swappedError} from '../geodesy/checks.js';
import {type Extent, type Point, wrapLongitude} from '../geodesy/coordinates.js';
import {distanceText} from '../geodesy/formatLength.js';
import {gridDistortion} from '../geodesy/gridFactor.js';
import {gapBetween} from '../geodesy/sphere.js';
import {GroundError, type GroundWarning} from '../GroundError.js';
import type {CoordinateSystem} from './CoordinateSystem.js';

const REACH_KILOMETERS = 500;

const kilometersOutside = (extent: Extent, point: Point) => gapBetween(extent, point) / 1000;

function kilometersText(kilometers: number, {unit}: CoordinateSystem): string {
  const miles = unit === 'm' ? '' : ` (${distanceText(kilometers * 1000, unit)})`;
  return `${kilometers.toFixed(kilometers < 10 ? 1 : 0)} km${miles}`;
}

/** A grid without bounds reaches 900 km from its axis, where scale is +1%. */
export function isWithinReach(grid: CoordinateSystem, point: Point): boolean {
  const {parameters, zone, extent = zone?.extent} = grid;
  if (extent) {
    return kilometersOutside(extent, point) <= REACH_KILOMETERS;
  }
  return (
    Math.abs(wrapLongitude(point[0] - parameters.originLongitude)) < 30 &&
    gridDistortion(parameters)(point[0], point[1]).factor < 1.01
  );
}

/** Throws for a base point beyond the grid's reach, and warns of one outside its zone's box. */
export function checkReach(
  grid: CoordinateSystem,
  point: Point,
  noun = 'base point',
): GroundWarning[] {
  const [longitude, latitude] = point;
  const {zone, extent = zone?.extent} = grid;
  const name = zone?.name ?? grid.name;
  const outside = extent ? kilometersOutside(extent, point) : 0;
  const distance = kilometersText(outside, grid);
  if (isWithinReach(grid, point)) {
    const message = `The ${noun} is at least ${distance} outside ${name}. Check the zone.`;
    return outside > 0 ? [{code: 'outside-zone', message}] : [];
  }

  if (
    Math.abs(longitude) <= 90 &&
    [1, -1].some((s) => isWithinReach(grid, [s * latitude, longitude]))
  ) {
    throw swappedError(point);
  }
  if (longitude > 0 && isWithinReach(grid, [-longitude, latitude])) {
    throw missingMinusError(longitude, name);
  }
  throw new GroundError(
    'far-from-zone',
    extent
      ? `The ${noun} is ${distance} from ${name}, and the limit is ${kilometersText(REACH_KILOMETERS, grid)}. Choose the zone that it lies in.`
      : `The ${noun} is too far from ${name}. Choose a system that covers it.`,
  );
}
