import {checkPoint} from '../geodesy/checks.js';
import type {Point} from '../geodesy/coordinates.js';
import {clamp} from '../geodesy/numbers.js';
import {checkUnit, type Unit} from '../geodesy/units.js';
import type {GroundWarning} from '../GroundError.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {datumByLabel} from '../systems/datums.js';
import {loadPart} from '../tasks.js';
import {type Area, checkArea} from './area.js';
import type {Match} from './matches.js';

export interface FindSystemsOptions {
  /** By default the state's customary unit. A zone that has no `us-ft` is in `ft` instead. */
  unit?: Unit;
  /** By default the latest that a zone is published on. */
  datum?: string;
  signal?: AbortSignal;
}

/** @internal */
export const loadMatches = () => loadPart('The published systems', import('./matches.js'));

function matchWarnings({system: {name}, by, covers}: Match): GroundWarning[] {
  const percent = clamp(Math.round(covers * 100), 1, 99);
  const boxOnly = {
    code: 'box-only',
    message: `Only its bounding box says that ${name} is meant for this place. Check its publisher's map of the zones.`,
  };
  const partly = {
    code: 'partly-covered',
    message: `${name} covers only about ${percent}% of the area. Check its distortion in the rest.`,
  };
  return [...(by === 'box' ? [boxOnly] : []), ...(covers < 1 ? [partly] : [])];
}

const isPoint = (place: Point | Area): place is Point => Array.isArray(place);

/** The published zones that are meant for a place, best coverage first. */
export async function findSystems(
  place: Point | Area,
  options?: FindSystemsOptions,
): Promise<CoordinateSystem[]> {
  const {unit, datum, signal} = options ?? {};
  if (isPoint(place)) {
    checkPoint(place);
  }
  if (unit !== undefined) {
    checkUnit(unit);
  }
  const wanted = {unit, datum: datum === undefined ? datum : datumByLabel(datum)};
  const checked = isPoint(place) ? place : checkArea(place);
  const matches = await (await loadMatches()).findMatches(checked, wanted, signal);
  return matches.map((match) => {
    const {system} = match;
    const warnings = [...system.warnings, ...matchWarnings(match)];
    return system.with({code: system.code, extent: system.extent, warnings});
  });
}
