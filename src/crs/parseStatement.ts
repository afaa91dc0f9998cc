import {checkSize} from '../text/decode.js';
import {parseProjjson} from './parseProjjson.js';
import {parseProjString} from './parseProjString.js';
import {parseWkt} from './parseWkt.js';
import {malformed, type Statement, unsupported} from './Statement.js';

/** Real definitions are a few kilobytes. */
const DEFINITION_MEGABYTES = 1;

/** What a PROJ string, WKT or PROJJSON states. */
export function parseStatement(given: string): Statement {
  checkSize(given.length, DEFINITION_MEGABYTES, 'a definition');
  const text = given.trim();
  if (text.startsWith('{')) {
    return parseProjjson(text);
  }
  if (/^\w+\s*[[(]/.test(text)) {
    return parseWkt(text);
  }
  if (/(^|\s)\+?proj ?=/.test(text)) {
    return parseProjString(text);
  }
  if (/^projection\s+\w+\s*$/im.test(text)) {
    throw unsupported("The text is an Arc/Info projection file, of before Esri's WKT");
  }
  throw malformed(text ? 'The text is not a coordinate system definition' : 'The text is empty');
}
