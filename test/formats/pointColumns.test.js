import {readPoints, statePlane} from '../../src/core.js';
import {readPointFile} from '../../src/formats/points/readPointFile.js';
import {elevationMeters, fileUnit} from '../../src/formats/points/fileColumns.js';
import {conversion} from '../../src/project/points.js';
import {runNow} from '../../src/tasks.js';

const converter = (points, target) => conversion({inputs: {}}, points, target).convert;

const POINT = {
  id: '7',
  northing: 720523.913,
  easting: 2485639.387,
  elevation: 1203.5,
  description: 'CP',
};
const VALUES = {P: 7, N: POINT.northing, E: POINT.easting, Z: 1203.5, D: 'CP', Q: 0.02, _: ''};

/** A header, and a row with its values in the order of some letters. */
const file = (header, order, delimiter = ',') =>
  `${header}\n${[...order].map((letter) => VALUES[letter]).join(delimiter)}\n`;
const read = (text, options) => readPoints(Buffer.from(text), options);
const open = (text, name = '') => runNow(readPointFile(name, text, {order: 'PNEZD'}));

test.each([
  ['#Label,X/Easting,Y/Northing,Z/Altitude,Note', 'PENZD'],
  ['Point Number,Northing,Easting,Point Elevation,Raw Description', 'PNEZD'],
  ['Point ID,Grid East (US ft),Grid North (US ft),Ortho. Height,Code', 'PENZD'],
  ['Name,Code,Easting,Northing,Elevation,Description', 'PDENZ_'],
  ['X,Y,Z,id,desc', 'ENZPD'],
  ['pt,X (Northing),Y (Easting),elev,desc', 'PNEZD'],
  ['Job 1042\nP,E,N,Z,D\n,ft,ft,ft,', 'PENZD'],
  ['Format: PENZD', 'PENZD'],
  ['# P E N Z D', 'PENZD'],
])('%s', (header, order) => {
  const points = read(file(header, order));
  expect([points, points.warnings]).toEqual([[POINT], []]);
});

test.each([
  [/header/, 'Nr,Abscissa,Ordinata,Cota,Nota', 'PENZD'],
  [/header/, 'Pt,Easting,Up,Level,Note', 'PENZD'],
  [/could each be/, 'P,Northing,Northing,Easting,D', 'PNZED'],
])('%s: "%s" is never skipped', (wording, header, order) => {
  expect(() => read(file(header, order))).toFailWith('invalid-points', wording);
});

test('the caller may say which column is which', () => {
  const columns = ['id', 'easting', 'northing', 'elevation', 'description'];
  expect(read(file('Nr,Abscissa,Ordinata,Cota,Nota', 'PENZD'), {columns})).toEqual([POINT]);
  expect(() => read(file('', 'PENZD'), {columns: ['id', 'easting', 'easting']})).toFailWith(
    'invalid-points',
    /two columns/,
  );
});

test('a column with data that is not used is named, and an empty one is not', () => {
  const points = read(file('P,N,E,Z,D,Easting RMS,Spare', 'PNEZDQ_'));
  expect(points).toEqual([POINT]);
  expect(points.warnings).toEqual([
    {code: 'column-not-used', message: 'Not used, and so not exported: Easting RMS.'},
  ]);
});

test('a file whose only filled coordinates are latitude and longitude opens as such', () => {
  const text = 'Name,Easting,Northing,Longitude,Latitude\n1,,,-84.2,36.55\n';
  expect(open(text).rows).toMatchObject([{northing: 36.55, easting: -84.2}]);
  expect(
    open(text)
      .columns.map(({role}) => role)
      .slice(3),
  ).toEqual(['longitude', 'latitude']);
  expect(() => read(text)).toFailWith('invalid-points', /latitudes/);
});

test.each([
  ['P,N (m),E (m),Z (m)', 'm', 1],
  ['P,N (ft),E (ft),Z (m)', 'ft', 1],
  ['P,N (US ft),E (US ft),Z', 'us-ft', 1200 / 3937],
  ['P,N,E,Z', 'ft', 0.3048],
  ['Units: US Survey Feet\nP,N,E,Z', 'us-ft', 1200 / 3937],
  ['Coordinate system: NAD83 / Tennessee (ftUS)\nUnits: feet', 'us-ft', 1200 / 3937],
  ['Horizontal units: feet\nVertical units: meters\nP,N,E,Z', 'ft', 1],
  ['P,N,E,Z\n# Units: meters', 'm', 1],
  ['P,N,E,Z\nVertical units: m', 'ft', 1],
  ['Lot M, 20 ft easement\nP,N,E,Z', 'ft', 0.3048],
])('in a project in international feet, %s is in %s', (header, unit, meters) => {
  const opened = open(file(header, 'PNEZ'));
  expect(fileUnit(opened, 'ft')).toBe(unit);
  expect(elevationMeters({file: opened, unit})).toBeWithin(meters, 1e-12);
});

test('our own file of degrees has the unit of its elevations in its name', () => {
  expect(fileUnit(open('1,36.3,-84.2,533.4,CP', 'job-in-degrees-and-m (1).txt'), 'ft')).toBe('m');
});

test.each([
  ['Latitude (DD.MMSSsssss),Longitude (DD.MMSSsssss)', '36.180300000,-84.144500000'],
  ['Lat DMS,Lon DMS', '36.1803N,84.1445 W'],
  ['Lat DMS,Lon DMS', '36 18 03.0,-84 14 45.0'],
])('%s: %s is 36° 18′ 03″, −84° 14′ 45″', (header, row) => {
  const [{northing, easting}] = open(`P,${header}\n1,${row}`).rows;
  expect([northing, easting]).toBeWithin([36.300833333, -84.245833333], 1e-9);
});

test.each(['P,Northing (NAD27),Easting (NAD27)', 'Datum: NAD 1927\nP,N,E'])(
  '%s is refused',
  (header) => {
    expect(() => read(file(header, 'PNE'))).toFailWith('invalid-points', /NAD27/);
  },
);

test('a height on WGS 84 is no elevation', () => {
  const points = read(file('P,N,E,Height (WGS84)', 'PNEZ'));
  expect([points[0].elevation, points.warnings[0].code]).toEqual([undefined, 'column-not-used']);
});

test('a mark for no elevation is not converted', () => {
  const system = statePlane('EPSG:2274');
  const convert = converter({file: {name: '', text: '', columns: []}, unit: 'm', system}, system);
  const elevations = [-9999, -999.99, -99999, -12].map(
    (elevation) => convert({...POINT, elevation}).elevation,
  );
  expect(elevations).toBeWithin([-9999, -999.99, -99999, -39.37], 1e-9);
});

test.each([
  'P,N (US ft),E (US ft),GNSS Hgt (m)',
  'P,N (US ft),E (US ft),Ellipsoid height (m)',
  'Nr,Abscissa (US ft),Ordinata (US ft),Cota (m)',
])('a column that the user names keeps the unit of its heading: %s', (header) => {
  const said = {order: 'PNEZD', roles: ['id', 'northing', 'easting', 'elevation']};
  const opened = runNow(readPointFile('', file(header, 'PNEZ'), said));
  const system = statePlane('EPSG:2274');
  const unit = fileUnit(opened, 'ft');
  expect(unit).toBe('us-ft');
  // A meter is 39.37 US survey inches.
  const {elevation} = converter({file: opened, unit, system}, system)(opened.rows[0]);
  expect(elevation).toBeWithin((1203.5 * 39.37) / 12, 1e-6);
});

test('a row of units may say that angles are DD.MMSS', () => {
  const opened = open('P,Lat,Lon,Z\n,DD.MMSS,DDD.MMSS,m\n1,36.1803,-84.1445,300');
  const [{northing, easting}] = opened.rows;
  expect([northing, easting]).toBeWithin([36.300833333, -84.245833333], 1e-9);
  expect([opened.problems, fileUnit(opened, 'ft')]).toEqual([[], 'm']);
});

test.each([
  ['# Positions in DD.MMSSsss\nP,Lat,Lon', [36.300833333, -84.245833333]],
  ['Angle format: DDD.MMSS\nP,Lat,Lon', [36.300833333, -84.245833333]],
  ['Angle format: DDD.MMSS\nP,Lat (decimal degrees),Lon (decimal degrees)', [36.1803, -84.1445]],
  ['Bearings: DD.MMSS\nP,Lat,Lon', [36.1803, -84.1445]],
])('a title about DD.MMSS: %j', (top, expected) => {
  const [{northing, easting}] = open(`${top}\n1,36.1803,-84.1445`).rows;
  expect([northing, easting]).toBeWithin(expected, 1e-9);
});

test('degrees are not read on under a line that says DD.MMSS', () => {
  const opened = open('P,Lat,Lon\n1,36.3,-84.2\n# Positions in DD.MMSS\n2,36.1803,-84.1445');
  expect(opened.rows.map(({id}) => id)).toEqual(['1']);
  expect(opened.problems).toEqual([expect.stringMatching(/^Line 4: it is under line 3/)]);
});

describe('files that were joined', () => {
  test.each([
    ['# Units: US survey feet', '# Units: international feet'],
    ['Units: US survey feet\nP,N,E,Z', 'Units: meters\nP,N,E,Z'],
    ['# Units: feet', '# Vertical units: meters'],
    ['P,N (m),E (m),Z (ft)', '# Units: ft'],
    ['# Job 1', '# Units: meters'],
    ['P,N,E,Z', 'P,N,E,Z\n,m,m,m'],
    ['P,N (ft),E (ft),Z', 'P,N,E,Z (ft)'],
    ['# Format: PNEZD', '# Format: PENZD'],
  ])('after "%s", the rows under "%s" are bad', (first, second) => {
    const {rows, problems} = open(file(first, 'PNEZ') + file(second, 'PNEZ'));
    expect(rows).toHaveLength(1);
    expect(problems.at(-1)).toMatch(/it is under/);
  });

  test.each([
    ['# Horizontal units: feet\n# Vertical units: meters\nP,N,E,Z'],
    ['# Format: PNEZD'],
    ['P,N (m),E (m),Z', '# Units: meters\n# Vertical units: meters'],
    ['# Units: US survey feet', '# Units: feet'],
    ['# Units: feet', '# Day 2, rod height 2 m, on the north end'],
    ['P,N (m),E (m),Z (m)', 'P,N (m),E (m)', 'PNE'],
  ])('after "%s", rows that agree are read', (first, second = first, order = 'PNEZ') => {
    expect(read(file(first, 'PNEZ') + file(second, order))).toHaveLength(2);
  });

  test.each(['P,Northing (NAD27),Easting (NAD27)', '# Datum: NAD 1927'])(
    '%s is refused further down too',
    (header) => {
      const text = file('P,N,E', 'PNE') + file(header, 'PNE');
      expect(() => read(text)).toFailWith('invalid-points', /NAD27/);
    },
  );
});
