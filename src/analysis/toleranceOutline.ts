import {checkTolerance} from '../geodesy/checks.js';
import type {Ring} from '../geodesy/rings.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {loadPart, runPaced, type TaskOptions} from '../tasks.js';
import type {HeightSource} from '../terrain/Terrain.js';
import type {CheckedArea} from './area.js';
import {AreaSample} from './AreaSample.js';

export interface ToleranceOutline {
  ppm: number;
  /** Each is a closed shell, counterclockwise, and then its holes. Longitudes run on across 180°. */
  polygons: Ring[][];
  /** The share of the ground with heights that is on the wrong side, if detail had to be merged. */
  misplaced: number;
}

/** The part of an area that is within a tolerance, from the cells that its statistics count. */
export async function toleranceOutline(
  system: CoordinateSystem,
  terrain: HeightSource,
  outline: CheckedArea,
  tolerance: number,
  options: TaskOptions = {},
): Promise<ToleranceOutline> {
  checkTolerance(tolerance);
  const [{drawOutline}, sample] = await Promise.all([
    loadPart('The tolerance outline', import('./outline/drawOutline.js')),
    AreaSample.read(terrain, outline, options),
  ]);
  const drawn = await runPaced(drawOutline(sample, system.parameters, tolerance), options.signal);
  return {ppm: tolerance, ...drawn};
}
