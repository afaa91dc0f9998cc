// The one judge of a statement, whether it is for a definition, a DEM or an area. Every name and
// parameter is understood, or the statement is refused with that name.
import {type Point, RADIANS_PER_DEGREE} from '../geodesy/coordinates.js';
import {GRS80, SEMI_MAJOR_AXIS} from '../geodesy/ellipsoid.js';
import {METERS_PER_UNIT, unitOfLength} from '../geodesy/units.js';
import type {GroundWarning} from '../GroundError.js';
import {onCountyEllipsoid} from '../systems/countyEllipsoid.js';
import {normalizeParameters, type ProjectionParameters} from '../systems/parameters.js';
import {squash} from '../text/squash.js';
import {conformalParameters, countyEarth, familyOf} from './conformal.js';
import {type Earth, earthWarnings, readEarth} from './earth.js';
import {MERCATOR, PLACING_METHODS, placingTerms, WEB_MERCATOR} from './placing.js';
import {affinePlane, derivedPlane, onPlane} from './plane.js';
import {malformed, quoted, type Statement, unsupported} from './Statement.js';
import {Values} from './Values.js';

/** Programs write Web Mercator as a plain Mercator on WGS 84, and only its name tells them apart. */
const WEB_MERCATOR_NAME =
  /(pseudo|web|spherical|google\w*)mercator|popularvisuali[sz]ation|^epsg(3857|900913)$/;

/** `meters` are in a projected system's unit, and `degrees` in a geographic one's. */
export type Understood = {earth: Earth} & (
  | {kind: 'geographic'; degrees: number}
  | {kind: 'conformal'; meters: number; parameters: ProjectionParameters; warnings: GroundWarning[]}
  | {kind: 'placing'; meters: number; method: string; terms: string; origin: Point}
);

function lengthUnit({axisUnits, axisDirections}: Statement, isPolar: boolean): number {
  if (!axisUnits.length || !axisUnits.every((meters) => meters > 0 && meters < Infinity)) {
    throw malformed('The definition has no unit');
  }
  // A unit is printed to a limited number of digits.
  const [meters, ...others] = axisUnits.map(
    (each) => METERS_PER_UNIT[unitOfLength(each) as 'm'] ?? each,
  );
  if (others.some((other) => other !== meters)) {
    throw unsupported(`The axes' units are ${axisUnits.join(' m and ')} m long`);
  }
  const directions = axisDirections
    .map((direction) => direction.toLowerCase())
    .sort()
    .join();
  // At a pole, both axes run along meridians.
  if (
    !['', 'east,north', ...(isPolar ? ['north,north', 'south,south'] : [])].includes(directions)
  ) {
    throw unsupported(`The axes point ${directions.replace(',', ' and ').slice(0, 40)}`);
  }
  return meters;
}

/** Some programs repeat the ellipsoid's axes as parameters, or with them make it Web Mercator's sphere. */
function withStatedAxes(earth: Earth, values: Values): Earth {
  const {semiMajorAxis, inverseFlattening} = earth.ellipsoid;
  const own = semiMajorAxis * (earth.kind === 'sphere' ? 1 : 1 - 1 / inverseFlattening);
  const [a, b] = [
    values.optional('semi-major axis') ?? semiMajorAxis,
    values.optional('semi-minor axis') ?? own,
  ];
  if (a === SEMI_MAJOR_AXIS && b === a) {
    return {...earth, kind: 'sphere'};
  }
  if (Math.hypot(a - semiMajorAxis, b - own) > 0.01) {
    throw malformed("The parameters semi_major and semi_minor are not the ellipsoid's");
  }
  return earth;
}

const onSphere = () =>
  unsupported('The ellipsoid is a sphere, and so of another shape than GRS 80');

export function understand(statement: Statement): Understood {
  const {projection, angleUnit, name} = statement;
  if (!projection) {
    const degrees = angleUnit / RADIANS_PER_DEGREE;
    if (!(degrees > 0)) {
      throw malformed('The definition has no unit');
    }
    return {
      kind: 'geographic',
      earth: readEarth(statement),
      degrees: Math.abs(degrees - 1) < 1e-6 ? 1 : degrees,
    };
  }
  const {method} = projection;
  const family = familyOf(method);
  const placing = PLACING_METHODS.find(({names}) => names.test(squash(method)));
  if (!family && !placing) {
    const remark = /^local$/i.test(method) ? ' (a rotated plane)' : '';
    throw method
      ? unsupported(`The projection is ${quoted(method)}${remark}`)
      : malformed('The definition names no projection');
  }
  const stated = readEarth(statement);
  const meters = lengthUnit(statement, placing?.proj === 'stere' || placing?.proj === 'laea');
  const values = new Values(projection.parameters, meters, angleUnit);
  const earth = countyEarth(method, values, withStatedAxes(stated, values), meters);

  if (!family) {
    const isWeb =
      placing === WEB_MERCATOR ||
      (placing === MERCATOR && (earth.kind === 'sphere' || WEB_MERCATOR_NAME.test(squash(name))));
    if (!placing || statement.plane || (earth.kind === 'sphere' && !isWeb)) {
      throw statement.plane
        ? unsupported(`The definition is a plane that is derived from ${quoted(method)}`)
        : onSphere();
    }
    const {terms, origin} = placingTerms(placing, method, values, meters);
    values.refuseTheRest();
    const {name: title} = isWeb ? WEB_MERCATOR : placing;
    return {
      kind: 'placing',
      earth: isWeb ? {...earth, kind: 'sphere'} : earth,
      meters,
      method: title,
      terms,
      origin,
    };
  }
  if (earth.kind === 'sphere') {
    throw onSphere();
  }
  const {ellipsoid} = earth;
  const own = conformalParameters(family, method, values, {ellipsoid, meters});
  const plane = /affine|^[lt]maf$/.test(squash(method)) ? affinePlane(values) : undefined;
  values.refuseTheRest();
  const parameters = onPlane(onPlane(own.parameters, plane), derivedPlane(statement, meters));
  return {
    kind: 'conformal',
    earth: earth.kind === 'enlarged' ? {...earth, ellipsoid: GRS80} : earth,
    meters,
    parameters: normalizeParameters(
      earth.kind === 'enlarged' || earth.kind === 'raised'
        ? onCountyEllipsoid(parameters, earth.kind, ellipsoid)
        : parameters,
    ),
    warnings: [...earthWarnings(earth), ...own.warnings],
  };
}
