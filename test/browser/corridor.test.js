import {readProject, statePlane} from '../../src/core.js';
import {CLASS_COLORS, WITHIN_CLASS} from '../../src/map/palette.js';
import {createProjector} from '../../src/systems/projector.js';
import {NAD83} from '../../src/systems/datums.js';
import {lineOf} from '../support/lines.js';
import {
  asked,
  card,
  cells,
  changesSystem,
  choose,
  clickMap,
  colorsAt,
  confirms,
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
import {redirectServices, serviceRoutes, TILE_HOST} from '../support/services.js';

const state = {elevation: () => 300};
const site = usePages(serviceRoutes(state), {hasBuiltInMap: false});

// By PROJ and GDAL, it is 33779.322 m long, runs from −167.6 to −51.9 ppm on State Plane, and takes
// 11 sections at ±20 ppm. At 10 km it passes this point, at −151.1 ppm.
const RIDGE = lineOf(-84.39, 36.2, -84.3, 36.26, -84.22, 36.3, -84.11, 36.4);
const AT_10_KM = [-84.3041102, 36.2572634];

const reading = (page) => page.locator('.ol-ground-reading').innerText();

async function withLine(line = RIDGE, page = undefined) {
  page ??= await site.demo();
  await go(page, 'Area');
  await openFile(page, 'Open centerline…', 'line.geojson', JSON.stringify(line));
  await page.getByRole('slider', {name: 'Station'}).waitFor();
  await settled(page);
  return page;
}

async function splits(page) {
  await go(page, 'Choose');
  await page.locator('.ol-ground-splits[aria-busy=false]').getByText('One best fit').waitFor();
}

async function adoptSections(page) {
  await splits(page);
  await preview(page, /^11 sections/);
  await changesSystem(page, () => press(page, 'Adopt'));
}

test('a centerline is the area, with a profile that is linked to the map both ways', async () => {
  const page = await withLine();
  await go(page, 'Choose');
  await preview(page, /^State Plane/);
  await changesSystem(page, () => press(page, 'Adopt'));
  await go(page, 'Area');
  await page.getByText(/^Distortion, −168 to −52 ppm/).waitFor();
  // 33779.322 m is 110824.33 US survey feet.
  await page.getByText('1108+24.33').waitFor();
  await page.getByText('Stations are in US survey feet, measured on the ellipsoid').waitFor();
  expect(await shown(page, 'Adds up to')).toMatch(
    /^−\d+\.\d\d ft\s+grid less ground, over the whole line/,
  );
  // 300 ft by 110824 ft, and the two round ends.
  expect(await shown(page, 'Size')).toBe('1.2 sq mi');

  await page.mouse.move(...(await positionOf(page, AT_10_KM)));
  expect(await reading(page)).toMatch(/^32[678]\+\d\d\.\d\d · −1[45]\d ppm/);

  const chart = await page.getByRole('slider', {name: 'Station'}).boundingBox();
  await page.mouse.move(chart.x + (chart.width * 10000) / 33779.322, chart.y + 40);
  const [x, y] = await positionOf(page, AT_10_KM);
  await settled(page);
  expect(await colorsAt(page, [[x + 5, y]])).toEqual(['#14181c']);

  await fill(page, {'Starting station': '1482+64.15'});
  await page.keyboard.press('Enter');
  await page.getByText('2590+88.48').waitFor();
});

test('the fewest sections are adopted, drawn each in its own system, and kept', async () => {
  const page = await withLine();
  await splits(page);
  // Half of the range on State Plane.
  expect(await cells(page, /^1 section/)).toEqual(['±58 ppm']);
  expect(await cells(page, /^11 sections/)).toEqual(['±20 ppm']);
  await adoptSections(page);
  expect(await card(page)).toMatch(
    /section \d+.*Locked.*(9\d|100)(\.\d)?% of the area.*Each section/,
  );

  const {adopted} = await savedProject(page);
  expect(adopted.sections).toHaveLength(11);
  await setOpacity(page, '1');
  // Beside the line, in the highest section and the lowest, which no one scale holds.
  const places = [
    [-84.304, 36.25715],
    [-84.112, 36.398],
  ];
  for (const point of places) {
    await page.evaluate(([x, y]) => {
      const radians = Math.PI / 180;
      const center = [x * radians, Math.asinh(Math.tan(y * radians))].map((each) => each * 6378137);
      window.map.getView().animate({center, resolution: 1, duration: 0});
    }, point);
    await settled(page);
    expect(await colorsAt(page, [await positionOf(page, point)])).toEqual([
      CLASS_COLORS[WITHIN_CLASS],
    ]);
  }

  await confirms(page, () => choose(page, 'Section', '10'));
  const system = await systemOf(page);
  expect(system.parameters).toEqual(adopted.sections[10].system.parameters);
  expect(Number(await shown(page, "Combined factor at section's base"))).toBeWithin(1, 1e-6);

  await page.reload();
  await settled(page);
  expect(await card(page)).toMatch(/section 11.*Each section/);
  const saved = await readProject(JSON.stringify(await savedProject(page)));
  expect(saved.system.parameters).toEqual(system.parameters);

  await go(page, 'Area');
  await press(page, 'Use a circle');
  expect(await asked(page)).toMatch(/Coordinates would move.*"Sections" will no longer be used/);
});

test('a point file may be in a section that is not in use', async () => {
  const page = await withLine();
  await adoptSections(page);
  const {sections} = (await savedProject(page)).adopted;
  const [easting, northing] = createProjector({
    ...sections[10].system,
    geodeticDatum: NAD83,
  }).forward([-84.11, 36.4]);
  await confirms(page, () => choose(page, 'Section', '0'));
  await go(page, 'Check', 'Points');
  await openFile(page, 'Open points', 'crew.txt', `1,${northing.toFixed(4)},${easting.toFixed(4)}`);
  expect(await asked(page)).toMatch(/only in a section that is not in use/);
  await press(page, 'Section 11');
  await choose(page, 'Convert to', 'geographic');
  const position = page.locator('.ol-ground-points').getByText('36.40000000');
  await position.waitFor();

  await choose(page, 'The file is in', 'grid');
  await page.getByText('1 of 1 points').waitFor();
  await choose(page, 'The file is in', '10');
  await position.waitFor();
  expect(await page.getByText(/^Read in/).innerText()).toMatch(/section 11 of 11/);
});

test('a gap in the terrain is a gap, and no sections are cut across it', async () => {
  const page = await withLine(lineOf(-84.2, 36.3, -84.0, 36.3));
  expect(await shown(page, 'Adds up to')).toMatch(/over the 6\d% of the line with heights/);
  await page.getByRole('slider', {name: 'Station'}).press('End');
  expect(await reading(page)).toMatch(/no heights$/);
  await go(page, 'Choose');
  await page.getByText(/no heights from station 3\d\d\+\d\d\.\d\d to 589\+/).waitFor();
  expect(await page.getByRole('radio', {name: /section/}).count()).toBe(0);
});

test('a centerline is drawn, widened and undone', async () => {
  const page = await site.demo();
  await go(page, 'Area');
  await press(page, 'Draw the centerline');
  for (const position of [
    [300, 500],
    [400, 400],
    [600, 380],
  ]) {
    await clickMap(page, position);
  }
  await press(page, 'Finish');
  await fill(page, {'Width (US ft)': '2000'});
  await page.keyboard.press('Enter');
  await page.waitForFunction(() => JSON.parse(window.ground.saveProject()).route.width > 600);
  expect((await savedProject(page)).route.line.coordinates).toHaveLength(3);
  await press(page, 'Undo');
  await press(page, 'Undo');
  expect((await savedProject(page)).route).toBeUndefined();
});

describe('LandXML', () => {
  const alignment = (name, length, [easting, northing] = [2_480_000, 700_000]) =>
    `<Alignment name="${name}" staStart="1000"><CoordGeom><Line><Start>${northing} ${easting}</Start><End>${northing} ${easting + length}</End></Line></CoordGeom></Alignment>`;
  const file = (alignments, unit = 'USSurveyFoot', system = '') =>
    `<LandXML><Units><Imperial linearUnit="${unit}"/></Units>${system}<Alignments>${alignments}</Alignments></LandXML>`;

  async function open(text) {
    const page = await site.demo();
    await go(page, 'Area');
    await openFile(page, 'Open centerline…', 'road.xml', text);
    return page;
  }

  test('without a system, and with two lines, asks for both, and keeps its stations', async () => {
    const page = await open(file(alignment('Ramp', 500) + alignment('Main &lt;b>', 20_000)));
    expect(await asked(page)).toMatch(/Which system is road.xml in/);
    await press(page, statePlane('4100').name);
    await press(page, 'Main <b>');
    await page.getByText('210+00.00').waitFor();
    await page.getByText("measured on the file's own grid").waitFor();
    // That place by PROJ.
    expect((await savedProject(page)).route.line.coordinates[0]).toBeWithin(
      [-84.265368567, 36.243907929],
      1e-8,
    );
  });

  test('with two feet asks which', async () => {
    const page = await open(
      file(alignment('Main', 900), 'foot', '<CoordinateSystem epsgCode="6576"/>'),
    );
    expect(await asked(page)).toMatch(
      /Which unit.*US survey feet.*international feet.*5.[12].ft from/,
    );
    await press(page, 'Cancel');
    expect((await savedProject(page)).route).toBeUndefined();
  });

  test('on NAD83 has no place in a project on a frame of 2022', async () => {
    const text = file(
      alignment('Main', 900),
      'USSurveyFoot',
      '<CoordinateSystem epsgCode="6576"/>',
    );
    const page = await open(text);
    await page.getByText('19+00.00').waitFor();
    await go(page, 'Place', 'Name, ground');
    await choose(page, 'Datum', 'NSRS2022');
    expect(await asked(page)).toMatch(/The centerline is closed/);
    await changesSystem(page, () => press(page, 'Yes, they are on NATRF2022'));
    await go(page, 'Area');
    await openFile(page, 'Open centerline…', 'road.xml', text);
    await page
      .getByRole('alert')
      .getByText(/road.xml is on NAD83.*1 to 2 m apart/)
      .waitFor();
    expect((await savedProject(page)).route).toBeUndefined();
  });

  test('that lands elsewhere in every system of the project is refused', async () => {
    const page = await open(file(alignment('Main', 900, [4_700_000, 870_000])));
    await page
      .getByRole('alert')
      .getByText(/names no coordinate system/)
      .waitFor();
  });
});

test('the reading of a long line can be canceled, and tried again', async () => {
  const page = await site.demo({}, (each) => redirectServices(each, site.server));
  await page.getByRole('combobox', {name: 'Search'}).fill('Dodge City, KS');
  await page.keyboard.press('Enter');
  await changesSystem(page, () => press(page, 'Stream terrain'));
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(new RegExp(`${TILE_HOST}/geotiff/14/`), (route) =>
    held.then(() => route.fallback()),
  );
  await go(page, 'Area');
  await openFile(
    page,
    'Open centerline…',
    'line.geojson',
    JSON.stringify(lineOf(-100.1, 37.75, -99.9, 37.75)),
  );
  await page.getByText('Reading terrain').waitFor();
  await press(page, 'Cancel');
  await page.getByText('Reading the terrain was canceled').waitFor();
  release();
  await press(page, 'Try again');
  await page.getByRole('slider', {name: 'Station'}).waitFor();
});
