// The built-in map, at home and abroad.
import {readFileSync} from 'node:fs';
import {projectPath} from '../support/fixtures.js';
import {colorsAt, drawn, positionOf, usePages} from '../support/pages.js';

/* global ol, olGround */

const site = usePages();

/** Gives the page, and which tables of places it has loaded. */
async function mapOf(center, zoom) {
  site.server.requests.length = 0;
  const page = await site.open('blank.html');
  await page.evaluate(
    ([point, level]) => {
      const ground = new olGround.GroundControl({outlines: true, stream: false, relief: false});
      const view = new ol.View({center: ol.proj.fromLonLat(point), zoom: level});
      window.map = new ol.Map({target: 'map', view});
      window.map.addControl(ground);
    },
    [center, zoom],
  );
  await page.getByText('GeoNames').waitFor({state: 'attached'});
  await drawn(page);
  const scripts = site.server.requests
    .filter((path) => /ol-ground.*\.js$/.test(path))
    .map((path) => readFileSync(path.replace('/site', projectPath('build/demo')), 'utf8'));
  const has = (town) => scripts.some((script) => script.includes(`;${town};`));
  return {page, towns: ['LaFollette', 'Calgary', 'Katoomba', 'Innsbruck'].filter(has)};
}

test('Sydney is on land, and only its own region is loaded', async () => {
  const {page, towns} = await mapOf([151.2, -33.86], 10);
  const places = [
    [151.22, -33.915],
    [151.45, -33.95],
  ];
  const [land, sea] = await colorsAt(
    page,
    await Promise.all(places.map((point) => positionOf(page, point))),
  );
  expect(land).toBe('#ffffff');
  expect(sea).not.toBe('#ffffff');
  expect(towns).toEqual(['Katoomba']);
});

test('a view of the United States loads no region of the world', async () => {
  expect((await mapOf([-110, 47], 6)).towns).toEqual(['LaFollette']);
});

test('a view of Calgary names the towns of both countries', async () => {
  expect((await mapOf([-114.07, 51.05], 6)).towns).toEqual(['LaFollette', 'Calgary']);
});
