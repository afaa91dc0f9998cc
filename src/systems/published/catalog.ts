// The published systems. The tables are large, so load this module with `loadCatalog`.
import type {Extent} from '../../geodesy/coordinates.js';
import type {Unit} from '../../geodesy/units.js';
import {runNow, runPaced} from '../../tasks.js';
import type {CoordinateSystem} from '../CoordinateSystem.js';
import type {Datum} from '../datums.js';
import {defaultEdition, type Edition, isOffered, systemFrom} from './Listing.js';
import {LISTINGS, lookUp, lookUpLoaded} from './lookUp.js';

export interface PublishedZone {
  /** On the latest datum. On NAD83 it is in the state's customary unit, where there is such a code. */
  code: string;
  name: string;
  /** Without a datum or a unit. */
  shortName: string;
  abbreviation?: string;
  /** "00" for NGS's zones of special use, which keep to no state. */
  stateFips: string;
  isBeta: boolean;
  extent: Extent;
}

/** Each zone that is offered for some place, once. `systemOf(code)` gives the system of that name. */
export function listPublished(): PublishedZone[] {
  return LISTINGS.filter(isOffered).map((listing) => {
    const {shortName, abbreviation, states, extent} = listing;
    const {code, name, datum} = defaultEdition(listing);
    return {
      code,
      name,
      shortName,
      abbreviation,
      stateFips: states[0] ?? '00',
      isBeta: datum.isBeta,
      extent,
    };
  });
}

export async function searchFor(code: string, unit?: Unit): Promise<CoordinateSystem> {
  const [listing, edition] = await runPaced(lookUp(code, unit));
  return systemFrom(listing, edition);
}

/** As `publishedSystem`, at once, but without the grids abroad. */
export const systemOf = (code: string, unit?: Unit) =>
  systemFrom(...runNow(lookUpLoaded(code, unit)));

/** A published zone in a unit and on a datum, if it is published so. A grid abroad has no other edition. */
export function editionOf(name: string, unit: Unit, datum: Datum): CoordinateSystem | undefined {
  const isWanted = (each: Edition) => each.unit === unit && each.datum.label === datum.label;
  const listing = LISTINGS.find(
    ({shortName, editions}) =>
      (shortName === name || editions.some(({code}) => code === name)) && editions.some(isWanted),
  );
  const edition = listing?.editions.find(isWanted);
  return listing && edition && systemFrom(listing, edition);
}
