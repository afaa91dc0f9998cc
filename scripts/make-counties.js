// Writes the counties' names and outlines, from us-atlas (US Census Bureau).
// Run: node scripts/make-counties.js
import {polygonsOf, roomAt, us} from './lib/atlas.js';
import {pack, packPoints, writeData} from './lib/packing.js';

// The atlas leaves out the word that follows each name. These are the Census Bureau's.
const WORD_BY_STATE = {
  '02': 'Borough',
  11: '',
  22: 'Parish',
  60: 'District',
  66: '',
  69: 'Municipality',
  72: 'Municipio',
  78: 'Island',
};
const COUNTIES_BY_WORD = {
  'Census Area': '02016 02050 02070 02105 02158 02180 02198 02240 02261 02290',
  'City and Borough': '02110 02220 02275 02282',
  Municipality: '02020 02230',
  city: '24510 29510',
  '': '32510',
};

function fullName({id, properties}) {
  const isVirginiaCity = id > '51500' && id < '52';
  const word =
    Object.keys(COUNTIES_BY_WORD).find((key) => COUNTIES_BY_WORD[key].includes(id)) ??
    WORD_BY_STATE[id.slice(0, 2)] ??
    (isVirginiaCity ? 'city' : 'County');
  return `${properties.name} ${word}`.trim();
}

const TRIALS = 15;

/** The roomiest of a grid of points over each polygon. */
function innerPoint(polygons) {
  let best = {room: 0, point: polygons[0][0][0]};
  for (const rings of polygons) {
    const [xs, ys] = [0, 1].map((axis) => {
      const values = rings[0].map((point) => point[axis]);
      const [least, most] = [Math.min(...values), Math.max(...values)];
      return Array.from({length: TRIALS}, (_, i) =>
        Number((least + ((i + 0.5) / TRIALS) * (most - least)).toFixed(3)),
      );
    });
    for (const point of xs.flatMap((x) => ys.map((y) => [x, y]))) {
      const room = roomAt(rings, point);
      best = room > best.room ? {room, point} : best;
    }
  }
  return best.point;
}

const counties = us.objects.counties.geometries.toSorted((a, b) => a.id.localeCompare(b.id));

// Arcs are numbered as they are first used, so that a new one needs no number, and each starts
// from the end of the one before.
const numbers = new Map();
const arcs = [];
let end = [0, 0];
function refer(arc) {
  if (numbers.has(~arc) || numbers.has(arc)) {
    return numbers.has(arc) ? numbers.get(arc) - arcs.length : arcs.length - numbers.get(~arc);
  }
  let [x, y] = [0, 0];
  const points = us.arcs[arc < 0 ? ~arc : arc].map(([dx, dy]) => [(x += dx), (y += dy)]);
  const steps = (arc < 0 ? points.reverse() : points).flatMap((point) => {
    const step = [point[0] - end[0], point[1] - end[1]];
    end = point;
    return step;
  });
  numbers.set(arc, arcs.length);
  arcs.push(pack(steps));
  return 0;
}

const rows = counties.map((county) => {
  const rings = county.type === 'Polygon' ? county.arcs : county.arcs.flat();
  return rings.map((ring) => pack(ring.map(refer))).join(' ');
});

writeData(
  'places/data/countyTable.ts',
  'Made by scripts/make-counties.js from US Census Bureau counties.',
  [
    ['GRID', 'The degrees in a step of the arcs, and where steps start from.', us.transform],
    [
      'ARCS',
      'Lines between counties, parted by spaces. Steps run on from arc to arc.',
      arcs.join(' '),
    ],
    [
      'CODES',
      'Each FIPS code, less the one before.',
      pack(counties.map(({id}, i) => id - (counties[i - 1]?.id ?? 0))),
    ],
    ['NAMES', 'Parted by semicolons.', counties.map(fullName).join(';')],
    ['POINTS', 'A point inside each.', packPoints(counties.map(polygonsOf).map(innerPoint))],
    [
      'RINGS',
      'Counties parted by "!", and rings by spaces. 0 is a new arc, -n the nth before it, and n that reversed.',
      rows.join('!'),
    ],
  ],
);
