import {demFixture, demoDem, jsonFixture} from '../support/fixtures.js';
import {
  changesSystem,
  confirms,
  drawn,
  fill,
  go,
  openFile,
  press,
  savedProject,
  settled,
  shown,
  systemOf,
  usePages,
} from '../support/pages.js';
import {sendRange, startServer} from '../support/server.js';
import {makeTiff} from '../support/tiff.js';

const level = (height, size = 64) =>
  makeTiff({width: size, height: size, bounds: [-84.5, 36, -84, 36.5], value: () => height});
const [LOW, HIGH, TILED, LARGE] = [level(100), level(2000), level(300, 1024), level(700, 4200)];

/** Requests that wait until the test lets them go. */
let held = [];
const release = () => held.splice(0).forEach((answer) => answer());
const holdWhen = (bytes, shouldHold) => (request, response) => {
  const answer = () => response.destroyed || sendRange(request, response, bytes);
  return shouldHold(Number(/\d+/.exec(request.headers.range)[0]))
    ? void held.push(answer)
    : answer();
};
const untilHeld = async (page) => {
  while (!held.length) {
    await page.waitForTimeout(20);
  }
};

const site = usePages(
  {
    '/slow.tif': holdWhen(HIGH, () => true),
    '/quick.tif': holdWhen(LOW, () => false),
    // Only its north-east tile is slow.
    '/patchy.tif': holdWhen(TILED, (start) => start === 8 + 3 * 262_144),
    '/large.tif': holdWhen(LARGE, (start) => start > 30e6 && start < 40e6),
  },
  {hasBuiltInMap: false},
);
afterEach(() => (held = []));

const heightOf = async (page) => (await savedProject(page)).design.height;
const terrainName = (page) => page.evaluate(() => window.ground.getTerrain().info.name);

test("every form of DEM is decoded in a worker, to GDAL's heights", async () => {
  const page = await site.open('blank.html');
  const cases = jsonFixture('heights.json');
  const {heights, jobs} = await page.evaluate(async (list) => {
    const result = {heights: [], jobs: 0};
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (...message) {
      result.jobs++;
      post.apply(this, message);
    };
    for (const [name, points] of list) {
      const terrain = await window.olGround.openTerrain(`/fixtures/dem/${name}.tif`);
      for (const point of points) {
        result.heights.push((await terrain.heightAt(point))?.elevation ?? -1);
      }
      terrain.close();
    }
    return result;
  }, cases);
  expect(heights).toBeWithin(
    cases.flatMap(([, points]) => points.map((point) => point[2] ?? -1)),
    0.005,
  );
  expect(jobs).toBeGreaterThanOrEqual(cases.length);
});

test('where a page forbids workers, decoding still works', async () => {
  const page = await site.open('blank.html');
  const [[name, [point]]] = jsonFixture('heights.json');
  const height = await page.evaluate(
    async ([url, place]) => {
      document.head.insertAdjacentHTML(
        'beforeend',
        `<meta http-equiv="Content-Security-Policy" content="worker-src 'none'">`,
      );
      return (await window.olGround.openTerrain(url)).heightAt(place);
    },
    [`/fixtures/dem/${name}.tif`, point],
  );
  expect([height.elevation, page.workers().length]).toEqual([point[2], 0]);
});

test('files dropped on the map are a mosaic, whose assumed unit is shown and can be changed', async () => {
  const page = await site.demo();
  const files = ['half-west', 'half-east'].map((name) => [`${name}.tif`, [...demFixture(name)]]);
  await page.evaluate((list) => {
    const dataTransfer = new DataTransfer();
    list.forEach(([name, bytes]) =>
      dataTransfer.items.add(new File([new Uint8Array(bytes)], name)),
    );
    window.map
      .getViewport()
      .dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));
  }, files);
  await page.getByText('half-west.tif and 1 more, assumed to be in meters').waitFor();
  expect(await terrainName(page)).toBe('half-west.tif and 1 more');

  const [longitude, latitude, elevation] = jsonFixture('heights.json')[0][1][3];
  await changesSystem(page, () =>
    page.evaluate((point) => window.ground.setBasePoint(point), [longitude, latitude]),
  );
  await go(page, 'Place', 'Terrain and geoid');
  await changesSystem(page, () => page.getByLabel('DEM height unit').selectOption('us-ft'));
  expect((await heightOf(page)).elevation).toBeWithin((elevation * 1200) / 3937, 0.005);
});

test('a DEM that is refused leaves all as it was, and the crs field remedies it', async () => {
  const page = await site.demo();
  const before = await systemOf(page);
  await go(page, 'Place', 'Terrain and geoid');
  await openFile(page, 'Open DEM', 'bare.tif', demFixture('refuse-no-crs'));
  await page.getByText('bare.tif has no coordinate system').waitFor();
  expect([await terrainName(page), await systemOf(page)]).toEqual(['jacksboro.tif', before]);

  await fill(page, {'DEM system (crs)': 'EPSG:4269'});
  await page.keyboard.press('Enter');
  await page.waitForFunction(() => window.ground.getTerrain().info.name === 'bare.tif');
});

test('a geoid file or constant is taken from the panel, and named beside the height', async () => {
  const page = await site.demo();
  await go(page, 'Place', 'Terrain and geoid');
  await fill(page, {Geoid: '-30'});
  await changesSystem(page, () => page.keyboard.press('Enter'));
  expect(await heightOf(page)).toMatchObject({
    ellipsoidHeight: 506,
    ellipsoidSource: 'DEM + geoid a constant -30 m',
  });
  await changesSystem(page, () => openFile(page, 'Open geoid', 'g18.tif', demFixture('geoid')));
  expect((await heightOf(page)).ellipsoidHeight).toBeWithin(505.045, 0.005);
  await go(page, 'Check');
  expect(await shown(page, 'Ellipsoid height')).toMatch(/^about 1657.ft\s+DEM \+ geoid g18.tif/);
});

test('a cross-origin refusal is named, and a server that allows it is read', async () => {
  const other = await startServer({
    '/closed.tif': (request, response) => sendRange(request, response, demoDem()),
    '/open.tif': (request, response) =>
      sendRange(request, response, TILED, {'Access-Control-Allow-Origin': '*'}),
  });
  try {
    const page = await site.demo();
    const open = (name) =>
      page.evaluate((url) => window.ground.setTerrain(url), `${other.url}/${name}`);
    expect(await open('closed.tif')).toBe(false);
    await page.getByText('does not allow cross-origin').waitFor();
    expect(await open('open.tif')).toBe(true);
    expect((await heightOf(page)).elevation).toBe(300);
  } finally {
    await other.close();
  }
});

test('a slow answer for an old DEM does not overwrite a newer one', async () => {
  const page = await site.demo();
  await page.evaluate(() => void (window.slow = window.ground.setTerrain('/slow.tif')));
  await untilHeld(page);
  await page.evaluate(() => window.ground.setTerrain('/quick.tif'));
  release();
  expect(await page.evaluate(() => window.slow)).toBe(false);
  await settled(page);
  expect([await terrainName(page), (await heightOf(page)).elevation]).toEqual(['quick.tif', 100]);
});

test('a slow answer for an old base point does not overwrite a newer one', async () => {
  const page = await site.demo();
  await page.evaluate(() => window.map.getView().setZoom(14));
  await page.evaluate(() => window.ground.setTerrain('/patchy.tif'));
  await page.evaluate(() => void (window.slow = window.ground.setBasePoint([-84.02, 36.48])));
  await untilHeld(page);
  expect(await page.evaluate(() => window.ground.setBasePoint([-84.3, 36.2]))).toBe(true);
  release();
  expect(
    await page.evaluate(async () => [await window.slow, window.ground.getBasePoint()]),
  ).toEqual([false, [-84.3, 36.2]]);
});

test('a change made while a DEM is opening does not keep the old height', async () => {
  const page = await site.demo();
  await page.evaluate(() => void (window.slow = window.ground.setTerrain('/slow.tif')));
  await untilHeld(page);
  await page.getByLabel('Unit', {exact: true}).selectOption('m');
  const releasing = setInterval(release, 20);
  await page.evaluate(() => window.slow).finally(() => clearInterval(releasing));
  await page.waitForFunction(() => window.ground.getSystem().unit === 'm');
  expect(await heightOf(page)).toMatchObject({elevation: 2000, elevationSource: 'DEM (slow.tif)'});
});

test('a pan cancels the reading of what is no longer in view', async () => {
  const page = await site.demo();
  await page.evaluate(() => window.map.getView().setZoom(14));
  await page.evaluate(() => window.ground.setTerrain('/patchy.tif'));
  await drawn(page);
  const center = await page.evaluate(() => window.map.getView().getCenter());
  await page.evaluate(() => window.map.getView().setCenter([-9_355_000, 4_365_000]));
  await untilHeld(page);
  const aborted = page.waitForEvent('requestfailed', (request) =>
    request.url().endsWith('patchy.tif'),
  );
  await page.evaluate((coordinate) => window.map.getView().setCenter(coordinate), center);
  expect((await aborted).failure().errorText).toContain('ABORTED');
});

test('a large file without overviews shows progress, and Cancel keeps the old terrain', async () => {
  const page = await site.demo();
  await page.evaluate(() => void (window.opening = window.ground.setTerrain('/large.tif')));
  await untilHeld(page);
  expect(await page.getByRole('progressbar').evaluate((bar) => bar.value)).toBeWithin(0.4, 0.1);
  await press(page, 'Cancel');
  expect([await page.evaluate(() => window.opening), await terrainName(page)]).toEqual([
    false,
    'jacksboro.tif',
  ]);
});

test("opening a project's files again changes none of its numbers", async () => {
  const page = await site.demo();
  await go(page, 'Place', 'Terrain and geoid');
  await changesSystem(page, () => openFile(page, 'Open DEM', 'site.tif', HIGH));
  await changesSystem(page, () => page.getByLabel('DEM height unit').selectOption('ft'));
  await changesSystem(page, () => openFile(page, 'Open geoid', 'g18.tif', demFixture('geoid')));
  const [before, saved] = [
    await systemOf(page),
    await page.evaluate(() => window.ground.saveProject()),
  ];

  const other = await site.demo();
  await other.evaluate((json) => window.ground.openProject(json), saved);
  await other.getByText('made with site.tif and g18.tif').waitFor();
  expect(JSON.parse(await other.evaluate(() => window.ground.saveProject()))).toEqual(
    JSON.parse(saved),
  );
  await go(other, 'Place', 'Terrain and geoid');
  await openFile(other, 'Open DEM', 'site.tif', HIGH);
  await other.waitForFunction(() => window.ground.getTerrain().info.name === 'site.tif');
  await settled(other);
  expect([await systemOf(other), await shown(other, 'Heights in')]).toEqual([
    before,
    expect.stringContaining('international feet'),
  ]);
});

test('a locked system keeps its height when other terrain comes, and offers the new one', async () => {
  const page = await site.demo();
  await press(page, 'Lock');
  const before = await systemOf(page);
  expect(await page.evaluate(() => window.ground.setTerrain('/quick.tif'))).toBe(true);
  await page.getByText(/now puts the base point 14\d\d.ft below/).waitFor();
  expect(await systemOf(page)).toEqual(before);
  await confirms(page, () => press(page, 'Use that height'));
  expect((await heightOf(page)).elevation).toBe(100);
});
