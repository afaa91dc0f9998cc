import {createRequire} from 'node:module';
import {withScale} from '../../src/analysis/bestScale.js';
import {groundSystem, readDefinition, statePlane, surfaceSystem} from '../../src/core.js';
import {datumByLabel} from '../../src/systems/datums.js';
import {utmGrid} from '../../src/systems/grids/utmGrids.js';
import {listPublished, systemOf} from '../../src/systems/published/catalog.js';
import {publishedSystem} from '../../src/systems/published/publishedSystem.js';
import {utmZoneAt} from '../../src/systems/utm.js';
import {inVariant} from '../../src/systems/variants.js';
import {fixture, jsonFixture} from '../support/fixtures.js';
import {NGS_POINTS} from '../support/ngs2022.js';

const failure = (...given) => publishedSystem(...given).catch((error) => error);
const codesOf = ({warnings}) => warnings.map(({code}) => code);
const ST_GEORGE = [-113.585, 37.105];

test.each(NGS_POINTS)("%s meets NGS's point", async (code, point, height, meters, combined) => {
  const system = await publishedSystem(`SPCS2022:${code}`);
  expect(system.forward(point)).toBeWithin(meters, 0.001);
  expect(system.inverse(meters)).toBeWithin(point, 3e-8);
  expect(system.factorsAt(point, height).combined).toBeWithin(combined, 5e-9);
  const feet = (await publishedSystem(code, {unit: 'ft'})).forward(point);
  expect(feet.map((value) => value * 0.3048)).toBeWithin(meters, 0.001);
});

test('every code on NAD83 gives the coordinates that PROJ gives', () => {
  const rows = fixture('published.csv').toString().trim().split('\n').slice(1);
  const wrong = rows.filter((row) => {
    const [code, longitude, latitude, easting, northing] = row.split(',').map(Number);
    const [x, y] = systemOf(`EPSG:${code}`).forward([longitude, latitude]);
    return !(Math.hypot(x - easting, y - northing) < 1e-4);
  });
  expect([rows.length, wrong]).toEqual([1349, []]);
});

test.each([103708, 103694, 103900, 103946, 112236])("%s is as Esri's text reads", (code) => {
  const read = readDefinition(createRequire(import.meta.url)('@esri/proj-codes').lookup(code).wkt);
  const system = systemOf(`ESRI:${code}`);
  expect([system.datum, system.unit]).toEqual([read.datum, read.unit]);
  expect(system.parameters.ellipsoid).toEqual(read.parameters.ellipsoid);
  expect(system.parameters.scale).toBeWithin(read.parameters.scale, 1e-11);
  expect(system.warnings).toEqual(expect.arrayContaining([...read.warnings]));
});

test('the list has each zone once, and its code and its name both give it', () => {
  const zones = listPublished();
  expect(zones.filter(({isBeta}) => isBeta)).toHaveLength(953);
  expect(zones.filter(({isBeta}) => !isBeta)).toHaveLength(432);
  expect(new Set(zones.map(({code}) => code)).size).toBe(zones.length);
  expect(zones.filter(({code, name}) => systemOf(code.split(':')[1]).name !== name)).toEqual([]);
  const some = zones.filter((_, index) => index % 25 === 0);
  expect(some.filter(({code, name}) => systemOf(name).code !== code)).toEqual([]);
});

test.each([
  ['EPSG:7597', ['epsg 7597', ' 7597\n', 'EPSG7597', 7597, '+init=epsg:7597', 'WISCRS Columbia']],
  ['EPSG:7597', ['urn:ogc:def:crs:EPSG::7597', 'urn:ogc:def:crs:EPSG:9.9.1:7597']],
  ['EPSG:7597', ['http://www.opengis.net/def/crs/EPSG/0/7597', 'https://epsg.io/7597']],
  ['EPSG:7538', ['NAD83(2011) / WISCRS Columbia (m)']],
  ['ESRI:103708', ['esri:103708', 'EPSG:103708', '103708']],
  ['EPSG:8161', ['ESRI:103326']],
  ['EPSG:6627', ['EPSG:6627', 'Utah South', '4303']],
  ['EPSG:26912', ['26912', 'NAD83 / UTM zone 12N']],
  ['SPCS2022:491010', ['491010', 'spcs 2022 491010', 'utah washington', 'UT_W', 'UT W']],
  ['SPCS2022:010001', ['010001', 'SPCS2022:10001']],
])('%s is also %j', async (code, spellings) => {
  for (const text of spellings) {
    expect((await publishedSystem(text)).code).toBe(code);
  }
});

test('State Plane by its code meets PROJ', () => {
  const {point, coordinate} = jsonFixture('definitions.json').find(
    ({code}) => code === 'EPSG:6627',
  );
  expect(systemOf('EPSG:6627').forward(point)).toBeWithin(coordinate, 1e-4);
});

test('a unit gives the code in that unit, on the same datum', () => {
  const others = [systemOf('7597', 'm'), systemOf('8161', 'us-ft'), systemOf('EPSG:6627', 'm')];
  expect(others.map(({code}) => code)).toEqual(['EPSG:7538', 'EPSG:8162', 'EPSG:6621']);
});

test.each([
  ['unknown-unit', /Use meters or international feet/, '491010', {unit: 'us-ft'}],
  ['unknown-unit', /not published in meters. Use US survey feet/, 'EPSG:7057', {unit: 'm'}],
  ['unknown-unit', /not a unit/, 'EPSG:7057', {unit: 'feet'}],
  ['unknown-zone', /Utah Washington \(SPCS2022:491010\)/, 'SPCS2022:491012'],
  ['unknown-zone', /nearest are NATRF2022 \/ Utah Washington/, 'Utha Washington'],
  ['unknown-zone', /nearest are [^,]*Anoka[^,]*ESRI:103708/, 'Anoka'],
  ['unknown-zone', /"EPSG:491010"/, 'EPSG:491010'],
  ['unknown-zone', /"10001"/, '10001'],
  ['unknown-zone', /is on NAD27/, 'EPSG:26743'],
  ['unknown-zone', /""/, ''],
  ['unknown-zone', /"undefined"/, undefined],
  ['unknown-zone', /nearest/, 'epsg:'.repeat(1e6)],
  ['ambiguous-zone', /EPSG:9748.*SPCS2022:011001/, 'Alabama East'],
  ['ambiguous-zone', /EPSG:6787.*SPCS2022:411001/, 'Oregon Baker'],
  ['ambiguous-zone', /Missouri.*Oregon North/, '3601'],
])('%s: %s', async (...[code, wording, text, options]) => {
  expect(await failure(text, options)).toFailWith(code, wording);
});

test.each(['EPSG:7597', 'ESRI:103708', 'SPCS2022:491010', 'urn:ogc:def:crs:EPSG::7597'])(
  'the readers of 1983 send %s on',
  (code) => {
    const wording = /^"[^"]+" is no State Plane zone of 1983 .*publishedSystem\.$/;
    expect(() => statePlane(code)).toFailWith('unknown-zone', wording);
    expect(() => readDefinition(code)).toFailWith('unknown-zone', wording);
  },
);

test('State Plane of 1983 is read from a URN', () => {
  expect(statePlane('urn:ogc:def:crs:EPSG::6627').name).toBe('NAD83(2011) / Utah South (ftUS)');
});

test('State Plane of 1983 refuses the 2022 frames', () => {
  expect(() => statePlane('4303', {datum: 'NATRF2022'})).toFailWith(
    'unknown-datum',
    /Use one of NAD83/,
  );
});

test('a zone of 2022 is on its own frame, and is beta', () => {
  const system = systemOf('491010', 'ft');
  expect(system).toMatchObject({
    name: 'NATRF2022 / Utah Washington (ft)',
    extent: [-114.06, 36.99, -112.89, 37.62],
    zone: {fips: '491010', name: 'Utah Washington', abbreviation: 'UT_W', unit: 'ft'},
  });
  expect(codesOf(system)).toEqual(['beta']);
  expect(['150001', '600001', '660001', '720001'].map((code) => systemOf(code).datum)).toEqual([
    'PATRF2022',
    'PATRF2022',
    'MATRF2022',
    'CATRF2022',
  ]);
});

test('what is derived from a zone has no code, and a ground system has no distortion', () => {
  const zone = systemOf('491010', 'ft');
  const ground = groundSystem(zone, {basePoint: ST_GEORGE, ellipsoidHeight: 798});
  expect(ground.factorsAt(ST_GEORGE, 798).ppm).toBeWithin(0, 0.001);
  const scaled = withScale(zone, 1.0001, ST_GEORGE);
  for (const system of [ground, scaled, surfaceSystem(zone, {gridToGround: 1.0001})]) {
    expect(system).toMatchObject({code: undefined, extent: undefined, zone: zone.zone});
    expect([system.datum, ...codesOf(system)]).toEqual(['NATRF2022', 'beta']);
  }
  expect(withScale(ground, 1.0001, ST_GEORGE).forward(ST_GEORGE)).toBeWithin(
    ground.forward(ST_GEORGE),
    1e-4,
  );
  const relabeled = systemOf('7597').with({datum: datumByLabel('NAD83')});
  expect([relabeled.code, relabeled.extent]).toEqual([undefined, undefined]);
  expect(inVariant(systemOf('021001'), 'A').code).toBe('SPCS2022:021001');
});

test.each([
  ['491010', ST_GEORGE],
  ['7597', [-89.3, 43.5]],
])('%s at another scale cannot pass for itself', (code, point) => {
  const zone = systemOf(code);
  const [, northing] = withScale(zone, 1.0001, point).forward(point);
  expect(Math.abs(northing - zone.forward(point)[1])).toBeGreaterThan(100_000);
});

test('reach is measured from the area of use, across 180° too', () => {
  const at = (code, basePoint) => groundSystem(systemOf(code), {basePoint, ellipsoidHeight: 0});
  expect(codesOf(at('7597', [-88, 43]))).toEqual(['outside-zone']);
  expect(codesOf(at('020001', [173.2, 52.9]))).toEqual(['beta']);
  expect(codesOf(at('020001', [-150, 61]))).toEqual(['beta']);
  expect(() => at('491010', [-100, 37])).toFailWith('far-from-zone', /Utah Washington/);
});

test.each([
  [ST_GEORGE, 'NAD83(2011)', 'EPSG:6341', -111],
  [ST_GEORGE, 'NAD83', 'EPSG:26912', -111],
  [ST_GEORGE, 'NATRF2022', undefined, -111],
  [[-157.9, 21.3], 'NAD83(PA11)', 'EPSG:6634', -159],
  [[-170.7, -14.3], 'NAD83(PA11)', 'EPSG:6636', -171],
  [[-186.8, 52.9], 'NAD83(2011)', 'EPSG:6328', 171],
  [[180, 52], 'NAD83(2011)', 'EPSG:6330', -177],
])('UTM at %j on %s', async (point, datum, code, originLongitude) => {
  expect(await utmGrid(utmZoneAt(point), {datum: datumByLabel(datum)})).toMatchObject({
    code,
    datum,
    parameters: {originLongitude},
  });
});
