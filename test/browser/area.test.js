import {fixture, jsonFixture} from '../support/fixtures.js';
import {
  changesSystem,
  clickMap,
  download,
  openFile,
  press,
  settled,
  shown,
  systemOf,
  usePages,
} from '../support/pages.js';

const site = usePages();
const {areas} = jsonFixture('jacksboro.json');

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
        await clickMap(page, position);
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
