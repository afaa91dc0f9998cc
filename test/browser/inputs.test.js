// What is typed or opened is read as the user means it, or the user is asked.
import {box, fixturePath, jsonFixture} from '../support/fixtures.js';
import {
  asked,
  changesSystem,
  choose,
  confirms,
  download,
  enterExample,
  EXAMPLE,
  fill,
  go,
  openFile,
  press,
  savedProject,
  systemOf,
  usePages,
} from '../support/pages.js';
import {BASE} from '../support/workedExample.js';

const site = usePages({}, {hasBuiltInMap: false});
const basePointOf = (page) => page.evaluate(() => window.ground.getBasePoint());
const numbersIn = (file) => file.toString().split(',').slice(1, 4).map(Number);
const role = (page, heading) => page.getByLabel(new RegExp(`^\\s*${heading}`));

describe("a point file's columns", () => {
  const [easting, northing] = BASE.ground;
  const [gridEasting, gridNorthing] = BASE.grid;

  async function open(header) {
    const page = await enterExample(site);
    await go(page, 'Check', 'Points');
    const row = `1,${gridEasting},${gridNorthing},2786.82,0.02`;
    await openFile(page, 'Open points', 'job.csv', `${header}\n${row}`);
    return page;
  }

  test('are asked for under a header that is not understood', async () => {
    const page = await open('Nr,Abscissa,Ordinata,Cota,Sigma');
    await page.getByText(/job.csv is not open yet/).waitFor();
    expect((await savedProject(page)).points).toBeUndefined();
    await role(page, 'Abscissa').selectOption('easting');
    await role(page, 'Ordinata').selectOption('northing');
    await role(page, 'Sigma').selectOption('');
    await press(page, 'Read these columns');
    await page.getByText('Not used, and so not exported: Sigma.').waitFor();
    expect(numbersIn(await download(page, 'Download for CAD (.txt)'))).toBeWithin(
      [northing, easting, 2786.82],
      2e-4,
    );
  });

  test('can be changed, and an export waits for a change that is not applied', async () => {
    const page = await open('P,E,N,Z,Sigma');
    await page.getByText(/Read as: Point from "P", Easting from "E", Northing from "N"/).waitFor();
    await go(page, 'Check', 'Change the columns');
    await role(page, 'Z\\s*2786').selectOption('');
    await role(page, 'Sigma').selectOption('elevation');
    await press(page, 'Download for CAD (.txt)');
    expect(await asked(page)).toMatch(/the points' columns/);
    expect(numbersIn(await download(page, 'Apply the edit, then export'))).toBeWithin(
      [northing, easting, 0.02],
      2e-4,
    );
  });
});

test('the correction of a position that was far off keeps the typed height', async () => {
  const page = await site.demo();
  await fill(page, {...EXAMPLE, Longitude: '111 30 35.44965 W'});
  await choose(page, 'Height is', 'ellipsoid');
  await changesSystem(page, () => press(page, 'Apply'));
  await fill(page, {Longitude: EXAMPLE.Longitude});
  await press(page, 'Apply');
  await changesSystem(page, () => press(page, 'Correct the position'));
  expect((await systemOf(page)).parameters.scale).toBe(1.000064825);
});

// PROJ's reading of the numbers in international feet, and in US survey feet.
test.each([
  ['A correction', [-84.247218194, 36.298588868]],
  ['A conversion', [-84.247201244, 36.298592578]],
])('another foot under typed State Plane coordinates: %s', async (answer, point) => {
  const page = await site.demo();
  await choose(page, 'Base point', 'grid');
  await fill(page, {'Northing (US ft)': '720000', 'Easting (US ft)': '2485000'});
  await changesSystem(page, () => press(page, 'Apply'));
  await choose(page, 'Unit', 'ft');
  await confirms(page, () => press(page, answer));
  expect(await basePointOf(page)).toBeWithin(point, 2e-9);
});

test('a TIFF is placed by the files that are opened with it', async () => {
  const page = await site.demo();
  const files = ['tif', 'tfw', 'prj'].map((ending) => fixturePath(`dem/beside.${ending}`));
  await page.getByLabel('Open DEM').setInputFiles(files);
  await page.waitForFunction(() => window.ground.getTerrain()?.info.name === 'beside.tif');
  const [, , [x, y, elevation]] = new Map(jsonFixture('heights.json')).get('utm-navd88-feet');
  const height = await page.evaluate((point) => window.ground.getTerrain().heightAt(point), [x, y]);
  expect(height.elevation).toBeWithin(elevation, 0.005);
  expect((await savedProject(page)).terrain.sidecars).toEqual(['beside.tfw', 'beside.prj']);
});

test('what is left out of an area is said', async () => {
  const page = await site.demo();
  const [ring] = box(-84.3, 36.22, -84.2, 36.33).coordinates;
  const lines = {type: 'MultiLineString', coordinates: [ring, ring.slice(2)]};
  await go(page, 'Area');
  await openFile(page, 'Open area', 'lines.geojson', JSON.stringify(lines));
  await page.getByText('Left out: 1 line whose ends do not meet.').waitFor();
  expect((await savedProject(page)).area).toEqual({type: 'MultiPolygon', coordinates: [[ring]]});
});

test.each([
  [
    /point 1 is read as 533.ft, where it has 17\d\d.ft. One is about 3.28/,
    '1,36.3,-84.245,533.4,CP',
  ],
  [/point 1 is read as 18.ft.* Check the columns/, '1 36.3 -84.245 18 IN OAK'],
  [/read as DD.MMSS, inside it/, '1,36.1803,-84.1445,,CP'],
])('points that seem misread get a warning: %s', async (wording, row) => {
  const page = await site.demo();
  await go(page, 'Check', 'Points');
  await openFile(page, 'Open points', 'job.txt', row);
  expect(await page.locator('.ol-ground-warning', {hasText: wording}).innerText()).toMatch(wording);
});

test('points in degrees come back with the elevations that they left with', async () => {
  const page = await site.demo();
  await go(page, 'Check', 'Points');
  await openFile(page, 'Open points', 'job.csv', 'P,N (m),E (m),Z (m)\n1,219616,757624,533.4');
  await choose(page, 'Convert to', 'geographic');
  const degrees = await download(page, 'Download for CAD (.txt)');
  await openFile(page, 'Open points', degrees.name, degrees);
  await page.getByText(degrees.name).waitFor();
  await choose(page, 'Convert to', 'grid');
  expect(numbersIn(await download(page, 'Download for CAD (.txt)'))).toBeWithin(
    [219616, 757624, 533.4].map((meters) => (meters * 3937) / 1200),
    2e-4,
  );
});
