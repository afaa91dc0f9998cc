import {checkTolerance} from '../../geodesy/checks.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import type {Terrain} from '../../terrain/Terrain.js';
import type {AreaOptions} from '../analyzeArea.js';
import type {LineString, Section} from './line.js';
import {alongLine, loadLines} from './profileLine.js';

export interface SplitOptions extends AreaOptions {
  /** Words a station for an error's message. By default it reads like "45+190.912 m". */
  stationText?: (station: number) => string;
}

/**
 * The fewest sections that each hold the tolerance with one scale on the grid's projection, and so
 * with its bearings. The shortest of them is as long as it can be.
 */
export async function splitLine(
  grid: CoordinateSystem,
  terrain: Terrain,
  line: LineString,
  options: SplitOptions,
): Promise<Section[]> {
  checkTolerance(options?.tolerance);
  const {Splitter} = await loadLines();
  return alongLine(terrain, line, options, function* (sample) {
    const splitter = yield* Splitter.of(sample, grid, options.stationText);
    return yield* splitter.split(options.tolerance);
  });
}
