import {RADIANS_PER_DEGREE} from '../geodesy/coordinates.js';
import {items, members, numberOf, textOf} from '../text/json.js';
import {
  malformed,
  type StatedOperation,
  type Statement,
  unplaced,
  type Vertical,
} from './Statement.js';
import {checkUnitName} from './vocabulary.js';

type Members = Record<string, unknown>;

const NAMED_UNITS = new Map<unknown, number>([
  ['degree', RADIANS_PER_DEGREE],
  ['metre', 1],
  ['unity', 1],
]);

const unitSize = (unit: unknown) =>
  NAMED_UNITS.get(unit) ??
  checkUnitName(textOf(members(unit).name), numberOf(members(unit).conversion_factor));

/** A plain number, or a value with its unit. */
const measure = (given: unknown) =>
  typeof given === 'number'
    ? given
    : numberOf(members(given).value) * unitSize(members(given).unit);

const axesOf = (crs: Members) => items(members(crs.coordinate_system).axis).map(members);

function operation(given: unknown): StatedOperation {
  const {method, parameters} = members(given);
  return {
    method: textOf(members(method).name),
    parameters: items(parameters)
      .map(members)
      .map(({name, value, unit}) => ({
        name: textOf(name),
        value: numberOf(value),
        unit: unit === undefined ? undefined : unitSize(unit),
      })),
  };
}

function vertical({direction, name, unit}: Members): Vertical {
  const up = /ellipsoid/i.test(textOf(name)) ? 'ellipsoidal' : 'orthometric';
  return {kind: direction === 'down' ? 'depth' : up, meters: unitSize(unit)};
}

function epsgCode({id}: Members): number | undefined {
  const {authority, code} = members(id);
  return /^epsg$/i.test(textOf(authority)) ? Number(textOf(code) || numberOf(code)) : undefined;
}

const unbound = (crs: Members) => (crs.type === 'BoundCRS' ? members(crs.source_crs) : crs);

export function parseProjjson(text: string): Statement {
  let root;
  try {
    root = members(JSON.parse(text));
  } catch (cause) {
    throw malformed('The PROJJSON is not valid JSON', cause);
  }
  const whole = unbound(root);
  const [first = {}, second = {}] =
    whole.type === 'CompoundCRS' ? items(whole.components).map(members) : [whole];
  const crs = unbound(first);
  const isGeographic = crs.type === 'GeographicCRS';
  const isDerived = crs.type === 'DerivedProjectedCRS';
  if (!isGeographic && !isDerived && crs.type !== 'ProjectedCRS') {
    throw unplaced(textOf(crs.type));
  }
  const projected = isDerived ? members(crs.base_crs) : crs;
  const base = isGeographic ? crs : members(projected.base_crs);
  const datum = members(base.datum ?? base.datum_ensemble);
  const ellipsoid = members(datum.ellipsoid);
  const axes = axesOf(crs).slice(0, 2);
  const [height] = [...axesOf(crs).slice(2), ...axesOf(unbound(second))];
  const semiMajorAxis = measure(ellipsoid.semi_major_axis ?? ellipsoid.radius);
  const semiMinorAxis = measure(ellipsoid.semi_minor_axis ?? ellipsoid.radius);
  const shift = operation(first.transformation ?? root.transformation)
    .parameters.filter(({name}) => /translation/i.test(name))
    .map(({value}) => value);
  return {
    name: textOf(crs.name),
    earth: {
      datumNames: [textOf(datum.name), textOf(base.name)],
      systemCode: epsgCode(base),
      datumCode: epsgCode(datum),
      semiMajorAxis,
      inverseFlattening:
        numberOf(ellipsoid.inverse_flattening) || semiMajorAxis / (semiMajorAxis - semiMinorAxis),
      primeMeridian: measure(members(datum.prime_meridian).longitude ?? 0),
      shift: shift.length ? shift : undefined,
    },
    projection: isGeographic ? undefined : operation(projected.conversion),
    plane: isDerived ? operation(crs.conversion) : undefined,
    angleUnit: isGeographic ? unitSize(axes[0]?.unit) : RADIANS_PER_DEGREE,
    axisUnits: axes.map(({unit}) => unitSize(unit)),
    axisDirections: axes.map(({direction}) => textOf(direction)),
    vertical: height && vertical(height),
  };
}
