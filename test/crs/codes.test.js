// A code from abroad places a file, and is a published system, on its own datum.
import {readFileSync} from 'node:fs';
import {matchOf} from '../../src/analysis/matches.js';
import {fitSystem, openTerrain, publishedSystem} from '../../src/core.js';
import {crsOf, statementOf} from '../../src/crs/Crs.js';
import {crsOnDatum} from '../../src/crs/statedDatum.js';
import {editionOf} from '../../src/systems/published/catalog.js';
import {demFixture} from '../support/fixtures.js';
import {describeWithProj, project} from '../support/proj.js';

const crsFor = async (text) => crsOnDatum(await statementOf(text));

describeWithProj('PROJ', () => {
  test.each([
    [25832, 'ETRS89', 4258, [9.2, 48.8]],
    [7856, 'GDA2020', 7844, [151.2, -33.9]],
    [28356, 'GDA94', 4283, [151.2, -33.9]],
    [2154, 'RGF93 v1', 4171, [2.3, 48.9]],
    [2956, 'NAD83(CSRS)', 4617, [-113.5, 53.5]],
    [32756, 'WGS 84', 4326, [151.2, -33.9]],
    [32611, 'WGS 84', 4326, [-116, 36]],
    [2193, 'NZGD2000', 4167, [174.8, -41.3], 'northing first'],
  ])('agrees on EPSG:%i, on %s', async (code, label, base, point, ...order) => {
    const coordinate = project(base, `EPSG:${code}`, point);
    const expected = order.length ? coordinate.reverse() : coordinate;
    const [crs, system] = [await crsFor(`EPSG:${code}`), await publishedSystem(`EPSG:${code}`)];
    expect([crs.datum.label, system.datum, system.code]).toEqual([label, label, `EPSG:${code}`]);
    expect(crs.forward(point)).toBeWithin(expected, 5e-4);
    expect(system.forward(point)).toBeWithin(expected, 1e-4);
  });

  test('agrees on an equal-area system, which places a file but is no grid', async () => {
    const {forward, datum} = await crsFor('EPSG:3035');
    expect(forward([2.3, 48.9])).toBeWithin(
      project(4258, 'EPSG:3035', [2.3, 48.9]).reverse(),
      1e-3,
    );
    expect(datum.label).toBe('ETRS89');
    await expect(publishedSystem('EPSG:3035')).rejects.toFailWith('unknown-zone', /EPSG:3035/);
  });
});

test.each([
  ['EPSG:4258', 'ETRS89'],
  ['EPSG:7843', 'GDA2020'],
  ['EPSG:6319', 'NAD83(2011)'],
  ['EPSG:6576+6360', 'NAD83(2011)'],
  ['ESRI:103708', 'NAD83(HARN)'],
  ['EPSG:5972', 'ETRS89'],
  ['EPSG:3857', 'WGS 84'],
  ['EPSG:4326', undefined],
  ['+proj=aea +lat_0=23 +lat_1=29.5 +lat_2=45.5 +lon_0=-96', 'NAD83'],
  ['+proj=laea +lat_0=52 +lon_0=10', 'Unspecified (GRS 80)'],
])('a file in %s is on %s', async (text, label) => {
  expect((await crsFor(text)).datum?.label).toBe(label);
});

test.each([
  [27700, 'another ellipsoid'],
  [2100, 'a datum far from WGS 84'],
  [2048, 'axes that point west and south'],
  [6247, 'a method that is not known'],
])('EPSG:%i is refused, for %s', async (code) => {
  await expect(crsFor(`EPSG:${code}`)).rejects.toFailWith('unsupported-definition', /EPSG/);
  await expect(publishedSystem(`EPSG:${code}`)).rejects.toFailWith('unknown-zone', /EPSG/);
});

test('a grid abroad has its name and extent, and no other edition', async () => {
  const system = await publishedSystem('gda2020 / mga zone 56');
  expect(system).toMatchObject({name: 'GDA2020 / MGA zone 56', code: 'EPSG:7856', unit: 'm'});
  expect(system.extent).toEqual([150, -58.96, 156, -13.87]);
  expect(editionOf(system.code, 'ft', system.geodeticDatum)).toBeUndefined();
  await expect(publishedSystem('EPSG:7856', {unit: 'ft'})).rejects.toFailWith(
    'unknown-unit',
    /MGA/,
  );
  expect((await matchOf(system.code, [151.2, -33.9])).covers).toBe(1);
  expect((await matchOf(system.code, [115.9, -32])).covers).toBe(0);
});

test("a datum far from WGS 84 is refused in a GeoTIFF's citation", async () => {
  const statement = await statementOf('EPSG:4326');
  const earth = {...statement.earth, datumNames: ['GCS Name = Job|Datum = D_GGRS_1987|']};
  expect(() => crsOf({...statement, earth})).toFailWith('unsupported-definition', /GGRS/);
});

test('a best fit can be on any known datum', async () => {
  const terrain = await openTerrain(demFixture('albers'), {geoid: 0});
  const [west, south, east, north] = terrain.info.extent;
  const ring = [
    [west, south],
    [east, south],
    [east, north],
    [west, south],
  ];
  const area = {type: 'Polygon', coordinates: [ring]};
  const fit = (datum) => fitSystem(terrain, area, {tolerance: 20, unit: 'm', datum});
  expect((await fit('nad83 csrs')).datum).toBe('NAD83(CSRS)');
  await expect(fit('OSGB36')).rejects.toFailWith('unknown-datum', /OSGB36/);
});

test('a bare number is never a grid abroad', async () => {
  await expect(publishedSystem('2193')).rejects.toFailWith('unknown-zone', /2193/);
});

/** The modules that one loads at once. A bundler drops the definition reader where it is not used. */
function loadedWith(url, seen = new Set()) {
  if (!seen.has(url.href)) {
    seen.add(url.href);
    const imports = /^(?:import|export) (?!type |\{readDefinition)[^;]*? from '(\.[^']+)\.js';/gm;
    for (const [, path] of readFileSync(url, 'utf8').matchAll(imports)) {
      loadedWith(new URL(`${path}.ts`, url), seen);
    }
  }
  return [...seen];
}

test.each([
  ['index', []],
  ['terrain/tiff/reference', []],
  ['systems/published/catalog', []],
  ['systems/published/world', ['datumTable', 'worldTable']],
])('%s loads only the tables %j from abroad', (name, tables) => {
  const loaded = loadedWith(new URL(`../../src/${name}.ts`, import.meta.url)).join();
  expect(loaded.match(/(datum|world)Table/g) ?? []).toEqual(tables);
});
