import {type Point, wrapLongitude} from '../geodesy/coordinates.js';
import type {ProjectionParameters} from './parameters.js';

interface UtmZone {
  /** From 1 to 60. */
  zone: number;
  isSouth: boolean;
}

export function utmZoneAt([longitude, latitude]: Point): UtmZone {
  return {zone: (Math.floor(wrapLongitude(longitude) / 6 + 30) % 60) + 1, isSouth: latitude < 0};
}

/** For a unit that is `meters` long. */
export function utmParameters({zone, isSouth}: UtmZone, meters = 1): ProjectionParameters {
  return {
    method: 'transverse-mercator',
    originLatitude: 0,
    originLongitude: zone * 6 - 183,
    scale: 0.9996,
    falseEasting: 500_000 / meters,
    falseNorthing: isSouth ? 10_000_000 / meters : 0,
  };
}
