import {distortionGrid, openTerrain, statePlane} from '../../src/core.js';
import {sendRange, startServer} from '../support/server.js';
import {makeTiff, makeTile} from '../support/tiff.js';

const slope = (longitude, latitude) => 1000 + 900 * (longitude + 84.5) + 500 * (latitude - 36.5);
const DEM = makeTiff({width: 1024, height: 1024, bounds: [-85, 36, -84, 37], value: slope});
const POINT = [-84.3, 36.2];

/** Tiles below full resolution are 50 m too high, so that reading one shows. */
const tile = (size) => (request, response) =>
  sendRange(
    request,
    response,
    makeTile(request.url, (x, y, zoom) => slope(x, y) + (zoom < 14 ? 50 : 0), size),
  );

let server;
const attempts = new Map();

/** Does `fault` to the first requests for a path, and then serves the DEM. */
const atFirst = (count, fault) => (request, response) => {
  attempts.set(request.url, (attempts.get(request.url) ?? 0) + 1);
  return attempts.get(request.url) <= count
    ? fault(request, response)
    : sendRange(request, response, DEM);
};

function dropHalfway(request, response) {
  response
    .writeHead(206, {'Content-Length': 5000})
    .write(DEM.subarray(0, 100), () => request.socket.destroy());
}

beforeAll(async () => {
  server = await startServer({
    '/dem': (request, response) => sendRange(request, response, DEM),
    '/no-ranges': (_, response) => response.end(DEM),
    '/huge-no-ranges': (_, response) =>
      response.writeHead(200, {'Content-Length': 9e8}).write('II*\0'),
    '/page': (_, response) => response.end('<!DOCTYPE html><title>Sign in</title>'),
    '/forbidden': (_, response) => response.writeHead(403).end(),
    '/drops-twice': atFirst(2, dropHalfway),
    '/busy-twice': atFirst(2, (_, response) => response.writeHead(503).end()),
    '/stalls-once': atFirst(1, () => {}),
    '/always-drops': atFirst(Infinity, dropHalfway),
    '/never-answers': () => {},
    '/geotiff/': tile(512),
    '/small/': tile(256),
    '/misplaced/': (request, response) =>
      sendRange(request, response, makeTile('3/1/1.tif', slope)),
  });
});
afterAll(() => server.close());

const open = (path, options) => openTerrain(server.url + path, options);
const elevationFrom = async (path, point = POINT) =>
  (await (await open(path)).heightAt(point)).elevation;

test.each([
  '/dem.tif',
  '/no-ranges.tif',
  '/drops-twice.tif',
  '/busy-twice.tif',
  '/stalls-once.tif',
])('%s is read', async (path) => {
  expect(await elevationFrom(path)).toBeWithin(slope(...POINT), 0.001);
});

test('one height takes the header and one tile, once', async () => {
  const terrain = await open('/dem-counted.tif');
  await Promise.all([terrain.heightAt(POINT), terrain.heightAt(POINT)]);
  await terrain.heightAt(POINT);
  expect(server.sent.get('/dem-counted.tif')).toBeLessThan(DEM.length / 6);
});

test.each([
  ['not-found', /404.*Check the URL/, '/missing.tif'],
  ['access-denied', /403/, '/forbidden.tif?key=secret'],
  ['not-a-tiff', /HTML/, '/page.tif'],
  ['network', /4 attempts.*dropped/, '/always-drops.tif'],
  ['too-large', /range requests.*gdal_translate/, '/huge-no-ranges.tif'],
  ['invalid-source', /from the north/, '/misplaced/{z}/{x}/{y}.tif'],
])('%s: %s', async (code, wording, path) => {
  const error = await open(path).catch((thrown) => thrown);
  expect(error).toFailWith(code, wording);
  expect(error.message).not.toContain('secret');
});

test('opening can be cancelled', async () => {
  await expect(open('/never-answers.tif', {signal: AbortSignal.timeout(50)})).rejects.toFailWith(
    'cancelled',
  );
});

describe('a tile template', () => {
  const TILE_CORNER = [-84.375, 36.5978891330702];

  test.each(['/geotiff', '/small'])(
    '%s gives heights at full resolution, across tile edges too',
    async (path) => {
      for (const point of [POINT, TILE_CORNER]) {
        expect(await elevationFrom(`${path}/{z}/{x}/{y}.tif`, point)).toBeWithin(
          slope(...point),
          0.001,
        );
      }
    },
  );

  test('a wide view takes a few coarse tiles', async () => {
    const terrain = await open('/geotiff/{z}/{x}/{y}.tif', {geoid: 0});
    const system = statePlane('4100');
    server.requests.length = 0;
    const grid = await distortionGrid(system, terrain, {
      extent: [-85, 36, -84, 37],
      width: 401,
      height: 401,
    });
    expect(server.requests.length).toBeLessThanOrEqual(12);
    expect(grid[(401 * 401 - 1) / 2]).toBeWithin(system.factorsAt([-84.5, 36.5], 1050).ppm, 0.1);
  });

  test('a wrong template is an error, not a lack of data', async () => {
    await expect(elevationFrom('/missing/{z}/{x}/{y}.tif')).rejects.toFailWith('not-found');
  });
});
