// Benchmarks in Node.
import {readFileSync, writeFileSync} from 'node:fs';
import {promisify} from 'node:util';
import {gzipSync} from 'node:zlib';
import webpack from 'webpack';
import {box, projectPath} from '../support/fixtures.js';
import {DEMO_DEM, FOLDER, median, ms, python, ruggedDem, time} from './support.js';

const loadCore = () => import('../../dist/core.js');

const DEMO_EXTENT = [-84.4, 36.17, -84.09, 36.43];

/** 25 × 20 km of the demo's DEM. Each run has it a little further east, so that nothing is reused. */
const areaFor = (run) => box(-84.39 + run / 1000, 36.21, -84.111 + run / 1000, 36.39);

/** The milliseconds that GDAL and pyproj take for a grid of 1280 × 800, and its values. */
function baseline(dem = DEMO_DEM, extent = DEMO_EXTENT) {
  const times = JSON.parse(python('grid', dem, JSON.stringify(extent), `${FOLDER}/grid.bin`));
  const expected = new Float32Array(new Uint8Array(readFileSync(`${FOLDER}/grid.bin`)).buffer);
  return {theirs: median(times), expected};
}

async function medianTime(runs, action) {
  const times = [];
  for (let run = 0; run < runs; run++) {
    times.push(await time(() => action(run)));
  }
  return median(times);
}

/** A row for work that may take `mark` times as long as the baseline's grid. */
function besideGrid(work, ours, mark) {
  const {theirs} = baseline();
  const ratio = ours / theirs;
  return [work, ms(ours), ms(theirs), `${ratio.toFixed(2)}× the time`, `${mark}×`, ratio <= mark];
}

export async function* grid() {
  const {distortionGrid, openTerrain, statePlane} = await loadCore();
  for (const [name, dem, extent] of [
    ["the demo's DEM", DEMO_DEM, DEMO_EXTENT],
    ['a rugged DEM of its size', ruggedDem(), [-84.99, 35.94, -84.01, 36.59]],
  ]) {
    const {theirs, expected} = baseline(dem, extent);
    const [system, terrain] = [statePlane('4100'), await openTerrain(readFileSync(dem))];
    let values;
    const ours = await medianTime(21, async () => {
      values = await distortionGrid(system, terrain, {extent, width: 1280, height: 800});
    });
    const error = values.reduce(
      (most, value, index) => Math.max(most, Math.abs(value - expected[index])),
      0,
    );
    const ratio = theirs / ours;
    yield [
      `\`distortionGrid\`, 1280×800, on ${name}`,
      `${ms(ours)}, within ${error.toFixed(3)} ppm`,
      ms(theirs),
      `${ratio.toFixed(1)}× as fast`,
      '40×, 0.1 ppm',
      ratio >= 40 && error <= 0.1,
    ];
  }
}

export async function* fit() {
  const {fitSystem, openTerrain} = await loadCore();
  const terrain = await openTerrain(readFileSync(DEMO_DEM));
  const fitOver = (area) => fitSystem(terrain, area, {tolerance: 20, unit: 'm'});
  const took = await time(() => fitOver(box(...DEMO_EXTENT)));
  yield ['`fitSystem`, first call', ms(took), '', '', '2 s', took < 2000];
  const ours = await medianTime(7, (run) => fitOver(areaFor(run)));
  yield besideGrid('`fitSystem`, 25 × 20 km', ours, 0.5);
}

export async function* comparison() {
  const load = (name) => import(`../../dist/project/${name}.js`);
  const [{Workspace}, {EMPTY_PROJECT: project}, {setArea}, {setTerrain}] = await Promise.all(
    ['Workspace', 'Project', 'commands/area', 'commands/terrain'].map(load),
  );
  let wake;
  const workspace = new Workspace({
    project,
    host: {inputs: {}, terrain: project.terrain},
    onChange: () => wake?.(),
    onError() {},
    onReveal() {},
  });
  const {figures} = workspace;
  workspace.setOnScreen(true);
  await workspace.run(setTerrain({source: readFileSync(DEMO_DEM), options: {}}));
  workspace.setComparing(true);
  const ours = await medianTime(7, async (run) => {
    await workspace.run(setArea(areaFor(run)));
    while (figures.running.length || !figures.comparison.isComplete) {
      await new Promise((resolve) => (wake = resolve));
    }
  });
  const {rows, error} = figures.comparison;
  workspace.setOnScreen(false);
  if (error || !rows.length || !rows.every(({area, around}) => area && around)) {
    throw error ?? new Error('The comparison was not filled in.');
  }
  yield besideGrid(`The comparison of ${rows.length} systems, after the area changes`, ours, 1);
}

/** What a host loads at once, minified, when it imports `names`. The peers are left out. */
async function bundle(names) {
  writeFileSync(`${FOLDER}/entry.js`, `export ${names} from '../../dist/index.js';`);
  const stats = await promisify(webpack)({
    mode: 'production',
    context: projectPath(''),
    entry: `${FOLDER}/entry.js`,
    externals: [/^ol\//, 'proj4', 'geotiff'],
    output: {path: `${FOLDER}/bundle`, library: {type: 'commonjs2'}},
  });
  const code = readFileSync(`${FOLDER}/bundle/main.js`);
  const {chunks} = stats.toJson({
    all: false,
    chunks: true,
    chunkModules: true,
    nestedModules: true,
    dependentModules: true,
    modulesSpace: Infinity,
    nestedModulesSpace: Infinity,
    chunkModulesSpace: Infinity,
  });
  const modules = chunks
    .flatMap((chunk) => chunk.modules)
    .flatMap((each) => each.modules ?? [each]);
  return {kilobytes: gzipSync(code).length / 1000, modules: modules.map(({name = ''}) => name)};
}

export async function* size() {
  const {kilobytes, modules} = await bundle('{groundSystem}');
  const strays = modules.filter((name) => /dist\/(map|ui)\/|"ol\/|lit-html/.test(name));
  const isFound = modules.some((name) => name.includes('groundSystem'));
  yield [
    'Bundle, `groundSystem` alone',
    `${kilobytes.toFixed(1)} kB, ${strays.length} map or UI modules`,
    '',
    '',
    'none',
    isFound && !strays.length,
  ];
}
