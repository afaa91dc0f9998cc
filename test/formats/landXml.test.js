import {checkArea} from '../../src/analysis/area.js';
import {Stationing} from '../../src/analysis/lines/Stationing.js';
import {GroundError, readArea, statePlane, writeDefinition} from '../../src/core.js';
import {readGeometry} from '../../src/formats/areas/geometryFile.js';
import {readCenterline} from '../../src/formats/areas/readCenterline.js';
import {runNow} from '../../src/tasks.js';
import {measure} from '../support/lines.js';
import {mutations, SEED, TIMES} from '../support/mutate.js';

const grid = statePlane('EPSG:6576');
const [EAST, NORTH] = [2_480_000, 700_000];

/** That place by PROJ, with its numbers as US survey feet and as international feet. */
const ORIGIN = [-84.265368567, 36.243907929];
const ORIGIN_IN_FEET = [-84.265385468, 36.243904325];

const at = (tag, [x, y]) => `<${tag}>${NORTH + y} ${EAST + x}</${tag}>`;
const line = (from, to) => `<Line>${at('Start', from)}${at('End', to)}</Line>`;
const curve = (from, center, to, attributes) =>
  `<Curve ${attributes}>${at('Start', from)}${at('Center', center)}${at('End', to)}</Curve>`;
const file = (body) =>
  `<?xml version="1.0"?><LandXML version="1.2"><Units><Imperial linearUnit="USSurveyFoot"/></Units><CoordinateSystem epsgCode="6576"/>${body}</LandXML>`;
const alignment = (elements, rest = '', name = 'Main') =>
  `<Alignments><Alignment name="${name}" staStart="1000."><CoordGeom>${elements}</CoordGeom>${rest}</Alignment></Alignments>`;
const parcel = (elements) =>
  `<Parcels><Parcel name="Lot 1"><CoordGeom>${elements}</CoordGeom></Parcel></Parcels>`;

// East along a line, then left through a spiral of 300 ft into a quarter circle of 600 ft.
const [LENGTH, RADIUS] = [300, 600];

/** The clothoid's series, as the route surveying texts give it. */
function onSpiral(along) {
  const t = along ** 2 / (2 * RADIUS * LENGTH);
  return [
    500 + along * (1 - t ** 2 / 10 + t ** 4 / 216 - t ** 6 / 9360),
    along * (t / 3 - t ** 3 / 42 + t ** 5 / 1320),
  ];
}
const TURN = LENGTH / (2 * RADIUS);
const [START, TS, SC] = [[0, 0], onSpiral(0), onSpiral(LENGTH)];
const PI = [SC[0] - SC[1] / Math.tan(TURN), 0];
const CENTER = [SC[0] - RADIUS * Math.sin(TURN), SC[1] + RADIUS * Math.cos(TURN)];
const onCurve = (along) => [
  CENTER[0] + RADIUS * Math.sin(TURN + along / RADIUS),
  CENTER[1] - RADIUS * Math.cos(TURN + along / RADIUS),
];
const ARC = (RADIUS * Math.PI) / 2;
const spiral = (from, to, attributes) =>
  `<Spiral spiType="clothoid" length="300" ${attributes}>${at('Start', from)}${at('PI', PI)}${at('End', to)}</Spiral>`;
const ELEMENTS = [
  line(START, TS),
  spiral(TS, SC, 'rot="ccw" radiusStart="INF" radiusEnd="600."'),
  curve(SC, CENTER, onCurve(ARC), `rot="ccw" length="${ARC}"`),
].join('');
const ROAD = file(alignment(ELEMENTS));
const withEquations = (equations) => file(alignment(ELEMENTS, equations));

const SQUARE = [START, [400, 0], [400, 400], [0, 400]];
const outline = (corners) => corners.map((from, i) => line(from, corners[(i + 1) % 4])).join('');
const LOT = file(parcel(outline(SQUARE)));
const NAMED = `<CgPoints>${SQUARE.map((point, i) => at('CgPoint', point).replace('>', ` name="P${i}">`)).join('')}<CgPoint name="again" pntRef="P1"/></CgPoints>`;
const BY_NAME = file(
  NAMED +
    alignment('<Line><Start pntRef="P0"/><End pntRef="again"/></Line><Chain>P1 P2 P3</Chain>'),
);

const read = (text) => readCenterline(Buffer.from(text));
const geometryOf = (text, choice) => readGeometry(Buffer.from(text), choice);
const open = async (text, choice) => runNow((await geometryOf(text, choice)).lines[0].open());
const local = (point) => grid.forward(point).map((value, axis) => value - [EAST, NORTH][axis]);

test('lines, spirals and curves are where the plans put each station', async () => {
  const {line: given, centerline, plan} = await open(ROAD);
  expect(await read(ROAD)).toEqual(given);
  expect(given.coordinates[0]).toBeWithin(ORIGIN, 1e-8);
  expect([plan.internal[0], plan.internal.at(-1)]).toBeWithin([1000, 1800 + ARC], 1e-6);
  const stationing = new Stationing(centerline, plan);
  for (let station = 155; station < centerline.length; station += 5) {
    const along = stationing.toPlan(station).value - 1500;
    const expected = along < LENGTH ? onSpiral(along) : onCurve(along - LENGTH);
    expect(local(centerline.pointAt(station))).toBeWithin(expected, 0.033);
  }
});

test.each([
  ['with its PI', (text) => text],
  ['without one', (text) => text.replace(/<PI>.*<\/PI>/, '')],
])('a spiral out of a curve to the right, %s', async (_, change) => {
  const text = file(alignment(spiral(SC, TS, 'rot="cw" radiusStart="600" radiusEnd="INF"')));
  const {offset} = measure(await read(change(text))).stationNear(
    grid.inverse([EAST + onSpiral(170)[0], NORTH + onSpiral(170)[1]]),
  );
  expect(offset).toBeWithin(0, 0.01);
});

test('the length does not drift over 400 half circles', async () => {
  const halves = Array.from({length: 400}, (_, i) =>
    curve([200 * i, 0], [200 * i + 100, 0], [200 * i + 200, 0], `rot="${i % 2 ? 'cw' : 'ccw'}"`),
  );
  const path = (await read(file(alignment(halves.join(''))))).coordinates.map(local);
  const chords = path.slice(1).map(([x, y], i) => Math.hypot(x - path[i][0], y - path[i][1]));
  expect(chords.reduce((sum, chord) => sum + chord)).toBeWithin(400 * 100 * Math.PI, 0.02);
});

test('a long line is straight on the grid, and not along the geodesic', async () => {
  const centerline = measure(await read(file(alignment(line(START, [300_000, 0])))));
  expect(local(centerline.pointAt(centerline.length / 2))[1]).toBeWithin(0, 0.01);
});

test.each([
  ['references and a chain', BY_NAME],
  [
    'an irregular line',
    file(
      alignment(
        `<IrregularLine>${at('Start', START)}${at('End', SQUARE[3])}<PntList2D>${NORTH} ${EAST + 400} ${NORTH + 400} ${EAST + 400}</PntList2D></IrregularLine><Feature/>`,
      ),
    ),
  ],
])('%s', async (_, text) => {
  expect((await read(text)).coordinates.flatMap(local)).toBeWithin(SQUARE.flat(), 1e-4);
});

test('station equations are followed, and told of', async () => {
  const text = withEquations(
    '<StaEquation staInternal="1200" staBack="1200" staAhead="1150"/><StaEquation staBack="1450" staAhead="5000" staIncrement="decreasing"/>',
  );
  expect((await read(text)).warnings).toEqual([
    {code: 'station-equations', message: expect.stringContaining('12+00.00 back = 11+50.00 ahead')},
  ]);
  const {centerline, plan} = await open(text);
  const stationing = new Stationing(centerline, plan);
  const planAt = (east) =>
    stationing.toPlan(centerline.stationNear(grid.inverse([EAST + east, NORTH])).station);
  expect([180, 230].map(planAt)).toEqual([
    {value: expect.closeTo(1180), region: 1},
    {value: expect.closeTo(1180), region: 2},
  ]);
  expect(stationing.toPlan(centerline.length)).toEqual({
    value: expect.closeTo(5000 - LENGTH - ARC),
    region: 3,
  });
});

test("equations that do not add up leave the line without the plans' stations", async () => {
  const text = withEquations('<StaEquation staInternal="1200" staBack="1300" staAhead="1150"/>');
  expect(await open(text)).toMatchObject({plan: undefined, warnings: [{code: 'stations-dropped'}]});
});

test('a stated length that the elements do not make is told of', async () => {
  const {warnings} = await read(ROAD.replace('staStart', 'length="2500" $&'));
  expect(warnings).toMatchObject([{code: 'length-conflict'}]);
});

const wkt = (system) => `ogcWktCode="${writeDefinition(system, 'esri').replaceAll('"', '&quot;')}"`;
const IN_FEET = ROAD.replace('USSurveyFoot', 'foot');

test('the system may be WKT', async () => {
  const {coordinates} = await read(ROAD.replace('epsgCode="6576"', wkt(grid)));
  expect(coordinates[0]).toBeWithin(ORIGIN, 1e-8);
});

test.each([
  ['no-system', 'unknown-crs', ROAD.replace(/<CoordinateSystem.*?>/, ''), {system: grid}],
  ['unusable-system', 'unknown-crs', ROAD.replace('6576', '4326'), {system: grid}],
  [
    'unusable-system',
    'unknown-crs',
    ROAD.replace('epsgCode', `${wkt(statePlane('1600'))} $&`),
    {system: grid},
  ],
  ['no-unit', 'unknown-unit', ROAD.replace(/<Units>.*<\/Units>/, ''), {unit: 'us-ft'}],
  ['unit-conflict', 'unit-conflict', IN_FEET, {unit: 'us-ft'}],
])('%s waits for a choice', async (kind, code, text, choice) => {
  await expect(read(text)).rejects.toFailWith(code);
  expect((await geometryOf(text)).unplaced.kind).toBe(kind);
  expect((await open(text, choice)).line.coordinates[0]).toBeWithin(ORIGIN, 1e-8);
});

test('the other foot is another place', async () => {
  const {line: given, plan} = await open(IN_FEET, {unit: 'ft'});
  expect(given.coordinates[0]).toBeWithin(ORIGIN_IN_FEET, 1e-8);
  expect(plan.unit).toBe('ft');
});

test('a faulty alignment leaves the others and the parcels to choose from', async () => {
  const text = file(
    alignment(ELEMENTS) + alignment('<Line/>', '', 'Ramp') + parcel(outline(SQUARE)),
  );
  const feet = (value) => expect.closeTo((value * 1200) / 3937, 6);
  expect(await geometryOf(text)).toMatchObject({
    hasArea: true,
    lines: [
      {name: 'Main', length: feet(800 + ARC), startStation: feet(1000)},
      {name: 'Ramp', fault: {code: 'invalid-line'}},
    ],
  });
  await expect(read(text)).rejects.toFailWith('invalid-line', /"Main" \(531 m\), "Ramp"/);
  expect(await readArea(Buffer.from(text))).toEqual(await readArea(Buffer.from(LOT)));
});

test.each([
  [/element 2 \(Spiral, at station 15\+00.00\) is of the type "bloss"/, 'clothoid', 'bloss'],
  [/\(Spiral.* ends [\d.]+ from the End/, 'radiusEnd="600."', 'radiusEnd="620"'],
  [/\(Curve.* has a length of/, 'rot="ccw" length', 'rot="cw" length'],
  [/\(Curve.* which way/, 'rot="ccw" length', 'length'],
  [/element 2 .* starts 1 from/, at('End', TS), at('End', [499, 0])],
  [/"700000,5" for a coordinate/, '<Start>700000', '<Start>700000,5'],
  [/\(Arc, .* is not a Line/, /Curve/g, 'Arc'],
  [/point "P9"/, at('Start', START), '<Start pntRef="P9"/>'],
  [/LandXML is not well-formed/, '</LandXML>', ''],
])('%s', async (wording, from, to) => {
  await expect(read(ROAD.replace(from, to))).rejects.toFailWith('invalid-line', wording);
});

test('a parcel may have a round hole, and must close', async () => {
  const circle = curve([300, 200], [200, 200], [300, 200], `rot="cw" length="${200 * Math.PI}"`);
  const {coordinates} = await readArea(Buffer.from(file(parcel(outline(SQUARE) + circle))));
  const [[shell, hole]] = coordinates.map((rings) => rings.map((ring) => ring.map(local)));
  expect(shell.flat()).toBeWithin([...SQUARE, START].flat(), 1e-4);
  expect(hole.map(([x, y]) => Math.hypot(x - 200, y - 200))).toBeWithin(
    hole.map(() => 100),
    0.012,
  );
  const unclosed = Buffer.from(LOT.replace(line(SQUARE[3], START), ''));
  await expect(readArea(unclosed)).rejects.toFailWith('invalid-area', /"Lot 1".* ends 400 from/);
});

/** Damage to bytes mostly breaks the XML, so each number is also changed in its turn. */
function* mutantsOf(text) {
  yield* mutations(Buffer.from(text), {seed: SEED, count: 150 * TIMES});
  for (const {0: number, index} of text.matchAll(/(?<=[ ">])\d[\d.]*/g)) {
    for (const other of ['', '0', '-1', '1e-300', '9e11', '1e999', Number(number) + 2]) {
      yield Buffer.from(text.slice(0, index) + other + text.slice(index + number.length));
    }
  }
}

test.each([
  ['an alignment', withEquations('<StaEquation staInternal="1200" staAhead="1150"/>'), read],
  ['references', BY_NAME, read],
  ['a parcel', LOT, readArea],
])('damage to %s gives a sound result or a GroundError', async (_, text, reader) => {
  let refused = 0;
  for (const mutant of mutantsOf(text)) {
    const result = await reader(mutant).catch((error) => error);
    if (result instanceof GroundError) {
      refused++;
    } else if (result instanceof Error) {
      throw new Error(`This was not refused rightly: ${Buffer.from(mutant)}`, {cause: result});
    } else {
      expect(() => (reader === read ? measure(result) : checkArea(result))).not.toThrow();
    }
  }
  expect(refused).toBeGreaterThan(100);
});
