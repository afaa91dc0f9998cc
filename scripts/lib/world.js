// Natural Earth's countries, from world-atlas, and how their outlines are simplified.
import {createRequire} from 'node:module';
import {merge, mesh} from 'topojson-client';
import {us} from './atlas.js';

const world = createRequire(import.meta.url)('world-atlas/countries-10m.json');

const HOME = /^(United States of America|Puerto Rico|U.S. Virgin Is.|Guam|N. Mariana|American S)/;
const isHome = ({properties}) => HOME.test(properties.name);
const {countries} = world.objects;
const abroad = countries.geometries.filter((c) => !isHome(c) && c.properties.name !== 'Antarctica');

/** The atlas jumps by 360° where a line crosses 180°. */
function unwrap(line) {
  let last = line[0][0];
  return line.map(([x, y]) => [(last = x - 360 * Math.round((x - last) / 360)), y]);
}

const linesBetween = (test) => mesh(world, countries, test).coordinates.map(unwrap);

/** Polygons, each a list of rings, of all land but the United States and Antarctica. */
export const land = merge(world, abroad).coordinates.map((rings) => rings.map(unwrap));

/** Between two other countries. */
export const borders = linesBetween((a, b) => a !== b && !isHome(a) && !isHome(b));

/** Between the United States and another country. */
export const seams = linesBetween((a, b) => isHome(a) !== isHome(b));

const shores = mesh(us, us.objects.nation)
  .coordinates.flat()
  .filter((_, i) => i % 5 === 0);
const tolerances = new Map();

/** The degrees that a line may be out by. They grow with the distance from home. */
function toleranceAt(point) {
  const [x, y] = point.map(Math.round);
  if (!tolerances.has(`${x},${y}`)) {
    const gaps = shores.map(([u, v]) => Math.hypot(((x - u + 900) % 360) - 180, y - v));
    tolerances.set(`${x},${y}`, 0.012 * Math.max(0.5, Math.min(...gaps)));
  }
  return tolerances.get(`${x},${y}`);
}

/** By Douglas and Peucker's method. Far from home, the line is out by up to `most` degrees. */
export function simplify(line, most) {
  const [[x0, y0], [x1, y1]] = [line[0], line.at(-1)];
  const length = Math.hypot(x1 - x0, y1 - y0);
  const offsets = line.map(([x, y]) =>
    length
      ? Math.abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) / length
      : Math.hypot(x - x0, y - y0),
  );
  const at = offsets.reduce((best, offset, i) => (offset > offsets[best] ? i : best), 0);
  return line.some((point, i) => offsets[i] > Math.min(most, toleranceAt(point)))
    ? [...simplify(line.slice(0, at + 1), most), ...simplify(line.slice(at), most).slice(1)]
    : [line[0], line.at(-1)];
}
