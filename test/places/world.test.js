import {extentContains} from '../../src/geodesy/coordinates.js';
import {ringsContain} from '../../src/geodesy/rings.js';
import {roughDistance} from '../../src/geodesy/sphere.js';
import {loadWorld} from '../../src/places/world.js';

const around = (point) => loadWorld((extent) => extentContains(extent, point));

test.each([
  ['Parramatta, in Sydney', [151.0, -33.82], true],
  ['the Tasman Sea, 20 km off it', [151.5, -33.9], false],
  ['Innsbruck', [11.39, 47.27], true],
  ['Malta', [14.43, 35.88], true],
  ['the Strait of Dover', [1.5, 51.0], false],
  ['the Caspian Sea, west of 50° E', [49, 43], false],
  ['the Caspian Sea, east of it', [51, 39], false],
  ['Chukotka, west of 180°', [179.5, 67], true],
  ['Chukotka, east of it', [-179.5, 67], true],
])('%s at %j is land: %s', async (_, point, isLand) => {
  // The map fills each ring by itself, so a hole would be drawn as land.
  const {abroad} = await around(point);
  expect(abroad.some(({points}) => ringsContain([points], point))).toBe(isLand);
});

test('the edge of a region is no shore', async () => {
  // Regions meet at 50° E, 60° N, far inside Russia.
  const corner = [50, 60];
  const {abroad, shore} = await around(corner);
  const reaches = ({points}) => points.some((point) => roughDistance(point, corner) < 200_000);
  expect([abroad.filter(reaches).length, shore.filter(reaches).length]).toEqual([4, 0]);
  expect(shore.length).toBeGreaterThan(100);
});

test.each([
  ['Calgary', [-114.07, 51.05]],
  ['Katoomba', [150.31, -33.71]],
  ['Innsbruck', [11.39, 47.27]],
  ['São Paulo', [-46.63, -23.55]],
])('%s is in its place', async (name, point) => {
  const town = (await around(point)).towns.find((each) => each.name === name);
  expect(roughDistance(town.point, point)).toBeLessThan(3000);
});
