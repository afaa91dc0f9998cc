// Numbers from one frame or section must not pass for another's.
import {fitSystem, openTerrain, publishedSystem, splitLine, statePlane} from '../../src/core.js';
import {setLocked} from '../../src/project/commands/basePoint.js';
import {setCenterline} from '../../src/project/commands/centerline.js';
import {editInputs} from '../../src/project/commands/editInputs.js';
import {openProject} from '../../src/project/commands/openProject.js';
import {readInSection} from '../../src/project/commands/points.js';
import {adopt} from '../../src/project/commands/systems.js';
import {writeProject} from '../../src/project/file/writeProject.js';
import {areAstray, conversion, unsettledSystem} from '../../src/project/points.js';
import {sectionChoice} from '../../src/project/sections.js';
import {NAD83_2011, NSRS2022} from '../../src/systems/datums.js';
import {tagOf} from '../../src/systems/identity.js';
import {box} from '../support/fixtures.js';
import {makeTiff} from '../support/tiff.js';
import {drop, TestWorkspace, tick} from '../support/workspace.js';

const BASE = [-84.245, 36.3];
const LINE = {
  type: 'LineString',
  coordinates: [
    [-84.65, 36],
    [-83.85, 36.6],
  ],
};

/** It rises 800 m along the line. */
const DEM = makeTiff({
  width: 32,
  height: 32,
  side: 32,
  bounds: [-84.75, 35.8, -83.75, 36.8],
  value: (x) => 200 + 1000 * (x + 84.75),
});

let workspace;

beforeEach(async () => {
  workspace = new TestWorkspace({terrain: DEM});
  workspace.setOnScreen(true);
  await run(editInputs({basePoint: BASE}));
});

afterEach(() => workspace.setOnScreen(false));

const run = (command, ...labels) => workspace.do(command, ...labels);
const setFrame = (isNew) => editInputs({datum: isNew ? NSRS2022 : NAD83_2011});
const points = (name, text) => drop(name, text, 'points');
const rowOf = ([easting, northing]) => `1,${northing.toFixed(4)},${easting.toFixed(4)},,CP`;

function line(name, code) {
  const crs = code && {type: 'name', properties: {name: `urn:ogc:def:crs:EPSG::${code}`}};
  return drop(name, JSON.stringify({...LINE, crs}), 'line');
}

describe('a frame of 2022', () => {
  test('leaves the unit as it was, and clears chosen coordinates', async () => {
    const unitOn = async (isNew) => (
      await run(setFrame(isNew)),
      workspace.project.design.grid.unit
    );
    await run(editInputs({unit: 'us-ft', baseCoordinates: {northing: 5e4, easting: 2e4}}));
    expect([await unitOn(true), await unitOn(false)]).toEqual(['ft', 'us-ft']);
    expect(workspace.project.inputs.baseCoordinates).toBeUndefined();
  });

  test.each([
    ['road.geojson', 4269],
    ['road.geojson', 6318],
    ['road.geojson', 4152],
    ['road.geojson', 6349],
    ['road_NAD83.geojson', undefined],
  ])('refuses the line %s with the code %s', async (name, code) => {
    await run(setFrame(true));
    await expect(run(line(name, code))).rejects.toFailWith('other-frame', /is on NAD83/);
    await run(line('road.geojson', 4326));
    expect(workspace.project.route.line).toEqual(LINE);
  });

  test.each([false, true])(
    'and NAD83 refuse the latitudes that the other wrote (2022: %s)',
    async (isNew) => {
      await run(setFrame(isNew));
      await run(
        points('NAD83-to-NATRF2022.txt', rowOf(workspace.project.design.grid.forward(BASE))),
      );
      const {name, content} = await workspace.export({
        kind: 'points',
        type: 'geographic',
        format: 'pnezd',
      });
      await run(points(name, content));
      expect(workspace.project.points.type).toBe('geographic');
      await run(setFrame(!isNew));
      await expect(run(points(name, content))).rejects.toFailWith('other-frame', /1 to 2 m/);
    },
  );

  const LATITUDES = 'Point,Latitude,Longitude\n1,36.3,-84.24';

  test.each([
    ['a.csv', 'Datum,North American Datum 1983\n'],
    ['a.csv', 'North_American_Datum_of_1983\n'],
    ['ctl-NAD2011.csv', ''],
    ['ctl_HARN.csv', ''],
    ['ctl-EPSG6318.csv', ''],
  ])('refuses %s with the title %j', async (name, title) => {
    await run(setFrame(true));
    await expect(run(points(name, title + LATITUDES))).rejects.toFailWith('other-frame', /NAD83/);
    await run(points('Harney-ranch.csv', LATITUDES));
    expect(workspace.project.points.type).toBe('geographic');
  });

  test.each([
    [false, 'NAD83', 'NATRF2022'],
    [true, 'NATRF2022', 'NAD83'],
  ])('and NAD83 ask which, if a file names both (2022: %s)', async (isNew, own, other) => {
    await run(setFrame(isNew));
    const titled = points('a.csv', `Datum: NATRF2022 (from NAD83 with NCAT)\n${LATITUDES}`);
    for (const opening of [line('NAD83 to NATRF2022.geojson'), titled]) {
      await expect(run(opening, other)).rejects.toFailWith(
        'other-frame',
        new RegExp(`is on ${other}`),
      );
      expect(await run(opening, own)).toContain('file-datum');
    }
    expect(workspace.project.points.file.name).toBe('a.csv');
    expect(await run(titled)).toEqual([]);
  });

  test('clears a State Plane base point that was converted to another unit, and saved', async () => {
    const typedAs = {northing: 720500.123, easting: 2485600.456};
    await run(editInputs({coordinates: {...typedAs, unit: 'us-ft'}, grid: '4100'}));
    expect(await run(editInputs({unit: 'm'}), 'A conversion')).toContain('position-changed');
    const json = writeProject({...workspace.project, terrain: undefined});
    await run(openProject(json));
    await run(setFrame(true));
    expect(workspace.project.design).toBeUndefined();

    workspace.undo();
    await run(editInputs({basePoint: BASE}));
    await run(setFrame(true));
    expect(workspace.project.design.basePoint).toEqual(BASE);
  });

  test.each(['m', 'ft'])(
    "has ground coordinates that NAD83's cannot pass for, in %s",
    async (unit) => {
      await run(editInputs({unit}));
      const old = workspace.project.design;
      await run(setFrame(true));
      const {grid, ground} = workspace.project.design;
      const [own, ...others] = [ground, grid, old.ground, old.grid].map((each) =>
        each.forward(BASE),
      );
      expect(own.map((value) => value % 1e5)).toBeWithin(
        others[0].map((value) => value % 1e5),
        1e-4,
      );
      expect(Math.min(...others.map((each) => Math.abs(each[1] - own[1])))).toBeGreaterThan(1e5);
      await run(points('job.txt', rowOf(others[1])));
      expect(areAstray(workspace.project)).toBe(true);
    },
  );
});

test("one job's sections, and its best fit, are far apart on the two frames", async () => {
  const terrain = await openTerrain(DEM);
  const northingsOn = async (grid) => {
    const options = {tolerance: 6, unit: 'm', datum: grid.datum};
    const sections = await splitLine(grid, terrain, LINE, options);
    const fit = await fitSystem(terrain, box(-84.3, 36.25, -84.2, 36.35), options);
    return [fit, ...sections.map(({system}) => system)].map((system) => system.forward(BASE)[1]);
  };
  const old = await northingsOn(statePlane('4100', {unit: 'm'}));
  const later = await northingsOn(await publishedSystem('SPCS2022:470001', {unit: 'm'}));
  terrain.close();
  expect(Math.min(...later) - Math.max(...old)).toBeGreaterThan(1e6);
});

test('a spreadsheet in other coordinates says whose distortion it has, and reads back', async () => {
  const {grid, ground} = workspace.project.design;
  await run(points('a.csv', 'Point,Latitude,Longitude,Description\n1,36.3,-84.24,=CP'));
  const written = (type) => workspace.export({kind: 'points', type, format: 'csv'});
  expect((await written('ground')).content).toContain(',Distortion (ppm),');
  for (const type of ['geographic', 'grid']) {
    const {name, content} = await written(type);
    expect(content).toContain(`,Distortion (ppm) in the project's system (tag ${tagOf(ground)}),`);
    await run(points(name, content));
    expect(workspace.project.points.file.rows[0].description).toBe('=CP');
  }
  expect(workspace.project.points.system).toBe(grid);
});

test('a project that a host opens over a locked system says that it has gone', async () => {
  const json = writeProject({...workspace.project, terrain: undefined});
  const noticeOnOpening = async () => {
    await workspace.run(openProject(json), 'host');
    return workspace.notice?.text;
  };
  await run(setLocked(true));
  expect(await noticeOnOpening()).toBeUndefined();
  await run(editInputs({basePoint: [-84.25, 36.3]}));
  await run(setLocked(true));
  const tag = tagOf(workspace.project.design.ground);
  expect(await noticeOnOpening()).toMatch(new RegExp(`${tag}.*no longer in use. Undo`));
});

describe("files in a section's coordinates", () => {
  let sections;
  const placed = () =>
    conversion(workspace.project, workspace.project.points, undefined).convert(
      workspace.project.points.file.rows[0],
    );

  beforeEach(async () => {
    await run(setCenterline(LINE));
    workspace.configure({tolerance: 6});
    workspace.setComparing(true);
    while (!workspace.figures.splits.fewest && !workspace.figures.splits.error) {
      await tick();
    }
    ({sections} = workspace.figures.splits.fewest);
    workspace.setComparing(false);
    await run(adopt(sectionChoice(sections, 0), workspace.project));
  });

  test('are read at once in the section in use', async () => {
    const {system} = sections[0];
    expect(await run(points('crew.txt', rowOf(system.forward(system.basePoint))))).toEqual([]);
    expect([placed().easting, placed().northing]).toBeWithin(system.basePoint, 1e-8);
  });

  test('are asked about in any other, and keep their places', async () => {
    expect(sections.length).toBeGreaterThan(2);
    for (const [index, {system}] of [...sections.entries()].slice(1)) {
      const opening = points('crew.txt', rowOf(system.forward(system.basePoint)));
      expect(await run(opening, `Section ${index + 1}`)).toEqual(['points-system']);
      expect([placed().easting, placed().northing]).toBeWithin(system.basePoint, 1e-8);
      expect(unsettledSystem(workspace.project)).toBeUndefined();
    }
  });

  test("are asked about, though they lie along another section's stretch", async () => {
    const [row, {system}] = [LINE.coordinates[0], sections[1]];
    const opening = points('crew.txt', rowOf(system.forward(row)));
    expect(await run(opening, 'Section 2')).toEqual(['points-system']);
    const last = points('end.txt', rowOf(sections.at(-1).system.forward(row)));
    expect(await run(last, `Section ${sections.length}`)).toEqual(['points-system']);
    expect([placed().easting, placed().northing]).toBeWithin(row, 1e-8);
  });

  test.each([0, 1, -1])('that are a line and name no system are offered section %i', async (at) => {
    const {system} = sections.at(at);
    const [start, end] = LINE.coordinates.map((point) => system.forward(point).reverse().join(' '));
    const xml = `<LandXML><Units><Imperial linearUnit="USSurveyFoot"/></Units><Alignments><Alignment name="Main"><CoordGeom><Line><Start>${start}</Start><End>${end}</End></Line></CoordGeom></Alignment></Alignments></LandXML>`;
    const opening = drop('road.xml', xml, 'line');
    expect(await run(opening, system.name)).toEqual(['file-system', expect.any(String)]);
    const {coordinates} = workspace.project.route.line;
    expect([coordinates[0], coordinates.at(-1)].flat()).toBeWithin(LINE.coordinates.flat(), 1e-8);
  });

  test('that were put in the wrong one are read again under a name with their tag', async () => {
    const {system} = sections[1];
    const row = rowOf(system.forward(LINE.coordinates[0]));
    await run(points('crew.txt', row));
    await run(readInSection(sections[0].system));
    expect(areAstray(workspace.project)).toBe(false);
    await run(points(`crew-in-Road-${tagOf(system)}.txt`, row));
    expect([placed().easting, placed().northing]).toBeWithin(LINE.coordinates[0], 1e-8);
  });

  test('go by the tag in their name, wherever on the line they lie', async () => {
    const {system} = sections.at(-1);
    const opening = points(
      `crew-in-Road-${tagOf(system)}.txt`,
      rowOf(system.forward(LINE.coordinates[0])),
    );
    expect(await run(opening)).toEqual([]);
    expect([placed().easting, placed().northing]).toBeWithin(LINE.coordinates[0], 1e-8);
  });
});
