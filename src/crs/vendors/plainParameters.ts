import {GroundError} from '../../GroundError.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import type {ProjectionParameters} from '../../systems/parameters.js';
import {inVariant} from '../../systems/variants.js';

export const cannotHold = (format: string, what: string) =>
  new GroundError(
    'unsupported-definition',
    `${format} cannot hold ${what}. Use WKT2 or the key-in sheet, or choose another system.`,
  );

/** The parameters as Trimble and Autodesk take them: an oblique Mercator in variant A, rectified by its azimuth. */
export function plainParameters(system: CoordinateSystem, format: string): ProjectionParameters {
  const {azimuth, gridAngle} = system.parameters;
  if (gridAngle !== undefined) {
    throw cannotHold(
      format,
      `an oblique Mercator whose grid angle (${gridAngle}°) is not its azimuth (${azimuth}°)`,
    );
  }
  return inVariant(system, 'A').parameters;
}
