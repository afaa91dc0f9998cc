// Figures are PROJ 9.1's, for the same system as a PROJ string.
import {readDefinition, statePlane, writeDefinition} from '../../src/core.js';
import {crsOf, statementOf} from '../../src/crs/Crs.js';
import {jsonFixture} from '../support/fixtures.js';

const FORMATS = ['proj', 'esri', 'wkt1', 'wkt2', 'projjson'];
const US_FOOT = 'UNIT["Foot_US",0.3048006096012192]';
const GRS80 = 'SPHEROID["GRS_1980",6378137.0,298.257222101]';
const formsOf = (code) => jsonFixture('definitions.json').find((each) => each.code === code);

function prj(method, parameters, {unit = US_FOOT, ellipsoid = GRS80} = {}) {
  const list = Object.entries(parameters).map(([name, value]) => `PARAMETER["${name}",${value}]`);
  return `PROJCS["Job",GEOGCS["LL83",DATUM["NAD83",${ellipsoid}],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],PROJECTION["${method}"],${list},${unit}]`;
}

/** A definition, a DEM and an area all read the text alike, and so do our exports of it. */
async function expectEverywhere(text, point, coordinate) {
  const system = readDefinition(text);
  const copies = FORMATS.map((format) => readDefinition(writeDefinition(system, format)));
  for (const each of [system, crsOf(await statementOf(text)), ...copies]) {
    expect(each.forward(point)).toBeWithin(coordinate, 5e-4);
  }
}

const POINT = [-84.245, 36.3];
const TENNESSEE = [2485639.3871, 720523.9131];
const surface = (factor, east, north) =>
  TENNESSEE.map((each, i) => each * factor + [east, north][i]);
const ESRI_TERMS = {
  ...{False_Easting: 1968500, False_Northing: 0, Central_Meridian: -86},
  ...{Standard_Parallel_1: 35.25, Standard_Parallel_2: 36 + 5 / 12},
};
const ESRI = prj('Lambert_Conformal_Conic', {...ESRI_TERMS, Latitude_Of_Origin: 34 + 1 / 3});
const AUTODESK_TERMS = {
  ...{'False Easting': 1968500, 'False Northing': 0},
  ...{'Central Meridian': -86, 'Origin Latitude': 34 + 1 / 3},
  ...{'Northern Standard Parallel': 36 + 5 / 12, 'Southern Standard Parallel': 35.25},
};
const AFFINE = {A0: 1000, A1: 1.00008, A2: 0, B0: -2000, B1: 0, B2: 1.00008};
const withAffine = (terms) =>
  prj('Lambert Conformal Conic (2SP) with Affine Post Process', {
    ...AUTODESK_TERMS,
    ...Object.fromEntries(
      Object.entries(terms).map(([key, value]) => [
        `Affine Transformation ${key} Coefficient`,
        value,
      ]),
    ),
  });

function derived(method, terms) {
  const foot = 'LENGTHUNIT["US survey foot",0.304800609601219]';
  const base = writeDefinition(statePlane('EPSG:2274'), 'wkt2').replace(
    /,\s*CS\[Cartesian[^]*/,
    ']',
  );
  const list = Object.entries(terms).map(
    ([name, value]) => `PARAMETER["${name}",${value}${/0|offset/.test(name) ? `,${foot}` : ''}]`,
  );
  return `DERIVEDPROJCRS["Site",BASE${base},DERIVINGCONVERSION["To ground",METHOD["${method}"],${list}],CS[Cartesian,2],AXIS["X",east],AXIS["Y",north],${foot}]`;
}

test.each([
  ['Esri', ESRI, TENNESSEE],
  ['no quotation marks', ESRI.replaceAll('"', ''), TENNESSEE],
  ['round brackets', ESRI.replaceAll('[', '(').replaceAll(']', ')'), TENNESSEE],
  ['an older Esri name', ESRI.replace('Latitude_Of_Origin', 'Central_Parallel'), TENNESSEE],
  [
    "Autodesk's long names",
    prj('Lambert Conformal Conic, Two Standard Parallels', AUTODESK_TERMS),
    TENNESSEE,
  ],
  ["Bentley's short name", prj('LM', AUTODESK_TERMS), TENNESSEE],
  [
    'UTM by its zone',
    prj(
      'Universal Transverse Mercator System',
      {'UTM Zone Number (1 - 60)': 16, 'Hemisphere, North or South': 1},
      {unit: 'UNIT["Meter",1]'},
    ),
    [747386.5127, 4020746.3311],
  ],
  ['an affine step', withAffine(AFFINE), surface(1.00008, 1000, -2000)],
  [
    'a derived system',
    derived('Affine parametric transformation', AFFINE),
    surface(1.00008, 1000, -2000),
  ],
  [
    'grid offsets',
    derived('Cartesian Grid Offsets', {'Easting offset': -2e6, 'Northing offset': 5}),
    surface(1, -2e6, 5),
  ],
  [
    'a fitted system, whose matrix leads back to the grid',
    `FITTED_CS["Site",PARAM_MT["Affine",PARAMETER["elt_0_0",0.9999],PARAMETER["elt_1_1",0.9999],PARAMETER["elt_0_2",50]],${ESRI}]`,
    surface(1 / 0.9999, -50 / 0.9999, 0),
  ],
])('%s', (_, text, coordinate) => expectEverywhere(text, POINT, coordinate));

test("Esri's two parallels with a scale are applied, with a warning", async () => {
  const terms = {
    ...{False_Easting: 2500000 / 0.3048, False_Northing: 0, Central_Meridian: -120.5},
    ...{Standard_Parallel_1: 44 + 1 / 3, Standard_Parallel_2: 46, Scale_Factor: 1.00012},
    Latitude_Of_Origin: 43 + 2 / 3,
  };
  const text = prj('Lambert_Conformal_Conic', terms, {unit: 'UNIT["Foot",0.3048]'});
  await expectEverywhere(text, [-121.3, 44.5], [7993346.9848, 304883.6064]);
  expect(readDefinition(text).warnings).toMatchObject([{code: 'two-parallels-with-scale'}]);
});

describe('a length without a unit in WKT2', () => {
  const adams = (easting, northing) =>
    `PROJCRS["Adams",BASEGEOGCRS["GCS_NAD_1983_2011",DATUM["D_NAD_1983_2011",ELLIPSOID["GRS_1980",6378137.0,298.257222101]]],CONVERSION["Cone",METHOD["Lambert_Conformal_Conic_1SP"],PARAMETER["${easting}",50000.0],PARAMETER["${northing}",100000.0],PARAMETER["Central_Meridian",-83.5],PARAMETER["Scale_Factor",1.000028],PARAMETER["Latitude_Of_Origin",38.75]],CS[Cartesian,2],AXIS["Easting (X)",east],AXIS["Northing (Y)",north],LENGTH${US_FOOT}]`;

  test("is in meters in Esri's", () =>
    expectEverywhere(
      adams('False_Easting', 'False_Northing'),
      [-83.4, 38.9],
      [192503.1962, 382732.323],
    ));

  test("is refused in any other but PROJ's short form", () => {
    expect(() => readDefinition(adams('False easting', 'False northing'))).toFailWith(
      'unsupported-definition',
      /"False easting" has no unit/,
    );
  });
});

// The factor is a kilometer's grid length over its length on GRS 80, in the mean of north and east.
test.each([
  [
    'Fond du Lac',
    'Transverse_Mercator',
    {
      False_Easting: 803000,
      Central_Meridian: -88.5,
      Scale_Factor: 0.999996,
      Latitude_Of_Origin: 42.7194444444444,
    },
    '6378345.09,298.266952895494',
    [[-88.3, 43.8], [855806.6097, 393930.4241], 1.00003182],
  ],
  [
    'Dane',
    'Lambert_Conformal_Conic',
    {
      False_Easting: 811000,
      Central_Meridian: -89.4222222222222,
      Standard_Parallel_1: 42.9083333333333,
      Standard_Parallel_2: 43.2305555555555,
      Latitude_Of_Origin: 41.75,
    },
    '6378407.621,298.269876997368',
    [[-89.6, 43.2], [763593.1126, 528555.4809], 1.00004109],
  ],
])("%s County's raised ellipsoid", async (_, method, terms, axes, [point, coordinate, factor]) => {
  const text = prj(
    method,
    {False_Northing: 0, ...terms},
    {ellipsoid: `SPHEROID["Adj_WI",${axes}]`},
  );
  await expectEverywhere(text, point, coordinate);
  const system = readDefinition(text);
  expect(system.factorsAt(point, 0).grid).toBeWithin(factor, 1e-7);
  // 250 m up, the ground is 39.2 ppm longer than GRS 80.
  expect(system.factorsAt(point, 250).ppm).toBeWithin((factor - 1) * 1e6 - 39.2, 0.15);
});

test.each([
  [/A2.*rotated plane/, withAffine({...AFFINE, A2: 0.01, B1: -0.01})],
  [/two scales/, withAffine({...AFFINE, B2: 1.00009})],
  [/A2.*rotated plane/, derived('Affine parametric transformation', {...AFFINE, A2: 0.01})],
  [/Polynomial/, derived('Polynomial', AFFINE)],
  [/Grid_Twist/, prj('LM', {...AUTODESK_TERMS, Grid_Twist: 0})],
  [/RSKEW/, prj('RSKEW', AUTODESK_TERMS)],
  [/QUADRANT/, ESRI.replace('PROJECTION', 'QUADRANT[2],PROJECTION')],
  [/Arc\/Info/, 'Projection STATEPLANE\nFipszone 4100\nUnits FEET\n'],
])('%s is refused, for a definition and for a file alike', async (wording, text) => {
  expect(() => readDefinition(text)).toFailWith('unsupported-definition', wording);
  await expect(statementOf(text).then(crsOf)).rejects.toFailWith('unsupported-definition', wording);
});

describe.each(jsonFixture('placing.json'))('$code places a file', ({forms, point, coordinate}) => {
  test.each(Object.keys(forms))('from %s', async (format) => {
    const {forward, inverse} = crsOf(await statementOf(forms[format]));
    expect(forward(point)).toBeWithin(coordinate, 0.005);
    expect(inverse(coordinate)).toBeWithin(point, 5e-8);
  });
});

test.each([
  'EPSG:2274',
  'ESRI:102736',
  'urn:ogc:def:crs:ESRI::102736',
  'urn:ogc:def:crs,crs:EPSG::6576,crs:EPSG::6360',
  'EPSG:6576+6360',
  'http://www.opengis.net/def/crs/EPSG/0/2274',
  'EPSG:8778',
])('%s is Tennessee in feet', async (code) => {
  expect(crsOf(await statementOf(code)).forward(POINT)).toBeWithin(TENNESSEE, 5e-4);
});

test('an oblique Mercator leaves as variant A in WKT1, and keeps its own parameters', async () => {
  const {forms, point, coordinate} = formsOf('EPSG:8065');
  const system = readDefinition(forms.wkt2);
  await expectEverywhere(forms.wkt2, point, coordinate);
  expect(system.parameters.variant).toBe('B');
  const written = ['esri', 'wkt1'].map((format) => writeDefinition(system, format));
  expect(written.map((text) => /PROJECTION\["(\w+)/.exec(text)[1])).toEqual([
    'Hotine_Oblique_Mercator_Azimuth_Natural_Origin',
    'Hotine_Oblique_Mercator',
  ]);
});

test('a code that trails behind another is not passed over', async () => {
  await expect(statementOf('EPSG:6576,6360')).rejects.toThrow();
});
