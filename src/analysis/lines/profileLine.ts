import type {Point} from '../../geodesy/coordinates.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {loadPart, runPaced, type Steps, type TaskOptions} from '../../tasks.js';
import type {Terrain} from '../../terrain/Terrain.js';
import type {LineString} from './line.js';
import type {LineSample} from './LineSample.js';

export interface ProfilePoint {
  /** Meters along the line on the ellipsoid, from 0. */
  station: number;
  point: Point;
  /** Meters. Like `ppm`, it is NaN where the terrain has no height. */
  ellipsoidHeight: number;
  ppm: number;
}

/** The share of the work that reading the terrain is taken to be. */
const READING = 0.9;

/** @internal */
export const loadLines = () => loadPart('The code for centerlines', import('./lines.js'));

/**
 * Reads the terrain along a line, and does some work with it.
 * @internal
 */
export async function alongLine<Result>(
  terrain: Terrain,
  line: LineString,
  {signal, onProgress}: TaskOptions,
  work: (sample: LineSample) => Steps<Result>,
): Promise<Result> {
  const {Centerline, LineSample} = await loadLines();
  const centerline = await runPaced(Centerline.measure(line), signal);
  const reading = {signal, onProgress: (share: number) => onProgress?.(share * READING)};
  const result = await runPaced(work(await LineSample.read(terrain, centerline, reading)), signal);
  onProgress?.(1);
  return result;
}

/** A system's distortion along a line, every 5 m, or every 2 or 1 m on a fine DEM, and at its end. */
export function profileLine(
  system: CoordinateSystem,
  terrain: Terrain,
  line: LineString,
  options: TaskOptions = {},
): Promise<ProfilePoint[]> {
  return alongLine(terrain, line, options, function* (sample) {
    const {ppm} = yield* sample.profile(system);
    const points = [];
    for (let index = 0; index < ppm.length; index++) {
      points.push({
        station: sample.stations[index],
        point: sample.pointOf(index),
        ellipsoidHeight: sample.ellipsoidHeights[index],
        ppm: ppm[index],
      });
      if (index % 4096 === 0) {
        yield;
      }
    }
    return points;
  });
}
