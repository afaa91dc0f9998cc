import type {Point} from '../geodesy/coordinates.js';
import {checkUnit, type Unit} from '../geodesy/units.js';
import {GroundError} from '../GroundError.js';
import {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {wantedAs, type WantedGrid} from '../systems/grids/grids.js';
import {statePlane} from '../systems/statePlane.js';
import type {Inputs} from './Project.js';

interface GivenOptions {
  grid?: string | CoordinateSystem;
  zone?: string;
  unit?: Unit;
  basePoint?: Point;
  ellipsoidHeight?: number;
}

/** A text that is no State Plane zone is looked up among the published systems when it is first needed. */
function wantedGrid({grid, zone}: GivenOptions): WantedGrid {
  if (grid === undefined) {
    return zone === undefined ? {} : wantedAs(statePlane(zone));
  }
  if (grid instanceof CoordinateSystem) {
    return wantedAs(grid);
  }
  if (!['string', 'number'].includes(typeof grid)) {
    throw new GroundError(
      'invalid-option',
      'The grid is neither a code nor a coordinate system. Give a code such as "EPSG:32611", or what readDefinition gives.',
    );
  }
  try {
    return wantedAs(statePlane(grid));
  } catch {
    return {grid: String(grid)};
  }
}

/** A control's options, as the inputs that each of its projects starts with. */
export function hostInputs(options: GivenOptions): Inputs {
  const {unit, ellipsoidHeight: value, basePoint} = options;
  if (unit !== undefined && (options.zone ?? options.grid)) {
    checkUnit(unit);
  }
  const at = basePoint && [...basePoint];
  return {
    ...wantedGrid(options),
    ...(unit && {unit}),
    height: value === undefined ? undefined : {value, unit: 'm', kind: 'ellipsoid', at},
  };
}
