// The State Plane zone that a ground system is made on: of 1983, or on a 2022 frame, of 2022.
import {loadMatches} from '../analysis/findSystems.js';
import {missingMinusError, swappedError} from '../geodesy/checks.js';
import type {Point} from '../geodesy/coordinates.js';
import {GroundError} from '../GroundError.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {findZone} from '../systems/findZone.js';
import {loadCatalog} from '../systems/published/publishedSystem.js';
import {statePlane} from '../systems/statePlane.js';
import {type Inputs, unit2022} from './Project.js';

export type Catalog = Awaited<ReturnType<typeof loadCatalog>>;

export const isZone2022 = (zone: string) => zone.length === 6;

/** A zone of 2022 needs the catalog. */
export function gridOf(zone: string, {unit, datum}: Inputs, catalog?: Catalog): CoordinateSystem {
  if (!isZone2022(zone)) {
    return statePlane(zone, {unit, datum});
  }
  if (!catalog) {
    throw new GroundError('out-of-date', 'The zones of 2022 have not loaded yet. Try again.');
  }
  return catalog.systemOf(`SPCS2022:${zone}`, unit2022(unit));
}

export const loadGrid = async (zone: string, inputs: Inputs) =>
  gridOf(zone, inputs, isZone2022(zone) ? await loadCatalog() : undefined);

async function zoneOf(point: Point, is2022: boolean | undefined): Promise<string> {
  const find = async (place: Point) =>
    is2022 ? (await (await loadMatches()).zone2022At(place))?.zone : findZone(place);
  const zone = await find(point);
  if (zone) {
    return zone.fips;
  }
  const [longitude, latitude] = point;
  if (longitude > 0 && (await find([-longitude, latitude]))) {
    throw missingMinusError(longitude, 'the United States');
  }
  if (Math.abs(longitude) <= 90 && (await find([latitude, longitude]))) {
    throw swappedError(point);
  }
  throw new GroundError(
    'no-zone',
    'That point is in no State Plane zone. Pick a point in the United States, or choose the zone yourself.',
  );
}

/** The first of some zones that is on the inputs' frame, or else that of the point. */
export async function gridAt(point: Point, inputs: Inputs, zones: (string | undefined)[]) {
  const chosen = zones.find((zone) => zone && isZone2022(zone) === !!inputs.is2022);
  return loadGrid(chosen ?? (await zoneOf(point, inputs.is2022)), inputs);
}
