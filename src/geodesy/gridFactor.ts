import {lambertDistortion} from './lambert.js';
import {obliqueMercatorDistortion} from './obliqueMercator.js';
import {transverseMercatorDistortion} from './transverseMercator.js';
import {RADIANS_PER_DEGREE, wrapLongitude} from './coordinates.js';
import type {DistortionFormula, GridDistortion} from './DistortionFormula.js';
import {type Ellipsoid, meanRadius, SEMI_MAJOR_AXIS} from './ellipsoid.js';

export type Method = 'lambert' | 'transverse-mercator' | 'oblique-mercator';

/** What decides a projection's distortion, apart from its scale. Angles are in degrees. */
export interface ProjectionShape {
  readonly method: Method;
  /** For a Lambert projection, also its one standard parallel. */
  readonly originLatitude: number;
  readonly originLongitude: number;
  /** Oblique Mercator: the direction of its axis at the origin, clockwise from north. */
  readonly azimuth?: number;
  /** Oblique Mercator: the angle from the rectified to the skew grid, if it is not the azimuth. */
  readonly gridAngle?: number;
  /** Only for a system on GRS 80 raised by a height, which no scale on GRS 80 equals. */
  readonly ellipsoid?: Ellipsoid;
}

function formulaFor(shape: ProjectionShape): DistortionFormula {
  const originLatitude = shape.originLatitude * RADIANS_PER_DEGREE;
  const {azimuth = 0, gridAngle = azimuth} = shape;
  switch (shape.method) {
    case 'lambert':
      return lambertDistortion(originLatitude);
    case 'transverse-mercator':
      return transverseMercatorDistortion;
    case 'oblique-mercator':
      return obliqueMercatorDistortion(
        originLatitude,
        azimuth * RADIANS_PER_DEGREE,
        gridAngle * RADIANS_PER_DEGREE,
      );
  }
}

/** The exact grid factor (at scale 1) and convergence of a projection. All angles are degrees. */
export function gridDistortion(
  shape: ProjectionShape,
): (longitude: number, latitude: number) => GridDistortion {
  const formula = formulaFor(shape);
  const raise = (shape.ellipsoid?.semiMajorAxis ?? SEMI_MAJOR_AXIS) - SEMI_MAJOR_AXIS;
  return (longitude, latitude) => {
    const result = formula(
      wrapLongitude(longitude - shape.originLongitude) * RADIANS_PER_DEGREE,
      latitude * RADIANS_PER_DEGREE,
    );
    result.convergence /= RADIANS_PER_DEGREE;
    if (raise) {
      // A grid factor is reckoned from GRS 80, so that it combines with the elevation factor.
      result.factor *= 1 + raise / meanRadius(latitude * RADIANS_PER_DEGREE);
    }
    return result;
  };
}

/**
 * Whether two projections' distortion differs only by a constant. Angles may differ by the
 * rounding to 0.000001″ that a ground system applies to its zone.
 */
export function sameShape(a: ProjectionShape, b: ProjectionShape): boolean {
  return (
    a.method === b.method &&
    a.ellipsoid?.semiMajorAxis === b.ellipsoid?.semiMajorAxis &&
    (['originLatitude', 'originLongitude', 'azimuth'] as const).every(
      (angle) => Math.abs((a[angle] ?? 0) - (b[angle] ?? 0)) < 1e-9,
    )
  );
}

/** Whether every line has the same grid bearing in both projections. */
export function sameBearings(a: ProjectionShape, b: ProjectionShape): boolean {
  // A transverse Mercator's origin latitude only shifts its northings.
  const originLatitude = a.method === 'transverse-mercator' ? b.originLatitude : a.originLatitude;
  const [first, second] = [a, b].map(({azimuth = 0, gridAngle = azimuth}) => gridAngle);
  return sameShape({...a, originLatitude}, b) && Math.abs(first - second) < 1e-9;
}
