// Benchmarks in Node.
import {readFileSync, writeFileSync} from 'node:fs';
import {promisify} from 'node:util';
import {gzipSync} from 'node:zlib';
import webpack from 'webpack';
import {box, projectPath} from '../support/fixtures.js';
import {DEMO_DEM, FOLDER, median, ms, python, time} from './support.js';

const loadCore = () => import('../../dist/core.js');

export async function* grid() {
  const {distortionGrid, openTerrain, statePlane} = await loadCore();
  const extent = [-84.4, 36.17, -84.09, 36.43];
  const theirs = median(
    JSON.parse(python('grid', DEMO_DEM, JSON.stringify(extent), `${FOLDER}/grid.bin`)),
  );
  const expected = new Float32Array(new Uint8Array(readFileSync(`${FOLDER}/grid.bin`)).buffer);
  const [system, terrain] = [statePlane('4100'), await openTerrain(readFileSync(DEMO_DEM))];
  const times = [];
  let values;
  for (let run = 0; run < 21; run++) {
    times.push(
      await time(
        async () =>
          (values = await distortionGrid(system, terrain, {extent, width: 1280, height: 800})),
      ),
    );
  }
  const error = values.reduce(
    (most, value, index) => Math.max(most, Math.abs(value - expected[index])),
    0,
  );
  const ratio = theirs / median(times);
  yield [
    '`distortionGrid`, 1280×800',
    `${ms(median(times))}, within ${error.toFixed(3)} ppm`,
    ms(theirs),
    `${ratio.toFixed(1)}× as fast`,
    '20×, 0.1 ppm',
    ratio >= 20 && error <= 0.1,
  ];
}

export async function* fit() {
  const {fitSystem, openTerrain} = await loadCore();
  const terrain = await openTerrain(readFileSync(DEMO_DEM));
  const took = await time(() =>
    fitSystem(terrain, box(-84.4, 36.17, -84.09, 36.43), {tolerance: 20, unit: 'm'}),
  );
  yield ['`fitSystem`, first call', ms(took), '', '', '2 s', took < 2000];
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
  const all = await bundle('*');
  yield [
    'Bundle, every export, gzipped',
    `${all.kilobytes.toFixed(1)} kB`,
    '',
    '',
    '60 kB',
    all.kilobytes <= 60,
  ];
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
