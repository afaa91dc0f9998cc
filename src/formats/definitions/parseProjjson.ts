import {RADIANS_PER_DEGREE} from '../../geodesy/coordinates.js';
import {items, members, numberOf, textOf} from '../json.js';
import {malformed, notProjected, type Statement} from './Statement.js';

const NAMED_UNITS = new Map<unknown, number>([
  ['degree', RADIANS_PER_DEGREE],
  ['metre', 1],
  ['unity', 1],
]);

const unitSize = (unit: unknown) =>
  NAMED_UNITS.get(unit) ?? numberOf(members(unit).conversion_factor);

/** A plain number, or a value with its unit. */
const measure = (given: unknown) =>
  typeof given === 'number'
    ? given
    : numberOf(members(given).value) * unitSize(members(given).unit);

function projectedObject(text: string): Record<string, unknown> {
  let crs;
  try {
    crs = members(JSON.parse(text));
  } catch (cause) {
    throw malformed('The PROJJSON is not valid JSON', cause);
  }
  while (crs.type === 'BoundCRS' || crs.type === 'CompoundCRS') {
    crs = members(crs.source_crs ?? items(crs.components)[0]);
  }
  if (crs.type !== 'ProjectedCRS') {
    throw notProjected(textOf(crs.type));
  }
  return crs;
}

export function parseProjjson(text: string): Statement {
  const crs = projectedObject(text);
  const base = members(crs.base_crs);
  const datum = members(base.datum ?? base.datum_ensemble);
  const ellipsoid = members(datum.ellipsoid);
  const conversion = members(crs.conversion);
  const axes = items(members(crs.coordinate_system).axis).slice(0, 2).map(members);
  const semiMajorAxis = measure(ellipsoid.semi_major_axis ?? ellipsoid.radius);
  const semiMinorAxis = measure(ellipsoid.semi_minor_axis ?? ellipsoid.radius);
  return {
    name: textOf(crs.name),
    datumNames: [textOf(datum.name), textOf(base.name)],
    semiMajorAxis,
    inverseFlattening:
      numberOf(ellipsoid.inverse_flattening) || semiMajorAxis / (semiMajorAxis - semiMinorAxis),
    primeMeridian: measure(members(datum.prime_meridian).longitude ?? 0),
    method: textOf(members(conversion.method).name),
    parameters: items(conversion.parameters)
      .map(members)
      .map(({name, value, unit}) => ({
        name: textOf(name),
        value: numberOf(value),
        unit: unit === undefined ? undefined : unitSize(unit),
      })),
    angleUnit: RADIANS_PER_DEGREE,
    axisUnits: axes.map(({unit}) => unitSize(unit)),
    axisDirections: axes.map(({direction}) => textOf(direction)),
  };
}
