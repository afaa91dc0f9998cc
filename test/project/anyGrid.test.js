// Ground on grids other than State Plane. The expected figures are PROJ 9.1's.
import {unzipSync} from 'fflate';
import {
  fitSystem,
  openTerrain,
  publishedSystem,
  readDefinition,
  readProject,
  statePlane,
  writeDefinition,
} from '../../src/core.js';
import {pickBasePoint, setBasePoint} from '../../src/project/commands/basePoint.js';
import {setCenterline} from '../../src/project/commands/centerline.js';
import {editInputs} from '../../src/project/commands/editInputs.js';
import {openText} from '../../src/project/commands/openFiles.js';
import {openProject} from '../../src/project/commands/openProject.js';
import {adopt} from '../../src/project/commands/systems.js';
import {inUse} from '../../src/project/Project.js';
import {sectionChoice} from '../../src/project/sections.js';
import {box} from '../support/fixtures.js';
import {makeTiff} from '../support/tiff.js';
import {BASE} from '../support/workedExample.js';
import {drop, TestWorkspace, tick} from '../support/workspace.js';

const [CALGARY, KATOOMBA, INNSBRUCK] = [
  ['Calgary', [-114.07, 51.05], 1030, 'EPSG:32611', [705357.1662, 5659470.2157], 0.999643505],
  ['Katoomba', [150.31, -33.71], 1040, 'EPSG:32756', [250707.9006, 6266748.6246], 0.999397208],
  ['Innsbruck', [11.4, 47.27], 620, 'EPSG:32632', [681536.0307, 5237962.5851], 0.999692119],
].map(([name, point, height, code, coordinate, scale]) => ({
  name,
  point,
  height,
  code,
  coordinate,
  scale,
}));

const MGA =
  'PROJCS["GDA2020_MGA_Zone_56",GEOGCS["GCS_GDA2020",DATUM["D_GDA2020",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",10000000.0],PARAMETER["Central_Meridian",153.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]';

/** It rises 800 m from west to east, and has the place's own height in the middle. */
const demAt = ({point: [x, y], height}) =>
  makeTiff({
    width: 32,
    height: 32,
    side: 32,
    bounds: [x - 0.4, y - 0.4, x + 0.4, y + 0.4],
    value: (each) => height + 1000 * (each - x),
  });

const ellipsoid = (value) => ({value, unit: 'm', kind: 'ellipsoid'});
const typed = ({point, height}) => editInputs({basePoint: point, height: ellipsoid(height)});

let workspace;

function start(options) {
  workspace?.setOnScreen(false);
  workspace = new TestWorkspace(options);
  workspace.setOnScreen(true);
  return workspace;
}

const design = () => workspace.project.design;
const textOf = async (request) => (await workspace.export(request)).content;

afterEach(() => workspace?.setOnScreen(false));

describe.each([CALGARY, KATOOMBA, INNSBRUCK])('$name', (place) => {
  const {point, height, code, coordinate, scale} = place;

  test('has its UTM zone as a published system', async () => {
    const grid = await publishedSystem(code);
    expect(grid).toMatchObject({code, datum: 'WGS 84', unit: 'm'});
    expect(grid.forward(point)).toBeWithin(coordinate, 1e-4);
  });

  test('gets ground on that zone, which comes back from its project file', async () => {
    await start({ellipsoidHeight: height}).run(setBasePoint(point), 'host');
    const {grid, ground} = design();
    expect([grid.code, ground.datum, ground.unit]).toEqual([code, 'WGS 84', 'm']);
    expect(grid.forward(point)).toBeWithin(coordinate, 1e-4);
    expect(ground.parameters.scale).toBeWithin(scale, 1.1e-9);
    expect((await readProject(await textOf('project'))).system).toEqual(ground);
  });

  test('gets a custom projection that is not labeled NAD83', async () => {
    const [[x, y], terrain] = [point, await openTerrain(demAt(place))];
    const fit = await fitSystem(terrain, box(x - 0.05, y - 0.05, x + 0.05, y + 0.05), {
      tolerance: 20,
      unit: 'm',
    });
    terrain.close();
    expect(fit.datum).toBe('WGS 84');
    expect(Math.abs(fit.factorsAt(point, height).ppm)).toBeLessThan(20);
  });
});

test('abroad, nothing that leaves speaks of State Plane or NAD83', async () => {
  const [x, y] = KATOOMBA.point;
  await start({terrain: demAt(KATOOMBA)}).do(pickBasePoint(KATOOMBA.point));
  await workspace.do(
    setCenterline({
      type: 'LineString',
      coordinates: [
        [x - 0.01, y],
        [x + 0.01, y],
      ],
    }),
  );
  workspace.configure({tolerance: 1.5});
  workspace.setComparing(true);
  while (!workspace.figures.splits.fewest && !workspace.figures.splits.error) {
    await tick();
  }
  const {sections} = workspace.figures.splits.fewest;
  workspace.setComparing(false);
  await workspace.do(adopt(sectionChoice(sections, 0), workspace.project));
  await workspace.do(drop('control.txt', `1,${KATOOMBA.coordinate.toReversed()},1000,CP`));
  expect([sections.length > 1, workspace.project.points.system.code]).toEqual([
    true,
    KATOOMBA.code,
  ]);

  const files = Object.entries(unzipSync(new Uint8Array(await textOf('everything'))));
  const having = (pattern) =>
    files.filter(([, bytes]) => pattern.test(Buffer.from(bytes))).map(([name]) => name);
  expect(having(/State Plane|NAD.?(19)?83|undefined|Left out/)).toEqual([]);
  expect(having(/UTM zone 56S northing/)).toEqual([
    'tie-points.csv',
    ...sections.map(() => expect.stringMatching(/key-in/)),
  ]);
});

describe('a definition that is opened as the grid', () => {
  test('asks about its datum, and keeps it in every export', async () => {
    await start().do(typed(KATOOMBA));
    expect(await workspace.do(openText(MGA, 'grid'))).toEqual(['datum']);
    const {ground} = design();
    expect(ground.parameters.scale).toBeWithin(KATOOMBA.scale, 1.1e-9);
    for (const kind of ['proj', 'esri', 'wkt1', 'wkt2', 'projjson', 'jobxml', 'autodesk']) {
      expect([kind, readDefinition(await textOf(kind)).datum]).toEqual([kind, 'GDA2020']);
    }
    expect(await textOf('statement')).toMatch(/on GDA2020.*grid bearings of GDA2020_MGA_Zone_56/);
  });

  test('serves the next base point, before and after the project is saved', async () => {
    await start().do(openText(MGA, 'grid'));
    const [easting, northing] = KATOOMBA.coordinate;
    await workspace.do(
      editInputs({coordinates: {northing, easting, unit: 'm'}, height: ellipsoid(1040)}),
    );
    expect(design().basePoint).toBeWithin(KATOOMBA.point, 1e-8);
    const saved = await textOf('project');
    await start().run(openProject(saved), 'host');
    await workspace.run(setBasePoint([150.32, -33.7]), 'host');
    expect([design().grid.name, design().ground.datum]).toEqual(['GDA2020_MGA_Zone_56', 'GDA2020']);
  });

  test('is on the datum of a project abroad if it names none', async () => {
    await start().do(typed(CALGARY));
    await workspace.do(openText('+proj=tmerc +lon_0=-114 +k=0.9999 +ellps=GRS80', 'grid'));
    expect([design().grid.parameters.scale, design().ground.datum]).toEqual([0.9999, 'WGS 84']);
    expect(await workspace.warnings()).toMatch(/names no datum, so it is labeled WGS 84/);
  });

  test('can be put in another unit, with no point moving', async () => {
    await start({grid: readDefinition(MGA)}).do(typed(KATOOMBA));
    await workspace.do(editInputs({unit: 'ft'}));
    expect(
      design()
        .grid.forward(KATOOMBA.point)
        .map((feet) => feet * 0.3048),
    ).toBeWithin(KATOOMBA.coordinate, 3e-4);
  });
});

test.each([
  ['UTM zone 12N', 'EPSG:6341', 'NAD83(2011)'],
  ['EPSG:32612', 'EPSG:32612', 'WGS 84'],
  ['EPSG:26912', 'EPSG:26912', 'NAD83'],
  ['SPCS2022:491010', 'SPCS2022:491010', 'NATRF2022'],
])('in Utah, the grid %s is %s', async (grid, code, datum) => {
  await start({grid, ellipsoidHeight: 825.063}).run(setBasePoint(BASE.point), 'host');
  expect([design().grid.code, design().ground.datum]).toEqual([code, datum]);
  expect(design().ground.factorsAt(BASE.point, 825.063).ppm).toBeWithin(0, 0.001);
});

test('a State Plane zone is the same grid however a host gives it', async () => {
  for (const grid of [
    'Utah South',
    'EPSG:6627',
    statePlane('4303'),
    await publishedSystem('EPSG:6627'),
  ]) {
    await start({grid, ellipsoidHeight: 825.063}).run(setBasePoint(BASE.point), 'host');
    expect(design().ground).toMatchObject({
      name: 'Utah South at ground',
      parameters: {scale: 1.000064825},
    });
  }
});

test('typed UTM coordinates are on NAD83 in the United States, and on WGS 84 abroad', async () => {
  const datumAt = async (northing, easting) => {
    await start().do(
      editInputs({
        grid: 'UTM zone 11N',
        coordinates: {northing, easting, unit: 'm'},
        height: ellipsoid(900),
      }),
    );
    expect(design().grid.forward(design().basePoint)).toBeWithin([easting, northing], 1e-6);
    return design().ground.datum;
  };
  expect([await datumAt(5659470, 705357), await datumAt(4000000, 660000)]).toEqual([
    'WGS 84',
    'NAD83(2011)',
  ]);
});

test('a base point that crosses the border leaves the points of the other datum behind, and asks', async () => {
  await start({ellipsoidHeight: 50}).do(pickBasePoint([-117.1, 32.65]));
  await workspace.do(drop('a.csv', 'Point,Latitude,Longitude\n1,32.65,-117.1'));
  const moving = workspace.run(pickBasePoint([-116.95, 32.42]));
  while (!workspace.question) {
    await tick();
  }
  expect(workspace.question.lines.join(' ')).toMatch(
    /from NAD83\(2011\) to WGS 84.*a.csv is closed/,
  );
  workspace.answer(0);
  await moving;
  expect([design().grid.code, workspace.project.points]).toEqual(['EPSG:32611', undefined]);
});

describe('a longitude that would be in the United States with a minus sign', () => {
  const east = {point: [113.5, 37.13], height: 800};

  test.each([
    ['West', 'NAD83(2011) / Utah South (ftUS)'],
    ['East', 'WGS 84 / UTM zone 49N'],
  ])('is asked about when it is typed: %s', async (answer, name) => {
    expect(await start().do(typed(east), answer)).toEqual(['minus-sign']);
    expect(design().grid.name).toBe(name);
    expect(await workspace.warnings()).not.toMatch(/typed for a point/);
  });

  test('is taken from a click, and from then on', async () => {
    expect(await start({ellipsoidHeight: 800}).do(pickBasePoint(east.point))).toEqual([]);
    await workspace.run(setBasePoint([113.51, 37.13]), 'host');
    expect(design().basePoint).toEqual([113.51, 37.13]);
  });

  test('is refused from a host, unless it gives the grid', async () => {
    const run = (options) =>
      start({ellipsoidHeight: 800, ...options}).run(setBasePoint(east.point), 'host');
    await expect(run()).rejects.toFailWith('missing-minus-sign', /give its grid/);
    expect((await run({grid: 'EPSG:32649'})).project.design.grid.code).toBe('EPSG:32649');
  });
});

test('a latitude that would be at the project with a minus sign is asked about', async () => {
  await start().do(typed(KATOOMBA));
  await workspace.do(editInputs({basePoint: [150.32, 33.7]}), 'South');
  expect(design().basePoint).toEqual([150.32, -33.7]);
});

test.each([
  [{unit: 'us-ft', kind: 'ellipsoid'}, ['unit'], 'An ellipsoid height in meters', ['height']],
  [{unit: 'm', kind: 'ellipsoid'}, ['kind'], 'An ellipsoid height in meters', ['height']],
  [{unit: 'm', kind: 'ellipsoid'}, ['unit'], '', []],
])(
  "a new job's first height, typed beside %j with %j unchosen, is not guessed at",
  async (lists, unchosen, answer, asked) => {
    const edit = {basePoint: CALGARY.point, height: {value: 1030, ...lists}, unchosen};
    expect(await start().do(editInputs(edit), answer)).toEqual(asked);
    expect(design().ground.parameters.scale).toBeWithin(CALGARY.scale, 1.1e-9);
  },
);

test('a grid that was opened by mistake takes its datum away with it', async () => {
  await start().do(openText(MGA, 'grid'));
  await workspace.do(
    editInputs({grid: undefined, basePoint: INNSBRUCK.point, height: ellipsoid(620)}),
  );
  expect(design().grid.code).toBe(INNSBRUCK.code);
});

test("a host's grid serves a DEM that lies just beyond its edge", async () => {
  await start({grid: 'EPSG:32611'}).do(drop('dem.tif', demAt({point: [-113.9, 51], height: 1000})));
  expect(design().grid.code).toBe('EPSG:32611');
});

test('a neighboring UTM zone is on the datum of the grid that it replaces', async () => {
  await start({grid: readDefinition(MGA)}).do(typed(KATOOMBA));
  await workspace.do(editInputs({grid: 'UTM zone 55S'}));
  expect(design().grid.name).toBe('GDA2020 / UTM zone 55S');
});

test.each([
  ['control-AGD66.csv', ''],
  ['control.csv', 'ED50 UTM 32N\n'],
  ['control_nad27.csv', ''],
])('%s with the title %j is on an older datum, and is refused', async (name, title) => {
  await start({grid: readDefinition(MGA)}).do(typed(KATOOMBA));
  const text = `${title}1,${KATOOMBA.coordinate.toReversed()},1000,CP`;
  await expect(workspace.do(drop(name, text))).rejects.toFailWith(
    'other-frame',
    /AGD66|ED50|NAD27/,
  );
});

test('a centerline that starts a project abroad has a round width in meters', async () => {
  await start({terrain: demAt(INNSBRUCK), ellipsoidHeight: 800}).do(pickBasePoint(BASE.point));
  await workspace.do(
    setCenterline({type: 'LineString', coordinates: [INNSBRUCK.point, [11.41, 47.27]]}),
  );
  expect([workspace.project.route.width, design().grid.code]).toEqual([100, INNSBRUCK.code]);
});

test('no grid reaches the pole', async () => {
  await expect(start({ellipsoidHeight: 0}).do(pickBasePoint([10, 87]))).rejects.toFailWith(
    'no-zone',
    /pole/,
  );
});

describe('NAD83 points', () => {
  const leaving = async (type = 'ground') => {
    await workspace.export({kind: 'points', type, format: 'pnezd'});
    return workspace.notice?.text;
  };
  const APART = /1 to 2 m apart, and nothing is shifted/;

  beforeEach(async () => {
    await start().do(typed({point: BASE.point, height: 825}));
    await workspace.do(drop('job.txt', `1,${BASE.grid.toReversed()},2786,CP`));
  });

  test.each(['WGS_1984', 'ITRF2014', 'International_Terrestrial_Reference_Frame_2020'])(
    'leave in a system on %s with a warning',
    async (datum) => {
      expect(await leaving()).toBeUndefined();
      const prj = writeDefinition(await publishedSystem('EPSG:32612'), 'esri').replace(
        /(GCS|D)_WGS_1984/g,
        `$1_${datum}`,
      );
      await workspace.do(drop('utm.prj', prj));
      expect(inUse(workspace.project).kind).toBe('imported');
      expect(await workspace.warnings()).toMatch(APART);
      expect(await leaving()).toMatch(APART);
      expect(await textOf('sheet')).toMatch(APART);
      expect(await leaving('grid')).toBeUndefined();
    },
  );

  test('are told from a file that says that it is on WGS 84, but not from one whose heights are', async () => {
    await workspace.do(
      drop('phone.csv', 'Point,Latitude (WGS84),Longitude (WGS84)\n1,37.13,-113.5'),
    );
    expect(await leaving()).toMatch(/phone.csv says that it is on WGS 84/);
    await workspace.do(
      drop('rover.csv', 'Point,Latitude,Longitude,Height (WGS84)\n1,37.13,-113.5,800'),
    );
    expect(await leaving()).toBeUndefined();
  });
});
