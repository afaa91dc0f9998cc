// Lambert conformal conic, after J. E. Stem, NOAA Manual NOS NGS 5, section 3.1.
import {RADIANS_PER_DEGREE} from './coordinates.js';
import {isometricLatitude, parallelRadius, SEMI_MAJOR_AXIS} from './ellipsoid.js';
import type {DistortionFormula} from './gridFactor.js';

/** The grid factor and convergence of a cone that touches one parallel, given in radians. */
export function lambertDistortion(parallel: number): DistortionFormula {
  const cone = Math.sin(parallel);
  const radius = parallelRadius(parallel);
  const isometric = isometricLatitude(parallel);
  return (longitudeOffset, latitude) => ({
    factor:
      (radius / parallelRadius(latitude)) *
      Math.exp(cone * (isometric - isometricLatitude(latitude))),
    convergence: cone * longitudeOffset,
  });
}

/** The one parallel (degrees) and scale that give the same cone as two standard parallels. */
export function centralParallel(first: number, second: number): {latitude: number; scale: number} {
  if (Math.abs(first - second) < 1e-7) {
    return {latitude: first, scale: 1};
  }
  const [a, b] = [first * RADIANS_PER_DEGREE, second * RADIANS_PER_DEGREE];
  const central = Math.asin(
    Math.log(parallelRadius(a) / parallelRadius(b)) / (isometricLatitude(b) - isometricLatitude(a)),
  );
  return {
    latitude: central / RADIANS_PER_DEGREE,
    scale: 1 / lambertDistortion(central)(0, b).factor,
  };
}

/**
 * The grid distance in meters, northward along the central meridian, from a false origin's
 * latitude to the cone's one parallel. Latitudes are in degrees.
 */
export function northingOfParallel(parallel: number, scale: number, fromLatitude: number): number {
  const central = parallel * RADIANS_PER_DEGREE;
  const cone = Math.sin(central);
  const apexDistance = (SEMI_MAJOR_AXIS * scale * parallelRadius(central)) / cone;
  const span = isometricLatitude(central) - isometricLatitude(fromLatitude * RADIANS_PER_DEGREE);
  return apexDistance * Math.expm1(cone * span);
}
