// Nothing here uses `page.route`: it turns off the HTTP cache, which is a part of what is tested.
import {usePages} from '../support/pages.js';
import {sendRange, startServer} from '../support/server.js';
import {makeTiff, makeTile} from '../support/tiff.js';

const level = (height, size = 1024, side = 256) =>
  makeTiff({width: size, height: size, side, bounds: [-85, 36, -84, 37], value: () => height});
const [OLD, NEW, SMALL] = [level(100), level(200), level(300, 16, 16)];

/** Each is in a tile of its own, beyond the first request. */
const POINTS = [36.1, 36.4].flatMap((y) => [-84.9, -84.6, -84.4].map((x) => [x, y]));

const CORS = {'Access-Control-Allow-Origin': '*'};
const CACHED = {'Cache-Control': 'max-age=3600'};
const MONDAY = {...CORS, ...CACHED, 'Last-Modified': 'Mon, 01 Jan 2024 00:00:00 GMT', ETag: '"1"'};
const TUESDAY = {...MONDAY, 'Last-Modified': 'Tue, 02 Jan 2024 00:00:00 GMT', ETag: '"2"'};

const site = usePages();
const serve = (bytes, headers) => (request, response) =>
  sendRange(request, response, bytes, headers);
const tile = (request, response) =>
  serve(
    makeTile(request.url, () => 100, 64),
    MONDAY,
  )(request, response);

/** Another origin, which allows only GET. A test sets `answer`. */
let bucket, answer, methods, held, page;
const hold = (next) => (request, response) => void held.push(() => next(request, response));
const release = (count = held.length) => held.splice(0, count).forEach((send) => send());
async function untilHeld(count) {
  while (held.length < count) {
    await page.waitForTimeout(10);
  }
}

beforeEach(async () => {
  [methods, held] = [new Set(), []];
  bucket = await startServer({
    '/'(request, response) {
      methods.add(request.method);
      // Chromium itself repeats a request that is dropped on a connection that it has used before.
      response.setHeader('Connection', 'close');
      return request.method === 'GET' ? answer(request, response) : response.writeHead(403).end();
    },
  });
  page = await site.open('blank.html');
});
afterEach(async () => {
  await bucket.close();
  expect([...methods]).toEqual(['GET']);
});

/** These give a failure as its code and message. */
const open = (path) =>
  page.evaluate(
    (url) =>
      window.olGround.openTerrain(url, {geoid: 0}).then(
        (terrain) => ((window.terrain = terrain), 'open'),
        ({code, message}) => `${code}: ${message}`,
      ),
    bucket.url + path,
  );
const read = (point) =>
  page.evaluate(
    (place) =>
      window.terrain.heightAt(place).then(
        (height) => height?.elevation ?? 'no data',
        ({code, message}) => `${code}: ${message}`,
      ),
    point,
  );

test('ranges of one file are read side by side', async () => {
  answer = serve(OLD, MONDAY);
  await open('/dem.tif');
  answer = hold(answer);
  const heights = Promise.all(POINTS.map(read));
  await untilHeld(6);
  release();
  expect(await heights).toEqual(Array(6).fill(100));
}, 15_000);

test.each([
  ['other terrains', 0, 18],
  ["the page's own requests", 5, 3],
])('waiting behind %s is no stall', async (_, taken, terrains) => {
  // With its size in sight, a small file takes one request.
  answer = serve(SMALL, {...MONDAY, 'Access-Control-Expose-Headers': 'Content-Range'});
  await open('/loads-the-reader.tif');
  await page.clock.install({time: 0});
  await page.clock.pauseAt(60_000);
  answer = hold(answer);
  await page.evaluate(
    (urls) => urls.forEach((url) => fetch(url).catch(() => {})),
    Array.from({length: taken}, (_, index) => `${bucket.url}/other-${index}`),
  );
  await untilHeld(taken);
  held = [];
  await page.evaluate(() => {
    const {fetch} = window;
    window.counts = {asked: 0, answered: 0};
    window.fetch = (...request) => {
      window.counts.asked++;
      return fetch(...request).then((response) => (window.counts.answered++, response));
    };
  });
  const counts = () => page.evaluate(() => window.counts);

  const opened = Promise.all(Array.from({length: terrains}, (_, index) => open(`/${index}.tif`)));
  // The server takes 5 s over each round, by the page's clock.
  for (let sent = 6 - taken; sent <= terrains; sent += 6 - taken) {
    await untilHeld(6 - taken);
    await page.clock.runFor(5000);
    expect((await counts()).asked).toBeLessThanOrEqual(terrains);
    release();
    while ((await counts()).answered < sent) {
      await page.waitForTimeout(10);
    }
  }
  await page.clock.resume();
  expect(await opened).toEqual(Array(terrains).fill('open'));
  expect((await counts()).asked).toBe(terrains);
});

describe('a failure that the browser does not explain', () => {
  const drop = (request) => void request.socket.destroy();

  test.each([1, 3])('%i dropped connections are got past', async (count) => {
    answer = (...exchange) => (count-- > 0 ? drop : serve(OLD, MONDAY))(...exchange);
    expect(await open('/dem.tif')).toBe('open');
    expect(await read(POINTS[0])).toBe(100);
  });

  test('a server that drops every connection is not blamed on CORS', async () => {
    answer = drop;
    expect(await open('/dem.tif')).toMatch(/^network: .*dropped/);
  });

  test('a refusal is named', async () => {
    answer = serve(OLD, {});
    expect(await open('/dem.tif')).toMatch(/^cross-origin: .*does not allow cross-origin/);
  });

  test('a hidden 404 is an error and no missing tile, and the next read tries again', async () => {
    answer = tile;
    await open('/{z}/{x}/{y}.tif');
    answer = (_, response) =>
      response.writeHead(404, {...CACHED, 'Content-Type': 'text/html'}).end('<html>Not found');
    expect(await read(POINTS[0])).toMatch(/^cross-origin: .*browser hides/);
    answer = tile;
    expect(await read(POINTS[0])).toBe(100);
  });
});

test.each([
  [200, 'not-a-tiff'],
  [400, 'access-denied'],
])('an empty %i for a tile is not taken again from the HTTP cache', async (status, code) => {
  answer = tile;
  await open('/{z}/{x}/{y}.tif');
  answer = (_, response) => response.writeHead(status, MONDAY).end();
  expect(await read(POINTS[0])).toMatch(code);
  answer = tile;
  expect(await read(POINTS[0])).toBe(100);
});

test('a good tile is taken from the HTTP cache', async () => {
  answer = tile;
  await open('/{z}/{x}/{y}.tif');
  await open('/{z}/{x}/{y}.tif');
  expect(bucket.requests).toEqual(['/0/0/0.tif']);
});

test.each([
  ['Last-Modified', MONDAY, TUESDAY],
  [
    'no header that the page may read',
    ...['"1"', '"2"'].map((ETag) => ({...CORS, ...CACHED, ETag})),
  ],
])('a replaced file is noticed with %s, and opens afresh', async (_, before, after) => {
  answer = serve(OLD, before);
  await open('/dem.tif');
  expect(await read(POINTS[0])).toBe(100);
  answer = serve(NEW, after);
  expect(await read(POINTS[1])).toMatch(/^unreadable-file: .*changed on the server/);
  await open('/dem.tif');
  expect([await read(POINTS[0]), await read(POINTS[1])]).toEqual([200, 200]);
});

test('a whole file that comes for one of several ranges serves them all', async () => {
  answer = serve(OLD, MONDAY);
  await open('/dem.tif');
  answer = hold((_, response) => response.writeHead(200, MONDAY).end(OLD));
  const heights = Promise.all(POINTS.map(read));
  await untilHeld(6);
  release(1);
  expect(await heights).toEqual(Array(6).fill(100));
}, 15_000);
