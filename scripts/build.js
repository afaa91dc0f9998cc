// Builds the package into dist/: ES modules with types and source maps, and the script-tag build.
import {execSync} from 'node:child_process';
import {rmSync} from 'node:fs';

const root = new URL('../', import.meta.url);
const run = (command) =>
  execSync(`npx --no-install ${command}`, {cwd: root, stdio: ['ignore', 2, 2]});

rmSync(new URL('dist', root), {recursive: true, force: true});
run('tsc -p tsconfig.build.json');
run('webpack --config-name worker --config-name script-tag');
