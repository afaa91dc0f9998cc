// From a request to its file.
import {sheetText} from '../../formats/writeSheet.js';
import {loadPart} from '../../tasks.js';
import {ExportedSystem, type ExportParts} from './ExportedSystem.js';
import {systemStem} from './fileNames.js';
import {makeFile} from './files.js';
import type {ExportRequest, MadeFile} from './kinds.js';
import {pointFile} from './pointFile.js';
import {sheetOf} from './sheet.js';

export async function make(request: ExportRequest, parts: ExportParts): Promise<MadeFile> {
  const exported = new ExportedSystem(parts);
  const name = `${systemStem(parts.choice.system)}.txt`;
  switch (request.kind) {
    case 'everything':
      return (await loadPart('The writers', import('./everything.js'))).everything(exported);
    case 'points':
      return pointFile(exported, request.type, request.format);
    case 'sheet-text':
      return {name, content: sheetText(await sheetOf(exported))};
    case 'statement':
      return {name, content: (await sheetOf(exported)).statement};
    default:
      return makeFile(request.kind, exported);
  }
}
