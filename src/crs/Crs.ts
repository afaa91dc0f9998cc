// The coordinate system of a DEM or an area, which need not be conformal or have a unit of ours.
import proj4 from 'proj4';
import type {Coordinate, Point} from '../geodesy/coordinates.js';
import {SEMI_MAJOR_AXIS} from '../geodesy/ellipsoid.js';
import {type Unit, unitOfLength} from '../geodesy/units.js';
import {GroundError} from '../GroundError.js';
import {NAD83} from '../systems/datums.js';
import {attempt, createProjector} from '../systems/projector.js';
import {ellipsoidTerms, projString} from '../systems/projString.js';
import {codesIn, statementByCodes} from './codes.js';
import {parseStatement} from './parseStatement.js';
import {DefinitionError, type Statement} from './Statement.js';
import {understand, type Understood} from './understand.js';

/** Conversions give NaNs where there is no answer. */
export interface Crs {
  /** Undefined for degrees, and for a length that is none of ours. */
  readonly unit: Unit | undefined;
  forward(this: void, point: Point): readonly number[];
  inverse(this: void, coordinate: Coordinate): readonly number[];
}

type Conversions = Omit<Crs, 'unit'>;

/** From an EPSG or Esri code, a PROJ string, WKT or PROJJSON. */
export async function statementOf(given: string): Promise<Statement> {
  const text = String(given).trim();
  const codes = codesIn(text);
  return codes ? statementByCodes(codes) : parseStatement(text);
}

function byProj4(terms: string, {earth: {kind, ellipsoid, shift}}: Understood): Conversions {
  const figure =
    kind === 'sphere' ? `+a=${SEMI_MAJOR_AXIS} +b=${SEMI_MAJOR_AXIS}` : ellipsoidTerms(ellipsoid);
  const converter =
    kind === 'shifted'
      ? proj4(proj4.WGS84, `${terms} ${figure} +towgs84=${shift?.join()}`)
      : proj4(`+proj=longlat ${figure}`, `${terms} ${figure}`);
  return {
    forward: (point) => attempt(() => converter.forward([point[0], point[1]])),
    inverse: (coordinate) => attempt(() => converter.inverse([coordinate[0], coordinate[1]])),
  };
}

/** To and from meters, or degrees. */
function conversions(understood: Understood): Conversions {
  const isShifted = understood.earth.kind === 'shifted';
  if (understood.kind === 'geographic') {
    return isShifted
      ? byProj4('+proj=longlat', understood)
      : {forward: (p) => p, inverse: (c) => c};
  }
  if (understood.kind === 'placing') {
    return byProj4(understood.terms, understood);
  }
  const {parameters: own, meters} = understood;
  const parameters = {
    ...own,
    falseEasting: own.falseEasting * meters,
    falseNorthing: own.falseNorthing * meters,
  };
  const system = {parameters, unit: 'm', geodeticDatum: NAD83} as const;
  return isShifted
    ? byProj4(projString(system).replace(/ \+ellps=.*/, ''), understood)
    : createProjector(system);
}

export function crsOf(statement: Statement): Crs {
  const understood = understand(statement);
  const {forward, inverse} = conversions(understood);
  const [unit, size] =
    understood.kind === 'geographic'
      ? [undefined, understood.degrees]
      : [unitOfLength(understood.meters), understood.meters];
  return size === 1
    ? {unit, forward, inverse}
    : {
        unit,
        forward: (point) => forward(point).map((value) => value / size),
        inverse: (coordinate) => inverse([coordinate[0] * size, coordinate[1] * size]),
      };
}

/** Does some reading of a file's system. Whatever is wrong with that gets the file's own remedy. */
export async function ofFile<Result>(
  subject: string,
  remedy: string,
  read: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await read();
  } catch (cause) {
    const faults = ['invalid-parameters', 'invalid-angle', 'not-a-number'];
    if (
      cause instanceof DefinitionError ||
      (cause instanceof GroundError && faults.includes(cause.code))
    ) {
      const problem = cause instanceof DefinitionError ? `${cause.problem}.` : cause.message;
      throw new GroundError(
        'unknown-crs',
        `${subject}'s coordinate system cannot be used. ${problem} ${remedy}`,
        {cause},
      );
    }
    throw cause;
  }
}
