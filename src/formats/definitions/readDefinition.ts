import {METERS_PER_UNIT, type Unit, unitOfLength} from '../../geodesy/units.js';
import {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {METHOD_NAMES} from '../../systems/parameters.js';
import {statePlane} from '../../systems/statePlane.js';
import {checkSize, singleLine} from '../text.js';
import {parseProjjson} from './parseProjjson.js';
import {parseProjString} from './parseProjString.js';
import {parseWkt} from './parseWkt.js';
import {statedDatum} from './statedDatum.js';
import {checkMethod, statedParameters} from './statedParameters.js';
import {ASK_FOR_PLAIN, malformed, type Statement, unsupported} from './Statement.js';

/** Real definitions are a few kilobytes. */
const DEFINITION_MEGABYTES = 1;

function parse(text: string): Statement {
  if (text.startsWith('{')) {
    return parseProjjson(text);
  }
  if (/^\w+\s*[[(]/.test(text)) {
    return parseWkt(text);
  }
  if (/(^|\s)\+?proj ?=/.test(text)) {
    return parseProjString(text);
  }
  throw malformed(text ? 'The text is not a coordinate system definition' : 'The text is empty');
}

function statedUnit({axisUnits, axisDirections}: Statement): Unit {
  if (!axisUnits.length || axisUnits.some(Number.isNaN)) {
    throw malformed('The definition has no unit');
  }
  const [unit, ...others] = axisUnits.map(unitOfLength);
  if (!unit || others.some((other) => other !== unit)) {
    throw unsupported(
      `The unit is ${[...new Set(axisUnits)].join(' m and ')} m long`,
      'Use meters, US survey feet or international feet.',
    );
  }
  const directions = axisDirections.map((direction) => direction.toLowerCase()).sort();
  if (directions.length && directions.join() !== 'east,north') {
    throw unsupported(`The axes point ${directions.join(' and ')}`, ASK_FOR_PLAIN);
  }
  return unit;
}

/** Reads a PROJ string, an Esri `.prj`, WKT1, WKT2, PROJJSON, or a State Plane zone's EPSG code. */
export function readDefinition(text: string): CoordinateSystem {
  if (typeof text !== 'string') {
    throw malformed('The definition is not text');
  }
  checkSize(text.length, DEFINITION_MEGABYTES, 'a definition');
  const trimmed = text.trim();
  const code = /^(?:\+init=)?(epsg:\d+)$/i.exec(trimmed)?.[1];
  if (code) {
    return statePlane(code);
  }
  const statement = parse(trimmed);
  checkMethod(statement);
  const {datum, enlargement, warnings} = statedDatum(statement);
  const unit = statedUnit(statement);
  const parameters = statedParameters(statement, METERS_PER_UNIT[unit], enlargement);
  const name = singleLine(statement.name) || METHOD_NAMES[parameters.method];
  return new CoordinateSystem({name, unit, datum, parameters, warnings});
}
