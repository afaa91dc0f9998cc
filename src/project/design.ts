// From what the user gave to a ground system. Only what a changed input bears on is made again, so
// a saved system keeps its exact parameters until one of its own inputs changes.
import {checkPoint} from '../geodesy/checks.js';
import type {Point} from '../geodesy/coordinates.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {sameFrame} from '../systems/datums.js';
import {gridAt} from '../systems/grids/grids.js';
import {groundName, groundSystem} from '../systems/groundSystem.js';
import {sameCoordinates} from '../systems/identity.js';
import {projectCoordinates} from '../systems/localCoordinates.js';
import {checkReach} from '../systems/reach.js';
import type {Tools} from './Command.js';
import {findHeight, type Heights, noHeightError} from './heights.js';
import {labeled} from './labels.js';
import {type Design, type Inputs, isSame, type Project, type SourcedHeight} from './Project.js';

export function designAt(
  inputs: Inputs,
  grid: CoordinateSystem,
  basePoint: Point,
  height: SourcedHeight,
): Design {
  const {ellipsoidHeight} = height;
  const {name, baseCoordinates = projectCoordinates(grid, basePoint)} = inputs;
  const ground = groundSystem(grid, {basePoint, ellipsoidHeight, baseCoordinates, name});
  return {basePoint, height, grid, ground};
}

/**
 * The design for some inputs. `before` is the project whose inputs they revise, if there is one.
 * `heights` is called only if a height must be found.
 */
export async function makeDesign(
  inputs: Inputs,
  {heights, signal}: {heights: () => Promise<Heights>; signal?: AbortSignal},
  before?: Project,
  {isHeightFresh = false} = {},
): Promise<Design | undefined> {
  const {basePoint} = inputs;
  if (!basePoint) {
    return undefined;
  }
  checkPoint(basePoint);
  const old = isSame(before?.design?.basePoint, basePoint) ? before?.design : undefined;
  const keeps = (...keys: (keyof Inputs)[]) =>
    keys.every((key) => isSame(before?.inputs[key], inputs[key]));

  let grid = keeps('grid', 'unit', 'datum') ? old?.grid : undefined;
  if (!grid) {
    // A zone that was found for this point stays, whatever would be found today.
    const isOnFrame =
      old && (inputs.datum ? sameFrame(inputs.datum, old.grid.geodeticDatum) : keeps('datum'));
    const found = isOnFrame && keeps('grid') ? old.grid.zone?.fips : undefined;
    grid = await gridAt(basePoint, {...inputs, grid: inputs.grid ?? found});
    checkReach(grid, basePoint);
  }

  let height = keeps('height') && !isHeightFresh ? old?.height : undefined;
  if (!height) {
    const source = await heights();
    height = await findHeight(basePoint, inputs, source, signal);
    if (!height) {
      throw noHeightError(basePoint, source);
    }
  }

  const isUnchanged =
    old?.height.ellipsoidHeight === height.ellipsoidHeight &&
    sameCoordinates(old.grid, grid) &&
    keeps('baseCoordinates');
  if (!old || !isUnchanged) {
    return designAt(inputs, grid, basePoint, height);
  }
  const ground = keeps('name', 'grid', 'datum')
    ? old.ground
    : labeled(old.ground, inputs.name || groundName(grid), grid);
  return {basePoint, height, grid, ground};
}

/** What `makeDesign` needs of a command's tools, for a project's own terrain. */
export const heightsOf = (project: Project, {heights, signal}: Tools) => ({
  heights: () => heights(project),
  signal,
});
