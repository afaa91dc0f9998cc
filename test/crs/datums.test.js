// Datums abroad keep their names through every format, and none is taken for NAD83.
import {
  groundSystem,
  publishedSystem,
  readDefinition,
  writeDefinition,
  writePoints,
} from '../../src/core.js';
import {datumLabeled} from '../../src/systems/datumNames.js';
import {sameFrame} from '../../src/systems/datums.js';
import {datumsMentioned} from '../../src/systems/datumWords.js';
import {WORLD_DATUMS} from '../../src/systems/worldDatums.js';
import {describeWithProj, project, projinfo} from '../support/proj.js';

const STRUCTURED = ['esri', 'wkt1', 'wkt2', 'projjson'];
const FORMATS = ['proj', ...STRUCTURED, 'jobxml', 'autodesk'];
const SOUTHERN_UTM = '+proj=utm +zone=56 +south +ellps=GRS80';
const SOUTHERN_OBLIQUE = '+proj=omerc +lat_0=-43.5 +lonc=171 +alpha=50 +x_0=400000 +y_0=800000';

const ground = (grid, basePoint) => groundSystem(grid, {basePoint, ellipsoidHeight: 300});

describeWithProj('PROJ', () => {
  test.each([
    [7856, 'GDA2020'],
    [25832, 'ETRS89'],
    [2956, 'NAD83(CSRS)'],
    [4547, 'China Geodetic Coordinate System 2000'],
  ])('writes EPSG:%i, and it is read as %s', (code, label) => {
    for (const form of ['WKT1_ESRI', 'WKT1_GDAL', 'WKT2_2015', 'WKT2_2019', 'PROJJSON']) {
      const {datum, warnings} = readDefinition(projinfo(`EPSG:${code}`, form));
      expect([form, datum, warnings]).toEqual([form, label, []]);
    }
  });

  test.each([
    ['GDA2020', 7844, 'EPSG:7899', [145, -37.8]],
    ['ETRS89', 4258, 'EPSG:25832', [9.2, 48.8]],
    ['NZGD2000', 4167, `${SOUTHERN_OBLIQUE} +title=Alps|NZGD2000`, [170.5, -44]],
    ['WGS 84', 4326, 'EPSG:32611', [-116, 36]],
    ['WGS 84', 4326, 'EPSG:32756', [151.2, -33.9]],
  ])('finds %s (EPSG:%i) under ground on %s', async (label, code, given, basePoint) => {
    const grid = given.startsWith('+') ? readDefinition(given) : await publishedSystem(given);
    const [system, point] = [ground(grid, basePoint), basePoint.map((value) => value + 0.2)];
    const expected = project(code, writeDefinition(system, 'wkt2'), point);
    for (const format of FORMATS) {
      const text = writeDefinition(system, format);
      const read = readDefinition(text);
      expect([format, read.datum]).toEqual([format, label]);
      expect(read.forward(point)).toBeWithin(expected, 2e-5);
      if (STRUCTURED.includes(format)) {
        // Esri's form has no code, so there PROJ has gone by the name.
        const {datum, datum_ensemble, id} = JSON.parse(projinfo(text, 'PROJJSON')).base_crs;
        expect((id ?? (datum ?? datum_ensemble).id).code).toBe(id ? code : datumCodeOf(code));
      }
      if (format === 'proj' || format === 'esri') {
        expect(project(code, text, point)).toBeWithin(expected, 2e-5);
      }
    }
  });

  const datumCodeOf = (code) => ({7844: 1168})[code] ?? code + 2000;

  test.each([
    [27700, 'WKT1_ESRI', /OSGB.*another shape/],
    [2100, 'WKT1_ESRI', /GGRS.*not within 5 m of WGS 84/],
    [3405, 'WKT2_2019', /Vietnam.*not within 5 m of WGS 84/],
  ])('writes EPSG:%i as %s, and it is refused', (code, form, wording) => {
    const text = projinfo(`EPSG:${code}`, form);
    expect(() => readDefinition(text)).toFailWith('unsupported-definition', wording);
  });

  test('writes a code that tells the datum where its names are not known', () => {
    const text = projinfo('EPSG:7856', 'WKT1_GDAL').replace(/(GEOGCS|DATUM)\["\w+"/g, '$1["Job"');
    expect(readDefinition(text).datum).toBe('GDA2020');
  });
});

test.each(FORMATS)('every datum comes back from %s, and from its label', (format) => {
  const grid = readDefinition(SOUTHERN_UTM);
  // A PROJ string on NAD83's realizations of State Plane has no title.
  const datums = WORLD_DATUMS.map(([datum]) => datum).filter(
    ({label}) => format !== 'proj' || !/^NAD83($|\((2011|PA11|NSRS2007|HARN|CORS96)\))/.test(label),
  );
  const lost = [...datums, grid.geodeticDatum].filter((datum) => {
    const read = readDefinition(writeDefinition(grid.with({datum}), format));
    return read.geodeticDatum !== datum || datumLabeled(datum.label) !== datum;
  });
  expect(datums.length).toBeGreaterThan(170);
  expect(lost).toEqual([]);
});

test('LandXML keeps the datum', async () => {
  const system = ground(await publishedSystem('EPSG:7856'), [151.2, -33.9]);
  const text = writePoints([{id: '1', northing: 1, easting: 2}], 'landxml', {system});
  expect(text).toMatch(/Geocentric_Datum_of_Australia_2020.*7844.*horizontalDatum="GDA2020"/);
});

test('a label that an earlier release made up is kept, with its datum', () => {
  expect(datumLabeled('ETRS_1989')).toMatchObject({label: 'ETRS_1989', code: 4258, isLoose: false});
  expect(datumLabeled('Mine_1975')).toMatchObject({frames: ['Mine_1975'], isLoose: true});
});

test.each([
  ['SWEREF99', 'ETRS89', true],
  ['RGF93', 'ETRF2000', true],
  ['NAD83(CSRS)v7', 'NAD83(2011)', true],
  ['IGS14', 'WGS 84', true],
  ['GDA94', 'GDA2020', false],
  ['ETRS89', 'WGS 84', false],
])('whether %s and %s share a frame', (a, b, isSame) => {
  expect(sameFrame(datumLabeled(a), datumLabeled(b))).toBe(isSame);
});

test.each([
  ['site_MGA2020z56.csv', ['GDA2020']],
  ['Lot 4 MGA94 to GDA 2020.txt', ['GDA94', 'GDA2020']],
  ['punkte-etrs89-utm32.csv', ['ETRS89']],
  ['gräns SWEREF99TM.csv', ['ETRS89']],
  ['pegs_NZTM.csv', ['NZGD2000']],
  ['metrs gda 2019 omga94.csv', []],
])('%s mentions %j', (words, labels) => {
  const frames = (datums) => datums.map((datum) => datum.frames);
  expect(frames(datumsMentioned(words))).toEqual(frames(labels.map(datumLabeled)));
});

test.each([
  ['NAD83(2011)', '+proj=utm +zone=12'],
  ['NAD83(2011)', '+proj=utm +zone=55'],
  ['NAD83(2011)', '+proj=tmerc +lat_0=54 +lon_0=-150'],
  ['NAD83(2011)', '+proj=lcc +lat_1=-14.25 +lat_0=-14.25 +lon_0=-170.25'],
  ['Unspecified (GRS 80)', '+proj=utm +zone=32 +towgs84=0,0,0'],
  ['Unspecified (GRS 80)', '+proj=utm +zone=54'],
  ['Unspecified (GRS 80)', '+proj=utm +zone=18 +south'],
  ['Unspecified (GRS 80)', '+proj=tmerc +lat_0=4.6 +lon_0=-74.08'],
  ['Unspecified (GRS 80)', SOUTHERN_OBLIQUE],
])('%s is assumed for %s', (label, text) => {
  const {geodeticDatum, warnings} = readDefinition(`${text} +ellps=GRS80`);
  expect(geodeticDatum).toMatchObject({label, isLoose: !label.startsWith('NAD83')});
  expect(warnings).toEqual([{code: 'datum-assumed', message: expect.stringContaining(label)}]);
});
