// A dropped file is opened as what it holds, whatever it is called and whatever words are in it.
import {statePlane, writeDefinition} from '../../src/core.js';
import {pickBasePoint} from '../../src/project/commands/basePoint.js';
import {openFiles} from '../../src/project/commands/openFiles.js';
import {readColumns} from '../../src/project/commands/points.js';
import {box, fixture} from '../support/fixtures.js';
import {OPUS} from '../support/ngsReports.js';
import {drop, TestWorkspace} from '../support/workspace.js';

const AREA = box(-84.3, 36.25, -84.2, 36.35);
const feature = (properties) => JSON.stringify({type: 'Feature', properties, geometry: AREA});
const kml = (words) =>
  `<?xml version="1.0"?><!-- <JOBFile> --><kml><Placemark><description>${words}</description><Polygon><outerBoundaryIs><LinearRing><coordinates>${AREA.coordinates[0].join(' ')}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>`;

let workspace;

beforeEach(async () => {
  workspace = new TestWorkspace({ellipsoidHeight: 500});
  await workspace.do(pickBasePoint([-84.245, 36.3]));
});

afterEach(() => workspace.setOnScreen(false));

test.each([
  ['GeoJSON with a property "conversion"', 'the area', feature({conversion: 'done'})],
  ['GeoJSON that speaks of a project file', 'the area', feature({source: 'ol-ground-project'})],
  ['KML that quotes a report', 'the area', kml('REF FRAME: NAD_83 LAT: 36')],
  ['a zipped shapefile', 'the area', fixture('area.zip')],
  ...['proj', 'esri', 'wkt2', 'projjson', 'jobxml', 'autodesk'].map((format) => [
    format,
    'opening a system',
    writeDefinition(statePlane('4100'), format),
  ]),
  ['a code', 'opening a system', 'EPSG:6576\r\n'],
  [
    'points that speak of a dictionary',
    'opening points',
    '1,720500.123,2485600.456,1000,<Dictionary> +proj=x',
  ],
  ['a GeoTIFF', 'the terrain', fixture('dem/geographic-int16.tif')],
  ['an OPUS solution', 'the base point', OPUS],
  ['a project file', 'opening a project', fixture('release-1/clicked.json')],
])('%s is %s', async (_, label, content) => {
  expect((await workspace.run(drop('download', content))).label).toBe(label);
});

test('our own map of distortion is not taken for a DEM, even under another name', async () => {
  workspace.setOnScreen(true);
  await workspace.do(drop('dem.tif', fixture('dem/geographic-int16.tif')));
  await workspace.warnings();
  const {content} = await workspace.export('geotiff');
  await expect(workspace.run(drop('site.tif', content))).rejects.toFailWith('not-a-dem', /ppm/);
});

test('several files must be one DEM', async () => {
  const files = ['a.geojson', 'b.geojson'].map((name) => new File([feature({})], name));
  await expect(workspace.run(openFiles(files))).rejects.toFailWith(
    'invalid-source',
    /one file at a time/,
  );
});

describe('input that could not be opened', () => {
  const unclear = () => workspace.run(drop('job.csv', 'Point,A,B\n1,720500.123,2485600.456'));

  test('is kept until it is put right', async () => {
    await expect(unclear()).rejects.toFailWith('invalid-points', /which column/);
    await workspace.do(readColumns(workspace.unopened.points.file, ['id', 'northing', 'easting']));
    expect([workspace.project.points.file.name, workspace.unopened.points]).toEqual([
      'job.csv',
      undefined,
    ]);
  });

  test('does not go along to another project', async () => {
    await unclear().catch(() => {});
    await workspace.run(drop('dem.tif', fixture('dem/refuse-no-crs.tif'))).catch(() => {});
    expect(Object.values(workspace.unopened).filter(Boolean)).toHaveLength(2);
    await workspace.do(pickBasePoint([-113.5, 37.13]));
    expect(workspace.unopened).toEqual({});
  });
});
