// Writes the outlines that findZone uses: counties from us-atlas (US Census Bureau), grouped by the
// EPSG dataset's lists, and neighboring countries from world-atlas (Natural Earth).
// Needs Debian's proj-data and sqlite3. Run: node scripts/make-zone-outlines.js
import {writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {feature, merge} from 'topojson-client';
import {us} from './lib/atlas.js';
import {assigned, counties} from './lib/countyZones.js';
import {packPoints, writeData} from './lib/packing.js';

const world = createRequire(import.meta.url)('world-atlas/countries-10m.json');

const NEIGHBORS = ['Canada', 'Mexico', 'Russia', 'British Virgin Is.'];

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

const westward = (ring) => ring.map(([x, y]) => [x > 0 ? x - 360 : x, y]);

/** In whole degrees, outward. */
function boxOf(points) {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [west, south] = [xs, ys].map((values) => Math.floor(Math.min(...values)));
  return [west, south, ...[xs, ys].map((values) => Math.ceil(Math.max(...values)))];
}

/** A page loads only the parts that are near its point. Abroad must come last. */
const PARTS = {
  pacific: ([west]) => west < -130,
  west: ([west]) => west < -106,
  central: ([west]) => west < -92,
  northeast: ([, south]) => south >= 38,
  southeast: () => true,
  abroad: () => false,
};

const HEADING =
  'Made by scripts/make-zone-outlines.js from US Census Bureau counties and Natural Earth countries.';

const regions = Object.entries(outlines).map(([key, given]) => {
  const rings = given.map(westward);
  const box = boxOf(rings.flat());
  return key === 'abroad'
    ? {key, rings, part: key, boxes: rings.map(boxOf)}
    : {key, rings, part: Object.keys(PARTS).find((name) => PARTS[name](box)), boxes: [box]};
});

const lines = Object.keys(PARTS).map((name) => {
  const own = regions.filter(({part}) => part === name);
  const packed = own.map(({key, rings}) => [key, rings.map(packPoints)]);
  writeData(`systems/data/outlines/${name}.ts`, HEADING, [
    ['OUTLINES', 'Each region, and its rings as packed points.', Object.fromEntries(packed)],
  ]);
  const boxes = new Set(own.flatMap(({boxes}) => boxes.map((box) => `[${box}]`)));
  return `  {load: () => import('./outlines/${name}.js'), boxes: [${[...boxes]}]},`;
});
writeFileSync(
  new URL('../src/systems/data/zoneOutlines.ts', import.meta.url),
  `// ${HEADING}
export const PARTS: readonly {
  load: () => Promise<{OUTLINES: Record<string, string[]>}>;
  /** West, south, east and north, with the Aleutians west of −180°. */
  boxes: readonly number[][];
}[] = [
${lines.join('\n')}
];
`,
);
