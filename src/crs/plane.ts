// A plane that is scaled and shifted from a projection's, and not rotated, is that projection with
// another scale and false origin: exactly a surface system.
import {unitOfLength} from '../geodesy/units.js';
import type {ProjectionParameters} from '../systems/parameters.js';
import {squash} from '../text/squash.js';
import {malformed, quoted, type Statement, unsupported} from './Statement.js';
import {Values} from './Values.js';

/** New coordinates are old ones × `factor` + the offsets. */
interface Plane {
  factor: number;
  easting: number;
  northing: number;
}

/** A surface is within this share of its grid's scale. */
const LARGEST_DEPARTURE = 0.01;

export function affinePlane(values: Values, isPartial = false): Plane {
  const [factor, other] = (['A1', 'B2'] as const).map((key) =>
    isPartial ? (values.optional(key) ?? 1) : values.required(key),
  );
  const plane = {factor, easting: values.optional('A0') ?? 0, northing: values.optional('B0') ?? 0};
  values.refuseTheRest();
  if (factor !== other) {
    throw unsupported(`The plane has two scales, A1 = ${factor} and B2 = ${other}`);
  }
  return plane;
}

function statedPlane(method: string, values: Values): Plane {
  const key = squash(method);
  if (key === 'affinetobase') {
    const {factor, easting, northing} = affinePlane(values, true);
    return {factor: 1 / factor, easting: -easting / factor, northing: -northing / factor};
  }
  if (/^affine(parametric|general)?(transformation)?$/.test(key)) {
    return affinePlane(values);
  }
  if (!/^(similaritytransformation|cartesiangridoffsets)$/.test(key)) {
    throw unsupported(`The definition is a plane that is derived by ${quoted(method)}`);
  }
  const factor = key.startsWith('similarity') ? values.required('plane scale') : 1;
  const plane = {factor, easting: values.required('A0'), northing: values.required('B0')};
  values.refuseTheRest();
  return plane;
}

/** The plane of a derived system, whose unit is `meters` long. */
export function derivedPlane(
  {plane, projection, axisDirections}: Statement,
  meters: number,
): Plane | undefined {
  if (!plane) {
    return undefined;
  }
  if (axisDirections[0]?.toLowerCase() === 'north') {
    throw unsupported(
      'The derived plane has its northing first, so its terms may be for either axis',
    );
  }
  const stated = statedPlane(plane.method, new Values(plane.parameters, meters, 1));
  // A base system does not say its unit, other than by its false origin's.
  const base = projection?.parameters.find(({name}) => /easting/i.test(name))?.unit ?? meters;
  const [from, to] = [base, meters].map(unitOfLength);
  if (from !== to && from !== 'm' && to !== 'm') {
    throw unsupported(
      'The derived plane is in the other foot than its base, so its scale may or may not convert them',
    );
  }
  // Between meters and feet, the factor plainly either holds the conversion or does not.
  const converted = (stated.factor * meters) / base;
  return Math.abs(converted - 1) < LARGEST_DEPARTURE && from !== to
    ? {...stated, factor: converted}
    : stated;
}

export function onPlane(
  parameters: ProjectionParameters,
  plane: Plane | undefined,
): ProjectionParameters {
  if (!plane) {
    return parameters;
  }
  const {factor, easting, northing} = plane;
  if (!(Math.abs(factor - 1) < LARGEST_DEPARTURE)) {
    throw malformed(`The plane's scale of ${factor} is more than 1% from 1`);
  }
  return {
    ...parameters,
    scale: parameters.scale * factor,
    falseEasting: parameters.falseEasting * factor + easting,
    falseNorthing: parameters.falseNorthing * factor + northing,
  };
}
