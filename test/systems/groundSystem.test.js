import {groundSystem, readDefinition, statePlane, surfaceSystem} from '../../src/core.js';
import {BASE, CHECK} from '../support/workedExample.js';

const utah = statePlane('4303');
const at = (basePoint, options, grid = utah) =>
  groundSystem(grid, {basePoint, ellipsoidHeight: 825.063, ...options});

describe('local coordinates', () => {
  test('can be chosen', () => {
    const system = at(BASE.point, {
      baseCoordinates: {northing: 50_000, easting: 20_000},
      name: 'Site',
    });
    expect(system.forward(BASE.point)).toBeWithin([20_000, 50_000], 1e-5);
    expect(system).toMatchObject({name: 'Site', warnings: []});
  });

  test.each([
    [
      [1_449_000, 538_542],
      [349_000, 738_542],
    ],
    [
      [1_449_000, 438_542],
      [349_000, 738_542],
    ],
    [
      [1_449_000, 638_542],
      [349_000, 838_542],
    ],
    [
      [412_345, 738_542],
      [112_345, 538_542],
    ],
  ])('%j in North Carolina becomes %j, which is unlike it', (onGrid, onGround) => {
    const grid = statePlane('3200');
    const point = grid.inverse(onGrid);
    expect(at(point, {}, grid).forward(point)).toBeWithin(onGround, 1e-4);
  });

  test('that look like State Plane give a warning', () => {
    const {warnings} = at(BASE.point, {baseCoordinates: {northing: 10_000_000, easting: 5000}});
    expect(warnings).toEqual([
      {code: 'looks-like-state-plane', message: expect.stringMatching(/chosen northing could/)},
    ]);
  });
});

test('a base point just outside its zone gives a warning', () => {
  expect(at([-113.5, 36.8]).warnings).toEqual([
    {code: 'outside-zone', message: expect.stringMatching(/21.km \(13.mi\) outside Utah South/)},
  ]);
});

test.each(
  [
    ['not-a-number', /longitude/, [NaN, 37]],
    ['not-a-number', /height/, BASE.point, {ellipsoidHeight: undefined}],
    ['not-a-number', /northing/, BASE.point, {baseCoordinates: {easting: 1}}],
    ['swapped-coordinates', /Exchange/, [37.13, -113.5]],
    ['swapped-coordinates', /Exchange/, [36.3, -84.2], {}, statePlane('TN')],
    ['missing-minus-sign', /-113.5/, [113.5, 37.13]],
    ['missing-minus-sign', /-111/, [111, 37], {}, readDefinition('+proj=utm +zone=12')],
    ['far-from-zone', /limit is 500 km/, [-100, 37]],
    ['height-out-of-range', /feet/, BASE.point, {ellipsoidHeight: 9001}],
    ['height-out-of-range', /-500/, BASE.point, {ellipsoidHeight: -501}],
  ].map(([code, wording, ...rest]) => [code, wording, rest]),
)('%s: %s', (code, wording, input) => {
  expect(() => at(...input)).toFailWith(code, wording);
});

describe('a surface system', () => {
  test.each(['4303', '4203', '0502', '1101', '5001'])(
    'in zone %s is grid × factor + offset',
    (fips) => {
      const grid = statePlane(fips);
      const [west, south, east, north] = grid.zone.extent;
      const point = [0.3 * west + 0.7 * east, 0.2 * south + 0.8 * north];
      const offset = {northing: -1_000_000, easting: 250.5};
      const [easting, northing] = grid.forward(point);
      expect(surfaceSystem(grid, {gridToGround: 1.000362431, offset}).forward(point)).toBeWithin(
        [easting * 1.000362431 + 250.5, northing * 1.000362431 - 1_000_000],
        2e-5,
      );
    },
  );

  test('has no offset by default', () => {
    const system = surfaceSystem(utah, {gridToGround: 1.00012});
    expect(system.forward(CHECK.point)).toBeWithin(
      CHECK.grid.map((value) => value * 1.00012),
      1e-4,
    );
  });

  test.each([1.0051, 0.9949, 120])('refuses a factor of %d', (gridToGround) => {
    expect(() => surfaceSystem(utah, {gridToGround})).toFailWith('factor-out-of-range', /0.5%/);
  });
});
