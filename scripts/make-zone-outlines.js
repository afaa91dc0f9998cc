// Writes the outlines that findZone uses: counties from us-atlas (US Census Bureau), grouped by the
// EPSG dataset's lists, and neighboring countries from world-atlas (Natural Earth).
// Needs Debian's proj-data and sqlite3. Run: node scripts/make-zone-outlines.js
import assert from 'node:assert/strict';
import {writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {feature, merge, neighbors} from 'topojson-client';
import {statePlaneSystems} from './lib/projDatabase.js';

const require = createRequire(import.meta.url);
const us = require('us-atlas/counties-10m.json');
const world = require('world-atlas/countries-10m.json');

const STEPS_PER_DEGREE = 1000;
const NEIGHBORS = ['Canada', 'Mexico', 'Russia', 'British Virgin Is.'];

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
const counties = us.objects.counties.geometries.filter(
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

const assigned = listed.map((zone, index) => zone ?? surroundingZone(index));
const outlines = Object.fromEntries(
  [...new Set(assigned)].sort().map((key) => [
    key,
    merge(
      us,
      counties.filter((_, index) => assigned[index] === key),
    ).coordinates.flat(),
  ]),
);

// Abroad matters only near the border, so elsewhere few of its vertices are kept.
const cell = ([x, y], dx = 0, dy = 0) => `${Math.floor(x * 2) + dx},${Math.floor(y * 2) + dy}`;
const nearHome = new Set();
for (const ring of Object.values(outlines).flat()) {
  ring.slice(1).forEach(([x, y], i) => {
    for (let t = 0; t <= 1; t += 1 / 64) {
      const point = [x + t * (ring[i][0] - x), y + t * (ring[i][1] - y)];
      [-1, 0, 1].forEach((dx) => [-1, 0, 1].forEach((dy) => nearHome.add(cell(point, dx, dy))));
    }
  });
}
outlines.abroad = feature(world, world.objects.countries)
  .features.filter(({properties}) => NEIGHBORS.includes(properties.name))
  .flatMap(({geometry}) => geometry.coordinates.map(([shell]) => shell))
  .filter((ring) => ring.some((point) => nearHome.has(cell(point))))
  .map((ring) => ring.filter((point, i) => nearHome.has(cell(point)) || i % 40 === 0));

/** Differences between successive vertices, with the Aleutians west of −180°. */
function encode(ring) {
  const steps = ring.map(([x, y]) =>
    [x > 0 ? x - 360 : x, y].map((degrees) => Math.round(degrees * STEPS_PER_DEGREE)),
  );
  return steps.flatMap(([x, y], i) => (i ? [x - steps[i - 1][0], y - steps[i - 1][1]] : [x, y]));
}

assert(!assigned.includes(undefined));
const lines = Object.entries(outlines).map(
  ([key, rings]) => `  '${key}': '${rings.map(encode).join(';')}',`,
);
writeFileSync(
  new URL('../src/systems/data/zoneOutlines.ts', import.meta.url),
  `// Made by scripts/make-zone-outlines.js from US Census Bureau counties and Natural Earth countries.
export const STEPS_PER_DEGREE = ${STEPS_PER_DEGREE};

/** Rings, parted by semicolons, each as steps in longitude and latitude from the vertex before. */
export const OUTLINES: Readonly<Record<string, string>> = {
${lines.join('\n')}
};
`,
);
