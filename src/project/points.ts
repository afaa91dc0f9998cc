// Rule 4: a file's numbers are the facts. Where its points lie follows from what they were said to be.
import {elevationMeters, fileUnit} from '../formats/points/fileColumns.js';
import type {PointFile, SurveyPoint} from '../formats/points/PointFile.js';
import {datumWords} from '../formats/points/remarks.js';
import type {Point} from '../geodesy/coordinates.js';
import {METERS_PER_UNIT} from '../geodesy/units.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {sameFrame, WGS84} from '../systems/datums.js';
import {datumsMentioned} from '../systems/datumWords.js';
import {sameCoordinates} from '../systems/identity.js';
import {projectorOf, transform} from '../systems/transform.js';
import {projectDatum, transformTo} from './datum.js';
import {areaOf, isNear} from './place.js';
import {
  type CoordinateType,
  inUse,
  type Points,
  type Project,
  systemFor,
  unitOf,
} from './Project.js';

/** A file is judged by up to this many of its rows. */
const SAMPLE_ROWS = 51;

/** A file's points as coordinates of one of the project's types. */
export function pointsIn(type: CoordinateType, file: PointFile, project: Project): Points {
  const system = systemFor(type, project);
  return {file, type, unit: fileUnit(file, system?.unit ?? unitOf(project)), system};
}

/** What the file's numbers are multiplied by to be in their system's unit. */
const unitRatio = ({unit, system}: Pick<Points, 'unit' | 'system'>) =>
  system ? METERS_PER_UNIT[unit] / METERS_PER_UNIT[system.unit] : 1;

/** Gives a row's place on the Earth; NaN for one that is nowhere. */
export function locator({unit, system}: Points): (row: SurveyPoint) => Point {
  const {inverse} = projectorOf(system ?? WGS84);
  const ratio = unitRatio({unit, system});
  return ({easting, northing}) => inverse([easting * ratio, northing * ratio]);
}

/** Whether an elevation is a program's mark for none, such as −9999. It is never converted. */
const isNull = (elevation: number) => /^-(9{3,}(\.9+)?|32768)$/.test(`${elevation}`);

/** A row's elevation in meters, given those in its unit; NaN if it has none. */
export const ownElevation = ({elevation = NaN}: SurveyPoint, meters: number) =>
  isNull(elevation) ? NaN : elevation * meters;

/** The way from a file's rows to a system and its unit, or with none, to latitudes and longitudes. */
export function conversion(project: Project, points: Points, target: CoordinateSystem | undefined) {
  const {name} = points.file;
  const datum = projectDatum(project) ?? WGS84;
  const {convert, refusal, warning} = transform(
    points.system ?? datum,
    target ?? datum,
    `${name} is`,
  );
  // A file that names a datum of another frame is opened only if that is a matter for a warning.
  const named = datumsMentioned(datumWords(points.file));
  const own = points.system?.geodeticDatum ?? datum;
  const said = named.some((each) => sameFrame(each, own)) ? undefined : named.at(0);
  const saidWarning = said && transform(said, target ?? datum, `${name} says that it is`).warning;
  const flat = unitRatio(points);
  const up = elevationMeters(points) / METERS_PER_UNIT[target?.unit ?? points.unit];
  return {
    refusal,
    warning: said && !points.system ? saidWarning : (warning ?? saidWarning),
    convert(this: void, row: SurveyPoint): SurveyPoint {
      const [easting, northing] = convert([row.easting * flat, row.northing * flat]);
      const {elevation} = row;
      return {
        ...row,
        northing,
        easting,
        elevation: elevation && (isNull(elevation) ? elevation : elevation * up),
      };
    },
  };
}

/** Why a project's points have no coordinates, if their system or the one in use is on another frame. */
export const pointsRefusal = (project: Project) =>
  [inUse(project)?.system, project.points?.system]
    .map((system) => system && transformTo(project, system).refusal)
    .find(Boolean);

/** The place of the middle of a file, by medians, so that a few stray rows do not move it. */
export function middleOf(points: Points, {isSwapped = false} = {}): Point {
  const {rows} = points.file;
  const count = Math.min(rows.length, SAMPLE_ROWS);
  const sample = Array.from({length: count}, (_, i) => rows[Math.floor((i * rows.length) / count)]);
  const median = (axis: 'northing' | 'easting') =>
    sample.map((row) => row[axis]).sort((a, b) => a - b)[count >> 1];
  const [northing, easting] = isSwapped
    ? [median('easting'), median('northing')]
    : [median('northing'), median('easting')];
  return locator(points)({...rows[0], northing, easting});
}

/** Whether the points, read as they are, land in another place than the project. */
export function areAstray(project: Project): boolean {
  const {points, design} = project;
  const places = [areaOf(project)?.extent, design?.basePoint].filter((each) => !!each);
  const middle = points && middleOf(points);
  return !!middle && places.length > 0 && !places.some((place) => isNear(place, middle));
}

/** Whether a project has points, and they can be given coordinates in its systems. */
export const canConvert = (project: Project) =>
  !!project.points && !!project.design && !areAstray(project) && !pointsRefusal(project);

/** The system that has replaced the points' own, if the user has yet to say what that means. */
export function unsettledSystem(project: Project): CoordinateSystem | undefined {
  const {points} = project;
  const now = points && systemFor(points.type, project);
  const isSettled = [points?.system, points?.convertedTo].some((each) =>
    sameCoordinates(each, now),
  );
  // Across frames, neither answer would be true.
  return isSettled || pointsRefusal(project) ? undefined : now;
}

/** The points, with their numbers taken to be in another system. */
export function saidToBeIn(points: Points, system: CoordinateSystem): Points {
  const unit =
    points.unit === points.system?.unit ? fileUnit(points.file, system.unit) : points.unit;
  return {...points, unit, system, convertedTo: undefined};
}

/** A file in one section's system, to be converted to that of the section in use. */
export function inSection(file: PointFile, system: CoordinateSystem, project: Project): Points {
  const used = pointsIn('ground', file, project);
  return {...used, system, convertedTo: used.system};
}
