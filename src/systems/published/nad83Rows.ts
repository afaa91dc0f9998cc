// The layout of data/nad83Table.ts.
import type {Extent} from '../../geodesy/coordinates.js';
import type {Unit} from '../../geodesy/units.js';
import type {StatedProjection} from '../statedProjection.js';
import type {Listing} from './Listing.js';

/** In the name, "*" stands for the zone's short name. */
export type Form = readonly [name: string, datum: string, unit: Unit];

export type Row = readonly [
  shortName: string,
  state: string,
  kind: Listing['kind'],
  counties: readonly number[],
  extent: Extent,
  projection: StatedProjection,
  editions: readonly (readonly [
    code: number,
    form: number,
    falseEasting: number,
    falseNorthing: number,
    own?: {short?: string; old?: readonly number[]},
  ])[],
  ellipsoid?: readonly [semiMajorAxis: number, inverseFlattening: number],
];
