// The datum that a statement is on. A DEM needs none, and so does not load the names of the world's.
import type {Extent, Point} from '../geodesy/coordinates.js';
import {gapBetween} from '../geodesy/sphere.js';
import {datumNamed} from '../systems/datumNames.js';
import {type Datum, NAD83, WGS84} from '../systems/datums.js';
import {UNSPECIFIED} from '../systems/worldDatums.js';
import {listZones} from '../systems/zones.js';
import {type Crs, crsOf} from './Crs.js';
import type {Statement} from './Statement.js';
import {understand, type Understood} from './understand.js';

type Projected = Exclude<Understood, {kind: 'geographic'}>;

/** Guam with the Northern Marianas, and American Samoa, which have no State Plane zone of 1983 here. */
const TERRITORIES: Extent[] = [
  [144.5, 13.1, 146.2, 20.7],
  [-171.2, -14.7, -168, -11],
];

/** Meters from a zone within which the origin of a projection for it may lie. */
const ORIGIN_REACH = 500_000;

/** A transverse Mercator with a false northing of more meters than this counts from the south. */
const SOUTHERN_NORTHING = 5e6;

function couldBeInUnitedStates(understood: Projected): boolean {
  const extents = [...listZones().map(({extent}) => extent), ...TERRITORIES];
  const isNear = (origin: Point) => extents.some((each) => gapBetween(each, origin) < ORIGIN_REACH);
  if (understood.kind === 'placing') {
    return isNear(understood.origin);
  }
  const {method, originLatitude, originLongitude, falseNorthing} = understood.parameters;
  if (method !== 'transverse-mercator' || originLatitude) {
    return isNear([originLongitude, originLatitude]);
  }
  // An origin on the equator, as UTM has, says only that the place is in a band along its meridian.
  const band = [originLongitude - 3, 0, originLongitude + 3, 90];
  return (
    falseNorthing * understood.meters < SOUTHERN_NORTHING &&
    extents.some((each) => gapBetween(each, band) < 1)
  );
}

/** The datum that a statement names, or that WGS 84's own ellipsoid implies. */
export function statedDatum({earth, name}: Statement): Datum | undefined {
  const isWgs84 = Math.abs(earth.inverseFlattening - WGS84.ellipsoid.inverseFlattening) < 1e-8;
  return datumNamed(earth, name) ?? (isWgs84 ? WGS84 : undefined);
}

/** For a projection that names no datum: the `domestic` one, unless it is plainly for somewhere else. */
export const assumedDatum = (understood: Projected, domestic: Datum) =>
  couldBeInUnitedStates(understood) ? domestic : UNSPECIFIED;

export interface CrsOnDatum extends Crs {
  /** That of its longitudes and latitudes. Plain degrees have none, and fit any frame. */
  readonly datum?: Datum;
}

function datumOfFile(statement: Statement): Datum | undefined {
  const understood = understand(statement);
  const {kind} = understood.earth;
  // A stated shift is applied, and it leads to WGS 84.
  const stated = kind === 'shifted' ? WGS84 : statedDatum(statement);
  if (understood.kind === 'geographic') {
    return stated === WGS84 && kind !== 'shifted' ? undefined : stated;
  }
  return stated ?? (kind === 'sphere' ? WGS84 : assumedDatum(understood, NAD83));
}

/** The coordinate system of an area or a line, whose datum must be compared with a project's. */
export const crsOnDatum = (statement: Statement): CrsOnDatum => ({
  ...crsOf(statement),
  datum: datumOfFile(statement),
});
