// From a code or a name to one edition of one zone, or to an error. Nothing is taken on likeness.
import {checkUnit, type Unit, UNIT_NAMES} from '../../geodesy/units.js';
import {GroundError} from '../../GroundError.js';
import {loadPart, runPaced, type Steps} from '../../tasks.js';
import {type Code, likeness, parseCode, simplify} from '../names.js';
import {defaultEdition, type Edition, isOf2022, type Listing} from './Listing.js';
import {NAD83_ZONES} from './nad83.js';
import {SPCS2022_ZONES} from './spcs2022.js';
import {SPCS83_ZONES} from './spcs83.js';
import {WORLD_UTM_ZONES} from './worldUtm.js';

export const LISTINGS = [...NAD83_ZONES, ...SPCS83_ZONES, ...SPCS2022_ZONES, ...WORLD_UTM_ZONES];

type Found = readonly [Listing, Edition];

const SUGGESTIONS = 4;

const byDefault = (listing: Listing): Found => [listing, defaultEdition(listing)];

const named = (found: Found[]) => found.map(([, {name, code}]) => `${name} (${code})`).join(', ');

const numberOf = ({code}: Edition) => Number(code.slice(code.indexOf(':') + 1));

/** EPSG's and Esri's codes do not overlap, and people write either before either's number. */
const isOf = (listing: Listing, {authority}: Code) =>
  !authority || isOf2022(listing) === (authority === 'SPCS2022');

function byCode(listing: Listing, code: Code): Found | undefined {
  const number = Number(code.digits);
  // Bare, 10001 is not Alabama's 010001: it could be any of EPSG's codes.
  const isFips = code.authority
    ? isOf2022(listing) && Number(listing.fips) === number
    : listing.fips === code.digits.padStart(4, '0');
  if (isFips || isOf2022(listing)) {
    return isFips ? byDefault(listing) : undefined;
  }
  const edition = listing.editions.find(
    (each) => numberOf(each) === number || each.oldCodes?.includes(number),
  );
  return edition && [listing, edition];
}

function byName(listing: Listing, key: string): Found | undefined {
  if ([listing.shortName, listing.abbreviation].some((name) => name && simplify(name) === key)) {
    return byDefault(listing);
  }
  const edition = listing.editions.find(({name}) => simplify(name) === key);
  return edition && [listing, edition];
}

function nearestByCode(listing: Listing, {digits}: Code): [Found, number] {
  const gap = (edition: Edition) => Math.abs(numberOf(edition) - Number(digits));
  const edition = listing.editions.reduce((best, each) => (gap(each) < gap(best) ? each : best));
  return [[listing, edition], -gap(edition)];
}

function nearestByName(listing: Listing, key: string): [Found, number] {
  const name = simplify(listing.shortName);
  const isPart = name.includes(key);
  const alike = Math.max(likeness(key, name), likeness(key, simplify(listing.abbreviation ?? '')));
  return [
    byDefault(listing),
    alike + (isPart ? 0.15 : 0) - (listing.kind === 'superseded' ? 0.2 : 0),
  ];
}

function* mapInSteps<Result>(
  listings: Listing[],
  step: (listing: Listing) => Result | undefined,
): Steps<Result[]> {
  const results: Result[] = [];
  for (const [index, listing] of listings.entries()) {
    const result = step(listing);
    if (result) {
      results.push(result);
    }
    if (index % 25 === 0) {
      yield;
    }
  }
  return results;
}

function inUnit([listing, edition]: Found, unit = edition.unit): Found {
  checkUnit(unit);
  const others = listing.editions.filter(({datum}) => datum === edition.datum);
  const wanted = [edition, ...others].find((each) => each.unit === unit);
  if (!wanted) {
    const units = [...new Set(others.map((each) => UNIT_NAMES[each.unit]))].join(' or ');
    throw new GroundError(
      'unknown-unit',
      `${listing.shortName} on ${edition.datum.label} is not published in ${UNIT_NAMES[unit]}. Use ${units}.`,
    );
  }
  return [listing, wanted];
}

/** EPSG's ranges for the State Plane and UTM zones of 1927. */
const NAD27_CODE = /^(267\d\d|320(?!00)\d\d)$/;

/** A code or a name, as it was typed and as it is compared. */
interface Query {
  text: string;
  code: Code | undefined;
  key: string;
}

function queryOf(given: string): Query {
  const text = String(given).trim().slice(0, 200);
  return {text, code: parseCode(text), key: simplify(text)};
}

const listingsFor = (code: Code | undefined) =>
  code ? LISTINGS.filter((listing) => isOf(listing, code)) : LISTINGS;

function* find({text, code, key}: Query): Steps<Found | undefined> {
  const found = yield* mapInSteps(listingsFor(code), (each) =>
    code ? byCode(each, code) : byName(each, key),
  );
  if (found.length > 1) {
    throw new GroundError(
      'ambiguous-zone',
      `"${text}" could be any of ${named(found)}. Give the code of the one that is meant.`,
    );
  }
  return found.at(0);
}

function* refuse({text, code, key}: Query): Steps<never> {
  if (code?.authority === 'EPSG' && NAD27_CODE.test(code.digits)) {
    throw new GroundError(
      'unknown-zone',
      `"${text}" is on NAD27, which is not supported. Transform your work to NAD83 with NGS's NCAT.`,
    );
  }
  const scored = yield* mapInSteps(listingsFor(code), (each) =>
    code ? nearestByCode(each, code) : nearestByName(each, key),
  );
  const nearest = scored.sort((a, b) => b[1] - a[1]).slice(0, SUGGESTIONS);
  throw new GroundError(
    'unknown-zone',
    `No published system "${text.slice(0, 80)}" is known here. Open its definition instead, or check the ${code ? 'code' : 'name'}: the nearest are ${named(nearest.map(([each]) => each))}.`,
  );
}

/** Among the zones of the United States and WGS 84's UTM zones, which need no other table. */
export function* lookUpLoaded(given: string, unit?: Unit): Steps<Found> {
  const query = queryOf(given);
  return inUnit((yield* find(query)) ?? (yield* refuse(query)), unit);
}

async function lookUpAbroad(query: Query, unit?: Unit): Promise<Found> {
  const {worldListing} = await loadPart('The published systems abroad', import('./world.js'));
  const listing = worldListing(query.code, query.key);
  return inUnit(listing ? byDefault(listing) : await runPaced(refuse(query)), unit);
}

/** Among all published systems. Where the grids abroad must be loaded, the steps end in a promise. */
export function* lookUp(given: string, unit?: Unit): Steps<Found | Promise<Found>> {
  const query = queryOf(given);
  const found = yield* find(query);
  // A bare number or a short name may be a slip for a US zone's, so it never means a grid abroad.
  const isFull = query.code ? query.code.authority === 'EPSG' : query.text.includes('/');
  return !found && isFull
    ? lookUpAbroad(query, unit)
    : inUnit(found ?? (yield* refuse(query)), unit);
}
