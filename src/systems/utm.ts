// The zones of the Universal Transverse Mercator, as EPSG has them: all six degrees wide.
import {type Extent, type Point, wrapLongitude} from '../geodesy/coordinates.js';
import type {ProjectionParameters} from './parameters.js';

export interface UtmZone {
  /** From 1 to 60. */
  zone: number;
  isSouth: boolean;
}

/** UTM leaves the poles to other projections. */
export const UTM_LATITUDES = [-80, 84];

export const UTM_ZONES: readonly UtmZone[] = [false, true].flatMap((isSouth) =>
  Array.from({length: 60}, (_, index) => ({zone: index + 1, isSouth})),
);

export const utmName = ({zone, isSouth}: UtmZone) => `UTM zone ${zone}${isSouth ? 'S' : 'N'}`;

export const wgs84Code = ({zone, isSouth}: UtmZone) => `EPSG:${(isSouth ? 32700 : 32600) + zone}`;

export function utmExtent({zone, isSouth}: UtmZone): Extent {
  const [south, north] = UTM_LATITUDES;
  return [zone * 6 - 186, isSouth ? south : 0, zone * 6 - 180, isSouth ? 0 : north];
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

export const isUtm = ({
  parameters: {method, scale, originLatitude, originLongitude},
}: {
  parameters: ProjectionParameters;
}) =>
  method === 'transverse-mercator' &&
  scale === 0.9996 &&
  !originLatitude &&
  Math.abs(originLongitude % 6) === 3;
