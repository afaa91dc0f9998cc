// From what the user gave to a ground system. Only what a changed input bears on is made again, so
// a saved system keeps its exact parameters until one of its own inputs changes.
import {checkPoint} from '../geodesy/checks.js';
import {extentContains, type Point} from '../geodesy/coordinates.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {is2022} from '../systems/datums.js';
import {groundSystem} from '../systems/groundSystem.js';
import {sameCoordinates} from '../systems/identity.js';
import {coordinates2022} from '../systems/localCoordinates.js';
import {checkReach} from '../systems/reach.js';
import {statePlane} from '../systems/statePlane.js';
import {listZones} from '../systems/zones.js';
import type {Tools} from './Command.js';
import {gridAt} from './grids.js';
import {findHeight, noHeightError} from './heights.js';
import {type Design, type Inputs, isSame, type Project, type SourcedHeight} from './Project.js';

type DesignTools = Pick<Tools, 'heights'> & {signal?: AbortSignal};

/** One job may come to have a ground system on either frame, and neither may pass for the other. */
function ownCoordinates(grid: CoordinateSystem, point: Point) {
  if (!is2022(grid.datum)) {
    return undefined;
  }
  const former = listZones()
    .filter(({extent}) => extentContains(extent, point))
    .map(({fips}) => statePlane(fips, {unit: grid.unit}));
  const [own, ...others] = [grid, ...former]
    .map((system) => system.forward(point))
    .map(([easting, northing]) => ({northing, easting}));
  return coordinates2022(own, others);
}

export function designAt(
  inputs: Inputs,
  grid: CoordinateSystem,
  basePoint: Point,
  height: SourcedHeight,
): Design {
  const {ellipsoidHeight} = height;
  const {name, baseCoordinates = ownCoordinates(grid, basePoint)} = inputs;
  const ground = groundSystem(grid, {basePoint, ellipsoidHeight, baseCoordinates, name});
  return {basePoint, height, grid, ground};
}

/** The design for some inputs. `before` is the project whose inputs they revise, if there is one. */
export async function makeDesign(
  inputs: Inputs,
  tools: DesignTools,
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

  let grid = keeps('zone', 'unit', 'is2022') ? old?.grid : undefined;
  if (!grid) {
    const settled = keeps('zone') ? old?.grid.zone?.fips : undefined;
    grid = await gridAt(basePoint, inputs, [inputs.zone, settled]);
    checkReach(grid, basePoint);
  }

  let height = keeps('height') && !isHeightFresh ? old?.height : undefined;
  if (!height) {
    const heights = await tools.heights();
    height = await findHeight(basePoint, inputs, heights, tools.signal);
    if (!height) {
      throw noHeightError(basePoint, heights);
    }
  }

  const isUnchanged =
    old?.height.ellipsoidHeight === height.ellipsoidHeight &&
    sameCoordinates(old.grid, grid) &&
    keeps('baseCoordinates');
  return old && isUnchanged ? {...old, height} : designAt(inputs, grid, basePoint, height);
}
