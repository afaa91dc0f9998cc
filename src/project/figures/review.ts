// The warnings about a project that need data to be read.
import {centerOf, type CheckedArea} from '../../analysis/area.js';
import {loadMatches} from '../../analysis/findSystems.js';
import {distanceText, roughHeightText} from '../../geodesy/formatLength.js';
import {percent} from '../../geodesy/numbers.js';
import {ringsContain} from '../../geodesy/rings.js';
import {METERS_PER_UNIT, type Unit} from '../../geodesy/units.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {loadZoneMap} from '../../systems/findZone.js';
import {isUtm} from '../../systems/utm.js';
import {geographicGrid} from '../../terrain/mesh.js';
import type {Height} from '../../terrain/Terrain.js';
import {findHeight, type Heights, typedMeters} from '../heights.js';
import {type Design, type Project, unitOf} from '../Project.js';
import {NO_TERRAIN} from '../Terrains.js';
import {type Warning, warningsOf} from './warnings.js';

/** In meters, between a typed height and the DEM's. */
export const GREATEST_DISAGREEMENT = 30;

/** In meters, between a system's height and what its source gives now: 0.08 ppm. */
const GREATEST_DRIFT = 0.5;

/** Likewise, where a geoid alone stands between a given elevation and the system: 0.01 ppm. */
const GREATEST_GEOID_DRIFT = 0.06;

/** In meters. The built-in geoid is within this of any better model. */
const GREATEST_GEOID_GAP = 6;

const METERS_PER_PPM = 6.371;

/** An elevation under this many meters is below sea level, by more than a DEM's noise on a beach. */
const SEA_LEVEL = -1;

/** An area is searched for the sea on a grid of this many cells each way, and is told of this share. */
const SEA_CELLS = 24;
const NOTABLE_SEA = 0.02;

/** Kentucky's and Louisiana's zones overlap, so another zone of theirs is no mistake. */
const overlap = (a: string, b: string) => /^(16..16..|170.1703|1703170.)$/.test(a + b);

/** A published zone may be in use where it was not meant to be. */
async function coverageWarning(
  system: CoordinateSystem | undefined,
  area: CheckedArea | undefined,
) {
  // UTM is for wherever it reaches.
  if (!system?.code || !area || isUtm(system)) {
    return undefined;
  }
  const {covers} = await (await loadMatches()).matchOf(system.code, area);
  return (
    covers < 1 &&
    `"${system.name}" is meant for ${covers ? `only ${percent(covers)}` : 'none'} of this area.`
  );
}

async function zoneWarning({basePoint, grid, ground}: Design, area: CheckedArea | undefined) {
  const {zone} = grid;
  if (grid.code) {
    return coverageWarning(grid, area);
  }
  const {zoneAt, neighboringZone} = await loadZoneMap();
  const found = await zoneAt(basePoint);
  if (!zone || !found || ground.warnings.some(({code}) => code === 'outside-zone')) {
    return undefined;
  }
  if (found !== zone && !overlap(found.fips, zone.fips)) {
    return `The base point seems to lie in ${found.name}, outside ${zone.name}.`;
  }
  const ofArea = area && (await zoneAt(centerOf(area)));
  if (ofArea && ofArea !== zone && !overlap(ofArea.fips, zone.fips)) {
    return `The middle of the area seems to lie in ${ofArea.name}, outside ${zone.name}.`;
  }
  const neighbor = await neighboringZone(basePoint, found);
  return (
    neighbor &&
    `The base point is near the edge of ${zone.name}, by ${neighbor.name}. Confirm the zone from its county.`
  );
}

/** A typed height in meters, against the DEM's of the same kind. */
export function disagreement(
  typed: number,
  kind: 'elevation' | 'ellipsoid',
  dem: Height,
  unit: Unit,
) {
  const geoid = kind === 'elevation' ? 0 : dem.ellipsoidHeight - dem.elevation;
  const gap = typed - geoid - dem.elevation;
  if (Math.abs(gap) <= GREATEST_DISAGREEMENT) {
    return undefined;
  }
  // Either of the two may be the one in the wrong unit.
  const gaps = [METERS_PER_UNIT.ft, 1 / METERS_PER_UNIT.ft].flatMap((ratio) => [
    typed * ratio - geoid - dem.elevation,
    typed - geoid - dem.elevation * ratio,
  ]);
  const slack = Math.min(Math.abs(gap) / 4, Math.max(GREATEST_DISAGREEMENT, Math.abs(gap) / 20));
  const remedy = gaps.some((each) => Math.abs(each) <= slack)
    ? 'One is about 3.28 times the other, which is feet taken for meters: check the unit of the typed height and of the DEM.'
    : 'Check the height and the position.';
  return `The typed height is ${roughHeightText(Math.abs(gap), unit)} ${gap > 0 ? 'above' : 'below'} the DEM's. ${remedy}`;
}

async function driftWarnings(project: Project, {basePoint, height}: Design, heights: Heights) {
  const now = await findHeight(basePoint, project.inputs, heights);
  const drift = now ? now.ellipsoidHeight - height.ellipsoidHeight : 0;
  const size = Math.abs(drift);
  if (!now || size <= (project.inputs.height ? GREATEST_GEOID_DRIFT : GREATEST_DRIFT)) {
    return [];
  }
  const amount = (size > GREATEST_DISAGREEMENT ? roughHeightText : distanceText)(
    size,
    unitOf(project),
  );
  const source = now.ellipsoidSource[0].toUpperCase() + now.ellipsoidSource.slice(1);
  const text = `${source} now puts the base point ${amount} ${drift > 0 ? 'above' : 'below'} the height that its ground system was made at.`;
  return [{text, remedy: 'retake-height'} satisfies Warning];
}

/** Over water, terrain often holds the bottom. That of the Great Lakes is above sea level. */
async function waterWarning(project: Project, {basePoint, height: {elevation = 0}}: Design) {
  const height = roughHeightText(Math.abs(elevation), unitOf(project));
  const remedy = 'If your work is not on the bottom, type its height.';
  if (project.inputs.height) {
    return undefined;
  }
  if (elevation < SEA_LEVEL) {
    return `The terrain puts the base point ${height} below sea level. Over water, that is the sea floor. ${remedy}`;
  }
  return (
    (await (await loadZoneMap()).isOnGreatLake(basePoint)) &&
    `The base point seems to lie over water, where the terrain's ${height} may be the bottom. ${remedy}`
  );
}

async function seaWarning(
  {height}: Design,
  {extent, polygons}: CheckedArea,
  {terrain, streamed}: Heights,
) {
  if (!terrain || !streamed) {
    return undefined;
  }
  const grid = geographicGrid(extent, SEA_CELLS, SEA_CELLS);
  const geoid = height.ellipsoidHeight - (height.elevation ?? height.ellipsoidHeight);
  const inside = (await terrain.sample(grid, {spareCells: 0, lenient: true})).filter((_, index) => {
    const point = grid.locate(index % SEA_CELLS, Math.floor(index / SEA_CELLS));
    return polygons.some((rings) => ringsContain(rings, point));
  });
  const share = inside.filter((each) => each - geoid < 2 * SEA_LEVEL).length / inside.length;
  return (
    share > NOTABLE_SEA &&
    `About ${percent(share)} of the area is below sea level. Over water, the share and the heat map are of the sea floor.`
  );
}

/** A geoid height that was typed is for one place, and is easily given the wrong sign or unit. */
async function geoidWarning(project: Project, {basePoint}: Design) {
  const {geoid} = project.terrain.options;
  const model = typeof geoid === 'number' && (await (await NO_TERRAIN.geoid()).heightAt(basePoint));
  const gap = model === false ? 0 : Math.abs(model - Number(geoid));
  return (
    gap > GREATEST_GEOID_GAP &&
    `The geoid height is set to ${Number(geoid)} m, but here it is about ${Number(model).toFixed(0)} m. That changes the scale by ${(gap / METERS_PER_PPM).toFixed(1)} ppm. Correct it, or use the usual geoid.`
  );
}

export async function review(project: Project, area: CheckedArea | undefined, heights: Heights) {
  const {design, inputs} = project;
  if (!design) {
    return [];
  }
  const typed = inputs.height;
  // A fault in reading is reported by the heat map, which reads the same data.
  const [published, zone, water, sea, geoid, dem, drift] = await Promise.all([
    coverageWarning(project.adopted?.system, area).catch(() => undefined),
    zoneWarning(design, area),
    waterWarning(project, design),
    area && !project.route && seaWarning(design, area, heights).catch(() => undefined),
    geoidWarning(project, design).catch(() => undefined),
    typed && heights.terrain?.heightAt(design.basePoint).catch(() => undefined),
    driftWarnings(project, design, heights).catch(() => []),
  ]);
  const gap = typed && dem && disagreement(typedMeters(typed), typed.kind, dem, unitOf(project));
  return [...warningsOf([...new Set([water, published, zone, gap, geoid, sea])]), ...drift];
}
