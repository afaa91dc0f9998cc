import type {Extent, Point} from '../../geodesy/coordinates.js';

/** One result of a search. */
export interface Match {
  kind: 'position' | 'town' | 'county' | 'state' | 'zone' | 'published';
  /** Such as "Bend, OR". */
  label: string;
  /** Such as "Deschutes County" or "State Plane zone 3602". */
  detail: string;
  /** Inside a county, a state or a zone. */
  point: Point;
  /** Of a county, a state or a zone. */
  extent?: Extent;
  /** A State Plane zone's FIPS code, or a published system's code. */
  zone?: string;
}
