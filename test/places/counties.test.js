import {polygonsOf, us} from '../../scripts/lib/atlas.js';
import {countyAt, countyContains, listCounties} from '../../src/places/counties.js';
import {STATES} from '../../src/places/states.js';

// The positions are GeoNames', and the codes and names the Census Bureau's.
test.each([
  [[-121.31531, 44.05817], '41017', 'Deschutes County', 'OR'],
  [[-104.71246, 47.10529], '30021', 'Dawson County', 'MT'],
  [[-90.07507, 29.95465], '22071', 'Orleans Parish', 'LA'],
  [[-147.71639, 64.83778], '02090', 'Fairbanks North Star Borough', 'AK'],
  [[-161.75583, 60.79222], '02050', 'Bethel Census Area', 'AK'],
  [[-66.72212, 18.16274], '72001', 'Adjuntas Municipio', 'PR'],
  [[-77.46026, 37.55376], '51760', 'Richmond city', 'VA'],
  [[-78.47668, 38.02931], '51540', 'Charlottesville city', 'VA'],
  [[-119.7674, 39.1638], '32510', 'Carson City', 'NV'],
  [[-77.03637, 38.89511], '11001', 'District of Columbia', 'DC'],
  [[144.75406, 13.46334], '66010', 'Guam', 'GU'],
])('%j is in %s, %s', async (point, fips, name, postal) => {
  expect(await countyAt(point)).toMatchObject({fips, name, state: {postal}});
});

test('the Aleutians are one county on both sides of 180°, in any copy of the world', async () => {
  const [attu, umnak] = [
    [172.9, 52.9],
    [-168.1, 53.4],
  ];
  for (const point of [attu, umnak, [attu[0] - 360, attu[1]], [umnak[0] + 360, umnak[1]]]) {
    const {fips, extent} = await countyAt(point);
    expect(fips).toBe('02016');
    expect([extent[0], extent[2]]).toBeWithin([172.5, 194], 0.5);
  }
});

test('a point off the shore has a county only within the reach', async () => {
  const offNewport = [-124.12, 44.63];
  expect(await countyAt(offNewport)).toBeUndefined();
  expect(await countyAt(offNewport, 1000)).toBeUndefined();
  expect((await countyAt(offNewport, 10_000)).name).toBe('Lincoln County');
});

test('each state has as many counties as the Census Bureau counted in 2017', async () => {
  const counties = await listCounties();
  const count = (postal) => counties.filter(({state}) => state.postal === postal).length;
  expect(['TX', 'VA', 'OR', 'LA', 'AK', 'DE', 'PR', 'VI'].map(count)).toEqual([
    254, 133, 36, 64, 29, 3, 78, 3,
  ]);
  expect(new Set(counties.map(({state}) => state))).toEqual(new Set(STATES));
});

test('every ring closes, and every outline holds its point', async () => {
  const counties = await listCounties();
  const open = counties.filter(({rings}) => rings.some((r) => `${r[0]}` !== `${r.at(-1)}`));
  expect(open).toEqual([]);
  // The atlas simplifies this city to a line.
  expect(
    counties.filter((county) => !countyContains(county, county.point)).map(({name}) => name),
  ).toEqual(['Falls Church city']);
});

test("every vertex is where topojson-client puts the atlas's", async () => {
  const counties = new Map((await listCounties()).map((county) => [county.fips, county]));
  // It pads a ring that has shrunk to a point or a line.
  const vertices = (rings) =>
    [
      ...new Set(rings.flat().map(([x, y]) => [((x + 360) % 360).toFixed(6), y.toFixed(6)].join())),
    ].join(' ');
  const others = us.objects.counties.geometries.filter(
    (geometry) =>
      vertices(polygonsOf(geometry).flat()) !== vertices(counties.get(geometry.id).rings),
  );
  expect(others).toEqual([]);
});
