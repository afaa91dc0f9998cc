import {GroundError} from '../../GroundError.js';

export interface StatedParameter {
  name: string;
  value: number;
  /** Radians, meters or unity in one of the parameter's unit, where it has a unit of its own. */
  unit?: number;
}

/** What a definition says, in any of its forms, before it is judged. */
export interface Statement {
  name: string;
  /** The names of the datum and of the geographic system. */
  datumNames: string[];
  /** Meters. */
  semiMajorAxis: number;
  inverseFlattening: number;
  primeMeridian: number;
  method: string;
  parameters: StatedParameter[];
  /** Radians in the unit of angles that have none of their own. */
  angleUnit: number;
  /** Meters in the unit of each axis. */
  axisUnits: number[];
  axisDirections: string[];
}

export function unsupported(what: string, remedy: string): GroundError {
  return new GroundError('unsupported-definition', `${what}, which is not supported. ${remedy}`);
}

export function malformed(problem: string, cause?: unknown): GroundError {
  return new GroundError(
    'invalid-definition',
    `${problem}. Give one whole PROJ string, Esri .prj, WKT or PROJJSON of a projected system.`,
    {cause},
  );
}

export const ASK_FOR_PLAIN =
  'Ask for the system as a plain Lambert, transverse Mercator or oblique Mercator on NAD83.';

/** For a definition whose outermost type is not a projected system. */
export function notProjected(type: string): GroundError {
  const kinds: [RegExp, string][] = [
    [/derived|fitted/i, 'a rotated or shifted plane, derived from another system'],
    [/^(geo|longlat|latlon|lonlat)/i, 'a geographic system, with no projection'],
    [/^(local|eng)/i, 'a local system, with no place on the Earth'],
  ];
  const kind = kinds.find(([pattern]) => pattern.test(type))?.[1];
  return kind
    ? unsupported(`The definition is ${kind} (${type})`, ASK_FOR_PLAIN)
    : malformed('The text holds no projected coordinate system');
}
