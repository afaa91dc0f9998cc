// Writes what the outline layer draws besides counties: the lines between State Plane zones, and
// other countries, from world-atlas (Natural Earth).
// Needs Debian's proj-data and sqlite3. Run: node scripts/make-map-lines.js
import {createRequire} from 'node:module';
import {merge, mesh} from 'topojson-client';
import {crossings, polygonsOf, us} from './lib/atlas.js';
import {assigned, counties} from './lib/countyZones.js';
import {packPoints, writeData} from './lib/packing.js';

const world = createRequire(import.meta.url)('world-atlas/countries-10m.json');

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

const HOME = /^(United States of America|Puerto Rico|U.S. Virgin Is.|Guam|N. Mariana|American S)/;
const isHome = ({properties}) => HOME.test(properties.name);
const {countries} = world.objects;
const abroad = countries.geometries.filter((c) => !isHome(c) && c.properties.name !== 'Antarctica');

const shores = mesh(us, us.objects.nation)
  .coordinates.flat()
  .filter((_, i) => i % 5 === 0);
const tolerances = new Map();

/** The degrees that a line may be out by. They grow with the distance from home. */
function toleranceAt(point) {
  const [x, y] = point.map(Math.round);
  if (!tolerances.has(`${x},${y}`)) {
    const gaps = shores.map(([u, v]) => Math.hypot(((x - u + 900) % 360) - 180, y - v));
    tolerances.set(`${x},${y}`, Math.min(0.4, 0.012 * Math.max(0.5, Math.min(...gaps))));
  }
  return tolerances.get(`${x},${y}`);
}

/** By Douglas and Peucker's method. */
function simplify(line) {
  const [[x0, y0], [x1, y1]] = [line[0], line.at(-1)];
  const length = Math.hypot(x1 - x0, y1 - y0);
  const offsets = line.map(([x, y]) =>
    length
      ? Math.abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) / length
      : Math.hypot(x - x0, y - y0),
  );
  const at = offsets.reduce((best, offset, i) => (offset > offsets[best] ? i : best), 0);
  return line.some((point, i) => offsets[i] > toleranceAt(point))
    ? [...simplify(line.slice(0, at + 1)), ...simplify(line.slice(at)).slice(1)]
    : [line[0], line.at(-1)];
}

/** The atlas jumps by 360° where a line crosses 180°. */
function unwrap(line) {
  let last = line[0][0];
  return line.map(([x, y]) => [(last = x - 360 * Math.round((x - last) / 360)), y]);
}

const tidy = (lines) => lines.map(unwrap).map(simplify);
const land = tidy(merge(world, abroad).coordinates.flat()).filter((ring) => ring.length > 4);
const borders = mesh(world, countries, (a, b) => a !== b && !isHome(a) && !isHome(b));
const seams = mesh(world, countries, (a, b) => isHome(a) !== isHome(b));

// The atlas cuts some land at 180°, and the cut is no coast.
const cuts = land
  .flatMap((ring) => ring.slice(1).map((to, i) => [ring[i], to]))
  .filter((ends) => ends.every(([x]) => Math.abs(Math.abs(x) - 180) < 0.01));

const packLines = (lines) => lines.map(packPoints).join(' ');
writeData(
  'places/data/mapLines.ts',
  'Made by scripts/make-map-lines.js from US Census Bureau counties and Natural Earth countries.',
  [
    ['ZONE_LINES', 'Between the zones of one state. Spaces part the lines.', packLines(zoneLines)],
    ['LAND', 'Rings around the land abroad, coarser the farther it is.', packLines(land)],
    ['BORDERS', 'Between other countries.', packLines(tidy(borders.coordinates))],
    [
      'SEAMS',
      'Where those rings meet the United States or one another.',
      packLines([...tidy(seams.coordinates), ...cuts]),
    ],
  ],
);
