/* global ol, olGround */
import {cells, changesSystem, go, press, settled, shown, usePages} from '../support/pages.js';

const site = usePages();

test('the keyboard alone makes a system and downloads it', async () => {
  const page = await site.demo();
  const tabTo = async (name) => {
    const focused = () =>
      page.evaluate(() => {
        const element = document.activeElement;
        return (element.ariaLabel ?? element.labels?.[0]?.innerText ?? element.innerText).trim();
      });
    for (let count = 0; (await focused()) !== name; count++) {
      expect(count).toBeLessThan(60);
      await page.keyboard.press('Tab');
    }
  };
  await tabTo('Latitude');
  await changesSystem(page, () =>
    page.keyboard.type('36 15 N').then(() => page.keyboard.press('Enter')),
  );
  expect(await page.evaluate(() => window.ground.getBasePoint())).toEqual([-84.245, 36.25]);
  await tabTo('Export');
  await page.keyboard.press('Space');
  await tabTo('Which program?');
  await page.keyboard.type('Esri');
  await tabTo('Get the Esri .prj');
  const [file] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
  expect(file.suggestedFilename()).toMatch(/^Tennessee-at-ground-\w{6}.prj$/);
});

test('two maps on a page are independent, and each has its own theme', async () => {
  const page = await site.open('blank.html');
  const [scales, tolerances, colors] = await page.evaluate(async () => {
    document.body.innerHTML = `<div id="a" style="height: 50vh"></div><div id="b" style="height: 50vh; --ol-ground-background: rgb(1, 2, 3)"></div>`;
    const controls = ['a', 'b'].map((target) => {
      const control = new olGround.GroundControl({terrain: 'jacksboro.tif'});
      new ol.Map({target}).addControl(control);
      return control;
    });
    await Promise.all([
      controls[0].setBasePoint([-84.23, 36.2]),
      controls[1].setBasePoint([-84.15, 36.3]),
    ]);
    controls[0].setTolerance(5);
    return [
      controls.map((control) => control.getSystem().parameters.scale),
      controls.map((control) => control.getTolerance()),
      [...document.querySelectorAll('.ol-ground-panel')].map(
        (panel) => getComputedStyle(panel).backgroundColor,
      ),
    ];
  });
  expect(scales[0] - scales[1]).toBeGreaterThan(50e-6);
  expect([tolerances, colors]).toEqual([
    [5, 20],
    ['rgb(255, 255, 255)', 'rgb(1, 2, 3)'],
  ]);
  const ids = await page.locator('[id]').evaluateAll((all) => all.map(({id}) => id));
  expect(new Set(ids).size).toBe(ids.length);
});

test('with a user projection, a click and the view are in step, and the system is registered', async () => {
  const page = await site.open('blank.html');
  await page.evaluate(() => {
    ol.proj.useGeographic();
    window.ground = new olGround.GroundControl({terrain: 'jacksboro.tif', zone: 'EPSG:32136'});
    window.map = new ol.Map({
      target: 'map',
      controls: [window.ground],
      view: new ol.View({center: [-84.2, 36.3], zoom: 11, rotation: 1}),
    });
  });
  await changesSystem(page, () => page.mouse.click(640, 400));
  expect(await page.evaluate(() => window.ground.getBasePoint())).toBeWithin([-84.2, 36.3], 1e-8);
  expect(await shown(page, 'False easting')).toMatch(/ m$/);
  await go(page, 'Check');
  const coordinate = await page.evaluate(() =>
    ol.proj.transform([-84.2, 36.3], 'EPSG:4326', Object.keys(window.proj4.defs).at(-1)),
  );
  expect(coordinate[1]).toBeWithin(Number((await cells(page, 'Northing'))[0]), 0.001);
});

test('removing the control removes every layer, listener and worker, and it can be added again', async () => {
  const page = await site.open('blank.html');
  const client = await page.context().newCDPSession(page);
  async function inventory() {
    const counts = await page.evaluate(() => {
      const {map} = window;
      map.renderSync();
      const events = [
        'pointermove',
        'moveend',
        'change:view',
        'change:size',
        'precompose',
        'postrender',
      ];
      return [
        map.getAllLayers().length,
        map.getInteractions().getLength(),
        ...events.map((type) => map.getListeners(type)?.length ?? 0),
        document.querySelectorAll('[class*=ol-ground]').length,
      ];
    });
    for (const expression of ['map.getViewport()', 'document', 'window']) {
      const {result} = await client.send('Runtime.evaluate', {expression: `window.${expression}`});
      counts.push(
        (await client.send('DOMDebugger.getEventListeners', {objectId: result.objectId})).listeners
          .length,
      );
    }
    return counts;
  }
  await page.evaluate(
    () =>
      (window.map = new ol.Map({
        target: 'map',
        view: new ol.View({center: [-9_378_000, 4_342_000], zoom: 11}),
      })),
  );
  await page.getByTitle('Zoom in').hover();
  const before = await inventory();

  await page.evaluate(() =>
    window.map.addControl(
      (window.ground = new olGround.GroundControl({
        terrain: 'jacksboro.tif',
        basePoint: [-84.245, 36.3],
      })),
    ),
  );
  await settled(page);
  await go(page, 'Area');
  await press(page, 'Draw the project area');
  await page.getByRole('button', {name: 'Finish'}).waitFor();
  expect(await inventory()).not.toEqual(before);
  const ended = page
    .workers()
    .map((worker) => new Promise((resolve) => worker.on('close', resolve)));
  expect(ended.length).toBeGreaterThan(0);
  await page.evaluate(() => window.map.removeControl(window.ground));
  await Promise.all(ended);
  expect(await inventory()).toEqual(before);

  await page.evaluate(() => window.map.addControl(window.ground));
  await settled(page);
  expect(await page.evaluate(() => window.ground.getTerrain().info.name)).toBe('jacksboro.tif');
});

test('a view projection with no transform fires error, and the next view is drawn on', async () => {
  const page = await site.open('blank.html');
  const codes = await page.evaluate(async () => {
    const projection = new ol.proj.Projection({code: 'site-plan', units: 'm'});
    const parts = [
      (window.ground = new olGround.GroundControl({terrain: 'jacksboro.tif'})),
      new olGround.BasePointInteraction({basePoint: [-84.2, 36.3]}),
    ];
    window.map = new ol.Map({
      target: 'map',
      controls: [parts[0]],
      interactions: [parts[1]],
      view: new ol.View({projection, center: [-84, 36], resolution: 0.001}),
    });
    window.codes = [];
    parts.forEach((part) => part.on('error', ({error}) => window.codes.push(error.code)));
    await window.ground.setBasePoint([-84.23, 36.2]);
    return window.codes;
  });
  expect(codes).toEqual(['unknown-projection', 'unknown-projection']);
  // These coordinates would pass for degrees.
  await page.mouse.click(300, 400);
  await page.waitForTimeout(400);
  expect(await page.evaluate(() => [window.ground.getBasePoint(), window.codes.length])).toEqual([
    [-84.23, 36.2],
    2,
  ]);
  await page.evaluate(() => {
    window.map.setView(new ol.View({center: ol.proj.fromLonLat([-84.23, 36.2]), zoom: 11}));
  });
  await changesSystem(page, () => page.mouse.click(600, 380));
});
