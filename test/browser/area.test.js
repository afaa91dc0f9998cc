import {fixture, jsonFixture} from '../support/fixtures.js';
import {
  card,
  cells,
  changesSystem,
  clickMap,
  compare,
  download,
  go,
  openFile,
  press,
  preview,
  savedProject,
  settled,
  shown,
  systemOf,
  usePages,
} from '../support/pages.js';

const site = usePages({}, {hasBuiltInMap: false});
const {areas, circles} = jsonFixture('jacksboro.json');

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
    await go(page, 'Area');
    await openFile(page, 'Open area', name, content);
    await page.getByRole('button', {name: 'Use a circle'}).waitFor();
    await settled(page);
    expect(parseFloat(await page.locator('.ol-ground-sentence').innerText())).toBeWithin(
      withHole.within * 100,
      0.8,
    );
    expect(parseFloat(await shown(page, 'RMS'))).toBeWithin(withHole.rms, 0.6);
    expect(await page.locator('.ol-ground-histogram rect').count()).toBeGreaterThan(20);
  });

  test('is drawn and edited, and a line is picked, without moving the base point', async () => {
    const page = await site.demo();
    const before = await systemOf(page);
    const clickAll = async (...positions) => {
      for (const position of positions) {
        await clickMap(page, position);
      }
    };
    const dragCorner = async (from, to) => {
      await page.mouse.move(...from, {steps: 2});
      await page.mouse.down();
      await page.mouse.move(...to, {steps: 4});
      await page.mouse.up();
    };
    await go(page, 'Area');
    await press(page, 'Draw the project area');
    await clickAll([400, 200], [600, 200]);
    await press(page, 'Finish');
    await page.getByText('at least three corners').waitFor();
    await clickAll([700, 300]);
    await page.keyboard.press('Control+z');
    await clickAll([600, 350], [400, 350]);
    await press(page, 'Finish');
    await page.getByRole('button', {name: 'Use a circle'}).waitFor();
    await settled(page);
    expect((await savedProject(page)).area.coordinates[0][0]).toHaveLength(5);
    const size = parseFloat(await shown(page, 'Size'));

    await press(page, 'Edit the project area');
    await page.getByText('Drag a corner').waitFor();
    await dragCorner([600, 350], [600, 500]);
    await press(page, 'Finish');
    await page.getByText('Drag a corner').waitFor({state: 'hidden'});
    await settled(page);
    expect(parseFloat(await shown(page, 'Size')) / size).toBeWithin(1.5, 0.02);
    const {area} = await savedProject(page);
    await press(page, 'Edit the project area');
    await page.getByText('Drag a corner').waitFor();
    await dragCorner([600, 500], [500, 150]);
    await press(page, 'Finish');
    await page.getByText('crosses itself').waitFor();
    await press(page, 'Cancel');
    expect((await savedProject(page)).area).toEqual(area);

    await go(page, 'Check', 'Check line');
    await press(page, 'Pick two points');
    await clickAll([400, 300], [700, 300]);
    await press(page, 'Finish');
    // Due east, less the convergence of about a degree.
    expect(await shown(page, 'Ground bearing')).toMatch(/^N 88°5\d/);
    expect(await systemOf(page)).toEqual(before);
  });
});

test('the comparison fills itself, and a best fit is previewed, adopted, exported and saved', async () => {
  const page = await site.demo();
  const [{coordinates, bestFit, bestScale, within}] = areas;
  await go(page, 'Area');
  await openFile(page, 'Open area', 'a.json', JSON.stringify({type: 'MultiPolygon', coordinates}));
  await page.getByRole('button', {name: 'Use a circle'}).waitFor();
  const before = await systemOf(page);
  await compare(page);
  await page.getByText(/Its relief allows about ±\d+ ppm/).waitFor();
  const names = ['Best fit', 'Best scale', 'Ground at base point', 'State Plane'];
  expect(await page.getByRole('rowheader').allInnerTexts()).toEqual(
    [...names.slice(0, 3), 'NATRF2022 beta', 'State Plane', 'UTM'].map((name) =>
      expect.stringContaining(name),
    ),
  );
  const shares = await Promise.all(
    names.map(async (name) => parseFloat((await cells(page, name))[0]) / 100),
  );
  expect(shares).toBeWithin([bestFit, bestScale, within, 0], 0.015);
  expect(await page.getByText('own bearings').count()).toBe(1);

  await preview(page, 'Best scale');
  await page.getByText('Zero distortion').waitFor();
  await preview(page, 'Best fit');
  expect(await card(page)).toMatch(/Best fit.*Preview, not in use/);
  expect(await systemOf(page)).toEqual(before);
  await changesSystem(page, () => press(page, 'Adopt'));
  const adopted = await systemOf(page);
  await go(page, 'Export');
  expect((await download(page, 'Download PROJ string')).toString()).toContain(
    `+k_0=${adopted.parameters.scale} `,
  );
  const sheet = (await download(page, 'Download Key-in sheet')).toString();
  expect(sheet).toContain('not those of Tennessee');
  const project = await download(page, 'Download Project file');

  // Another page, without any DEM.
  const bare = await site.open('blank.html');
  await bare.evaluate(
    () =>
      void (window.map = new window.ol.Map({
        target: 'map',
        controls: [(window.ground = new window.olGround.GroundControl())],
      })),
  );
  await changesSystem(bare, () => openFile(bare, 'Open project', project.name, project));
  expect(await systemOf(bare)).toEqual(adopted);
  await bare.getByText('This project was made with jacksboro.tif').waitFor();
  expect(await card(bare)).not.toContain('%');
  await openFile(
    bare,
    'Open project',
    'new.json',
    project.toString().replace('"version":3', '"version":4'),
  );
  await bare.getByText('from a newer ol-ground').waitFor();
  expect(await systemOf(bare)).toEqual(adopted);
});

test('every row has its share of the surroundings, where the best fit loses', async () => {
  const page = await site.demo();
  await compare(page);
  const shares = async (name) => (await cells(page, name)).map((text) => parseFloat(text) / 100);
  expect(await shares('Ground at base point')).toBeWithin(circles.ground, 0.01);
  expect(await shares('State Plane')).toBeWithin(circles.statePlane, 0.01);
  const fit = await shares('Best fit');
  expect([fit[0] - circles.ground[0] > 0.2, circles.ground[1] - fit[1] > 0.1]).toEqual([
    true,
    true,
  ]);
  await page.getByText(/If the job grows, it holds \d+%/).waitFor();
});
