import {readFileSync} from 'node:fs';
import {gzipSync} from 'node:zlib';
import {distortionGrid, listZones, openTerrain, statePlane} from '../../src/core.js';
import {builtInGeoid} from '../../src/terrain/geoids.js';
import {demFixture, demoDem, jsonFixture, projectPath} from '../support/fixtures.js';
import {makeTiff} from '../support/tiff.js';

const {base, places} = jsonFixture('jacksboro.json');
const levelAt = (x, y) =>
  makeTiff({width: 2, height: 2, side: 16, bounds: [x - 1, y - 1, x + 1, y + 1], value: () => 100});

// Geoid heights that NGS publishes.
test.each([
  [[-83.4648434083, 41.9248747556], -35.182],
  [[-98.6625997361, 29.5189229167], -24.929],
  [[-104.6851096556, 47.1167069194], -16.433],
  [[-113.509847125, 37.130244563], -24.361],
  [[-72.65, 41.56666667], -29.591],
])('the built-in geoid at %j is within 1.5 m of NGS', async (point, height) => {
  expect(await (await builtInGeoid()).heightAt(point)).toBeWithin(height, 1.5);
});

test('it covers every corner of every zone, and is small', async () => {
  const geoid = await builtInGeoid();
  for (const {extent} of listZones()) {
    for (const [x, y] of [
      [0, 1],
      [0, 3],
      [2, 1],
      [2, 3],
    ]) {
      expect(await geoid.heightAt([extent[x], extent[y]])).toBeWithin(0, 75);
    }
  }
  const data = ['egm96', 'egm96Alaska'].map((name) =>
    readFileSync(projectPath(`src/terrain/data/${name}.ts`)),
  );
  expect(gzipSync(Buffer.concat(data)).length).toBeLessThan(150_000);
});

test.each([
  ['the built-in geoid', {}, 0.03],
  ['a geoid file', {geoid: demFixture('geoid')}, 0.002],
])("ellipsoid heights with %s are PROJ's", async (_, options, tolerance) => {
  const terrain = await openTerrain(demoDem(), options);
  for (const [longitude, latitude, height] of places) {
    expect((await terrain.heightAt([longitude, latitude])).ellipsoidHeight).toBeWithin(
      height,
      tolerance,
    );
  }
});

test('a constant geoid, and a DEM of ellipsoid heights', async () => {
  const heightWith = async (options) =>
    (await openTerrain(levelAt(...base.point), options)).heightAt(base.point);
  expect(await heightWith({geoid: -30})).toEqual({elevation: 100, ellipsoidHeight: 70});
  expect(await heightWith({geoid: 0})).toEqual({elevation: 100, ellipsoidHeight: 100});
  expect(await heightWith({geoid: -30, heights: 'ellipsoidal'})).toEqual({
    elevation: 130,
    ellipsoidHeight: 100,
  });
});

test.each([
  ['the built-in geoid', [2, 48], {}],
  ['a geoid file', [-113, 37], {geoid: demFixture('geoid')}],
])('outside %s, zero is never assumed', async (_, [x, y], options) => {
  const terrain = await openTerrain(levelAt(x, y), options);
  await expect(terrain.heightAt([x, y])).rejects.toFailWith('outside-geoid', /does not cover/);
  const grid = {extent: [x - 0.1, y - 0.1, x + 0.1, y + 0.1], width: 8, height: 8};
  await expect(distortionGrid(statePlane('4303'), terrain, grid)).rejects.toFailWith(
    'outside-geoid',
  );
});

test('a DEM is no geoid', async () => {
  const terrain = await openTerrain(demoDem(), {geoid: demoDem()});
  await expect(terrain.heightAt(base.point)).rejects.toFailWith('invalid-geoid');
  await expect(openTerrain(demoDem(), {geoid: 500})).rejects.toFailWith('invalid-geoid');
});
