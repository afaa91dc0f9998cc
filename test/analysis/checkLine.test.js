import {groundDistance} from '../../src/analysis/checkLine.js';

// Geodesic lengths on GRS 80, by PROJ's geod.
test.each([
  [[-113.51, 37.13], [-113.5, 37.12], 1421.74818],
  [[-84, 36], [-84, 36.89], 98760.87714],
  [[-66.9, 18], [-66, 18.1], 95928.12856],
  [[179.9, 51.9], [-179.5, 52.2], 52994.74471],
])('from %j to %j on the ellipsoid', (from, to, meters) => {
  expect(groundDistance(from, to, 0) / meters).toBeWithin(1, 1e-7);
});

test('a height lengthens a line by the inverse of the elevation factor', () => {
  const ends = [
    [-113.51, 37.13024456],
    [-113.5, 37.13024456],
  ];
  expect(groundDistance(...ends, 0) / groundDistance(...ends, 825.063)).toBeWithin(
    0.999870540191,
    1e-11,
  );
});

test('a line of no length, or of over 100 km, is refused', () => {
  expect(() => groundDistance([-84, 36], [-84, 36], 0)).toFailWith('invalid-line', /same point/);
  expect(() => groundDistance([-84, 36], [-84, 37], 0)).toFailWith('invalid-line', /100 km/);
});
