import {readPoints} from '../../src/core.js';
import {readPointFile} from '../../src/formats/points/readPointFile.js';
import {elevationMeters, fileUnit} from '../../src/project/pointColumns.js';
import {runNow} from '../../src/tasks.js';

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
const open = (text) => runNow(readPointFile('', text, {order: 'PNEZD'}));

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
])('in a project in international feet, %s is in %s', (header, unit, meters) => {
  const opened = open(file(header, 'PNEZ'));
  expect(fileUnit(opened, 'ft')).toBe(unit);
  expect(elevationMeters({file: opened, unit})).toBeWithin(meters, 1e-12);
});
