// Trimble's and Autodesk's files, against the worked example and NGS's definitions.
import {parseXml} from '@rgrove/parse-xml';
import proj4 from 'proj4';
import {
  GroundError,
  groundSystem,
  readDefinition,
  statePlane,
  writeDefinition,
} from '../../src/core.js';
import {writeJobXml} from '../../src/crs/vendors/writeJobXml.js';
import {datumLabeled} from '../../src/systems/datumNames.js';
import {publishedSystem} from '../../src/systems/published/publishedSystem.js';
import {findAll} from '../../src/text/xml.js';
import {UNITS} from '../support/arbitraries.js';
import {mutations, SEED, TIMES} from '../support/mutate.js';
import {BASE, CHECK} from '../support/workedExample.js';

const US_FOOT = 1200 / 3937;
const utah = (options) => statePlane('4303', {unit: 'us-ft', ...options});
const ground = (grid, basePoint, name) =>
  groundSystem(grid, {basePoint, ellipsoidHeight: BASE.ellipsoidHeight, name});
const EXAMPLE = ground(utah(), BASE.point);
const relabeled = ({datum = EXAMPLE.datum, ...more}) =>
  EXAMPLE.with({datum: datumLabeled(datum), ...more});
const OBLIQUE = '+proj=omerc +lat_0=32.25 +lonc=-111.4 +k_0=1.00011 +x_0=48768 +y_0=243840';
const COUNTY =
  '+proj=tmerc +lat_0=43.366666667 +lon_0=-90 +k_0=0.999999 +x_0=147218.6945 +y_0=0 +a=6378376.271 +rf=298.268410995005 +units=us-ft';

const CASES = [
  ...UNITS.flatMap((unit) => [
    [`Lambert in ${unit}`, ground(utah({unit}), BASE.point), CHECK.point],
    [`transverse Mercator in ${unit}`, statePlane('0202', {unit}), [-112, 35]],
    [`oblique Mercator in ${unit}`, statePlane('5001', {unit}), [-134.4, 58.3]],
  ]),
  ['two parallels', utah(), CHECK.point],
  ['across 180°', ground(statePlane('5010'), [179.999, 51.9]), [-179.9, 52]],
  ['variant B', readDefinition(`${OBLIQUE} +alpha=45 +ellps=GRS80 +units=ft`), [-111, 32]],
  ['a raised ellipsoid', readDefinition(COUNTY), [-89.8, 44]],
  ['a published system', await publishedSystem('EPSG:7597'), [-91, 45]],
  ['a 2022 zone', await publishedSystem('SPCS2022:491010'), BASE.point],
  ...['NAD83', 'NAD83(HARN)', 'NAD83(CORS96)', 'NAD83(NSRS2007)', 'NAD83(PA11)', 'NAD83(MA11)']
    .concat('WGS 84', 'PATRF2022', 'CATRF2022', 'MATRF2022', 'A datum (of its own) & a long name')
    .map((datum) => [datum, relabeled({datum}), CHECK.point]),
];

const all = (text, tag) => findAll(parseXml(text).root, tag);
const first = (text, tag) => all(text, tag)[0].text;
const numbersIn = (element, ...tags) => tags.map((tag) => Number(findAll(element, tag)[0].text));

describe.each(['jobxml', 'autodesk'])('%s', (format) => {
  test.each(CASES)('holds %s', (_, system, point) => {
    const read = readDefinition(writeDefinition(system, format));
    expect(read.forward(point)).toBeWithin(system.forward(point), 1e-5);
    expect([read.name, read.unit, read.datum]).toEqual([system.name, system.unit, system.datum]);
  });

  test('never calls a 2022 frame NAD83', () => {
    expect(writeDefinition(relabeled({datum: 'NATRF2022'}), format)).not.toMatch(/NAD|NSRS/);
  });

  test('has the code of a published system', async () => {
    expect(writeDefinition(await publishedSystem('EPSG:7597'), format)).toContain('>EPSG:7597<');
  });

  test('keeps text as text', () => {
    const text = writeDefinition(relabeled({name: 'Peña & <b>"7"\0\n]]>\uD800 &amp;'}), format);
    expect(() => parseXml(text)).not.toThrow();
    expect(readDefinition(text).name).toBe('Peña & <b>"7" ]]>\uFFFD &amp;');
  });

  test('is read whatever its declaration says, and with comments', () => {
    const text = writeDefinition(EXAMPLE, format)
      .replace('UTF-8"?>', 'UTF-16" standalone="no" ?><!-- <Environment> -->')
      .replaceAll('\n', '\r\n');
    expect(readDefinition(`\uFEFF\n${text}`).forward(CHECK.point)).toBeWithin(CHECK.ground, 0.001);
  });

  test('refuses a skew grid', () => {
    const system = readDefinition(`${OBLIQUE} +alpha=45 +gamma=40 +ellps=GRS80`);
    expect(() => writeDefinition(system, format)).toFailWith(
      'unsupported-definition',
      /grid angle/,
    );
  });

  test('fails only as promised when damaged', () => {
    const bytes = Buffer.from(writeDefinition(EXAMPLE, format));
    const failures = [...mutations(bytes, {seed: SEED, count: 400 * TIMES})].flatMap((mutant) => {
      try {
        readDefinition(Buffer.from(mutant).toString());
        return [];
      } catch (error) {
        return error instanceof GroundError ? [] : [error];
      }
    });
    expect(failures).toEqual([]);
  });
});

describe('a written job', () => {
  test("has the worked example's points in both forms, in meters", () => {
    const points = [BASE, CHECK].map((each, index) => ({...each, name: `P${index}`}));
    const date = new Date('2026-03-04T05:06:07Z');
    const text = writeJobXml(EXAMPLE, {points, date, name: 'Lot 7'});
    expect(parseXml(text).root.attributes).toMatchObject({
      jobName: 'Lot 7',
      TimeStamp: '2026-03-04T05:06:07',
    });
    const written = all(text, 'point');
    [BASE, CHECK].forEach(({point, ellipsoidHeight, ground}, index) => {
      expect(numbersIn(written[index], 'longitude', 'latitude')).toEqual(point);
      expect(numbersIn(written[index], 'height', 'east', 'north')).toBeWithin(
        [ellipsoidHeight, ...ground.map((feet) => feet * US_FOOT)],
        0.0003,
      );
    });
    expect(numbersIn(all(text, 'combinedscalefactor')[0], 'scale')).toBeWithin([1], 1e-9);
  });

  test('marks a height that only stands in', () => {
    const text = writeDefinition(EXAMPLE, 'jobxml');
    expect(all(text, 'name').map((name) => name.text)).toEqual(['BASE', 'CHECK', 'BASE', 'CHECK']);
    expect(['height', 'code', 'projectlocationheight'].map((tag) => first(text, tag))).toEqual([
      '825',
      'CHECK ONLY NO HEIGHT',
      '',
    ]);
  });

  test('has Alaska zone 1 as NGS defines it', () => {
    const text = writeDefinition(statePlane('5001', {unit: 'us-ft'}), 'jobxml');
    const [projection] = all(text, 'projection');
    expect(numbersIn(projection, 'falseeasting', 'falsenorthing', 'azimuth')).toBeWithin(
      [5e6, -5e6, (-Math.atan(0.75) * 180) / Math.PI],
      1e-4,
    );
    expect(first(text, 'originat')).toBe('Equator');
  });
});

describe('a job', () => {
  const fields = (values) =>
    Object.entries(values)
      .map(
        ([tag, value]) => `<${tag}>${typeof value === 'object' ? fields(value) : value}</${tag}>`,
      )
      .join('');
  // Utah South, as NGS defines it.
  const Projection = {
    Type: 'Lambert2Parallel',
    CentralLatitude: 36 + 40 / 60,
    CentralLongitude: -111.5,
    Parallel1: 38.35,
    Parallel2: 37 + 13 / 60,
    FalseNorthing: 3e6,
    FalseEasting: 5e5,
  };
  const job = (parts = {}, pairs = [], fieldBook = '') => {
    const points = pairs.map(([[Longitude, Latitude], feet], Name) => {
      const [East, North] = feet.map((value) => value * US_FOOT);
      return fields({Point: {Name, WGS84: {Latitude, Longitude, Height: 0}, Grid: {North, East}}});
    });
    const CoordinateSystem = {
      ZoneName: 'Utah South 4303',
      DatumName: 'NAD 1983 (Conus)',
      Ellipsoid: {EarthRadius: 6378137, Flattening: 0.00335281068118},
      Projection,
      LocalSite: {Type: 'Grid'},
      Datum: {Type: 'ThreeParameter', TranslationX: 0},
      HorizontalAdjustment: {Type: 'NoAdjustment'},
      ...parts,
    };
    const Environment = {DisplaySettings: {DistanceUnits: 'USSurveyFeet'}, CoordinateSystem};
    return fields({JOBFile: {FieldBook: fieldBook, Reductions: points.join(''), Environment}});
  };
  const pairsOn = (key) => [BASE, CHECK].map((each) => [each.point, each[key]]);

  // The worked example's ground system is its zone, scaled about the base point and moved.
  const factor = EXAMPLE.parameters.scale / utah().parameters.scale;
  const [east, north] = BASE.grid.map((feet, axis) => (BASE.ground[axis] - feet) * US_FOOT);
  const HorizontalAdjustment = {
    Type: 'PlaneAdjustment',
    OriginEast: BASE.grid[0] * US_FOOT,
    OriginNorth: BASE.grid[1] * US_FOOT,
    TranslationEast: east,
    TranslationNorth: north,
    Rotation: 0,
    ScaleFactor: factor,
  };
  const LocalSite = {
    Type: 'KeyedInGroundScaleFactor',
    ProjectLocationLongitude: BASE.point[0],
    ProjectLocationLatitude: BASE.point[1],
    GroundScaleFactor: factor,
    EastingOffset: east,
    NorthingOffset: north,
  };

  test('on two parallels is read, whatever its field book held before', () => {
    const earlier = fields({ProjectionRecord: {Projection: {Type: 'ScaleOnly'}}}).repeat(50_000);
    const system = readDefinition(job({}, pairsOn('grid'), earlier));
    expect(system.forward(CHECK.point)).toBeWithin(CHECK.grid, 0.001);
    expect([system.name, system.datum, system.unit]).toEqual(['Utah South 4303', 'NAD83', 'us-ft']);
  });

  test.each([
    ['a plane adjustment', job({HorizontalAdjustment})],
    ['a ground site that its points confirm', job({LocalSite}, pairsOn('ground'))],
  ])('with %s is read', (_, text) => {
    expect(readDefinition(text).forward(CHECK.point)).toBeWithin(CHECK.ground, 0.001);
  });

  const projected = (more) => job({Projection: {...Projection, ...more}});
  test.each([
    [/rotation of 0.001°/, job({HorizontalAdjustment: {...HorizontalAdjustment, Rotation: 0.001}})],
    [
      /datum shift \(TranslationY -1.9\)/,
      job({Datum: {Type: 'SevenParameter', TranslationY: -1.9}}),
    ],
    [/datum shift .*GridDatum/, job({Datum: {Type: 'GridDatum'}})],
    [/ground site/, job({LocalSite})],
    [/ground site/, job({LocalSite}, pairsOn('grid'))],
    [/ground site/, job({LocalSite}, pairsOn('ground').slice(0, 1))],
    [/ScaleOnly/, projected({Type: 'ScaleOnly'})],
    [/ShiftGridFileName/, projected({ShiftGridFileName: 'site'})],
    [/IncreasingSouthWest/, projected({GridOrientation: 'IncreasingSouthWest'})],
    [/two standard parallels and a scale/, projected({Scale: 1.0001})],
    [/"Skew" in its projection/, projected({Skew: 2})],
    [/AzimuthAt "Equator"/, projected({Type: 'ObliqueMercatorAngle', AzimuthAt: 'Equator'})],
    [/enlarged/, job({Ellipsoid: {EarthRadius: 6378400, Flattening: 0.00335281068118}})],
    [/NAD27/, job({DatumName: 'NAD 1927 (Conus)'})],
  ])('is refused: %s', (wording, text) => {
    expect(() => readDefinition(text)).toFailWith('unsupported-definition', wording);
  });

  test.each([
    [
      /point "1" is 0.030 m/,
      job({}, [pairsOn('grid')[0], [CHECK.point, [CHECK.grid[0] + 0.1, CHECK.grid[1]]]]),
    ],
    [/cut short/, job().slice(0, -20)],
    [/no Environment/, '<JOBFile><Reductions/></JOBFile>'],
    [/"1,5" for FalseEasting/, projected({FalseEasting: '1,5'})],
    [/no false easting/, projected({FalseEasting: ''})],
  ])('is invalid: %s', (wording, text) => {
    expect(() => readDefinition(text)).toFailWith('invalid-definition', wording);
  });

  test('over the limit is refused', () => {
    expect(() => readDefinition(job({}, [], ' '.repeat(51e6)))).toFailWith('too-large', /50 MB/);
  });
});

describe('a dictionary', () => {
  const written = (system) => writeDefinition(system, 'autodesk');
  const TEXT = written(EXAMPLE);

  test('gives the worked example by its own numbers, in which FOOT is the US foot', () => {
    const [longitude, latitude, scale, x, y] = all(TEXT, 'value').map(({text}) => Number(text));
    const terms = `+proj=lcc +lat_0=${latitude} +lat_1=${latitude} +lon_0=${longitude} +k_0=${scale} +x_0=${x * US_FOOT} +y_0=${y * US_FOOT} +ellps=GRS80 +units=us-ft`;
    expect(proj4(terms, CHECK.point)).toBeWithin(CHECK.ground, 0.001);
    expect(first(TEXT, 'datumid')).toBe('NSRS11');
    const uoms = ['us-ft', 'ft'].map(
      (unit) => all(written(utah({unit})), 'axis')[0].attributes.uom,
    );
    expect(uoms).toEqual(['FOOT', 'IFOOT']);
  });

  test("has a key within CS-MAP's limits, which no other system has", () => {
    const keys = ['A name of far more than twenty-three characters', '北', '7 Peña', ''].flatMap(
      (name) =>
        [EXAMPLE, utah(), utah({datum: 'HARN'})].map((system) =>
          first(written(system.with({name})), 'name'),
        ),
    );
    expect(keys.filter((key) => !/^[a-z][a-z\d-]{1,22}$/i.test(key))).toEqual([]);
    expect(new Set(keys.slice(0, 9)).size).toBe(9);
  });

  test('cannot hold an axis that runs due north', () => {
    const system = readDefinition(`${OBLIQUE} +alpha=0.00001 +ellps=GRS80`);
    expect(() => written(system)).toFailWith('unsupported-definition', /azimuth of 0.00001°/);
  });

  test('on two parallels is read, without its datum defined', () => {
    const parameters = Object.entries({
      'Latitude of 1st standard parallel': 38.35,
      'Latitude of 2nd standard parallel': 37 + 13 / 60,
      'Longitude of false origin': -111.5,
      'Latitude of false origin': 36 + 40 / 60,
      'False easting': 5e5 / US_FOOT,
      'False northing': 3e6 / US_FOOT,
    }).map(
      ([name, value]) =>
        `<ParameterValue><OperationParameterId>${name}</OperationParameterId><Value>${value}</Value></ParameterValue>`,
    );
    const system = readDefinition(`<Dictionary><ProjectedCoordinateSystem><Name>UT-S</Name>
      <DatumId>HARN/UT</DatumId><Axis uom="Foot"/><Conversion><Projection>
      <OperationMethodId>Lambert Conic Conformal (2SP)</OperationMethodId>${parameters.join('')}
      </Projection></Conversion></ProjectedCoordinateSystem></Dictionary>`);
    expect(system.forward(CHECK.point)).toBeWithin(CHECK.grid, 0.001);
    expect([system.name, system.datum]).toEqual(['UT-S', 'NAD83(HARN)']);
  });

  test.each([
    [/2 projected/, /<ProjectedCoordinateSystem[^]*<\/ProjectedCoordinateSystem>/, '$&$&'],
    [/quadrant 3/, '<IntegerValue>1', '<IntegerValue>3'],
    [/axes point/, '>east<', '>west<'],
    [/unit is "CHAIN"/, /FOOT/g, 'Chain'],
    [/"False easting" in "IFOOT"/, 'Value uom="FOOT"', 'Value uom="IFOOT"'],
    [/variant B/, 'Lambert Conic Conformal (1SP)', 'Hotine Oblique Mercator (variant B)'],
    [/Tangential/, 'Lambert Conic Conformal (1SP)', 'Lambert Tangential Conformal Conic'],
    [/NAD27/, /NSRS11/g, 'NAD27'],
  ])('is refused: %s', (wording, from, to) => {
    expect(() => readDefinition(TEXT.replace(from, to))).toFailWith(
      'unsupported-definition',
      wording,
    );
  });
});

test('other XML is named as such', () => {
  expect(() => readDefinition('<LandXML/>')).toFailWith('invalid-definition', /"LandXML"/);
});
