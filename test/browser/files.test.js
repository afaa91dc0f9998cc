import {fromArrayBuffer} from 'geotiff';
import {box, jsonFixture} from '../support/fixtures.js';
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
  fill,
  go,
  openFile,
  press,
  preview,
  shown,
  usePages,
} from '../support/pages.js';
import {BASE, CHECK} from '../support/workedExample.js';

const site = usePages({}, {hasBuiltInMap: false});
const {places} = jsonFixture('jacksboro.json');

test('the distortion GeoTIFF is Float32 ppm, in its place', async () => {
  const page = await site.demo({permissions: ['clipboard-read', 'clipboard-write']});
  await go(page, 'Area');
  await openFile(page, 'Open area', 'a.json', JSON.stringify(box(-84.4, 36.17, -84.09, 36.43)));
  await page.getByRole('button', {name: 'Use a circle'}).waitFor();
  await compare(page);
  await preview(page, 'State Plane');
  await changesSystem(page, () => press(page, 'Adopt'));
  await go(page, 'Export');
  const image = await (
    await fromArrayBuffer(
      new Uint8Array(await download(page, 'Download Distortion GeoTIFF')).buffer,
    )
  ).getImage();
  const [values] = await image.readRasters();
  const [[west, north], [width, height]] = [image.getOrigin(), image.getResolution()];
  expect([values.constructor.name, image.getGeoKeys().GeographicTypeGeoKey]).toEqual([
    'Float32Array',
    6318,
  ]);
  expect(image.getBoundingBox()).toBeWithin([-84.4, 36.17, -84.09, 36.43], 1e-9);
  for (const [x, y, , ppm] of places) {
    // Half a cell of slope lies between a place and its cell's center.
    expect(
      values[Math.floor((y - north) / height) * image.getWidth() + Math.floor((x - west) / width)],
    ).toBeWithin(ppm, 5);
  }

  await press(page, 'Copy WKT2:2019');
  await page.getByText(/WKT2:2019 of .* copied/).waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^PROJCRS\["NAD83\(2011\) \/ Tennessee/,
  );
});

test("an opened .prj and an agency's factor each become the system in use", async () => {
  const page = await enterExample(site);
  const {forms} = jsonFixture('definitions.json').find(({code}) => code === 'EPSG:26912');
  await go(page, 'Choose', 'A system you were given');
  await confirms(page, () =>
    openFile(page, 'Open .prj', 'utm.prj', Buffer.from(`\uFEFF${forms.esri}`, 'utf16le')),
  );
  expect(await shown(page, 'Scale')).toBe('0.999600000');
  expect(await card(page)).toContain('Opened system');

  await fill(page, {'Published factor': '0.99988648', 'Northing offset (US ft)': '-10000000'});
  await confirms(page, () => press(page, 'Use this factor'));
  await page.getByText('Check which way it goes').waitFor();
  await choose(page, 'Surface is', 'divide');
  await confirms(page, () => press(page, 'Use this factor'));
  await go(page, 'Check');
  expect(Number((await cells(page, 'Northing'))[0])).toBeWithin(
    BASE.grid[1] / 0.99988648 - 1e7,
    2e-4,
  );
  await go(page, 'Place');
  await choose(page, 'Unit', 'm');
  expect(await asked(page)).toMatch(
    /from US survey feet to meters.*"Agency surface" will no longer be used/,
  );
  await changesSystem(page, () => press(page, 'Change it'));

  await go(page, 'Choose');
  await fill(page, {'Or paste a code, a name or a definition': '+proj=tmerc +lon_0=-109.5'});
  await confirms(page, () => press(page, 'Read'));
  await page.getByText('Check that it is meant for this place').waitFor();
  await fill(page, {'Or paste a code, a name or a definition': 'EPSG:6576'});
  await press(page, 'Read');
  expect(await asked(page)).toMatch(
    /Start a new project there.*Tennessee.* is meant for another place/,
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
    const page = await enterExample(site);
    await go(page, 'Check', 'Points');
    await openFile(page, 'Open points', 'job.csv', content);
    await page.getByText(/job.csv: \d+ point/).waitFor();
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
    await choose(page, 'Convert to', 'grid');
    expect((await download(page, 'Download for CAD (.txt)')).toString()).toBe(
      `${lines('grid').join('\r\n')}\r\n`,
    );
  });

  test.each([
    ['columns exchanged', BASE.ground.toReversed()],
    ['in meters', BASE.grid.map((value) => value * 0.3048)],
  ])('that land far away raise the question: %s', async (remedy, coordinate) => {
    const page = await openPoints(row('1', coordinate, '850,X'));
    expect(await page.getByText(/land over 12.mi from the project area/).innerText()).toContain(
      remedy,
    );
    await press(page, 'Download for CAD (.txt)');
    await page.getByRole('alert').getByText('cannot be converted').waitFor();
  });

  test('100 000 of them are read, shown a page at a time, and exported', async () => {
    const many = Array.from({length: 100_000}, (_, i) =>
      row(i, [BASE.ground[0] + (i % 316) * 30, BASE.ground[1] + (i / 316) * 30], '2790,TOPO'),
    );
    const page = await openPoints(many.join('\n'));
    await page.getByText('1 to 10 of 100000').waitFor();
    expect((await download(page, 'Download for CAD (.txt)')).toString().split('\r\n')).toHaveLength(
      100_001,
    );
  });
});
