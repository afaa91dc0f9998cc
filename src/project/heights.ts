// Heights for the base point and the check line, each with where it came from.
import {checkHeight} from '../geodesy/checks.js';
import type {Point} from '../geodesy/coordinates.js';
import {roughDistance} from '../geodesy/sphere.js';
import {METERS_PER_UNIT} from '../geodesy/units.js';
import {GroundError} from '../GroundError.js';
import type {Height, TerrainInfo} from '../terrain/Terrain.js';
import type {Design, LineEnd, SourcedHeight, TypedHeight} from './Project.js';
import type {Heights} from './Terrains.js';

export const typedMeters = ({value, unit}: TypedHeight) => value * METERS_PER_UNIT[unit];

export function fromDem(height: Height, {name, geoid, heights}: TerrainInfo): SourcedHeight {
  const dem = `DEM (${name})`;
  return heights === 'ellipsoidal'
    ? {...height, ellipsoidSource: dem, elevationSource: `DEM − geoid ${geoid}`}
    : {...height, ellipsoidSource: `DEM + geoid ${geoid}`, elevationSource: dem};
}

async function fromTyped(typed: TypedHeight, point: Point, heights: Heights) {
  const meters = typedMeters(typed);
  if (typed.kind === 'elevation') {
    const geoid = await heights.geoid();
    return {
      elevation: meters,
      elevationSource: 'typed',
      ellipsoidHeight: meters + (await geoid.heightAt(point)),
      ellipsoidSource: `typed elevation + geoid ${geoid.name}`,
    };
  }
  const height = {ellipsoidHeight: meters, ellipsoidSource: 'typed'};
  try {
    const geoid = await heights.geoid();
    const elevation = meters - (await geoid.heightAt(point));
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
  heights: Heights,
  signal?: AbortSignal,
): Promise<SourcedHeight | undefined> {
  const {terrain} = heights;
  if (typed) {
    return fromTyped(typed, point, heights);
  }
  const height = await terrain?.heightAt(point, {signal});
  return height && terrain && fromDem(height, terrain.info);
}

export function noHeightError({terrain}: Heights): GroundError {
  return new GroundError(
    'no-height',
    terrain
      ? `The DEM has no height at that point. Pick a point on ${terrain.info.name}, open another DEM, or type a height.`
      : 'There is no height for that point. Type a height for it, or open a DEM.',
  );
}

const BORROWED = "the base point's height, with terrain left out";

/** An end of the check line that is at the base point, or has no height of its own, takes that one's. */
export function followBasePoint(
  end: Omit<LineEnd, 'height'> & Partial<LineEnd>,
  design: Design,
): LineEnd {
  const {point, elevation, height} = end;
  const {ellipsoidHeight} = design.height;
  if (elevation === undefined && roughDistance(point, design.basePoint) < 0.01) {
    return {...end, height: design.height};
  }
  const isOwn = height && height.ellipsoidSource !== BORROWED;
  return {...end, height: isOwn ? height : {ellipsoidHeight, ellipsoidSource: BORROWED}};
}

/** An end with its height from `heights`. Where they have none, it keeps any that it has. */
export async function resolveLineEnd(
  given: Omit<LineEnd, 'height'> & Partial<LineEnd>,
  design: Design,
  heights: Heights,
): Promise<LineEnd> {
  const {point, elevation, height: known} = given;
  const typed =
    elevation === undefined
      ? undefined
      : ({value: elevation, unit: 'm', kind: 'elevation'} as const);
  const height = (await findHeight(point, typed, heights)) ?? known;
  const end = followBasePoint({...given, height}, design);
  checkHeight(end.height.ellipsoidHeight);
  return end;
}
