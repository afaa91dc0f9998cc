// Hotine's oblique Mercator, with the symbols of J. P. Snyder, "Map Projections: A Working
// Manual" (1987), chapter 9. The convergence is the direction of the derivative of (u, v) to north.
import {ECCENTRICITY_SQUARED, isometricLatitude, parallelRadius} from './ellipsoid.js';
import type {DistortionFormula} from './DistortionFormula.js';
import {clamp} from './numbers.js';

/** All angles are in radians. */
export function obliqueMercatorDistortion(
  originLatitude: number,
  azimuth: number,
  gridAngle: number,
): DistortionFormula {
  const e2 = ECCENTRICITY_SQUARED;
  const B = Math.sqrt(1 + (e2 * Math.cos(originLatitude) ** 4) / (1 - e2));
  const A = (B * Math.sqrt(1 - e2)) / (1 - e2 * Math.sin(originLatitude) ** 2);
  const D = Math.max(1, A / parallelRadius(originLatitude));
  const G = Math.sign(originLatitude) * Math.sqrt(D * D - 1);
  const isometricShift = Math.asinh(G) - B * isometricLatitude(originLatitude);
  const gamma = Math.asin(Math.sin(azimuth) / D);
  const sinGamma = Math.sin(gamma);
  const cosGamma = Math.cos(gamma);
  const longitudeShift = Math.asin(clamp(G * Math.tan(gamma), -1, 1));

  return (longitudeOffset, latitude) => {
    const S = Math.sinh(B * isometricLatitude(latitude) + isometricShift);
    const T = Math.sqrt(1 + S * S);
    const longitude = B * longitudeOffset + longitudeShift;
    const V = Math.sin(longitude);
    const U = (S * sinGamma - V * cosGamma) / T;
    return {
      factor: A / (parallelRadius(latitude) * T * Math.sqrt(1 - U * U)),
      convergence:
        Math.atan2(sinGamma + S * V * cosGamma, T * Math.cos(longitude) * cosGamma) - gridAngle,
    };
  };
}
