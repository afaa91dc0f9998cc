import {listZones, statePlane} from '../../src/core.js';
import {jsonFixture} from '../support/fixtures.js';

const SYSTEMS = jsonFixture('zones.json');

test.each(SYSTEMS)('$name agrees with PROJ', ({epsg, point, coordinate, grid, convergence}) => {
  const system = statePlane(`EPSG:${epsg}`);
  const factors = system.factorsAt(point, 0);
  expect(system.forward(point)).toBeWithin(coordinate, 2e-5);
  expect(system.inverse(coordinate)).toBeWithin(point, 1e-9);
  expect(factors.grid).toBeWithin(grid, 1e-9);
  expect(factors.convergence).toBeWithin(convergence, 1e-6);
});

test('those systems cover all 124 zones', () => {
  const zones = new Set(SYSTEMS.map(({epsg}) => statePlane(`EPSG:${epsg}`).zone));
  expect([zones.size, listZones().length]).toEqual([124, 124]);
});

// From NGS datasheets (by station) and NCAT. Meters.
test.each([
  [
    'DI0214',
    '2113',
    [-83.4648434083, 41.9248747556],
    158.6,
    [4074806.577, 47596.005],
    1.00002118,
    0.61372222,
  ],
  [
    'AB7623',
    '2111',
    [-88.6201987778, 47.1364724917],
    161.884,
    [7877095.194, 262805.728],
    0.99998804,
    -1.17105556,
  ],
  [
    'DF6866',
    '2001',
    [-70.9637024222, 41.8119256361],
    -10.5,
    [244562.406, 840320.139],
    0.99998907,
    0.36025,
  ],
  ['NCAT', '3702', [-80, 40], 100, [407886.482, 76470.584], 0.99997455, -1.45978333],
])('%s agrees with NGS', (_, fips, point, height, coordinate, combined, convergence) => {
  const system = statePlane(fips, {unit: 'm'});
  expect(system.forward(point)).toBeWithin(coordinate, 0.0025);
  expect(system.factorsAt(point, height).combined).toBeWithin(combined, 2e-8);
  expect(system.factorsAt(point, height).convergence).toBeWithin(convergence, 0.1 / 3600);
});

test.each([
  ['4303', '4303'],
  ['utah  south', '4303'],
  ['UT S', '4303'],
  ['epsg:6627', '4303'],
  ['6627', '4303'],
  ['FIPS 405', '0405'],
  ['California zone V', '0405'],
  ['Alaska 10', '5010'],
  ['3601', '3601'],
  ['EPSG:3601', '2402'],
  ['RI', '3800'],
])('"%s" is zone %s', (text, fips) => {
  expect(statePlane(text).zone.fips).toBe(fips);
});

test('every zone is found by each of its names', () => {
  for (const zone of listZones()) {
    for (const key of [zone.fips, zone.name, zone.abbreviation]) {
      expect(statePlane(key).zone).toBe(zone);
    }
  }
});

test.each([
  ['Utah South', {}, 'us-ft', 'NAD83(2011)'],
  ['AZ C', {}, 'ft', 'NAD83(2011)'],
  ['PRVI', {}, 'm', 'NAD83(2011)'],
  ['HI 3', {datum: '2011'}, 'us-ft', 'NAD83(PA11)'],
  ['UT S', {unit: 'm', datum: 'harn'}, 'm', 'NAD83(HARN)'],
  ['EPSG:2282', {}, 'ft', 'NAD83'],
  ['EPSG:3681', {}, 'm', 'NAD83(NSRS2007)'],
])('%s with %j is in %s on %s', (zone, options, unit, datum) => {
  expect(statePlane(zone, options)).toMatchObject({unit, datum});
});

test('a unit that EPSG lacks has the metric false origin, converted', () => {
  const [metric, inFeet] = ['m', 'ft'].map((unit) => statePlane('4100', {unit}).forward([-84, 36]));
  expect(inFeet.map((value) => value * 0.3048)).toBeWithin(metric, 1e-8);
});

test('a system cannot be changed', () => {
  const system = statePlane('4303');
  expect(() => (system.parameters.scale = 1)).toThrow(TypeError);
  expect(() => (system.unit = 'm')).toThrow(TypeError);
});

test.each([
  ['unknown-zone', /nearest names are Utah South/, () => statePlane('Utha South')],
  ['unknown-zone', /"EPSG:4326"/, () => statePlane('EPSG:4326')],
  ['unknown-unit', /us-ft/, () => statePlane('4303', {unit: 'feet'})],
  ['unknown-datum', /NAD27/, () => statePlane('4303', {datum: 'NAD27'})],
  ['unknown-datum', /Pacific/, () => statePlane('4303', {datum: 'PA11'})],
  ['not-a-number', /latitude is NaN/, () => statePlane('4303').forward([-113, NaN])],
  ['swapped-coordinates', /swapped/, () => statePlane('4303').forward([37, -113])],
  ['point-out-of-range', /projected/, () => statePlane('4303').forward([1054514, 10017594])],
  ['outside-projection', /reach/, () => statePlane('4303').inverse([0, 9e7])],
])('%s: %s', (code, wording, action) => {
  expect(action).toFailWith(code, wording);
});
