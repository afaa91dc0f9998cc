import fc from 'fast-check';
import {evenCuts, greedyCuts} from '../../src/analysis/lines/cuts.js';
import {LineSample, Splitter} from '../../src/analysis/lines/lines.js';
import {profileLine} from '../../src/analysis/lines/profileLine.js';
import {splitLine} from '../../src/analysis/lines/splitLine.js';
import {tiePoints} from '../../src/analysis/lines/tiePoints.js';
import {groundSystem, openTerrain, statePlane} from '../../src/core.js';
import {runNow} from '../../src/tasks.js';
import {demoDem} from '../support/fixtures.js';
import {lineOf, measure} from '../support/lines.js';
import {SEED, TIMES} from '../support/mutate.js';
import {makeTiff} from '../support/tiff.js';

const RIDGE = lineOf(-84.39, 36.2, -84.3, 36.26, -84.22, 36.3, -84.11, 36.4);

/** Station, longitude, latitude, ellipsoid height and ppm on State Plane, by GDAL 3.6 and PROJ 9.1. */
const STATIONS = [
  [0, -84.39, 36.2, 827.14, -161.06],
  [5000, -84.3470707, 36.2286395, 455.07, -99.37],
  [12500, -84.2808604, 36.2695784, 575.48, -113.09],
  [20000, -84.2120538, 36.3072358, 285.54, -62.39],
  [33500, -84.1120711, 36.3981204, 436.47, -71.73],
];

const grid = statePlane('4100');
const terrain = await openTerrain(demoDem());
const ridge = measure(RIDGE);
const sample = await LineSample.read(terrain, ridge, {});
const sections = await splitLine(grid, terrain, RIDGE, {tolerance: 20});

/** Cells of about 10 m, with ellipsoid heights by latitude, under `NORTHWARD`. */
const madeTerrain = (heightAt) =>
  openTerrain(
    makeTiff({
      ...{width: 8, height: 1100, side: 64, bounds: [-84.0004, 35.995, -83.9996, 36.105]},
      value: (_, latitude) => heightAt(latitude),
    }),
    {heights: 'ellipsoidal'},
  );
const NORTHWARD = lineOf(-84, 36, -84, 36.1);
const holed = await madeTerrain((latitude) => (latitude > 36.02 && latitude < 36.03 ? NaN : 300));

/** The greatest distortion in each section, at stations that are not the samples'. */
const worstIn = (parts) =>
  parts.map(({from, to, system}) => {
    let worst = 0;
    for (let station = from; station <= to; station += 13.7) {
      const point = ridge.pointAt(station);
      const {ppm} = system.factorsAt(point, terrain.peekAt(point).ellipsoidHeight);
      worst = Math.max(worst, Math.abs(ppm));
    }
    return worst;
  });

describe('a profile', () => {
  test('agrees with GDAL and PROJ', async () => {
    const shares = [];
    const profile = await profileLine(grid, terrain, RIDGE, {onProgress: (s) => shares.push(s)});
    expect(profile.at(-1).station).toBeWithin(33779.322, 0.001);
    for (const [station, longitude, latitude, height, ppm] of STATIONS) {
      const actual = profile.find((each) => each.station === station);
      expect(actual.point).toBeWithin([longitude, latitude], 1e-7);
      expect([actual.ellipsoidHeight, actual.ppm]).toBeWithin([height, ppm], 0.03);
    }
    expect(shares).toEqual([...shares.slice(0, -1).toSorted((a, b) => a - b), 1]);
    const {min, max} = runNow(sample.profile(grid));
    expect([min, max]).toBeWithin([-167.59, -51.91], 0.02);
  });

  test('has the heights of single points, also through even S-bends', async () => {
    const zigzag = Array.from({length: 80}, (_, i) => [-84.35 + i * 4e-4, 36.2 + (i % 2) * 3e-4]);
    const waves = Array.from({length: 600}, (_, i) => [
      -84.35 + i * 5e-5,
      36.2 + 1e-4 * Math.sin((i * Math.PI) / 35),
    ]);
    for (const line of [zigzag, waves]) {
      const read = await LineSample.read(terrain, measure(lineOf(...line.flat())), {});
      const heights = Array.from(read.stations, (_, index) => terrain.peekAt(read.pointOf(index)));
      const [ellipsoidal, elevations] = ['ellipsoidHeight', 'elevation'].map((key) =>
        heights.map((height) => height[key]),
      );
      expect(read.ellipsoidHeights).toBeWithin(ellipsoidal, 0.2);
      expect(read.elevations).toBeWithin(elevations, 0.2);
    }
  });

  test('adds up to the grid length less the ground length', async () => {
    const line = measure(NORTHWARD);
    const level = await LineSample.read(await madeTerrain(() => 300), line, {});
    const [[x0, y0], [x1, y1]] = NORTHWARD.coordinates.map((point) => grid.forward(point));
    const onGrid = (Math.hypot(x1 - x0, y1 - y0) * 1200) / 3937;
    const {total, covered} = runNow(level.profile(grid));
    expect([total, covered]).toBeWithin([onGrid - line.length * (1 + 300 / 6371600), 1], 0.001);
  });

  test('keeps a gap as a gap', async () => {
    const profile = await profileLine(grid, holed, NORTHWARD);
    const missing = profile.filter(
      ({ppm, ellipsoidHeight}) => isNaN(ppm) && isNaN(ellipsoidHeight),
    );
    expect([missing[0].point[1], missing.at(-1).point[1]]).toBeWithin([36.02, 36.03], 1e-4);
    const read = await LineSample.read(holed, measure(NORTHWARD), {});
    expect(runNow(read.profile(grid)).covered).toBeWithin(0.9, 0.002);
    expect([...read.series(read.ellipsoidHeights, 3).max]).toEqual([NaN, 300, 300]);
  });

  test('keeps its peaks in a series for a chart', () => {
    const {ppm, min, max} = runNow(sample.profile(grid));
    const series = sample.series(ppm, 50);
    expect([Math.min(...series.min), Math.max(...series.max)]).toEqual([min, max]);
    expect(sample.series(ppm, 4, 5000, 5004).min).toBeWithin(Array(4).fill(-99.37), 0.5);
  });

  test('can be canceled', async () => {
    const stop = new AbortController();
    const options = {signal: stop.signal, onProgress: () => stop.abort()};
    await expect(profileLine(grid, terrain, RIDGE, options)).rejects.toFailWith('cancelled');
  });
});

describe('sections', () => {
  test('are as few as GDAL and PROJ find, and hold between the samples too', () => {
    expect(sections).toHaveLength(11);
    expect([0, ...sections.map(({to}) => to)]).toEqual([
      ...sections.map(({from}) => from),
      ridge.length,
    ]);
    expect(Math.max(...worstIn(sections))).toBeLessThanOrEqual(20);
  });

  test('are ground systems with the bearings and last digits of State Plane', () => {
    for (const [index, {from, to, system}] of sections.entries()) {
      const {basePoint, parameters} = system;
      expect(system).toMatchObject({
        zone: grid.zone,
        name: expect.stringContaining(`section ${index + 1} of`),
      });
      expect(parameters.scale).toBe(Number(parameters.scale.toFixed(9)));
      expect(ridge.stationNear(basePoint).station).toBeWithin((from + to) / 2, (to - from) / 2);
      const factors = system.factorsAt(basePoint, terrain.peekAt(basePoint).ellipsoidHeight);
      expect(factors.ppm).toBeWithin(0, 0.3);
      expect(factors.convergence).toBeWithin(grid.factorsAt(basePoint, 0).convergence, 1e-8);
      const [own, plain] = [system, grid].map((each) =>
        each.forward(basePoint).map((v) => v % 1e5),
      );
      expect(own).toBeWithin(plain, 1e-4);
    }
  });

  test('have positive coordinates that cannot be taken for one another', () => {
    const ground = groundSystem(grid, {basePoint: RIDGE.coordinates[0], ellipsoidHeight: 500});
    const systems = [grid, ground, ...sections.map(({system}) => system)];
    for (const [point, axis] of RIDGE.coordinates.flatMap((each) => [0, 1].map((i) => [each, i]))) {
      const values = systems.map((each) => each.forward(point)[axis]).sort((a, b) => a - b);
      const gaps = values.map((value, index) => value - (values[index - 1] ?? 0));
      expect(Math.min(...gaps)).toBeGreaterThan(100_000);
    }
  });

  test('are tied at each cut', () => {
    const ties = tiePoints(sections, ridge, grid);
    expect(ties.map(({station}) => station)).toEqual(sections.slice(1).map(({from}) => from));
    for (const [index, tie] of ties.entries()) {
      expect(ridge.stationNear(tie.point).station).toBeWithin(tie.station, 0.001);
      expect(sections[index].system.inverse(tie.back)).toBeWithin(tie.point, 1e-9);
      expect(sections[index + 1].system.inverse(tie.ahead)).toBeWithin(tie.point, 1e-9);
      expect(grid.inverse(tie.grid)).toBeWithin(tie.point, 1e-9);
    }
  });

  test.each([1, 2, 3])('%d of them hold their least tolerance, and no less', (count) => {
    const splitter = runNow(Splitter.of(sample, grid));
    const least = runNow(splitter.leastTolerance(count));
    const parts = runNow(splitter.splitInto(count));
    expect(parts).toHaveLength(count);
    expect(Math.max(...worstIn(parts))).toBeWithin(least, 0.3);
    expect(runNow(splitter.split(least - 0.001)).length).toBeGreaterThan(count);
  });

  test('are refused over a gap, in the words of the caller', async () => {
    const options = {tolerance: 20, stationText: (meters) => `km ${(meters / 1000).toFixed(1)}`};
    const splitting = splitLine(grid, holed, NORTHWARD, options);
    await expect(splitting).rejects.toFailWith('no-heights', /km 2.2 to km 3.3\./);
  });

  test.each([
    ['no-heights', /0\+000.000 m to 11\+095/, () => NaN],
    ['invalid-tolerance', /station 5\+54\d.000 m to 5\+5/, (y) => (y > 36.05 ? 4000 : 300)],
    ['too-large', /500 sections is used up at/, (y) => 300 + 400 * (Math.floor(y * 1e4) % 2)],
  ])('%s: %s', async (code, wording, heightAt) => {
    const splitting = splitLine(grid, await madeTerrain(heightAt), NORTHWARD, {tolerance: 20});
    await expect(splitting).rejects.toFailWith(code, wording);
  });

  test('are refused far from the zone', async () => {
    const splitting = splitLine(statePlane('4303'), terrain, RIDGE, {tolerance: 20});
    await expect(splitting).rejects.toFailWith('far-from-zone', /centerline/);
  });
});

test('no way of cutting has fewer sections, or a longer shortest one', () => {
  const steps = fc.array(fc.tuple(fc.integer({min: -9, max: 9}), fc.integer({min: 1, max: 9})), {
    minLength: 1,
    maxLength: 10,
    size: 'max',
  });
  // In ten-thousandths of a ppm, the rounding of a scale to 0.001 ppm decides many cases.
  const property = fc.property(steps, fc.integer({min: 9, max: 14}), (list, size) => {
    const [values, stations, tolerance] = [[-100], [0], (size + 0.1) * 1e-4];
    for (const [rise, run] of list) {
      values.push(values.at(-1) + rise * 1e-4);
      stations.push(stations.at(-1) + run);
    }
    const scales = Array.from({length: 41}, (_, step) => (1_000_099_990 + step) / 1e9);
    const isHeld = (from, to) =>
      scales.some((scale) =>
        values.slice(from, to + 1).every((v) => Math.abs(scale * (1e6 + v) - 1e6) <= tolerance),
      );
    const pairs = (cuts) => cuts.slice(1).map((to, index) => [cuts[index], to]);
    const shortest = (cuts) => Math.min(...pairs(cuts).map(([a, b]) => stations[b] - stations[a]));
    const ways = Array.from({length: 2 ** (list.length - 1)}, (_, bits) =>
      [...values.keys()].filter((i) => !i || i === list.length || (bits >> (i - 1)) & 1),
    ).filter((cuts) => pairs(cuts).every((pair) => isHeld(...pair)));

    const fewest = runNow(greedyCuts(values, tolerance, 100)).length - 1;
    expect(fewest).toBe(Math.min(...ways.map(({length}) => length - 1)));
    for (let count = fewest; count <= Math.min(fewest + 1, list.length); count++) {
      const rivals = ways.filter(({length}) => length === count + 1);
      const cuts = runNow(evenCuts(stations, values, tolerance, count));
      expect(rivals).toContainEqual(cuts);
      expect(shortest(cuts)).toBe(Math.max(...rivals.map(shortest)));
    }
  });
  fc.assert(property, {seed: SEED, numRuns: 40 * TIMES});
});
