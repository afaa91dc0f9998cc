import {formatStation, parseStation} from '../../src/geodesy/stations.js';

test.each([
  [148264.149, 'us-ft', '1482+64.15'],
  [45190.9124, 'm', '45+190.912'],
  [5, 'ft', '0+05.00'],
  [5, 'm', '0+005.000'],
  [199.996, 'ft', '2+00.00'],
  [999.9996, 'm', '1+000.000'],
  [-150.5, 'ft', '-1+50.50'],
  [-20, 'm', '-0+020.000'],
  [-0.001, 'ft', '0+00.00'],
])('%d %s is written as %s, and read back', (value, unit, text) => {
  expect(formatStation(value, unit)).toBe(text);
  expect(parseStation(text, unit)).toBeWithin(value, unit === 'm' ? 0.0005 : 0.005);
});

test.each([
  ['148264.15', 148264.15],
  [' Sta. 14 + 05 ', 1405],
  ['−0+50', -50],
  ['.5', 0.5],
])('"%s" is read', (text, value) => expect(parseStation(text, 'ft')).toBe(value));

test.each([
  ['14+5', 'ft'],
  ['14+500', 'ft'],
  ['14+50', 'm'],
  ['1,405', 'ft'],
  ['14+05,5', 'ft'],
  ['1+00+00', 'ft'],
  ['1e3', 'm'],
  ['', 'm'],
])('"%s" is no station in %s', (text, unit) => {
  expect(() => parseStation(text, unit)).toFailWith('invalid-station', /digits after the plus/);
});
