// Lambert conformal conic, after J. E. Stem, NOAA Manual NOS NGS 5, section 3.1.
import {RADIANS_PER_DEGREE} from './coordinates.js';
import {
  ECCENTRICITY_SQUARED,
  eccentricitySquared,
  GRS80,
  isometricLatitude,
  parallelRadius,
} from './ellipsoid.js';
import type {DistortionFormula} from './DistortionFormula.js';

/** The grid factor and convergence of a cone that touches one parallel, given in radians. */
export function lambertDistortion(parallel: number, e2 = ECCENTRICITY_SQUARED): DistortionFormula {
  const cone = Math.sin(parallel);
  const radius = parallelRadius(parallel, e2);
  const isometric = isometricLatitude(parallel, e2);
  return (longitudeOffset, latitude) => ({
    factor:
      (radius / parallelRadius(latitude, e2)) *
      Math.exp(cone * (isometric - isometricLatitude(latitude, e2))),
    convergence: cone * longitudeOffset,
  });
}

/** The one parallel (degrees) and scale that give the same cone as two standard parallels. */
export function centralParallel(
  first: number,
  second: number,
  ellipsoid = GRS80,
): {latitude: number; scale: number} {
  if (Math.abs(first - second) < 1e-7) {
    return {latitude: first, scale: 1};
  }
  const e2 = eccentricitySquared(ellipsoid);
  const [a, b] = [first * RADIANS_PER_DEGREE, second * RADIANS_PER_DEGREE];
  const central = Math.asin(
    Math.log(parallelRadius(a, e2) / parallelRadius(b, e2)) /
      (isometricLatitude(b, e2) - isometricLatitude(a, e2)),
  );
  return {
    latitude: central / RADIANS_PER_DEGREE,
    scale: 1 / lambertDistortion(central, e2)(0, b).factor,
  };
}

/**
 * The grid distance in meters, northward along the central meridian, from a false origin's
 * latitude to the cone's one parallel. Latitudes are in degrees.
 */
export function northingOfParallel(
  parallel: number,
  scale: number,
  fromLatitude: number,
  ellipsoid = GRS80,
): number {
  const e2 = eccentricitySquared(ellipsoid);
  const central = parallel * RADIANS_PER_DEGREE;
  const cone = Math.sin(central);
  const apexDistance = (ellipsoid.semiMajorAxis * scale * parallelRadius(central, e2)) / cone;
  const span =
    isometricLatitude(central, e2) - isometricLatitude(fromLatitude * RADIANS_PER_DEGREE, e2);
  return apexDistance * Math.expm1(cone * span);
}
