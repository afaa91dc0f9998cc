import {openTerrain} from '../../src/core.js';
import {useCircle} from '../../src/project/commands/area.js';
import {pickBasePoint, retakeHeight} from '../../src/project/commands/basePoint.js';
import {editInputs} from '../../src/project/commands/editInputs.js';
import {followTerrain, setTerrain} from '../../src/project/commands/terrain.js';

import {namedService} from '../../src/terrain/stream/service.js';
import {jsonFixture} from '../support/fixtures.js';
import {startServer} from '../support/server.js';
import {GEOID_HOST, serviceRoutes, TILE_HOST} from '../support/services.js';
import {makeTiff} from '../support/tiff.js';
import {skipWaits} from '../support/waits.js';
import {TestWorkspace} from '../support/workspace.js';

const BEND = [-121.3, 44.05];
const state = {};
let server, workspace;

beforeAll(async () => (server = await startServer(serviceRoutes(state))));
afterAll(() => server.close());
afterEach(() => workspace.setOnScreen(false));

beforeAll(skipWaits);

beforeEach(() => {
  Object.assign(state, {elevation: () => 1100, failing: []});
  server.requests.length = 0;
  workspace = new TestWorkspace({cells: 5000});
  workspace.terrains.service = namedService({
    url: `${server.url}/${TILE_HOST}/{z}/{x}/{y}.tif`,
    name: 'Tiles',
    geoids: `${server.url}/${GEOID_HOST}`,
  });
  workspace.setOnScreen(true);
});

async function run(command) {
  await workspace.run(command);
  await workspace.terrains.open(workspace.project.terrain).done;
  workspace.changed();
  await workspace.figures.settled();
}

function sayYes() {
  workspace.terrains.isStreaming = true;
  workspace.reopenTerrain();
  return run(followTerrain);
}

const type = (basePoint, value) =>
  run(editInputs({basePoint, height: {value, unit: 'm', kind: 'elevation', at: basePoint}}));

const warnings = () => workspace.figures.warnings.map(({text}) => text).join(' ');

function combined() {
  const {grid, basePoint, height} = workspace.project.design;
  return grid.factorsAt(basePoint, height.ellipsoidHeight).combined;
}

/** The western half of the circle around Bend, 2000 ft high. */
const ownDem = () =>
  makeTiff({
    width: 32,
    height: 32,
    side: 32,
    bounds: [-121.5, 43.9, -121.3, 44.2],
    value: () => 2000,
  });

test('nothing is asked of a service before the yes', async () => {
  await expect(run(pickBasePoint(BEND))).rejects.toMatchObject({code: 'no-height'});
  await type(BEND, 1100);
  expect(workspace.figures.verdict.code).toBe('no-terrain');
  expect(server.requests).toEqual([]);
});

test.each(jsonFixture('geoid-puerto-rico.json'))(
  "an elevation at $point gives PROJ's combined factor, with a geoid in NOAA's layout",
  async ({point, elevation, combined: expected}) => {
    await sayYes();
    await type(point, elevation);
    expect(combined()).toBeWithin(expected, 0.002e-6);
    expect(workspace.project.design.height.ellipsoidSource).toMatch(/GEOID18$/);
  },
);

describe("an OPUS solution's elevation, typed", () => {
  const point = [-(120 + 36 / 60 + 59.17457 / 3600), 34 + 33 / 60 + 22.71038 / 3600];
  const PUBLISHED = 0.99992931;

  test("gives NGS's combined factor, but a locked system waits to be told", async () => {
    state.elevation = () => 27;
    await type(point, 27.132);
    const {ground} = workspace.project.design;
    expect(Math.abs(combined() - PUBLISHED)).toBeGreaterThan(0.02e-6);
    await sayYes();
    expect(workspace.project.design.ground).toBe(ground);
    expect(warnings()).toMatch(/GEOID18 now puts the base point/);

    await workspace.run(retakeHeight, 'host');
    expect(combined()).toBeWithin(PUBLISHED, 0.02e-6);
  });

  test('takes the built-in geoid if the service fails, and says so', async () => {
    Object.assign(state, {elevation: () => 27, failing: [GEOID_HOST]});
    await sayYes();
    await type(point, 27.132);
    expect(combined()).toBeWithin(PUBLISHED, 0.25e-6);
    expect(workspace.project.design.height.ellipsoidSource).toMatch(/EGM96$/);
    expect(warnings()).toMatch(/built-in EGM96 serves/);
    expect(workspace.figures.verdict.code).toBe('share');

    state.failing = [];
    await sayYes();
    expect(warnings()).toMatch(/^Typed elevation \+ geoid GEOID18 now/);
  });
});

test('a geoid is taken for the base point, whatever a DEM elsewhere would make of it', async () => {
  const source = ownDem();
  await workspace.run(setTerrain({source, options: {}}), 'host');
  await sayYes();
  await workspace.run(pickBasePoint([-120, 44.05]), 'host');
  const bounds = [-120.5, 43.5, -119.5, 44.5];
  const geoid = makeTiff({width: 32, height: 32, side: 32, bounds, value: () => -18});
  await run(setTerrain({source, options: {geoid}}));
  expect(workspace.project.design.height.ellipsoidHeight).toBeWithin(1082, 0.001);
});

test('no Undo or Redo of another change frees a system that was exported', async () => {
  await sayYes();
  await run(pickBasePoint([-121.31, 44.05]));
  await run(pickBasePoint(BEND));
  [30, 40].forEach((tolerance) => workspace.configure({tolerance}));
  workspace.undo();
  await workspace.export('proj');
  const lockedAfter = (move) => (workspace[move](), workspace.project.locked);
  expect(['redo', 'undo', 'undo', 'undo'].map(lockedAfter)).toEqual([true, true, true, false]);
});

test('a geoid that was chosen stays', async () => {
  await run(setTerrain({options: {geoid: -30}}));
  await sayYes();
  await run(pickBasePoint(BEND));
  expect(workspace.project.design.height.ellipsoidHeight).toBeWithin(1070, 0.001);
  expect(server.requests.filter((path) => path.includes(GEOID_HOST))).toEqual([]);
});

describe.each([
  ['a file', async () => ({source: ownDem(), options: {heightUnit: 'ft'}})],
  [
    "a host's",
    async () => ({source: await openTerrain(ownDem(), {heightUnit: 'ft'}), options: {}}),
  ],
])('a DEM in feet, as %s', (_, choice) => {
  const heightAt = async (longitude) => {
    await run(pickBasePoint([longitude, 44.05]));
    return workspace.project.design.height;
  };

  test('lies on top, and tiles in meters fill in around it', async () => {
    await run(setTerrain(await choice()));
    await sayYes();
    expect((await heightAt(-121.4)).elevation).toBeWithin(609.6, 0.001);
    expect(await heightAt(-121.2999)).toMatchObject({
      elevation: 1100,
      elevationSource: 'DEM (Tiles)',
    });
    // The two halves are 490 m apart, which is 77 ppm.
    expect(workspace.figures.verdict.measure).toMatchObject({covered: 1});
    expect(workspace.figures.verdict.measure.within).toBeWithin(0.5, 0.02);
  });

  test('still serves when the tiles fail', async () => {
    state.failing = [TILE_HOST];
    await run(setTerrain(await choice()));
    await sayYes();
    await heightAt(-121.3001);
    expect(workspace.figures.verdict.measure.covered).toBeWithin(0.5, 0.02);
    expect(warnings()).toMatch(/Streamed terrain could not be read/);
    await expect(heightAt(-121.29)).rejects.toMatchObject({code: 'network'});
  });
});

describe('over water', () => {
  test('a depth that no land has is refused', async () => {
    state.elevation = () => -300;
    await sayYes();
    await expect(run(pickBasePoint([-124.2, 44.6]))).rejects.toThrow(/depth of the sea floor/);
  });

  test('the shore of the Dead Sea is land all the same', async () => {
    state.elevation = () => -420;
    await sayYes();
    await run(pickBasePoint([35.38, 31.45]));
    expect(workspace.project.design.height.elevation).toBe(-420);
  });

  test('a shallow one is announced, at the base point and in the area', async () => {
    state.elevation = (longitude) => (longitude < -124.05 ? -20 : 30);
    await sayYes();
    await run(pickBasePoint([-124.06, 44.6]));
    expect(warnings()).toMatch(/base point 66.ft below sea level/);
    await run(pickBasePoint([-124.049, 44.6]));
    expect(warnings()).not.toMatch(/base point \d+.ft below/);
    expect(warnings()).toMatch(/About [45]\d% of the area is below sea level/);
    await run(useCircle(50));
    expect(warnings()).not.toMatch(/sea level/);
  });

  test("so is a lake's floor that lies above the sea", async () => {
    state.elevation = () => 90;
    await sayYes();
    await run(pickBasePoint([-87.6, 43.0]));
    expect(warnings()).toMatch(/seems to lie over water/);
  });
});
