import {analyzeArea, openTerrain, readProject} from '../../src/core.js';
import {parseProject} from '../../src/project/file/parseProject.js';
import {writeProject} from '../../src/project/file/writeProject.js';
import {demoDem, fixture, jsonFixture} from '../support/fixtures.js';
import {BASE, CHECK} from '../support/workedExample.js';

// Files as version 1 wrote them. They must open whole in every release, so they are never made again.
const SAVED = fixture('project-v1.json').toString();
const RELEASED = Object.entries(jsonFixture('release-1/expected.json')).map(([name, expected]) => [
  name,
  fixture(`release-1/${name}.json`).toString(),
  expected,
]);

const changed = (change, text = SAVED) => {
  const file = JSON.parse(text);
  change(file);
  return JSON.stringify(file);
};

const POINTS = {
  name: 'job.txt',
  frame: 'ground',
  unit: 'ft',
  text: 'P,E (ft),N (ft),Z,D,Q\n1,517594.0413,354514.467,2786.82,=5/8" cap,9\n',
  columns: [
    {heading: 'P', sample: '1', role: 'id'},
    {heading: 'E (ft)', sample: '517594.0413', role: 'easting', unit: 'feet'},
    {heading: 'Q', sample: '9'},
  ],
  problems: ['Line 3: the northing "x" is not a number.'],
  system: JSON.parse(SAVED).design.ground,
  convertedTo: JSON.parse(SAVED).adopted.system,
  rows: [
    ['1', 354514.467, 517594.0413, 2786.82, '=5/8" cap'],
    ['2', 357050.6183, 517509.0922, null, ''],
  ],
};
const WITH_POINTS = changed((file) => {
  Object.assign(file, {version: 2, fixed: false, points: POINTS});
  delete file.settings.locked;
});

test.each([['with every field', SAVED], ...RELEASED.map(([name, text]) => [name, text])])(
  'a version 1 file opens whole, and locked: %s',
  (_, text) => {
    const {settings, ...rest} = JSON.parse(text);
    expect(JSON.parse(writeProject(parseProject(text)))).toEqual({
      ...rest,
      version: 3,
      fixed: true,
      settings: {...settings, locked: undefined},
    });
  },
);

test('a version 2 file keeps its points, and whether it is locked', () => {
  expect(JSON.parse(writeProject(parseProject(WITH_POINTS)))).toEqual({
    ...JSON.parse(WITH_POINTS),
    version: 3,
  });
});

describe('readProject', () => {
  test.each(RELEASED)('gives what the release had in use: %s', async (_, text, expected) => {
    const {system, basePoint, tolerance} = await readProject(text);
    expect({...system}).toMatchObject(expected.system);
    expect([basePoint, tolerance]).toEqual([expected.basePoint, expected.tolerance]);
  });

  test('goes by the saved parameters, not the inputs', async () => {
    const {system, area} = await readProject(
      changed((file) => ((file.design.ground.parameters.falseEasting += 100), delete file.adopted)),
    );
    expect(system.forward(BASE.point)[0]).toBeWithin(BASE.ground[0] + 100, 1e-4);
    expect(area).toEqual(JSON.parse(SAVED).area);
  });

  test('makes the system of a file that has only its inputs', async () => {
    const {system} = await readProject(
      `\uFEFF${changed((file) => (delete file.design, delete file.adopted))}`,
    );
    expect(system.forward(CHECK.point)).toBeWithin(CHECK.ground, 1e-4);
  });

  test('gives a circle as an area that a script can measure', async () => {
    const {system, area, tolerance} = await readProject(
      fixture('release-1/clicked.json').toString(),
    );
    const {within} = await analyzeArea(system, await openTerrain(demoDem()), area, {tolerance});
    expect(within).toBeWithin(jsonFixture('jacksboro.json').circles.ground[0], 0.003);
  });

  test.each([
    ['newer-project', /version 4.*Update/, changed((file) => (file.version = 4))],
    ['invalid-project', /not an ol-ground project/, '{"type": "Polygon"}'],
    ['invalid-project', /not an ol-ground project/, undefined],
    ['invalid-project', /cut short/, SAVED.slice(0, 200)],
    ['invalid-project', /design.basePoint.1/, changed((file) => (file.design.basePoint[1] = '37'))],
    ['invalid-project', /settings.tolerance/, changed((file) => (file.settings.tolerance = 0))],
    ['invalid-project', /http/, changed((file) => (file.terrain.urls = ['file:///dem.tif']))],
    [
      'invalid-project',
      /points.rows.1.2/,
      changed((file) => (file.points.rows[1][2] = '5'), WITH_POINTS),
    ],
    ['invalid-project', /points.system/, changed((file) => delete file.points.system, WITH_POINTS)],
    ['not-a-number', /scale/, changed((file) => delete file.adopted.system.parameters.scale)],
    ['invalid-area', /corner/, changed((file) => (file.area.coordinates[0][1] = null))],
    ['no-height', /height/, changed((file) => (delete file.design, delete file.inputs.height))],
  ])('%s: %s', async (code, wording, text) => {
    await expect(readProject(text)).rejects.toFailWith(code, wording);
  });
});
