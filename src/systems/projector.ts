import proj4 from 'proj4';
import {type Coordinate, type Point, wrapLongitude} from '../geodesy/coordinates.js';
import {type Projected, projEllipsoid, projString} from './projString.js';

/** Projects without checks: where there is no answer, the answer is NaNs. */
export interface Projector {
  forward(this: void, point: Point): [number, number];
  inverse(this: void, coordinate: Coordinate): [number, number];
}

export function attempt(convert: () => number[] | null): [number, number] {
  try {
    const result = convert();
    return result?.every(Number.isFinite) ? [result[0], result[1]] : [NaN, NaN];
  } catch {
    return [NaN, NaN];
  }
}

export function createProjector(system: Projected): Projector {
  // proj4js does not wrap longitudes in the oblique Mercator, which puts points beyond 180° some
  // kilometers off. So it works about the meridian 0, on longitudes counted from the origin.
  const {parameters, unit, geodeticDatum} = system;
  const converter = proj4(
    `+proj=longlat ${projEllipsoid(system)}`,
    projString({parameters: {...parameters, originLongitude: 0}, unit, geodeticDatum}),
  );
  return {
    forward: ([longitude, latitude]) =>
      attempt(() =>
        converter.forward([wrapLongitude(longitude - parameters.originLongitude), latitude]),
      ),
    inverse([easting, northing]) {
      const [offset, latitude] = attempt(() => converter.inverse([easting, northing]));
      return [wrapLongitude(offset + parameters.originLongitude), latitude];
    },
  };
}
