// GRS 80. Formulas from J. E. Stem, NOAA Manual NOS NGS 5. Latitudes here are in radians.

/** Meters. */
export const SEMI_MAJOR_AXIS = 6378137;
export const INVERSE_FLATTENING = 298.257222101;
export const ECCENTRICITY_SQUARED = (2 - 1 / INVERSE_FLATTENING) / INVERSE_FLATTENING;
const ECCENTRICITY = Math.sqrt(ECCENTRICITY_SQUARED);

export function isometricLatitude(latitude: number): number {
  const sine = Math.sin(latitude);
  return Math.atanh(sine) - ECCENTRICITY * Math.atanh(ECCENTRICITY * sine);
}

/** The radius of a parallel, in semi-major axes. */
export function parallelRadius(latitude: number): number {
  return Math.cos(latitude) / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.sin(latitude) ** 2);
}

/** The geometric mean radius of curvature, in meters. */
export function meanRadius(latitude: number): number {
  return (
    (SEMI_MAJOR_AXIS * Math.sqrt(1 - ECCENTRICITY_SQUARED)) /
    (1 - ECCENTRICITY_SQUARED * Math.sin(latitude) ** 2)
  );
}

/** Ellipsoid distance ÷ ground distance, at an ellipsoid height in meters. */
export function elevationFactor(latitude: number, ellipsoidHeight: number): number {
  const radius = meanRadius(latitude);
  return radius / (radius + ellipsoidHeight);
}
