// Written definitions keep a published system's name and code, and a 2022 frame.
import {execFileSync} from 'node:child_process';
import proj4 from 'proj4';
import {groundSystem, readDefinition, statePlane, writeDefinition} from '../../src/core.js';
import {looksLikeDefinition} from '../../src/crs/looksLikeDefinition.js';
import {projString} from '../../src/systems/projString.js';
import {systemOf} from '../../src/systems/published/catalog.js';
import {mutations, SEED, TIMES} from '../support/mutate.js';
import {describeWithProj} from '../support/proj.js';

const FORMATS = ['proj', 'esri', 'wkt1', 'wkt2', 'projjson'];

const CASES = [
  ['EPSG:7597', [-89.3, 43.5]],
  ['EPSG:8162', [-90.7, 44.3]],
  ['ESRI:103900', [-89.8, 44]],
  ['ESRI:103708', [-93.2, 45.3]],
  ['ESRI:103695', [-92.2, 47.3]],
  ['EPSG:6811', [-123.5, 46.1]],
  ['EPSG:6843', [-124, 43.5]],
  ['EPSG:8065', [-110.9, 32.2]],
  ['EPSG:8068', [-110.7, 32.4]],
  ['EPSG:6627', [-113.5, 37.1]],
  ['EPSG:6329', [179.5, 51.9]],
  ['SPCS2022:010001', [-86.8, 33.5]],
  ['SPCS2022:002104', [-96.5, 27], 'ft'],
  ['SPCS2022:021009', [173.2, 52.9]],
  ['SPCS2022:020001', [173.2, 52.9]],
  ['SPCS2022:041010', [-111.6, 35.2], 'ft'],
  ['SPCS2022:600001', [-170.7, -14.3]],
].map(([code, point, unit]) => [code, systemOf(code, unit), point]);

const GROUND = groundSystem(systemOf('720001'), {
  basePoint: [-66.1, 18.4],
  ellipsoidHeight: 0,
  name: 'Peña\'s "lot" +k=2 | NAD83',
});

describe.each(FORMATS)('%s', (format) => {
  test.each(CASES)('%s keeps its name, code and datum', (code, system, point) => {
    const text = writeDefinition(system, format);
    expect(text).toMatch(new RegExp(code.replace(':', '\\W+(code\\W+)?')));
    expect(looksLikeDefinition(text)).toBe(true);
    const read = readDefinition(text);
    expect([read.name, read.datum, read.unit]).toEqual([system.name, system.datum, system.unit]);
    expect(read.forward(point)).toBeWithin(system.forward(point), 1e-5);
  });

  test('a ground system keeps its 2022 frame', () => {
    const read = readDefinition(writeDefinition(GROUND, format));
    expect(read).toMatchObject({datum: 'CATRF2022', warnings: [{code: 'beta'}]});
    expect(read.forward([-66, 18])).toBeWithin(GROUND.forward([-66, 18]), 1e-5);
  });
});

test.each([...CASES, ['ground', GROUND, [-66, 18]]])('proj4js reads %s', (_, system, point) => {
  const {forward} = proj4(writeDefinition(system, 'proj'));
  expect(forward(point)).toEqual(proj4(projString(system)).forward(point));
});

test('any other PROJ string has no title', () => {
  expect(writeDefinition(statePlane('4303'), 'proj')).toMatch(/\+no_defs$/);
});

describeWithProj('PROJ', () => {
  /** EPSG:4019 is GRS 80 without a datum, from which PROJ shifts nothing. */
  function project(definition, [longitude, latitude]) {
    const target = definition.startsWith('+') ? ['+to', definition] : [definition];
    const input = `${latitude} ${longitude}\n`;
    const output = execFileSync('cs2cs', ['-d', '6', 'EPSG:4019', ...target], {input});
    return output.toString().trim().split(/\s+/).slice(0, 2).map(Number);
  }

  test.each(CASES)('reads %s alike by its parameters and by its code', (code, system, point) => {
    const texts = FORMATS.map((format) => writeDefinition(system, format));
    for (const text of system.geodeticDatum.isBeta ? texts : [...texts, code]) {
      expect(project(text, point)).toBeWithin(system.forward(point), 1e-4);
    }
    const json = execFileSync('projinfo', ['-q', '-o', 'PROJJSON', `${texts[0]} +type=crs`]);
    expect(JSON.parse(json.toString()).name).toContain(code);
  });
});

const TERMS = '+proj=tmerc +lat_0=37 +lon_0=-113';
const wkt = (datum, base = datum, {name = 'Job', id = '', more = ''} = {}) =>
  `PROJCS["${name}",GEOGCS["${base}",DATUM["${datum}",SPHEROID["GRS 1980",6378137,298.257222101]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]${id}],PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",37],PARAMETER["central_meridian",-113],PARAMETER["scale_factor",1],PARAMETER["false_easting",0],PARAMETER["false_northing",0],UNIT["metre",1]${more}]`;

test.each([
  ['NATRF2022', wkt('D_NATRF2022', 'GCS_NATRF2022')],
  ['NATRF2022', wkt('North American Terrestrial Reference Frame 2022', 'unknown')],
  ['NATRF2022', wkt('North_American_Terrestrial_Reference_Frame_of_2022', 'Job')],
  ['NATRF2022', wkt('natrf 22')],
  ['NATRF2022', wkt('NATRF')],
  ['NATRF2022', wkt('NATRF2022e2020')],
  ['NATRF2022', wkt('D_North_American_1983', 'NATRF2022')],
  ['NATRF2022', wkt('unknown', 'unknown', {id: ',AUTHORITY["EPSG","10968"]'})],
  ['NATRF2022', wkt('unknown', 'unknown', {name: 'NATRF2022 / Utah'})],
  ['NATRF2022', wkt('NATRF2022', 'NATRF2022', {more: `,EXTENSION["PROJ4","${TERMS}"]`})],
  ['NATRF2022', `${TERMS} +title=Utah_NATRF2022`],
  ['PATRF2022', `${TERMS} +datum=PATRF2022`],
  ['PATRF2022', wkt('Pacific Terrestrial Reference Frame of 2022 epoch 2020.00')],
  ['CATRF2022', wkt('CATRF2022(2020.00)')],
  ['MATRF2022', wkt('D_Mariana_TRF_2022')],
  ['NSRS2022', wkt('NSRS_2022')],
  ['NAD83', wkt('D_North_American_1983', 'NAD83', {name: 'Before NATRF2022'})],
  ['NAD83(2011)', `${TERMS} +title=Lot|7`],
  ['ITRF2020', wkt('ITRF2020')],
])('a definition on %s is labeled so (%#)', (datum, text) => {
  const {label, isBeta} = readDefinition(text).geodeticDatum;
  expect([label, isBeta]).toEqual([datum, datum.endsWith('2022')]);
});

test.each(['EPSG:7597', '491010', 'NAD83(2011) / WISCRS Columbia (ftUS)', 'Gulf (ft)', 'UT_W\n'])(
  '%j is no definition',
  (text) => expect(looksLikeDefinition(text)).toBe(false),
);

test.each(['SPCS2022:491010', 'urn:ogc:def:crs:EPSG::7597', writeDefinition(GROUND, 'proj')])(
  'damaged copies of %s give a system or a GroundError',
  (text) => {
    const faults = [];
    for (const bytes of mutations(Buffer.from(text), {seed: SEED, count: 10 * TIMES})) {
      const damaged = Buffer.from(bytes).toString();
      try {
        (looksLikeDefinition(damaged) ? readDefinition : systemOf)(damaged);
      } catch (error) {
        faults.push(...(error.name === 'GroundError' ? [] : [[damaged, error]]));
      }
    }
    expect(faults).toEqual([]);
  },
);
