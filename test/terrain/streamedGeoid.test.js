// The streamed geoids, from a server on loopback.
import {builtInGeoid} from '../../src/terrain/geoids.js';
import {geographicGrid} from '../../src/terrain/mesh.js';
import {StreamedGeoid} from '../../src/terrain/stream/StreamedGeoid.js';
import {fixturePath} from '../support/fixtures.js';
import {sendRange, startServer} from '../support/server.js';
import {makeTiff} from '../support/tiff.js';

const [WORLD, LOWER_48] = ['us_nga_egm08_25.tif', 'us_noaa_g2018u0.tif'];
const NOAA_HEIGHT = -99;
const level = (bounds) => makeTiff({width: 70, height: 34, bounds, value: () => NOAA_HEIGHT});
const FILES = {
  [WORLD]: fixturePath('geoid-world.tif'),
  [LOWER_48]: level([230, 24, 300, 58]),
  'us_noaa_g2012ba0.tif': level([172, 49, 234, 72]),
  'us_noaa_g2018p0.tif': level([291, 15, 296, 21]),
};

let server, geoid, life, missing, ranges;

beforeAll(async () => {
  server = await startServer({
    '/': (request, response) => {
      const name = request.url.slice(1);
      ranges.push(request.headers.range);
      return name === missing
        ? response.writeHead(404).end()
        : sendRange(request, response, FILES[name]);
    },
  });
});
afterAll(() => server.close());

beforeEach(async () => {
  [life, missing, ranges] = [new AbortController(), undefined, []];
  server.requests.length = 0;
  geoid = new StreamedGeoid(server.url, await builtInGeoid(), life.signal);
});
afterEach(() => life.abort());

const asked = () => [...new Set(server.requests)].map((path) => path.slice(1)).sort();

async function heightsOn(grid) {
  const heights = new Float32Array(grid.width * grid.height);
  await geoid.addTo(heights, grid, {spareCells: 0});
  return heights;
}

// From: cct +proj=vgridshift +grids=test/fixtures/geoid-world.tif +multiplier=1
test.each([
  ['Calgary', [-114.07, 51.05], 26.11],
  ['Vancouver', [-123.12, 49.28], 25.13],
  ['Toronto', [-79.38, 43.65], 22.04],
  ['Tijuana', [-117.03, 32.51], 16.08],
  ['Whitehorse', [-135.06, 60.72], 29.71],
  ['Tortola', [-64.62, 18.43], 8.98],
  ['Katoomba', [150.31, -33.71], -16.77],
  ['Innsbruck', [11.39, 47.27], 24.06],
  ['Greenwich', [-0.01, 51.48], 26.0],
  ['Fiji, just past the last column,', [179.97, -16.8], -8.31],
  ['Fiji, just short of the first column,', [179.99, -16.8], -8.07],
  ['Fiji, on 180°,', [180, -16.8], -7.95],
  ['Fiji, east of 180°,', [-179.99, -16.8], -7.83],
  ['the North Pole', [30, 90], 45.0],
  ['the South Pole', [30, -90], -45.0],
])("%s has EGM2008's file, read as PROJ reads it", async (_, point, height) => {
  expect(await geoid.heightAt(point)).toBeWithin(height, 0.001);
  expect(geoid.peekAt(point)).toBeWithin(height, 0.001);
  expect([geoid.nameAt(point), asked(), geoid.fault]).toEqual(['EGM2008', [WORLD], undefined]);
});

test.each([
  ['Seattle', [-122.33, 47.61], 'GEOID18'],
  ['Detroit', [-83.05, 42.34], 'GEOID18'],
  ['San Diego', [-117.16, 32.72], 'GEOID18'],
  ['San Juan', [-66.1, 18.45], 'GEOID18'],
  ['Juneau', [-134.42, 58.3], 'GEOID12B'],
  ['Attu', [173.1, 52.9], 'GEOID12B'],
])("%s has NOAA's model", async (_, point, name) => {
  expect([await geoid.heightAt(point), geoid.nameAt(point)]).toEqual([NOAA_HEIGHT, name]);
  expect(asked()).not.toContain(WORLD);
});

test("a drag over the border never takes NOAA's model along", async () => {
  const [blaine, vancouver] = [
    [-122.7, 48.9],
    [-123.12, 49.28],
  ];
  const builtIn = await (await builtInGeoid()).heightAt(vancouver);
  await geoid.heightAt(blaine);
  expect([geoid.peekAt(vancouver), geoid.nameAt(vancouver)]).toEqual([builtIn, 'EGM96']);
});

/** Astride 49° N, where Montana meets Alberta. Its first 20 rows are in Canada. */
const BORDER = geographicGrid([-111.2, 48.8, -110.8, 49.2], 40, 40);

test('in a grid that straddles the border, each cell has the height of its point', async () => {
  const heights = await heightsOn(BORDER);
  const peeked = new Float32Array(heights.length);
  geoid.peekAddTo(peeked, BORDER);
  expect(peeked).toEqual(heights);
  for (let row = 0; row < 40; row++) {
    const point = BORDER.locate(7, row);
    expect(heights[row * 40 + 7]).toBeWithin(await geoid.heightAt(point), 0.001);
    expect(geoid.nameAt(point)).toBe(row < 20 ? 'EGM2008' : 'GEOID18');
  }
});

test("without EGM2008's file, the built-in geoid serves abroad, and NOAA's still at home", async () => {
  missing = WORLD;
  const heights = await heightsOn(BORDER);
  const [north, south] = [BORDER.locate(0, 0), BORDER.locate(39, 39)];
  expect(heights[0]).toBeWithin(await (await builtInGeoid()).heightAt(north), 0.001);
  expect(heights.at(-1)).toBe(NOAA_HEIGHT);
  expect([north, south].map((point) => geoid.nameAt(point))).toEqual(['EGM96', 'GEOID18']);
  expect(geoid.fault.code).toBe('not-found');
});

test('a coarse grid reads the tiles under it, and not the whole file', async () => {
  const grid = geographicGrid([10, 46, 13, 48], 4, 4);
  const heights = await heightsOn(grid);
  expect(ranges.length).toBeLessThan(6);
  expect(heights[5]).toBeWithin(await geoid.heightAt(grid.locate(1, 1)), 0.001);
});

test('a grid across 180° has no gap and no step', async () => {
  const grid = geographicGrid([179.9, -16.81, -179.9, -16.79], 20, 1);
  for (const [column, height] of (await heightsOn(grid)).entries()) {
    expect(height).toBeWithin(await geoid.heightAt(grid.locate(column, 0)), 0.001);
  }
});

test.each([
  ['a continent', [0, 40, 20, 55]],
  ['a belt around the world', [-180, -0.5, 180, 0.5]],
])('a view of %s asks nothing of the service', async (_, extent) => {
  expect((await heightsOn(geographicGrid(extent, 50, 50))).every(Number.isFinite)).toBe(true);
  expect(asked()).toEqual([]);
});
