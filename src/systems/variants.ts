import {roundTo} from '../geodesy/numbers.js';
import type {CoordinateSystem} from './CoordinateSystem.js';
import {createProjector} from './projector.js';

/**
 * An oblique Mercator with its false origin stated for the natural origin (A) or for the center (B).
 * Every coordinate stays as it is. Any other system is given back.
 */
export function inVariant(system: CoordinateSystem, variant: 'A' | 'B'): CoordinateSystem {
  const {parameters, unit, geodeticDatum} = system;
  if (!parameters.variant || parameters.variant === variant) {
    return system;
  }
  const bare = {...parameters, variant: 'A', falseEasting: 0, falseNorthing: 0} as const;
  const center = [parameters.originLongitude, parameters.originLatitude];
  const [easting, northing] = createProjector({parameters: bare, unit, geodeticDatum})
    .forward(center)
    .map((value) => (variant === 'A' ? -value : value));
  const falseEasting = roundTo(parameters.falseEasting + easting, 6);
  const falseNorthing = roundTo(parameters.falseNorthing + northing, 6);
  return system.with({
    code: system.code,
    extent: system.extent,
    parameters: {...parameters, variant, falseEasting, falseNorthing},
  });
}
