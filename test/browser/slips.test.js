// Ordinary slips, each of which can hand a surveyor a wrong number unless the project's rules hold.
import proj4 from 'proj4';
import {box} from '../support/fixtures.js';
import {
  asked,
  card,
  cells,
  changesSystem,
  choose,
  clickMap,
  colorsAt,
  compare,
  confirms,
  download,
  enterExample,
  EXAMPLE,
  fill,
  go,
  openFile,
  positionOf,
  press,
  preview,
  savedProject,
  setOpacity,
  settled,
  shown,
  systemOf,
  usePages,
} from '../support/pages.js';
import {makeTiff} from '../support/tiff.js';
import {BASE, CHECK} from '../support/workedExample.js';

const site = usePages({}, {hasBuiltInMap: false});

/** The worked example's base point is at its own elevation, on ground that rises to the north. */
const UTAH = makeTiff({
  width: 256,
  height: 256,
  bounds: [-113.8, 36.9, -113.2, 37.4],
  value: (_, y) => 849.4 + Math.max(0, y - BASE.point[1]) * 4000,
});

/** Heights along one strip, which misses the middle of the file. */
const INDIANA = makeTiff({
  width: 128,
  height: 128,
  bounds: [-85.4, 40.19, -85.37, 40.21],
  value: (_, y) => (y > 40.205 ? 285 : NaN),
});

const tagOf = async (page) => /tag (\w+)/.exec(await card(page))[1];
const project = (prj, point) => proj4('+proj=longlat +ellps=GRS80', prj.toString(), point);
const coordinatesOf = (file) => file.toString().split(',').slice(1, 3).map(Number).reverse();
const pointRow = ([easting, northing]) => `100,${northing},${easting},2786.82,BASE`;

async function openPoints(page, coordinate) {
  await go(page, 'Check', 'Points');
  await openFile(page, 'Open points', 'job.txt', pointRow(coordinate));
}

async function adoptBestFit() {
  const page = await site.demo();
  await compare(page);
  await preview(page, 'Best fit');
  await changesSystem(page, () => press(page, 'Adopt'));
  return page;
}

describe('a DEM from elsewhere', () => {
  test('starts a project there, with its own zone in the comparison and on the sheet', async () => {
    const page = await site.demo();
    await changesSystem(page, () => openFile(page, 'Open DEM', 'utah.tif', UTAH));
    await page
      .getByText(/utah.tif is 1,600.mi from this project. A new project has started/)
      .waitFor();
    await go(page, 'Area');
    await press(page, 'Draw the project area');
    for (const corner of [
      [300, 200],
      [600, 200],
      [600, 450],
    ]) {
      await clickMap(page, corner);
    }
    await press(page, 'Finish');
    await compare(page);
    // Utah South is at −113 ppm at the lowest of this ground, by NGS's combined factor.
    expect((await cells(page, 'State Plane'))[0]).toBe('0%');
    await go(page, 'Export');
    const sheet = (await download(page, 'Download Key-in sheet')).toString();
    expect([sheet.includes('37°47′02.650647″ N'), sheet.includes('Tennessee')]).toEqual([
      true,
      false,
    ]);
  });

  test("is drawn in the colors of the card's share, which says how little has heights", async () => {
    const page = await site.demo();
    await setOpacity(page, '1');
    await changesSystem(page, () => openFile(page, 'Open DEM', 'indiana.tif', INDIANA));
    expect(await card(page)).toMatch(
      /^Indiana East at ground.* 100% of the \d+% with heights is within/,
    );
    expect(await colorsAt(page, [await positionOf(page, [-85.378, 40.208])])).toEqual(['#009e73']);
  });

  test('asks first once the system is locked, as an area does', async () => {
    const page = await site.demo();
    await press(page, 'Lock');
    const before = await savedProject(page);
    await openFile(page, 'Open DEM', 'utah.tif', UTAH);
    expect(await asked(page)).toMatch(
      /Start a new project there.*"Tennessee at ground" would be closed/,
    );
    await press(page, 'Keep this project');
    await go(page, 'Area');
    await openFile(page, 'Open area', 'a.json', JSON.stringify(box(-113.6, 37.1, -113.4, 37.2)));
    await asked(page);
    expect(await savedProject(page)).toEqual(before);
    await press(page, 'Start a new project');
    await page.getByText('type one').waitFor();
    await go(page, 'Place');
    await changesSystem(page, () => openFile(page, 'Open DEM', 'utah.tif', UTAH));
    expect(await page.evaluate(() => window.ground.getBasePoint())).toBeWithin(
      [-113.5, 37.15],
      1e-8,
    );
  });
});

test('a click moves no point of a typed system until the user has seen how far', async () => {
  const page = await site.demo();
  await go(page, 'Place', 'Name, ground coordinates');
  await fill(page, {
    Latitude: '36.29',
    Longitude: '-84.25',
    'Ground northing (US ft)': '50000',
    'Ground easting (US ft)': '20000',
  });
  await changesSystem(page, () => press(page, 'Apply'));
  await openPoints(page, [-84.25, 36.29]);
  await page.getByLabel('Converted points').getByRole('cell', {name: '50000.0000'}).waitFor();
  const before = await systemOf(page);

  await clickMap(page, await positionOf(page, [-84.25, 36.31]));
  // 0.02° of latitude is 7281 ft here, and a pixel is 140.
  expect(Number(/by up to ([\d,]+) ft/.exec(await asked(page))[1].replace(',', ''))).toBeWithin(
    7281,
    200,
  );
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
  expect(await systemOf(page)).toEqual(before);
  expect(coordinatesOf(await download(page, 'Download for CAD (.txt)'))).toEqual([20000, 50000]);
});

test('a datum label and a name move nothing, and two systems never share a file name', async () => {
  const page = await adoptBestFit();
  const fit = await systemOf(page);
  await go(page, 'Place', 'Name, ground coordinates');
  await changesSystem(page, () => choose(page, 'Datum', 'NAD83(HARN)'));
  await fill(page, {Name: 'Job 7'});
  await changesSystem(page, () => press(page, 'Apply'));
  expect(await systemOf(page)).toEqual({...fit, name: 'Job 7', datum: 'NAD83(HARN)'});
  await go(page, 'Export');
  const first = await download(page, 'Download Esri .prj');
  await compare(page);
  await preview(page, 'Ground at base point');
  await confirms(page, () => press(page, 'Adopt'));
  await go(page, 'Export');
  const second = await download(page, 'Download Esri .prj');
  expect([second.name, first.name === second.name]).toEqual([
    `Job-7-${await tagOf(page)}.prj`,
    false,
  ]);
});

test('a corrected surface factor is not taken for a conversion', async () => {
  const page = await enterExample(site);
  async function useFactor(factor) {
    await go(page, 'Choose', 'A system you were given');
    await fill(page, {'Published factor': factor});
    await confirms(page, () => press(page, 'Use this factor'));
  }
  await useFactor('1.00021');
  await openPoints(
    page,
    BASE.grid.map((value) => value * 1.00012),
  );
  expect(await asked(page)).toContain('Which system is job.txt in?');
  await press(page, 'The system in use');
  await useFactor('1.00012');
  await go(page, 'Check');
  expect(await page.locator('.ol-ground-points').count()).toBe(0);
  await press(page, 'Download for CAD (.txt)');
  expect(await asked(page)).toMatch(/correction or a conversion.*about 910 ft apart/);
  expect(coordinatesOf(await download(page, 'A correction'))).toBeWithin(BASE.grid, 1e-3);

  await press(page, 'Undo');
  const converted = await download(page, 'Download for CAD (.txt)', 'A conversion');
  expect(coordinatesOf(converted)).toBeWithin(
    BASE.grid.map((value) => (value * 1.00012) / 1.00021),
    1e-3,
  );
});

describe('an export asks which is meant', () => {
  test('beside a preview', async () => {
    const page = await enterExample(site);
    async function exportPreview(...answers) {
      await compare(page);
      await preview(page, 'State Plane');
      await go(page, 'Export');
      const prj = await download(page, 'Download Esri .prj', ...answers);
      expect([prj.name, await card(page)]).toEqual([
        expect.stringContaining(await tagOf(page)),
        expect.not.stringContaining('Preview'),
      ]);
      return project(prj, CHECK.point);
    }
    expect(await exportPreview('Export the system in use')).toBeWithin(CHECK.ground, 1e-3);
    expect(await exportPreview('Adopt the preview, then export it', 'Change it')).toBeWithin(
      CHECK.grid,
      1e-3,
    );
  });

  test('beside a height that was typed and not applied', async () => {
    const page = await site.demo();
    await fill(page, {...EXAMPLE, Height: '2000'});
    await choose(page, 'Height is', 'ellipsoid');
    await changesSystem(page, () => press(page, 'Apply'));
    await fill(page, {Height: EXAMPLE.Height});
    await go(page, 'Export');
    await page.getByText('What you entered for the base point and grid is not applied').waitFor();
    const prj = await download(
      page,
      'Download Esri .prj',
      'Apply the edit, then export',
      'Change it',
    );
    expect(project(prj, CHECK.point)).toBeWithin(CHECK.ground, 1e-3);
  });

  test('and a double click answers nothing', async () => {
    const page = await site.demo();
    await compare(page);
    await preview(page, 'State Plane');
    await go(page, 'Export');
    await press(page, 'Download Esri .prj');
    await page.getByRole('button', {name: 'Adopt the preview'}).dispatchEvent('click', {detail: 2});
    expect([await asked(page), (await savedProject(page)).fixed]).toEqual([
      expect.stringContaining('A preview'),
      false,
    ]);
  });

  test('beside a zone that was refused', async () => {
    const page = await enterExample(site);
    await choose(page, 'Grid', '4100');
    await page.getByText(/mi\) from Tennessee/).waitFor();
    await go(page, 'Export');
    await press(page, 'Download Esri .prj');
    await press(page, 'Apply the edit, then export');
    await page
      .locator('form')
      .getByText(/mi\) from Tennessee/)
      .waitFor();
    await go(page, 'Export');
    const prj = await download(page, 'Download Esri .prj', 'Discard the edit, then export');
    expect(project(prj, CHECK.point)).toBeWithin(CHECK.ground, 1e-3);
    await go(page, 'Place');
    expect(await page.getByLabel('Grid', {exact: true}).inputValue()).toBe('');
  });
});

test('the Washington City example has no share until it has terrain, and keeps both over a reload', async () => {
  const page = await site.demo();
  await changesSystem(page, () => press(page, 'Washington City example'));
  // 20 ppm of the worked example's R = 6 372 296 m is 418 ft, either way from its elevation.
  expect(
    /(\d+) to (\d+) ft is the elevation/
      .exec(await card(page))
      .slice(1)
      .map(Number),
  ).toBeWithin([2786.8 - 418, 2786.8 + 418], 3);
  await compare(page);
  expect(await page.locator('.ol-ground').innerText()).not.toMatch(/(?<!meant for \d*)\d%/);

  await go(page, 'Place');
  await openFile(page, 'Open DEM', 'utah.tif', UTAH);
  await page.getByText('Over utah.tif').waitFor();
  await openPoints(page, BASE.grid);
  await page.getByLabel('Converted points').getByRole('cell', {name: '517594.0413'}).waitFor();
  await settled(page);
  const before = [await card(page), await savedProject(page)];
  expect(before[0]).toMatch(/\d\d% of the area/);
  await page.reload();
  await settled(page);
  expect([await card(page), await savedProject(page)]).toEqual(before);
});

test("the card's convergence and combined factor are the best fit's own", async () => {
  const page = await adoptBestFit();
  await go(page, 'Export');
  const definition = (await download(page, 'Download PROJ string')).toString();
  const {
    basePoint: [x, y],
    height,
  } = (await savedProject(page)).design;
  // From proj4's coordinates of a short stretch of the meridian, which is 110 964.5 m a degree here.
  const [[e0, n0], [e1, n1]] = [-0.001, 0.001].map((step) => project(definition, [x, y + step]));
  const grid = (Math.hypot(e1 - e0, n1 - n0) * 1200) / 3937 / (0.002 * 110_964.5);
  const combined = (grid * 6_371_700) / (6_371_700 + height.ellipsoidHeight);
  expect(Number(await shown(page, 'Combined factor at base point'))).toBeWithin(combined, 1e-6);
  const text = await shown(page, 'Convergence at base point');
  const [degrees, minutes, seconds] = text.match(/[\d.]+/g).map(Number);
  const convergence = (text.startsWith('−') ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
  expect(convergence).toBeWithin((-Math.atan2(e1 - e0, n1 - n0) * 180) / Math.PI, 1e-5);
  await go(page, 'Check');
  const [own, zone] = await cells(page, 'Convergence');
  expect([own, zone === own]).toEqual([text, false]);
});
