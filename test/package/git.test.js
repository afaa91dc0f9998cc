// npm builds the last commit in a clone of its own, so this file can run beside the other.
import {projectPath} from '../support/fixtures.js';
import {expectWebpackHost, expectWorkingInstall, makeHost, oldest, ours} from './hosts.js';

let folder;
beforeAll(() => {
  folder = makeHost('cloned', [
    `git+file://${projectPath('')}`,
    oldest('ol'),
    oldest('proj4'),
    ours('webpack'),
    ours('webpack-cli'),
  ]);
});

test('from a git URL, with the oldest ol and proj4 that the peer ranges admit', async () => {
  expectWorkingInstall(folder);
  await expectWebpackHost(folder);
});
