// What Trimble's and Autodesk's files have in common.
import {type Ellipsoid, GRS80} from '../../geodesy/ellipsoid.js';
import {GroundError} from '../../GroundError.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {WGS84} from '../../systems/datums.js';
import type {ProjectionParameters} from '../../systems/parameters.js';
import {inVariant} from '../../systems/variants.js';
import {childrenOf, type Element} from '../../text/xml.js';
import {DefinitionError, quoted} from '../Statement.js';
import {WGS84_INVERSE_FLATTENING} from '../vocabulary.js';

export const ellipsoidOf = ({parameters, datum}: CoordinateSystem): Ellipsoid =>
  parameters.ellipsoid ??
  (datum === WGS84 ? {...GRS80, inverseFlattening: WGS84_INVERSE_FLATTENING} : GRS80);

export const cannotHold = (format: string, what: string) =>
  new GroundError(
    'unsupported-definition',
    `${format} cannot hold ${what}. Use WKT2 or the key-in sheet, or choose another system.`,
  );

/** The parameters as both programs take them: an oblique Mercator in variant A, rectified by its azimuth. */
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

export const damaged = (problem: string) =>
  new DefinitionError('invalid-definition', problem, 'Export the file again, and give all of it.');

/** An element's one child of a name, if it has it. */
export function childOf(element: Element | undefined, name: string): Element | undefined {
  const [child, other] = childrenOf(element, name.toLowerCase());
  if (other) {
    throw damaged(`The file has ${name} twice in one ${quoted(element?.name ?? '')}`);
  }
  return child;
}

export const textIn = (element: Element | undefined, name: string): string =>
  childOf(element, name)?.text.trim() ?? '';

/** Without a `fallback`, the number must be there. */
export function numberIn(element: Element | undefined, name: string, fallback?: number): number {
  const text = textIn(element, name);
  // Number() alone would take hexadecimal, and nothing for zero.
  const value = /^[-+.\de]+$/i.test(text) ? Number(text) : text ? NaN : (fallback ?? NaN);
  if (!Number.isFinite(value)) {
    throw damaged(
      text
        ? `The file has ${quoted(text)} for ${name}, where a number belongs`
        : `The file has no ${name}`,
    );
  }
  return value;
}
