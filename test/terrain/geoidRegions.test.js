// What the built-in geoid loads, and what it gives before and after.
import {jest} from '@jest/globals';
import * as data from '../../src/terrain/data/egm96.js';
import {geographicGrid} from '../../src/terrain/mesh.js';

let geoid, loaded, gate;

beforeEach(async () => {
  [loaded, gate] = [[], undefined];
  const REGIONS = data.REGIONS.map(({extent, load}) => ({
    extent,
    load: async () => (await gate?.(), loaded.push(extent), load()),
  }));
  jest.resetModules();
  jest.unstable_mockModule('../../src/terrain/data/egm96.ts', () => ({...data, REGIONS}));
  geoid = await (await import('../../src/terrain/geoids.js')).builtInGeoid();
});

const KATOOMBA = [150.31, -33.71];
const OPTIONS = {spareCells: 0};

test('one region serves all of the lower 48, and another all of Alaska', async () => {
  await geoid.addTo(
    new Float32Array(10_000),
    geographicGrid([-125, 24.4, -66.9, 49.4], 100, 100),
    OPTIONS,
  );
  expect(loaded).toHaveLength(1);
  await geoid.addTo(
    new Float32Array(10_000),
    geographicGrid([172.4, 51.2, -130, 71.4], 100, 100),
    OPTIONS,
  );
  expect(loaded).toHaveLength(2);
});

test('a view of the world loads only the region that its DEM is in', async () => {
  const heights = new Float32Array(360 * 180).fill(NaN);
  const innsbruck = (90 - 48) * 360 + 180 + 11;
  heights[innsbruck] = 600;
  await geoid.addTo(heights, geographicGrid([-180.11, -90.23, 179.89, 89.77], 360, 180), OPTIONS);
  expect(loaded).toEqual([[-11, 23, 19, 50]]);
  expect(heights[innsbruck]).toBeWithin(648.363, 0.026);
});

test('a drag has no height in a region until that is loaded', async () => {
  // The meridian 19° E parts two regions.
  const grid = geographicGrid([18.9, 47, 19.1, 47.001], 200, 1);
  const peek = () => {
    const heights = new Float32Array(200);
    geoid.peekAddTo(heights, grid);
    return heights;
  };
  expect(geoid.peekAt([18.9, 47])).toBeNaN();
  expect(peek().every(Number.isNaN)).toBe(true);

  expect(await geoid.heightAt([18.9, 47])).toBe(geoid.peekAt([18.9, 47]));
  expect(geoid.peekAt([19.001, 47])).toBeNaN();
  const half = peek();
  expect(half.findIndex(Number.isNaN)).toBe(100);
  expect(half.slice(100).every(Number.isNaN)).toBe(true);

  const whole = new Float32Array(200);
  await geoid.addTo(whole, grid, OPTIONS);
  expect(peek()).toEqual(whole);
  expect([...half.slice(0, 100)]).toBeWithin([...whole.slice(0, 100)], 0.005);
});

test('a region that fails to load is a network error, and is asked for again', async () => {
  gate = () => Promise.reject(new TypeError('Failed to fetch dynamically imported module'));
  await expect(geoid.heightAt(KATOOMBA)).rejects.toMatchObject({
    code: 'network',
    message: expect.stringMatching(/^The built-in geoid could not be loaded/),
  });
  expect(geoid.peekAt(KATOOMBA)).toBeNaN();
  gate = undefined;
  expect(await geoid.heightAt(KATOOMBA)).toBeWithin(24.41, 0.026);
});

test('Cancel does not wait for a region that never comes', async () => {
  const controller = new AbortController();
  gate = () => new Promise(() => controller.abort());
  const {signal} = controller;
  await expect(geoid.heightAt(KATOOMBA, {signal})).rejects.toMatchObject({code: 'cancelled'});
});
