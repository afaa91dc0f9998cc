import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {parseCode} from '../systems/names.js';
import {statePlane} from '../systems/statePlane.js';
import {parseStatement} from './parseStatement.js';
import {malformed} from './Statement.js';
import {systemOf} from './systemOf.js';
import {readVendorXml} from './vendors/readVendorXml.js';

/**
 * Reads a PROJ string, an Esri `.prj`, WKT1, WKT2, PROJJSON, a Trimble job (JobXML), Autodesk's
 * dictionary XML, or a State Plane zone's EPSG code.
 */
export function readDefinition(text: string): CoordinateSystem {
  if (typeof text !== 'string') {
    throw malformed('The definition is not text');
  }
  if (text.trimStart().startsWith('<')) {
    return readVendorXml(text.trimStart());
  }
  const code = parseCode(text);
  if (code?.authority) {
    return statePlane(`${code.authority}:${code.digits}`);
  }
  return systemOf(parseStatement(text));
}
