/* global ol, olGround, proj4 */
import {colorFor, isClear} from '../support/classes.js';
import {jsonFixture} from '../support/fixtures.js';
import {colorsAt, drawn, usePages} from '../support/pages.js';

const site = usePages();
const {base, places} = jsonFixture('jacksboro.json');

/** A bare layer of plain State Plane, at a tolerance that spreads it over several classes. */
async function openLayer(
  {projection = 'EPSG:3857', rotation = 0, userProjection, terrain},
  deviceScaleFactor = 1,
) {
  const page = await site.open('blank.html', {deviceScaleFactor});
  await page.evaluate(
    async (setup) => {
      const system = olGround.statePlane('4100');
      const ground = olGround.registerSystem(
        olGround.groundSystem(system, {basePoint: setup.base.point, ...setup.base}),
      );
      proj4.defs(
        'EPSG:5070',
        '+proj=aea +lat_0=23 +lon_0=-96 +lat_1=29.5 +lat_2=45.5 +x_0=0 +y_0=0 +ellps=GRS80 +units=m',
      );
      if (setup.projection === 'EPSG:5070') {
        ol.proj.proj4.register(proj4);
      }
      const view = new ol.View({
        projection: setup.projection === 'ground' ? ground : setup.projection,
      });
      view.fit(
        ol.proj.transformExtent([-84.45, 36.13, -84.04, 36.48], 'EPSG:4326', view.getProjection()),
        {size: [800, 800]},
      );
      view.setRotation(setup.rotation);
      window.terrain = await olGround.openTerrain('jacksboro.tif');
      window.layer = new olGround.DistortionLayer({
        system,
        terrain: setup.terrain ?? window.terrain,
        tolerance: 40,
        opacity: 1,
      });
      window.map = new ol.Map({target: 'map', layers: [window.layer], view, controls: []});
      if (setup.userProjection) {
        ol.proj.useGeographic();
      }
      window.toMap = (point) =>
        setup.userProjection ? point : ol.proj.fromLonLat(point, view.getProjection());
    },
    {projection, rotation, userProjection, terrain, base},
  );
  await drawn(page);
  return page;
}

const pixelsOf = (page, points) =>
  page.evaluate(
    (list) =>
      list.map((point) => window.map.getPixelFromCoordinate(window.toMap(point.slice(0, 2)))),
    points,
  );

test.each(
  [
    ['Web Mercator', {}],
    ['latitude and longitude', {projection: 'EPSG:4326'}],
    ['Albers, rotated', {projection: 'EPSG:5070', rotation: 0.7}],
    ['a ground system', {projection: 'ground'}],
    ['a high-density screen', {}, 2],
    ['a user projection', {userProjection: true, rotation: -0.3}],
    ['a terrain given by its URL', {terrain: 'jacksboro.tif'}],
  ].map(([name, ...setup]) => [name, setup]),
)("%s has PROJ's colors, and none without data", async (_, setup) => {
  const page = await openLayer(...setup);
  const known = places.filter(([, , , ppm]) => isClear(ppm, 40, 7));
  const colors = await colorsAt(page, await pixelsOf(page, [...known, [-84.43, 36.3]]));
  expect(colors).toEqual([...known.map(([, , , ppm]) => colorFor(ppm, 40)), '#ffffff']);
  expect(new Set(colors).size).toBeGreaterThan(3);
});

test.each(['EPSG:3857', 'EPSG:5070'])(
  'in %s, a pixel is within 0.1 ppm of the exact formula',
  async (projection) => {
    const page = await openLayer({projection});
    const errors = await page.evaluate(async () => {
      const {map, layer, terrain} = window;
      const list = [];
      for (let index = 0; index < 300; index++) {
        const coordinate = map.getCoordinateFromPixel([
          440.5 + ((index * 37) % 400),
          200.5 + ((index * 53) % 400),
        ]);
        const point = ol.proj.toLonLat(coordinate, map.getView().getProjection());
        const {ellipsoidHeight} = await terrain.heightAt(point);
        list.push(
          layer.getDistortion(coordinate) - layer.getSystem().factorsAt(point, ellipsoidHeight).ppm,
        );
      }
      return list;
    });
    expect(errors).toBeWithin(Array(300).fill(0), 0.1);
  },
);

test('another system, tolerance or component repaints without reading the DEM', async () => {
  const page = await openLayer({});
  const [x, y, height, ppm] = places[30];
  const result = await page.evaluate(
    async (point) => {
      const {layer, terrain} = window;
      terrain.sample = () => Promise.reject(new Error('The DEM was read'));
      const valueOf = (component) => (
        layer.setComponent(component),
        layer.getDistortion(window.toMap(point))
      );
      const parts = ['grid', 'elevation', 'combined'].map(valueOf);
      layer.setSystem(olGround.readDefinition('+proj=tmerc +lon_0=-84.25 +k=1.001'));
      layer.setTolerance(600);
      return parts;
    },
    [x, y],
  );
  await drawn(page);
  const elevation = -height / 6.372;
  expect(result).toBeWithin([ppm - elevation, elevation, ppm], 2);
  expect(await colorsAt(page, await pixelsOf(page, [[x, y]]))).toEqual([colorFor(900, 600)]);
});

test('a DEM that cannot be opened fires an error', async () => {
  const page = await openLayer({});
  const code = await page.evaluate(
    () =>
      new Promise((resolve) => {
        window.layer.on('error', ({error}) => resolve(error.code));
        window.layer.setTerrain('missing.tif');
      }),
  );
  expect(code).toBe('not-found');
});

test.each([
  ['us', /^\d+ (ft|mi)$/, (text) => parseFloat(text) * (text.endsWith('mi') ? 5280 : 1)],
  ['metric', /^\d+ k?m$/, (text) => (parseFloat(text) * (text.endsWith('km') ? 1000 : 1)) / 0.3048],
])('a %s scale line is true in a view in feet', async (units, pattern, toFeet) => {
  const page = await openLayer({projection: 'ground'});
  await page.evaluate(
    (each) => window.map.addControl(new ol.control.ScaleLine({units: each})),
    units,
  );
  await drawn(page);
  const bar = page.locator('.ol-scale-line-inner');
  const [text, width] = await bar.evaluate((element) => [
    element.innerText,
    parseFloat(element.style.width),
  ]);
  expect(text).toMatch(pattern);
  expect(width).toBeWithin(
    toFeet(text) / (await page.evaluate(() => window.map.getView().getResolution())),
    0.6,
  );
});
