import type {GroundError} from '../GroundError.js';
import {ProblemError} from '../ProblemError.js';
import type {DatumClues} from '../systems/datumNames.js';

export interface StatedParameter {
  name: string;
  value: number;
  /** Radians, meters or unity in one of the parameter's unit, where it has a unit of its own. */
  unit?: number;
}

export interface StatedOperation {
  method: string;
  parameters: StatedParameter[];
}

export interface StatedEarth extends DatumClues {
  /** Meters. */
  semiMajorAxis: number;
  inverseFlattening: number;
  primeMeridian: number;
  /** A Helmert shift to WGS 84, as PROJ's `towgs84` has it. */
  shift?: number[];
}

/** What heights are measured from, and in. */
export interface Vertical {
  kind: 'orthometric' | 'ellipsoidal' | 'depth' | 'unknown';
  /** In its unit, if it says. */
  meters?: number;
  name?: string;
}

/** What a text, a code or a GeoTIFF's keys say of a coordinate system, before it is judged. */
export interface Statement {
  name: string;
  earth: StatedEarth;
  /** A geographic system has none. */
  projection?: StatedOperation;
  /** What a derived system does to the projected coordinates. */
  plane?: StatedOperation;
  /** Radians in the unit of angles that have none of their own. */
  angleUnit: number;
  /** Meters in the unit of each projected axis. */
  axisUnits: number[];
  axisDirections: string[];
  vertical?: Vertical;
}

/** Its remedy differs between a definition, a DEM and an area. */
export class DefinitionError extends ProblemError {}

const ASK_FOR_PLAIN =
  'Ask for the system as a plain Lambert, transverse Mercator or oblique Mercator, on a modern datum such as NAD83, ETRS89 or GDA2020.';

export function unsupported(what: string, remedy = ASK_FOR_PLAIN): GroundError {
  return new DefinitionError('unsupported-definition', `${what}, which is not supported`, remedy);
}

export function malformed(problem: string, cause?: unknown): GroundError {
  const remedy = 'Give one whole PROJ string, Esri .prj, WKT or PROJJSON of a projected system.';
  return new DefinitionError('invalid-definition', problem, remedy, cause);
}

/** A name from a file, short enough for a message. */
export const quoted = (name: string) => `"${name.slice(0, 80)}"`;

/** For a text whose outermost type is no system that has a place on the Earth. */
export function unplaced(type: string): GroundError {
  return /^(local|eng)/i.test(type)
    ? unsupported(`The definition is a local system, with no place on the Earth (${type})`)
    : malformed(
        `The text holds no projected or geographic system${type && `, but ${quoted(type)}`}`,
      );
}
