// The State Plane zones of 1983, in the units and on the datums that have an EPSG code.
import {UNITS} from '../../geodesy/units.js';
import {ZONE_TABLE} from '../data/zoneTable.js';
import {STATE_PLANE_DATUMS} from '../datums.js';
import {statePlane, zoneSystemName} from '../statePlane.js';
import type {Edition, Listing} from './Listing.js';

export const SPCS83_ZONES: readonly Listing[] = ZONE_TABLE.map((row) => {
  const [fips, shortName, abbreviation, extent, , units] = row;
  const editions = UNITS.flatMap((unit) =>
    (units[unit] ?? []).slice(2).flatMap((code, index): Edition[] => {
      const datum = STATE_PLANE_DATUMS[index];
      const name = zoneSystemName(datum, shortName, unit);
      const define = () => statePlane(fips, {unit, datum: datum.label});
      return code ? [{code: `EPSG:${code}`, name, datum, unit, define}] : [];
    }),
  );
  const place = {states: [], counties: [], extent};
  return {shortName, abbreviation, fips, kind: 'spcs83', ...place, editions};
});
