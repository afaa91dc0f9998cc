import {jest} from '@jest/globals';
import {distortionGrid, openTerrain, statePlane} from '../../src/core.js';
import {openSource} from '../../src/terrain/io/openSource.js';
import {sendRange, startServer} from '../support/server.js';
import {makeTiff, makeTile} from '../support/tiff.js';
import {skipWaits} from '../support/waits.js';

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

test.each(['/dem.tif', '/no-ranges.tif', '/drops-twice.tif', '/busy-twice.tif'])(
  '%s is read',
  async (path) => {
    expect(await elevationFrom(path)).toBeWithin(slope(...POINT), 0.001);
  },
);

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

describe('a server that changes its ways', () => {
  const MONDAY = {'Last-Modified': 'Mon, 01 Jan 2024 00:00:00 GMT'};
  const TUESDAY = {'Last-Modified': 'Tue, 02 Jan 2024 00:00:00 GMT'};
  /** Beyond the first request. */
  const FAR = 1_000_000;
  const realTimeout = setTimeout;

  let host, answer, held;
  beforeEach(async () => {
    held = [];
    host = await startServer({'/': (request, response) => answer(request, response)});
  });
  afterEach(() => (jest.useRealTimers(), jest.restoreAllMocks(), host.close()));

  const ranges = (bytes, headers) => (request, response) =>
    sendRange(request, response, bytes, headers);
  const reply = (status, headers, bytes) => (_, response) =>
    void response.writeHead(status, headers).end(bytes);
  const hold = (_, response) => void held.push(response);
  /** As a page of another origin sees it, without Content-Range. */
  const sizeHidden = (request, response) => {
    const [start, end] = request.headers.range.match(/\d+/g).map(Number);
    response.writeHead(206, MONDAY).end(DEM.subarray(start, end + 1));
  };
  const openFile = (options = {}) => openSource(`${host.url}/dem.tif`, options);
  const hex = (bytes) => Buffer.from(bytes).toString('hex');
  const readAt = async (file, offset, signal) => hex(await file.read(offset, 16, signal));
  const bytesAt = (offset) => hex(DEM.subarray(offset, offset + 16));
  const failureOf = (promise) => promise.catch((error) => error);
  async function until(isSo) {
    while (!isSo()) {
      await new Promise((resolve) => realTimeout(resolve, 2));
    }
  }

  /** Time then moves only when a test moves it. */
  const stopClock = () =>
    jest.useFakeTimers({
      now: Date.UTC(2024, 0, 1),
      doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate'],
    });

  describe('a tile', () => {
    const good = (request) => makeTile(request.url, () => 100, 64);
    const cut = (end) => (request, response) => void response.end(good(request).subarray(0, end));
    const goodTile = cut(Infinity);
    const openPyramid = () => openTerrain(`${host.url}/{z}/{x}/{y}.tif`, {geoid: 0});

    test.each([
      ['is missing', reply(404)],
      ['holds elevations', goodTile],
    ])('of ellipsoid heights is not taken for elevations if the top one %s', async (_, top) => {
      const open = (heights) => {
        answer = top;
        return openTerrain(`${host.url}/{z}/{x}/{y}.tif`, {geoid: -30, heights});
      };
      const [unsaid, said] = [await open(), await open('ellipsoidal')];
      // EPSG:6319 is NAD83(2011) with ellipsoid heights.
      answer = ({url}, response) => void response.end(makeTile(url, () => 100, 64, {4096: 6319}));
      await expect(unsaid.heightAt(POINT)).rejects.toFailWith('invalid-source', /heights option/);
      expect((await said.heightAt(POINT)).ellipsoidHeight).toBe(100);
    });

    test.each([204, 403, 404, 410])('is missing on %i, and is asked for once', async (status) => {
      answer = goodTile;
      const terrain = await openPyramid();
      answer = reply(status);
      expect(await terrain.heightAt(POINT)).toBeUndefined();
      answer = goodTile;
      expect(await terrain.heightAt(POINT)).toBeUndefined();
    });

    test.each([
      ...[400, 401, 405, 416, 451].map((status) => [status, 'access-denied', reply(status)]),
      ...[408, 429, 500, 503].map((status) => [status, 'network', reply(status)]),
      ['an empty 200', 'not-a-tiff', reply(200)],
      ['half a file', 'damaged-file', cut(100_000)],
      ['a file that ends in its tags', 'damaged-file', cut(-60)],
      ['a part that was not asked for', 'network', reply(206, {}, 'II*')],
      ['a dropped connection', 'network', dropHalfway],
    ])('fails on %s with %s, and the next read tries again', async (_, code, fault) => {
      skipWaits();
      answer = fault;
      await expect(openPyramid()).rejects.toFailWith(code);
      answer = goodTile;
      const terrain = await openPyramid();
      answer = fault;
      await expect(terrain.heightAt(POINT)).rejects.toFailWith(code);
      answer = goodTile;
      expect((await terrain.heightAt(POINT)).elevation).toBe(100);
    });
  });

  describe('a stall', () => {
    test.each([
      ['before the answer', () => {}],
      ['in the body', (response) => response.writeHead(200, {'Content-Length': 9}).write('I')],
    ])('%s is tried three times', async (_, begin) => {
      stopClock();
      answer = hold;
      let [error, progress] = [undefined, 0];
      failureOf(openFile({onProgress: () => progress++})).then((thrown) => (error = thrown));
      for (let attempt = 1; attempt <= 3; attempt++) {
        await until(() => held.length === attempt);
        begin(held.at(-1));
        await until(() => !held.at(-1).headersSent || progress === attempt);
        await jest.advanceTimersByTimeAsync(8000);
        await until(() => held.at(-1).destroyed);
        await jest.advanceTimersToNextTimerAsync();
      }
      expect(error).toFailWith('network', /3 attempts.*stalled/);
    });

    test('is noticed while later requests are answered', async () => {
      answer = ranges(DEM, MONDAY);
      const file = await openFile();
      stopClock();
      answer = hold;
      const stalled = readAt(file, FAR);
      await until(() => held.length);
      answer = ranges(DEM, MONDAY);
      await jest.advanceTimersByTimeAsync(5000);
      await readAt(file, 2 * FAR);
      await jest.advanceTimersByTimeAsync(3000);
      await until(() => held[0].destroyed);
      await jest.advanceTimersByTimeAsync(200);
      expect(await stalled).toBe(bytesAt(FAR));
    });
  });

  test('a read that waits its turn can be cancelled', async () => {
    answer = ranges(DEM, MONDAY);
    const file = await openFile();
    stopClock();
    answer = hold;
    const [ahead, waiting] = [new AbortController(), new AbortController()];
    const others = Array.from({length: 6}, () => failureOf(readAt(file, FAR, ahead.signal)));
    const read = readAt(file, FAR, waiting.signal);
    await until(() => held.length >= 6);
    waiting.abort();
    await expect(read).rejects.toFailWith('cancelled');
    ahead.abort();
    await Promise.all(others);
    answer = ranges(DEM, MONDAY);
    expect([await readAt(file, FAR), held.length]).toEqual([bytesAt(FAR), 6]);
  });

  describe('Retry-After', () => {
    /** Opens the file, and returns once the first answer has been dealt with. */
    async function refusedWith(status, headers, options) {
      stopClock();
      const fetched = jest.spyOn(globalThis, 'fetch');
      answer = (request, response) => {
        answer = ranges(DEM, MONDAY);
        response.sendDate = false;
        response.writeHead(status, headers).end();
      };
      const opening = failureOf(openFile(options));
      await until(() => fetched.mock.calls[0]?.[1].signal.aborted);
      return {opening, requests: () => fetched.mock.calls.length};
    }

    test.each([
      [429, {'Retry-After': '30'}, 30_000],
      [503, {'Retry-After': 'Mon, 01 Jan 2024 00:00:20 GMT'}, 20_000],
      [503, {'Retry-After': 'Monday, 01-Jan-24 00:00:20 GMT'}, 20_000],
      [503, {'Retry-After': 'Mon Jan  1 00:00:20 2024'}, 20_000],
      [
        503,
        {'Retry-After': 'Mon, 01 Jan 2024 05:00:10 GMT', Date: 'Mon, 01 Jan 2024 05:00:00 GMT'},
        10_000,
      ],
      [503, {'Retry-After': 'Sun, 31 Dec 2023 00:00:00 GMT'}, 200],
      [503, {'Retry-After': 'in 2099'}, 200],
    ])('%i with %j is tried again after %i ms', async (status, headers, wait) => {
      const {opening, requests} = await refusedWith(status, headers);
      await jest.advanceTimersByTimeAsync(wait - 1);
      expect(requests()).toBe(1);
      await jest.advanceTimersByTimeAsync(1);
      expect([requests(), (await opening).size]).toEqual([2, DEM.length]);
    });

    test.each(['31', 'Mon, 01 Jan 2024 00:00:31 GMT'])('%s fails at once', async (value) => {
      const {opening} = await refusedWith(429, {'Retry-After': value});
      expect(await opening).toFailWith('network', /429.*31 s.*30 s/);
      expect((await openFile()).size).toBe(DEM.length);
    });

    test('can be cancelled, and still holds for the next request', async () => {
      const controller = new AbortController();
      const {signal} = controller;
      const {opening, requests} = await refusedWith(429, {'Retry-After': '20'}, {signal});
      await jest.advanceTimersByTimeAsync(5000);
      controller.abort();
      expect(await opening).toFailWith('cancelled');
      expect(jest.getTimerCount()).toBe(0);
      const next = openFile();
      await jest.advanceTimersByTimeAsync(14_999);
      expect(requests()).toBe(1);
      await jest.advanceTimersByTimeAsync(1);
      expect((await next).size).toBe(DEM.length);
    });
  });

  describe('a replaced file', () => {
    const edited = (offset) => Buffer.from(DEM).fill(7, offset, offset + 16);
    const [AT_START, FURTHER] = [edited(60_000), edited(FAR)];

    test.each([
      ['Last-Modified', MONDAY, ranges(FURTHER, TUESDAY)],
      ['ETag', {...MONDAY, ETag: '"1"'}, ranges(FURTHER, {...MONDAY, ETag: '"2"'})],
      ['its size', MONDAY, ranges(FURTHER.subarray(1), MONDAY)],
      ['its ending before the range', MONDAY, ranges(DEM.subarray(0, FAR), MONDAY)],
      ['its start, without a validator', {}, ranges(AT_START, {})],
      ['its start, once the validator is gone', MONDAY, ranges(AT_START, {})],
      ['Last-Modified, when it comes whole', MONDAY, reply(200, TUESDAY, FURTHER)],
      ['its start, when it comes whole', {}, reply(200, {}, AT_START)],
    ])('is noticed by %s', async (_, headers, replaced) => {
      answer = ranges(DEM, headers);
      const file = await openFile();
      answer = replaced;
      await expect(readAt(file, FAR)).rejects.toFailWith('unreadable-file', /changed/);
      answer = ranges(DEM, headers);
      expect(await readAt(file, FAR)).toBe(bytesAt(FAR));
    });

    test('is not suspected, at any cost in requests, of an ETag that turns weak', async () => {
      answer = ranges(DEM, {ETag: '"1"'});
      const file = await openFile();
      answer = ranges(DEM, {ETag: 'W/"1"'});
      expect([await readAt(file, FAR), host.requests.length]).toEqual([bytesAt(FAR), 2]);
    });
  });

  test.each([
    ['another part', {'Content-Range': `bytes 0-15/${DEM.length}`}, 16],
    ['too little', {'Content-Range': `bytes ${FAR}-${FAR + 7}/${DEM.length}`}, 8],
    ['too much, without saying what', {}, 32],
  ])('a range that comes as %s is an error', async (_, headers, length) => {
    skipWaits();
    answer = ranges(DEM, MONDAY);
    const file = await openFile();
    answer = reply(206, {...MONDAY, ...headers}, DEM.subarray(0, length));
    await expect(readAt(file, FAR)).rejects.toFailWith('network', /wrong part/);
  });

  describe('a whole file in reply to a range', () => {
    test.each([
      ['the first request', reply(200, MONDAY, DEM), 1],
      ['a later request', ranges(DEM, MONDAY), 2],
      ['a later request, where the size was hidden', sizeHidden, 2],
    ])('is kept from %s', async (_, first, requests) => {
      answer = first;
      const file = await openFile();
      answer = reply(200, MONDAY, DEM);
      for (const offset of [DEM.length - 8, FAR, 2 * FAR]) {
        expect(await readAt(file, offset)).toBe(bytesAt(offset));
      }
      expect(host.requests).toHaveLength(requests);
    });

    test.each([
      ['known', ranges(DEM, MONDAY)],
      ['hidden', sizeHidden],
    ])('is not kept if it is cut short, where the size is %s', async (_, first) => {
      answer = first;
      const terrain = await openTerrain(`${host.url}/dem.tif`, {geoid: 0});
      for (const end of [0, FAR]) {
        answer = reply(200, MONDAY, DEM.subarray(0, end));
        expect((await failureOf(terrain.heightAt(POINT))).code).toMatch(/^(unreadable|damaged)-/);
      }
      answer = first;
      expect((await terrain.heightAt(POINT)).elevation).toBeWithin(slope(...POINT), 0.001);
    });

    /** Three reads are in flight when the first one's reply begins, and ends the other two. */
    async function threeReads() {
      answer = ranges(DEM, MONDAY);
      const file = await openFile();
      stopClock();
      answer = hold;
      const controllers = [1, 2, 3].map(() => new AbortController());
      const reads = [];
      for (const {signal} of controllers) {
        reads.push(failureOf(readAt(file, FAR + 100 * reads.length, signal)));
        await until(() => held.length === reads.length);
      }
      held[0].writeHead(200, MONDAY).write(DEM.subarray(0, 100));
      await until(() => held[1].destroyed && held[2].destroyed);
      return {file, controllers, reads};
    }

    test('serves the other reads, even if its own is cancelled', async () => {
      const {file, controllers, reads} = await threeReads();
      reads.push(readAt(file, 2 * FAR));
      controllers[0].abort();
      expect(await reads[0]).toFailWith('cancelled');
      held[0].end(DEM.subarray(100));
      expect(await Promise.all(reads.slice(1))).toEqual(
        [FAR + 100, FAR + 200, 2 * FAR].map(bytesAt),
      );
      expect(held).toHaveLength(3);
    });

    test('stops when every read is cancelled, and the next read starts afresh', async () => {
      const {file, controllers, reads} = await threeReads();
      controllers.forEach((controller) => controller.abort());
      await Promise.all(reads);
      answer = ranges(DEM, MONDAY);
      expect(await readAt(file, FAR)).toBe(bytesAt(FAR));
      await until(() => held[0].destroyed);
    });
  });
});
