import {centralParallel, northingOfParallel} from '../geodesy/lambert.js';
import {checkUnit, METERS_PER_UNIT, type Unit} from '../geodesy/units.js';
import {GroundError} from '../GroundError.js';
import {CoordinateSystem} from './CoordinateSystem.js';
import {datumLabel, DEFAULT_DATUM, PACIFIC_DATUM} from './datums.js';
import type {ProjectionParameters} from './parameters.js';
import {lookUpZone, type Zone, type ZoneRow} from './zones.js';

export interface StatePlaneOptions {
  /** By default the unit of the EPSG code, if one was given, or else the state's customary unit. */
  unit?: Unit;
  /** By default the datum of the EPSG code, or else NAD83(2011), or NAD83(PA11) in Hawaii. */
  datum?: string;
}

const UNIT_SUFFIXES: Record<Unit, string> = {m: '', 'us-ft': ' (ftUS)', ft: ' (ft)'};

function zoneParameters([, , , , projection, units]: ZoneRow, unit: Unit): ProjectionParameters {
  const meters = METERS_PER_UNIT[unit];
  // EPSG's false origin in feet is not always the metric one converted.
  const [falseEasting, falseNorthing] = units[unit] ?? units.m.map((value) => value / meters);
  const [, originLatitude, originLongitude] = projection;
  const origin = {originLatitude, originLongitude, falseEasting, falseNorthing};
  switch (projection[0]) {
    case 'T':
      return {...origin, method: 'transverse-mercator', scale: projection[3]};
    case 'O': {
      const [, , , scale, azimuth] = projection;
      return {...origin, method: 'oblique-mercator', scale, azimuth, variant: 'A'};
    }
    case 'L': {
      const {latitude, scale} = centralParallel(projection[3], projection[4]);
      return {
        ...origin,
        method: 'lambert',
        originLatitude: latitude,
        scale,
        falseNorthing: falseNorthing + northingOfParallel(latitude, scale, originLatitude) / meters,
      };
    }
  }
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

/** A State Plane zone, by FIPS code, name, NGS abbreviation or EPSG code. */
export function statePlane(zone: string, options: StatePlaneOptions = {}): CoordinateSystem {
  const match = lookUpZone(zone);
  const unit = options.unit ?? match.unit ?? match.zone.unit;
  checkUnit(unit);
  const datum = zoneDatum(match.zone, options.datum ?? match.datum);
  return new CoordinateSystem({
    name: `${datum} / ${match.zone.name}${UNIT_SUFFIXES[unit]}`,
    unit,
    datum,
    parameters: zoneParameters(match.row, unit),
    zone: match.zone,
  });
}
