import {parseLatitude, parseLongitude} from '../../src/core.js';
import {formatBearing, formatLatitude, formatSignedDms} from '../../src/geodesy/formatAngle.js';
import {BASE, dms} from '../support/workedExample.js';

const [LONGITUDE, LATITUDE] = BASE.point;

test.each([
  '37 07 48.88043',
  '37 07 48,88043 N',
  '37-07-48.88043',
  '37:07:48.88043',
  `37°07'48.88043"N`,
  '37° 07′ 48.88043″ north',
  '37º07’48.88043”N',
  `N 37°07'48.88043''`,
  '37d07m48.88043s',
  '37 07 48.88043(N)',
  '\u200e37\u00a007\u00a048.88043 ',
  'N370748.88043',
  '370748.88043N',
  `37°07.8146738333'`,
  '37.1302445639',
  '+37,1302445639°',
])('the latitude %s', (text) => {
  expect(parseLatitude(text)).toBeWithin(LATITUDE, 1e-10);
});

test.each([
  '113 30 35.44965 W',
  'w113-30-35.44965',
  '-113-30-35.44965',
  '−113°30′35.44965″',
  '–113.509847125',
  'W1133035.44965',
  '246 29 24.55035',
  'E2462924.55035',
  '246.490152875 E',
])('the longitude %s', (text) => {
  expect(parseLongitude(text)).toBeWithin(LONGITUDE, 1e-10);
});

test('the sign belongs to the whole angle', () => {
  expect(['-0 30', '0 30 S', '14 16 30s'].map(parseLatitude)).toEqual([-0.5, -0.5, -14.275]);
  expect(parseLongitude('W0833000')).toBe(-83.5);
});

test.each([
  ['', /empty/],
  ['abc', /one angle/],
  ['37 61 00', /under 60/],
  ['37 07 60', /under 60/],
  ['37.5 07', /one angle/],
  ['37° 48″', /one angle/],
  ['37.13, -113.5', /one angle/],
  ['37 -45', /one angle/],
  ['-37 N', /ambiguous/],
  ['N 37 S', /two hemispheres/],
  ['113 30 W', /longitude/],
  ['-113.5', /may be the longitude/],
  ['370748.88043', /over 90/],
  ['1e1', /one angle/],
])('"%s" is no latitude', (text, wording) => {
  expect(() => parseLatitude(text)).toFailWith('invalid-angle', wording);
});

test.each(['-113 W', '246 W', '361', '37 N'])('"%s" is no longitude', (text) => {
  expect(() => parseLongitude(text)).toFailWith('invalid-angle');
});

test('rounding carries into minutes and degrees', () => {
  expect(formatLatitude(dms(36, 59, 59.999999))).toBe('37°00′00.00000″ N');
  expect(formatSignedDms(-dms(1, 13, 53.07), 2)).toBe('−1°13′53.07″');
  expect(formatSignedDms(-1e-9, 0)).toBe('+0°00′00″');
});

test.each([
  [30.5, 'N 30°30′00.0″ E'],
  [180 - dms(88, 4, 53.6855), 'S 88°04′53.7″ E'],
  [200, 'S 20°00′00.0″ W'],
  [350, 'N 10°00′00.0″ W'],
])('the azimuth %d is %s', (azimuth, bearing) => {
  expect(formatBearing(azimuth)).toBe(bearing);
});
