import {checkNumber} from '../geodesy/checks.js';
import {wrapLongitude} from '../geodesy/coordinates.js';
import {type Ellipsoid, raisedEllipsoid, SEMI_MAJOR_AXIS} from '../geodesy/ellipsoid.js';
import type {Method, ProjectionShape} from '../geodesy/gridFactor.js';
import {GroundError} from '../GroundError.js';

/** A conformal projection with one scale. Angles are degrees; the false origin is in the unit. */
export interface ProjectionParameters extends ProjectionShape {
  readonly scale: number;
  readonly falseEasting: number;
  readonly falseNorthing: number;
  /**
   * Oblique Mercator: where the false origin applies. EPSG's variant `A` has it at the natural
   * origin, near the equator, and variant `B` at the projection's center.
   */
  readonly variant?: 'A' | 'B';
}

export const METHOD_NAMES: Readonly<Record<Method, string>> = {
  lambert: 'Lambert conformal conic, one parallel',
  'transverse-mercator': 'Transverse Mercator',
  'oblique-mercator': 'Hotine oblique Mercator',
};

function refuse(problem: string): never {
  throw new GroundError('invalid-parameters', `${problem}. Check the definition.`);
}

function checkedEllipsoid({semiMajorAxis, inverseFlattening}: Ellipsoid): Ellipsoid {
  const raised = raisedEllipsoid(semiMajorAxis - SEMI_MAJOR_AXIS);
  const isNumber = typeof semiMajorAxis === 'number' && typeof inverseFlattening === 'number';
  if (!isNumber || !(Math.abs(inverseFlattening - raised.inverseFlattening) < 1e-3)) {
    refuse('The ellipsoid is not GRS 80 raised by a height');
  }
  return Object.freeze({semiMajorAxis, inverseFlattening});
}

/** A checked, frozen copy, with longitudes and azimuths within ±180°. */
export function normalizeParameters(given: ProjectionParameters): ProjectionParameters {
  const {method, originLatitude, originLongitude, scale, falseEasting, falseNorthing} = given;
  if (!Object.hasOwn(METHOD_NAMES, method)) {
    refuse(`"${method}" is not a projection method`);
  }
  checkNumber(originLatitude, 'origin latitude');
  checkNumber(originLongitude, 'origin longitude');
  checkNumber(scale, 'scale');
  checkNumber(falseEasting, 'false easting');
  checkNumber(falseNorthing, 'false northing');
  const poleOrEquator = Math.abs(originLatitude) === 90 || Math.abs(originLatitude) < 1e-6;
  if (Math.abs(originLatitude) > 90 || (method === 'lambert' && poleOrEquator)) {
    refuse(`This projection cannot have an origin latitude of ${originLatitude}°`);
  }
  if (scale <= 0) {
    refuse(`A scale of ${scale} is not above zero`);
  }
  const {ellipsoid} = given;
  const common = {
    ...(ellipsoid && {ellipsoid: checkedEllipsoid(ellipsoid)}),
    method,
    originLatitude,
    originLongitude: wrapLongitude(originLongitude),
    scale,
    falseEasting,
    falseNorthing,
  };
  if (method !== 'oblique-mercator') {
    return Object.freeze(common);
  }

  const {azimuth, gridAngle = azimuth, variant} = given;
  checkNumber(azimuth, 'azimuth');
  checkNumber(gridAngle, 'grid angle');
  if (variant !== 'A' && variant !== 'B') {
    refuse('An oblique Mercator projection must be of variant A or B');
  }
  const rotated = Math.abs(wrapLongitude(gridAngle - azimuth)) > 1e-12;
  return Object.freeze({
    ...common,
    azimuth: wrapLongitude(azimuth),
    ...(rotated && {gridAngle: wrapLongitude(gridAngle)}),
    variant,
  });
}
