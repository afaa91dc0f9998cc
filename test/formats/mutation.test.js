// Damaged input gives a result or a GroundError. The suite's time limit catches a reader that hangs.
import {unzipSync, zipSync} from 'fflate';
import {
  GroundError,
  openTerrain,
  readArea,
  readDefinition,
  readPoints,
  readProject,
} from '../../src/core.js';
import {crsOf, statementOf} from '../../src/crs/Crs.js';
import {parseLatitude} from '../../src/geodesy/parseAngle.js';
import {box, fixture, jsonFixture} from '../support/fixtures.js';
import {mutations, SEED, TIMES} from '../support/mutate.js';

const text = (bytes) => Buffer.from(bytes).toString();
const formsOf = (name, code) => jsonFixture(name).find((each) => each.code === code).forms;
const shapefile = unzipSync(fixture('area.zip'));
const AREA = box(-84.35, 36.2, -84.15, 36.4);
const KML = `<?xml version="1.0"?><kml><Placemark><name>A &amp; B</name><Polygon><outerBoundaryIs><LinearRing><coordinates>${AREA.coordinates[0].join(' ')}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>`;

async function definition(bytes) {
  const {parameters} = readDefinition(text(bytes));
  expect(
    Object.values(parameters).filter((each) => typeof each === 'number' && !Number.isFinite(each)),
  ).toEqual([]);
}

async function area(bytes) {
  expect((await readArea(bytes)).coordinates.flat(3).every(Number.isFinite)).toBe(true);
}

function points(bytes) {
  expect(
    readPoints(bytes).every(({northing, easting}) => Number.isFinite(northing + easting)),
  ).toBe(true);
}

const beside = (name, ...others) => [
  name,
  fixture(`dem/${name}`),
  async (bytes) => {
    const files = ['beside.tif', ...others].map((each) => new File([fixture(`dem/${each}`)], each));
    const terrain = await openTerrain([...files, new File([bytes], name)]);
    expect(terrain.info.extent.every(Number.isFinite)).toBe(true);
    terrain.close();
  },
];

test.each([
  ...['EPSG:6627', 'EPSG:8065'].flatMap((code) =>
    Object.entries(formsOf('definitions.json', code)).map(([form, each]) => [
      `${code} as ${form}`,
      each,
      definition,
    ]),
  ),
  ...Object.entries(formsOf('placing.json', 'EPSG:6350')).map(([form, each]) => [
    `Albers as ${form}`,
    each,
    async (bytes) => crsOf(await statementOf(text(bytes))).inverse([1e6, 1e6]),
  ]),
  ['a code', 'urn:ogc:def:crs,crs:EPSG::6576,crs:EPSG::6360', (bytes) => statementOf(text(bytes))],
  [
    'GeoJSON',
    JSON.stringify({features: [{geometry: AREA}], crs: {properties: {name: 'EPSG:4269'}}}),
    area,
  ],
  ['KML', KML, area],
  ['a zip file', fixture('area.zip'), area],
  ['a .shp', shapefile['area.shp'], (bytes) => area(zipSync({...shapefile, 'area.shp': bytes}))],
  ['points', '1,720523.913,2485639.387,1203.5,"CP, 5/8"""\r\n2,720623.9,2485739.3,,IP\r\n', points],
  [
    'points with a header',
    'Pt;E (m);N (m);Z;Code\n1;747386,5;4020746,3;366,8;CP\n2;747387,5;4020747,3;366,9;IP\n',
    points,
  ],
  ['an angle', 'N 37° 07′ 48.88043″', (bytes) => parseLatitude(text(bytes))],
  ['a project', fixture('project-v1.json'), (bytes) => readProject(text(bytes))],
  beside('beside.tif.aux.xml'),
  beside('beside.tfw', 'beside.prj'),
])('%s', async (_, content, read) => {
  const bytes = Buffer.from(content);
  await read(bytes);
  let refused = 0;
  for (const mutant of mutations(bytes, {seed: SEED, count: 50 * TIMES})) {
    try {
      await read(mutant);
    } catch (cause) {
      if (!(cause instanceof GroundError) || cause.code === 'unexpected') {
        throw new Error(`This was not refused rightly: ${text(mutant)}`, {cause});
      }
      refused++;
    }
  }
  expect(refused).toBeGreaterThan(5 * TIMES);
});

test.each([
  ['WKT', () => readDefinition('A['.repeat(400_000))],
  ['PROJJSON', () => readDefinition(`${'{"source_crs":'.repeat(60_000)}1${'}'.repeat(60_000)}`)],
  ['KML', () => readArea(Buffer.from('<a>'.repeat(500_000) + '</a>'.repeat(500_000)))],
  ['GeoJSON', () => readArea(Buffer.from('['.repeat(500_000) + ']'.repeat(500_000)))],
])('%s that is nested without end is refused', async (_, read) => {
  await expect(Promise.resolve().then(read)).rejects.toBeInstanceOf(GroundError);
});
