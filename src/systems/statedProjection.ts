import {GRS80} from '../geodesy/ellipsoid.js';
import {centralParallel, northingOfParallel} from '../geodesy/lambert.js';
import {METERS_PER_UNIT, type Unit} from '../geodesy/units.js';
import type {ProjectionParameters} from './parameters.js';

/**
 * A projection as the tables of zones have it: Lambert with two parallels (L) or one (C),
 * transverse Mercator (T), or oblique Mercator of variant A (O) or B.
 */
export type StatedProjection =
  | readonly ['L', latitude: number, longitude: number, parallel: number, parallel: number]
  | readonly ['C' | 'T', latitude: number, longitude: number, scale: number]
  | readonly ['O' | 'B', latitude: number, longitude: number, scale: number, azimuth: number];

export function statedParameters(
  projection: StatedProjection,
  {falseEasting, falseNorthing, unit}: {falseEasting: number; falseNorthing: number; unit: Unit},
  ellipsoid = GRS80,
): ProjectionParameters {
  const [, originLatitude, originLongitude] = projection;
  const origin = {originLatitude, originLongitude, falseEasting, falseNorthing};
  switch (projection[0]) {
    case 'C':
      return {...origin, method: 'lambert', scale: projection[3]};
    case 'T':
      return {...origin, method: 'transverse-mercator', scale: projection[3]};
    case 'O':
    case 'B': {
      const [letter, , , scale, azimuth] = projection;
      const variant = letter === 'B' ? 'B' : 'A';
      return {...origin, method: 'oblique-mercator', scale, azimuth, variant};
    }
    case 'L': {
      const {latitude, scale} = centralParallel(projection[3], projection[4], ellipsoid);
      const north = northingOfParallel(latitude, scale, originLatitude, ellipsoid);
      return {
        ...origin,
        method: 'lambert',
        originLatitude: latitude,
        scale,
        falseNorthing: falseNorthing + north / METERS_PER_UNIT[unit],
      };
    }
  }
}
