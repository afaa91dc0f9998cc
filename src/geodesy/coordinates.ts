/** `[longitude, latitude]` in degrees. */
export type Point = readonly [longitude: number, latitude: number] | readonly number[];

/** `[easting, northing]` in a coordinate system's unit. */
export type Coordinate = readonly [easting: number, northing: number] | readonly number[];

/** `[west, south, east, north]` in degrees. Across 180°, east is over 180. */
export type Extent =
  readonly [west: number, south: number, east: number, north: number] | readonly number[];

/** Projected coordinates by name, for wherever a person supplies them. */
export interface NorthingEasting {
  readonly northing: number;
  readonly easting: number;
}

export const RADIANS_PER_DEGREE = Math.PI / 180;

/** The same meridian, as a longitude within 180° of `center`. */
export function wrapLongitude(longitude: number, center = 0): number {
  const offset = longitude - center;
  return Math.abs(offset) <= 180 ? longitude : longitude - 360 * Math.round(offset / 360);
}

/** Whether a point is in an extent or on its edge, in whichever copy of the world each is given. */
export function extentContains([west, south, east, north]: Extent, point: Point): boolean {
  const longitude = wrapLongitude(point[0], (west + east) / 2);
  return longitude >= west && longitude <= east && point[1] >= south && point[1] <= north;
}

const PICKED_STEPS_PER_DEGREE = 3.6e8;

/**
 * A point that nobody surveyed, rounded to 0.00001″, so that the digits on the key-in sheet are all of it.
 * @internal
 */
export const roundPicked = (point: Point): Point =>
  point.map((degrees) => Math.round(degrees * PICKED_STEPS_PER_DEGREE) / PICKED_STEPS_PER_DEGREE);
