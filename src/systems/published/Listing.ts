import type {Extent} from '../../geodesy/coordinates.js';
import type {Unit} from '../../geodesy/units.js';
import {STATES} from '../../places/states.js';
import {CoordinateSystem, type SystemDefinition} from '../CoordinateSystem.js';
import {DATUMS} from '../datums.js';
import {customaryUnit} from '../zones.js';

/** A zone in one unit and on one datum. */
export interface Edition {
  readonly code: string;
  /** The numbers that Esri had for it before EPSG gave it one. */
  readonly oldCodes?: readonly number[];
  readonly name: string;
  readonly datum: string;
  readonly unit: Unit;
  define(): Pick<SystemDefinition, 'parameters' | 'zone' | 'warnings'>;
}

/** A published zone, whatever its unit and datum. */
export interface Listing {
  /** Without a datum or a unit. */
  readonly shortName: string;
  readonly abbreviation?: string;
  /** A State Plane zone's own code. */
  readonly fips?: string;
  /**
   * The first four are offered for a place: a zone for the whole of its `states`, for the whole of
   * its `counties`, for somewhere in its `box` (and in its states and counties, if it has any), or
   * for the sea `offshore`. The others are given only to those who ask for them.
   */
  readonly kind: 'states' | 'counties' | 'box' | 'offshore' | 'superseded' | 'utm' | 'spcs83';
  /** FIPS codes. */
  readonly states: readonly string[];
  readonly counties: readonly string[];
  readonly extent: Extent;
  readonly is2022: boolean;
  readonly editions: readonly Edition[];
}

export const isOffered = ({kind}: Listing) => !['superseded', 'utm', 'spcs83'].includes(kind);

export function systemFrom({extent}: Listing, edition: Edition): CoordinateSystem {
  const {code, name, datum, unit} = edition;
  return new CoordinateSystem({...edition.define(), name, datum, unit, published: {code, extent}});
}

export interface Wanted {
  unit?: Unit;
  /** A full label. */
  datum?: string;
}

function usualUnit({kind, states, abbreviation = ''}: Listing): Unit {
  const postal = STATES.find(({fips}) => fips === states[0])?.postal;
  return customaryUnit(kind === 'spcs83' ? abbreviation : (postal ?? ''));
}

const rank = (list: readonly unknown[], item: unknown) =>
  list.includes(item) ? list.indexOf(item) : list.length;

/** The edition on the wanted datum, or else the latest, and then in the wanted or usual unit. */
export function preferredEdition(listing: Listing, {unit, datum}: Wanted = {}): Edition {
  const units = [unit, usualUnit(listing)].map((each) =>
    listing.is2022 && each === 'us-ft' ? 'ft' : each,
  );
  const datums = [datum, ...DATUMS];
  const score = (edition: Edition) => rank(datums, edition.datum) * 3 + rank(units, edition.unit);
  return listing.editions.reduce((best, each) => (score(each) < score(best) ? each : best));
}

/** What a zone's name stands for. The one code of a zone of 2022 stands for meters. */
export const defaultEdition = (listing: Listing): Edition =>
  listing.is2022 ? listing.editions[0] : preferredEdition(listing);
