// Expected values are from pyproj's geodesics, and from GDAL's buffer on an equidistant projection.
import fc from 'fast-check';
import {checkArea} from '../../src/analysis/area.js';
import {cutIntoCells, sphericalArea} from '../../src/analysis/cells.js';
import {corridorArea} from '../../src/analysis/lines/corridorArea.js';
import {ringsContain} from '../../src/geodesy/rings.js';
import {runNow} from '../../src/tasks.js';
import {lineOf, measure} from '../support/lines.js';
import {SEED, TIMES} from '../support/mutate.js';

const AUTHALIC_RADIUS = 6371007.181;
const LONG = lineOf(-100, 35, -96, 38);
const ACROSS_180 = lineOf(179.9, 52, -179.8, 52.1);
const corridor = (line, width) => runNow(corridorArea(measure(line), width));

test('stations follow the geodesic', () => {
  const line = measure(LONG);
  expect(line.length).toBeWithin(489034.5294, 0.001);
  expect(line.pointAt(234567)).toBeWithin([-98.119887048, 36.455861631], 1e-8);
  expect([line.pointAt(-5), line.pointAt(1e6)]).toEqual(LONG.coordinates);
  const {station, offset} = line.stationNear([-98.104682597, 36.44267244]);
  expect([station, offset]).toBeWithin([234567, 2000], 0.05);
  expect(measure(lineOf(-96, 38, -100, 35)).stationNear([-98.1047, 36.4427]).offset).toBeLessThan(
    0,
  );
  expect(measure(line.slice(1234.5, 234567)).length).toBeWithin(234567 - 1234.5, 0.002);
});

test('a line crosses 180° the short way, and may repeat a vertex', () => {
  const line = measure(lineOf(179.9, 52, 179.9, 52, -179.8, 52.1));
  expect(line.vertexStations).toBeWithin([0, 0, 23395.72], 0.001);
  expect(line.pointAt(20000)).toBeWithin([-179.843625933, 52.085533249], 1e-8);
  expect(line.stationNear([-179.843625933, 52.085533249]).station).toBeWithin(20000, 0.01);
});

test.each([
  ['invalid-line', /two vertices/, lineOf(-84, 36)],
  ['invalid-line', /LineString/, undefined],
  ['invalid-line', /ends at station 0\+000.000/, lineOf(-84, 36, -84, 36)],
  ['invalid-line', /after station 489\+034.529/, lineOf(-100, 35, -96, 38, 2e6, 7e5)],
  ['invalid-line', /at its start/, lineOf(NaN, 35, -96, 38)],
  ['too-large', /2000 km between stations 489\+034/, lineOf(-100, 35, -96, 38, 96, 38)],
  ['too-large', /200001 vertices/, {type: 'LineString', coordinates: Array(200_001).fill([0, 0])}],
])('%s: %s', (code, wording, line) => expect(() => measure(line)).toFailWith(code, wording));

test.each([
  ['a hairpin', lineOf(-84.3, 36.3, -84.3, 36.31, -84.2995, 36.31, -84.2995, 36.3), 100, 173059, 1],
  [
    'a loop',
    lineOf(-84.3, 36.3, -84.28, 36.3, -84.28, 36.31, -84.29, 36.31, -84.29, 36.29),
    60,
    360053,
    2,
  ],
  ['a line that doubles back', lineOf(-84, 36, -84, 36.1, -84, 36.05), 50, 556762, 1],
  ['489 km', LONG, 100, 48911303, 1],
  ['a line across 180°', ACROSS_180, 300, 7089370, 1],
  ['900 km of Alaska', lineOf(-150, 62, -148, 70), 2000, 1796217782, 1],
])('the corridor of %s has the area of its buffer', (_, line, width, expected, rings) => {
  const area = corridor(line, width);
  expect((sphericalArea(checkArea(area)) * AUTHALIC_RADIUS ** 2) / expected).toBeWithin(1, 0.002);
  expect(area.coordinates).toHaveLength(rings);
});

test('any scribble gives a valid corridor, which holds what is near the line and no more', () => {
  const place = fc.integer({min: 0, max: 60}).map((step) => step / 20_000);
  const places = fc.uniqueArray(fc.tuple(place, place), {minLength: 3, selector: String});
  const property = fc.property(
    places,
    fc.integer({min: 1, max: 150}),
    ([probe, ...rest], width) => {
      const given = lineOf(...rest.flatMap(([x, y]) => [x - 84, y + 36]));
      const [rings] = checkArea(corridor(given, width)).polygons;
      const point = [probe[0] - 84, probe[1] + 36];
      const share = Math.abs(measure(given).stationNear(point).offset) / (width / 2);
      fc.pre(Math.abs(share - 1) > 0.03);
      expect(ringsContain(rings, point)).toBe(share < 1);
    },
  );
  fc.assert(property, {seed: SEED, numRuns: 15 * TIMES});
});

test.each([0, -5, 60_000])('a width of %d m is refused', (width) => {
  expect(() => corridor(LONG, width)).toFailWith('invalid-option', /1 m to 50 km/);
});

test('a narrow leg along a meridian weighs as much as its length', () => {
  const line = lineOf(-100, 35, -100, 37, -98, 38);
  const {blocks} = runNow(cutIntoCells(checkArea(corridor(line, 4)), 100_000));
  const latitudes = blocks.flatMap(({grid, inside}) =>
    Array.from(inside, (cell) => grid.locate(cell % grid.width, Math.floor(cell / grid.width))[1]),
  );
  const [, corner, end] = measure(line).vertexStations;
  const share = latitudes.filter((latitude) => latitude < 37).length / latitudes.length;
  expect(share).toBeWithin(corner / end, 0.005);
});
