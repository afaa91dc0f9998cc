import {checkTolerance} from '../geodesy/checks.js';
import {checkUnit, type Unit} from '../geodesy/units.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {datumByLabel} from '../systems/datums.js';
import {usualDatumAt} from '../systems/grids/grids.js';
import {loadPart, runPaced} from '../tasks.js';
import type {Terrain} from '../terrain/Terrain.js';
import type {AreaOptions} from './analyzeArea.js';
import {type Area, centerOf, checkArea} from './area.js';
import {AreaSample} from './AreaSample.js';

export interface FitOptions extends AreaOptions {
  unit: Unit;
  /** A label. By default NAD83(2011), or NAD83(PA11) in Hawaii, and WGS 84 outside the United States. */
  datum?: string;
  name?: string;
}

/** @internal */
export const loadDesigner = () => loadPart('The best-fit search', import('./fit/design.js'));

/** @internal */
export const FIT_NAME = 'Low-distortion projection';

/** The share of the work that reading the terrain is taken to be. */
const READING = 0.2;

/** The projection whose axis and scale put the most of an area within tolerance. */
export async function fitSystem(
  terrain: Terrain,
  area: Area,
  options: FitOptions,
): Promise<CoordinateSystem> {
  checkTolerance(options?.tolerance);
  const {tolerance, unit, signal, onProgress} = options;
  const name = options.name || FIT_NAME;
  checkUnit(unit);
  const outline = checkArea(area);
  const datum =
    options.datum === undefined
      ? await usualDatumAt(centerOf(outline))
      : datumByLabel(options.datum);

  const [{designSystem}, sample] = await Promise.all([
    loadDesigner(),
    AreaSample.read(terrain, outline, {signal, onProgress: (done) => onProgress?.(done * READING)}),
  ]);
  const report = (done: number) => onProgress?.(READING + done * (1 - READING));
  const steps = designSystem(sample, {tolerance, unit, datum, name, onProgress: report});
  return (await runPaced(steps, signal)).system;
}
