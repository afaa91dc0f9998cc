import type {CheckedArea} from '../../analysis/area.js';
import type {LineString} from '../../analysis/lines/line.js';
import type {Coordinate, Point} from '../../geodesy/coordinates.js';
import {densified} from '../../geodesy/densify.js';
import {roundTo} from '../../geodesy/numbers.js';
import type {Ring} from '../../geodesy/rings.js';
import {UNIT_NAMES} from '../../geodesy/units.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {tagOf} from '../../systems/identity.js';
import type {Steps} from '../../tasks.js';
import {joinPaced} from '../../text/joinPaced.js';
import type {SurveyPoint} from '../points/PointFile.js';
import {Dxf, type Layer, LINE_SPACING} from './Dxf.js';
import {type DrawnTolerance, toleranceText} from './toleranceText.js';

/** All is in degrees, but for the points, which are in the system already. */
export interface Drawing {
  system: CoordinateSystem;
  basePoint?: Point;
  checkLine?: readonly Point[];
  area?: CheckedArea;
  /** With vertices close enough to be joined straight on the grid. */
  centerline?: LineString;
  tolerance?: DrawnTolerance;
  points?: Iterable<SurveyPoint>;
}

const LAYERS = {
  points: {name: 'POINTS', color: 7},
  flatPoints: {name: 'POINTS-NO-ELEVATION', color: 8},
  names: {name: 'POINT-NAMES', color: 2},
  descriptions: {name: 'POINT-DESCRIPTIONS', color: 4},
  basePoint: {name: 'BASE-POINT', color: 1},
  checkLine: {name: 'CHECK-LINE', color: 6},
  area: {name: 'PROJECT-AREA', color: 5},
  centerline: {name: 'CENTERLINE', color: 1},
  tolerance: {name: 'TOLERANCE', color: 3},
  holes: {name: 'TOLERANCE-HOLES', color: 30},
  note: {name: 'NOTE', color: 7},
};

/** A tenth of an inch at 1 in = 20 ft, and 2.5 mm at 1:200. */
const TEXT_HEIGHTS = {'us-ft': 2, ft: 2, m: 0.5};

/** The drawing is this many of the note's letters wide, so that the note is read with all in view. */
const NOTE_HEIGHTS_ACROSS = 120;

function* pointEntities(dxf: Dxf, points: Iterable<SurveyPoint>, height: number) {
  for (const {id, easting, northing, elevation, description} of points) {
    // DXF has no way to leave a height out, and a zero among real ones would spoil a surface.
    const layer = elevation === undefined ? LAYERS.flatPoints : LAYERS.points;
    yield dxf.point(layer, [easting, northing, elevation ?? 0]);
    yield dxf.text(LAYERS.names, [easting + height, northing + height / 4], [id]);
    yield dxf.text(
      LAYERS.descriptions,
      [easting + height, northing - 1.25 * height],
      [description],
    );
  }
}

/** Under the drawing's lower left corner. */
function note(dxf: Dxf, {system, tolerance}: Drawing): string {
  const [west, south, east, north] = dxf.bounds;
  const fitting = Math.max(east - west, north - south) / NOTE_HEIGHTS_ACROSS;
  const height = Math.max(TEXT_HEIGHTS[system.unit], Number(fitting.toPrecision(2)));
  const lines = [
    [system.name, system.code].filter(Boolean).join(', '),
    `Tag ${tagOf(system)}, ${system.datum}, ${UNIT_NAMES[system.unit]}`,
    ...(tolerance ? toleranceText(tolerance) : []),
  ];
  return dxf.text(LAYERS.note, [west, south - 2 * LINE_SPACING * height], lines, height);
}

function* entities(dxf: Dxf, drawing: Drawing): Generator<string> {
  const {system, basePoint, checkLine, area, centerline, tolerance, points = []} = drawing;
  const height = TEXT_HEIGHTS[system.unit];
  function* onGrid(path: Iterable<Point>): Generator<Coordinate> {
    for (const point of path) {
      yield system.forward(point).map((value) => roundTo(value, 6));
    }
  }
  const closed = (layer: Layer, ring: Ring) =>
    dxf.polyline(layer, onGrid([...densified(ring)].slice(0, -1)), true);

  for (const ring of area?.polygons.flat() ?? []) {
    yield* closed(LAYERS.area, ring);
  }
  for (const rings of tolerance?.polygons ?? []) {
    for (const [index, ring] of rings.entries()) {
      yield* closed(index ? LAYERS.holes : LAYERS.tolerance, ring);
    }
  }
  if (centerline) {
    yield* dxf.polyline(LAYERS.centerline, onGrid(centerline.coordinates), false);
  }
  if (checkLine) {
    yield* dxf.polyline(LAYERS.checkLine, onGrid(checkLine), false);
  }
  if (basePoint) {
    const [[easting, northing]] = onGrid([basePoint]);
    yield dxf.point(LAYERS.basePoint, [easting, northing]);
    yield dxf.text(LAYERS.basePoint, [easting + height, northing + 2 * height], ['BASE POINT']);
  }
  yield* pointEntities(dxf, points, height);
  yield note(dxf, drawing);
}

/** One DXF in a system's coordinates, with a layer for each kind of thing. */
export function* writeDrawing(drawing: Drawing): Steps<string> {
  const dxf = new Dxf(TEXT_HEIGHTS[drawing.system.unit]);
  return dxf.file(yield* joinPaced(entities(dxf, drawing)));
}
