import {execFileSync} from 'node:child_process';
import {existsSync, mkdirSync} from 'node:fs';
import {projectPath} from '../support/fixtures.js';

export const DEMO_DEM = projectPath('demo/public/jacksboro.tif');
export const FOLDER = projectPath('build/bench');
mkdirSync(FOLDER, {recursive: true});

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const ms = (value) => `${value.toFixed(value < 100 ? 1 : 0)} ms`;
export const mb = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

/** Debian's Python is the one that has python3-gdal and python3-pyproj. */
export const python = (...args) =>
  execFileSync(
    process.env.PYTHON ?? '/usr/bin/python3',
    [projectPath('test/bench/baseline.py'), ...args],
    {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  );

/** The name in `FOLDER` of a DEM with this many cells a side, which is made once. */
export function largeDem(side) {
  const name = `dem-${side}.tif`;
  if (!existsSync(`${FOLDER}/${name}`)) {
    python('dem', DEMO_DEM, side, `${FOLDER}/${name}`);
  }
  return name;
}

/** The path of a rugged DEM of 1200 × 800 cells, which is made once. */
export function ruggedDem() {
  const path = `${FOLDER}/rugged.tif`;
  if (!existsSync(path)) {
    python('rugged', DEMO_DEM, path);
  }
  return path;
}

export async function time(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/** Runs some measurements by turns, so that changes in the machine's load fall on all alike. */
export async function byTurns(rounds, ...measures) {
  const results = measures.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, measure] of measures.entries()) {
      results[index].push(await measure());
    }
  }
  return results;
}
