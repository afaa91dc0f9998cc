// Writes the outlines that findZone uses: counties from us-atlas (US Census Bureau), grouped by the
// EPSG dataset's lists, and neighboring countries from world-atlas (Natural Earth).
// Needs Debian's proj-data and sqlite3. Run: node scripts/make-zone-outlines.js
import {writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {feature, merge} from 'topojson-client';
import {us} from './lib/atlas.js';
import {assigned, counties} from './lib/countyZones.js';

const world = createRequire(import.meta.url)('world-atlas/countries-10m.json');

const STEPS_PER_DEGREE = 1000;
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

/** Differences between successive vertices, with the Aleutians west of −180°. */
function encode(ring) {
  const steps = ring.map(([x, y]) =>
    [x > 0 ? x - 360 : x, y].map((degrees) => Math.round(degrees * STEPS_PER_DEGREE)),
  );
  return steps.flatMap(([x, y], i) => (i ? [x - steps[i - 1][0], y - steps[i - 1][1]] : [x, y]));
}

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
