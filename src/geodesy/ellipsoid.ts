// GRS 80. Formulas from J. E. Stem, NOAA Manual NOS NGS 5. Latitudes here are in radians.

/** Meters. */
export const SEMI_MAJOR_AXIS = 6378137;
export const INVERSE_FLATTENING = 298.257222101;

export interface Ellipsoid {
  /** Meters. */
  readonly semiMajorAxis: number;
  readonly inverseFlattening: number;
}

export const GRS80: Ellipsoid = {
  semiMajorAxis: SEMI_MAJOR_AXIS,
  inverseFlattening: INVERSE_FLATTENING,
};

export const eccentricitySquared = ({inverseFlattening}: Ellipsoid) =>
  (2 - 1 / inverseFlattening) / inverseFlattening;

export const ECCENTRICITY_SQUARED = eccentricitySquared(GRS80);

/** GRS 80 with both axes longer by a height in meters, as Wisconsin's counties have it. */
export function raisedEllipsoid(height: number): Ellipsoid {
  const semiMajorAxis = SEMI_MAJOR_AXIS + height;
  return {semiMajorAxis, inverseFlattening: (INVERSE_FLATTENING * semiMajorAxis) / SEMI_MAJOR_AXIS};
}

export function isometricLatitude(latitude: number, e2 = ECCENTRICITY_SQUARED): number {
  const [sine, eccentricity] = [Math.sin(latitude), Math.sqrt(e2)];
  return Math.atanh(sine) - eccentricity * Math.atanh(eccentricity * sine);
}

/** The radius of a parallel, in semi-major axes. */
export function parallelRadius(latitude: number, e2 = ECCENTRICITY_SQUARED): number {
  return Math.cos(latitude) / Math.sqrt(1 - e2 * Math.sin(latitude) ** 2);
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
