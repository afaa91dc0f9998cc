import type {Extent} from '../../geodesy/coordinates.js';
import type {Unit} from '../../geodesy/units.js';
import {STATES} from '../../places/states.js';
import {CoordinateSystem, type SystemDefinition} from '../CoordinateSystem.js';
import {type Datum, NSRS2022, sameFrame, STATE_PLANE_DATUMS} from '../datums.js';
import {customaryUnit} from '../zones.js';

/** A zone in one unit and on one datum. */
export interface Edition {
  readonly code: string;
  /** The numbers that Esri had for it before EPSG gave it one. */
  readonly oldCodes?: readonly number[];
  readonly name: string;
  readonly datum: Datum;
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
  readonly kind:
    'states' | 'counties' | 'box' | 'offshore' | 'superseded' | 'utm' | 'spcs83' | 'abroad';
  /** FIPS codes. */
  readonly states: readonly string[];
  readonly counties: readonly string[];
  readonly extent: Extent;

  readonly editions: readonly Edition[];
}

export const isOf2022 = ({editions}: Listing) => sameFrame(editions[0].datum, NSRS2022);

export const isOffered = ({kind}: Listing) =>
  ['states', 'counties', 'box', 'offshore'].includes(kind);

export function systemFrom({extent}: Listing, edition: Edition): CoordinateSystem {
  const {code, name, datum, unit} = edition;
  return new CoordinateSystem({...edition.define(), name, datum, unit, code, extent});
}

export interface Wanted {
  unit?: Unit;
  datum?: Datum;
}

function usualUnit({kind, states, abbreviation = ''}: Listing): Unit {
  const postal = STATES.find(({fips}) => fips === states[0])?.postal;
  return customaryUnit(kind === 'spcs83' ? abbreviation : (postal ?? ''));
}

const rank = (list: readonly unknown[], item: unknown) =>
  list.includes(item) ? list.indexOf(item) : list.length;

/** The edition on the wanted datum, or else the latest, and then in the wanted or usual unit. */
export function preferredEdition(listing: Listing, {unit, datum}: Wanted = {}): Edition {
  // The zones of 2022 have only the international foot.
  const hasSurveyFoot = !isOf2022(listing);
  const units = [unit, usualUnit(listing)].map((each) =>
    each === 'us-ft' && !hasSurveyFoot ? 'ft' : each,
  );
  const datums = [datum, ...STATE_PLANE_DATUMS];
  const score = (edition: Edition) => rank(datums, edition.datum) * 3 + rank(units, edition.unit);
  return listing.editions.reduce((best, each) => (score(each) < score(best) ? each : best));
}

/** What a zone's name stands for. The one code of a zone of 2022 stands for meters. */
export const defaultEdition = (listing: Listing): Edition =>
  isOf2022(listing) ? listing.editions[0] : preferredEdition(listing);

/** In square degrees. */
export const boxSize = ({extent: [west, south, east, north]}: Listing) =>
  (east - west) * (north - south);
