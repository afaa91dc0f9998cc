// Krüger's series to the fourth order, which is exact to 1e-12 within 1000 km of the meridian.
// C. F. F. Karney, "Transverse Mercator with an accuracy of a few nanometers" (2011).
import {INVERSE_FLATTENING, isometricLatitude, parallelRadius} from './ellipsoid.js';
import type {DistortionFormula} from './DistortionFormula.js';

/** The third flattening. */
const n = 1 / (2 * INVERSE_FLATTENING - 1);

/** The rectifying radius, in semi-major axes. */
const RECTIFYING_RADIUS = (1 + n ** 2 / 4 + n ** 4 / 64) / (1 + n);

const ALPHA = [
  n / 2 - (2 * n ** 2) / 3 + (5 * n ** 3) / 16 + (41 * n ** 4) / 180,
  (13 * n ** 2) / 48 - (3 * n ** 3) / 5 + (557 * n ** 4) / 1440,
  (61 * n ** 3) / 240 - (103 * n ** 4) / 140,
  (49561 * n ** 4) / 161280,
];

export const transverseMercatorDistortion: DistortionFormula = (longitudeOffset, latitude) => {
  const conformalTangent = Math.sinh(isometricLatitude(latitude));
  const cosine = Math.cos(longitudeOffset);
  const sine = Math.sin(longitudeOffset);
  const hypotenuse = Math.hypot(conformalTangent, cosine);
  const xi = Math.atan2(conformalTangent, cosine);
  const eta = Math.asinh(sine / hypotenuse);

  // p − iq is the derivative of the series.
  let p = 1;
  let q = 0;
  for (let term = 0; term < ALPHA.length; term++) {
    const order = 2 * (term + 1);
    p += order * ALPHA[term] * Math.cos(order * xi) * Math.cosh(order * eta);
    q += order * ALPHA[term] * Math.sin(order * xi) * Math.sinh(order * eta);
  }
  return {
    factor: (RECTIFYING_RADIUS * Math.hypot(p, q)) / (parallelRadius(latitude) * hypotenuse),
    convergence:
      Math.atan2(conformalTangent * sine, Math.hypot(1, conformalTangent) * cosine) +
      Math.atan2(q, p),
  };
};
