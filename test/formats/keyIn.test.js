import proj4 from 'proj4';
import {
  listZones,
  readDefinition,
  statePlane,
  surfaceSystem,
  writeDefinition,
} from '../../src/core.js';
import {keyInSheet} from '../../src/project/exports/keyInSheet.js';
import {sheetHtml} from '../../src/formats/writeSheet.js';
import {jsonFixture} from '../support/fixtures.js';
import {checkInZone} from '../support/arbitraries.js';
import {dms} from '../support/workedExample.js';

const METERS = {'US survey feet': 1200 / 3937, 'international feet': 0.3048, meters: 1};

function sheetFor({grid, ground, basePoint, ellipsoidHeight}, adopted) {
  const design = {grid, ground, basePoint, height: {ellipsoidHeight, ellipsoidSource: 'typed'}};
  return keyInSheet({inputs: {}, design, adopted}, adopted ?? {kind: 'ground', system: ground}, []);
}

/** Does as a controller would, with nothing but the printed digits. */
function keyIn({sections}, form) {
  const row = (section, label) => sections[section].rows.find(([text]) => text.startsWith(label));
  const number = (section, label) => parseFloat(row(section, label)[1]);
  const angle = (section, label) => {
    const [, sexagesimal, decimal] = row(section, label) ?? ['', '0 0 0', '0'];
    const sign = /[SW−]/.test(sexagesimal) ? -1 : 1;
    return form === 'DMS'
      ? sign * dms(...sexagesimal.match(/[\d.]+/g).map(Number))
      : parseFloat(decimal);
  };
  const [latitude, longitude] = [angle(0, 'Origin latitude'), angle(0, 'Origin longitude')];
  const method = {
    L: `lcc +lat_1=${latitude} +lon_0=${longitude}`,
    T: `tmerc +lon_0=${longitude}`,
    H: `omerc +no_uoff +lonc=${longitude} +alpha=${angle(0, 'Azimuth')} +gamma=${angle(0, 'Rectified')}`,
  }[row(0, 'Method')[1][0]];
  const meters = METERS[row(0, 'Unit')[1]];
  const {forward} = proj4(
    '+proj=longlat +ellps=GRS80',
    `+proj=${method} +lat_0=${latitude} +k_0=${number(0, 'Scale')} +x_0=${number(0, 'False easting') * meters} +y_0=${number(0, 'False northing') * meters} +to_meter=${meters} +ellps=GRS80`,
  );
  const frame = ['Ground', 'Surface', 'State Plane'].find((name) => row(1, name));
  return [1, 2].map((section) => ({
    computed: forward([angle(section, 'Longitude'), angle(section, 'Latitude')]),
    printed: [number(section, `${frame} easting`), number(section, `${frame} northing`)],
  }));
}

test.each(listZones())(
  'the printed digits give the base point and the check point in $name',
  (zone) => {
    checkInZone(zone, 2, (site) => {
      const surface = surfaceSystem(site.grid, {gridToGround: 1 / 0.99987654});
      const choices = [
        undefined,
        {kind: 'grid', system: site.grid},
        {kind: 'surface', system: surface},
      ];
      for (const adopted of choices) {
        for (const {computed, printed} of ['DMS', 'degrees'].flatMap((form) =>
          keyIn(sheetFor(site, adopted), form),
        )) {
          expect(computed).toBeWithin(printed, 1e-4);
        }
      }
    });
  },
);

test('a name stays text', () => {
  const html = sheetHtml({
    title: '<img src=x>',
    subtitle: '<img>',
    sections: [],
    statement: '</p><script>',
    notes: ['"&"'],
  });
  expect(html).not.toMatch(/<img|<script|"&"/);
  expect(html).toContain('&lt;img src=x&gt;');
});

// Pima County's zone is defined at its center. PROJ puts its natural origin at these figures.
test('the sheet of an oblique Mercator gives the false origin of each variant', () => {
  const {forms, point} = jsonFixture('definitions.json').find(({code}) => code === 'EPSG:8065');
  const system = readDefinition(forms.wkt2);
  const grid = statePlane('0202');
  const site = {grid, ground: grid, basePoint: point, ellipsoidHeight: 800};
  const {rows} = sheetFor(site, {kind: 'imported', system}).sections[0];
  const origins = rows.filter(([label]) => label.startsWith('False'));
  expect(origins.map(([label, , remark]) => `${label} ${remark}`)).toEqual([
    'False northing, variant A at the natural origin',
    'False easting, variant A at the natural origin',
    'False northing, variant B at the center',
    'False easting, variant B at the center',
  ]);
  expect(origins.map(([, value]) => parseFloat(value))).toBeWithin(
    [-9947962.6572, -10587962.6572, 800000, 160000],
    1e-4,
  );
});

test('a zone with another false origin is not called State Plane, but one in another unit is', () => {
  const grid = statePlane('Arizona Central');
  const site = {grid, ground: grid, basePoint: [-112, 33.5], ellipsoidHeight: 300};
  const offset = {northing: -500_000, easting: -500_000};
  const [moved, metric] = [
    surfaceSystem(grid, {gridToGround: 1, offset}),
    readDefinition(writeDefinition(statePlane('Arizona Central', {unit: 'm'}), 'proj')),
  ].map((system) => sheetFor(site, {kind: 'imported', system}).statement);
  expect(moved).toContain('not State Plane coordinates');
  expect(metric).not.toContain('not State Plane coordinates');
});

test("an agency's numbers stand in the statement as they were typed", () => {
  const grid = statePlane('Utah South');
  const surface = {factor: 0.99988648, direction: 'divide', northing: -1e7, easting: 1e5};
  const system = surfaceSystem(grid, {gridToGround: 1 / surface.factor, offset: surface});
  const site = {grid, ground: grid, basePoint: [-113.5, 37.1], ellipsoidHeight: 800};
  expect(sheetFor(site, {kind: 'surface', system, surface}).statement).toMatch(
    /÷ 0.99988648, then northing − 10000000 US.ft and easting \+ 100000 US.ft/,
  );
});
