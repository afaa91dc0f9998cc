import {fromArrayBuffer} from 'geotiff';
import proj4 from 'proj4';
import {box, fixture, jsonFixture} from '../support/fixtures.js';
import {
  changesSystem,
  download,
  fill,
  openFile,
  positionOf,
  press,
  settled,
  shown,
  systemOf,
  usePages,
} from '../support/pages.js';
import {BASE, CHECK} from '../support/workedExample.js';

const site = usePages();
const {areas, places} = jsonFixture('jacksboro.json');
const choose = (page, label, value) => page.getByLabel(label, {exact: true}).selectOption(value);
const EXAMPLE = {Latitude: 'N370748.88043', Longitude: '113 30 35,44965 W', Height: '2706.895'};

async function enterExample() {
  const page = await site.demo();
  await fill(page, EXAMPLE);
  await choose(page, 'Height is', 'ellipsoid');
  await changesSystem(page, () => press(page, 'Apply'));
  return page;
}

test('the worked example, through the panel alone', async () => {
  const page = await enterExample();
  const name = 'Lot <b>7</b> & "Peña"';
  await page.getByText('Name, ground coordinates').click();
  await fill(page, {Name: name});
  await changesSystem(page, () => page.keyboard.press('Enter'));
  expect(await page.locator('.ol-ground-name').innerText()).toBe(name);

  await press(page, 'Check line');
  await fill(page, {
    'To latitude': `37°07'48.57847"N`,
    'To longitude': '-113-30-04.12079',
    'To elevation (US ft)': '2804.71',
  });
  await press(page, 'Check');
  expect(await shown(page, 'Bearing')).toBe('S 88°04′53.7″ E');
  expect(await shown(page, 'State Plane distance')).toMatch(/^2537.2855 US ft\s+−0.289/);
  expect(await shown(page, 'Ground system distance')).toMatch(/^2537.5736 US ft/);
  // The ends' mean height is 2.7 m above the base point's, which adds 0.43 ppm.
  expect(parseFloat(await shown(page, 'True ground distance'))).toBeWithin(2537.5747, 2e-4);

  await press(page, 'Export and save');
  const prj = await download(page, 'Download Esri .prj');
  expect(prj.name).toBe('Lot-b-7-b-Peña.prj');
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
      'Terrain is left out',
      'PROJ 9.1',
    ],
  ]) {
    expect(text).toContain(figure);
  }
  expect(await page.locator('img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(1000);
  expect(
    (await page.pdf({format: 'Letter'})).toString('latin1').match(/\/Type \/Page\b/g),
  ).toHaveLength(1);
});

test('a base point by State Plane coordinates, with wanted ground coordinates', async () => {
  const page = await site.demo();
  await choose(page, 'Position as', 'state-plane');
  await choose(page, 'Zone', '4303');
  await page.getByText(/km from Utah South/).waitFor();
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
  expect(await shown(page, 'Ground easting')).toBe('90000.0000 US ft');
  expect(Number(await shown(page, 'Scale'))).toBeWithin(1.000064825, 5e-8);
  await page.getByText('Ground northings go negative').waitFor();
});

test.each([
  ['Latitude', '37 75 00', /under 60/],
  ['Longitude', '113 30 35', /minus sign/],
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

test('a chosen zone and a typed height outlast a move, and both are queried', async () => {
  const page = await site.demo();
  await changesSystem(page, () => choose(page, 'Zone', '3200'));
  await fill(page, {Height: '536'});
  await changesSystem(page, () => press(page, 'Apply'));
  await page.getByText('feet taken for metres').waitFor();
  await changesSystem(page, () => page.evaluate(() => window.ground.setBasePoint([-84.2, 36.25])));
  expect((await systemOf(page)).zone.fips).toBe('3200');
  expect(await shown(page, 'Elevation')).toMatch(/^536.000 US ft.*\s+typed$/);
  await page.getByText(/typed for a point 6.9 km away/).waitFor();
  await page.getByText('outside North Carolina').waitFor();

  await choose(page, 'Zone', '');
  await settled(page);
  await page.evaluate(() => window.ground.setBasePoint([-84.2, 36.58]));
  await page.getByText('near the edge of Tennessee, by Kentucky').waitFor();
});

test('the pointer reads the distortion, and the tolerance its equivalents', async () => {
  const page = await site.demo();
  await page.getByLabel('Show plain State Plane').check();
  const [longitude, latitude, , ppm] = places[50];
  await page.mouse.move(...(await positionOf(page, [longitude, latitude])));
  const readout = await page.locator('.ol-ground-readout dl').innerText();
  expect(-Number(/−([\d.]+) ppm/.exec(readout)[1])).toBeWithin(ppm, 0.2);
  expect(readout).toMatch(/Grid factor[^]*Elevation factor[^]*State Plane northing/);

  await fill(page, {'Tolerance (± ppm)': '50'});
  await page.keyboard.press('Enter');
  await page.getByText(/0.26.ft.a.mile, or 1:20,000/).waitFor();
  expect(await page.evaluate(() => window.ground.getTolerance())).toBe(50);
});

describe('the project area', () => {
  const withHole = areas.find(({name}) => name === 'with a hole');
  const [shell, hole] = withHole.coordinates[0].map(
    (ring) =>
      `<LinearRing><coordinates>${ring.map((point) => `${point},0`).join(' ')}</coordinates></LinearRing>`,
  );
  const KML = `<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2"><Document><Folder><Placemark><MultiGeometry><Point><coordinates>0,0</coordinates></Point><Polygon><outerBoundaryIs>${shell}</outerBoundaryIs><innerBoundaryIs>${hole}</innerBoundaryIs></Polygon></MultiGeometry></Placemark></Folder></Document></kml>`;

  test.each([
    ['area.geojson', JSON.stringify({type: 'MultiPolygon', coordinates: withHole.coordinates})],
    ['area.kml', KML],
    ['area.zip', fixture('area.zip')],
  ])('opens from %s', async (name, content) => {
    const page = await site.demo();
    await press(page, 'Project area');
    await openFile(page, 'Open area', name, content);
    await page.getByRole('button', {name: 'Use a circle'}).waitFor();
    await settled(page);
    expect(parseFloat(await shown(page, 'Within ±20 ppm'))).toBeWithin(withHole.within * 100, 0.8);
    expect(parseFloat(await shown(page, 'RMS'))).toBeWithin(withHole.rms, 0.2);
    expect(await shown(page, 'On plain State Plane')).toBe('0%');
    expect(await page.locator('.ol-ground-histogram rect').count()).toBeGreaterThan(20);
  });

  test('is drawn and edited, and a line is picked, without moving the base point', async () => {
    const page = await site.demo();
    const before = await systemOf(page);
    const saved = async () => JSON.parse(await page.evaluate(() => window.ground.saveProject()));
    const clickAll = async (...positions) => {
      for (const position of positions) {
        await page.mouse.click(...position, {delay: 30});
      }
    };
    const dragCorner = async (from, to) => {
      await page.mouse.move(...from, {steps: 2});
      await page.mouse.down();
      await page.mouse.move(...to, {steps: 4});
      await page.mouse.up();
    };
    await press(page, 'Project area');
    await press(page, 'Draw the project area');
    await clickAll([400, 200], [600, 200], [600, 350], [400, 350], [400, 200]);
    await settled(page);
    const size = parseFloat(await shown(page, 'Size'));

    await press(page, 'Edit the project area');
    await dragCorner([600, 350], [600, 500]);
    await settled(page);
    expect(parseFloat(await shown(page, 'Size')) / size).toBeWithin(1.5, 0.02);
    const {area} = await saved();
    await dragCorner([600, 500], [500, 100]);
    await page.getByText('crosses itself').waitFor();
    expect((await saved()).area).toEqual(area);
    await page.keyboard.press('Escape');

    await press(page, 'Check line');
    await press(page, 'Pick two points');
    await clickAll([400, 300], [700, 300]);
    // Due east, less the convergence of about a degree.
    expect(await shown(page, 'Bearing')).toMatch(/^N 88°5\d/);
    expect(await systemOf(page)).toEqual(before);
  });
});

test('best fit is previewed, adopted, exported and saved', async () => {
  const page = await site.demo();
  const [{coordinates, bestFit, bestScale}] = areas;
  await press(page, 'Project area');
  await openFile(page, 'Open area', 'a.json', JSON.stringify({type: 'MultiPolygon', coordinates}));
  await page.getByRole('button', {name: 'Use a circle'}).waitFor();
  await settled(page);
  await press(page, 'Compare and best fit');
  const before = await systemOf(page);
  await press(page, 'Find best fit');
  await page.getByText(/Its relief allows about ±\d+ ppm/).waitFor();
  await settled(page);
  const cells = (name) => page.getByRole('row', {name}).getByRole('cell').allInnerTexts();
  const [scaled, fitted] = [await cells('Best scale'), await cells('Best fit')];
  expect([parseFloat(scaled[0]), parseFloat(fitted[0])]).toBeWithin(
    [bestScale * 100, bestFit * 100],
    1.5,
  );
  expect([scaled[2], fitted[2]]).toEqual(['Same', 'Differ']);
  expect(await page.locator('.ol-ground-card').innerText()).toContain('Best fit (preview)');
  expect(await systemOf(page)).toEqual(before);

  await changesSystem(page, () => press(page, 'Adopt best fit'));
  const adopted = await systemOf(page);
  await press(page, 'Export and save');
  expect((await download(page, 'Download PROJ string')).toString()).toContain(
    `+k_0=${adopted.parameters.scale} `,
  );
  expect((await download(page, 'Download Key-in sheet')).toString()).toContain(
    'not those of Tennessee',
  );
  const project = await download(page, 'Save project');

  // Another page, without any DEM.
  const bare = await site.open('blank.html');
  await bare.evaluate(
    () =>
      (window.map = new window.ol.Map({
        target: 'map',
        controls: [(window.ground = new window.olGround.GroundControl())],
      })),
  );
  await press(bare, 'Export and save');
  await changesSystem(bare, () => openFile(bare, 'Open project', project.name, project));
  expect(await systemOf(bare)).toEqual(adopted);
  await bare.getByText('open jacksboro.tif again').waitFor();
  await openFile(
    bare,
    'Open project',
    'new.json',
    project.toString().replace('"version": 1', '"version": 2'),
  );
  await bare.getByText('from a newer ol-ground').waitFor();
  expect(await systemOf(bare)).toEqual(adopted);
});

test('the distortion GeoTIFF is Float32 ppm, in its place', async () => {
  const page = await site.demo({permissions: ['clipboard-read', 'clipboard-write']});
  await press(page, 'Project area');
  await openFile(page, 'Open area', 'a.json', JSON.stringify(box(-84.4, 36.17, -84.09, 36.43)));
  await press(page, 'Compare and best fit');
  await page.getByRole('radio', {name: 'State Plane'}).check();
  await changesSystem(page, () => press(page, 'Adopt State Plane'));
  await press(page, 'Export and save');
  const image = await (
    await fromArrayBuffer(
      new Uint8Array(await download(page, 'Download Distortion GeoTIFF')).buffer,
    )
  ).getImage();
  const [values] = await image.readRasters();
  const [[west, north], [width, height]] = [image.getOrigin(), image.getResolution()];
  expect([values.constructor.name, image.getGeoKeys().GeographicTypeGeoKey]).toEqual([
    'Float32Array',
    4269,
  ]);
  expect(image.getBoundingBox()).toBeWithin([-84.4, 36.17, -84.09, 36.43], 1e-9);
  for (const [x, y, , ppm] of places) {
    // Half a cell of slope lies between a place and its cell's centre.
    expect(
      values[Math.floor((y - north) / height) * image.getWidth() + Math.floor((x - west) / width)],
    ).toBeWithin(ppm, 5);
  }

  await press(page, 'Copy WKT2:2019');
  await page.getByText('WKT2:2019 copied').waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^PROJCRS\["NAD83\(2011\) \/ Tennessee/,
  );
});

test("an opened .prj and an agency's factor each become the system in use", async () => {
  const page = await enterExample();
  const {forms} = jsonFixture('definitions.json').find(({code}) => code === 'EPSG:26912');
  await press(page, 'A system you were given');
  await changesSystem(page, () =>
    openFile(page, 'Open .prj', 'utm.prj', Buffer.from(`\uFEFF${forms.esri}`, 'utf16le')),
  );
  expect(await shown(page, 'Scale')).toBe('0.999600000');
  expect(await page.locator('.ol-ground-card').innerText()).toContain('Opened system');

  await fill(page, {'Published factor': '0.99988648', 'Northing offset (US ft)': '-10000000'});
  await changesSystem(page, () => press(page, 'Use this factor'));
  await page.getByText('Check which way it goes').waitFor();
  await choose(page, 'Which way it goes', 'divide');
  await changesSystem(page, () => press(page, 'Use this factor'));
  expect(parseFloat(await shown(page, 'Ground northing'))).toBeWithin(
    BASE.grid[1] / 0.99988648 - 1e7,
    2e-4,
  );
});

describe('point files', () => {
  const row = (id, [easting, northing], rest) =>
    `${id},${northing.toFixed(4)},${easting.toFixed(4)},${rest}`;
  const lines = (key) => [
    row('100', BASE[key], '2786.820,=BASE 5/8" cap'),
    row('101', CHECK[key], '2804.710,<i>Peña</i>'),
  ];

  async function openPoints(content) {
    const page = await enterExample();
    await press(page, 'Points');
    await openFile(page, 'Open points', 'job.csv', content);
    await page.getByText(/job.csv: \d+ points/).waitFor();
    return page;
  }

  test('are converted for CAD and for a spreadsheet, and a bad row is reported', async () => {
    const page = await openPoints(`${lines('grid').join('\n')}\n102,oops,1054514,2800,X`);
    await page.getByText('Line 3: the northing "oops"').waitFor();
    await page.getByRole('cell', {name: '<i>Peña</i>'}).waitFor();
    expect((await download(page, 'Download for CAD (.txt)')).toString()).toBe(
      `${lines('ground').join('\r\n')}\r\n`,
    );
    expect((await download(page, 'For a spreadsheet (.csv)')).toString()).toMatch(
      /^100,517594.0413,354514.4670,2786.820,0.0,"'=BASE 5\/8"" cap"\r$/m,
    );

    await choose(page, 'Convert to', 'geographic');
    const geographic = await download(page, 'Download for CAD (.txt)');
    expect(geographic.toString().split(',').slice(1, 3).map(Number)).toBeWithin(
      BASE.point.toReversed(),
      1e-9,
    );
    await openFile(page, 'Open points', 'back.txt', geographic);
    await page.getByText('back.txt: 2 points').waitFor();
    await choose(page, 'Convert to', 'state-plane');
    expect((await download(page, 'Download for CAD (.txt)')).toString()).toBe(
      `${lines('grid').join('\r\n')}\r\n`,
    );
  });

  test.each([
    ['columns exchanged', BASE.ground.toReversed()],
    ['in metres', BASE.grid.map((value) => value * 0.3048)],
  ])('that land far away raise the question: %s', async (remedy, coordinate) => {
    const page = await openPoints(row('1', coordinate, '850,X'));
    expect(await page.getByText(/land over \d+ km from the base point/).innerText()).toContain(
      remedy,
    );
  });

  test('100 000 of them are read, shown a page at a time, and exported', async () => {
    const many = Array.from({length: 100_000}, (_, i) =>
      row(i, [BASE.ground[0] + (i % 316) * 30, BASE.ground[1] + (i / 316) * 30], '2790,TOPO'),
    );
    const page = await openPoints(many.join('\n'));
    await page.getByText('1 to 20 of 100000').waitFor();
    expect((await download(page, 'Download for CAD (.txt)')).toString().split('\r\n')).toHaveLength(
      100_001,
    );
  });
});
