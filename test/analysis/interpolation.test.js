// The short cuts that make analysis quick, against doing the same thing the long way.
import {Distribution} from '../../src/analysis/Distribution.js';
import {fillGridTerm, ppmOf} from '../../src/analysis/terms.js';
import {gridDistortion} from '../../src/geodesy/gridFactor.js';
import {runNow} from '../../src/tasks.js';
import {geographicGrid} from '../../src/terrain/mesh.js';

describe.each([
  {method: 'lambert', originLatitude: 58, originLongitude: -150},
  {method: 'transverse-mercator', originLatitude: 54, originLongitude: -152},
  {method: 'oblique-mercator', originLatitude: 59, originLongitude: -151, azimuth: 35},
])('the grid term of a $method', (shape) => {
  const [WIDTH, HEIGHT] = [259, 130];
  const distortion = gridDistortion(shape);

  function worstError(degrees, scaleAt) {
    const extent = [-150 - degrees, 60 - degrees / 2, -150 + degrees, 60 + degrees / 2];
    const grid = geographicGrid(extent, WIDTH, HEIGHT);
    const term = new Float32Array(WIDTH * HEIGHT);
    runNow(fillGridTerm(term, grid, {...shape, scaleAt}, Infinity));
    return term.reduce((worst, ppm, index) => {
      const point = grid.locate(index % WIDTH, Math.floor(index / WIDTH));
      const exact = ppmOf(distortion(...point).factor * (scaleAt?.(point) ?? 1));
      return Math.max(worst, Math.abs(ppm - exact));
    }, 0);
  }

  test.each([0.01, 0.3, 1, 3, 8])('is the exact one to 0.05 ppm, %d° each way', (degrees) => {
    expect(worstError(degrees)).toBeLessThan(0.05);
  });

  test.each([
    ['a meridian', ([x]) => x > -150.13],
    ['a parallel', ([, y]) => y > 60.02],
    ['a slanting line', ([x, y]) => x + 150 > 3 * (y - 60.05)],
  ])('keeps a step of 0.5 ppm between sections along %s', (_, isBeyond) => {
    expect(worstError(0.3, (point) => (isBeyond(point) ? 1 + 0.5e-6 : 1))).toBeLessThan(0.05);
  });
});

describe('a distribution', () => {
  const hills = Float32Array.from(
    {length: 20_000},
    (_, index) => -250 + 60 * Math.sin(index) * Math.sin(index / 70) + 20 * Math.sin(index / 900),
  );

  test.each([
    ['hills', hills],
    ['hills with one far value', hills.with(7, 1200)],
  ])('of %s has the shares that counting gives', (_, values) => {
    const distribution = new Distribution(values, 1);
    const sorted = values.toSorted();
    for (const tolerance of [2, 20]) {
      const scale = runNow(distribution.bestScale(tolerance));
      const counted = values.filter(
        (ppm) => Math.abs(ppmOf((1 + ppm * 1e-6) * scale)) <= tolerance,
      );
      let most = 0;
      for (let first = 0; first + most < sorted.length; first++) {
        while (sorted[first + most] - sorted[first] <= 2 * tolerance) {
          most++;
        }
      }
      const {within} = distribution.statistics(scale, tolerance);
      expect(within).toBeWithin(counted.length / values.length, 0.0003);
      expect(within).toBeWithin(most / values.length, 0.001);
    }
  });

  test('is all within only if its least and greatest are', () => {
    const distribution = new Distribution(Float32Array.of(-5, 0, 1, 5), 1);
    expect(distribution.statistics(1, 5).within).toBe(1);
    expect(distribution.statistics(1, 4.99999).within).toBeLessThan(1);
  });

  test('of one value is all within or all without', () => {
    const distribution = new Distribution(new Float32Array(9).fill(-30), 1);
    expect([29, 31].map((ppm) => distribution.statistics(1, ppm).within)).toEqual([0, 1]);
    expect(distribution.statistics(runNow(distribution.bestScale(0.1)), 0.1).within).toBe(1);
  });
});
