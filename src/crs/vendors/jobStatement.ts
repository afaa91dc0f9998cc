// A job's projection, as the judge of every other definition takes it.
import {RADIANS_PER_DEGREE} from '../../geodesy/coordinates.js';
import {roundTo} from '../../geodesy/numbers.js';
import {METERS_PER_UNIT, UNITS} from '../../geodesy/units.js';
import type {Element} from '../../text/xml.js';
import {quoted, type StatedOperation, type Statement, unsupported} from '../Statement.js';
import {METHODS, PARAMETERS} from '../vocabulary.js';
import {childOf, damaged, numberIn, textIn} from './fields.js';
import {DISTANCE_UNITS, PROJECTION_TYPES} from './trimbleTerms.js';

/** By the name of a projection's element. */
export const JOB_PARAMETERS = {
  CentralLatitude: PARAMETERS.latitude.epsg,
  CentralLongitude: PARAMETERS.longitude.epsg,
  FalseNorthing: PARAMETERS.northing.epsg,
  FalseEasting: PARAMETERS.easting.epsg,
  Scale: PARAMETERS.scale.epsg,
  Parallel1: PARAMETERS.parallel.epsg,
  Parallel2: 'Latitude of 2nd standard parallel',
  Azimuth: PARAMETERS.azimuth.epsg,
};

const JOB_METHODS = new Map([
  [PROJECTION_TYPES.lambert, METHODS.lambert.epsg],
  ['Lambert2Parallel', 'Lambert Conic Conformal (2SP)'],
  [PROJECTION_TYPES['transverse-mercator'], METHODS['transverse-mercator'].epsg],
  ['UniversalTransverseMercator', METHODS['transverse-mercator'].epsg],
]);

const SHIFTS = ['Translation', 'Rotation'].flatMap((kind) => [...'XYZ'].map((axis) => kind + axis));

/** Trimble's own NAD 1983 may be 2 m from its WGS 84, so the numbers count and never the name. */
function refuseShift(datum: Element | undefined): void {
  const type = textIn(datum, 'Type');
  if (!['NoDatum', 'ThreeParameter', 'SevenParameter'].includes(type)) {
    throw type
      ? unsupported(`The job has a datum shift of the type ${quoted(type)}`)
      : damaged('The job has no Datum');
  }
  const shifts = [...SHIFTS, 'Scale'].filter((name) => {
    const idle = name === 'Scale' ? 1 : 0;
    return numberIn(datum, name, idle) !== idle;
  });
  if (shifts.length) {
    const listed = shifts.map((name) => `${name} ${numberIn(datum, name)}`).join(', ');
    throw unsupported(
      `The job has a datum shift (${listed})`,
      'Export it with a datum of no transformation, or give its projection as a .prj.',
    );
  }
}

/** Refuses a setting that is there and is none of those allowed, and gives it. */
function setting(projection: Element | undefined, name: string, ...allowed: string[]): string {
  const value = textIn(projection, name);
  if (!allowed.includes(value)) {
    throw value
      ? unsupported(`The job's projection has ${name} ${quoted(value)}`)
      : damaged(`The job's projection has no ${name}`);
  }
  return value;
}

function methodOf(projection: Element | undefined): string {
  const oblique = PROJECTION_TYPES['oblique-mercator'];
  const method = JOB_METHODS.get(setting(projection, 'Type', oblique, ...JOB_METHODS.keys()));
  if (method) {
    return method;
  }
  setting(projection, 'AzimuthAt', 'ProjectionCentre');
  setting(projection, 'Rectify', 'true');
  const origin = setting(projection, 'OriginAt', 'Equator', 'ProjectionCentre');
  return METHODS[origin === 'Equator' ? 'A' : 'B'].epsg;
}

/** The shortest number of a unit that is exactly a length, so that a false origin keeps its digits. */
function inUnit(length: number, meters: number): number {
  const tries = Array.from({length: 13}, (_, decimals) => roundTo(length / meters, decimals));
  return tries.find((value) => value * meters === length) ?? roundTo(length / meters, 7);
}

function projectionOf(projection: Element | undefined, meters: number): StatedOperation {
  const method = methodOf(projection);
  setting(projection, 'GridOrientation', '', 'IncreasingNorthEast');
  setting(projection, 'ShiftGridFileName', '');
  if (numberIn(projection, 'Rotation', 0)) {
    throw unsupported(`The job's projection has a rotation of ${textIn(projection, 'Rotation')}°`);
  }
  const parameters = Object.entries(JOB_PARAMETERS)
    .filter(([key]) => textIn(projection, key))
    .map(([key, name]) => {
      const value = numberIn(projection, key);
      return {name, value: key.startsWith('False') ? inUnit(value, meters) : value};
    });
  return {method, parameters};
}

export function jobStatement(environment: Element): Statement {
  const system = childOf(environment, 'CoordinateSystem');
  const shown = textIn(childOf(environment, 'DisplaySettings'), 'DistanceUnits');
  const unit = UNITS.find((each) => DISTANCE_UNITS[each] === shown);
  if (!unit) {
    throw shown
      ? unsupported(`The job's unit is ${quoted(shown)}`, 'Use meters or either foot.')
      : damaged('The job has no DistanceUnits');
  }
  const projection = projectionOf(childOf(system, 'Projection'), METERS_PER_UNIT[unit]);
  refuseShift(childOf(system, 'Datum'));
  const ellipsoid = childOf(system, 'Ellipsoid');
  return {
    name: textIn(system, 'ZoneName') || textIn(system, 'SystemName'),
    earth: {
      datumNames: [textIn(system, 'DatumName').replace(/ \((Conus|Alaska|Hawaii)\)/i, '')],
      semiMajorAxis: numberIn(ellipsoid, 'EarthRadius'),
      inverseFlattening: roundTo(1 / numberIn(ellipsoid, 'Flattening'), 12),
      primeMeridian: 0,
    },
    projection,
    angleUnit: RADIANS_PER_DEGREE,
    axisUnits: [METERS_PER_UNIT[unit]],
    axisDirections: [],
  };
}
