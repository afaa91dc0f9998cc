// What may be wrong with a project that is valid.
import {centerOf, type Outline} from '../../analysis/area.js';
import {ppmOf} from '../../analysis/terms.js';
import {wrapLongitude} from '../../geodesy/coordinates.js';
import {distanceText, roughHeightText} from '../../geodesy/formatLength.js';
import {gapBetween, roughDistance} from '../../geodesy/sphere.js';
import {METERS_PER_UNIT, type Unit} from '../../geodesy/units.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {loadZoneMap} from '../../systems/findZone.js';
import {createProjector} from '../../systems/projector.js';
import type {Height} from '../../terrain/Terrain.js';
import {findHeight, typedMeters} from '../heights.js';
import {isOnePlace} from '../place.js';
import {unsettledSystem} from '../points.js';
import {type Design, inUse, type Project, unitOf} from '../Project.js';
import {missingFiles, nameOf} from '../savedTerrain.js';
import type {Heights} from '../Terrains.js';

export interface Doubt {
  text: string;
  /** What the user can do about it with one button. */
  remedy?: 'retake-height' | 'open-files' | 'settle-points' | 'reopen-terrain';
}

/** Whether the base point's height is no longer what its source gives. */
export const hasDrifted = (doubts: Doubt[]) =>
  doubts.some(({remedy}) => remedy === 'retake-height');

/** In meters, between a typed height and the DEM's. */
export const GREATEST_DISAGREEMENT = 30;

/** In meters, between a system's height and what its source gives now: 0.08 ppm. */
const GREATEST_DRIFT = 0.5;

/** No system is meant for a place where it is further than this from the ground, in ppm. */
const UNFIT_PPM = 1000;

/** A factor that leaves more distortion than this, in ppm, and whose inverse leaves less, is queried. */
const SUSPICIOUS_PPM = 30;

/** Kentucky's and Louisiana's zones overlap, so another zone of theirs is no mistake. */
const overlap = (a: string, b: string) => /^(16..16..|170.1703|1703170.)$/.test(a + b);

const doubtsOf = (texts: unknown[]): Doubt[] =>
  texts.filter((text) => typeof text === 'string').map((text) => ({text}));

async function zoneDoubt({basePoint, grid: {zone}, ground}: Design, outline: Outline | undefined) {
  const {zoneAt, neighboringZone} = await loadZoneMap();
  const found = zoneAt(basePoint);
  if (!zone || !found || ground.warnings.some(({code}) => code === 'outside-zone')) {
    return undefined;
  }
  if (found !== zone && !overlap(found.fips, zone.fips)) {
    return `The base point seems to lie in ${found.name}, outside ${zone.name}.`;
  }
  const ofArea = outline && zoneAt(centerOf(outline));
  if (ofArea && ofArea !== zone && !overlap(ofArea.fips, zone.fips)) {
    return `The middle of the area seems to lie in ${ofArea.name}, outside ${zone.name}.`;
  }
  const neighbor = neighboringZone(basePoint, found);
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

/** The doubts that need data to be read. */
export async function review(project: Project, outline: Outline | undefined, heights: Heights) {
  const {design, inputs} = project;
  if (!design) {
    return [];
  }
  const unit = unitOf(project);
  const typed = inputs.height;
  // A fault in reading is reported by the heat map, which reads the same data.
  const [zone, dem, now] = await Promise.all([
    zoneDoubt(design, outline),
    typed && heights.terrain?.heightAt(design.basePoint).catch(() => undefined),
    findHeight(design.basePoint, typed, heights).catch(() => undefined),
  ]);
  const drift = now ? now.ellipsoidHeight - design.height.ellipsoidHeight : 0;
  const drifted: Doubt = {
    text: `${now?.ellipsoidSource} now puts the base point ${(Math.abs(drift) > GREATEST_DISAGREEMENT ? roughHeightText : distanceText)(Math.abs(drift), unit)} ${drift > 0 ? 'above' : 'below'} the height that its ground system was made at.`.replace(
      /^t/,
      'The t',
    ),
    remedy: 'retake-height',
  };
  return [
    ...doubtsOf([zone, typed && dem && disagreement(typedMeters(typed), typed.kind, dem, unit)]),
    ...(Math.abs(drift) > GREATEST_DRIFT ? [drifted] : []),
  ];
}

function heightDoubts(project: Project, {basePoint, grid, height}: Design) {
  const at = project.inputs.height?.at;
  const moved = at ? roughDistance(at, basePoint) : 0;
  return [
    moved > 10 &&
      `The height was typed for a point ${distanceText(moved, unitOf(project))} away. Type it again, or clear it to use the DEM.`,
    grid.zone?.abbreviation === 'PRVI' &&
      height.ellipsoidSource.endsWith('EGM96') &&
      'Here the built-in geoid is 2 to 4 m (up to 0.7 ppm) from GEOID18. Open GEOID18, or type the ellipsoid height.',
  ];
}

function adoptionDoubts({adopted, inputs}: Project, {basePoint, height, grid}: Design) {
  if (!adopted || adopted.kind === 'state-plane') {
    return [];
  }
  const {kind, system} = adopted;
  const ppm = Math.abs(system.factorsAt(basePoint, height.ellipsoidHeight).ppm);
  const {combined} = grid.factorsAt(basePoint, height.ellipsoidHeight);
  const inverted = Math.abs(ppmOf((combined * grid.parameters.scale) / system.parameters.scale));
  return [
    kind === 'surface' && ppm > SUSPICIOUS_PPM && inverted < ppm / 2
      ? `This factor leaves ${ppm.toFixed(0)} ppm at the base point, and its inverse ${inverted.toFixed(0)} ppm. Check which way it goes.`
      : ppm > UNFIT_PPM &&
        `This system is ${ppm.toFixed(0)} ppm from ground at the base point. Check that it is meant for this place.`,
    kind !== 'best-scale' &&
      inputs.baseCoordinates &&
      'This system has its own false origin, so the ground coordinates that you chose do not apply to it.',
  ];
}

function negativeCoordinates(system: CoordinateSystem, {polygons}: Outline) {
  const {forward} = createProjector(system);
  const negative = new Set<string>();
  for (const [longitude, latitude] of polygons.flatMap(([shell]) => shell)) {
    const [easting, northing] = forward([wrapLongitude(longitude), latitude]);
    negative.add(northing < 0 ? 'northings' : '').add(easting < 0 ? 'eastings' : '');
  }
  negative.delete('');
  const remedy = system.basePoint ? ' Give the base point larger coordinates.' : '';
  return (
    negative.size > 0 &&
    `Its ${[...negative].join(' and ')} go negative inside the project area.${remedy}`
  );
}

function placeDoubt(project: Project, design: Design, {extent}: Outline) {
  const gap = distanceText(gapBetween(extent, design.basePoint), unitOf(project));
  return isOnePlace(project)
    ? undefined
    : `The area is ${gap} from the base point, so nothing is measured over it. Give an area here, or a base point there.`;
}

/** The doubts about the system in use that need nothing read. */
export function systemDoubts(project: Project, outline: Outline | undefined): Doubt[] {
  const {design} = project;
  const used = inUse(project);
  const systems = new Set([design?.ground, used?.system]);
  return doubtsOf([
    design && outline && placeDoubt(project, design, outline),
    ...[...systems].flatMap((system) => system?.warnings ?? []).map(({message}) => message),
    ...(design ? [...heightDoubts(project, design), ...adoptionDoubts(project, design)] : []),
    used && outline && isOnePlace(project) && negativeCoordinates(used.system, outline),
  ]);
}

/** The doubts about the project's files. `isUsed` is whether the terrain that is open gives figures. */
export function fileDoubts(project: Project, isUsed: boolean): Doubt[] {
  const {awaited, terrain, points} = project;
  const missing = missingFiles(awaited, terrain);
  const isStandIn = isUsed && awaited?.name && awaited.name !== nameOf(terrain);
  const standIn = isStandIn
    ? ` Until then, the share is over ${nameOf(terrain)}, and may differ.`
    : '';
  const unsettled: Doubt = {
    text: `The system that ${points?.file.name} was said to be in has changed.`,
    remedy: 'settle-points',
  };
  const lacking: Doubt = {
    text: `This project was made with ${missing.join(' and ')}, which must be opened again.${standIn}`,
    remedy: 'open-files',
  };
  return [...(missing.length ? [lacking] : []), ...(unsettledSystem(project) ? [unsettled] : [])];
}
