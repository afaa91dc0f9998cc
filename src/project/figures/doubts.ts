// What may be wrong with a project that is valid.
import type {Outline} from '../../analysis/area.js';
import {ppmOf} from '../../analysis/terms.js';
import {wrapLongitude} from '../../geodesy/coordinates.js';
import {distanceText} from '../../geodesy/formatLength.js';
import {gapBetween, roughDistance} from '../../geodesy/sphere.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {sameFrame} from '../../systems/datums.js';
import {createProjector} from '../../systems/projector.js';
import type {Terrain} from '../../terrain/Terrain.js';
import {foreignText} from '../datumFrames.js';
import {controlOf} from '../heights.js';
import {isOnePlace} from '../place.js';
import {unsettledSystem} from '../points.js';
import {type Choice, type Design, inUse, type Project, unitOf} from '../Project.js';
import {reportHeightDoubt} from '../report.js';
import {missingFiles} from '../savedTerrain.js';
import {designFor, sectionIndex} from '../sections.js';
import type {Opening} from '../Terrains.js';
import type {LineFigures} from './LineFigures.js';
import type {RatedPoints} from './PointFigures.js';
import type {Task} from './Task.js';

export interface Doubt {
  text: string;
  /** What the user can do about it with one button. */
  remedy?: 'retake-height' | 'open-files' | 'settle-points' | 'reopen-terrain' | 'change-frame';
}

/** Whether the base point's height is no longer what its source gives. */
export const hasDrifted = (doubts: Doubt[]) =>
  doubts.some(({remedy}) => remedy === 'retake-height');

/** No system is meant for a place where it is further than this from the ground, in ppm. */
const UNFIT_PPM = 1000;

/** A factor that leaves more distortion than this, in ppm, and whose inverse leaves less, is queried. */
const SUSPICIOUS_PPM = 30;

export const doubtsOf = (texts: unknown[]): Doubt[] =>
  texts.filter((text) => typeof text === 'string').map((text) => ({text}));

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

function controlDoubts(project: Project) {
  const control = controlOf(project.inputs);
  const used = inUse(project);
  const datum = used?.system.datum;
  return [
    // A section has a base point of its own, which owes nothing to the report.
    ...(control && project.design && !used?.sections
      ? [...control.notes, reportHeightDoubt(control, project.design)]
      : []),
    control &&
      datum &&
      sameFrame(control.datum, datum) &&
      control.datum !== datum &&
      `The NGS report is on ${control.datum}, but this system is labeled ${datum}. Nothing was shifted.`,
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
    kind === 'published' &&
      system.datum !== grid.datum &&
      sameFrame(system.datum, grid.datum) &&
      `This zone is published on ${system.datum}, and the project is labeled ${grid.datum}. Nothing is shifted.`,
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
  const foreign = foreignText(project, used?.system);
  // Where the frame is another, that says all that the warning of a beta frame does.
  const warnings = [design?.ground, used?.system]
    .flatMap((system) => system?.warnings ?? [])
    .filter(({code}) => !foreign || code !== 'beta');
  const doubts = doubtsOf([
    design && outline && placeDoubt(project, design, outline),
    ...new Set(warnings.map(({message}) => message)),
    ...(design
      ? [...heightDoubts(project, design), ...adoptionDoubts(project, designFor(design, used))]
      : []),
    ...controlDoubts(project),
    used &&
      !used.sections &&
      outline &&
      isOnePlace(project) &&
      negativeCoordinates(used.system, outline),
  ]);
  return foreign ? [{text: foreign, remedy: 'change-frame'}, ...doubts] : doubts;
}

/** The doubts about the project's files. `used` is the terrain that gives its figures. */
export function fileDoubts(project: Project, used: Terrain | undefined): Doubt[] {
  const {awaited, terrain, points} = project;
  const missing = missingFiles(awaited, terrain);
  const isStandIn = used && awaited?.name && missing.includes(awaited.name);
  const standIn = isStandIn
    ? ` Until then, the share is over ${used.info.name}, and may differ.`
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

/** Up to this many points, spread over their file, are tried for the section that they lie in. */
const POINTS_TRIED = 500;

/** Points are converted to the one section in use, wherever they lie. */
export function sectionDoubts(
  used: Choice | undefined,
  points: RatedPoints | undefined,
  line: LineFigures,
): Doubt[] {
  // Points that land far off have a warning of their own, and lie in no section.
  const count = points && !points.far.length ? points.ppm.length : 0;
  for (
    let index = 0;
    used?.sections && points && index < count;
    index += Math.ceil(count / POINTS_TRIED)
  ) {
    const own = line.choiceAt(used, [...points.positions.subarray(2 * index, 2 * index + 2)]);
    if (own.system !== used.system) {
      return doubtsOf([
        `Point ${points.label(index).slice(0, 20)} lies in section ${sectionIndex(own) + 1}, but all points are converted to section ${sectionIndex(used) + 1}, which is in use.`,
      ]);
    }
  }
  return [];
}

/** What could not be read. */
export function readingDoubts(opening: Opening | undefined, readings: Task<unknown>[]): Doubt[] {
  const {error, heights} = opening ?? {};
  const {terrain, geoid} = heights?.faults?.() ?? {};
  return doubtsOf([
    error && `The terrain is not open. ${error.message}`,
    readings.some((task) => task.error?.code === 'cancelled') &&
      'Reading the terrain was canceled.',
    terrain?.message,
    geoid && "NOAA's geoid could not be read, so the built-in EGM96 serves in its place.",
  ]).map((doubt) => ({...doubt, remedy: 'reopen-terrain'}));
}
