// Points that land far off or at the wrong height, and the reading that would bring them home.
import {distanceText, roughHeightText} from '../../geodesy/formatLength.js';
import {unpacked} from '../../geodesy/parseAngle.js';
import {gapBetween} from '../../geodesy/sphere.js';
import {METERS_PER_UNIT, UNIT_NAMES, UNITS} from '../../geodesy/units.js';
import {gridLabel} from '../../systems/gridNames.js';
import {areaOf} from '../place.js';
import {middleOf, pointsIn} from '../points.js';
import {type CoordinateType, type Points, type Project, unitOf} from '../Project.js';
import {otherSections} from '../sections.js';
import {type ComparedPoint, POINT_MARGIN, type RatedPoints} from './PointFigures.js';
import {GREATEST_DISAGREEMENT} from './review.js';

function typeWords(type: CoordinateType, {design, adopted}: Project): string {
  return {
    grid: `as ${design ? gridLabel(design.grid) : 'grid coordinates'}`,
    ground: otherSections(adopted).length ? 'in one of the sections' : 'in the system in use',
    geographic: 'as latitude and longitude',
  }[type];
}

/** The plainest other reading that puts the points near the project, in words. */
function remedy(project: Project, points: Points): string {
  const extent = areaOf(project)?.extent ?? [];
  const way = [false, true]
    .flatMap((isSwapped) =>
      (['grid', 'ground', 'geographic'] as const).flatMap((type) => {
        const plain = pointsIn(type, points.file, project);
        return [...new Set([plain.unit, ...UNITS])].map((unit) => ({...plain, unit, isSwapped}));
      }),
    )
    .find((each) => gapBetween(extent, middleOf(each, each)) <= POINT_MARGIN);
  const changes = way && [
    way.type !== points.type && typeWords(way.type, project),
    way.unit !== points.unit && `in ${UNIT_NAMES[way.unit]}`,
    way.isSwapped && 'with the two columns exchanged',
  ];
  return changes?.some(Boolean)
    ? ` They land nearby when read ${changes.filter(Boolean).join(', ')}.`
    : '';
}

function farWarning(project: Project, rated: RatedPoints | undefined): string | undefined {
  const {points} = project;
  if (!points || !rated?.far.length) {
    return undefined;
  }
  const {far} = rated;
  const count = points.file.rows.length;
  const hint = far.length * 2 > count ? remedy(project, points) : '';
  return `${far.length} of ${count} points (such as ${rated.label(far[0]).slice(0, 20)}) land over ${distanceText(POINT_MARGIN, unitOf(project))} from the project area. Are the system, the unit and the columns right?${hint}`;
}

/** Angles that are packed as DD.MMSS look like decimal degrees, and land some miles off. */
function packedWarning(project: Project): string | undefined {
  const {points} = project;
  const extent = areaOf(project)?.extent;
  if (!points || points.system || !extent) {
    return undefined;
  }
  const middle = middleOf(points);
  const other = middle.map((angle) => {
    const [degrees, minutes, seconds] = unpacked(Math.abs(angle).toFixed(9)).split(' ').map(Number);
    return Math.max(minutes, seconds) < 60
      ? Math.sign(angle) * (degrees + minutes / 60 + seconds / 3600)
      : NaN;
  });
  return gapBetween(extent, middle) > 0 && gapBetween(extent, other) === 0
    ? 'Read as decimal degrees, the points land outside the project area, and read as DD.MMSS, inside it. If they are DD.MMSS, give the file a header with "Latitude (DD.MMSS)".'
    : undefined;
}

/** A DEM can be far off at a few points, on a cliff or a roof, but not at most of them. */
function elevationWarning(project: Project, compared: ComparedPoint[]): string | undefined {
  const off = (ratio: number) =>
    compared.filter(({own, dem}) => Math.abs(own * ratio - dem) > GREATEST_DISAGREEMENT);
  const isMost = ({length}: ComparedPoint[]) => length * 2 > compared.length;
  if (!isMost(off(1))) {
    return undefined;
  }
  const [{id, own, dem}] = off(1);
  const [read, there] = [own, dem].map((meters) => roughHeightText(meters, unitOf(project)));
  const isUnit = [METERS_PER_UNIT.ft, 1 / METERS_PER_UNIT.ft].some((ratio) => !isMost(off(ratio)));
  const remedy = isUnit
    ? 'One is about 3.28 times the other: check the unit of the elevations and of the DEM.'
    : 'Check the columns.';
  return `Most elevations are far from the DEM's: point ${id.slice(0, 20)} is read as ${read}, where it has ${there}. ${remedy}`;
}

export const pointWarnings = (
  project: Project,
  rated: RatedPoints | undefined,
  compared: ComparedPoint[] = [],
): string[] =>
  [farWarning(project, rated), packedWarning(project), elevationWarning(project, compared)].filter(
    (text) => text !== undefined,
  );
