// scripts/make-fixtures.py makes these files, and their right answers, with GDAL and PROJ.
import {readFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';

export const projectPath = (relative) =>
  fileURLToPath(new URL(`../../${relative}`, import.meta.url));
export const fixturePath = (name) => projectPath(`test/fixtures/${name}`);
export const fixture = (name) => readFileSync(fixturePath(name));
export const jsonFixture = (name) => JSON.parse(fixture(name).toString());
export const demFixture = (name) => fixture(`dem/${name}.tif`);
export const demoDem = () => readFileSync(projectPath('demo/public/jacksboro.tif'));

export const box = (west, south, east, north) => ({
  type: 'Polygon',
  coordinates: [
    [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
      [west, south],
    ],
  ],
});
