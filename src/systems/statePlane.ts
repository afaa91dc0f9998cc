import {checkUnit, METERS_PER_UNIT, type Unit} from '../geodesy/units.js';
import {GroundError} from '../GroundError.js';
import {CoordinateSystem} from './CoordinateSystem.js';
import {type Datum, datumByLabel, NAD83_2011, NAD83_PA11, STATE_PLANE_DATUMS} from './datums.js';
import type {ProjectionParameters} from './parameters.js';
import {statedParameters} from './statedProjection.js';
import type {ZoneRow} from './ZoneRow.js';
import {listZones, lookUpZone, type Zone} from './zones.js';

export interface StatePlaneOptions {
  /** By default the unit of the EPSG code, if one was given, or else the state's customary unit. */
  unit?: Unit;
  /** By default the datum of the EPSG code, or else NAD83(2011), or NAD83(PA11) in Hawaii. */
  datum?: string;
}

/** @internal */
export const UNIT_SUFFIXES: Record<Unit, string> = {m: '', 'us-ft': ' (ftUS)', ft: ' (ft)'};

/** @internal */
export const zoneSystemName = (datum: Datum, zone: string, unit: Unit) =>
  `${datum.label} / ${zone}${UNIT_SUFFIXES[unit]}`;

function zoneParameters([, , , , projection, units]: ZoneRow, unit: Unit): ProjectionParameters {
  const meters = METERS_PER_UNIT[unit];
  // EPSG's false origin in feet is not always the metric one converted.
  const [falseEasting, falseNorthing] = units[unit] ?? units.m.map((value) => value / meters);
  return statedParameters(projection, {falseEasting, falseNorthing, unit});
}

/**
 * Hawaii's realization of 2011 is PA11.
 * @internal
 */
export const latestDatum = (zone: Zone) =>
  zone.abbreviation.startsWith('HI') ? NAD83_PA11 : NAD83_2011;

function zoneDatum(zone: Zone, wanted: string | undefined): Datum {
  const datum = datumByLabel(wanted ?? NAD83_2011.label, STATE_PLANE_DATUMS);
  if (datum === NAD83_PA11 && latestDatum(zone) !== datum) {
    throw new GroundError(
      'unknown-datum',
      `${datum.label} is the datum of the Pacific plate. For ${zone.name}, use ${NAD83_2011.label}.`,
    );
  }
  return datum === NAD83_2011 ? latestDatum(zone) : datum;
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
