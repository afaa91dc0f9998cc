import type {Extent} from '../geodesy/coordinates.js';
import type {Unit} from '../geodesy/units.js';
import {GroundError} from '../GroundError.js';
import {ZONE_TABLE} from './data/zoneTable.js';
import {STATE_PLANE_DATUMS} from './datums.js';
import {likeness, parseCode, simplify} from './names.js';
import type {ZoneRow} from './ZoneRow.js';

/** A zone of the State Plane Coordinate System, of 1983 or of 2022. */
export interface Zone {
  /** Four digits, such as "4303". A zone of 2022 has six, such as "491010". */
  readonly fips: string;
  /** Such as "Utah South". */
  readonly name: string;
  /** As on NGS datasheets, such as "UT S". */
  readonly abbreviation: string;
  /** The unit that is customary in the state. A zone of 2022 has `ft`. */
  readonly unit: Unit;
  /** The bounding box of the zone. */
  readonly extent: Extent;
}

/** @internal */
interface ZoneMatch {
  zone: Zone;
  row: ZoneRow;
  /** An EPSG code also names a unit and a datum. */
  unit?: Unit;
  datum?: string;
}

/**
 * By a zone's or a state's abbreviation.
 * @internal
 */
export function customaryUnit(abbreviation: string): Unit {
  if (/^(PR|VI|GU|MP|AS)/.test(abbreviation)) {
    return 'm';
  }
  return /^(AZ|MI|MT|ND|OR|SC)/.test(abbreviation) ? 'ft' : 'us-ft';
}

const ENTRIES: readonly ZoneMatch[] = ZONE_TABLE.map((row) => {
  const [fips, name, abbreviation, extent] = row;
  const unit = customaryUnit(abbreviation);
  return {
    row,
    zone: Object.freeze({fips, name, abbreviation, unit, extent: Object.freeze(extent)}),
  };
});

const BY_KEY = new Map(
  ENTRIES.flatMap((entry) =>
    [entry.zone.fips, entry.zone.name, entry.zone.abbreviation].map((key) => [
      simplify(key),
      entry,
    ]),
  ),
);

/** All 124 zones of 1983, in the order of their FIPS codes. */
export function listZones(): Zone[] {
  return ENTRIES.map(({zone}) => zone);
}

function byEpsgCode(code: number): ZoneMatch | undefined {
  for (const entry of ENTRIES) {
    for (const [unit, values] of Object.entries(entry.row[5])) {
      const index = values.indexOf(code, 2);
      if (code > 0 && index > 0) {
        return {...entry, unit: unit as Unit, datum: STATE_PLANE_DATUMS[index - 2].label};
      }
    }
  }
  return undefined;
}

function unknownZone(text: string): GroundError {
  const code = parseCode(text);
  if (code && (code.authority || Number(code.digits) > Number(ENTRIES.at(-1)?.zone.fips))) {
    return new GroundError(
      'unknown-zone',
      `"${text}" is no State Plane zone of 1983 that is known here. For a low-distortion zone, UTM or a zone of 2022, give the code to publishedSystem.`,
    );
  }
  const key = simplify(text);
  const score = ({name, fips, abbreviation}: Zone) =>
    Math.max(...[name, fips, abbreviation].map((label) => likeness(key, simplify(label))));
  const nearest = listZones()
    .sort((a, b) => score(b) - score(a))
    .slice(0, 3)
    .map(({name, fips}) => `${name} (${fips})`);
  return new GroundError(
    'unknown-zone',
    `There is no State Plane zone "${text}". The nearest names are ${nearest.join(', ')}.`,
  );
}

/**
 * Finds a zone by FIPS code, name, NGS abbreviation or EPSG code. The two kinds of code overlap
 * (3601 is Oregon North, EPSG:3601 is in Missouri), so a bare number is a FIPS code if it can be.
 * @internal
 */
export function lookUpZone(given: string): ZoneMatch {
  const text = String(given).trim().slice(0, 80);
  const key = simplify(text);
  const {authority, digits} = parseCode(text) ?? {};
  const code = authority === 'EPSG' ? digits : /^(?:epsg)?(\d+)$/.exec(key)?.[1];
  const match =
    BY_KEY.get(/^\d{3}$/.test(key) ? `0${key}` : key) ??
    (code && !/fips/i.test(text) && byEpsgCode(Number(code)));
  if (!match) {
    throw unknownZone(text);
  }
  return match;
}
