import {unzipSync, zipSync} from 'fflate';
import {readArea, statePlane} from '../../src/core.js';
import {box, fixture} from '../support/fixtures.js';

const AREA = box(-84.35, 36.2, -84.15, 36.4);
const read = (content) => readArea(Buffer.from(content));
const shapefile = unzipSync(fixture('area.zip'));
const corners = (ring) => ring.map((point) => point.map((value) => value.toFixed(7)).join()).sort();

test.each([
  ['a geometry', AREA],
  ['a feature', {type: 'Feature', geometry: AREA}],
  [
    'a collection with a point in it',
    {
      features: [
        {geometry: {type: 'Point', coordinates: [0, 0]}},
        {geometry: null},
        {geometry: AREA},
      ],
    },
  ],
])('GeoJSON: %s', async (_, json) => {
  expect((await read(`\uFEFF${JSON.stringify(json)}`)).coordinates).toEqual([AREA.coordinates]);
});

test('GeoJSON that names a State Plane zone', async () => {
  const ring = AREA.coordinates[0].map((point) => statePlane('EPSG:2274').forward(point));
  const crs = {properties: {name: 'urn:ogc:def:crs:EPSG::2274'}};
  const {coordinates} = await read(JSON.stringify({type: 'Polygon', coordinates: [ring], crs}));
  expect(coordinates.flat(3)).toBeWithin(AREA.coordinates.flat(2), 1e-9);
});

test("GDAL's shapefile in State Plane feet, with a hole", async () => {
  const [[shell, hole]] = (await read(fixture('area.zip'))).coordinates;
  expect(corners(shell.slice(1))).toEqual(corners(AREA.coordinates[0].slice(1)));
  expect(corners(hole.slice(1))).toEqual(
    corners(box(-84.3, 36.22, -84.2, 36.33).coordinates[0].slice(1)),
  );
});

test('a shape that its .dbf marks as deleted is left out, as GDAL leaves it', async () => {
  const wests = async (zip) =>
    (await read(zip)).coordinates.map(([shell]) => Math.min(...shell.map(([x]) => x)));
  const {'lots.dbf': table, ...rest} = unzipSync(fixture('deleted-lot.zip'));
  expect(await wests(zipSync({...rest, 'LOTS.DBF': table}))).toBeWithin([-84.5, -84.1], 1e-9);
  expect(await wests(zipSync(rest))).toBeWithin([-84.5, -84.3, -84.1], 1e-9);
});

const [RING] = AREA.coordinates;
const HOLE = box(-84.3, 36.22, -84.2, 36.33).coordinates[0];
const NEIGHBOR = box(-84.5, 36.2, -84.4, 36.4).coordinates[0];
const tuples = (ring, end = '', between = ' ') => ring.map((point) => point + end).join(between);
const ring = (text) => `<LinearRing><coordinates>${text}</coordinates></LinearRing>`;
const polygon = (text, rest = '') =>
  `<Polygon><outerBoundaryIs>${ring(text)}</outerBoundaryIs>${rest}</Polygon>`;
const kml = (geometry) =>
  `<kml xmlns="http://www.opengis.net/kml/2.2"><Document><Placemark><name>Lot</name>${geometry}</Placemark></Document></kml>`;
const PLAIN = kml(polygon(tuples(RING)));

test.each([
  ['plain', PLAIN],
  ['zipped', zipSync({'doc.kml': Buffer.from(PLAIN)})],
  ['in UTF-16', Buffer.from(`\uFEFF${PLAIN}`, 'utf16le')],
  ['with heights, on lines of their own', kml(polygon(tuples(RING, ',0', '\n\t')))],
  ['with spaces after its commas', PLAIN.replaceAll(',', ', ')],
  ['with commas between its tuples', kml(polygon(tuples(RING, ',0', ',')))],
  ['with a ring left open', kml(polygon(tuples(RING.slice(0, -1))))],
  ['with a prefix that is not declared', PLAIN.replace('<Document', '$& xsi:schemaLocation="a b"')],
  ['with a prefix on each tag', PLAIN.replace(/<(\/?)/g, '<$1k:')],
  ['with a bare ampersand', PLAIN.replace('Lot', 'Lots 1 & 2')],
  ['with a line before its declaration', `\n<?xml version="1.0"?>${PLAIN}`],
  [
    'as a line that miscloses by 3 cm',
    kml(
      `<LineString><coordinates>${tuples([...RING.slice(0, -1), [-84.35, 36.1999997]])}</coordinates></LineString>`,
    ),
  ],
  ['as a closed line', kml(`<LineString><coordinates>${tuples(RING)}</coordinates></LineString>`)],
])('KML %s', async (_, content) => {
  expect(await read(content)).toEqual({type: 'MultiPolygon', coordinates: [[RING]]});
});

test('an entity is not expanded', async () => {
  const text = `<!DOCTYPE kml [<!ENTITY ring "${tuples(RING)}">]>${kml(polygon('&ring;'))}`;
  await expect(read(text)).rejects.toFailWith('invalid-area');
});

const multi = (...coordinates) => JSON.stringify({type: 'MultiPolygon', coordinates});
const SLIVER = [
  [-84, 36],
  [-84, 36.1],
  [-84, 36.05],
  [-84, 36],
];

test.each([
  ['sliver-dropped', multi([RING], [SLIVER]), [[RING]]],
  ['hole-moved', multi([NEIGHBOR, HOLE], [RING]), [[NEIGHBOR], [RING, HOLE]]],
  [
    'open-line-dropped',
    JSON.stringify({type: 'MultiLineString', coordinates: [RING, HOLE.slice(1)]}),
    [[RING]],
  ],
])('%s is put right, with a note', async (code, text, coordinates) => {
  expect(await read(text)).toMatchObject({coordinates, warnings: [{code}]});
});

test('Web Mercator is known by its name, where its .prj says Mercator', async () => {
  const name = `PROJCS["WGS_84_Pseudo_Mercator",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],UNIT["Degree",0.017453292519943295]],PROJECTION["Mercator"],PARAMETER["central_meridian",0],PARAMETER["standard_parallel_1",0],UNIT["Meter",1]]`;
  const onSphere = RING.map((point) => point.map((degrees) => (degrees * Math.PI) / 180)).map(
    ([x, y]) => [6378137 * x, 6378137 * Math.asinh(Math.tan(y))],
  );
  const json = {type: 'Polygon', coordinates: [onSphere], crs: {properties: {name}}};
  expect((await read(JSON.stringify(json))).coordinates.flat(3)).toBeWithin(RING.flat(), 1e-9);
});

const NAD27 = Buffer.from(shapefile['area.prj'])
  .toString()
  .replaceAll('1983', '1927')
  .replace('6378137.0,298.257222101', '6378206.4,294.9786982');

test.each([
  ['unknown-crs', /no .prj/, zipSync({'area.shp': shapefile['area.shp']})],
  ['unknown-crs', /NAD27/, zipSync({...shapefile, 'area.prj': Buffer.from(NAD27)})],
  [
    'unknown-crs',
    /Bonne/,
    zipSync({
      ...shapefile,
      'area.prj': Buffer.from(
        NAD27.replaceAll('1927', '1983').replace('Lambert_Conformal_Conic', 'Bonne'),
      ),
    }),
  ],
  ['invalid-area', /cut short/, PLAIN.slice(0, -30)],
  ['invalid-area', /several layers/, zipSync({...shapefile, 'other.shp': shapefile['area.shp']})],
  ['invalid-area', /Zip it/, shapefile['area.shp']],
  ['invalid-area', /damaged/, fixture('area.zip').subarray(0, 300)],
  ['invalid-area', /no polygon/, '{"type": "LineString", "coordinates": [[0, 0], [1, 1]]}'],
  ['invalid-area', /in degrees/, JSON.stringify(box(2e6, 7e5, 2.1e6, 8e5))],
  ['too-large', /unzipped/, zipSync({'area.shp': new Uint8Array(31e6)}, {level: 1})],
])('%s: %s', async (code, wording, content) => {
  await expect(read(content)).rejects.toFailWith(code, wording);
});
