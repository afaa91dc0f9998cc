// How far coordinates move from one project to another.
import {type Point, wrapLongitude} from '../geodesy/coordinates.js';
import {shiftText} from '../geodesy/formatLength.js';
import {fixed} from '../geodesy/numbers.js';
import {UNIT_NAMES, UNIT_SYMBOLS} from '../geodesy/units.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {sameFrame} from '../systems/datums.js';
import {sameCoordinates} from '../systems/identity.js';
import {isForeign, transformTo} from './datum.js';
import {elsewhere, extentOf} from './newProject.js';
import {areaOf} from './place.js';
import {areAstray, middleOf} from './points.js';
import {inUse, type Project} from './Project.js';

/** A shift is taken at up to this many corners of the area. */
const MOST_CORNERS = 360;

/** Where a project has coordinates: its base point, its area's edge, its check line and its points. */
function placesOf(project: Project): Point[] {
  const {design, checkLine = [], points} = project;
  const corners = areaOf(project)?.polygons.flatMap(([shell]) => shell) ?? [];
  const stride = Math.ceil(corners.length / MOST_CORNERS);
  return [
    ...(design ? [design.basePoint] : []),
    ...corners.filter((_, index) => index % stride === 0).map(([x, y]) => [wrapLongitude(x), y]),
    ...checkLine.map(({point}) => point),
    ...(points && !areAstray(project) ? [middleOf(points)] : []),
  ];
}

/**
 * Such as "by up to 906 ft", for a project's coordinates from one system to another. It is the
 * numbers that are compared, since a stake is set by them whichever foot they are in.
 */
export function shiftPhrase(project: Project, from: CoordinateSystem, to: CoordinateSystem) {
  if (!sameFrame(from.geodeticDatum, to.geodeticDatum)) {
    return `altogether, from ${from.datum} to ${to.datum}`;
  }
  if ((from.unit === 'm') !== (to.unit === 'm')) {
    return `from ${UNIT_NAMES[from.unit]} to ${UNIT_NAMES[to.unit]}`;
  }
  const [before, after] = [from.projector, to.projector];
  const {originLongitude, originLatitude} = from.parameters;
  const places = placesOf(project);
  const shifts = (places.length ? places : [[originLongitude, originLatitude]]).map((point) => {
    const [[x0, y0], [x1, y1]] = [before.forward(point), after.forward(point)];
    return Math.hypot(x1 - x0, y1 - y0);
  });
  const most = Math.max(...shifts);
  const units =
    from.unit === to.unit ? '' : `, from ${UNIT_NAMES[from.unit]} to ${UNIT_NAMES[to.unit]}`;
  if (Number.isNaN(most)) {
    return 'altogether';
  }
  return `by ${most < 0.001 ? '' : 'up to '}${shiftText(most, from.unit)}${units}`;
}

/** The base point's coordinates before and after, as a table. Across datums there is none. */
export function shiftTable(name: string, project: Project, systems: CoordinateSystem[]) {
  const point = project.design?.basePoint;
  if (!point || systems.some(({geodeticDatum}) => isForeign(project, geodeticDatum))) {
    return undefined;
  }
  const coordinates = systems.map((system) => transformTo(project, system).convert(point));
  const row = (label: string, axis: number) => [
    label,
    ...coordinates.map((each) => fixed(each[axis], 3)),
  ];
  return coordinates.flat().some(Number.isNaN) || sameCoordinates(systems[0], systems[1])
    ? undefined
    : [
        [
          name,
          ...['Now', 'After'].map((when, index) => `${when}, ${UNIT_SYMBOLS[systems[index].unit]}`),
        ],
        row('Northing', 1),
        row('Easting', 0),
      ];
}

/** What an Undo or a Redo has done to the system in use, with a space before it; nothing if it is the same. */
export function travelText(before: Project, after: Project): string {
  const [from, to] = [before, after].map((project) => inUse(project)?.system);
  if (!to || sameCoordinates(from, to)) {
    return '';
  }
  const place = extentOf(after);
  const isHere =
    from && place && from.zone?.fips === to.zone?.fips && !elsewhere(before, '', place);
  return isHere
    ? ` Coordinates moved ${shiftPhrase(before, from, to)}.`
    : ` "${to.name}" is in use.`;
}
