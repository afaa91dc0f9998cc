// The grid that a ground system is built on: the one that was chosen, or else the usual one there.
import type {Point} from '../../geodesy/coordinates.js';
import {GroundError} from '../../GroundError.js';
import type {CoordinateSystem} from '../CoordinateSystem.js';
import {
  type Datum,
  NAD83,
  NAD83_2011,
  NAD83_PA11,
  NSRS2022,
  sameFrame,
  STATE_PLANE_DATUMS,
  WGS84,
} from '../datums.js';
import {findZone} from '../findZone.js';
import {sameCoordinates} from '../identity.js';
import {latestDatum, statePlane} from '../statePlane.js';
import {utmName, utmZoneAt} from '../utm.js';
import {givenGrid} from './givenGrids.js';
import type {GridEntry, GridOptions} from './GridFamily.js';
import {STATE_PLANE_1983} from './statePlane1983.js';
import {STATE_PLANE_2022} from './statePlane2022.js';
import {UTM} from './utmGrids.js';

/** A zone's code in one of the families, the code or name of a published system, or any system. */
export type GridChoice = string | CoordinateSystem;

export interface WantedGrid extends GridOptions {
  grid?: GridChoice;
}

/** The first that serves a datum and has a zone for a point gives the usual grid there. */
const FAMILIES = [STATE_PLANE_1983, STATE_PLANE_2022, UTM];

const familyOf = (grid: GridChoice) =>
  FAMILIES.find((each) => typeof grid === 'string' && each.has(grid));

export const isStatePlane = (grid: GridChoice) => ![undefined, UTM].includes(familyOf(grid));

/** The datums that a user can say that positions are on without giving a definition, and the `current` one. */
export function listDatums(current: Datum = NAD83_2011): Datum[] {
  const otherPlate = current === NAD83_PA11 ? NAD83_2011 : NAD83_PA11;
  const datums = [...STATE_PLANE_DATUMS, sameFrame(current, NSRS2022) ? current : NSRS2022, WGS84];
  const listed = datums.filter((each) => each !== otherPlate);
  return listed.includes(current) ? listed : [...listed, current];
}

/** NAD83's latest realization in the United States, and WGS 84 anywhere else. */
export async function usualDatumAt(point: Point): Promise<Datum> {
  const zone = await findZone(point);
  return zone ? latestDatum(zone) : WGS84;
}

/** The code of the usual zone for a point on a datum. */
async function zoneCodeFor(point: Point, datum: Datum): Promise<string> {
  for (const family of FAMILIES.filter((each) => each.serves(datum))) {
    const code = await family.find(point);
    if (code) {
      return code;
    }
  }
  throw new GroundError(
    'no-zone',
    'That point is nearer to a pole than UTM reaches (80° S to 84° N). Pick another point, or give the grid yourself.',
  );
}

/** A chosen grid. Without a datum, a UTM zone is on WGS 84. */
export function openGrid(grid: GridChoice, options: GridOptions): Promise<CoordinateSystem> {
  return (
    (typeof grid === 'string' && familyOf(grid)?.open(grid, options)) || givenGrid(grid, options)
  );
}

export async function gridAt(
  point: Point,
  {grid, unit, datum}: WantedGrid,
): Promise<CoordinateSystem> {
  if (grid && familyOf(grid) !== UTM) {
    return openGrid(grid, {unit, datum});
  }
  const own = datum ?? (await usualDatumAt(point));
  return openGrid(grid ?? (await zoneCodeFor(point, own)), {unit, datum: own});
}

/** The code that chooses the usual grid of a place again. */
export const codeOfGrid = ({zone, parameters}: CoordinateSystem): string =>
  zone?.fips ??
  utmName({...utmZoneAt([parameters.originLongitude, 0]), isSouth: parameters.falseNorthing > 0});

/** What makes a system the grid, in its own unit and on its own datum. */
export function wantedAs(system: CoordinateSystem): WantedGrid {
  const {zone, code, unit, geodeticDatum: datum} = system;
  if (zone && (code ?? isPlainZone(system))) {
    const isUsual = datum === latestDatum(zone);
    return {
      grid: zone.fips,
      unit: unit === zone.unit ? undefined : unit,
      datum: isUsual ? undefined : datum,
    };
  }
  // A system that was made from a zone must not pass for State Plane.
  const grid = system.with({zone: undefined, basePoint: undefined, code, extent: system.extent});
  return {grid, unit: undefined, datum: undefined};
}

function isPlainZone(system: CoordinateSystem): boolean {
  const {zone, unit} = system;
  return (
    !!zone &&
    STATE_PLANE_1983.has(zone.fips) &&
    sameCoordinates(system, statePlane(zone.fips, {unit}))
  );
}

/** The zones to choose from for positions on a datum. State Plane of 1983 is there unless its successor is. */
export function listGrids(datum: Datum = NAD83): Promise<{title: string; grids: GridEntry[]}[]> {
  const families = [STATE_PLANE_2022.serves(datum) ? STATE_PLANE_2022 : STATE_PLANE_1983, UTM];
  return Promise.all(families.map(async (each) => ({title: each.title, grids: await each.list()})));
}
