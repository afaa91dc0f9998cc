import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {checkSize} from '../../text/decode.js';
import {DefinitionError, quoted} from '../Statement.js';
import {systemOf} from '../systemOf.js';
import {parseAutodesk} from './parseAutodesk.js';
import {readJobXml} from './readJobXml.js';

/** One system's dictionary is under 20 kB. */
const DICTIONARY_MEGABYTES = 1;

/** The root element starts within this many characters. */
const LONGEST_PROLOG = 10_000;

/** A Trimble job or an Autodesk dictionary, from a text that starts with a tag. */
export function readVendorXml(text: string): CoordinateSystem {
  const head = text.slice(0, LONGEST_PROLOG).replace(/<!--[^]*?(-->|$)/g, '');
  const [, root = ''] = /<(?:\w+:)?(\w+)/.exec(head) ?? [];
  if (root === 'JOBFile') {
    return readJobXml(text);
  }
  if (root !== 'Dictionary') {
    throw new DefinitionError(
      'invalid-definition',
      `The text is XML that starts with ${quoted(root)}`,
      "Give a Trimble JobXML file, Autodesk's dictionary XML, or a .prj.",
    );
  }
  checkSize(text.length, DICTIONARY_MEGABYTES, 'a dictionary');
  return systemOf(parseAutodesk(text));
}
