import {
  analyzeArea,
  distortionGrid,
  groundSystem,
  openTerrain,
  statePlane,
} from '../../src/core.js';
import {box, demFixture, demoDem, jsonFixture} from '../support/fixtures.js';
import {makeTiff} from '../support/tiff.js';

const {base, areas, places} = jsonFixture('jacksboro.json');
const terrain = await openTerrain(demoDem());
const grid = statePlane('4100');
const ground = groundSystem(grid, {basePoint: base.point, ...base});
const analyze = (area, options = {tolerance: 20}) => analyzeArea(ground, terrain, area, options);
const polygon = (...coordinates) => ({type: 'Polygon', coordinates});

test.each(areas)('an area $name agrees with GDAL and PROJ', async ({coordinates, ...expected}) => {
  const actual = await analyze({type: 'MultiPolygon', coordinates});
  const tolerances = {within: 0.003, covered: 0.003, mean: 0.15, rms: 0.15, min: 1, max: 1};
  for (const [key, tolerance] of Object.entries(tolerances)) {
    expect(actual[key]).toBeWithin(expected[key], tolerance);
  }
});

test('a grid agrees with GDAL and PROJ, with its rows from north to south', async () => {
  const extent = [-84.39 - 0.0175, 36.18 - 0.0175, -84.11 + 0.0175, 36.425 + 0.0175];
  const values = await distortionGrid(grid, terrain, {extent, width: 9, height: 8});
  places.forEach(([, , , ppm], index) => {
    expect(values[(7 - (index % 8)) * 9 + Math.floor(index / 8)]).toBeWithin(ppm, 0.03);
  });
});

test('shares are of true area', async () => {
  // By GeographicLib, the southern half of 62° to 68° N holds 52.79% of its area.
  const southern = makeTiff({
    width: 2,
    height: 2,
    side: 16,
    bounds: [-152, 60, -148, 65],
    value: () => 0,
  });
  const area = box(-151, 62, -149, 68);
  const {covered} = await analyzeArea(statePlane('5004'), await openTerrain(southern), area, {
    tolerance: 20,
  });
  expect(covered).toBeWithin(0.5279, 0.001);
});

test('parts that overlap count once, and a ring may run either way or be left open', async () => {
  const whole = await analyze(box(-84.3, 36.2, -84.2, 36.3));
  const parts = [box(-84.3, 36.2, -84.22, 36.3), box(-84.28, 36.2, -84.2, 36.3)].map(
    ({coordinates: [ring]}) => [ring.slice(1).reverse()],
  );
  expect((await analyze({type: 'MultiPolygon', coordinates: parts})).mean).toBeWithin(
    whole.mean,
    0.05,
  );
});

test('an area across 180°', async () => {
  const aleutians = await openTerrain(demFixture('across-180'));
  const [wrapped, continued] = await Promise.all(
    [-179.99, 180.01].map((east) =>
      analyzeArea(statePlane('5010'), aleutians, box(179.99, 51.87, east, 51.89), {tolerance: 20}),
    ),
  );
  expect(wrapped.covered).toBe(1);
  expect(wrapped.mean).toBeWithin(continued.mean, 0.001);
});

const [A, B, C, D] = box(-84.3, 36.2, -84.2, 36.3).coordinates[0];
const MIDDLE = [-84.25, 36.25];

test.each([
  ['no-heights', /no heights/, box(-86, 36, -85.9, 36.1)],
  ['invalid-area', /crosses itself/, polygon([A, C, B, D, A])],
  ['invalid-area', /crosses itself/, polygon([A, MIDDLE, C, B, MIDDLE, D, A])],
  ['invalid-area', /one line/, polygon([A, MIDDLE, C, A])],
  ['invalid-area', /one line/, polygon([A, B, A])],
  [
    'invalid-area',
    /hole outside/,
    polygon([A, B, C, D], box(-84.1, 36.2, -84.09, 36.21).coordinates[0]),
  ],
  ['invalid-area', /degrees/, polygon([A, B, [NaN, 1]])],
  ['invalid-area', /Polygon/, {type: 'Point', coordinates: A}],
  ['invalid-area', /Polygon/, undefined],
  ['too-large', /1000 km/, box(-100, 30, -80, 40)],
  ['too-large', /100000/, polygon(Array(100_001).fill(A))],
])('%s: %s', async (code, wording, area) => {
  await expect(analyze(area)).rejects.toFailWith(code, wording);
});

test('bad options are refused', async () => {
  await expect(analyze(polygon([A, B, C]), {tolerance: 0})).rejects.toFailWith('invalid-tolerance');
  const gridOf = (options) =>
    distortionGrid(grid, terrain, {extent: [...A, ...C], width: 1, height: 1, ...options});
  await expect(gridOf({extent: [...C, ...A]})).rejects.toFailWith('invalid-grid');
  await expect(gridOf({width: 0.5})).rejects.toFailWith('invalid-grid');
  await expect(gridOf({width: 1e5, height: 1e5})).rejects.toFailWith('too-large');
});
