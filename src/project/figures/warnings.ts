// What may be wrong with a project that is valid.
import type {CheckedArea} from '../../analysis/area.js';
import {ppmOf} from '../../analysis/terms.js';
import {wrapLongitude} from '../../geodesy/coordinates.js';
import {distanceText} from '../../geodesy/formatLength.js';
import {gapBetween, roughDistance} from '../../geodesy/sphere.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {NAD83, sameFrame} from '../../systems/datums.js';
import type {Terrain} from '../../terrain/Terrain.js';
import {type Choice, sectionIndex} from '../Choice.js';
import {sentences} from '../Command.js';
import {transformTo} from '../datum.js';
import {controlOf} from '../heights.js';
import {isOnePlace} from '../place.js';
import {unsettledSystem} from '../points.js';
import {type Design, inUse, type Project, unitOf} from '../Project.js';
import {reportHeightWarning} from '../report.js';
import {missingFiles} from '../savedTerrain.js';
import {designFor} from '../sections.js';
import type {Opening} from '../Terrains.js';
import type {LineFigures} from './LineFigures.js';
import type {RatedPoints} from './PointFigures.js';
import type {Task} from './Task.js';

export interface Warning {
  text: string;
  /** What the user can do about it with one button. */
  remedy?: 'retake-height' | 'open-files' | 'settle-points' | 'reopen-terrain' | 'change-datum';
}

/** Whether the base point's height is no longer what its source gives. */
export const hasDrifted = (warnings: Warning[]) =>
  warnings.some(({remedy}) => remedy === 'retake-height');

/** No system is meant for a place where it is further than this from the ground, in ppm. */
const UNFIT_PPM = 1000;

/** A factor that leaves more distortion than this, in ppm, and whose inverse leaves less, is queried. */
const SUSPICIOUS_PPM = 30;

export const warningsOf = (texts: unknown[]): Warning[] => sentences(texts).map((text) => ({text}));

function heightWarnings(project: Project, {basePoint, grid, height}: Design) {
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

function controlWarnings(project: Project) {
  const control = controlOf(project.inputs);
  const used = inUse(project);
  const datum = used?.system.geodeticDatum;
  return [
    // A section has a base point of its own, which owes nothing to the report.
    ...(control && project.design && designFor(project.design, used) === project.design
      ? [...control.notes, reportHeightWarning(control, project.design)]
      : []),
    control &&
      datum &&
      sameFrame(NAD83, datum) &&
      control.datum !== datum.label &&
      `The NGS report is on ${control.datum}, but this system is labeled ${datum.label}. Nothing was shifted.`,
  ];
}

function adoptionWarnings({adopted, inputs}: Project, {basePoint, height, grid}: Design) {
  if (!adopted || adopted.kind === 'grid') {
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
      sameFrame(system.geodeticDatum, grid.geodeticDatum) &&
      `This zone is published on ${system.datum}, and the project is labeled ${grid.datum}. Nothing is shifted.`,
    kind !== 'best-scale' &&
      inputs.baseCoordinates &&
      'This system has its own false origin, so the ground coordinates that you chose do not apply to it.',
  ];
}

function negativeCoordinates(system: CoordinateSystem, {polygons}: CheckedArea) {
  const {forward} = system.projector;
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

function placeWarning(project: Project, design: Design, {extent}: CheckedArea) {
  const gap = distanceText(gapBetween(extent, design.basePoint), unitOf(project));
  return isOnePlace(project)
    ? undefined
    : `The area is ${gap} from the base point, so nothing is measured over it. Give an area here, or a base point there.`;
}

/** The warnings about the system in use that need nothing read. */
export function systemWarnings(project: Project, area: CheckedArea | undefined): Warning[] {
  const {design} = project;
  const used = inUse(project);
  const across = used && transformTo(project, used.system);
  const foreign = across?.refusal ?? across?.warning;
  // Where the frame is another, that says all that the warning of a beta frame does.
  const own = [design?.grid, design?.ground, used?.system]
    .flatMap((system) => system?.warnings ?? [])
    .filter(({code}) => !foreign || code !== 'beta');
  const warnings = warningsOf([
    design && area && placeWarning(project, design, area),
    ...new Set(own.map(({message}) => message)),
    ...(design
      ? [...heightWarnings(project, design), ...adoptionWarnings(project, designFor(design, used))]
      : []),
    ...controlWarnings(project),
    used &&
      used.kind !== 'section' &&
      area &&
      isOnePlace(project) &&
      negativeCoordinates(used.system, area),
  ]);
  return foreign ? [{text: foreign, remedy: 'change-datum'}, ...warnings] : warnings;
}

/** The warnings about the project's files. `used` is the terrain that gives its figures. */
export function fileWarnings(project: Project, used: Terrain | undefined): Warning[] {
  const {awaited, terrain, points} = project;
  const missing = missingFiles(awaited, terrain);
  const isStandIn = used && awaited?.name && missing.includes(awaited.name);
  const standIn = isStandIn
    ? ` Until then, the share is over ${used.info.name}, and may differ.`
    : '';
  const unsettled: Warning = {
    text: `The system that ${points?.file.name} was said to be in has changed.`,
    remedy: 'settle-points',
  };
  const lacking: Warning = {
    text: `This project was made with ${missing.join(' and ')}, which must be opened again.${standIn}`,
    remedy: 'open-files',
  };
  return [...(missing.length ? [lacking] : []), ...(unsettledSystem(project) ? [unsettled] : [])];
}

/** Up to this many points, spread over their file, are tried for the section that they lie in. */
const POINTS_TRIED = 500;

/** Points are converted to the one section in use, wherever they lie. */
export function sectionWarnings(
  used: Choice | undefined,
  points: RatedPoints | undefined,
  line: LineFigures,
): Warning[] {
  // Points that land far off have a warning of their own, and lie in no section.
  const count = points && !points.far.length ? points.ppm.length : 0;
  for (let index = 0; used && points && index < count; index += Math.ceil(count / POINTS_TRIED)) {
    const own = line.choiceAt(used, [...points.positions.subarray(2 * index, 2 * index + 2)]);
    if (own.system !== used.system) {
      return warningsOf([
        `Point ${points.label(index).slice(0, 20)} lies in section ${sectionIndex(own) + 1}, but all points are converted to section ${sectionIndex(used) + 1}, which is in use.`,
      ]);
    }
  }
  return [];
}

/** What could not be read. */
export function readingWarnings(
  opening: Opening | undefined,
  readings: Task<unknown>[],
): Warning[] {
  const {error, heights} = opening ?? {};
  const {terrain, geoid} = heights?.faults?.() ?? {};
  return warningsOf([
    error && `The terrain is not open. ${error.message}`,
    readings.some((task) => task.error?.code === 'cancelled') &&
      'Reading the terrain was canceled.',
    terrain?.message,
    geoid && 'The streamed geoid could not be read, so the built-in EGM96 serves in its place.',
  ]).map((each) => ({...each, remedy: 'reopen-terrain'}));
}
