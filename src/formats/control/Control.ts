import type {NorthingEasting, Point} from '../../geodesy/coordinates.js';

/** A surveyed point, as an OPUS solution or an NGS datasheet gives it. Heights are meters. */
export interface ControlPoint {
  /** A mark's designation, or the name of the file that OPUS solved. */
  name: string;
  /** On NAD 83, with a longitude within ±180°. */
  point: Point;
  ellipsoidHeight?: number;
  elevation?: number;
  /** A label that `statePlane` takes, such as "NAD83(2011)". */
  datum: string;
  /** The FIPS code of the State Plane zone that the report names. */
  zone?: string;
}

/** A report's own State Plane coordinates, in meters. */
export interface StatedGrid extends NorthingEasting {
  zone: string;
  combinedFactor?: number;
}

/** All that is kept of a report. It is plain JSON, and holds no e-mail address. */
export interface Control extends ControlPoint {
  /** One line for a key-in sheet, such as "NGS datasheet DI2263 (GLENDIVEWTMT2006 CORS ARP)". */
  source: string;
  /** The decimal year at which the position holds. */
  epoch?: number;
  /** What the surveyor should know, in whole sentences. */
  notes: string[];
  stated?: StatedGrid;
  /** Only if the report contradicts itself: the meters from its X, Y, Z or other longitude. */
  misclosure?: number;
}
