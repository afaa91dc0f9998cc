import {unzipSync, zipSync} from 'fflate';
import {statePlane} from '../../src/core.js';
import {readAreaFile} from '../../src/formats/areas/areaFile.js';
import {box, fixture} from '../support/fixtures.js';

const AREA = box(-84.35, 36.2, -84.15, 36.4);
const read = (content) => readAreaFile(Buffer.from(content), () => []);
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

const NAD27 = Buffer.from(shapefile['area.prj'])
  .toString()
  .replaceAll('1983', '1927')
  .replace('6378137.0,298.257222101', '6378206.4,294.9786982');

test.each([
  ['unknown-crs', /no .prj/, zipSync({'area.shp': shapefile['area.shp']})],
  ['unknown-crs', /not on NAD83/, zipSync({...shapefile, 'area.prj': Buffer.from(NAD27)})],
  ['invalid-area', /several layers/, zipSync({...shapefile, 'other.shp': shapefile['area.shp']})],
  ['invalid-area', /Zip it/, shapefile['area.shp']],
  ['invalid-area', /damaged/, fixture('area.zip').subarray(0, 300)],
  ['invalid-area', /no polygon/, '{"type": "LineString", "coordinates": [[0, 0], [1, 1]]}'],
  ['invalid-area', /in degrees/, JSON.stringify(box(2e6, 7e5, 2.1e6, 8e5))],
  ['too-large', /unzipped/, zipSync({'area.shp': new Uint8Array(31e6)}, {level: 1})],
])('%s: %s', async (code, wording, content) => {
  await expect(read(content)).rejects.toFailWith(code, wording);
});
