import {GroundError, readDefinition, statePlane, writeDefinition} from '../../src/core.js';
import {parseControl} from '../../src/formats/control/parseControl.js';
import {looksLikeControl, readControl} from '../../src/formats/control/readControl.js';
import {checkControl} from '../../src/project/checkControl.js';
import {mutations, SEED, TIMES} from '../support/mutate.js';
import {
  DATASHEET,
  datasheet,
  EARLY_OPUS,
  OLD_DATASHEET,
  OPUS,
  SAMOA,
  XML,
} from '../support/ngsReports.js';

const dms = (degrees, minutes, seconds) => degrees + minutes / 60 + seconds / 3600;
const near = (...point) => point.map((degrees) => expect.closeTo(degrees, 11));
const REPORTS = Object.entries({OPUS, SAMOA, EARLY_OPUS, XML, DATASHEET, OLD_DATASHEET});

function changed(text, ...pairs) {
  for (let at = 0; at < pairs.length; at += 2) {
    expect(text).toMatch(pairs[at]);
    text = text.replace(pairs[at], pairs[at + 1]);
  }
  return text;
}

test.each([
  [
    OPUS,
    {name: 'vndp001a.20o', datum: 'NAD83(2011)', zone: '0405'},
    [-dms(120, 36, 59.17457), dms(34, 33, 22.71038), -9.174, 27.132],
  ],
  [
    SAMOA,
    {name: 'OPUS solution', datum: 'NAD83(PA11)'},
    [-dms(170, 43, 20.66668), -dms(14, 19, 33.98225), 53.085, 19.71],
  ],
  [
    EARLY_OPUS,
    {name: 'gait2080.03o', datum: 'NAD83(CORS96)', zone: '1900'},
    [-dms(77, 13, 15.51882), dms(39, 8, 2.34041), 108.862, 140.591],
  ],
  [
    XML,
    {name: 'OBSERVATORY RM 1', datum: 'NAD83(2011)', zone: '1900'},
    [-dms(77, 11, 54.80774), dms(39, 8, 11.60145), 121.817, 153.551],
  ],
  [
    DATASHEET,
    {name: 'MONROE MI CORS ARP', datum: 'NAD83(2011)', zone: '2113'},
    [-dms(83, 27, 53.43627), dms(41, 55, 29.54912), 158.6, 193.786],
  ],
  [
    OLD_DATASHEET,
    {name: '0105 A', datum: 'NAD83(HARN)'},
    [-dms(93, 46, 29.76011), dms(46, 58, 49.986), 389.68, 418.41],
  ],
])('report %# gives its current NAD 83 position', async (text, words, numbers) => {
  const [longitude, latitude, ellipsoidHeight, elevation] = numbers;
  const point = near(longitude, latitude);
  expect(await readControl(text)).toStrictEqual({...words, point, ellipsoidHeight, elevation});
  expect(parseControl(text).misclosure).toBeUndefined();
});

test.each([
  [OPUS, 'NGS OPUS-RS solution of vndp001a.20o, 2020-01-12', []],
  [changed(OPUS, 'HEIGHT: 2.000', 'HEIGHT: 0.000'), /OPUS-RS/, [/of the antenna/]],
  [changed(OPUS, 'vndp001a.20o', 'someone@example.com'), 'NGS OPUS-RS solution, 2020-01-12', []],
  [XML, 'NGS OPUS solution of obs1130n.11o, 2012-11-21', []],
  [SAMOA, 'NGS OPUS solution', [/not on NAVD 88.*GEOID12B/]],
  [DATASHEET, 'NGS datasheet DI0214 (MONROE MI CORS ARP)', [/CORS antenna/]],
  [changed(DATASHEET, 'MONROE MI CORS ARP', 'A\x07'.repeat(99)), /^[\w ()]{80,85}$/, []],
  [changed(DATASHEET, '(W)   ADJUSTED', '(W)   NO CHECK'), /DI0214/, [/NO CHECK/, /antenna/]],
])('report %# names its source, and never its user', (text, source, notes) => {
  const control = parseControl(text);
  expect(control).toMatchObject({
    source: typeof source === 'string' ? source : expect.stringMatching(source),
    epoch: 2010,
    notes: notes.map((note) => expect.stringMatching(note)),
  });
  expect(JSON.stringify(control)).not.toMatch(/@|someone/);
  expect(JSON.parse(JSON.stringify(control))).toEqual(control);
  expect(looksLikeControl(JSON.stringify(control))).toBe(false);
});

const escaped = (text) => text.replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const forwarded = (text) => `On Monday, opus wrote:\n${text.replace(/^/gm, '> > ')}`;
const printable = (text) => text.replaceAll('=', '=3D').replace(/(.{30})(?<!=.?)(?=.)/g, '$1=\r\n');

describe.each(REPORTS)('%s', (_, report) => {
  const whole = parseControl(report);

  test.each(
    Object.entries({
      'from Windows': (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
      'on one line': (text) => text.replaceAll('\n', ' '),
      'with its line breaks dropped': (text) => text.replaceAll('\n', ''),
      'with tabs': (text) => text.replace(/ {2,}/g, '\t'),
      'from a word processor': (text) =>
        text.replace(/ (?=[ \d])/g, '\xA0').replace(/(?<=\s)-(?=\d)/g, '−'),
      forwarded,
      'forwarded, on one line': (text) => forwarded(text).replaceAll('\n', ' '),
      'as a web page': (text) =>
        `<html><pre>${escaped(text).replace('NAVD 88', '<a href="/">$&</a>')}</pre></html>`,
      'as HTML mail': (text) =>
        escaped(text)
          .replaceAll(' ', '&nbsp;')
          .replaceAll('\n', '<br>')
          .replace(/\.\d/g, '$&<wbr>'),
      'as a saved mail': (text) =>
        `Content-Transfer-Encoding: quoted-printable\r\n\r\n${printable(text)}`,
      twice: (text) => text + forwarded(text),
    }),
  )('reads the same %s', (_, save) => {
    expect(looksLikeControl(save(report))).toBe(true);
    expect(parseControl(save(report))).toEqual(whole);
  });

  test('gives no shortened number, wherever it is cut', () => {
    const numbers = ({point, ellipsoidHeight, elevation, epoch, datum, zone, stated}) =>
      JSON.parse(JSON.stringify({point, ellipsoidHeight, elevation, epoch, datum, zone, stated}));
    const seen = new Map();
    for (let length = 0; length <= report.length; length++) {
      try {
        const part = numbers(parseControl(`${report.slice(0, length)}\n-- \nRegards`));
        seen.set(JSON.stringify(part), part);
      } catch (error) {
        expect(error).toFailWith('invalid-control');
      }
    }
    expect(seen.size).toBeGreaterThan(0);
    seen.forEach((part) => expect(whole).toMatchObject(part));
  });

  test('is read or refused, however it is damaged', () => {
    let refused = 0;
    for (const mutant of mutations(Buffer.from(report), {seed: SEED, count: 500 * TIMES})) {
      const text = Buffer.from(mutant).toString();
      try {
        const control = parseControl(text);
        const {point, ellipsoidHeight = 0, elevation = 0, source} = control;
        expect(Math.abs(point[0]) <= 180 && Math.abs(point[1]) <= 90).toBe(true);
        expect(Number.isFinite(ellipsoidHeight + elevation)).toBe(true);
        expect(source).toMatch(/^\P{Cc}{1,120}$/u);
        expect(checkControl(control)?.meters).not.toBeNaN();
      } catch (cause) {
        if (!(cause instanceof GroundError && cause.code === 'invalid-control')) {
          throw new Error(`This was not refused rightly: ${text}`, {cause});
        }
        refused++;
      }
    }
    expect(refused).toBeGreaterThan(10);
  });
});

test.each([
  ['OPUS', OPUS, 'NAD_83(2011)', 'NAD_83(PA11)', 'NAD83(PA11)'],
  ['OPUS', OPUS, 'NAD_83(2011)', 'NAD_83(CORS96)', 'NAD83(CORS96)'],
  ['a datasheet', DATASHEET, '83(2011) POS', '83(CORS) POS', 'NAD83(CORS96)'],
  ['a datasheet', DATASHEET, '83(2011) POS', '83(2007) POS', 'NAD83(NSRS2007)'],
  ['a datasheet', DATASHEET, '83(2011) POS', '83(1994) POS', 'NAD83(HARN)'],
  ['a datasheet', DATASHEET, '83(2011) POS', '83(1986) POS', 'NAD83'],
])('the datum of %s follows its frame (%#)', (_, text, from, to, datum) => {
  const control = parseControl(changed(text, from, to));
  expect(control.datum).toBe(datum);
  expect(checkControl(control).agrees).toBe(true);
});

test.each(['esri', 'wkt1', 'wkt2', 'projjson'])('NAD83(CORS96) survives %s', (format) => {
  const text = writeDefinition(statePlane('1900', {datum: 'CORS96'}), format);
  expect(text).toMatch(
    format === 'esri' ? 'D_NAD_1983_CORS96' : /Continuously.Operating.Reference.Station.1996/,
  );
  expect(readDefinition(text).datum).toBe('NAD83(CORS96)');
});

test.each([
  [OPUS, ['LAT:   34 33', 'LAT:   -0 33'], 1, -dms(0, 33, 22.71038)],
  [XML, [/>39</g, '>-0<'], 1, -dms(0, 8, 11.60145)],
  [OPUS, ['E LON:  239', 'E LON:  173'], 0, dms(173, 23, 0.82543)],
  [OPUS, [/.*E LON.*/, ''], 0, -dms(120, 36, 59.17457)],
  [DATASHEET, ['54912(N)', '54912(S)'], 1, -dms(41, 55, 29.54912)],
  [DATASHEET, ['083 27 53.43627(W)', '173 27 53.43627(E)'], 0, dms(173, 27, 53.43627)],
  [DATASHEET, ['083 27 53.43627(W)', '186 27 53.43627(W)'], 0, 360 - dms(186, 27, 53.43627)],
])('an angle keeps its sign (%#)', (text, change, axis, degrees) => {
  expect(parseControl(changed(text, ...change)).point[axis]).toBeWithin(degrees, 1e-11);
});

describe('an elevation', () => {
  const sheet = (line) => changed(DATASHEET, /NAVD 88 ORTHO.*/, line);

  test.each([
    ['NAVD 88 ORTHO HEIGHT -   -70.12  (meters)     -230.1   (feet) GPS OBS', -70.12, undefined],
    ['PRVD02  ORTHO HEIGHT -     3.100 (meters)       10.17  (feet) ADJUSTED', 3.1, /PRVD02/],
    ['LOCAL TIDAL -         2.5    (meters)       8.     (feet)  LEVELING', 2.5, /LOCAL TIDAL/],
    ['NAVD 88 ORTHO HEIGHT -         **(meters)            **(feet)', undefined, undefined],
    ['NAVD 88 ORTHO HEIGHT -   193.79 (+/-2cm)      635.8   (feet) VERTCON3', undefined, /VERTCON/],
    ['NAVD 88 ORTHO HEIGHT -   194.    (meters)      636.    (feet) SCALED', undefined, /SCALED/],
    ['NGVD 29 ORTHO HEIGHT -   193.9   (meters)      636.    (feet) ADJUSTED', undefined, /NGVD/],
  ])('of %s', (line, elevation, note) => {
    const control = parseControl(sheet(line));
    expect(control.elevation).toBe(elevation);
    expect(control.notes.slice(1)).toEqual(note ? [expect.stringMatching(note)] : []);
  });

  test("is never OPUS's preview, nor a superseded one", async () => {
    const opus = changed(OPUS, /^ ORTHO HGT.*/m, '', 'BASE STATIONS USED', '');
    expect(await readControl(opus)).not.toHaveProperty('elevation');
    const bare = await readControl(changed(DATASHEET, /.*(ELLIP HT|ORTHO).*\n/g, ''));
    expect(Object.keys(bare)).toEqual(['name', 'point', 'datum', 'zone']);
  });
});

describe('the check', () => {
  const checkOf = (...change) => checkControl(parseControl(changed(...change)));
  const knoll = (...rows) =>
    datasheet(
      'AH1137',
      'KNOLL',
      'TX/NUECES',
      [
        '* NAD 83(1993) POSITION- 27 47 33.06028(N) 097 05 14.88633(W)   ADJUSTED',
        ...rows,
        ';SPC TX S     -17,179,470.57  1,440,942.49   sFT  0.99998992   +0 38 28.7',
      ].join('\n'),
    );

  test.each([OPUS, XML, DATASHEET])('agrees with NGS (%#)', (text) => {
    const {meters, ppm, agrees} = checkOf(text);
    expect(meters).toBeLessThan(0.001);
    expect(ppm).toBeWithin(0, 0.015);
    expect(agrees).toBe(true);
  });

  test.each([
    ['with no factor', EARLY_OPUS],
    ['in US survey feet, touching the dash', knoll()],
    ['in international feet', changed(DATASHEET, /.*( {2}MT|ELLIP HT).*\n/g, '')],
  ])('compares coordinates alone %s', (_, text) => {
    expect(checkOf(text)).toStrictEqual({meters: expect.closeTo(0, 2), agrees: true});
  });

  test("takes the zone in the mark's own state, and keeps a minus sign", () => {
    const control = parseControl(
      knoll(
        ';SPC LA S     -    10,000.000   400,000.000   MT',
        ';SPC TXSC     -   -13,694.788   785,000.000   MT',
      ),
    );
    expect(control.stated).toStrictEqual({zone: '4204', northing: -13694.788, easting: 785000});
    expect(control.notes[0]).toMatch(/also lists LA S, TX S/);
  });

  test.each([
    ['no zone', [/SPC \(0405 CA 5\)/, ''], []],
    ['an unknown zone', ['0405 CA 5', '5400 GU  '], [expect.stringMatching(/5400/)]],
  ])('is not made with %s', (_, change, notes) => {
    const control = parseControl(changed(OPUS, ...change));
    expect([control.zone, checkControl(control), control.notes]).toEqual([
      undefined,
      undefined,
      notes,
    ]);
  });

  test.each([
    ['620295.468', '620295.478', {meters: expect.closeTo(0.01, 2)}],
    ['0.99992931', '0.99992936', {ppm: expect.closeTo(-0.05, 1)}],
    ['-2678090.258', '-2678091.258', {misclosure: expect.closeTo(1, 2)}],
    ['W LON:  120 36 59', 'W LON:  120 36 58', {misclosure: expect.closeTo(25.4, 0)}],
    ['LAT:   34', 'LAT:  -34', {misclosure: expect.closeTo(2 * 3597432.824, 1)}],
  ])('disagrees once %s is %s', (from, to, expected) => {
    expect(checkOf(OPUS, from, to)).toMatchObject({...expected, agrees: false});
  });

  test('disagrees where the zone does not reach', () => {
    expect(checkOf(OPUS, '34 33 22.71038', '-90 0 0.00000')).toMatchObject({agrees: false});
  });

  test('has a note in its place where only X, Y and Z can tell', () => {
    const {notes} = parseControl(changed(OLD_DATASHEET, '389.68', '399.68'));
    expect(notes[0]).toMatch(/contradicts itself by 10/);
  });
});

const LEFT_COLUMN = /(?<=(?:[XYZ]|LAT|LON|HGT):).{30}.*?\(m\)/g;
const NAD83_FRAME = 'NAD_83(2011)(EPOCH:2010.0000)';
const placed = (text) => changed(DATASHEET, /41 55 29.54912.*/, text);

test.each([
  ['a report from abroad', changed(OPUS, NAD83_FRAME, '', LEFT_COLUMN, ''), /on ITRF2014, and not/],
  ['ITRF on the left', changed(OPUS, 'NAD_83(2011)', 'IGS08 '), /on IGS08, and not/],
  ['a frame of 2022', changed(OPUS, 'NAD_83(2011)', 'NATRF2022'), /on NATRF2022/],
  ['the Marianas', changed(OPUS, '(2011)', '(MA11)'), /MA11.*no datum label/],
  ['a blank left column', changed(OPUS, '34 33 22.71038      0.005(m)', ''), /latitude/],
  ['61 minutes', changed(OPUS, '34 33 22.71038', '34 61 22.71038'), /latitude/],
  ['a height out of range', changed(OPUS, '-9.174', '-9174.0'), /height of -9174 m/],
  ['XML from abroad', changed(XML, 'NAD_83(2011)', 'ITRF2008'), /on IGS08/],
  ['XML in feet', changed(XML, '"m">121', '"ft">121'), /EL_HEIGHT is not in meters/],
  ['a scaled mark', placed('41 55 30.     (N) 083 27 53.     (W)   SCALED'), /SCALED.*180 m/],
  ['a hand-held one', placed('41 55 29.55   (N) 083 27 53.44   (W)   HD_HELD1'), /hand-held/],
  ['another', placed('41 55 29.5    (N) 083 27 53.4    (W)   HD_HELD2'), /HD_HELD2/],
  ['superseded values alone', changed(DATASHEET, /.*POSITION.*/, ''), /superseded/],
  ['NAD 27', changed(OLD_DATASHEET, 'NAD 83(1996)', 'NAD 27      '), /on NAD 27/],
  ['two datasheets', DATASHEET + OLD_DATASHEET, /2 reports: DI0214, DG4701/],
  ['three kinds', DATASHEET + XML + OPUS, /vndp001a.20o, obs1130n.11o, DI0214/],
  ['two solutions of a file', OPUS + changed(OPUS, '22.71038', '22.71040'), /they differ/],
  ['a network', 'NGS OPUS-Projects 5.3.0 NETWORK ADJUSTMENT REPORT\nSOLUTION SOFTWARE:', /network/],
  ['a shared page', 'REF_FRAME: NAD_83(2011) LAT: 39° 8\' 11.60145"', /Use its XML/],
])('%s is known for a report, and refused', async (_, text, wording) => {
  expect(looksLikeControl(text)).toBe(true);
  await expect(readControl(text)).rejects.toFailWith('invalid-control', wording);
});

test.each([
  '',
  '37 07 48.88 N 113 30 35.45 W',
  'CP1001,5000.0,5000.0,100.0,NGS OPUS SOLUTION REPORT\nCP1002,5100.0,5000.0,99.0,SURVEY CONTROL',
  writeDefinition(statePlane('0405'), 'wkt2'),
])('other text is no report (%#)', (text) => {
  expect(looksLikeControl(text)).toBe(false);
  expect(() => parseControl(text)).toFailWith('invalid-control');
});

test('bytes, endless nesting and more than 1 MB are refused', () => {
  expect(() => parseControl(Buffer.from(OPUS))).toFailWith('invalid-control', /not a string/);
  const nested = `<OPUS_SOLUTION>${'<a>'.repeat(100_000)}${'</a>'.repeat(100_000)}</OPUS_SOLUTION>`;
  expect(() => parseControl(nested)).toFailWith('invalid-control');
  expect(() => parseControl(OPUS.padEnd(1_000_001))).toFailWith('too-large', /1 MB/);
  expect(parseControl(OPUS.padEnd(1_000_000)).zone).toBe('0405');
});
