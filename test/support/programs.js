import {spawnSync} from 'node:child_process';

/**
 * `describe`, for tests that run another program. They are skipped in the quick run, which is for
 * what needs only Node, and with a warning where the program is not installed.
 */
export function describeWith(program, debianPackage) {
  if (globalThis.IS_QUICK_RUN) {
    return describe.skip;
  }
  if (spawnSync(program, ['--version']).error) {
    process.stderr.write(
      `\n!!! ${program} (Debian ${debianPackage}) is not installed: exports are NOT checked against it. !!!\n\n`,
    );
    return describe.skip;
  }
  return describe;
}
