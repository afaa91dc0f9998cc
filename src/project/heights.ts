// Heights for the base point and the check line, each with where it came from.
import type {Control} from '../formats/control/Control.js';
import {checkHeight} from '../geodesy/checks.js';
import {type Extent, extentContains, type Point} from '../geodesy/coordinates.js';
import {roughDistance} from '../geodesy/sphere.js';
import {METERS_PER_UNIT} from '../geodesy/units.js';
import {GroundError} from '../GroundError.js';
import type {Geoid, Height, Terrain} from '../terrain/Terrain.js';
import {
  type Design,
  GIVEN_SOURCES,
  type Inputs,
  isSame,
  type LineEnd,
  type SourcedHeight,
  type TypedHeight,
} from './Project.js';

/** Where heights come from. There is a geoid even without a terrain. */
export interface Heights {
  /** The user's or the host's own. */
  dem?: Terrain;
  streamed?: Terrain;
  /** Both as one. */
  terrain?: Terrain;
  geoid(): Promise<Geoid>;
  /** What has gone wrong with the services that heights are streamed from. */
  faults?(): {terrain?: GroundError; geoid?: GroundError};
}

/** In meters. What streamed terrain has below this is sea floor, unless it is in one of the depressions. */
const LOWEST_LAND = -90;

/** The Dead Sea and the Jordan valley, Qattara, the Danakil and Lake Assal, Karagiye, Turpan, and San Julián. */
const DEPRESSIONS: Extent[] = [
  [35.1, 30.4, 35.8, 33],
  [26, 28.5, 29.2, 30.6],
  [39.8, 11.4, 42.5, 14.8],
  [51.4, 43, 52.2, 43.8],
  [88.4, 42.3, 90.2, 43.1],
  [-68.6, -49.8, -68.1, -49.4],
];

const isSeaFloor = ({elevation}: Height, point: Point) =>
  elevation < LOWEST_LAND && !DEPRESSIONS.some((extent) => extentContains(extent, point));

export const typedMeters = ({value, unit}: TypedHeight) => value * METERS_PER_UNIT[unit];

/** The report that a project's base point stands on, if any. */
export const controlOf = ({origin, basePoint}: Inputs) =>
  origin?.kind === 'report' && isSame(origin.control.point, basePoint) ? origin.control : undefined;

/** A report's height, as if it had been typed. */
export function reportedHeight({
  ellipsoidHeight,
  elevation,
  point,
}: Control): TypedHeight | undefined {
  const value = ellipsoidHeight ?? elevation;
  const kind = ellipsoidHeight === undefined ? 'elevation' : 'ellipsoid';
  return value === undefined ? undefined : {value, unit: 'm', kind, at: point};
}

async function fromTyped(
  typed: TypedHeight,
  inputs: Inputs,
  point: Point,
  heights: Heights,
): Promise<SourcedHeight> {
  const meters = typedMeters(typed);
  const control = controlOf(inputs);
  const report = control && isSame(reportedHeight(control), typed) ? control : undefined;
  const [source, whose] = report ? [GIVEN_SOURCES.report, "NGS's"] : [GIVEN_SOURCES.typed, 'typed'];
  if (typed.kind === 'elevation') {
    const geoid = await heights.geoid();
    return {
      elevation: meters,
      elevationSource: source,
      ellipsoidHeight: meters + (await geoid.heightAt(point)),
      ellipsoidSource: `${whose} elevation + geoid ${geoid.nameAt(point)}`,
    };
  }
  const height = {ellipsoidHeight: meters, ellipsoidSource: source};
  if (report?.elevation !== undefined) {
    return {...height, elevation: report.elevation, elevationSource: source};
  }
  try {
    const geoid = await heights.geoid();
    const elevation = meters - (await geoid.heightAt(point));
    const elevationSource = `${whose} ellipsoid height − geoid ${geoid.nameAt(point)}`;
    return {...height, elevation, elevationSource};
  } catch {
    // The elevation is only for information, and is left out where the geoid fails.
    return height;
  }
}

function fromTerrain(height: Height | undefined, point: Point, terrain: Terrain, heights: Heights) {
  const isStreamed = terrain === heights.streamed;
  if (!height || (isStreamed && isSeaFloor(height, point))) {
    return undefined;
  }
  const geoid = terrain.geoid.nameAt(point);
  const dem = `DEM (${terrain.info.name})`;
  return terrain.info.heights === 'ellipsoidal'
    ? {...height, ellipsoidSource: dem, elevationSource: `DEM − geoid ${geoid}`}
    : {...height, ellipsoidSource: `DEM + geoid ${geoid}`, elevationSource: dem};
}

const layersOf = ({dem, streamed}: Heights) => [dem, streamed].filter((each) => !!each);

/** A typed height always wins. Undefined if there is none, and the terrain has none either. */
export async function findHeight(
  point: Point,
  inputs: Inputs,
  heights: Heights,
  signal?: AbortSignal,
): Promise<SourcedHeight | undefined> {
  if (inputs.height) {
    return fromTyped(inputs.height, inputs, point, heights);
  }
  for (const terrain of layersOf(heights)) {
    const height = fromTerrain(await terrain.heightAt(point, {signal}), point, terrain, heights);
    if (height) {
      return height;
    }
  }
  return undefined;
}

/** The terrain's height, from what is in memory. */
export const peekHeight = (point: Point, heights: Heights): SourcedHeight | undefined =>
  layersOf(heights)
    .map((terrain) => fromTerrain(terrain.peekAt(point), point, terrain, heights))
    .find(Boolean);

export function noHeightError(point: Point, {dem, streamed}: Heights): GroundError {
  const message = streamed?.peekAt(point)
    ? `That point is at sea, where ${streamed.info.name} has only the depth of the sea floor. Pick a point on land, or type the height of your work.`
    : dem && !streamed
      ? `The DEM has no height at that point. Pick a point on ${dem.info.name}, open another DEM, or type a height.`
      : 'There is no height for that point. Type a height for it, or open a DEM.';
  return new GroundError('no-height', message);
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
  const height = (await findHeight(point, {height: typed}, heights)) ?? known;
  const end = followBasePoint({...given, height}, design);
  checkHeight(end.height.ellipsoidHeight);
  return end;
}
