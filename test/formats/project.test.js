import {readProject} from '../../src/formats/project/readProject.js';
import {writeProject} from '../../src/formats/project/writeProject.js';
import {fixture} from '../support/fixtures.js';
import {BASE, CHECK} from '../support/workedExample.js';

// A file as version 1 wrote it. It must open whole in every release, so it is never made again.
const SAVED = fixture('project-v1.json').toString();

const changed = (change) => {
  const file = JSON.parse(SAVED);
  change(file);
  return JSON.stringify(file);
};

test('a version 1 file opens whole', () => {
  const work = readProject(SAVED);
  expect(work.project.design.ground.forward(CHECK.point)).toBeWithin(CHECK.ground, 1e-4);
  expect(JSON.parse(writeProject(work))).toEqual(JSON.parse(SAVED));
});

test('the saved parameters decide, not the inputs', () => {
  const {project} = readProject(
    changed((file) => (file.design.ground.parameters.falseEasting += 100)),
  );
  expect(project.design.ground.forward(BASE.point)[0]).toBeWithin(BASE.ground[0] + 100, 1e-4);
});

test.each([
  ['newer-project', /version 2.*Update/, changed((file) => (file.version = 2))],
  ['invalid-project', /not an ol-ground project/, '{"type": "Polygon"}'],
  ['invalid-project', /cut short/, SAVED.slice(0, 200)],
  ['invalid-project', /design.basePoint.1/, changed((file) => (file.design.basePoint[1] = '37'))],
  ['invalid-project', /settings.tolerance/, changed((file) => (file.settings.tolerance = 0))],
  ['invalid-project', /http/, changed((file) => (file.terrain.urls = ['file:///dem.tif']))],
  ['not-a-number', /scale/, changed((file) => delete file.adopted.system.parameters.scale)],
  ['invalid-area', /corner/, changed((file) => (file.area.coordinates[0][1] = null))],
])('%s: %s', (code, wording, text) => {
  expect(() => readProject(text)).toFailWith(code, wording);
});
