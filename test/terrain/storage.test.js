import {openTerrain} from '../../src/core.js';
import {Decoder} from '../../src/terrain/decode/Decoder.js';
import {bufferSource} from '../../src/terrain/io/ByteSource.js';
import {readHeader} from '../../src/terrain/tiff/header.js';
import {tiffLevels} from '../../src/terrain/tiff/levels.js';
import {fixture, jsonFixture} from '../support/fixtures.js';

const {read, refused, overviews, grids} = jsonFixture('storage/expected.json');
const file = (name) => fixture(`storage/${name}.tif`);
const centerOf = (column, row) => [-84.25 + (column + 0.5) / 1000, 36.35 - (row + 0.5) / 1000];
const {signal} = new AbortController();

async function levelsOf(name) {
  const source = bufferSource(name, file(name));
  const rules = {noData: [], scale: 1, offset: 0, metersPerUnit: 1};
  return tiffLevels({
    source,
    header: await readHeader(source),
    rules,
    decoder: new Decoder(signal),
  });
}

async function expectCells({width, height, load}, grid) {
  const cells = await load({left: 0, top: 0, width, height}, signal);
  expect([...cells]).toEqual(grid.flat().map((value) => Math.fround(value ?? NaN)));
}

test.each(Object.entries(read))("%s has GDAL's value in every cell", async (name, grid) => {
  await expectCells((await levelsOf(name))[0], grids[grid]);
  const terrain = await openTerrain(file(name), {geoid: 0});
  expect((await terrain.heightAt(centerOf(17, 4))).elevation).toBeWithin(grids[grid][4][17], 0.001);
});

test.each(Object.entries(refused))('%s is refused by name', async (name, [code, words]) => {
  const reading = openTerrain(file(name), {geoid: 0}).then((dem) => dem.heightAt(centerOf(1, 1)));
  await expect(reading).rejects.toFailWith(code, new RegExp(`${words}.*gdal_translate`));
});

test.each(Object.entries(overviews))("%s has GDAL's overview", async (name, grid) => {
  await expectCells((await levelsOf(name))[1], grids[grid]);
});

test.each(['lzma', 'of-bytes', 'of-another-shape', 'with-other-no-data', 'of-second-page'])(
  'overview-%s is read without its overview',
  async (name) => {
    expect(await levelsOf(`overview-${name}`)).toHaveLength(1);
  },
);

// GDAL 3.6 misreads the first and cannot read the second, so these heights are the ones written.
test.each([
  ['float16-no-data', 300],
  ['lerc-level-bands', 700],
])('%s keeps its heights and its hole', async (name, height) => {
  const terrain = await openTerrain(file(name), {geoid: 0});
  expect(await terrain.heightAt(centerOf(17, 14))).toBeUndefined();
  expect((await terrain.heightAt(centerOf(0, 0))).elevation).toBeWithin(height, 0.001);
});
