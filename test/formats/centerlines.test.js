import {unzipSync, zipSync} from 'fflate';
import {statePlane} from '../../src/core.js';
import {readGeometry} from '../../src/formats/areas/geometryFile.js';
import {readCenterline} from '../../src/formats/areas/readCenterline.js';
import {runNow} from '../../src/tasks.js';
import {box, fixture} from '../support/fixtures.js';
import {lineOf} from '../support/lines.js';

const LINE = lineOf(-84.39, 36.2, -84.3, 36.26, -84.22, 36.3, -84.11, 36.4);
const [A, B, C, D] = LINE.coordinates;
const ASIDE = [-84.3, 36.4];
const read = (content) => readCenterline(Buffer.from(content));
const pieces = (...coordinates) => JSON.stringify({type: 'MultiLineString', coordinates});
const placemark = (name, path) =>
  `<Placemark><name>${name}</name><LineString><coordinates>${path.join(' ')}</coordinates></LineString></Placemark>`;
const KML = `<kml>${placemark('Main', [A, B, C, D])}</kml>`;
const coords = LINE.coordinates.map((point) => `<gx:coord>${point.join(' ')} 300</gx:coord>`);

test.each([
  ['GeoJSON', JSON.stringify({type: 'Feature', geometry: LINE})],
  ['a line beside a polygon', JSON.stringify({geometries: [box(-85, 36, -84, 37), LINE]})],
  ['KML', KML],
  ['KMZ', zipSync({'doc.kml': Buffer.from(KML)})],
  ['a track', `<kml><gx:Track>${coords.join('<gx:coord/>')}</gx:Track></kml>`],
  ['pieces in any order and direction', pieces([C, B], [C, D], [A, B])],
  ['pieces that miss by 3 cm', pieces([A, B], [[B[0], B[1] + 3e-7], C, D])],
  ['a line that is given twice', pieces([A, B, C, D], [D, C, B, A])],
  ['pieces with a dot between them', pieces([A, B], [B, B], [B, C, D])],
])('%s', async (_, content) => expect(await read(content)).toEqual(LINE));

test('pieces that go round make a closed line', async () => {
  expect((await read(pieces([A, B], [ASIDE, A], [B, ASIDE]))).coordinates).toEqual([
    A,
    B,
    ASIDE,
    A,
  ]);
});

test.each([
  [/3 separate lines/, pieces([A, B], [B, C, D], [B, ASIDE])],
  [/2 separate lines/, pieces([A, B, D], [A, ASIDE, D])],
  [/2 separate lines/, pieces([A, B], [[B[0], B[1] + 1e-5], C])],
  [
    /"Main" \(\d+ m\), "Spur"/,
    `<kml>${placemark('Main', [A, B]) + placemark('Spur', [C, D])}</kml>`,
  ],
  [/Open it as an area/, JSON.stringify(box(-85, 36, -84, 37))],
  [/no line of any length/, pieces([A, A])],
  [/in degrees/, JSON.stringify(lineOf(2e6, 7e5, 2.1e6, 8e5))],
  [/cut short/, KML.slice(0, -9)],
])('%s is refused', async (wording, content) => {
  await expect(read(content)).rejects.toFailWith('invalid-line', wording);
});

test('what a file holds is told before anything is chosen', async () => {
  const features = [
    {properties: {name: 'Ridge'}, geometry: LINE},
    {geometry: {...LINE, coordinates: box(-85, 36, -84, 37).coordinates[0]}},
  ];
  expect(await readGeometry(Buffer.from(JSON.stringify({features})))).toMatchObject({
    unplaced: undefined,
    hasArea: true,
    lines: [
      {name: 'Ridge', length: expect.closeTo(33779.322, 2), isClosed: false},
      {name: 'Line 2', isClosed: true},
    ],
  });
  expect((await readGeometry(Buffer.from(KML))).hasArea).toBe(false);
});

describe("GDAL's shapefile, with its rings as lines", () => {
  const files = unzipSync(fixture('area.zip'));
  const shp = Buffer.from(files['area.shp']);
  shp[32] = shp[108] = 3;
  const firstBox = ({lines}) => {
    const {extent} = runNow(lines[0].open()).centerline;
    return [extent[0], extent[1], extent[2]];
  };

  test('is placed by its .prj', async () => {
    const geometry = await readGeometry(zipSync({...files, 'area.shp': shp}));
    expect(firstBox(geometry)).toBeWithin([-84.35, 36.2, -84.15], 1e-7);
  });

  test('waits for a system without one', async () => {
    const bare = zipSync({'area.shp': shp});
    const {unplaced, lines} = await readGeometry(bare);
    expect([unplaced.kind, lines.length]).toEqual(['no-system', 2]);
    expect(() => runNow(lines[0].open())).toFailWith('unknown-crs', /no .prj/);
    const choice = {system: statePlane('4100', {unit: 'm'}), unit: 'us-ft'};
    expect(firstBox(await readGeometry(bare, choice))).toBeWithin([-84.35, 36.2, -84.15], 1e-7);
  });
});
