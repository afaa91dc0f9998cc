// Hosts outside the checkout, which install the package as a user would. They need the npm registry.
import {execSync} from 'node:child_process';
import {cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {launchBrowser} from '../support/browser.js';
import {colorFor, isClear} from '../support/classes.js';
import {jsonFixture, projectPath} from '../support/fixtures.js';
import {colorsAt, positionOf, setOpacity, settled} from '../support/pages.js';
import {startServer} from '../support/server.js';

export const manifest = JSON.parse(readFileSync(projectPath('package.json'), 'utf8'));
const {base, places} = jsonFixture('jacksboro.json');
export const root = mkdtempSync(join(tmpdir(), 'ol-ground-'));
export const oldest = (name) => `${name}@${manifest.peerDependencies[name].slice(1)}`;
export const ours = (name) => `${name}@${manifest.devDependencies[name]}`;

export function run(command, cwd = projectPath('')) {
  try {
    return execSync(command, {cwd, encoding: 'utf8', stdio: 'pipe'});
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}\n${error.stderr}`, {cause: error});
  }
}

const HOST = `
import 'ol/ol.css';
import 'ol-ground/style.css';
import Map from 'ol/Map.js';
import {transform} from 'ol/proj.js';
import proj4 from 'proj4';
import {GroundControl, registerSystem} from 'ol-ground';

const ground = new GroundControl({terrain: 'jacksboro.tif', basePoint: [${base.point}], relief: false});
const map = new Map({target: 'map', controls: [ground]});
function viaHost(point: [number, number]) {
  const code = registerSystem(ground.getSystem()!).getCode();
  return [transform(point, 'EPSG:4326', code), proj4('EPSG:4326', code, point), ground.getSystem()!.forward(point)];
}
ground.on('error', ({error}) => console.error(error.code));
Object.assign(window, {map, ground, viaHost});
`;

export const page = (head) =>
  `<!doctype html><meta charset="utf-8">${head}<body style="margin: 0"><div id="map" style="height: 100vh"></div>`;

export function makeHost(name, packages) {
  const folder = join(root, name);
  mkdirSync(join(folder, 'src'), {recursive: true});
  writeFileSync(join(folder, 'package.json'), '{"private": true, "type": "module"}');
  writeFileSync(join(folder, 'src/typed.ts'), HOST);
  writeFileSync(
    join(folder, 'src/index.js'),
    HOST.replaceAll('()!', '()').replace(': [number, number]', ''),
  );
  run(`npm install --no-audit --no-fund ${packages.map((each) => `"${each}"`).join(' ')}`, folder);
  return folder;
}

// Each test file that imports this module has its own browser and its own `root`.
let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser?.close();
  rmSync(root, {recursive: true, force: true});
});

/** The host's page draws PROJ's colors, decodes in a worker, and shares our ol and proj4. */
export async function expectHeatMap(url, {isDemo = false} = {}) {
  const tab = await browser.newPage({viewport: {width: 1280, height: 800}});
  const errors = [];
  tab.on('pageerror', (error) => errors.push(error.message));
  await tab.goto(url);
  await settled(tab);
  await setOpacity(tab, '1', {hasOutlines: isDemo});
  await tab.evaluate(() => window.ground.setBasePoint([-84.18, 36.285]));
  await settled(tab);
  const basePpm = places.find(([x, y]) => x === -84.18 && y === 36.285)[3];
  const known = places.filter(
    ([x, y, , ppm]) => x > -84.3 && y > 36.35 && isClear(ppm - basePpm, 20, 7),
  );
  const positions = await Promise.all(known.map((place) => positionOf(tab, place)));
  expect(await colorsAt(tab, positions)).toEqual(
    known.map(([, , , ppm]) => colorFor(ppm - basePpm)),
  );
  expect(known.length).toBeGreaterThan(4);
  expect(tab.workers().length).toBeGreaterThan(0);
  if (!isDemo) {
    const [byOl, byProj4, own] = await tab.evaluate(() => window.viaHost([-84.2, 36.2]));
    expect([...byOl, ...byProj4]).toBeWithin([...own, ...own], 1e-4);
  }
  expect(errors).toEqual([]);
  await tab.close();
}

export async function expectSite(folder, options) {
  cpSync(projectPath('demo/public/jacksboro.tif'), join(folder, 'jacksboro.tif'));
  const server = await startServer({'/some/path/': folder});
  try {
    await expectHeatMap(`${server.url}/some/path/`, options);
  } finally {
    await server.close();
  }
}

export function expectWorkingInstall(folder) {
  const script = `import('ol-ground/core').then(async (core) => {
    const terrain = await core.openTerrain(require('fs').readFileSync(process.argv[1]));
    const zone = await core.findZone([${base.point}]);
    console.log(zone.name, (await terrain.heightAt([${base.point}])).elevation);
  })`.replaceAll('\n', '');
  expect(run(`node -e "${script}" "${projectPath('demo/public/jacksboro.tif')}"`, folder)).toBe(
    'Tennessee 536\n',
  );
  for (const name of ['ol', 'proj4']) {
    expect(run(`npm ls ${name} --all --parseable`, folder).trim().split('\n')).toHaveLength(1);
  }
}

export async function expectWebpackHost(folder) {
  run('npx webpack --mode production', folder);
  writeFileSync(
    join(folder, 'dist/index.html'),
    page('<link rel="stylesheet" href="main.css"><script defer src="main.js"></script>'),
  );
  await expectSite(join(folder, 'dist'));
}
