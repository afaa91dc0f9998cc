import {checkArea} from '../../src/analysis/area.js';
import {findSystems} from '../../src/analysis/findSystems.js';
import {findMatches, matchOf} from '../../src/analysis/matches.js';
import {fitSystem, openTerrain} from '../../src/core.js';
import {listCounties} from '../../src/places/counties.js';
import {zoneCodeAt} from '../../src/systems/published/zones2022.js';
import {box, demoDem} from '../support/fixtures.js';
import {NGS_POINTS} from '../support/ngs2022.js';

/** Each system's code, with the codes of the warnings about its match. */
async function found(place, options) {
  const about = ({code}) => ['box-only', 'partly-covered'].includes(code);
  return (await findSystems(place, options)).map(({code, warnings}) =>
    [code, ...warnings.filter(about).map((each) => each.code)].join(' '),
  );
}

const PORTAGE = [-89.3, 43.5];

test.each([
  ['St. George', box(-113.68, 37.03, -113.42, 37.2), ['SPCS2022:491010', 'SPCS2022:490001']],
  ['Portage', PORTAGE, ['EPSG:7597', 'SPCS2022:551011', 'SPCS2022:550001']],
  ['Anoka County', [-93.25, 45.28], ['ESRI:103708', 'SPCS2022:270001']],
  ['Ames', [-93.62, 42.03], ['EPSG:7064', 'SPCS2022:191008', 'SPCS2022:190001']],
  ['Guam', [144.75, 13.47], ['SPCS2022:660001']],
  ['St. Croix', [-64.75, 17.73], ['SPCS2022:720001']],
  ['a box across 180°', box(179.2, 51.4, 180.1, 51.9), []],
])('%s surely has', async (_, place, codes) => {
  const all = await found(place);
  expect(all.filter((each) => !each.includes(' ')).sort()).toEqual(codes.sort());
});

test.each([
  ['east Tennessee', box(-84.4, 36.17, -84.09, 36.43), ['SPCS2022:470001']],
  [
    'Waushara',
    box(-89.59, 43.99, -89.53, 44.02),
    ['EPSG:7644', 'SPCS2022:550001', 'SPCS2022:551058'],
  ],
  ['Toronto', [-79.38, 43.65], []],
  ['Ciudad Juárez', [-106.43, 31.65], []],
  ['Paris', [2.35, 48.85], []],
  [
    'Arlington',
    [-77.15, 38.87],
    ['SPCS2022:110001 box-only', 'SPCS2022:510001', 'SPCS2022:511001 box-only'],
  ],
])("%s has none of its neighbors' zones", async (_, place, codes) => {
  expect((await found(place)).sort()).toEqual(codes);
});

test("the Gulf's zones are not for the land in their boxes", async () => {
  expect(await found([-95.37, 29.76])).not.toContain('SPCS2022:001001 box-only');
  expect(await found([-88.825, 27.34])).toContain('SPCS2022:001001 box-only');
});

test.each(NGS_POINTS)("%s is found at NGS's point in it", async (code, point) => {
  expect((await findSystems(point)).map((each) => each.code)).toContain(`SPCS2022:${code}`);
});

test.each([
  ["Cleveland's breakwater", [-81.7177, 41.5089], 'ESRI:112253'],
  ['Navy Pier', [-87.598, 41.8917], 'EPSG:23304'],
  ['Minnesota Point', [-92.05, 46.73], 'ESRI:103695'],
  ['Key West', [-81.8, 24.546], 'SPCS2022:120001'],
  ['Four Corners', [-109.0452, 36.999], 'SPCS2022:490001'],
  ['Four Corners', [-109.0452, 36.999], 'SPCS2022:350001'],
  ['Pagan, which has no outline', [145.77, 18.13], 'SPCS2022:660001'],
])('%s finds its zone', async (_, point, code) => {
  expect((await findSystems(point)).map((each) => each.code)).toContain(code);
});

test.each([
  ['17', [false]],
  ['18', [false, true]],
  ['19', [false, true]],
  ['20', [false]],
  ['39', [false, true]],
  ['55', [false, true]],
])('every county of state %s is served by name', async (state, kinds) => {
  const unserved = [];
  for (const county of (await listCounties()).filter(({fips}) => fips.startsWith(state))) {
    const matches = (await findMatches(county.point)).filter(({by}) => by === 'county');
    const has = (is2022) => matches.some(({system}) => (system.datum === 'NATRF2022') === is2022);
    unserved.push(...(kinds.every(has) ? [] : [county.name]));
  }
  expect(unserved).toEqual([]);
});

test("every county of Minnesota has its own systems, and surely no other's", async () => {
  const squash = (name) => name.toLowerCase().replace(/ county$|\W/g, '');
  for (const {name, point} of (await listCounties()).filter(({state}) => state.postal === 'MN')) {
    const own = (await findMatches(point)).filter(({system}) => system.code.startsWith('ESRI'));
    const others = own.filter(({system}) => !squash(system.name).includes(squash(name)));
    expect(own.length).toBeGreaterThan(others.length);
    expect(others.filter(({by}) => by !== 'box')).toEqual([]);
  }
});

test('a zone named for a town, or for part of a county, is matched by its box', async () => {
  expect(await found([-96.7, 40.81])).toContain('SPCS2022:311024 box-only');
  expect(await found([-121.31, 44.06])).toContain('EPSG:6795 box-only');
  expect(await found([-92.3, 46.9])).toContain('ESRI:103777 box-only');
});

test('an area across a state line is covered in part, by its share on each side', async () => {
  // The line between Colorado and Wyoming is at 41°.
  const area = box(-106.2, 40.7, -106, 41.1);
  const [first] = await findSystems(area);
  expect(first.code).toBe('SPCS2022:080001');
  expect(first.warnings.at(-1)).toMatchObject({
    code: 'partly-covered',
    message: expect.stringMatching(/about 7[3-7]%/),
  });
  const {by, covers} = await matchOf('560001', checkArea(area));
  expect(by).toBe('state');
  expect(covers).toBeWithin(0.25, 0.02);
  expect(await matchOf('EPSG:7597', checkArea(area))).toEqual({by: 'box', covers: 0});
  expect(await matchOf('EPSG:7538', PORTAGE)).toEqual({by: 'county', covers: 1});
});

test.each([
  [undefined, ['EPSG:7597', 'us-ft', 'ft']],
  [{unit: 'm'}, ['EPSG:7538', 'm', 'm']],
  [{unit: 'ft'}, ['EPSG:7597', 'us-ft', 'ft']],
  [{datum: 'HARN'}, ['EPSG:8200', 'us-ft', 'ft']],
  [{datum: 'NATRF2022', unit: 'us-ft'}, ['EPSG:7597', 'us-ft', 'ft']],
])('%j chooses the edition', async (options, expected) => {
  const systems = await findSystems(PORTAGE, options);
  const county = systems.find(({zone}) => !zone);
  expect([county.code, county.unit, systems.find(({zone}) => zone).unit]).toEqual(expected);
});

test('the default zone of 2022 is the statewide one', async () => {
  const points = [PORTAGE, [-77.15, 38.87], [-77.02, 38.9], [-88.825, 27.34], [2, 48]];
  const zones = await Promise.all(points.map(zoneCodeAt));
  const expected = ['550001', '510001', '110001', '002106', undefined];
  expect(zones).toEqual(expected);
});

test.each([
  ['swapped-coordinates', [37, -113], {}],
  ['not-a-number', [], {}],
  ['invalid-area', undefined, {}],
  ['unknown-unit', PORTAGE, {unit: 'feet'}],
  ['unknown-datum', PORTAGE, {datum: 'NAD27'}],
  ['cancelled', PORTAGE, {signal: AbortSignal.abort()}],
])('%s', async (code, place, options) => {
  expect(await findSystems(place, options).catch((error) => error)).toFailWith(code);
});

test('a best fit may be on a 2022 frame', async () => {
  const terrain = await openTerrain(demoDem());
  const options = {tolerance: 20, unit: 'm', datum: 'natrf 2022'};
  const system = await fitSystem(terrain, box(-84.3, 36.3, -84.29, 36.31), options);
  terrain.close();
  expect(system).toMatchObject({datum: 'NATRF2022', warnings: [{code: 'beta'}]});
});
