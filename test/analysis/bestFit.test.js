import {
  analyzeArea,
  bearingAndDistance,
  bestScale,
  fitSystem,
  groundSystem,
  openTerrain,
  statePlane,
} from '../../src/core.js';
import {box, demoDem, jsonFixture} from '../support/fixtures.js';
import {makeTiff} from '../support/tiff.js';

const {base, areas} = jsonFixture('jacksboro.json');
const terrain = await openTerrain(demoDem());
const grid = statePlane('4100');
const ground = groundSystem(grid, {basePoint: base.point, ...base});
const OPTIONS = {tolerance: 20, unit: 'us-ft'};

describe.each(areas)(
  'an area $name',
  ({coordinates, bestScale: bestPossible, bestFit: bruteForce}) => {
    const area = {type: 'MultiPolygon', coordinates};
    const corners = coordinates.flat(2);
    const shareOf = async (system) => (await analyzeArea(system, terrain, area, OPTIONS)).within;

    test('has the best scale, with its bearings and its base point kept', async () => {
      const system = await bestScale(ground, terrain, area, OPTIONS);
      const azimuth = (each) =>
        bearingAndDistance(each.forward(base.point), each.forward(corners[0])).azimuth;
      expect(await shareOf(system)).toBeWithin(bestPossible, 0.003);
      expect(system.forward(base.point)).toBeWithin(ground.forward(base.point), 2e-5);
      expect(azimuth(system)).toBeWithin(azimuth(grid), 0.001 / 3600);
    });

    test('has a clean fit, as good as a brute-force search', async () => {
      const system = await fitSystem(terrain, area, OPTIONS);
      expect(await shareOf(system)).toBeGreaterThan(bruteForce - 0.02);

      const {
        originLatitude,
        originLongitude,
        azimuth = 0,
        scale,
        falseEasting,
        falseNorthing,
      } = system.parameters;
      const wholes = [
        originLatitude * 60,
        originLongitude * 60,
        azimuth * 60,
        scale * 1e6,
        falseEasting / 1e4,
        falseNorthing / 1e4,
      ];
      expect(wholes).toBeWithin(wholes.map(Math.round), 1e-8);
      for (const corner of corners) {
        system.forward(corner).forEach((value, axis) => {
          expect(value).toBeGreaterThan(0);
          expect(Math.abs(value - grid.forward(corner)[axis])).toBeGreaterThan(100_000);
        });
        // 250 km from the axis, and 20 km more to the corner, is a grid factor of 900 ppm.
        expect(system.factorsAt(corner, 0).grid / scale).toBeLessThan(1.0009);
      }
    });
  },
);

describe('on a plane', () => {
  const AREA = box(-100.15, 39.85, -99.85, 40.15);

  /** Ground that rises by `gradient` towards an azimuth. */
  function plane(azimuth, gradient = 0.015) {
    const [east, north] = [Math.sin, Math.cos].map(
      (part) => gradient * part((azimuth * Math.PI) / 180),
    );
    const value = (x, y) => 1000 + east * (x + 100) * 85_400 + north * (y - 40) * 111_000;
    return openTerrain(
      makeTiff({width: 32, height: 32, side: 32, bounds: [-100.2, 39.8, -99.8, 40.2], value}),
      {geoid: -25},
    );
  }

  test.each([
    [0, 'lambert'],
    [270, 'transverse-mercator'],
    [45, 'oblique-mercator'],
    [200, 'oblique-mercator'],
  ])('that rises to azimuth %d, a %s holds all of it', async (azimuth, method) => {
    const slope = await plane(azimuth);
    const options = {...OPTIONS, tolerance: 5};
    const system = await fitSystem(slope, AREA, options);
    expect(system.parameters.method).toBe(method);
    expect((await analyzeArea(system, slope, AREA, options)).within).toBeGreaterThan(0.99);
  });

  test('where every method holds all of it, oblique is passed over, and the RMS is least', async () => {
    const slope = await plane(10, 0.003);
    const system = await fitSystem(slope, AREA, OPTIONS);
    expect(system.parameters.method).toBe('lambert');
    expect((await analyzeArea(system, slope, AREA, OPTIONS)).mean).toBeWithin(0, 0.5);
  });

  test('the best scale centers what it holds, and plain State Plane gets other coordinates', async () => {
    const [slope, kansas] = [await plane(90, 0.003), statePlane('1501')];
    const options = {tolerance: 100};
    const system = await bestScale(kansas, slope, AREA, options);
    const {min, max} = await analyzeArea(system, slope, AREA, options);
    expect(min + max).toBeWithin(0, 0.01);
    expect(Math.abs(system.forward([-100, 40])[1] - kansas.forward([-100, 40])[1])).toBeGreaterThan(
      100_000,
    );
  });

  test('a fine tolerance gets more decimals of scale', async () => {
    const [slope, area, options] = [
      await plane(0, 0.0002),
      box(-100.01, 39.99, -99.99, 40.01),
      {...OPTIONS, tolerance: 0.05},
    ];
    expect(
      (await analyzeArea(await fitSystem(slope, area, options), slope, area, options)).within,
    ).toBe(1);
  });
});

test('a fit is repeatable, reports its progress, and can be cancelled', async () => {
  const area = box(-84.3, 36.25, -84.2, 36.35);
  const shares = [];
  const first = await fitSystem(terrain, area, {
    ...OPTIONS,
    onProgress: (share) => shares.push(share),
  });
  expect((await fitSystem(terrain, area, OPTIONS)).parameters).toEqual(first.parameters);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);

  const controller = new AbortController();
  const cancel = {
    signal: controller.signal,
    onProgress: (share) => share > 0.5 && controller.abort(),
  };
  await expect(fitSystem(terrain, area, {...OPTIONS, ...cancel})).rejects.toFailWith('cancelled');
});

test('an area without heights is refused', async () => {
  const area = box(-86, 36, -85.9, 36.1);
  await expect(fitSystem(terrain, area, OPTIONS)).rejects.toFailWith('no-heights');
  await expect(bestScale(ground, terrain, area, OPTIONS)).rejects.toFailWith('no-heights');
});
