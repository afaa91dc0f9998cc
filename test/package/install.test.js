// What is built in the checkout: the tarball and the demo. Both write dist/, so they take turns.
import {spawn} from 'node:child_process';
import {cpSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {stripVTControlCharacters} from 'node:util';
import {projectPath} from '../support/fixtures.js';
import {
  expectHeatMap,
  expectSite,
  expectWebpackHost,
  expectWorkingInstall,
  makeHost,
  manifest,
  ours,
  page,
  root,
  run,
} from './hosts.js';

const tarball = join(root, `ol-ground-${manifest.version}.tgz`);

beforeAll(() => {
  run(`npm pack --pack-destination "${root}"`);
});

test('publint passes', () => {
  expect(run(`npx publint run "${tarball}" --strict`)).toMatch(/All good/);
});

test('arethetypeswrong passes', () => {
  // It exits with an error on any problem, but for require(), which an ES module cannot serve.
  expect(run(`npx attw "${tarball}"`)).toContain('ol-ground/style.css');
});

describe('from npm pack', () => {
  let folder;
  beforeAll(() => {
    folder = makeHost('packed', [
      tarball,
      ...['ol', 'proj4', 'webpack', 'webpack-cli', 'vite', 'typescript'].map(ours),
    ]);
    writeFileSync(
      join(folder, 'index.html'),
      page('<script type="module" src="/src/index.js"></script>'),
    );
    cpSync(projectPath('demo/public/jacksboro.tif'), join(folder, 'public/jacksboro.tif'));
  });

  test('the core runs in plain Node, with one copy each of ol, proj4 and geotiff', () => {
    expectWorkingInstall(folder);
    expect(run('npm ls geotiff --all --parseable', folder).trim().split('\n')).toHaveLength(1);
  });

  test("our types are whole, and a strict host's code passes them", () => {
    writeFileSync(join(folder, 'src/css.d.ts'), "declare module '*.css';");
    const command =
      'npx tsc --noEmit --strict --module nodenext --target es2022 --pretty false src/typed.ts src/css.d.ts';
    // The peers' own declarations are not ours to judge.
    const output = run(`${command} || echo`, folder).split('\n');
    expect(output.filter((line) => /^(src|node_modules\/ol-ground)\/|^error/.test(line))).toEqual(
      [],
    );
  });

  test('a webpack host with no configuration draws the heat map', () => expectWebpackHost(folder));

  test('a Vite build with no configuration draws the heat map', async () => {
    run('npx vite build --base ./ --outDir built', folder);
    await expectSite(join(folder, 'built'));
  });

  test("Vite's development server draws the heat map", async () => {
    const vite = spawn('node', ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1'], {
      cwd: folder,
    });
    try {
      const url = await new Promise((resolve) =>
        vite.stdout.on('data', (text) => {
          const [address] = /http:\S+/.exec(stripVTControlCharacters(String(text))) ?? [];
          return address && resolve(address);
        }),
      );
      await expectHeatMap(url);
    } finally {
      vite.kill();
    }
  });
});

test('the built demo works from a sub-path', async () => {
  run('npm run build:demo');
  await expectSite(projectPath('build/demo'), {isDemo: true});
});
