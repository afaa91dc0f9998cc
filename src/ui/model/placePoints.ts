// From a point file to places on the Earth, with whatever is doubtful about them.
import type {Columns, PointOrder} from '../../formats/points/columns.js';
import {noPointsError, pointRows, pointText} from '../../formats/points/readPoints.js';
import type {SurveyPoint} from '../../formats/points/row.js';
import type {Point} from '../../geodesy/coordinates.js';
import {roughDistance} from '../../geodesy/sphere.js';
import {METERS_PER_UNIT, type Unit, UNIT_NAMES, UNITS} from '../../geodesy/units.js';
import {GroundError} from '../../GroundError.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {createProjector} from '../../systems/projector.js';
import type {Steps} from '../../tasks.js';
import {COORDINATE_KINDS, type CoordinateKind} from './coordinateKinds.js';

export interface Reading {
  kind: CoordinateKind;
  order: PointOrder;
  /** Of the coordinates and the elevations. */
  unit: Unit;
}

export interface Site {
  systems: Record<'ground' | 'state-plane', CoordinateSystem>;
  basePoint: Point;
  /** Points further than this from the base point, in meters, are in doubt. */
  reach: number;
}

export interface PlacedPoints {
  reading: Reading;
  points: SurveyPoint[];
  /** Longitude and latitude by turns; NaN for a point that is nowhere. */
  positions: Float64Array;
  /** The rows that could not be read. */
  problems: string[];
  doubts: string[];
  hasHeader: boolean;
}

function* parse(text: string, order: PointOrder, isGeographic: boolean) {
  const points: SurveyPoint[] = [];
  const problems: string[] = [];
  let columns: Columns | undefined;
  for (const row of pointRows(text, order, isGeographic)) {
    if ('problem' in row) {
      problems.push(`Line ${row.line}: ${row.problem}.`);
    } else if (row.columns.geographic !== (columns ??= row.columns).geographic) {
      problems.push(`Line ${row.line}: its header names other coordinates than the first.`);
    } else {
      points.push(row.point);
    }
    if ((points.length + problems.length) % 200 === 0) {
      yield;
    }
  }
  return {points, problems, columns};
}

function locator(
  {kind, unit}: Omit<Reading, 'order'>,
  {systems}: Site,
): (point: SurveyPoint) => Point {
  if (kind === 'geographic') {
    return ({easting, northing}) =>
      Math.abs(northing) < 90 && Math.abs(easting) <= 180 ? [easting, northing] : [NaN, NaN];
  }
  const {inverse} = createProjector(systems[kind]);
  const ratio = METERS_PER_UNIT[unit] / METERS_PER_UNIT[systems[kind].unit];
  return ({easting, northing}) => inverse([easting * ratio, northing * ratio]);
}

const unitOf = (kind: CoordinateKind, {systems}: Site) =>
  systems[kind === 'geographic' ? 'ground' : kind].unit;

/** The ways to read a point that put it near the base point, the plainest first. */
function waysNear(point: SurveyPoint, site: Site) {
  const swapped = {...point, northing: point.easting, easting: point.northing};
  return [false, true]
    .flatMap((isSwapped) =>
      (['state-plane', 'ground', 'geographic'] as const).flatMap((kind) =>
        [...new Set([unitOf(kind, site), ...UNITS])].map((unit) => ({kind, unit, isSwapped})),
      ),
    )
    .filter(
      (way) =>
        roughDistance(locator(way, site)(way.isSwapped ? swapped : point), site.basePoint) <=
        site.reach,
    );
}

function farDoubt(far: SurveyPoint[], count: number, reading: Reading, site: Site): string {
  const way = far.length * 2 > count ? waysNear(far[far.length >> 1], site)[0] : undefined;
  const kind = COORDINATE_KINDS.find(([each]) => each === way?.kind)?.[1];
  const changes = way && [
    way.kind !== reading.kind && `as ${kind}`,
    way.unit !== reading.unit && `in ${UNIT_NAMES[way.unit]}`,
    way.isSwapped && 'with the two columns exchanged',
  ];
  const hint = changes ? ` They land nearby when read ${changes.filter(Boolean).join(', ')}.` : '';
  return `${far.length} of ${count} points (such as ${far[0].id.slice(0, 20)}) land over ${Math.round(site.reach / 1000)} km from the base point. Are the column order, the unit and the coordinates right?${hint}`;
}

/** What `wanted` leaves out is taken from the file, where only one reading lands it nearby. */
export function* placePoints(
  bytes: Uint8Array,
  wanted: Partial<Reading>,
  site: Site,
): Steps<PlacedPoints> {
  const {order = 'PNEZD'} = wanted;
  const text = pointText(bytes);
  yield;
  let {points, problems, columns} = yield* parse(text, order, wanted.kind === 'geographic');
  if (!columns) {
    // Numbers may be angles after all, or not be, whatever was asked for.
    const other = yield* parse(text, order, wanted.kind !== 'geographic');
    if (!other.columns) {
      throw problems.length
        ? new GroundError(
            'invalid-points',
            `No row could be read. ${problems.slice(0, 3).join(' ')}`,
          )
        : noPointsError();
    }
    ({points, problems, columns} = {...other, columns: other.columns});
  }
  const plain = waysNear(points[points.length >> 1], site).filter(
    ({kind, unit, isSwapped}) => !isSwapped && unit === unitOf(kind, site),
  );
  const asked = wanted.kind === 'geographic' ? undefined : wanted.kind;
  const kind = columns.geographic ? 'geographic' : (asked ?? plain[0]?.kind ?? 'state-plane');
  const reading = {kind, order, unit: wanted.unit ?? unitOf(kind, site)};

  const locate = locator(reading, site);
  const positions = new Float64Array(2 * points.length);
  const far = [];
  for (const [index, point] of points.entries()) {
    const position = locate(point);
    positions.set(position, 2 * index);
    if (!(roughDistance(position, site.basePoint) <= site.reach)) {
      far.push(point);
    }
    if (index % 500 === 0) {
      yield;
    }
  }
  const doubts = far.length ? [farDoubt(far, points.length, reading, site)] : [];
  if (!wanted.kind && plain.length > 1 && site.systems.ground !== site.systems['state-plane']) {
    doubts.push('These coordinates could be State Plane or ground. Check which the file is in.');
  }
  return {reading, points, positions, problems, doubts, hasHeader: columns.named !== undefined};
}
