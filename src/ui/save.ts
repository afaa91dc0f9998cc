import {GroundError} from '../GroundError.js';
import type {ExportedFile} from '../project/Command.js';
import type {DrawPicture, ExportRequest} from '../project/exports/kinds.js';
import {inUse} from '../project/Project.js';
import {loadPart} from '../tasks.js';
import type {Context} from './Context.js';

function saveFile({name, content}: ExportedFile): void {
  const url = URL.createObjectURL(new Blob([content], {type: 'application/octet-stream'}));
  Object.assign(document.createElement('a'), {href: url, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch (cause) {
    const message = 'The browser does not let this page copy. Download the file instead.';
    throw new GroundError('clipboard', message, {cause});
  }
}

/** Makes an export and downloads it, or if it has a `copied` name, puts its text on the clipboard. */
export async function save({workspace, parts}: Context, request: ExportRequest, copied?: string) {
  const drawPicture: DrawPicture = async (scene, signal) =>
    (await loadPart('The writers', import('../map/sheetPicture.js'))).sheetPicture(
      scene,
      parts.outlines,
      signal,
    );
  try {
    const {exportFile} = await loadPart('The writers', import('../project/commands/exportFile.js'));
    const file = await exportFile(workspace, request, drawPicture);
    if (copied && typeof file?.content === 'string') {
      await copyText(file.content);
      workspace.tell(`${copied} of "${inUse(workspace.project)?.system.name}" copied.`);
    } else if (file) {
      saveFile(file);
    }
  } catch (error) {
    workspace.fail(error);
  }
}
