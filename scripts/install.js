// Installs the locked dependencies, unless they are all there already. Uses Node's own modules only.
import {execSync} from 'node:child_process';
import {readFileSync} from 'node:fs';

const root = new URL('../', import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'));

function isInstalled([path, {version, optional}]) {
  try {
    return !path || optional || readJson(`${path}/package.json`).version === version;
  } catch {
    return false;
  }
}

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled)) {
  console.log('Installing dependencies…');
  execSync('npm ci --include=dev --ignore-scripts', {cwd: root, stdio: 'inherit'});
}
