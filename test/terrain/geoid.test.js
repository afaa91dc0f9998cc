import {readdirSync, readFileSync} from 'node:fs';
import {gzipSync} from 'node:zlib';
import {distortionGrid, openTerrain, statePlane} from '../../src/core.js';
import {REGIONS} from '../../src/terrain/data/egm96.js';
import {builtInGeoid} from '../../src/terrain/geoids.js';
import {geographicGrid} from '../../src/terrain/mesh.js';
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

// From: cct +proj=vgridshift +grids=egm96_15.gtx +multiplier=1. Nodes are rounded to 5 cm.
test.each([
  ['Calgary', [-114.07, 51.05], -16.773],
  ['Katoomba', [150.31, -33.71], 24.41],
  ['Innsbruck', [11.39, 47.27], 48.363],
  ['London', [-0.1, 51.5], 45.929],
  ['Everest', [86.93, 27.99], -28.857],
  ['Santiago', [-70.65, -33.45], 26.944],
  ['Nairobi', [36.82, -1.29], -16.062],
  ['its lowest', [78.8, 4.7], -106.964],
  ['its highest', [147.3, -8.3], 85.076],
  ['just west of 180°', [179.9, -16.8], 52.454],
  ['180° east', [180, -16.8], 52.113],
  ['180° west', [-180, -16.8], 52.113],
  ['just east of 180°', [-179.9, -16.8], 51.771],
  ['the west edge of the first region', [171, 60.1], 4.847],
  ['the east end of the last', [170.9, 60.1], 5.538],
  ['the North Pole', [123, 90], 13.606],
  ['near the North Pole', [45, 89.9], 13.633],
  ['McMurdo', [166.67, -77.85], -53.382],
  ['the South Pole', [0, -90], -29.534],
])("the built-in geoid is PROJ's EGM96 at %s", async (_, point, height) => {
  expect(await (await builtInGeoid()).heightAt(point)).toBeWithin(height, 0.026);
});

test('it covers the world, with no step at the edge of any region', async () => {
  const geoid = await builtInGeoid();
  const world = new Float32Array(720 * 360);
  await geoid.addTo(world, geographicGrid([-180, -90, 180, 90], 720, 360), {spareCells: 0});
  expect(world.every(Number.isFinite)).toBe(true);

  const NEAR = 1e-7;
  for (const [west, south, east, north] of REGIONS.map(({extent}) => extent)) {
    for (const share of [0.013, 0.5, 0.987]) {
      const [x, y] = [west + share * (east - west), south + share * (north - south)];
      expect(geoid.peekAt([west - NEAR, y])).toBeWithin(geoid.peekAt([west + NEAR, y]), 1e-4);
      const beyond = Math.min(north + NEAR, 90);
      expect(geoid.peekAt([x, beyond])).toBeWithin(geoid.peekAt([x, north - NEAR]), 1e-4);
    }
  }
});

test('a grid across 180° has the heights of its points', async () => {
  const geoid = await builtInGeoid();
  const heights = new Float32Array(201);
  const grid = geographicGrid([179.8995, -16.8005, -179.8995, -16.7995], 201, 1);
  await geoid.addTo(heights, grid, {spareCells: 0});
  expect([heights[0], heights[100], heights[200]]).toBeWithin([52.454, 52.113, 51.771], 0.04);
});

test('each region is small', () => {
  const folder = projectPath('src/terrain/data/egm96');
  const sizes = readdirSync(folder).map(
    (name) => gzipSync(readFileSync(`${folder}/${name}`)).length,
  );
  expect(sizes).toHaveLength(REGIONS.length);
  expect(Math.max(...sizes)).toBeLessThan(14_000);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(450_000);
});

test('a DEM around a pole reaches it', async () => {
  const bounds = [-5000, -5000, 5000, 5000];
  const terrain = await openTerrain(
    makeTiff({width: 8, height: 8, side: 16, epsg: 3031, bounds, value: () => 2835}),
  );
  expect(terrain.info.extent).toBeWithin([-180, -90, 180, -89.935], 0.001);
  expect((await terrain.heightAt([0, -90])).ellipsoidHeight).toBeWithin(2835 - 29.534, 0.026);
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

test('outside a geoid file, zero is never assumed', async () => {
  const [x, y] = [-113, 37];
  const terrain = await openTerrain(levelAt(x, y), {geoid: demFixture('geoid')});
  await expect(terrain.heightAt([x, y])).rejects.toFailWith('outside-geoid', /does not cover/);
  const grid = {extent: [x - 0.1, y - 0.1, x + 0.1, y + 0.1], width: 8, height: 8};
  await expect(distortionGrid(statePlane('4303'), terrain, grid)).rejects.toFailWith(
    'outside-geoid',
  );
});

test('a grid has heights right up to the edge of a geoid file', async () => {
  const geoid = makeTiff({width: 2, height: 2, side: 16, bounds: [9, 46, 11, 48], value: () => 48});
  const terrain = await openTerrain(levelAt(11, 47), {geoid});
  const grid = geographicGrid([10.9, 47, 11, 47.1], 50, 50);
  expect(new Set(await terrain.sample(grid, {spareCells: 0}))).toEqual(new Set([148]));
});

test('a DEM is no geoid', async () => {
  const terrain = await openTerrain(demoDem(), {geoid: demoDem()});
  await expect(terrain.heightAt(base.point)).rejects.toFailWith('invalid-geoid');
  await expect(openTerrain(demoDem(), {geoid: 500})).rejects.toFailWith('invalid-geoid');
});
