import proj4 from 'proj4';
import {jsonFixture} from '../support/fixtures.js';
import {
  asked,
  card,
  cells,
  changesSystem,
  choose,
  compare,
  confirms,
  download,
  enterExample,
  EXAMPLE,
  fill,
  go,
  positionOf,
  press,
  preview,
  savedProject,
  settled,
  shown,
  systemOf,
  usePages,
} from '../support/pages.js';
import {BASE, CHECK} from '../support/workedExample.js';

const site = usePages({}, {hasBuiltInMap: false});
const {places} = jsonFixture('jacksboro.json');

test('the worked example, through the panel alone', async () => {
  const page = await enterExample(site);
  const name = 'Lot <b>7</b> & "Peña"';
  await page.getByText('Name, ground coordinates').click();
  await fill(page, {Name: name});
  await changesSystem(page, () => page.keyboard.press('Enter'));
  expect(await page.locator('.ol-ground-head h2').innerText()).toBe(name);

  await go(page, 'Check', 'Check line');
  await fill(page, {
    'To latitude': `37°07'48.57847"N`,
    'To longitude': '-113-30-04.12079',
    'To elevation (US ft)': '2804.71',
  });
  await press(page, 'Check the line');
  expect(await shown(page, 'Ground bearing')).toBe('S 88°04′53.7″ E');
  expect(await shown(page, 'State Plane distance')).toMatch(/^2537.2855 US ft\s+−0.289/);
  expect(await shown(page, 'Ground distance')).toMatch(/^2537.5736 US ft/);
  // The ends' mean height is 2.7 m above the base point's, which adds 0.43 ppm.
  expect(parseFloat(await shown(page, 'True distance'))).toBeWithin(2537.5747, 2e-4);

  // The end at the base point follows that point's height: 6.4 m lower in the mean is 1 ppm.
  await go(page, 'Place');
  await fill(page, {Height: '2665.084'});
  await confirms(page, () => press(page, 'Apply'));
  await go(page, 'Check');
  expect(parseFloat(await shown(page, 'True distance'))).toBeWithin(2537.5722, 2e-4);
  await changesSystem(page, () => press(page, 'Undo'));

  await go(page, 'Export');
  const prj = await download(page, 'Download Esri .prj');
  expect(prj.name).toBe(`Lot-b-7-b-Peña-${/tag (\w+)/.exec(await card(page))[1]}.prj`);
  expect(proj4('+proj=longlat +ellps=GRS80', prj.toString(), CHECK.point)).toBeWithin(
    CHECK.ground,
    1e-4,
  );

  const html = (await download(page, 'Download Key-in sheet')).toString();
  await page.setContent(html);
  const text = await page.locator('body').innerText();
  for (const figure of [
    ...[
      name,
      'NAD83(2011)',
      '37°47′02.650647″ N',
      '37.78406962417°',
      '1.000064825',
      '749393.0865',
      '940483.186',
    ],
    ...[
      '10017594.0413',
      '354514.4670',
      '1.0000159414',
      '0.9998705402',
      '0.99988647',
      '−1°13′53.07″',
    ],
    ...[
      '517509.0922',
      'S 88°04′53.7″ E',
      '2537.2855',
      '2537.5736',
      'needs terrain',
      'confirm both points',
    ],
  ]) {
    expect(text).toContain(figure);
  }
  expect(
    (await page.pdf({format: 'Letter'})).toString('latin1').match(/\/Type \/Page\b/g),
  ).toHaveLength(1);
});

test('a base point by State Plane coordinates, with wanted ground coordinates', async () => {
  const page = await site.demo();
  await choose(page, 'Base point', 'grid');
  await choose(page, 'Grid', '4303');
  await page.getByText(/mi\) from Utah South/).waitFor();
  await page.getByText('Name, ground coordinates').click();
  await choose(page, 'Height unit', 'm');
  await fill(page, {
    'Northing (US ft)': '10,017,594.0413',
    'Easting (US ft)': '1054514,467',
    Height: '849.42',
  });
  await fill(page, {'Ground northing (US ft)': '5000', 'Ground easting (US ft)': '90000'});
  await changesSystem(page, () => press(page, 'Apply'));
  expect(await page.evaluate(() => window.ground.getBasePoint())).toBeWithin(BASE.point, 1e-9);
  await go(page, 'Check');
  expect((await cells(page, 'Easting'))[0]).toBe('90000.0000');
  expect(Number(await shown(page, 'Scale'))).toBeWithin(1.000064825, 5e-8);
  await page.getByText('Its northings go negative').waitFor();
});

test.each([
  ['Latitude', '37 75 00', /under 60/],

  ['Height', '2,706', /could be 2706 or 2.706/],
  ['Height', '99999', /outside -500 to 9000/],
])('%s "%s" gets its message beside it, and nothing is lost', async (label, text, wording) => {
  const page = await site.demo();
  const before = await systemOf(page);
  const typed = {...EXAMPLE, [label]: text};
  await fill(page, typed);
  await press(page, 'Apply');
  const field = page.locator('[aria-invalid=true]');
  expect(await field.inputValue()).toBe(text);
  expect(
    await page.locator(`#${await field.getAttribute('aria-describedby')}`).innerText(),
  ).toMatch(wording);
  for (const [each, value] of Object.entries(typed)) {
    expect(await page.getByLabel(each, {exact: true}).inputValue()).toBe(value);
  }
  expect(await systemOf(page)).toEqual(before);
});

test('a longitude without its minus sign is asked about, and nothing is lost', async () => {
  const page = await site.demo();
  const before = await systemOf(page);
  await fill(page, {...EXAMPLE, Longitude: '113 30 35.44965'});
  await choose(page, 'Height is', 'ellipsoid');
  await press(page, 'Apply');
  expect(await asked(page)).toMatch(/minus sign.*Utah South/);
  await press(page, 'Cancel');
  expect(await systemOf(page)).toEqual(before);
  await changesSystem(page, async () => (await press(page, 'Apply'), press(page, 'West')));
  expect(await shown(page, 'Scale')).toBe('1.000064825');
});

test('a chosen zone and a typed height outlast a move, and both are queried', async () => {
  const page = await site.demo();
  await changesSystem(page, () => choose(page, 'Grid', '3200'));
  await fill(page, {Height: '536'});
  await changesSystem(page, () => press(page, 'Apply'));
  await page.getByText('feet taken for meters').waitFor();
  await changesSystem(page, () => page.evaluate(() => window.ground.setBasePoint([-84.2, 36.25])));
  expect((await systemOf(page)).zone.fips).toBe('3200');
  expect((await savedProject(page)).design.height).toMatchObject({elevation: (536 * 1200) / 3937});
  await page.getByText(/typed for a point 4.3.mi away/).waitFor();
  await page.getByText('outside North Carolina').waitFor();

  await choose(page, 'Grid', '');
  await settled(page);
  await page.evaluate(() => window.ground.setBasePoint([-84.2, 36.58]));
  await page.getByText('near the edge of Tennessee, by Kentucky').waitFor();
});

test('the pointer reads the distortion, and the tolerance its equivalents', async () => {
  const page = await site.demo();
  await compare(page);
  await preview(page, 'State Plane');
  const [longitude, latitude, , ppm] = places[50];
  await page.mouse.move(...(await positionOf(page, [longitude, latitude])));
  const readout = await page.locator('.ol-ground-readout dl').innerText();
  expect(-Number(/−([\d.]+) ppm/.exec(readout)[1])).toBeWithin(ppm, 0.7);
  expect(readout).toMatch(/Grid factor[^]*Elevation factor[^]*State Plane northing/);

  await go(page, 'Area');
  await fill(page, {'Tolerance (± ppm)': '50'});
  await page.keyboard.press('Enter');
  await page.getByText(/0.26.ft.a.mile, or 1:20,000/).waitFor();
  expect(await page.evaluate(() => window.ground.getTolerance())).toBe(50);
});

test('coordinates that are typed before their zone and unit are read in that zone and unit', async () => {
  const page = await site.demo();
  await choose(page, 'Base point', 'grid');
  await fill(page, {
    'Northing (US ft)': '10017614.0765',
    'Easting (US ft)': '1054516.576',
    Height: '2786.82',
  });
  await choose(page, 'Grid', '4303');
  await choose(page, 'Unit', 'ft');
  await changesSystem(page, () => press(page, 'Apply'));
  await go(page, 'Check');
  expect([(await cells(page, 'Northing'))[1], (await cells(page, 'Unit'))[1]]).toEqual([
    '10017614.0765',
    'intl ft',
  ]);
});

test("a height's kind and unit are kept while other things are chosen", async () => {
  const page = await site.demo();
  await choose(page, 'Height is', 'ellipsoid');
  await choose(page, 'Height unit', 'm');
  await changesSystem(page, () => choose(page, 'Unit', 'ft'));
  await fill(page, {Height: '510'});
  await changesSystem(page, () => press(page, 'Apply'));
  expect((await savedProject(page)).design.height).toMatchObject({
    ellipsoidHeight: 510,
    ellipsoidSource: 'typed',
  });
});

test('a sheet with a map is one page, and has the share that the card has', async () => {
  const page = await site.demo();
  await go(page, 'Export');
  const html = (await download(page, 'Download Key-in sheet')).toString();
  await page.setContent(html);
  expect(await page.locator('body').innerText()).toMatch(/38% of the area is within ±20.ppm/);
  expect(await page.locator('img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(700);
  expect(
    (await page.pdf({format: 'Letter'})).toString('latin1').match(/\/Type \/Page\b/g),
  ).toHaveLength(1);
});
