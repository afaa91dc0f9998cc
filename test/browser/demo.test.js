import {colorFor, isClear} from '../support/classes.js';
import {jsonFixture} from '../support/fixtures.js';
import {
  asked,
  cells,
  changesSystem,
  clickMap,
  colorsAt,
  drawn,
  go,
  positionOf,
  press,
  savedProject,
  setOpacity,
  shown,
  systemOf,
  usePages,
} from '../support/pages.js';

const site = usePages();
const {base, places} = jsonFixture('jacksboro.json');

// Tennessee's scale on its central parallel, by PROJ.
const ZONE_SCALE = 0.9999484014;
const placeAt = (longitude, latitude) => places.find(([x, y]) => x === longitude && y === latitude);
const [VALLEY, RIDGE] = [placeAt(-84.18, 36.285), placeAt(-84.32, 36.25)];

/** Puts a place exactly under a whole pixel, so that a pointer can be on it. */
async function centerOn(page, [longitude, latitude]) {
  await page.evaluate(
    ([x, y]) => {
      const coordinate = [(x * Math.PI) / 180, Math.asinh(Math.tan((y * Math.PI) / 180))].map(
        (a) => a * 6378137,
      );
      const pixel = window.map.getPixelFromCoordinate(coordinate).map(Math.round);
      window.map.getView().centerOn(coordinate, window.map.getSize(), pixel);
    },
    [longitude, latitude],
  );
  await drawn(page);
  return (await positionOf(page, [longitude, latitude])).map(Math.round);
}

/** Compares the screen with PROJ's distortion, for a ground system made at a place. */
async function expectHeatMapFrom(page, [, , , basePpm]) {
  const known = places
    .map(([x, y, , ppm]) => ({point: [x, y], ppm: ((1e6 + ppm) / (1e6 + basePpm) - 1) * 1e6}))
    .filter(
      ({point: [x, y], ppm}) =>
        isClear(ppm, 20, 7) && (x > -84.3 || y > 36.33) && Math.abs(ppm) > 0.01,
    );
  const colors = await colorsAt(
    page,
    await Promise.all(known.map(({point}) => positionOf(page, point))),
  );
  expect(colors).toEqual(known.map(({ppm}) => colorFor(ppm)));
  expect(new Set(colors).size).toBeGreaterThanOrEqual(2);
  expect(colors.length).toBeGreaterThan(15);
}

test('opens offline, on terrain, with a base point and its credit', async () => {
  const requests = [];
  const page = await site.demo({}, (each) =>
    each.on('request', (request) => requests.push(request.url())),
  );
  expect(
    requests.filter((url) => !url.replace('blob:', '').startsWith(`${site.server.url}/`)),
  ).toEqual([]);
  expect(await page.evaluate(() => window.ground.getBasePoint())).toEqual(base.point);
  expect((await savedProject(page)).design.height.ellipsoidHeight).toBeWithin(
    base.ellipsoidHeight,
    0.03,
  );
  expect(await page.locator('.ol-attribution').innerText()).toContain('Geological Survey');
});

test("a click and a drag give PROJ's parameters and colors", async () => {
  const page = await site.demo();
  await setOpacity(page, '1');
  await go(page, 'Area');
  await page.getByLabel("Circle's radius").fill('0.1');
  await page.keyboard.press('Enter');
  await go(page, 'Check');

  const valley = await centerOn(page, VALLEY);
  await changesSystem(page, () => clickMap(page, valley));
  expect((await systemOf(page)).parameters.scale).toBeWithin(
    ZONE_SCALE / (1 + VALLEY[3] / 1e6),
    1e-8,
  );
  expect((await cells(page, 'Combined factor')).map(Number)).toBeWithin(
    [1, 1 + VALLEY[3] / 1e6],
    6e-8,
  );
  await expectHeatMapFrom(page, VALLEY);

  const before = await page.evaluate(() => {
    window.events = 0;
    window.ground.on('change:system', () => window.events++);
    const terrain = window.ground.getTerrain();
    window.reads = 0;
    for (const method of ['sample', 'heightAt']) {
      const original = terrain[method].bind(terrain);
      terrain[method] = (...rest) => (window.reads++, original(...rest));
    }
    return document.querySelector('.ol-ground-body').innerText;
  });
  const ridge = await positionOf(page, RIDGE.slice(0, 2));
  await page.mouse.down();
  await page.mouse.move(...ridge, {steps: 8});
  await drawn(page);
  await expectHeatMapFrom(page, RIDGE);
  expect(await page.locator('.ol-ground-body').innerText()).not.toBe(before);
  expect(await page.locator('.ol-ground-sentence').innerText()).toMatch(/^≈\d+%/);
  expect(await page.evaluate(() => [window.reads, window.events])).toEqual([0, 0]);

  await changesSystem(page, () => page.mouse.up());
  expect((await systemOf(page)).parameters.scale).toBeWithin(
    ZONE_SCALE / (1 + RIDGE[3] / 1e6),
    5e-8,
  );
  expect(await page.evaluate(() => window.events)).toBe(1);
});

test('a click off the terrain says so, and keeps the system', async () => {
  const page = await site.demo();
  const before = await systemOf(page);
  await page.evaluate(() => window.ground.on('error', ({error}) => (window.code = error.code)));
  await page.mouse.click(...(await positionOf(page, [-84.06, 36.3])));
  await page.getByRole('alert').getByText('The DEM has no height at that point').waitFor();
  expect([await systemOf(page), await page.evaluate(() => window.code)]).toEqual([
    before,
    'no-height',
  ]);
});

test('a tap sets the base point, and Undo and Redo have buttons and the usual keys', async () => {
  const page = await site.demo({hasTouch: true});
  const first = await systemOf(page);
  const valley = await positionOf(page, VALLEY.slice(0, 2));
  await changesSystem(page, () => page.touchscreen.tap(...valley));
  const second = await systemOf(page);
  for (const [action, system] of [
    [() => page.keyboard.press('Control+z'), first],
    [() => page.keyboard.press('Control+Shift+Z'), second],
    [() => press(page, 'Undo'), first],
    [() => page.keyboard.press('Control+y'), second],
    [() => page.keyboard.press('Meta+z'), first],
    [() => press(page, 'Redo'), second],
  ]) {
    await changesSystem(page, action);
    expect(await systemOf(page)).toEqual(system);
  }
  await page.getByText(/Redid the base point. Coordinates moved by up to [\d.,]+.ft/).waitFor();

  // Text that is being typed keeps its own Undo.
  await page.getByLabel('Height', {exact: true}).pressSequentially('12');
  await page.keyboard.press('Control+z');
  expect([
    await page.getByLabel('Height', {exact: true}).inputValue(),
    await systemOf(page),
  ]).toEqual(['', second]);
});

test('a click on the map counts, however soon after a click on the panel', async () => {
  const page = await site.demo();
  const [x, y] = await positionOf(page, VALLEY.slice(0, 2));
  await go(page, 'Export', 'Single files');
  const {x: left, y: top} = await page
    .getByRole('button', {name: 'Download Esri .prj'})
    .boundingBox();
  await page.mouse.click(left + 9, top + 9);
  await page.mouse.click(x, y);
  expect(await asked(page)).toContain('The base point would move');
});

test('a link that was cut short says so', async () => {
  const page = await site.open('#project=eJyrVkrLL8pNLFGy');
  await page.getByRole('alert').getByText('cut short').waitFor();
  expect(page.url()).toContain('eJyrVkrLL8pNLFGy');
});

test('the base map is fetched only when asked for, and is credited', async () => {
  const hosts = new Set();
  // The service is answered by this test; no request leaves the browser.
  const page = await site.demo({}, (each) =>
    each.route(/^https:/, (route) => {
      hosts.add(new URL(route.request().url()).host);
      return route.fulfill({status: 404, headers: {'Access-Control-Allow-Origin': '*'}});
    }),
  );
  expect(hosts.size).toBe(0);
  await page.getByLabel('OpenStreetMap').check();
  await page.locator('.ol-attribution').getByText('OpenStreetMap').waitFor();
  expect([...hosts]).toEqual(['tile.openstreetmap.org']);
});

describe('the embedding examples', () => {
  test.each(['minimal', 'script-tag', 'sidebar'])(
    '%s makes a system from a click',
    async (name) => {
      const page = await site.open(`examples/${name}.html`);
      await page.getByText(name === 'sidebar' ? /^\d+%$/ : 'Click the terrain to set').waitFor();
      await page.locator('.ol-ground-layer canvas').first().waitFor();
      const scale = name === 'sidebar' && (await shown(page, 'Scale'));
      await page.mouse.click(640, 300);
      await page
        .locator('dd')
        .getByText(new RegExp(`^(?!${scale})1\\.0000\\d{5}$|^(?!${scale})1\\.0001\\d{5}$`))
        .first()
        .waitFor();
      if (name === 'sidebar') {
        await go(page, 'Check');
        await page.mouse.move(641, 300);
        const [easting, northing] = (await page.locator('.ol-mouse-position').innerText())
          .split(',')
          .map(Number);
        expect([easting, northing]).toBeWithin(
          [Number((await cells(page, 'Easting'))[0]), Number((await cells(page, 'Northing'))[0])],
          200,
        );
      }
    },
  );

  test('parts writes a definition from a click', async () => {
    const page = await site.open('examples/parts.html');
    await page.locator('.ol-ground-layer canvas').first().waitFor();
    await page.mouse.click(640, 300);
    expect(await page.getByText('+proj=lcc').innerText()).toMatch(/\+k_0=1\.000/);
  });
});

test('the relief follows the view, and comes back as it was', async () => {
  const page = await site.demo();
  async function reliefAfter(change) {
    await page.evaluate((by) => {
      const view = window.map.getView();
      view.adjustCenter([by.east ?? 0, 0]);
      view.adjustRotation(by.turn ?? 0);
    }, change);
    await drawn(page);
    return page
      .locator('.ol-ground-still canvas')
      .evaluate((canvas) => canvas.style.transform + canvas.toDataURL());
  }
  const pictures = [];
  for (const change of [{}, {east: 4096}, {east: -4096}, {turn: 0.5}]) {
    pictures.push(await reliefAfter(change));
  }
  expect(pictures.map((picture) => pictures.indexOf(picture))).toEqual([0, 1, 0, 3]);
});
