// From what the user gave to a ground system.
import type {
  Choice,
  Design,
  Inputs,
  Project,
  SourcedHeight,
} from '../../formats/project/Project.js';
import {checkPoint, missingMinusError, swappedError} from '../../geodesy/checks.js';
import type {Point} from '../../geodesy/coordinates.js';
import {GroundError} from '../../GroundError.js';
import {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {findZone} from '../../systems/findZone.js';
import {groundSystem} from '../../systems/groundSystem.js';
import {checkReach, isWithinReach} from '../../systems/reach.js';
import {statePlane} from '../../systems/statePlane.js';
import {findHeight, noHeightError} from './heights.js';
import type {TerrainSlot} from './TerrainSlot.js';

export const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

async function zoneOf(point: Point): Promise<string> {
  const zone = await findZone(point);
  if (zone) {
    return zone.fips;
  }
  const [longitude, latitude] = point;
  if (longitude > 0 && (await findZone([-longitude, latitude]))) {
    throw missingMinusError(longitude, 'the United States');
  }
  if (Math.abs(longitude) <= 90 && (await findZone([latitude, longitude]))) {
    throw swappedError(point);
  }
  throw new GroundError(
    'no-zone',
    'That point is in no State Plane zone. Pick a point in the United States, or choose the zone yourself.',
  );
}

export function designAt(
  inputs: Inputs,
  grid: CoordinateSystem,
  basePoint: Point,
  height: SourcedHeight,
): Design {
  const {name, baseCoordinates} = inputs;
  const {ellipsoidHeight} = height;
  const ground = groundSystem(grid, {basePoint, ellipsoidHeight, baseCoordinates, name});
  return {basePoint, height, grid, ground};
}

/** What an earlier design settled, and is not to be looked up again. */
export interface Settled {
  zone?: string;
  height?: SourcedHeight;
}

export async function makeDesign(
  inputs: Inputs & {basePoint: Point},
  settled: Settled,
  slot: TerrainSlot,
  signal: AbortSignal,
): Promise<Design> {
  const {basePoint, unit, datum} = inputs;
  checkPoint(basePoint);
  const grid = statePlane(inputs.zone ?? settled.zone ?? (await zoneOf(basePoint)), {unit, datum});
  checkReach(grid, basePoint);
  const height = settled.height ?? (await findHeight(basePoint, inputs.height, slot, signal));
  if (!height) {
    throw noHeightError(slot.terrain !== undefined);
  }
  return designAt(inputs, grid, basePoint, height);
}

/** What of a project's design still stands for other inputs, even if the DEM is gone. */
export function stillSettled({inputs: old, design}: Project, inputs: Inputs): Settled {
  if (!design || !isSame(design.basePoint, inputs.basePoint)) {
    return {};
  }
  return {
    zone: old.zone ? undefined : design.grid.zone?.fips,
    height: isSame(old.height, inputs.height) ? design.height : undefined,
  };
}

export const renamed = (system: CoordinateSystem, name: string) =>
  new CoordinateSystem({...system, name});

/** An adopted system stays in use for as long as what it was made from stays the same. */
export function carryOver({adopted, design: old}: Project, design: Design): Choice | undefined {
  const isUnmoved = old && isSame([old.basePoint, old.grid], [design.basePoint, design.grid]);
  switch (adopted?.kind) {
    case 'state-plane':
      return {kind: 'state-plane', system: design.grid};
    case 'surface':
      return isSame(old?.grid, design.grid) ? adopted : undefined;
    case 'best-fit':
      return isUnmoved ? adopted : undefined;
    case 'best-scale': {
      const coordinates = ({ground, basePoint}: Design) =>
        ground.forward(basePoint).map((value) => value.toFixed(3));
      return isUnmoved && isSame(coordinates(old), coordinates(design)) ? adopted : undefined;
    }
    default:
      return adopted && isWithinReach(adopted.system, design.basePoint) ? adopted : undefined;
  }
}
