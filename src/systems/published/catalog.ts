// The published systems. The tables are large, so load this module with `loadCatalog`.
import {checkPoint} from '../../geodesy/checks.js';
import type {Extent, Point} from '../../geodesy/coordinates.js';
import type {Unit} from '../../geodesy/units.js';
import {runNow, type Steps} from '../../tasks.js';
import {CoordinateSystem} from '../CoordinateSystem.js';
import {utmParameters, utmZoneAt} from '../utm.js';
import {defaultEdition, isOffered, systemFrom} from './Listing.js';
import {LISTINGS, lookUp} from './lookUp.js';

export interface PublishedZone {
  /** On the latest datum. On NAD83 it is in the state's customary unit, where there is such a code. */
  code: string;
  name: string;
  /** Without a datum or a unit. */
  shortName: string;
  abbreviation?: string;
  /** "00" for NGS's zones of special use, which keep to no state. */
  stateFips: string;
  is2022: boolean;
  extent: Extent;
}

/** Each zone that is offered for some place, once. `systemOf(code)` gives the system of that name. */
export function listPublished(): PublishedZone[] {
  return LISTINGS.filter(isOffered).map((listing) => {
    const {shortName, abbreviation, states, is2022, extent} = listing;
    const {code, name} = defaultEdition(listing);
    return {code, name, shortName, abbreviation, stateFips: states[0] ?? '00', is2022, extent};
  });
}

export function* searchFor(code: string, unit?: Unit): Steps<CoordinateSystem> {
  return systemFrom(...(yield* lookUp(code, unit)));
}

/** As `publishedSystem`, at once. */
export const systemOf = (code: string, unit?: Unit) => runNow(searchFor(code, unit));

/** The UTM zone of a point, in meters. It has a code where one is published on that datum. */
export function utmAt(point: Point, datum: string): CoordinateSystem {
  checkPoint(point);
  const zone = utmZoneAt(point);
  const name = `UTM zone ${zone.zone}${zone.isSouth ? 'S' : 'N'}`;
  const listing = LISTINGS.find(({shortName}) => shortName === name);
  const edition = listing?.editions.find((each) => each.datum === datum);
  const parameters = utmParameters(zone);
  return listing && edition
    ? systemFrom(listing, edition)
    : new CoordinateSystem({name: `${datum} / ${name}`, unit: 'm', datum, parameters});
}
