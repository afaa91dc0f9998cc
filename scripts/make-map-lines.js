// Writes what the outline layer draws besides counties: the lines between State Plane zones, and
// other countries, from world-atlas (Natural Earth).
// Needs Debian's proj-data and sqlite3. Run: node scripts/make-map-lines.js
import {mesh} from 'topojson-client';
import {crossings, polygonsOf, us} from './lib/atlas.js';
import {assigned, counties} from './lib/countyZones.js';
import {packPoints, writeData} from './lib/packing.js';
import {borders, land, seams, simplify} from './lib/world.js';

const zones = new Map(counties.map((county, index) => [county, assigned[index]]));
const ringsOf = (key) =>
  counties.filter((county) => zones.get(county) === key).flatMap((c) => polygonsOf(c).flat());

/** The lines between two counties of one state whose zones pass a test. */
const linesBetween = (test) =>
  mesh(
    us,
    {type: 'GeometryCollection', geometries: counties},
    (a, b) => a.id.slice(0, 2) === b.id.slice(0, 2) && test([zones.get(a), zones.get(b)]),
  ).coordinates;

/** Grant County is in Washington North above this parallel, and in Washington South below it. */
const GRANT_PARALLEL = 47.5;

function grantLines() {
  const [west, east] = crossings(ringsOf('Grant'), 1, GRANT_PARALLEL);
  const edges = ['4601', '4602'].flatMap((zone) => {
    const isOther = ([, y]) => y < GRANT_PARALLEL === (zone === '4601');
    return linesBetween((pair) => pair.includes('Grant') && pair.includes(zone))
      .flatMap((line) => line.slice(1).map((to, i) => [line[i], to]))
      .filter((ends) => ends.some(isOther))
      .map((ends) =>
        ends.map((end) =>
          isOther(end) ? end : [crossings([ends], 1, GRANT_PARALLEL)[0], GRANT_PARALLEL],
        ),
      );
  });
  return [[west, east].map((x) => [x, GRANT_PARALLEL]), ...edges];
}

/** As src/systems/zoneMap.ts divides the state. */
function alaskaLines() {
  const land = ringsOf('Alaska');
  const meridian = (x, south, north) => [south, north].map((y) => [x, y]);
  const bands = [-144, -148, -152, -156, -160, -164, -168].map((x) => {
    const shores = crossings(land, 0, x);
    return meridian(x, Math.max(54.35, shores[0] - 0.2), shores.at(-1) + 0.2);
  });
  return [...bands, meridian(-141, 59.5, 60.4), [...meridian(-164.7, 53.8, 54.35), [-170, 54.35]]];
}

const zoneLines = [
  ...linesBetween(([a, b]) => a !== b && ![a, b].includes('Grant')),
  ...grantLines(),
  ...alaskaLines(),
];

/** The degrees that a line far from home may be out by. Close views there have make-world.js's. */
const TOLERANCE = 0.4;

const tidy = (lines) => lines.map((line) => simplify(line, TOLERANCE));
const rings = tidy(land.flat()).filter((ring) => ring.length > 4);

// The atlas cuts some land at 180°, and the cut is no coast.
const cuts = rings
  .flatMap((ring) => ring.slice(1).map((to, i) => [ring[i], to]))
  .filter((ends) => ends.every(([x]) => Math.abs(Math.abs(x) - 180) < 0.01));

const packLines = (lines) => lines.map(packPoints).join(' ');
writeData(
  'places/data/mapLines.ts',
  'Made by scripts/make-map-lines.js from US Census Bureau counties and Natural Earth countries.',
  [
    ['ZONE_LINES', 'Between the zones of one state. Spaces part the lines.', packLines(zoneLines)],
    ['LAND', 'Rings around the land abroad, coarser the farther it is.', packLines(rings)],
    ['BORDERS', 'Between other countries.', packLines(tidy(borders))],
    [
      'SEAMS',
      'Where those rings meet the United States or one another.',
      packLines([...tidy(seams), ...cuts]),
    ],
  ],
);
