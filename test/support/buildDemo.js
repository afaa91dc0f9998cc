import {execSync} from 'node:child_process';
import {findBrowser} from './browser.js';

export default async function buildDemo({rootDir}) {
  execSync('npx --no-install webpack --mode development', {cwd: rootDir, stdio: ['ignore', 2, 2]});
  process.env.TEST_BROWSER = JSON.stringify(await findBrowser());
}
