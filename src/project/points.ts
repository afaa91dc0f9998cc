// Rule 4: a file's numbers are the facts. Where its points lie follows from what they were said to be.
import {type Point, wrapLongitude} from '../geodesy/coordinates.js';
import {METERS_PER_UNIT} from '../geodesy/units.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {sameCoordinates} from '../systems/identity.js';
import {createProjector} from '../systems/projector.js';
import {pointsForeignText} from './datumFrames.js';
import {isNear, outlineOf} from './place.js';
import {elevationMeters, fileUnit} from './pointColumns.js';
import {
  type Frame,
  type PointFile,
  type Points,
  type Project,
  type SurveyPoint,
  systemFor,
  unitOf,
} from './Project.js';

/** A file is judged by up to this many of its rows. */
const SAMPLE_ROWS = 51;

/** A file's points as the project's own frame would have them. */
export function pointsIn(frame: Frame, file: PointFile, project: Project): Points {
  const system = systemFor(frame, project);
  return {file, frame, unit: fileUnit(file, system?.unit ?? unitOf(project)), system};
}

/** Gives a row's place on the Earth; NaN for one that is nowhere. */
export function locator({unit, system}: Points): (row: SurveyPoint) => Point {
  if (!system) {
    return ({easting, northing}) =>
      Math.abs(northing) < 90 && Math.abs(easting) <= 360
        ? [wrapLongitude(easting), northing]
        : [NaN, NaN];
  }
  const {inverse} = createProjector(system);
  const ratio = METERS_PER_UNIT[unit] / METERS_PER_UNIT[system.unit];
  return ({easting, northing}) => inverse([easting * ratio, northing * ratio]);
}

/** Whether an elevation is a program's mark for none, such as −9999. It is never converted. */
const isNull = (elevation: number) => /^-(9{3,}(\.9+)?|32768)$/.test(`${elevation}`);

/** A row's elevation in meters, given those in its unit; NaN if it has none. */
export const ownElevation = ({elevation = NaN}: SurveyPoint, meters: number) =>
  isNull(elevation) ? NaN : elevation * meters;

/** Gives a row in a system and its unit, or with none, as latitude and longitude. */
export function converter(points: Points, target: CoordinateSystem | undefined) {
  const locate = locator(points);
  const project = target ? createProjector(target).forward : (point: Point) => point;
  const ratio = elevationMeters(points) / METERS_PER_UNIT[target?.unit ?? points.unit];
  return (row: SurveyPoint): SurveyPoint => {
    const [easting, northing] = project(locate(row));
    const {elevation} = row;
    return {
      ...row,
      northing,
      easting,
      elevation: elevation && (isNull(elevation) ? elevation : elevation * ratio),
    };
  };
}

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
  const places = [outlineOf(project)?.extent, design?.basePoint].filter((each) => !!each);
  const middle = points && middleOf(points);
  return !!middle && places.length > 0 && !places.some((place) => isNear(place, middle));
}

/** Whether a project has points, and they can be given coordinates in its systems. */
export const canConvert = (project: Project) =>
  !!project.points && !!project.design && !areAstray(project) && !pointsForeignText(project);

/** The system that the points' frame now stands for, if the user has yet to say what that means. */
export function unsettledSystem(project: Project): CoordinateSystem | undefined {
  const {points} = project;
  const now = points && systemFor(points.frame, project);
  const isSettled = [points?.system, points?.convertedTo].some((each) =>
    sameCoordinates(each, now),
  );
  // Across frames, neither answer would be true.
  return isSettled || pointsForeignText(project) ? undefined : now;
}

/** The points, with their numbers taken to be in another system. */
export function saidToBeIn(points: Points, system: CoordinateSystem): Points {
  const unit =
    points.unit === points.system?.unit ? fileUnit(points.file, system.unit) : points.unit;
  return {...points, unit, system, convertedTo: undefined};
}
