// Which State Plane zone each county is in, by the EPSG dataset's lists.
import assert from 'node:assert/strict';
import {neighbors} from 'topojson-client';
import {us} from './atlas.js';
import {statePlaneSystems} from './projDatabase.js';

/** Places that EPSG's lists do not settle. findZone divides the named ones by meridian or parallel. */
const BY_STATE = {'02': 'Alaska', 11: '1900', 21: '1600', 72: '5200', 78: '5200'};
const BY_COUNTY = {
  '08014': '0501', // Broomfield, which is newer than the lists
  12086: '0901', // Miami-Dade, listed as Dade
  38061: '3301', // Mountrail, misspelt in its list
  46102: '4002', // Oglala Lakota, listed as Shannon
  53025: 'Grant',
  15001: '5101',
  15005: '5102',
  15009: '5102',
  15003: '5103',
  15007: 'Kauai',
};
const WITHOUT_ZONE = ['60', '66', '69'];

const simplify = (name) =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replace(/^saint/, 'st')
    .replace(/[^a-z]/g, '');

const zones = new Map(statePlaneSystems().map((row) => [row.fips, row]));
zones.delete('1703');
const states = new Map(us.objects.states.geometries.map((s) => [s.id, s.properties.name]));
export const counties = us.objects.counties.geometries.filter(
  ({id}) => !WITHOUT_ZONE.includes(id.slice(0, 2)),
);

function listedZone({id, properties}) {
  const state = id.slice(0, 2);
  const pattern = new RegExp(`^${states.get(state)}( |$)`);
  const candidates = [...zones.values()].filter(({zone}) => pattern.test(zone));
  const isVirginiaCity = state === '51' && id > '51500';
  const listing = candidates.filter(({area}) =>
    area
      .split(/counties(?: of)?:?|parishes of|[;.,]/)
      .some((name) => simplify(name) === simplify(properties.name)),
  );
  const matches = candidates.length === 1 ? candidates : isVirginiaCity ? [] : listing;
  return BY_COUNTY[id] ?? BY_STATE[state] ?? (matches.length === 1 ? matches[0].fips : undefined);
}

const listed = counties.map(listedZone);
const adjacent = neighbors(counties);

/** A county that no list names (most are Virginia's cities) takes the zone that surrounds it. */
function surroundingZone(index) {
  const {id, properties} = counties[index];
  const inState = (indexes) => indexes.filter((i) => counties[i].id.startsWith(id.slice(0, 2)));
  let ring = inState(adjacent[index]);
  while (ring.length && !ring.some((i) => listed[i])) {
    ring = inState(ring.flatMap((i) => adjacent[i]));
  }
  const around = new Set(ring.map((i) => listed[i]).filter(Boolean));
  assert.equal(around.size, 1, `${id} ${properties.name} is not inside one zone`);
  return [...around][0];
}

/** The FIPS code of each county's zone, or the name of a region that is divided. */
export const assigned = listed.map((zone, index) => zone ?? surroundingZone(index));
assert(!assigned.includes(undefined));
