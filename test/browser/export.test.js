import {readFileSync} from 'node:fs';
import {strFromU8, unzipSync} from 'fflate';
import {analyzeArea, openTerrain, readDefinition, statePlane} from '../../src/core.js';
import {box, projectPath} from '../support/fixtures.js';
import {lineOf} from '../support/lines.js';
import {OPUS} from '../support/ngsReports.js';
import {
  changesSystem,
  choose,
  compare,
  download,
  fill,
  go,
  openFile,
  press,
  preview,
  settled,
  systemOf,
  usePages,
} from '../support/pages.js';

const site = usePages({}, {hasBuiltInMap: false});

const unzipped = (zip) =>
  Object.fromEntries(
    Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, strFromU8(bytes)]),
  );
const ending = (files, end) => Object.entries(files).find(([name]) => name.endsWith(end))[1];

async function pagesOf(sheet) {
  const page = await site.open('blank.html');
  await page.setContent(String(sheet));
  return (await page.pdf({format: 'Letter'})).toString('latin1').match(/\/Type \/Page\b/g).length;
}

test.each([
  ['trimble', 'Get the Trimble JobXML', /^Tennessee-\w{6}\.jxl$/],
  ['leica', 'Get the Trimble JobXML', /^[\w-]{1,16}\.jxl$/],
  ['autodesk', 'Get the Autodesk XML', /-autodesk\.xml$/],
  ['esri', 'Get the Esri .prj', /\.prj$/],
  ['qgis', 'Get the WKT2:2019', /\.wkt$/],
])('%s gets its file, which opens again as the same system', async (program, label, name) => {
  const page = await site.demo();
  const before = await systemOf(page);
  await press(page, 'Export');
  await choose(page, 'Which program?', program);
  expect(await page.locator('.ol-ground-step').innerText()).toMatch(
    /key-in sheet.*not been tried in the program/s,
  );
  const file = await download(page, label);
  expect(file.name).toMatch(name);
  await go(page, 'Choose', 'A system you');
  await changesSystem(page, () => openFile(page, 'Open .prj', file.name, file));
  const {parameters, unit, datum} = await systemOf(page);
  expect([unit, datum]).toEqual([before.unit, before.datum]);
  for (const key of ['scale', 'falseEasting', 'falseNorthing', 'originLatitude']) {
    expect(parameters[key]).toBeWithin(before.parameters[key], key === 'scale' ? 1e-12 : 1e-6);
  }
});

test.each(['carlson', 'topcon', 'xpad', 'other'])('%s gets the sheet', async (program) => {
  const page = await site.demo();
  await press(page, 'Export');
  await choose(page, 'Which program?', program);
  expect((await download(page, 'Get the key-in sheet')).name).toMatch(/-key-in\.html$/);
});

test('everything is one zip, and users’ text stays text in it', async () => {
  const page = await site.demo();
  await go(page, 'Place', 'Name, ground');
  await fill(page, {Name: '<b>Lot & "7"'});
  await changesSystem(page, () => press(page, 'Apply'));
  await go(page, 'Check', 'Points');
  await openFile(page, 'Open points', 'job.txt', '1,36.3,-84.24,1700,<CAP>');
  await page.getByText('job.txt').first().waitFor();
  const zip = await download(page, 'Export', 'Everything (.zip)');
  const files = unzipped(zip);
  expect(
    Object.keys(files)
      .map((name) => name.replace(/^.*[\dA-F]{6}/, ''))
      .sort(),
  ).toEqual(
    [
      ...['README.txt', '-key-in.html', '.ground.json', '.jxl', '-autodesk.xml', '.prj', '.proj'],
      ...[
        '-wkt1.wkt',
        '-wkt2.wkt',
        '-projjson.json',
        '.dxf',
        '-tolerance.kml',
        '-ppm.tif',
        '.txt',
        '.csv',
        '.xml',
      ],
    ].sort(),
  );
  expect(readDefinition(ending(files, '.jxl')).name).toBe('<b>Lot & "7"');
  for (const layer of ['TOLERANCE', 'PROJECT-AREA', 'BASE-POINT', 'CHECK-LINE', 'POINTS']) {
    expect(ending(files, '.dxf')).toMatch(new RegExp(`(POLYLINE|POINT)\\s+8\\s+${layer}\\s`));
  }
  const markup = Object.entries(files).filter(([name]) => /\.(html|xml|jxl|kml)$/.test(name));
  expect(markup.filter(([, text]) => /<b>Lot|<CAP>/.test(text))).toEqual([]);
});

test('without terrain, the zip names what it lacks', async () => {
  const page = await site.demo();
  await changesSystem(page, () => openFile(page, 'NGS report…', 'opus.txt', OPUS));
  const files = unzipped(await download(page, 'Export', 'Everything (.zip)'));
  await page.getByText('The zip lacks: KML outline, Distortion GeoTIFF').waitFor();
  expect(files['README.txt']).toMatch(/Left out: KML outline.*needs terrain/);
  // The report's own height.
  expect(ending(files, '.jxl')).toContain('<Height>-9.174</Height>');
});

test('a set of sections leaves with every section’s files, and a table of tie points', async () => {
  const page = await site.demo();
  await go(page, 'Area');
  await openFile(
    page,
    'Open centerline…',
    'line.json',
    JSON.stringify(lineOf(-84.39, 36.2, -84.22, 36.3)),
  );
  await settled(page);
  await go(page, 'Choose');
  await preview(page, /^3 sections/);
  await changesSystem(page, () => press(page, 'Adopt'));
  const files = unzipped(await download(page, 'Export', 'Everything (.zip)'));
  const ofSection = (number, end) =>
    Object.entries(files).find(
      ([name]) => name.startsWith(`section-${number}/`) && name.endsWith(end),
    )[1];
  const ties = files['tie-points.csv']
    .trim()
    .split('\r\n')
    .slice(1)
    .map((row) => row.split(',').map(Number));
  expect(ties).toHaveLength(2);
  for (const [
    ,
    ,
    back,
    ,
    backN,
    backE,
    ahead,
    ,
    aheadN,
    aheadE,
    gridN,
    gridE,
    latitude,
    longitude,
  ] of ties) {
    const at = (system) => system.forward([longitude, latitude]);
    expect(at(readDefinition(ofSection(back, '.prj')))).toBeWithin([backE, backN], 0.0002);
    expect(at(readDefinition(ofSection(ahead, '.jxl')))).toBeWithin([aheadE, aheadN], 0.0002);
    expect(at(statePlane('4100'))).toBeWithin([gridE, gridN], 0.0002);
  }
  expect(ofSection(3, '.html')).toMatch(/section 3 of 3, for stations \d+\+/);
  const terrain = await openTerrain(readFileSync(projectPath('demo/public/jacksboro.tif')));
  for (const number of [1, 2, 3]) {
    const [, ring] = /<name>Project area.*?<coordinates>(.*?)</s.exec(ofSection(number, '.kml'));
    const points = ring
      .trim()
      .split(/\s+/)
      .map((point) => point.split(',', 2).map(Number));
    const {within} = await analyzeArea(
      readDefinition(ofSection(number, '.prj')),
      terrain,
      {type: 'Polygon', coordinates: [points]},
      {tolerance: 20},
    );
    const [, share] = /([\d.]+)% of this section/.exec(ofSection(number, '.html'));
    expect(Number(share)).toBeWithin(100 * within, 0.6);
  }
  expect(await pagesOf(ofSection(3, '.html'))).toBe(1);
});

test('the sheet is one dated page, with its own map, whatever the system and the view', async () => {
  const page = await site.demo();
  await go(page, 'Area');
  await openFile(page, 'Open area', 'a.json', JSON.stringify(box(-84.45, 36.17, -84.09, 36.43)));
  await compare(page);
  await preview(page, /^Best fit/);
  await changesSystem(page, () => press(page, 'Adopt'));
  const first = String(await download(page, 'Export', 'Download Key-in sheet'));
  expect(first).toContain(await page.evaluate(() => new Date().toLocaleDateString('sv')));
  expect(await pagesOf(first)).toBe(1);
  await page.evaluate(() => window.map.getView().setCenter([0, 0]));
  expect(String(await download(page, 'Download Key-in sheet'))).toBe(first);

  // The most rows, a long name and many warnings.
  await go(page, 'Place', 'Name, ground');
  await fill(page, {
    Name: 'A very long name, '.repeat(12),
    Height: '9000',
    'Ground northing (US ft)': '720000',
    'Ground easting (US ft)': '2480000',
  });
  await press(page, 'Apply');
  await go(page, 'Choose', 'A system you');
  await page
    .getByLabel('Or paste')
    .fill(
      '+proj=omerc +lat_0=36.3 +lonc=-84.2 +alpha=40 +gamma=30 +k=1.002 +ellps=GRS80 +units=ft',
    );
  await changesSystem(page, async () => (await press(page, 'Read'), press(page, 'Change it')));
  expect(await pagesOf(await download(page, 'Export', 'Download Key-in sheet'))).toBe(1);
});
