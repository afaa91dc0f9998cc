import fc from 'fast-check';
import {parsePosition} from '../../src/geodesy/parsePosition.js';
import {mutations, SEED, TIMES} from '../support/mutate.js';
import {BASE} from '../support/workedExample.js';

const FORMS = [
  '37.1302445639, -113.509847125',
  '37.1302445639,-113.509847125',
  '37.1302445639 -113.509847125',
  '37.1302445639;-113.509847125',
  '37.1302445639 / −113.509847125',
  '37.1302445639\t-113.509847125\r\n',
  '37,1302445639 -113,509847125',
  '37,1302445639, -113,509847125',
  '37,1302445639,-113,509847125',
  '37,1302445639; 113,509847125 W',
  '(37.1302445639, -113.509847125)',
  '[37.1302445639,-113.509847125]',
  '37.1302445639N113.509847125W',
  '37.1302445639° north 113.509847125° west',
  'W 113.509847125 N 37.1302445639',
  '113.509847125 W, 37.1302445639',
  '-113.509847125, 37.1302445639 N',
  'N370748.88043 W1133035.44965',
  'N370748.88043W1133035.44965',
  '1133035.44965W 370748.88043N',
  '37 07 48.88043 -113 30 35.44965',
  '37\t07\t48.88043\t-113\t30\t35.44965',
  '37 07 48,88043 113 30 35,44965 W',
  '37-07-48.88043 -113-30-35.44965',
  '37:07:48.88043, -113:30:35.44965',
  '37 07 48.88043(N) 113 30 35.44965(W)',
  '37 07 48.88043 246 29 24.55035',
  `37°07'48.88043"N 113°30'35.44965"W`,
  '113°30′35.44965″ W, 37°07′48.88043″ N',
  '37º07’48.88043”N 113º30’35.44965”W',
  '37d07m48.88043s -113d30m35.44965s',
  'lat 37.1302445639 lon -113.509847125',
  'Latitude: 37 07 48.88043 N, Longitude: 113 30 35.44965 W',
  'lng=-113.509847125 lat=37.1302445639',
  '37.1302445639 lat, -113.509847125 long',
  'Lat/Lon: 37.1302445639, -113.509847125',
  'lon, lat: -113.509847125, 37.1302445639',
  '{"lng": -113.509847125, "lat": 37.1302445639}',
];

test.each(FORMS)('%j is the worked example’s base point', (text) => {
  expect(parsePosition(text)).toBeWithin(BASE.point, 1e-10);
});

test.each(['', 'Bend, OR', '4303', '44.05', 'EPSG:6627', 'UT S', '10 Mile 2', '1 2 '.repeat(60)])(
  '%j is not made of angles',
  (text) => {
    expect(parsePosition(text)).toBeUndefined();
  },
);

test.each([
  ['40 30 20 10', 'ambiguous-position', /40°00′00.00″ N, 30°20′10.00″ E or 40°30′00.00″ N, 20°10/],
  ['36.3 W 84.2', 'ambiguous-position', /comma/],
  ['18 20 50 30 W', 'ambiguous-position', /comma/],
  ['44 05', 'invalid-position', /one angle/],
  ['44,121', 'invalid-position', /one angle/],
  ['37 07 48.88', 'invalid-position', /one angle/],
  ['-121.3, 44.05', 'swapped-coordinates', /latitude first: 44°03′00.00″ N, 121°18′00.00″ W/],
  ['-113 30 35.45 37 07 48.88', 'swapped-coordinates', /latitude first/],
  ['lat -121.3 lon 44.05', 'swapped-coordinates', /latitude first/],
  ['44.05, -121.3, 1100', 'invalid-position', /two angles/],
  ['44.05 -121.3 1100', 'invalid-position', /two angles/],
  ['lon -84.2, 36.3', 'invalid-position', /labels/],
  ['-84.2, lat 36.3', 'invalid-position', /labels/],
  ['44 61 00, -121 18', 'invalid-angle', /under 60/],
  ['44.05 N, -121.3 W', 'invalid-angle', /ambiguous/],
  ['44.05 N, 45.1 N', 'invalid-angle', /belongs to a latitude/],
  ['10005432.1, 1054321.9', 'invalid-angle', /over 90/],
])('%j is refused as %s', (text, code, wording) => {
  expect(() => parsePosition(text)).toFailWith(code, wording);
});

test('a pair in the western hemisphere is read rightly or refused, however it is spaced', () => {
  const angle = (most) =>
    fc.tuple(fc.nat(most), fc.array(fc.nat(59), {maxLength: 2}), fc.constantFrom('', '.25', ',25'));
  const write = ([degrees, rest, fraction]) => [degrees, ...rest].join(' ') + fraction;
  const size = ([degrees, rest, fraction]) =>
    rest.reduce((sum, part, i) => sum + part / 60 ** (i + 1), degrees) +
    (fraction ? 0.25 / 60 ** rest.length : 0);
  const forms = fc.constantFrom('Y|-X', 'Y|X W', 'Y N|X W', 'N Y|W X', 'X W|Y N', 'W X|Y', 'Y|W X');
  const gaps = fc.constantFrom(' ', ',', ', ', '\t', '/');
  let read = 0;
  fc.assert(
    fc.property(angle(89), angle(179), forms, gaps, (y, x, form, gap) => {
      const text = form.replace('Y', write(y)).replace('X', write(x)).replace('|', gap);
      let point;
      try {
        point = parsePosition(text);
      } catch (error) {
        return expect(error.code).toMatch(/^(ambiguous|invalid)-position$/);
      }
      read++;
      expect(point).toBeWithin([-size(x), size(y)], 1e-10);
    }),
    {seed: SEED, numRuns: 1000 * TIMES},
  );
  expect(read).toBeGreaterThan(800 * TIMES);
});

test('a damaged text gives a place on Earth, nothing, or one of our errors', () => {
  for (const form of FORMS) {
    for (const bytes of mutations(Buffer.from(form), {seed: SEED, count: 20 * TIMES})) {
      let point;
      try {
        point = parsePosition(Buffer.from(bytes).toString());
      } catch (error) {
        expect(error.name).toBe('GroundError');
      }
      expect(Math.abs(point?.[0] ?? 0) <= 180 && Math.abs(point?.[1] ?? 0) <= 90).toBe(true);
    }
  }
});
