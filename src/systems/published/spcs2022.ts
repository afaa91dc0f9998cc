// The State Plane zones of 2022. A code is the state's FIPS code (00 for special use), then the
// layer (0 for statewide), then the zone.
import {roundTo} from '../../geodesy/numbers.js';
import {METERS_PER_UNIT, type Unit} from '../../geodesy/units.js';
import {type Datum, PLATE_FRAMES} from '../datums.js';
import {statedParameters, type StatedProjection} from '../statedProjection.js';
import {zoneSystemName} from '../statePlane.js';
import type {Zone} from '../zones.js';
import {SPCS2022_TABLE} from './data/spcs2022Table.js';
import type {Listing} from './Listing.js';

const [NORTH_AMERICAN, PACIFIC, CARIBBEAN, MARIANA] = PLATE_FRAMES;

const FRAMES: Record<string, Datum | undefined> = {
  15: PACIFIC,
  60: PACIFIC,
  66: MARIANA,
  72: CARIBBEAN,
};

/** Guam shares its zone with the Northern Marianas, and Puerto Rico with the Virgin Islands. */
const STATES_SERVED: Record<string, string[] | undefined> = {
  '00': [],
  66: ['66', '69'],
  72: ['72', '78'],
};

function angle(text: string): number {
  const [degrees, minutes = 0, seconds = 0] = text.replace('-', '').split(' ').map(Number);
  return ((text.startsWith('-') ? -1 : 1) * (degrees * 3600 + minutes * 60 + seconds)) / 3600;
}

function parametersOf(fields: string[], unit: Unit) {
  const [method, latitude, longitude, scale, azimuth, ...origin] = fields;
  const common = [angle(latitude), angle(longitude), Number(scale)] as const;
  const projection: StatedProjection =
    method === 'O' ? ['B', ...common, Number(azimuth)] : [method === 'L' ? 'C' : 'T', ...common];
  const [falseEasting, falseNorthing] = origin.map((meters) =>
    roundTo(Number(meters) / METERS_PER_UNIT[unit], 6),
  );
  return statedParameters(projection, {falseEasting, falseNorthing, unit});
}

const UNITS = ['m', 'ft'] as const;

// This runs for every zone in one task, so whatever can wait for a zone's first use does.
export const SPCS2022_ZONES: readonly Listing[] = SPCS2022_TABLE.split('\n').map((line) => {
  const fields = line.split(';');
  const [fips, abbreviation, name] = fields;
  const extent = fields.slice(-4).map(Number);
  if (extent[2] < extent[0]) {
    extent[2] = roundTo(extent[2] + 360, 2);
  }
  const state = fips.slice(0, 2);
  const datum = FRAMES[state] ?? NORTH_AMERICAN;
  let zone: Zone | undefined;
  const define = (unit: Unit) => {
    zone ??= Object.freeze({fips, name, abbreviation, unit: 'ft', extent: Object.freeze(extent)});
    return {parameters: parametersOf(fields.slice(3, -4), unit), zone};
  };
  return {
    shortName: name,
    abbreviation,
    fips,
    kind: fips[2] === '0' ? 'states' : name.startsWith('Gulf') ? 'offshore' : 'box',
    states: STATES_SERVED[state] ?? [state],
    counties: [],
    extent,

    editions: UNITS.map((unit) => ({
      code: `SPCS2022:${fips}`,
      name: zoneSystemName(datum, name, unit),
      datum,
      unit,
      define: () => define(unit),
    })),
  };
});
