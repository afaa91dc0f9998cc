import {checkUnit, METERS_PER_UNIT, type Unit} from '../geodesy/units.js';
import {GroundError} from '../GroundError.js';
import {CoordinateSystem} from './CoordinateSystem.js';
import {datumLabel, DEFAULT_DATUM, PACIFIC_DATUM} from './datums.js';
import type {ProjectionParameters} from './parameters.js';
import {statedParameters} from './statedProjection.js';
import {listZones, lookUpZone, type Zone} from './zones.js';
import type {ZoneRow} from './ZoneRow.js';

export interface StatePlaneOptions {
  /** By default the unit of the EPSG code, if one was given, or else the state's customary unit. */
  unit?: Unit;
  /** By default the datum of the EPSG code, or else NAD83(2011), or NAD83(PA11) in Hawaii. */
  datum?: string;
}

const UNIT_SUFFIXES: Record<Unit, string> = {m: '', 'us-ft': ' (ftUS)', ft: ' (ft)'};

/** @internal */
export const zoneSystemName = (datum: string, zone: string, unit: Unit) =>
  `${datum} / ${zone}${UNIT_SUFFIXES[unit]}`;

function zoneParameters([, , , , projection, units]: ZoneRow, unit: Unit): ProjectionParameters {
  const meters = METERS_PER_UNIT[unit];
  // EPSG's false origin in feet is not always the metric one converted.
  const [falseEasting, falseNorthing] = units[unit] ?? units.m.map((value) => value / meters);
  return statedParameters(projection, {falseEasting, falseNorthing, unit});
}

/** The datum labels that a zone can carry differ in one: Hawaii's 2011 realization is PA11. */
export function latestDatum(zone: Zone): string {
  return zone.abbreviation.startsWith('HI') ? PACIFIC_DATUM : DEFAULT_DATUM;
}

function zoneDatum(zone: Zone, wanted: string | undefined): string {
  const label = datumLabel(wanted ?? DEFAULT_DATUM);
  if (label === PACIFIC_DATUM && latestDatum(zone) !== label) {
    throw new GroundError(
      'unknown-datum',
      `${label} is the datum of the Pacific plate. For ${zone.name}, use ${DEFAULT_DATUM}.`,
    );
  }
  return label === DEFAULT_DATUM ? latestDatum(zone) : label;
}

/**
 * Whether a system is on a zone of 1983, and at that zone's own scale.
 * @internal
 */
export function hasZoneScale({zone, parameters}: CoordinateSystem): boolean {
  const own = listZones().find(({fips}) => fips === zone?.fips);
  return !!own && statePlane(own.fips).parameters.scale === parameters.scale;
}

/** A State Plane zone of 1983, by FIPS code, name, NGS abbreviation or EPSG code. */
export function statePlane(zone: string, options: StatePlaneOptions = {}): CoordinateSystem {
  const match = lookUpZone(zone);
  const unit = options.unit ?? match.unit ?? match.zone.unit;
  checkUnit(unit);
  const datum = zoneDatum(match.zone, options.datum ?? match.datum);
  return new CoordinateSystem({
    name: zoneSystemName(datum, match.zone.name, unit),
    unit,
    datum,
    parameters: zoneParameters(match.row, unit),
    zone: match.zone,
  });
}
