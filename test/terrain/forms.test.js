import {distortionGrid, openTerrain, statePlane} from '../../src/core.js';
import {demFixture, jsonFixture} from '../support/fixtures.js';
import {makeTiff} from '../support/tiff.js';

const HEIGHTS = new Map(jsonFixture('heights.json'));
const [[, , FIRST_HEIGHT]] = HEIGHTS.get('geographic-int16');
const FIRST_CELL = HEIGHTS.get('geographic-int16')[0].slice(0, 2);

async function expectHeights(terrain, points) {
  for (const [longitude, latitude, elevation] of points) {
    const height = await terrain.heightAt([longitude, latitude]);
    if (elevation === null) {
      expect(height).toBeUndefined();
    } else {
      expect(height?.elevation).toBeWithin(elevation, 0.005);
    }
  }
}

test.each([...HEIGHTS.keys()])("%s has GDAL's heights", async (name) => {
  await expectHeights(await openTerrain(demFixture(name)), HEIGHTS.get(name));
});

test.each(['utm-rotated', 'across-180', 'alaska-zone-1', 'holes-masked', 'holes-undeclared-32768'])(
  'a grid over %s is within 0.1 ppm of the exact formula in every cell',
  async (name) => {
    const terrain = await openTerrain(demFixture(name));
    const [west, south, east, north] = terrain.info.extent;
    const extent = [west - 0.00513, south - 0.00507, east + 0.00531, north + 0.00523];
    const system = statePlane(north > 55 ? '5001' : north > 50 ? '5010' : '4100');
    const grid = await distortionGrid(system, terrain, {extent, width: 41, height: 29});
    for (const [index, ppm] of grid.entries()) {
      const point = [
        extent[0] + (((index % 41) + 0.5) * (extent[2] - extent[0])) / 41,
        extent[3] - ((Math.floor(index / 41) + 0.5) * (extent[3] - extent[1])) / 29,
      ];
      const height = await terrain.heightAt(point);
      expect(Number.isNaN(ppm)).toBe(!height);
      expect(ppm || 0).toBeWithin(
        height ? system.factorsAt(point, height.ellipsoidHeight).ppm : 0,
        0.1,
      );
    }
    expect(grid.filter(Number.isFinite).length).toBeGreaterThan(300);
  },
);

test.each([
  ['utm-navd88-feet', {}, 'us-ft', 'vertical-system'],
  ['feet-navd88-metres', {}, 'm', 'vertical-system'],
  ['band-unit-feet', {}, 'ft', 'band'],
  ['state-plane-feet', {}, 'us-ft', 'horizontal-unit'],
  ['geographic-int16', {}, 'm', 'default'],
  ['utm-navd88-feet', {heightUnit: 'm'}, 'm', 'option'],
])('%s with %j is in %s, from the %s', async (name, options, heightUnit, heightUnitFrom) => {
  expect((await openTerrain(demFixture(name), options)).info).toMatchObject({
    heightUnit,
    heightUnitFrom,
  });
});

test('the options change how values are read', async () => {
  const heightWith = async (options) =>
    (await openTerrain(demFixture('geographic-int16'), options)).heightAt(FIRST_CELL);
  expect((await heightWith({heightUnit: 'ft'})).elevation).toBeWithin(FIRST_HEIGHT * 0.3048, 0.001);
  expect(await heightWith({noData: FIRST_HEIGHT})).toBeUndefined();
});

test('two halves are the whole, across their seam too', async () => {
  const whole = await openTerrain(demFixture('geographic-int16'));
  const mosaic = await openTerrain(['half-west', 'half-east'].map(demFixture));
  const [west, south, east] = whole.info.extent;
  expect(mosaic.info.extent).toBeWithin(whole.info.extent, 1e-9);
  for (const offset of [-0.01, -0.0003, 0, 0.0002, 0.01]) {
    const point = [(west + east) / 2 + offset, south + 0.0123];
    expect((await mosaic.heightAt(point)).elevation).toBeWithin(
      (await whole.heightAt(point)).elevation,
      0.001,
    );
  }
});

test('in a mosaic the first file wins, and the next fills its holes', async () => {
  const level = makeTiff({
    width: 4,
    height: 4,
    side: 16,
    bounds: [-85, 36, -84, 37],
    value: () => 7,
  });
  const points = HEIGHTS.get('holes-nan').filter((_, index) => index === 2 || index === 6);
  const mosaic = await openTerrain([demFixture('holes-nan'), level]);
  await expectHeights(
    mosaic,
    points.map(([x, y, elevation]) => [x, y, elevation ?? 7]),
  );
});

test.each([
  ['a File', (bytes) => new File([bytes], 'dem.tif')],
  ['an ArrayBuffer', (bytes) => new Uint8Array(bytes).buffer],
  ['a view into a larger buffer', (bytes) => Buffer.concat([Buffer.alloc(9), bytes]).subarray(9)],
])('from %s', async (_, wrap) => {
  await expectHeights(await openTerrain(wrap(demFixture('albers'))), HEIGHTS.get('albers'));
});

test.each(['wkt2', 'esri', 'proj', 'projjson'])(
  'the crs option takes %s, even for Alaska zone 1',
  async (form) => {
    const crs = jsonFixture('definitions.json').find(({code}) => code === 'EPSG:6394').forms[form];
    await expectHeights(
      await openTerrain(demFixture('alaska-zone-1'), {crs}),
      HEIGHTS.get('alaska-zone-1'),
    );
  },
);

test('a PROJ string may leave out its false origin', async () => {
  const crs = '+proj=aea +lat_0=23 +lon_0=-96 +lat_1=29.5 +lat_2=45.5 +datum=NAD83';
  await expectHeights(await openTerrain(demFixture('albers'), {crs}), HEIGHTS.get('albers'));
});

test('the crs option is the remedy for a file without one', async () => {
  const terrain = await openTerrain(demFixture('refuse-no-crs'), {crs: 'EPSG:4269'});
  await expectHeights(terrain, HEIGHTS.get('geographic-int16'));
});

test.each(
  [
    ['not-a-dem', /aerial photo/, demFixture('refuse-photo')],
    ['not-a-dem', /depths/, demFixture('refuse-depths')],
    ['not-a-dem', /geoid model/, demFixture('geoid')],
    ['unsupported-tiff', /LZMA.*gdal_translate/, demFixture('refuse-lzma')],
    ['unknown-crs', /no coordinate system.*crs option/, demFixture('refuse-no-crs')],
    ['unknown-crs', /NAD27.*gdalwarp/, demFixture('refuse-nad27')],
    ['unknown-crs', /EPSG:26716/, demFixture('refuse-nad27-utm')],
    ['unknown-crs', /do not fit/, demFixture('albers'), {crs: 'EPSG:4269'}],
    ['not-georeferenced', /gdalwarp/, demFixture('refuse-not-georeferenced')],
    ['unknown-unit', /"cm"/, demFixture('refuse-centimetres')],
    ['damaged-file', /cut short/, demFixture('plain-single-strip').subarray(0, 3000)],
    ['damaged-file', /header/, demFixture('plain-single-strip').subarray(0, 60)],
    ['not-a-tiff', /zip/, Buffer.from('PK\x03\x04 and so on')],
    ['not-a-tiff', /empty/, Buffer.alloc(0)],
    ['invalid-source', /URL/, 'dem.tif'],
    ['invalid-source', /empty/, []],
    ['invalid-source', /File/, undefined],
    ['invalid-option', /heights/, demFixture('albers'), {heights: 'msl'}],
  ].map(([code, wording, ...input]) => [code, wording, input]),
)('%s: %s', async (code, wording, input) => {
  await expect(openTerrain(...input)).rejects.toFailWith(code, wording);
});

test('damage inside compressed data is never read as heights', async () => {
  const bytes = demFixture('geographic-int16');
  for (let at = bytes.length - 900; at < bytes.length - 20; at += 97) {
    const damaged = Buffer.from(bytes);
    damaged[at] ^= 4;
    await expect((await openTerrain(damaged)).heightAt(FIRST_CELL)).rejects.toFailWith(
      'damaged-file',
    );
  }
});

test('a closed terrain reads nothing', async () => {
  const terrain = await openTerrain(demFixture('albers'));
  terrain.close();
  await expect(terrain.heightAt(FIRST_CELL)).rejects.toFailWith('cancelled');
});
