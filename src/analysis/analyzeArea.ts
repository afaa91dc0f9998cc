import {checkTolerance} from '../geodesy/checks.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {runPaced, type TaskOptions} from '../tasks.js';
import type {Terrain} from '../terrain/Terrain.js';
import {type Area, checkArea} from './area.js';
import {AreaSample} from './AreaSample.js';
import type {AreaStatistics} from './Distribution.js';

export interface AreaOptions extends TaskOptions {
  /** The distortion that is acceptable either way, in ppm. */
  tolerance: number;
}

/** How a system's distortion is spread over an area, weighted by true area. */
export async function analyzeArea(
  system: CoordinateSystem,
  terrain: Terrain,
  area: Area,
  options: AreaOptions,
): Promise<AreaStatistics> {
  checkTolerance(options?.tolerance);
  const sample = await AreaSample.read(terrain, checkArea(area), options);
  const distribution = await runPaced(sample.distribution(system.parameters), options.signal);
  return distribution.statistics(system.parameters.scale, options.tolerance);
}
