import proj4 from 'proj4';
import {groundSystem, readDefinition, statePlane, writeDefinition} from '../../src/core.js';
import {jsonFixture} from '../support/fixtures.js';
import {BASE} from '../support/workedExample.js';

const DEFINITIONS = jsonFixture('definitions.json');
const formsOf = (code) => DEFINITIONS.find((each) => each.code === code).forms;

describe.each(DEFINITIONS)('$code, as PROJ writes it', ({code, forms, point, coordinate, grid}) => {
  test.each(Object.keys(forms))('is read from %s', (format) => {
    const system = readDefinition(forms[format]);
    expect(system.forward(point)).toBeWithin(coordinate, 2e-4);
    // PROJ's factor is on the enlarged ellipsoid; distortion is to be reckoned from the true one.
    const enlargement = code === 'ESRI:103708' ? 6378418.941 / 6378137 : 1;
    expect(system.factorsAt(point, 0).grid).toBeWithin(grid * enlargement, 1e-9);
  });
});

// NGS's example points for its preliminary zones of 2022, in meters.
test.each([
  [
    '+proj=omerc +lat_0=52.35 +lonc=-184.0 +alpha=-74.0 +gamma=-74.0 +k_0=1.000005 +x_0=1295400.0 +y_0=914400.0',
    [173.2375, 52.9375],
    70,
    [1109705.984, 983329.254],
    0.999996821,
  ],
  [
    '+proj=tmerc +lat_0=37.75 +lon_0=-101.6 +k_0=1.000156 +x_0=495300',
    [-101.71, 39.35],
    1098,
    [485816.739, 177644.561],
    0.999984844,
  ],
  [
    '+proj=lcc +lat_1=-14.25 +lat_0=-14.25 +lon_0=-170.25 +k_0=1.000015 +x_0=304800 +y_0=190500',
    [-170.7275, -14.3275],
    56,
    [253286.878, 181872.28],
    1.000007103,
  ],
])('%s agrees with NGS', (text, point, height, coordinate, combined) => {
  const system = readDefinition(`${text} +ellps=GRS80 +units=m`);
  expect(system.forward(point)).toBeWithin(coordinate, 0.002);
  expect(system.factorsAt(point, height).combined).toBeWithin(combined, 2e-9);
});

test.each([
  ['EPSG:6627', 'NAD83(2011)'],
  ['EPSG:26912', 'NAD83'],
  ['EPSG:32612', 'WGS 84'],
  ['ESRI:103708', 'NAD83(HARN)'],
])('%s is on %s in every form that names a datum', (code, datum) => {
  for (const format of ['esri', 'wkt1', 'wkt2', 'projjson']) {
    const system = readDefinition(formsOf(code)[format]);
    expect(system.datum).toBe(datum);
    expect(readDefinition(writeDefinition(system, format)).datum).toBe(datum);
  }
});

describe("people's files", () => {
  const {esri, wkt1} = formsOf('EPSG:7057');
  const {parameters} = readDefinition(esri);
  const parallel = 'PARAMETER["Standard_Parallel_1",43.2],';

  test.each([
    ['a scale with no parallel', esri.replace(parallel, '')],
    ['the parallel twice', esri.replace(parallel, parallel + parallel.replace('_1', '_2'))],
    ['a byte-order mark and line breaks', `\uFEFF${esri.replaceAll('],', '],\r\n  ')}\r\n`],
    [
      'a vertical system after it',
      `${esri},VERTCS["NAVD_1988",VDATUM["NAVD_1988"],UNIT["Meter",1.0]]`,
    ],
    ['a compound system', `COMPD_CS["both",${wkt1},VERT_CS["NAVD88",UNIT["metre",1]]]`],
    ['a foot of seven digits', esri.replace(/0\.3048006\d+/, '0.3048006')],
  ])('%s', (_, text) => {
    expect(text).not.toBe(esri);
    expect(readDefinition(text)).toMatchObject({unit: 'us-ft', parameters});
  });
});

describe('what cannot be read rightly is refused by name', () => {
  const utah = formsOf('EPSG:6627');
  const utm = formsOf('EPSG:26912');
  const add = (wkt, parameter) => wkt.replace('PARAMETER', `${parameter},PARAMETER`);
  test.each([
    [/Albers.*not conformal/, utah.esri.replace('Lambert_Conformal_Conic', 'Albers')],
    [/Albers/, '+proj=aea +lat_1=29.5 +lat_2=45.5'],
    [/NAD27/, utm.esri.replaceAll('North_American_1983', 'North_American_1927')],
    [/NAD27/, '+proj=utm +zone=12 +datum=NAD27'],
    [/another shape/, utm.esri.replace('298.257222101', '298.2698')],
    [/another shape/, '+proj=tmerc +a=6378137'],
    [/ambiguous/, add(utah.wkt1, 'PARAMETER["scale_factor",1.0001]')],
    [/rotated plane/, add(utm.esri, 'PARAMETER["XY_Plane_Rotation",12]')],
    [/rotated plane/, utm.esri.replace('Transverse_Mercator', 'Local')],
    [/Height/, add(utm.esri, 'PARAMETER["Height",300]')],
    [/\+axis/, '+proj=tmerc +axis=wsu'],
    [/\+pm/, '+proj=tmerc +pm=paris'],
    [/south/, utm.wkt1.replace('NORTH]', 'SOUTH]')],
    [/0.9144/, utm.esri.replace('"Meter",1.0', '"Yard",0.9144')],
    [/azimuth of 135/, '+proj=omerc +lat_0=40 +lonc=-100 +alpha=135'],
    [/geographic/, 'GEOGCS["GCS_WGS_1984"]'],
    [/geographic/, '+proj=longlat'],
  ])('%s', (wording, text) => {
    expect(() => readDefinition(text)).toFailWith('unsupported-definition', wording);
  });

  test.each([
    [/empty/, ' '],
    [/not a coordinate system/, 'hello'],
    [/cut short/, utah.wkt2.slice(0, 300)],
    [/JSON/, utah.projjson.slice(0, 300)],
    [/no scale/, utm.esri.replace(/PARAMETER\["Scale_Factor",[\d.]+\],/, '')],
    [/no unit/, utm.esri.replace(',UNIT["Meter",1.0]', '')],
    [/not a number/, utm.esri.replace('0.9996', '0,9996')],
    [/not a number/, '+proj=tmerc +k=0,9996'],
    [/lat_1/, '+proj=lcc +lat_0=40'],
    [/twice/, '+proj=tmerc +k=1 +k=2'],
  ])('%s, in a broken definition', (wording, text) => {
    expect(() => readDefinition(text)).toFailWith('invalid-definition', wording);
  });

  test('a megabyte of text', () => {
    expect(() => readDefinition('x'.repeat(1e6 + 1))).toFailWith('too-large');
  });
});

test.each(['esri', 'wkt1', 'wkt2', 'projjson'])('a name stays a name in %s', (format) => {
  const name = 'Peña\'s "lot 7"],UNIT["Meter",1] (east)';
  const system = groundSystem(statePlane('4303'), {
    basePoint: BASE.point,
    ellipsoidHeight: 825.063,
    name,
  });
  const read = readDefinition(writeDefinition(system, format));
  expect(read).toMatchObject({name, unit: 'us-ft', parameters: system.parameters});
});

test.each(['proj', 'esri', 'wkt1', 'wkt2', 'projjson'])('proj4js reads our %s', (format) => {
  for (const {forms, point, coordinate} of DEFINITIONS.slice(0, 8)) {
    const text = writeDefinition(readDefinition(forms.wkt2), format);
    const converter = proj4(
      '+proj=longlat +ellps=GRS80',
      format === 'projjson' ? JSON.parse(text) : text,
    );
    expect(converter.forward(point)).toBeWithin(coordinate, 2e-4);
  }
});

test('an unknown format is refused', () => {
  expect(() => writeDefinition(statePlane('4303'), 'toString')).toFailWith(
    'unknown-format',
    /esri/,
  );
});
