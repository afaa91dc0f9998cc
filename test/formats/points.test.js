import {readPoints, statePlane} from '../../src/core.js';
import {writePointFile} from '../../src/formats/points/writePoints.js';
import {runNow} from '../../src/tasks.js';

const POINTS = [
  {
    id: '1',
    northing: 517594.0413,
    easting: 354514.467,
    elevation: 2786.82,
    description: 'FND 5/8" IR',
  },
  {id: 'CP2', northing: 5000, easting: -20.5, elevation: 812.125, description: 'Peña’s corner'},
  {id: '003', northing: 1234.567, easting: 7654.321, elevation: 0, description: '-EP'},
];

const rows = (number = String, order = ['id', 'northing', 'easting', 'elevation', 'description']) =>
  POINTS.map((point) =>
    order.map((key) => (typeof point[key] === 'number' ? number(point[key]) : point[key])),
  );
const file = (table, delimiter = ',', newline = '\n') =>
  table.map((row) => row.join(delimiter)).join(newline);
const comma = (value) => String(value).replace('.', ',');
const quote = (text) => `"${text.replaceAll('"', '""')}"`;
const CLEAN = file(rows());
const read = (text, options) => readPoints(Buffer.from(text), options);

test.each([
  ['commas', CLEAN],
  ['commas and spaces', file(rows(), ', ')],
  ['tabs', file(rows(), '\t', '\r\n')],
  ['semicolons and decimal commas', file(rows(comma), ';', '\r')],
  ['spaces', file(rows(), '   ')],
  ['spaces and decimal commas', file(rows(comma), ' ')],
  ['quoted decimal commas', file(rows(comma).map((row) => row.map(quote)))],
  [
    'thousands',
    file(
      rows((value) => value.toLocaleString('en-US', {maximumFractionDigits: 4})),
      '\t',
    ),
  ],
  [
    'German thousands',
    file(
      rows((value) => value.toLocaleString('de-DE', {maximumFractionDigits: 4})),
      ';',
    ),
  ],
  ['trailing commas and blank rows', `\n${file(rows(), ',', ',,\n,,,,\n\n')}\n\x1a`],
  [
    'a title and a header',
    `Job 24-117, control\nsep=,\n\nPOINT,Northing (ft),EASTING,Elev,Desc\n${CLEAN}`,
  ],
  [
    'a header in another order',
    `desc;z;x;y;pt\n${file(rows(String, ['description', 'elevation', 'easting', 'northing', 'id']), ';')}`,
  ],
  ['comments', `# by GNSS\n${CLEAN}\n# end`],
  ['a UTF-8 mark', `\uFEFF${CLEAN}`],
  [
    'UTF-8 with a stray byte',
    Buffer.concat([Buffer.from('Caf\xe9 job\n', 'latin1'), Buffer.from(CLEAN)]),
  ],
  ['UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(CLEAN.replace('’', '\x92'), 'latin1')],
])('%s', (_, content) => {
  expect(read(content)).toEqual(POINTS);
});

test('PENZD', () => {
  const text = file(rows(String, ['id', 'easting', 'northing', 'elevation', 'description']));
  expect(read(text, {order: 'PENZD'})).toEqual(POINTS);
});

test.each([
  ['1,10.5,20.5,3.5,OAK, 12" dia', 'OAK, 12" dia'],
  ['1,10.5,20.5,3.5,"OAK, 12"" dia"', 'OAK, 12" dia'],
  ['1,10.5,20.5,3.5,"6 PIPE', '"6 PIPE'],
  ['1,10.5,20.5,3.5,"A" corner', '"A" corner'],
  ['1,10.5,20.5,3.5,"two\nlines"', 'two\nlines'],
  ['1,10.5,20.5,3.5', ''],
])('the description of %j', (row, description) => {
  const points = read(`${row}\n2,1.5,2.5,3.5,12" CMP`);
  expect(points.map((point) => point.description)).toEqual([description, '12" CMP']);
});

test.each(['1,10.5,20.5,,IP', '1,10.5,20.5,IP', '1 10.5 20.5 IP', '1\t10.5\t20.5\t\tIP'])(
  '%j has no elevation',
  (row) => {
    expect(read(row)).toStrictEqual([{id: '1', northing: 10.5, easting: 20.5, description: 'IP'}]);
  },
);

test.each([
  [`${CLEAN}\n\n4,12x.5,20,30,IP`, /Line 5: the northing "12x.5" is not a number/],
  [`4,,20.5,30.5,IP\n${CLEAN}`, /Line 1: the northing is missing/],
  [`${CLEAN}\n4,10,20,3o.1,IP`, /Line 4: the elevation/],
  [`${CLEAN}\n4,10`, /Line 4: the easting is missing/],
  [`${file(rows(), '\t')}\n4\t\t20.5\t30.5\tIP`, /Line 4: the northing is missing/],
  ['1,517594,0413,354514,467,2786,82,IP', /Line 1: commas/],
  ['1,10,017,594.04,1,054,514.46,2786.82,IP', /Line 1: commas/],
  ['1;5,000;7,250;100;IP', /Line 1: .*thousands or decimals/],
  ['P,Lat,Lon\n1,37.1,-113.5', /latitudes/],
  [`${CLEAN}\nTotal,523828.6,362148.3,3598.9,`, /Line 4: .*total/],
  ['Just a title', /no points/],
  ['', /no points/],
])('%j is reported', (text, wording) => {
  expect(() => read(text)).toFailWith('invalid-points', wording);
});

test('other files are refused', () => {
  expect(() => read('PK\x03\x04\0\0\0\0binary data of a workbook')).toFailWith('not-text');
  expect(() => readPoints(new Uint8Array(50e6 + 1))).toFailWith('too-large', /50 MB/);
  expect(() => read(CLEAN, {order: 'XYZ'})).toFailWith('unknown-format');
});

test.each([
  ['FND 5/8" IR', '"FND 5/8"" IR"'],
  ['-EP', `"'-EP"`],
  ['=SUM(A1), x', `"'=SUM(A1), x"`],
  ['@x', `"'@x"`],
])('%s goes to CAD as it is, and to a spreadsheet as text', (description, cell) => {
  const point = {id: '+1', northing: -1.5, easting: 2, elevation: 3.25, description};
  const system = statePlane('4303');
  const write = (ppm) =>
    runNow(writePointFile([point], {format: ppm ? 'csv' : 'pnezd', system, unit: 'us-ft', ppm}));
  expect(write()).toBe(`+1,-1.5000,2.0000,3.250,${description}\r\n`);
  expect(write([-4]).replace(/^.*\r\n/, '')).toBe(`"'+1",-1.5000,2.0000,3.250,-4.0,${cell}\r\n`);
});
