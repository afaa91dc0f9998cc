// The low-distortion zones and UTM, on NAD83.
import {INVERSE_FLATTENING} from '../../geodesy/ellipsoid.js';
import {ellipsoidWarning, onCountyEllipsoid} from '../countyEllipsoid.js';
import {datumByLabel} from '../datums.js';
import {withAuthority} from '../names.js';
import {statedParameters} from '../statedProjection.js';
import {FORMS, NAD83_TABLE} from './data/nad83Table.js';
import type {Edition, Listing} from './Listing.js';
import type {Row} from './nad83Rows.js';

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

const DATUMS = FORMS.map(([, label]) => datumByLabel(label));

export const NAD83_ZONES: readonly Listing[] = NAD83_TABLE.map((row) => {
  const [shortName, state, kind, counties, extent, , editions] = row;
  return {
    shortName,
    kind,
    states: state ? [state] : [],
    counties: counties.map((county) => state + String(county).padStart(3, '0')),
    extent: Object.freeze(extent),

    editions: editions.map(([code, form, falseEasting, falseNorthing, own]): Edition => {
      const [name, , unit] = FORMS[form];
      return {
        code: withAuthority(code),
        oldCodes: own?.old,
        name: name.replace('*', own?.short ?? shortName),
        datum: DATUMS[form],
        unit,
        define: () => define(row, {falseEasting, falseNorthing, unit}),
      };
    }),
  };
});
