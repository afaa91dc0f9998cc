import {readDefinition, readProject} from '../../src/core.js';
import {box} from '../support/fixtures.js';
import {OPUS} from '../support/ngsReports.js';
import {
  asked,
  card,
  cells,
  changesSystem,
  choose,
  compare,
  confirms,
  download,
  fill,
  go,
  openFile,
  positionOf,
  press,
  preview,
  savedProject,
  settled,
  systemOf,
  usePages,
} from '../support/pages.js';
import {makeTiff} from '../support/tiff.js';

const site = usePages({}, {hasBuiltInMap: false});

const search = async (page, text) => {
  await page.getByRole('combobox', {name: 'Search'}).fill(text);
  await page.keyboard.press('Enter');
};

async function paste(page, text) {
  await go(page, 'Choose', 'A system you');
  await page.getByLabel('Or paste').fill(text);
  await press(page, 'Read');
}

/** Gently rolling ground in Columbia County, Wisconsin. */
async function inWisconsin() {
  const page = await site.demo();
  const value = (x) => 270 + 25 * Math.sin(90 * x);
  const dem = makeTiff({width: 128, height: 128, bounds: [-89.5, 43.35, -89.1, 43.65], value});
  await changesSystem(page, () => openFile(page, 'Open DEM', 'columbia.tif', dem));
  return page;
}

test('published zones are ranked with the rest, and one that does as well is recommended', async () => {
  const page = await inWisconsin();
  await compare(page);
  expect(await page.locator('.ol-ground-advice').innerText()).toMatch(
    /^Use "WISCRS Columbia \(ftUS\)": it is published.* holds 100%/,
  );
  const names = (await page.getByRole('rowheader').allInnerTexts()).join('|');
  expect(names).toMatch(/UTM zone 16N.*for reference/s);
  expect(names).toMatch(/Columbia.{0,20}NATRF2022 beta/s);
  expect(names).not.toMatch(/Michigan|Minnesota/);

  await preview(page, /^WISCRS Columbia/);
  await changesSystem(page, () => press(page, 'Adopt'));
  expect(await card(page)).toContain('EPSG:7597');
  const prj = await download(page, 'Export', 'Download Esri .prj');
  expect(prj.name).toMatch(/WISCRS-Columbia.*EPSG-7597/);
  expect(String(prj)).toMatch(/WISCRS Columbia.*"EPSG",7597/);
  // By PROJ.
  expect(readDefinition(String(prj)).forward([-89.3, 43.5])).toBeWithin(
    [580061.0386, 379708.0234],
    0.002,
  );
  expect(String(await download(page, 'Download Key-in sheet'))).toMatch(
    /Columbia \(ftUS\)&quot; \(EPSG:7597\)/,
  );

  // It opens by its saved parameters, whatever the table has for its code.
  const saved = await savedProject(page);
  saved.adopted.system.parameters.falseEasting += 1;
  const {system} = await readProject(JSON.stringify(saved));
  expect([system.code, system.forward([-89.3, 43.5])[0]]).toEqual([
    'EPSG:7597',
    expect.closeTo(580062.0386, 2),
  ]);

  await go(page, 'Place');
  await confirms(page, () => choose(page, 'Unit', 'm'));
  expect(await systemOf(page)).toMatchObject({code: 'EPSG:7538', unit: 'm'});
});

test('a code or a name is taken by the search and by the paste field', async () => {
  const page = await inWisconsin();
  await search(page, 'EPSG:7597');
  await page.getByText('Preview').first().waitFor();
  expect(await card(page)).toMatch(/WISCRS Columbia.*Preview/);
  await press(page, 'Back to the system in use');
  await changesSystem(page, () => paste(page, 'WISCRS Columbia'));
  expect((await systemOf(page)).code).toBe('EPSG:7597');

  await search(page, 'EPSG:32154');
  await page.getByText('Preview').first().waitFor();
  expect(await card(page)).toMatch(/^NAD83 \/ Wisconsin South.*EPSG:32154.*Preview/);
  await press(page, 'Back to the system in use');

  await paste(page, 'WISCRS Columbus');
  await page
    .getByRole('alert')
    .getByText(/nearest.*WISCRS Columbia/)
    .waitFor();
  await search(page, 'Utah Washington');
  expect(await asked(page)).toMatch(/Start a new project there.*Utah Washington/);
});

describe('a zone of 2022', () => {
  async function adopted() {
    const page = await site.demo();
    await go(page, 'Area');
    await openFile(page, 'Open area', 'a.json', JSON.stringify(box(-84.4, 36.17, -84.09, 36.43)));
    await go(page, 'Check', 'Points');
    await openFile(page, 'Open points', 'job.txt', '1,36.3,-84.24,1700,CAP');
    await page.getByText('job.txt').first().waitFor();
    await compare(page);
    // By PROJ and GDAL, 4.18%.
    expect((await cells(page, /^Tennessee \(ft\)/))[0]).toBe('4%');
    expect(await page.getByRole('rowheader', {name: /North Carolina/}).count()).toBe(0);
    await preview(page, /^Tennessee \(ft\)/);
    await press(page, 'Adopt');
    expect(await asked(page)).toMatch(/altogether, from NAD83\(2011\) to NATRF2022/);
    expect(await page.getByRole('alertdialog').getByRole('table').count()).toBe(0);
    await changesSystem(page, () => press(page, 'Change it'));
    return page;
  }

  test('gives its definition, and no coordinate of a NAD83 position', async () => {
    const page = await adopted();
    expect(await card(page)).toMatch(/SPCS2022:470001 · beta/);
    const system = readDefinition(String(await download(page, 'Export', 'Download WKT2:2019')));
    expect([system.datum, system.unit]).toEqual(['NATRF2022', 'ft']);

    const numbers = system.forward([-84.245, 36.3]).map((value) => String(Math.floor(value)));
    const sheet = String(await download(page, 'Download Key-in sheet')).replace(
      /data:image[^"]+/,
      '',
    );
    await go(page, 'Check', 'Points');
    await page.mouse.move(...(await positionOf(page, [-84.245, 36.3])));
    await page.getByText('under the pointer').waitFor();
    const panel = await page.locator('.ol-ground').innerText();
    expect(numbers.filter((number) => (sheet + panel).includes(number))).toEqual([]);
    expect(await page.locator('.ol-ground-readout').innerText()).not.toMatch(/northing/);
    expect(await page.getByRole('button', {name: /Download for CAD/}).count()).toBe(0);
    await press(page, 'Export');
    await press(page, 'Download DXF drawing');
    await page
      .getByRole('alert')
      .getByText(/no coordinates are given/)
      .waitFor();
  });

  test('has everything once the positions are said to be on its frame', async () => {
    const page = await adopted();
    await press(page, 'My positions are on NATRF2022');
    expect(await asked(page)).toMatch(/nothing is shifted.*as they stand.*job.txt is closed/);
    await press(page, 'Yes, they are on NATRF2022');

    await page.getByText('still beta at NGS').waitFor();

    // NGS's example point in Birmingham, in Alabama's zone. A new project would be on NAD83.
    await go(page, 'Place');
    await fill(page, {Latitude: '33.52', Longitude: '-86.8025', Height: '156'});
    await choose(page, 'Height unit', 'm');
    await choose(page, 'Height is', 'ellipsoid');
    await choose(page, 'Unit', 'm');
    await choose(page, 'Grid', '');
    await changesSystem(
      page,
      async () => (await press(page, 'Apply'), press(page, 'Correct the position')),
    );
    await page.reload();
    await settled(page);
    expect(await systemOf(page)).toMatchObject({datum: 'NATRF2022', name: 'Alabama at ground'});
    await go(page, 'Check');
    expect(Number((await cells(page, 'Northing'))[1])).toBeWithin(589736.941, 0.001);
    expect(Number((await cells(page, 'Combined factor'))[1])).toBeWithin(0.999836631, 5e-9);

    await go(page, 'Check', 'Points');
    await openFile(page, 'Open points', 'old.txt', 'Datum: NAD83(2011)\n1,33.52,-86.8,500,CAP');
    await page
      .getByRole('alert')
      .getByText(/is on NAD83/)
      .waitFor();

    await changesSystem(
      page,
      async () => (await search(page, OPUS), press(page, 'Start a new project')),
    );
    expect((await systemOf(page)).datum).toBe('NAD83(2011)');
  });
});
