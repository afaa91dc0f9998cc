// The widget outside the United States, and on grids that the user or the host gives.
import {readDefinition} from '../../src/core.js';
import {
  asked,
  card,
  cells,
  changesSystem,
  choose,
  clickMap,
  compare,
  download,
  fill,
  go,
  positionOf,
  press,
  settled,
  shown,
  systemOf,
  usePages,
} from '../support/pages.js';
import {redirectServices, serviceRoutes} from '../support/services.js';

const state = {elevation: (x, y) => 1050 + 150 * Math.sin(40 * x) * Math.cos(50 * y)};
const site = usePages(serviceRoutes(state));

const CALGARY = [-114.07, 51.05];

const demo = () => site.demo({}, (page) => redirectServices(page, site.server));
const panel = (page) =>
  page.locator('.ol-ground').evaluate((element) => {
    const copy = element.cloneNode(true);
    // The lists offer State Plane and NAD83 wherever the project is.
    copy.querySelectorAll('select').forEach((each) => each.remove());
    return copy.textContent.replace(/\s+/g, ' ');
  });

async function clickIn(page, point) {
  await page.evaluate(([longitude, latitude]) => {
    const y = Math.asinh(Math.tan((latitude * Math.PI) / 180));
    window.map.getView().setCenter([(longitude * Math.PI) / 180, y].map((each) => each * 6378137));
  }, point);
  await page.evaluate(() => window.map.renderSync());
  await clickMap(page, await positionOf(page, point));
}

test('a click in Calgary gives ground on UTM, with streamed terrain, and no word of State Plane', async () => {
  const page = await demo();
  await clickIn(page, CALGARY);
  await changesSystem(page, () => press(page, 'Stream terrain'));
  expect(await card(page)).toMatch(/WGS 84 \/ UTM zone 11N at ground.*\d+% of the area/);
  expect(await systemOf(page)).toMatchObject({unit: 'm', datum: 'WGS 84'});

  await compare(page);
  expect(await page.getByRole('rowheader', {name: /UTM zone 11N/}).count()).toBe(1);
  let seen = await panel(page);
  await go(page, 'Check', 'Points');
  seen += await panel(page);
  expect(seen).toMatch(/Ellipsoid height.*EGM2008/);
  expect(seen).not.toMatch(/State Plane|NAD83|undefined/);
});

// PROJ gives this scale, and these coordinates on MGA2020 zone 56.
test('a height typed beside feet is asked about, and a grid that is opened keeps its datum over a reload', async () => {
  const page = await demo();
  await fill(page, {Latitude: '33.71 S', Longitude: '150.31'});

  await fill(page, {Height: '1040'});
  await choose(page, 'Height is', 'ellipsoid');
  await press(page, 'Apply');
  await changesSystem(page, () => press(page, 'An ellipsoid height in meters'));
  expect(Number(await shown(page, 'Scale'))).toBeWithin(0.999397208, 1.1e-9);

  await go(page, 'Place', 'Another grid');
  await fill(page, {'Or paste a code, a name or a definition': 'EPSG:7856'});
  await press(page, 'Use this grid');
  expect(await asked(page)).toMatch(/Are your positions on GDA2020/);
  await changesSystem(page, () => press(page, 'Yes, they are on GDA2020'));
  await page.reload();
  await settled(page);
  await go(page, 'Check');
  expect(Number((await cells(page, 'Easting'))[1])).toBeWithin(250707.9006, 3e-4);
  expect(await panel(page)).toContain('MGA zone 56');
  const prj = await download(page, 'Export', 'Download Esri .prj');
  expect(readDefinition(String(prj)).datum).toBe('GDA2020');
});

test('a height that is typed after a click off the DEM is for the point that was clicked', async () => {
  const page = await demo();
  await clickIn(page, CALGARY);
  await page
    .getByRole('alert')
    .getByText(/no height/)
    .waitFor();
  await choose(page, 'Height unit', 'm');
  await fill(page, {Height: '1045'});
  await changesSystem(page, () => press(page, 'Apply'));
  expect((await systemOf(page)).basePoint).toBeWithin(CALGARY, 0.01);
});

test('UTM can be chosen in the United States, where it is on NAD83', async () => {
  const page = await demo();
  await changesSystem(page, () => choose(page, 'Grid', 'UTM zone 16N'));
  expect(await systemOf(page)).toMatchObject({
    name: 'NAD83(2011) / UTM zone 16N at ground',
    unit: 'm',
  });
  await choose(page, 'Base point', 'grid');
  // By PROJ, from the demo's base point.
  expect(Number(await page.getByLabel('Easting (m)', {exact: true}).inputValue())).toBeWithin(
    747386.5127,
    1e-4,
  );
});

test('a host gives the grid by a code or as a system, and hears of a wrong code', async () => {
  const page = await site.open('examples/script-tag.html');
  const seen = await page.evaluate(async (point) => {
    const {GroundControl, publishedSystem} = window.olGround;
    const results = [];
    for (const grid of ['EPSG:32612', await publishedSystem('EPSG:26911'), 'EPSG:1']) {
      const control = new GroundControl({grid, ellipsoidHeight: 1030});
      control.on('error', ({error}) => results.push(error.code));
      await control.setBasePoint(point);
      results.push(control.getSystem()?.name ?? null);
    }
    return results;
  }, CALGARY);
  expect(seen).toEqual([
    'WGS 84 / UTM zone 12N at ground',
    'NAD83 / UTM zone 11N at ground',
    'unknown-zone',
    null,
  ]);
});
