/* global ol, olGround */
import {mkdtempSync, rmSync, truncateSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {box, demFixture} from '../support/fixtures.js';
import {
  card,
  changesSystem,
  go,
  openFile,
  press,
  savedProject,
  settled,
  usePages,
} from '../support/pages.js';
import {makeTiff} from '../support/tiff.js';

const site = usePages({}, {hasBuiltInMap: false});

const level = (height) =>
  makeTiff({width: 64, height: 64, bounds: [-84.5, 36, -84, 36.5], value: () => height});
const elevation = (page) =>
  page.evaluate(async () => (await window.ground.getTerrain().heightAt([-84.2, 36.3])).elevation);
const setPoint = (page, point) =>
  changesSystem(page, () => page.evaluate((each) => window.ground.setBasePoint(each), point));

async function reload(page) {
  await page.reload();
  await settled(page);
}

async function otherTab(page, url = `${site.server.url}/site/`) {
  const tab = await page.context().newPage();
  await tab.goto(url);
  await settled(tab);
  return tab;
}

test('a reload brings back the files, the points and the whole history', async () => {
  const page = await site.demo();
  const states = [await savedProject(page)];
  const step = async (action) => {
    await page.evaluate(() => (window.before = window.ground.saveProject()));
    await action();
    await page.waitForFunction(() => window.ground.saveProject() !== window.before);
    await settled(page);
    states.push(await savedProject(page));
  };
  await go(page, 'Place', 'Terrain and geoid');
  // Two files of one name.
  await step(() => openFile(page, 'Open DEM', 'dem.tif', level(100)));
  await step(() => openFile(page, 'Open DEM', 'dem.tif', level(900)));
  await step(() => openFile(page, 'Open geoid', 'g18.tif', demFixture('geoid')));
  await go(page, 'Area');
  await step(() =>
    openFile(page, 'Open area', 'a.json', JSON.stringify(box(-84.3, 36.25, -84.2, 36.35))),
  );
  await go(page, 'Check', 'Points');
  await step(() => openFile(page, 'Open points', 'job.txt', '1,36.3,-84.24,1700,CAP'));
  await step(() => press(page, 'Close points'));
  await press(page, 'Undo');

  await reload(page);
  expect(await savedProject(page)).toEqual(states.at(-2));
  expect([
    await elevation(page),
    await page.evaluate(() => window.ground.getTerrain().info.geoid),
  ]).toEqual([900, 'g18.tif']);
  await press(page, 'Redo');
  await reload(page);
  for (const state of states.slice(1).reverse()) {
    expect(await savedProject(page)).toEqual(state);
    await press(page, 'Undo');
    await settled(page);
  }
  expect([await savedProject(page), await elevation(page)]).toEqual([
    states[0],
    expect.not.closeTo(100),
  ]);
  await press(page, 'Redo');
  await settled(page);
  expect([await elevation(page), await page.locator('.ol-ground-warning').count()]).toEqual([
    100, 0,
  ]);
});

test('a change made while a reload is on its way is not undone by the older link', async () => {
  const page = await site.demo();
  await page.waitForURL(/project=/);
  // A page cannot be driven while its reload waits, so it takes and gives its cues by requests.
  const held = (url) => new Promise((resolve) => void page.route(url, resolve, {times: 1}));
  const [cue, reloading, changed] = ['**/cue', '**/site/', '**/changed'].map(held);
  await page.evaluate(() => {
    void fetch('cue').then(async () => {
      const older = location.hash;
      window.ground.setTolerance(30);
      while (location.hash === older) {
        await new Promise((resolve) => setTimeout(resolve, 10));
      }
      navigator.sendBeacon('changed');
    });
  });
  await cue;
  const reloaded = reload(page);
  await reloading;
  await (await cue).fulfill();
  await changed;
  await (await reloading).continue();
  await reloaded;
  expect(await page.evaluate(() => window.ground.getTolerance())).toBe(30);
});

test("the tab's own older link is opened when the user comes to it from another page", async () => {
  const page = await site.demo();
  await page.waitForURL(/project=/);
  const older = page.url();
  await page.evaluate(() => window.ground.setTolerance(30));
  await page.waitForURL((url) => url.href !== older);
  await page.goto(`${site.server.url}/site/blank.html`);
  await page.goto(older);
  await page.waitForFunction(() => history.state === 'own');
  const tolerance = () => page.evaluate(() => window.ground.getTolerance());
  expect(await tolerance()).toBe(20);
  await press(page, 'Undo');
  expect(await tolerance()).toBe(30);
});

test("two tabs keep their own work, and so does a tab's duplicate", async () => {
  const first = await site.demo();
  await changesSystem(first, () => openFile(first, 'Open DEM', 'dem.tif', level(100)));
  const second = await otherTab(first);
  expect(await elevation(second)).not.toBe(100);
  await changesSystem(second, () => openFile(second, 'Open DEM', 'dem.tif', level(900)));
  // A window that a page opens starts with a copy of its sessionStorage, as a duplicated tab does.
  const [copy] = await Promise.all([
    first.waitForEvent('popup'),
    first.evaluate(() => void open(location.pathname)),
  ]);
  await settled(copy);
  await setPoint(copy, [-84.3, 36.2]);

  const tabs = [first, second, copy];
  const before = await Promise.all(tabs.map(savedProject));
  for (const tab of tabs) {
    await reload(tab);
  }
  expect(await Promise.all(tabs.map(savedProject))).toEqual(before);
  expect(await Promise.all(tabs.map(elevation))).toEqual([100, 900, 100]);
});

test('a new tab takes up the work of one that was closed, and a pasted link goes on top of it', async () => {
  const page = await site.demo();
  const bare = await otherTab(page, `${site.server.url}/site/`);
  await bare.waitForURL(/project=/);
  const link = bare.url();
  await changesSystem(page, () => openFile(page, 'Open DEM', 'dem.tif', level(100)));
  const saved = await savedProject(page);
  await page.close();
  await bare.waitForFunction(async () => (await navigator.locks.query()).held.length === 1);
  const linked = await otherTab(bare, link);
  await linked.getByText('Over jacksboro.tif').waitFor();
  await changesSystem(linked, () => press(linked, 'Undo'));
  expect([await savedProject(linked), await elevation(linked)]).toEqual([saved, 100]);
});

test('a DEM past the limit is said not to be kept, and is asked for by name', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ol-ground-'));
  try {
    const path = join(folder, 'large.tif');
    writeFileSync(path, level(100));
    truncateSync(path, 251e6);
    const page = await site.demo();
    await changesSystem(page, () => page.getByLabel('Open DEM').setInputFiles(path));
    await page.getByText('keeps up to 250 MB of terrain files, and so not large.tif').waitFor();
    const before = await savedProject(page);
    await reload(page);
    await page.getByText('This project was made with large.tif').waitFor();
    expect([await savedProject(page), await card(page)]).toEqual([
      before,
      expect.not.stringContaining('%'),
    ]);
  } finally {
    rmSync(folder, {recursive: true});
  }
});

test.each([
  [
    'refused',
    'does not let the page store',
    () => Object.defineProperty(window, 'indexedDB', {get: () => JSON.parse('')}),
  ],
  [
    'full',
    'storage is full',
    () => {
      IDBObjectStore.prototype.put = function () {
        this.transaction.abort();
      };
    },
  ],
])(
  'where storage is %s, that is said, and the link still brings the system back',
  async (_, words, script) => {
    const page = await site.demo({}, (each) => each.addInitScript(script));
    await page.waitForURL(/project=/);
    const link = page.url();
    await setPoint(page, [-84.3, 36.2]);
    await page.getByText(words).waitFor();
    await page.waitForURL((url) => url.href !== link);
    const before = await savedProject(page);
    await reload(page);
    expect(await savedProject(page)).toEqual(before);
  },
);

test('where there is no room for a DEM, the rest is kept', async () => {
  const page = await site.demo({}, (each) =>
    each.addInitScript(() => {
      const {put} = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = function (...given) {
        return this.name === 'files' ? this.transaction.abort() : put.apply(this, given);
      };
    }),
  );
  await changesSystem(page, () => openFile(page, 'Open DEM', 'dem.tif', level(100)));
  await page.getByText('has no room for dem.tif').waitFor();
  await reload(page);
  await page.getByText('This project was made with dem.tif').waitFor();
  await changesSystem(page, () => press(page, 'Undo'));
  expect(await card(page)).toContain('38%');
});

test('an embedded control stores nothing', async () => {
  const page = await site.open('blank.html');
  await page.evaluate(() => {
    window.ground = new olGround.GroundControl({
      terrain: 'jacksboro.tif',
      basePoint: [-84.245, 36.3],
    });
    window.map = new ol.Map({target: 'map', controls: [window.ground]});
  });
  await settled(page);
  await changesSystem(page, () => openFile(page, 'Open DEM', 'dem.tif', level(100)));
  expect(
    await page.evaluate(async () => [
      await indexedDB.databases(),
      localStorage.length,
      sessionStorage.length,
      document.cookie,
      location.hash,
    ]),
  ).toEqual([[], 0, 0, '', '']);
});

test('a change whose writing is cut off by a reload is said to be missing, and an Undo is kept', async () => {
  const page = await site.demo();
  const cutOffWriting = () =>
    page.evaluate(
      () =>
        (IDBTransaction.prototype.commit = () => {
          throw new Error('The page has gone.');
        }),
    );
  const tolerance = () => page.evaluate(() => window.ground.getTolerance());
  await press(page, 'Lock');
  await page.evaluate(() => window.ground.setTolerance(30));
  await settled(page);
  await reload(page);
  await cutOffWriting();
  await press(page, 'Undo');
  await reload(page);
  expect([await tolerance(), await page.locator('.ol-ground-warning').count()]).toEqual([20, 0]);

  await cutOffWriting();
  await page.evaluate(() => window.ground.setTolerance(40));
  await reload(page);
  await page.getByText('The last change before the reload was not stored in time.').waitFor();
  expect(await tolerance()).toBe(20);
});
