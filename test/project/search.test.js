import {findZone, listZones} from '../../src/core.js';
import {countyAt} from '../../src/places/counties.js';
import {STATES} from '../../src/places/states.js';
import {listTowns} from '../../src/places/towns.js';
import {entryOf, rank} from '../../src/project/search/rank.js';
import {searchPlaces} from '../../src/project/search/searchPlaces.js';

const labels = async (text, near) => (await searchPlaces(text, near)).map(({label}) => label);
const best = async (text) => (await searchPlaces(text))[0];

// The positions are GeoNames'.
test.each([
  ['Bend, OR', 'Deschutes County', [-121.31531, 44.05817]],
  ['Saint George, UT', 'Washington County', [-113.58412, 37.10415]],
  ['Fort Worth, TX', 'Tarrant County', [-97.32085, 32.72541]],
  ['Glendive, MT', 'Dawson County', [-104.71246, 47.10529]],
  ['Aguadilla, PR', 'Aguadilla Municipio', [-67.15407, 18.42745]],
  ['Charlotte Amalie, VI', 'St. Thomas Island', [-64.9307, 18.3419]],
  ['Saipan, MP', 'Saipan Municipality', [145.7545, 15.21233]],
])('%s is in %s', async (label, detail, point) => {
  const match = await best(label);
  expect(match).toMatchObject({kind: 'town', label, detail});
  expect(match.point).toBeWithin(point, 0.0005);
});

const SPELLINGS = {
  'Bend, OR': [
    'bend or',
    'Bend Oregon',
    'Bend',
    ' BEND ,or ',
    'BEND OR',
    'Bend, Ore.',
    'Bend, O',
    'Bend,',
    'bend ore',
    'Bend, OR 97701',
    'Bend, Oregon, USA',
    'Bned, OR',
    'Bend, Oregn',
  ],
  'Bend, CA': ['Bend, CA', 'Bend Calif.'],
  'Saint George, UT': ['St. George, Utah', 'Saint George UT', 'St.George', 'st geo'],
  'Fort Worth, TX': ['Ft Worth', 'ft. w', 'Fort Wroth'],
  'Mount Vernon, NY': ['Mt. Vernon'],
  'Mount Vernon, WA': ['Mt Vernon WA', 'Mount Vernon Washington'],
  'Dawson County, MT': ['Dawson County, MT', 'Dawson Co MT', 'dawson co., montana', 'Dawson MT'],
  'Deschutes County, OR': ['Deschutes', 'Deschutes Co', 'Deshutes County'],
  'Orleans Parish, LA': ['Orleans Parish', 'Orleans County, LA'],
  'Mayagüez, PR': ['Mayaguez', 'MAYAGÜEZ, Puerto Rico'],
  'Cañon City, CO': ['Canon City CO'],
  'Kapa‘a, HI': ['Kapaa', "Kapa'a"],
  "Coeur d'Alene, ID": ['coeur d alene', 'Coeur d’Alene, Idaho'],
  'Winston-Salem, NC': ['winston salem', 'Winston Salem N.C.'],
  'Washington, DC': ['Washington, D.C.', 'washington dc'],
  'New York, NY': ['New York, NY', 'New York City', 'nyc', 'New York New York'],
  'Port Washington, NY': ['Port Washington'],
  'Charleston, WV': ['Charleston West Virginia', 'Charleston, W. Va.'],
  'Los Angeles, CA': ['Los Angeles', 'los ang'],
  'Albuquerque, NM': ['albu', 'Albuqerque'],
  'Port Allen, LA': ['port la'],
  'El Paso, TX': ['el pas'],
  Oregon: ['Oregon', 'OR', 'oreg'],
  Montana: ['MT', 'Montana'],
  'West Virginia': ['West Virginia'],
  'Utah South': [
    'Utah South',
    '4303',
    'UT S',
    'ut s',
    'FIPS 4303',
    'utah so',
    'Utah, South',
    'Utah South zone',
  ],
  'California zone 3': ['California III', 'California zone 3', 'CA 3', '403', '0403'],
  'NAD83(2011) / Utah South (ftUS)': ['EPSG:6627'],
  'Oregon North': ['3601', 'OR N'],
  'Colorado North': ['CO N'],
};

test.each(
  Object.entries(SPELLINGS).flatMap(([label, texts]) => texts.map((text) => [text, label])),
)('%j is %s', async (text, label) => {
  expect((await best(text))?.label).toBe(label);
});

test.each([
  ['Bend, TX', 'TX'],
  ['Bend TX', 'TX'],
  ['bend texas', 'TX'],
  ['Glendive, ND', 'ND'],
  ['glendive nd', 'ND'],
  ['Lake MI', 'MI'],
  ['Dawson CO', 'CO'],
])('%j never goes outside %s', async (text, postal) => {
  const inState = new RegExp(`${postal}$${postal === 'TX' ? '|/ Texas ' : ''}`);
  expect((await labels(text)).filter((label) => !inState.test(label))).toEqual([]);
});

test.each(['', ' , ', 'Bend, Ontario', 'qzxqzx', 'constructor', 'Bend '.repeat(50)])(
  '%j matches nothing',
  async (text) => {
    expect(await searchPlaces(text)).toEqual([]);
  },
);

test('a code that is no published zone is an error', async () => {
  await expect(searchPlaces('EPSG:4326')).rejects.toThrow(/No published system/);
});

test('a whole name comes before a start, and then the larger before the smaller', async () => {
  expect((await labels('Bend')).slice(0, 2)).toEqual(['Bend, OR', 'Bend, CA']);
  expect((await labels('Portland')).slice(0, 2)).toEqual(['Portland, OR', 'Portland, ME']);
  expect((await labels('Spring'))[0]).toBe('Spring, TX');
  expect(await labels('s')).toHaveLength(8);
});

test('nearness decides only between places of like size', async () => {
  expect((await labels('Springfield'))[0]).toBe('Springfield, MO');
  expect((await labels('Springfield', [-72.6, 42.1]))[0]).toBe('Springfield, MA');
  expect((await labels('Portland', [-70.3, 43.7]))[0]).toBe('Portland, OR');
});

test('a sample of the towns is each found by its own label', async () => {
  const sample = (await listTowns()).filter((_, index) => index % 500 === 0);
  for (const {name, county} of sample) {
    const label = `${name}, ${county.state.postal}`;
    expect((await best(label)).label).toBe(label);
  }
});

test("a county's and a state's point lies inside it", async () => {
  const county = await best('Monroe County, FL');
  expect(county).toMatchObject({kind: 'county', detail: 'Florida'});
  expect((await countyAt(county.point)).fips).toBe('12087');
  for (const state of STATES) {
    const {kind, point} = await best(state.name);
    expect([kind, (await countyAt(point)).state]).toEqual(['state', state]);
  }
  expect((await best('Alaska')).extent).toBeWithin([172.46, 51.21, 230.02, 71.36], 0.1);
});

test('every zone is found by code, name and abbreviation, with a point inside it', async () => {
  for (const {fips, name, abbreviation, extent} of listZones()) {
    const match = await best(fips);
    expect(match).toMatchObject({
      kind: 'zone',
      zone: fips,
      extent,
      detail: `State Plane zone ${fips}`,
    });
    // Where two zones overlap, findZone gives the one in common use.
    expect((await findZone(match.point))?.fips).toBe(
      {1601: '1600', 1602: '1600', 1703: '1702'}[fips] ?? fips,
    );
    for (const text of [name, abbreviation]) {
      expect([
        text,
        (await searchPlaces(text)).slice(0, 2).some(({zone}) => zone === fips),
      ]).toEqual([text, true]);
    }
  }
});

test('a position is the only match, exactly as typed', async () => {
  expect(await searchPlaces('44.05817, -121.31531')).toEqual([
    {
      kind: 'position',
      label: '44°03′29.41200″ N, 121°18′55.11600″ W',
      detail: 'Deschutes County, OR',
      point: [-121.31531, 44.05817],
    },
  ]);
  expect((await best('13.46, 144.75')).detail).toBe('Guam');
  expect((await best('52.9, 172.9')).detail).toBe('Aleutians West Census Area, AK');
  // It may lack a minus sign, which the command that takes it asks about.
  expect((await best('44.05, 121.3')).point).toEqual([121.3, 44.05]);
  expect((await best('48.86, 2.35')).detail).toBe('Latitude and longitude');
});

test.each([
  ['-121.3, 44.05', 'swapped-coordinates', /latitude first/],
  ['-84.245, 36.3', 'swapped-coordinates', /36°18′00.00″ N, 84°14′42.00″ W/],
  ['84.245 36.3', 'swapped-coordinates', /36°18′00.00″ N, 84°14′42.00″ W/],
  ['40 30 20 10', 'ambiguous-position', /comma/],
])('%j is refused as %s', async (text, code, wording) => {
  await expect(searchPlaces(text)).rejects.toFailWith(code, wording);
});

test('another list is ranked by the same rules', async () => {
  const entry = (name, code, postal) => {
    const states = STATES.filter((state) => state.postal === postal);
    return entryOf(code, {names: [name], codes: [code], states, weight: 1, point: [0, 0]});
  };
  const entries = [entry('St. Croix County', 'A:1', 'WI'), entry('St. Louis County', 'A:2', 'MN')];
  const find = (text) => rank(entries, text, {limit: 5});
  expect(
    await Promise.all(['saint', 'st croix wi', 'saint, MN', 'a:2', 'St. Croix, MN'].map(find)),
  ).toEqual([['A:1', 'A:2'], ['A:1'], ['A:2'], ['A:2'], []]);
});
