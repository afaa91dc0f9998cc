import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {findLeanBrowser} from './browser.js';

/** The production build, without the two steps that take most of its time. */
async function bundle(cwd) {
  const command = 'npx --no-install webpack --no-optimization-minimize --no-devtool';
  const [code] = await once(spawn(command, {cwd, shell: true, stdio: ['ignore', 2, 2]}), 'exit');
  if (code !== 0) {
    throw new Error('The demo could not be built.');
  }
}

export default async function buildDemo({rootDir}) {
  const [browser] = await Promise.all([findLeanBrowser(), bundle(rootDir)]);
  process.env.TEST_BROWSER = JSON.stringify(browser);
}
