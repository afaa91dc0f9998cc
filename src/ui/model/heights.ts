// Heights for the base point and the check line, each with where it came from.
import type {LineEnd, SourcedHeight, TypedHeight} from '../../formats/project/Project.js';
import {checkHeight} from '../../geodesy/checks.js';
import type {Point} from '../../geodesy/coordinates.js';
import {METRES_PER_UNIT} from '../../geodesy/units.js';
import {GroundError} from '../../GroundError.js';
import type {Height, TerrainInfo} from '../../terrain/Terrain.js';
import type {TerrainSlot} from './TerrainSlot.js';

export const typedMetres = ({value, unit}: TypedHeight) => value * METRES_PER_UNIT[unit];

export function fromDem(height: Height, {name, geoid, heights}: TerrainInfo): SourcedHeight {
  const dem = `DEM (${name})`;
  return heights === 'ellipsoidal'
    ? {...height, ellipsoidSource: dem, elevationSource: `DEM − geoid ${geoid}`}
    : {...height, ellipsoidSource: `DEM + geoid ${geoid}`, elevationSource: dem};
}

async function fromTyped(
  typed: TypedHeight,
  point: Point,
  slot: TerrainSlot,
): Promise<SourcedHeight> {
  const metres = typedMetres(typed);
  if (typed.kind === 'elevation') {
    const geoid = await slot.geoid();
    return {
      elevation: metres,
      elevationSource: 'typed',
      ellipsoidHeight: metres + (await geoid.heightAt(point)),
      ellipsoidSource: `typed elevation + geoid ${geoid.name}`,
    };
  }
  const height = {ellipsoidHeight: metres, ellipsoidSource: 'typed'};
  try {
    const geoid = await slot.geoid();
    const elevation = metres - (await geoid.heightAt(point));
    return {...height, elevation, elevationSource: `typed ellipsoid height − geoid ${geoid.name}`};
  } catch {
    // The elevation is only for information, and is left out where the geoid fails.
    return height;
  }
}

/** A typed height always wins. Undefined if there is none, and the DEM has none either. */
export async function findHeight(
  point: Point,
  typed: TypedHeight | undefined,
  slot: TerrainSlot,
  signal?: AbortSignal,
): Promise<SourcedHeight | undefined> {
  const {terrain} = slot;
  if (typed) {
    return fromTyped(typed, point, slot);
  }
  const height = await terrain?.heightAt(point, {signal});
  return height && terrain && fromDem(height, terrain.info);
}

export function noHeightError(hasTerrain: boolean): GroundError {
  return new GroundError(
    'no-height',
    hasTerrain
      ? 'The DEM has no height at that point. Pick a point on the terrain, or type a height.'
      : 'There is no height for that point. Type a height, or open a DEM.',
  );
}

/** An end of the check line. Without a height of its own, it takes the base point's. */
export async function resolveLineEnd(
  {point, elevation}: Omit<LineEnd, 'height'>,
  fallback: SourcedHeight,
  slot: TerrainSlot,
): Promise<LineEnd> {
  const typed =
    elevation === undefined
      ? undefined
      : ({value: elevation, unit: 'm', kind: 'elevation'} as const);
  const height = (await findHeight(point, typed, slot)) ?? {
    ellipsoidHeight: fallback.ellipsoidHeight,
    ellipsoidSource: "the base point's height, with terrain left out",
  };
  checkHeight(height.ellipsoidHeight);
  return {point, elevation, height};
}
