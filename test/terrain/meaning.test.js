// What a DEM's heights are measured from, and what the files beside it say.
import {openTerrain} from '../../src/core.js';
import {demFixture, fixture, jsonFixture} from '../support/fixtures.js';
import {sendRange, startServer} from '../support/server.js';
import {makeTiff} from '../support/tiff.js';

const [, , [X, Y, HEIGHT]] = new Map(jsonFixture('heights.json')).get('utm-navd88-feet');
const file = (name, content = fixture(`dem/${name}`)) => new File([content], name);
const elevationIn = async (...input) =>
  (await (await openTerrain(...input)).heightAt([X, Y]))?.elevation;
const level = (keys, texts) =>
  makeTiff({width: 4, height: 4, bounds: [-85, 36, -84, 37], value: () => 1000, keys, texts});

test.each([
  ['IGLD 1985', 5609, 'orthometric', 'm'],
  ['NAVD88 in international feet', 8228, 'orthometric', 'ft'],
  ['NGVD29', 5702, 'orthometric', 'us-ft'],
  ['NAD83(2011) in 3D', 6319, 'ellipsoidal', 'm'],
  ['ITRF2014 in 3D', 7912, 'ellipsoidal', 'm'],
  ["GeoTIFF 1.0's WGS 84 ellipsoid", 5030, 'ellipsoidal', 'm'],
])('%s', async (_, code, heights, heightUnit) => {
  const {info} = await openTerrain(level({4096: code}));
  expect(info).toMatchObject({heights, heightUnit, warnings: []});
});

test("GDAL's file in a 3D system holds ellipsoid heights", async () => {
  const [[longitude, latitude, cell]] = new Map(jsonFixture('heights.json')).get(
    'geographic-int16',
  );
  const terrain = await openTerrain(demFixture('ellipsoidal-itrf2014'));
  expect((await terrain.heightAt([longitude, latitude])).ellipsoidHeight).toBeWithin(cell, 0.005);
});

test('a vertical system that is not known gets a warning', async () => {
  expect((await openTerrain(level({4096: 31999}))).info.warnings).toMatchObject([
    {code: 'unknown-vertical-system', message: expect.stringContaining('31999')},
  ]);
});

// What `gdal_translate -unscale` of GDAL 3.6 makes of a cell of 1000.
test.each([
  ['<Item name="SCALE" sample="0" role="scale">0.5</Item>', 500],
  ['<Item role="offset" sample="0" name="base">30</Item>', 1030],
  ['<Item name="SCALE" sample="1" role="scale">0.5</Item>', 1000],
  ['<Item name="scale">2</Item>', 1000],
  ['<Item name="Scale">1:24000</Item>', 1000],
  ['<Item name="OFFSET" sample="0">30</Item>', 1000],
])('only its role makes an item the scale or the offset: %s', async (item, expected) => {
  const dem = level({}, {42112: `<GDALMetadata>${item}</GDALMetadata>`});
  expect(await elevationIn(dem)).toBe(expected);
});

// GDAL 3.6 reads these keys in the same way.
test.each([
  ['a unit', {3076: 9003}, (x, y) => [x, y].map((meters) => (meters * 3937) / 1200)],
  [
    'a whole projection',
    {
      3074: 32767,
      3075: 1,
      3076: 9001,
      3080: [-87],
      3081: [0],
      3082: [100000],
      3083: [0],
      3092: [0.9996],
    },
    (x, y) => [x - 400000, y],
  ],
])('%s in the keys wins over the code', async (_, keys, fromUtm) => {
  const [x, y] = fromUtm(747386.513, 4020746.331);
  const bounds = [x - 500, y - 500, x + 500, y + 500];
  const value = (easting) => 300 + easting - x;
  const terrain = await openTerrain(
    makeTiff({width: 10, height: 10, bounds, value, epsg: 26916, keys}),
    {heightUnit: 'm'},
  );
  expect((await terrain.heightAt([-84.245, 36.3])).elevation).toBeWithin(300, 0.005);
});

describe('files beside a DEM', () => {
  const aux = (content) => file('beside.tif.aux.xml', `<PAMDataset>${content}</PAMDataset>`);
  const band = (content) => aux(`<PAMRasterBand band="1">${content}</PAMRasterBand>`);
  const whole = () => file('beside.tif', demFixture('utm-navd88-feet'));

  test.each([[['beside.tif.aux.xml']], [['beside.prj', 'beside.tfw']]])(
    "GDAL's %j place a plain TIFF and give its unit",
    async (names) => {
      const files = [...names, 'beside.tif'].map((name) => file(name));
      expect(await elevationIn(files)).toBeWithin(HEIGHT, 0.005);
    },
  );

  test.each([
    ['<UnitType>m</UnitType>', (HEIGHT * 3937) / 1200],
    ['<Scale>0.5</Scale><Offset>393.7</Offset>', HEIGHT / 2 + 120],
  ])('%s in an .aux.xml wins over the file', async (content, expected) => {
    expect(await elevationIn([whole(), band(content)])).toBeWithin(expected, 0.02);
  });

  test("an .aux.xml's no-data value makes a hole", async () => {
    const files = [file('beside.tif', level()), band('<NoDataValue>1000</NoDataValue>')];
    expect([await elevationIn(files[0]), await elevationIn(files)]).toEqual([1000, undefined]);
  });

  test('a .prj that disagrees with the file is named, and not used', async () => {
    const {esri} = jsonFixture('definitions.json').find(({code}) => code === 'EPSG:26912').forms;
    const files = [whole(), file('BESIDE.PRJ', esri)];
    expect((await openTerrain(files)).info.warnings).toMatchObject([{code: 'sidecar-conflict'}]);
    expect(await elevationIn(files)).toBeWithin(HEIGHT, 0.005);
  });

  test('each goes with the GeoTIFF in its own folder', async () => {
    const send = (content) => (request, response) =>
      sendRange(request, response, Buffer.from(content));
    const unit = (name) =>
      `<PAMDataset><PAMRasterBand><UnitType>${name}</UnitType></PAMRasterBand></PAMDataset>`;
    const routes = {
      '/a/dem.tif.aux.xml': send(unit('ft')),
      '/b/dem.tif.aux.xml': send(unit('m')),
      '/a/dem.tif': send(level()),
      '/b/dem.tif': send(level()),
    };
    const server = await startServer(routes);
    try {
      const urls = Object.keys(routes).map((path) => server.url + path);
      expect(await elevationIn(urls)).toBeWithin(304.8, 0.001);
    } finally {
      await server.close();
    }
  });

  test.each([
    [/more than one GeoTIFF/, () => [whole(), band('<Scale>2</Scale>')]],
    [/Open only one/, () => [file('beside.tfw'), file('beside.wld', '1 0 0 -1 5 5')]],
  ])('which goes with which is not guessed: %s', async (wording, others) => {
    await expect(openTerrain([whole(), ...others()])).rejects.toFailWith('invalid-source', wording);
  });

  test.each([
    ['invalid-source', /same name/, () => file('other.tfw', fixture('dem/beside.tfw'))],
    ['invalid-source', /not read/, () => file('beside.tif.msk', 'II')],
    ['damaged-file', /six numbers/, () => file('beside.tfw', '90\n0\n0\n-90\n7')],
    ['damaged-file', /cut short/, () => file('beside.tif.aux.xml', '<PAMDataset><SRS>')],
    ['not-georeferenced', /control points/, () => aux('<GCPList><GCP/></GCPList>')],
    ['unknown-crs', /NAD27/, () => aux('<SRS>+proj=utm +zone=16 +datum=NAD27</SRS>')],
  ])('%s: %s', async (code, wording, beside) => {
    await expect(openTerrain([whole(), beside()])).rejects.toFailWith(code, wording);
  });
});

// By PROJ, a position on GGRS87 is about 300 m from the same numbers on WGS 84.
test('a datum that is far from WGS 84 is refused, though it is on GRS 80', async () => {
  const on = (epsg) =>
    openTerrain(
      makeTiff({
        width: 16,
        height: 16,
        side: 16,
        bounds: [23, 38, 24, 39],
        value: () => 100,
        keys: {2048: epsg, 2056: 7019},
      }),
    );
  await expect(on(4121)).rejects.toFailWith('unknown-crs', /EPSG:4121/);
  (await on(4258)).close();
});
