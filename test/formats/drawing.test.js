import {checkArea} from '../../src/analysis/area.js';
import {Centerline} from '../../src/analysis/lines/Centerline.js';
import {corridorArea} from '../../src/analysis/lines/corridorArea.js';
import {toleranceOutline} from '../../src/analysis/toleranceOutline.js';
import {analyzeArea, groundSystem, openTerrain, statePlane} from '../../src/core.js';
import {outlineKml} from '../../src/formats/drawing/outlineKml.js';
import {writeDrawing} from '../../src/formats/drawing/writeDrawing.js';
import {ringsContain} from '../../src/geodesy/rings.js';
import {runNow} from '../../src/tasks.js';
import {box, demoDem, jsonFixture} from '../support/fixtures.js';
import {describeWithGdal, readWithGdal} from '../support/gdal.js';
import {makeTiff} from '../support/tiff.js';
import {BASE, CHECK} from '../support/workedExample.js';

const {base, areas, places} = jsonFixture('jacksboro.json');
const jacksboro = await openTerrain(demoDem());
const grid = statePlane('4100');
const ground = groundSystem(grid, {basePoint: base.point, ...base});

const madeTerrain = (bounds, width, value) =>
  openTerrain(makeTiff({width, height: 512, bounds, value}), {heights: 'ellipsoidal'});
const aroundBase = ([x, y], half) => [x - half, y - half, x + half, y + half];

/** By GDAL, from each file: the outline's area over the project's, and whether it is valid. */
function sharesOf(drawn, area) {
  const dxf = runNow(writeDrawing({system: ground, area, tolerance: drawn}));
  const sql = `SELECT Layer, SUM(ST_Area(MakePolygon(geometry))) AS size,
    MIN(ST_IsClosed(geometry) AND ST_IsSimple(geometry)) AS valid
    FROM entities WHERE Layer != 'NOTE' GROUP BY Layer`;
  const layers = readWithGdal('a.dxf', dxf, sql).map(({properties}) => properties);
  const size = (name) => layers.find(({Layer}) => Layer === name)?.size ?? 0;
  const kmlSql = `SELECT ST_IsValid(geometry) AS valid, ST_Area(ST_Transform(
    SetSRID(geometry, 4269), 5070)) AS size FROM a WHERE Name = 'Within tolerance'`;
  const [inKml, whole] = [drawn, area].map(({polygons}) => {
    const kml = runNow(outlineKml({name: 'a', description: '', polygons}));
    return readWithGdal('a.kml', kml, kmlSql)[0].properties;
  });
  const squareMeters = (size('TOLERANCE') - size('TOLERANCE-HOLES')) * (1200 / 3937) ** 2;
  return {
    shares: [squareMeters / whole.size, inKml.size / whole.size],
    isValid: [...layers, inKml].every(({valid}) => valid === 1),
  };
}

async function expectAgreement(terrain, area, expected) {
  const {within, covered} = expected ?? (await analyzeArea(ground, terrain, area, {tolerance: 20}));
  const outline = checkArea(area);
  const drawn = await toleranceOutline(ground, terrain, outline, 20);
  const {shares, isValid} = sharesOf(drawn, outline);
  expect(shares.map((share) => share / covered)).toBeWithin([within, within], 0.003);
  expect(isValid).toBe(true);
  expect(drawn.polygons.flat(2).length).toBeLessThanOrEqual(50_000);
  return drawn;
}

describeWithGdal('the tolerance outline', () => {
  test.each(areas)('of an area $name has the share that GDAL and PROJ find', async (area) => {
    const geometry = {type: 'MultiPolygon', coordinates: area.coordinates};
    expect((await expectAgreement(jacksboro, geometry, area)).misplaced).toBe(0);
  });

  test('keeps the share of speckle that it must merge, and says so', async () => {
    const noise = (x, y) => base.ellipsoidHeight + ((Math.sin(x * 9871 + y * 4e5) * 1e4) % 1) * 400;
    const terrain = await madeTerrain(aroundBase(base.point, 0.05), 512, noise);
    const drawn = await expectAgreement(terrain, box(...aroundBase(base.point, 0.049)));
    expect(drawn.misplaced).toBeGreaterThan(0.05);
    expect(runNow(writeDrawing({system: ground, tolerance: drawn}))).toMatch(/on the wrong side/);
  });

  test('leaves out a gap in the terrain, and a hole in the area', async () => {
    const [x, y] = base.point;
    const height = (east, north) =>
      Math.hypot(east - x, north - y) < 0.005 ? NaN : base.ellipsoidHeight;
    const terrain = await madeTerrain(aroundBase(base.point, 0.02), 512, height);
    const rings = [aroundBase(base.point, 0.015), aroundBase([x + 0.01, y], 0.002)];
    const coordinates = rings.map((extent) => box(...extent).coordinates[0]);
    const {polygons} = await expectAgreement(terrain, {type: 'Polygon', coordinates});
    expect(polygons.map(({length}) => length)).toEqual([3]);
    const inside = [0, 0.007, 0.01, 0.01499, 0.01501].map((east) =>
      ringsContain(polygons[0], [x + east, y]),
    );
    expect(inside).toEqual([false, true, false, true, false]);
  });

  test('follows a corridor of 500 km', async () => {
    const hills = (x, y) => base.ellipsoidHeight + 200 * Math.sin(x * 60) * Math.cos(y * 70);
    const terrain = await madeTerrain([-89, 35.3, -83, 36.7], 2048, hills);
    const coordinates = [
      [-88.7, 35.6],
      [-86, 36.3],
      [-83.3, 36.3],
    ];
    const line = runNow(Centerline.measure({type: 'LineString', coordinates}));
    await expectAgreement(terrain, runNow(corridorArea(line, 100)));
  });
});

test('the outline holds the places that PROJ finds within tolerance, and no others', async () => {
  // The places' distortion is State Plane's, so the tolerance is one that parts them.
  const tolerance = Math.abs(places.map((place) => place[3]).sort((a, b) => a - b)[36]);
  const outline = checkArea(box(-84.4, 36.17, -84.1, 36.44));
  const {polygons} = await toleranceOutline(grid, jacksboro, outline, tolerance);
  const clear = places.filter((place) => Math.abs(Math.abs(place[3]) - tolerance) > 3);
  expect(clear.length).toBeGreaterThan(50);
  expect(clear.map((place) => ringsContain(polygons.flat(), place))).toEqual(
    clear.map((place) => Math.abs(place[3]) < tolerance),
  );
});

test('the outline may be empty, and may be canceled', async () => {
  const outline = checkArea(box(...aroundBase(base.point, 0.01)));
  const drawn = await toleranceOutline(grid, jacksboro, outline, 1);
  expect(drawn.polygons).toEqual([]);
  expect(runNow(writeDrawing({system: grid, tolerance: drawn}))).toMatch(/No part .* within 1 ppm/);
  const canceled = toleranceOutline(grid, jacksboro, outline, 1, {signal: AbortSignal.abort()});
  await expect(canceled).rejects.toFailWith('cancelled');
});

describeWithGdal('a drawing', () => {
  const utah = statePlane('4303', {unit: 'us-ft'});
  const system = groundSystem(utah, {basePoint: BASE.point, ...BASE});
  const area = checkArea(box(-114, CHECK.point[1], -113, 37.5));

  test('is in the coordinates of the system, in which a parallel is a curve', () => {
    const checkLine = [BASE.point, CHECK.point];
    const centerline = runNow(
      Centerline.measure({type: 'LineString', coordinates: checkLine}),
    ).slice(0, Infinity);
    const dxf = runNow(writeDrawing({system, area, basePoint: BASE.point, checkLine, centerline}));
    const sql = `SELECT Layer, geometry, ST_Distance(geometry, MakePoint(${CHECK.ground})) AS gap
      FROM entities WHERE Text IS NULL`;
    const features = readWithGdal('a.dxf', dxf, sql);
    const layer = (name) => features.find(({properties}) => properties.Layer === name);
    expect(layer('BASE-POINT').geometry.coordinates).toBeWithin([...BASE.ground, 0], 0.001);
    expect(layer('CHECK-LINE').properties.gap).toBeLessThan(0.001);
    expect(layer('CENTERLINE').properties.gap).toBeLessThan(0.001);
    expect(layer('PROJECT-AREA').properties.gap).toBeLessThan(0.05);
  });

  test('as KML has its parts, with text that is no markup', () => {
    const map = {name: 'A & <B>', description: '<img src=x>\nline', polygons: area.polygons};
    const features = readWithGdal(
      'a.kml',
      runNow(outlineKml({...map, area, basePoint: BASE.point})),
    );
    expect(features.map(({geometry}) => geometry.type)).toEqual([
      'MultiPolygon',
      'MultiLineString',
      'Point',
    ]);
    expect(features[2].geometry.coordinates.slice(0, 2)).toBeWithin(BASE.point, 1e-9);
    expect(Object.values(features[0].properties)).toContain('&lt;img src=x&gt;<br>line');
  });
});
