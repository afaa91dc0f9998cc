// Real PROJ reads what we write.
import {execFileSync} from 'node:child_process';
import {
  groundSystem,
  readDefinition,
  statePlane,
  surfaceSystem,
  writeDefinition,
} from '../../src/core.js';
import {UNITS} from '../support/arbitraries.js';
import {jsonFixture} from '../support/fixtures.js';
import {describeWithProj} from '../support/proj.js';

const name = 'Peña\'s "lot 7", [east] (2)';
const ground = (zone, basePoint, options) => [
  groundSystem(statePlane(zone, options), {basePoint, ellipsoidHeight: 800, name}),
  [basePoint[0] + 0.2, basePoint[1] - 0.1],
];
const given = (code) => {
  const {forms, point} = jsonFixture('definitions.json').find((each) => each.code === code);
  return [readDefinition(forms.wkt2), point];
};
const ALEUTIANS =
  '+proj=omerc +lat_0=52.35 +lonc=-184 +alpha=-74 +k_0=1.000005 +x_0=1295400 +y_0=914400';

const CASES = [
  ...UNITS.flatMap((unit) => [
    [`Lambert in ${unit}`, ...ground('4303', [-113.5, 37.1], {unit})],
    [`transverse Mercator in ${unit}`, ...ground('0202', [-112, 35], {unit, datum: 'HARN'})],
    [`oblique Mercator in ${unit}`, ...ground('5001', [-134.4, 58.3], {unit, datum: 'NAD83'})],
  ]),
  ['Hawaii', ...ground('5101', [-155.3, 19.8])],
  ['Lambert across 180°', ...ground('5010', [179.7, 51.9], {datum: 'NSRS2007'})],
  ['oblique Mercator across 180°', readDefinition(ALEUTIANS), [-178, 51.8]],
  ['plain State Plane', statePlane('4203'), [-97.7, 30.3]],
  ['a surface system', surfaceSystem(statePlane('4203'), {gridToGround: 1.00012}), [-97.7, 30.3]],
  ['variant B', ...given('EPSG:8065')],
  ['UTM on WGS 84', ...given('EPSG:32612')],
  ['a skew grid', ...given('ESRI:102391')],
];

const DATUMS = {
  'NAD83(2011)': 6318,
  'NAD83(PA11)': 6322,
  'NAD83(HARN)': 4152,
  'NAD83(NSRS2007)': 4759,
  NAD83: 4269,
  'WGS 84': 4326,
};

describeWithProj.each(['proj', 'esri', 'wkt1', 'wkt2', 'projjson'])('%s', (format) => {
  test.each(CASES)('%s', (_, system, [longitude, latitude]) => {
    const target = writeDefinition(system, format);
    const output = execFileSync(
      'cs2cs',
      ['-d', '6', `EPSG:${DATUMS[system.datum]}`, ...(format === 'proj' ? ['+to'] : []), target],
      {
        input: `${latitude} ${longitude}\n`,
      },
    );
    const coordinate = output.toString().trim().split(/\s+/).slice(0, 2).map(Number);
    expect(coordinate).toBeWithin(system.forward([longitude, latitude]), 2e-5);
  });

  if (format !== 'proj') {
    test('keeps the name and the datum', () => {
      const text = writeDefinition(CASES[0][1], format);
      const json = JSON.parse(execFileSync('projinfo', ['-q', '-o', 'PROJJSON', text]).toString());
      expect([json.name, json.base_crs.name]).toEqual([name, 'NAD83(2011)']);
    });
  }
});
