// A part of the package that fails to load is a network error, and says nothing of the user's file.
import {jest} from '@jest/globals';
import {openTerrain} from '../../src/core.js';
import {makeTiff} from '../support/tiff.js';

for (const part of ['crs/data/codeTable', 'terrain/decode/decodeWindow']) {
  jest.unstable_mockModule(`../../src/${part}.ts`, () => {
    throw new TypeError('Failed to fetch dynamically imported module');
  });
}

const dem = (epsg, bounds) => makeTiff({width: 4, height: 4, bounds, value: () => 1000, epsg});

test("without the table of codes, a .prj does not take the place of the file's own system", async () => {
  const files = [
    new File([dem(6627, [1e6, 1e7, 1.001e6, 1.0001e7])], 'dem.tif'),
    new File(['+proj=utm +zone=12 +units=us-ft'], 'dem.prj'),
  ];
  await expect(openTerrain(files)).rejects.toFailWith('network');
});

test('without the decoder, the file is not called damaged', async () => {
  const terrain = await openTerrain(dem(4269, [-85, 36, -84, 37]), {geoid: 0});
  await expect(terrain.heightAt([-84.5, 36.5])).rejects.toFailWith('network');
});
