export interface GridDistortion {
  /** The grid factor, for a projection whose scale is 1. */
  factor: number;
  /** Geodetic azimuth minus grid azimuth: positive east of the central meridian. */
  convergence: number;
}

/** Takes the longitude from the origin and the latitude. All angles, in and out, are radians. */
export type DistortionFormula = (longitudeOffset: number, latitude: number) => GridDistortion;
