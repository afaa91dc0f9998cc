import {checkTolerance} from '../geodesy/checks.js';
import {checkUnit, type Unit} from '../geodesy/units.js';
import {GroundError} from '../GroundError.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {type Datum, datumByLabel} from '../systems/datums.js';
import {usualDatumAt} from '../systems/grids/grids.js';
import {loadPart, runPaced} from '../tasks.js';
import type {Terrain} from '../terrain/Terrain.js';
import type {AreaOptions} from './analyzeArea.js';
import {type Area, centerOf, checkArea} from './area.js';
import {AreaSample} from './AreaSample.js';

export interface FitOptions extends AreaOptions {
  unit: Unit;
  /** A label, such as "GDA2020". By default NAD83(2011), or NAD83(PA11) in Hawaii, and WGS 84 outside the United States. */
  datum?: string;
  name?: string;
}

/** @internal */
export const loadDesigner = () => loadPart('The best-fit search', import('./fit/design.js'));

/** @internal */
export const FIT_NAME = 'Low-distortion projection';

/** The share of the work that reading the terrain is taken to be. */
const READING = 0.2;

/** Only a label that is not built in loads the world's datums. */
async function datumOption(label: string): Promise<Datum> {
  try {
    return datumByLabel(label);
  } catch (cause) {
    const {knownDatum} = await loadPart('The table of datums', import('../systems/datumNames.js'));
    const datum = typeof label === 'string' && knownDatum(label);
    if (datum) {
      return datum;
    }
    const message = `"${label}" is not a datum that can be used here. Use EPSG's name for a modern one, such as NAD83(2011), WGS 84, ETRS89 or GDA2020.`;
    throw new GroundError('unknown-datum', message, {cause});
  }
}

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
      : await datumOption(options.datum);

  const [{designSystem}, sample] = await Promise.all([
    loadDesigner(),
    AreaSample.read(terrain, outline, {signal, onProgress: (done) => onProgress?.(done * READING)}),
  ]);
  const report = (done: number) => onProgress?.(READING + done * (1 - READING));
  const steps = designSystem(sample, {tolerance, unit, datum, name, onProgress: report});
  return (await runPaced(steps, signal)).system;
}
