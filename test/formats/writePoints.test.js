import {parseXml} from '@rgrove/parse-xml';
import {groundSystem, readArea, readPoints, statePlane} from '../../src/core.js';
import {writePointFile, writePoints} from '../../src/formats/points/writePoints.js';
import {convertedPoints} from '../../src/project/exports/pointFile.js';
import {runNow} from '../../src/tasks.js';
import {findAll} from '../../src/text/xml.js';
import {describeWithGdal, readWithGdal} from '../support/gdal.js';
import {BASE, CHECK} from '../support/workedExample.js';

const grid = statePlane('4303', {unit: 'us-ft'});
const system = groundSystem(grid, {basePoint: BASE.point, ...BASE, name: 'Lot <7> & "8"'});
const at = ([easting, northing], id, more) => ({id, northing, easting, description: '', ...more});
const POINTS = [
  at(BASE.ground, '1', {elevation: 2786.82, description: 'FND 5/8" IR & cap <Peña>'}),
  at(CHECK.ground, 'CP 2'),
];
const elementsOf = (text, tag) => findAll(parseXml(text).root, tag);
const write = (format, points = POINTS) => writePoints(points, format, {system});

test.each(['pnezd', 'csv'])('%s reads back', (format) => {
  const points = readPoints(Buffer.from(write(format)));
  expect(points).toEqual(POINTS);
  expect(points.warnings).toEqual([]);
});

test('a line break in a description starts no row', () => {
  expect(write('pnezd', [at([2, 1], 'A', {description: 'a\rb\r\nc'})])).toBe(
    'A,1.0000,2.0000,,a b c\r\n',
  );
});

describe('LandXML', () => {
  test('has northing first, every digit, and text as text', () => {
    const awkward = at([1e-7, 0.1 + 0.2], '', {description: 'a\0b\n\uD800\uFFFF😀]]>'});
    const points = elementsOf(write('landxml', [...POINTS, awkward, awkward]), 'cgpoint');
    expect(points.map(({attributes, text}) => [attributes.name, attributes.desc, text])).toEqual([
      ['1', POINTS[0].description, '517594.0413 354514.467 2786.82'],
      ['CP 2', undefined, '517509.0922 357050.6183'],
      ...Array(2).fill([undefined, 'a b \uFFFD\uFFFD😀]]>', '0.30000000000000004 0.0000001']),
    ]);
  });

  test.each([
    ['us-ft', 'imperial', 'USSurveyFoot'],
    ['ft', 'imperial', 'foot'],
    ['m', 'metric', 'meter'],
  ])('names the unit %s', (unit, tag, name) => {
    const text = writePoints([], 'landxml', {system: statePlane('4303', {unit})});
    expect(elementsOf(text, tag)[0].attributes.linearUnit).toBe(name);
  });

  test('has a system that places its points', async () => {
    const corners = [...POINTS, at([355000, 519000], '3')];
    const lines = corners.map(
      ({id}, index) =>
        `<Line><Start pntRef="${id}"/><End pntRef="${corners[(index + 1) % 3].id}"/></Line>`,
    );
    const parcel = `<Parcels><Parcel name="a"><CoordGeom>${lines.join('')}</CoordGeom></Parcel></Parcels>`;
    const text = write('landxml', corners).replace('</LandXML>', `${parcel}$&`);
    const [[ring]] = (await readArea(Buffer.from(text))).coordinates;
    expect(ring.toSorted((a, b) => a[0] - b[0])[0]).toBeWithin(BASE.point, 1e-8);
  });

  test('refuses a name that is used twice', () => {
    const twins = [at([1, 2], 'A 1'), at([3, 4], 'A\t1')];
    expect(() => write('landxml', twins)).toFailWith('invalid-points', /named "A 1"/);
  });

  test("holds the widget's points, converted", () => {
    const points = {
      file: {name: '', text: '', rows: [at(CHECK.grid, '2')], columns: []},
      unit: 'us-ft',
      system: grid,
    };
    const write = (target, format) =>
      runNow(
        writePointFile(convertedPoints({inputs: {}}, points, target), {format, system: target}),
      );
    const text = write(system, 'landxml');
    const numbers = elementsOf(text, 'cgpoint')[0].text.split(' ').map(Number);
    expect(numbers.reverse()).toBeWithin(CHECK.ground, 0.001);
    expect(() => write(undefined, 'dxf')).toFailWith('invalid-option');
  });
});

describeWithGdal('DXF', () => {
  const layersOf = (points) => {
    const features = readWithGdal('points.dxf', write('dxf', points));
    return (name) => features.filter(({properties}) => properties.Layer === name);
  };
  // GDAL 3.6 leaves the two escapes for a character by its number as they are.
  const texts = (features) =>
    features.map(({properties}) =>
      properties.Text.replace(/\\U\+(\w{4})|%%(\d{3})/g, (_, hex, decimal) =>
        String.fromCharCode(hex ? parseInt(hex, 16) : decimal),
      ),
    );

  test('has points, names and descriptions on their layers', () => {
    const layer = layersOf(POINTS);
    expect(layer('POINTS')[0].geometry.coordinates).toEqual([...BASE.ground, 2786.82]);
    expect(layer('POINTS-NO-ELEVATION')[0].geometry.coordinates).toEqual([...CHECK.ground, 0]);
    expect(texts(layer('POINT-NAMES'))).toEqual(['1', 'CP 2']);
    expect(texts(layer('NOTE'))).toEqual([system.name, expect.stringMatching(/US survey feet$/)]);
  });

  test('keeps text as text', () => {
    const same = ['5%%d 2% %%%u', 'a^Jb^ c^', '\\P{\\fArial;x}%\\U+0041 \\', 'Peña’s 北 ±', 'EOF'];
    const given = [...same, 'a\r\n  0\r\nEOF', '😀\uD800'];
    const points = given.map((description) => at([1, 2], '1', {description}));
    expect(write('dxf', points)).toMatch(/^[ -~\r\n]*$/);
    expect(texts(layersOf(points)('POINT-DESCRIPTIONS'))).toEqual([
      ...same,
      'a   0 EOF',
      '\uFFFD\uFFFD',
    ]);
  });

  test('breaks text that is too long for one string', () => {
    const points = [at([1, 2], '1', {description: 'ñx'.repeat(100)})];
    expect(write('dxf', points)).not.toMatch(/.{256}/);
    expect(texts(layersOf(points)('POINT-DESCRIPTIONS')).join('')).toBe(points[0].description);
  });
});

test.each([
  ['unknown-format', /pnezd, csv/, () => write('shp')],
  ['invalid-points', /not a list/, () => write('csv', 'points')],
  ['invalid-option', /system/, () => writePoints(POINTS, 'dxf')],
  ['not-a-number', /easting of the point at index 0/, () => write('dxf', [at([NaN, 1], '1')])],
  ['not-a-number', /elevation/, () => write('csv', [at([1, 1], '1', {elevation: '5'})])],
])('%s: %s', (code, wording, action) => {
  expect(action).toFailWith(code, wording);
});
