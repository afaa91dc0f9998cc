import {distortionGrid, openTerrain, statePlane} from '../../src/core.js';
import {ChunkCache} from '../../src/terrain/ChunkCache.js';
import {makeTiff} from '../support/tiff.js';

const BOUNDS = [-85, 36, -84, 37];
const system = statePlane('4100');
const slope = (longitude) => Math.round(2000 * (longitude + 85));
const VIEW = {extent: BOUNDS, width: 501, height: 501};
const middleOf = (grid) => grid[(grid.length - 1) / 2];
const ppmAt = (height) => system.factorsAt([-84.5, 36.5], height).ppm;

test('a view reads an overview, and a height reads full resolution', async () => {
  // Overviews are 60 m too high here, so that it shows which level was read.
  const value = (longitude, _, factor) => slope(longitude) + (factor > 1 ? 60 : 0);
  const dem = makeTiff({width: 2560, height: 2560, bounds: BOUNDS, value, overviews: [2, 4]});
  const terrain = await openTerrain(dem, {geoid: 0});
  expect(middleOf(await distortionGrid(system, terrain, VIEW))).toBeWithin(ppmAt(1060), 0.2);
  expect((await terrain.heightAt([-84.5, 36.5])).elevation).toBeWithin(1000, 0.5);
  const close = {...VIEW, extent: [-84.55, 36.45, -84.45, 36.55]};
  expect(middleOf(await distortionGrid(system, terrain, close))).toBeWithin(ppmAt(1000), 0.2);
});

test.each([
  ['none', {}],
  ["Float32's limit", {42113: '-3.4028234663852886e+38'}],
])(
  'overviews with an undeclared no-data value blended in are not used, where %s is declared',
  async (_, texts) => {
    const value = (longitude, _, factor) =>
      longitude < -84.9 ? -32768 : factor > 1 ? -8000 : 1000;
    const dem = makeTiff({width: 2560, height: 2560, bounds: BOUNDS, value, overviews: [4], texts});
    const grid = await distortionGrid(system, await openTerrain(dem, {geoid: 0}), VIEW);
    expect(middleOf(grid)).toBeWithin(ppmAt(1000), 0.1);
  },
);

test('a large file without overviews reports progress, can be cancelled, and goes on from there', async () => {
  const dem = makeTiff({width: 4200, height: 4200, bounds: BOUNDS, value: slope});
  const terrain = await openTerrain(dem, {geoid: 0});
  const controller = new AbortController();
  const stopHalfway = {
    signal: controller.signal,
    onProgress: (share) => share > 0.5 && controller.abort(),
  };
  await expect(distortionGrid(system, terrain, {...VIEW, ...stopHalfway})).rejects.toFailWith(
    'cancelled',
  );

  const shares = [];
  const grid = await distortionGrid(system, terrain, {
    ...VIEW,
    onProgress: (share) => shares.push(share),
  });
  expect([shares[0] > 0.5, shares.at(-1)]).toEqual([true, 1]);
  expect(middleOf(grid)).toBeWithin(ppmAt(1000), 0.1);
});

test('past the limit, a file without overviews is refused from its header', async () => {
  const dem = makeTiff({width: 25_000, height: 25_000, side: 512, bounds: BOUNDS, sparse: true});
  await expect(openTerrain(dem)).rejects.toFailWith(
    'too-large',
    /500 million.*gdal_translate -of COG/,
  );
});

describe('the cache', () => {
  const levelThat = (load) => ({width: 100, height: 10, chunkWidth: 10, chunkHeight: 10, load});
  const {signal} = new AbortController();

  test('drops the least recently used', async () => {
    const cache = new ChunkCache(250);
    const level = levelThat(async () => new Float32Array(100));
    for (const index of [0, 1, 0, 2]) {
      await cache.get(level, index, signal);
    }
    expect([0, 1, 2].map((index) => !!cache.peek(level, index))).toEqual([true, false, true]);
  });

  test('stops a load only when all who want it have cancelled', async () => {
    const loads = [];
    const level = levelThat((_, stop) => new Promise(() => loads.push(stop)));
    const cache = new ChunkCache();
    const callers = [new AbortController(), new AbortController()];
    const waits = callers.map((caller) => cache.get(level, 0, caller.signal));
    for (const [index, caller] of callers.entries()) {
      caller.abort();
      await expect(waits[index]).rejects.toFailWith('cancelled');
      expect(loads.map(({aborted}) => aborted)).toEqual([index === 1]);
    }
  });
});
