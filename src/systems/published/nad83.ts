// The low-distortion zones and UTM, on NAD83.
import type {Extent} from '../../geodesy/coordinates.js';
import {INVERSE_FLATTENING} from '../../geodesy/ellipsoid.js';
import type {Unit} from '../../geodesy/units.js';
import {ellipsoidWarning, onCountyEllipsoid} from '../countyEllipsoid.js';
import {withAuthority} from '../names.js';
import {statedParameters, type StatedProjection} from '../statedProjection.js';
import {FORMS, NAD83_TABLE} from './data/nad83Table.js';
import type {Edition, Listing} from './Listing.js';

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

const SUPERSEDED = {
  code: 'superseded',
  message:
    "Wisconsin's county systems of 1995 (WCCS) were replaced by WISCRS. Use this one only for work that is already in it.",
};

function define(row: Row, origin: Parameters<typeof statedParameters>[1]) {
  const [, , kind, , , projection, , axes] = row;
  if (!axes) {
    return {parameters: statedParameters(projection, origin), warnings: []};
  }
  const ellipsoid = {semiMajorAxis: axes[0], inverseFlattening: axes[1]};
  const own = statedParameters(projection, origin, ellipsoid);
  const isEnlarged = Math.abs(ellipsoid.inverseFlattening - INVERSE_FLATTENING) < 1e-5;
  const change = isEnlarged ? 'enlarged' : 'raised';
  return {
    parameters: onCountyEllipsoid(own, change, ellipsoid),
    warnings: [ellipsoidWarning(change, ellipsoid), ...(kind === 'superseded' ? [SUPERSEDED] : [])],
  };
}

export const NAD83_ZONES: readonly Listing[] = NAD83_TABLE.map((row) => {
  const [shortName, state, kind, counties, extent, , editions] = row;
  return {
    shortName,
    kind,
    states: state ? [state] : [],
    counties: counties.map((county) => state + String(county).padStart(3, '0')),
    extent: Object.freeze(extent),
    is2022: false,
    editions: editions.map(([code, form, falseEasting, falseNorthing, own]): Edition => {
      const [name, datum, unit] = FORMS[form];
      return {
        code: withAuthority(code),
        oldCodes: own?.old,
        name: name.replace('*', own?.short ?? shortName),
        datum,
        unit,
        define: () => define(row, {falseEasting, falseNorthing, unit}),
      };
    }),
  };
});
