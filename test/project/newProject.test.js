// A project in another place has nothing of the last one.
import {setArea} from '../../src/project/commands/area.js';
import {
  pickBasePoint,
  setBasePoint,
  setLocked,
  startAt,
} from '../../src/project/commands/basePoint.js';
import {editInputs} from '../../src/project/commands/editInputs.js';
import {openProject} from '../../src/project/commands/openProject.js';
import {setDem, setTerrain} from '../../src/project/commands/terrain.js';
import {datumByLabel} from '../../src/systems/datums.js';
import {box} from '../support/fixtures.js';
import {makeTiff} from '../support/tiff.js';
import {drop, TestWorkspace} from '../support/workspace.js';

const [UTAH, HAWAII] = [
  [-113.5, 37.13],
  [-155.5, 19.9],
];

const level = ([x, y], value, reach = 0.2) =>
  makeTiff({
    width: 32,
    height: 32,
    side: 32,
    bounds: [x - reach, y - reach, x + reach, y + reach],
    value: () => value,
  });

const HOSTS_DEM = level(HAWAII, 1000);
const elevation = (value) => ({value, unit: 'm', kind: 'elevation'});

let workspace;

/** A job in Utah with everything typed that can be, and then unlocked. */
async function startInUtah(geoid, options = {terrain: HOSTS_DEM}) {
  workspace = new TestWorkspace(options);
  workspace.setOnScreen(true);
  await workspace.do(setTerrain({source: level(UTAH, 850, 1), options: {geoid}}));
  await workspace.do(
    editInputs({
      ...{basePoint: UTAH, height: elevation(850), name: 'Mesa', unit: 'm', grid: '4303'},
      ...{datum: datumByLabel('HARN'), baseCoordinates: {northing: 5e4, easting: 2e4}},
    }),
  );
  workspace.configure({tolerance: 5});
  await workspace.do(setLocked(false));
}

/** What a workspace that never saw Utah has there. */
async function freshAt(point) {
  const fresh = new TestWorkspace({terrain: HOSTS_DEM});
  await fresh.do(pickBasePoint(point));
  fresh.setOnScreen(false);
  return fresh.project;
}

afterEach(() => workspace.setOnScreen(false));

const [x, y] = HAWAII;

const WAYS = {
  'a click': () => workspace.do(pickBasePoint(HAWAII)),
  'a typed position': () => workspace.do(editInputs({basePoint: HAWAII}), 'Start a new project'),
  'a search': () => workspace.do(startAt(HAWAII, 'Waimea')),
  'an area': () => workspace.do(setArea(box(x - 0.01, y - 0.01, x + 0.01, y + 0.01))),
  'a DEM': () => workspace.do(setDem(level(HAWAII, 1000))),
  points: () => workspace.do(drop('a.csv', `Point,Latitude,Longitude\n1,${y},${x}`)),
  "a host's point": () => workspace.run(setBasePoint(HAWAII), 'host'),
};

describe.each([
  ['height', -24],
  ['file', level(UTAH, -24, 2)],
])('after a job in Utah with a geoid %s', (_, geoid) => {
  test.each(Object.keys(WAYS))('%s in Hawaii starts from nothing', async (way) => {
    await startInUtah(geoid);
    await WAYS[way]();
    const {design, settings, terrain} = workspace.project;
    const fresh = await freshAt(design.basePoint);
    expect([design.ground, settings, terrain.options]).toEqual([
      fresh.design.ground,
      fresh.settings,
      {},
    ]);
    // EGM96 is 17 to 24 m above the ellipsoid on this island.
    expect(design.height.ellipsoidHeight - 1000).toBeWithin(20.5, 5);
    workspace.undo();
    expect(workspace.project.design.ground.name).toBe('Mesa');
  });

  test('a project file that names no geoid, or no terrain, does not get that one', async () => {
    for (const terrain of [undefined, {name: 'lost.tif'}]) {
      await startInUtah(geoid);
      const inputs = {basePoint: HAWAII, height: elevation(1000)};
      await workspace.run(
        openProject(JSON.stringify({format: 'ol-ground-project', version: 2, inputs, terrain})),
        'host',
      );
      expect(workspace.project.design.height.ellipsoidSource).toMatch(/EGM96/);
      workspace.setOnScreen(false);
    }
  });
});

test('a DEM that covers the new place stays open, without the last geoid', async () => {
  await startInUtah(-24, {});
  await workspace.do(pickBasePoint([-112.7, 37.13]));
  expect(workspace.project.design.height).toMatchObject({
    elevation: 850,
    ellipsoidSource: 'DEM + geoid EGM96',
  });
  expect(workspace.project.design.ground.name).toBe('Utah South at ground');
});

test("a typed height does not follow a host's point to a place without terrain", async () => {
  await startInUtah(-24, {});
  await expect(workspace.run(setBasePoint(HAWAII), 'host')).rejects.toFailWith('no-height');
});

test("the host's own options, and what it has set since, are in every new project", async () => {
  await startInUtah(-24, {unit: 'ft'});
  workspace.configure({tolerance: 30}, 'host');
  await workspace.do(setLocked(true));
  await workspace.run(setTerrain({source: HOSTS_DEM, options: {geoid: 19}}), 'host');
  await workspace.run(setBasePoint(HAWAII), 'host');
  const {design, settings} = workspace.project;
  expect([design.ground.unit, design.height.ellipsoidHeight, settings.tolerance]).toEqual([
    'ft',
    1019,
    30,
  ]);
});

test('a geoid height that is far from the real one gets a warning, whoever gave it', async () => {
  workspace = new TestWorkspace({terrain: HOSTS_DEM, terrainOptions: {geoid: -24}});
  workspace.setOnScreen(true);
  await workspace.do(pickBasePoint(HAWAII));
  expect(await workspace.warnings()).toMatch(
    /geoid height is set to -24 m.*changes the scale by [67]\.\d ppm/,
  );
  await workspace.do(setTerrain({source: HOSTS_DEM, options: {geoid: 20}}));
  expect(await workspace.warnings()).not.toMatch(/geoid/);
});
