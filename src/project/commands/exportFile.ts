// Rules 1 and 4: what is on screen is what leaves. Every export passes through here.
import {GroundError} from '../../GroundError.js';
import {isCancellation} from '../../tasks.js';
import {type Choice, wordsFor} from '../Choice.js';
import type {Command, ExportedFile} from '../Command.js';
import type {DrawPicture, ExportRequest} from '../exports/kinds.js';
import {make} from '../exports/make.js';
import {canConvert, unsettledSystem} from '../points.js';
import {inUse, type Project} from '../Project.js';
import {shiftPhrase} from '../shift.js';
import type {Edit, Workspace} from '../Workspace.js';
import {settlePoints} from './points.js';
import {adopt} from './systems.js';

const describe = (choice: Choice) => `${wordsFor(choice).name}: ${choice.system.name}`;

function needSystem(project: Project): Choice {
  const used = inUse(project);
  if (!used) {
    throw new GroundError('no-base-point', 'There is no system yet. Set a base point first.');
  }
  return used;
}

async function settleEdit(workspace: Workspace, edit: Edit, used: Choice): Promise<boolean> {
  const isApplied = await workspace.ask({
    code: 'unapplied',
    title: 'An edit has not been applied. Which do you mean?',
    lines: [`What you entered for ${edit.label} is not part of the project yet.`],
    answers: [
      {label: 'Apply the edit, then export', value: true},
      {label: 'Discard the edit, then export', hint: describe(used), value: false},
    ],
    refusal: 'Cancel',
  });
  return isApplied ? edit.apply() : (edit.discard(), true);
}

const settlePreview = (preview: Choice): Command => ({
  label: 'the choice of system',
  async run(project, tools) {
    const used = needSystem(project);
    const chosen = await tools.ask({
      code: 'preview',
      title: 'A preview is on screen. Which system do you mean?',
      lines: [`Their coordinates differ ${shiftPhrase(project, used.system, preview.system)}.`],
      answers: [
        {label: 'Adopt the preview, then export it', hint: describe(preview), value: preview},
        {label: 'Export the system in use', hint: describe(used), value: used},
      ],
      refusal: 'Cancel',
    });
    return chosen === used ? {project} : adopt(preview, project).run(project, tools);
  },
});

/** Asks about the next thing on screen that is not the system in use, if there is any. */
function askNext(workspace: Workspace, {kind}: ExportRequest): Promise<unknown> | undefined {
  const {project, preview, unapplied, isBusy, question, drag} = workspace;
  if (isBusy || question || drag) {
    throw new GroundError('out-of-date', 'A change is under way. Export once it is done.');
  }
  const used = needSystem(project);
  if (unapplied.length) {
    return settleEdit(workspace, unapplied[0], used);
  }
  if (preview) {
    return workspace.run(settlePreview(preview));
  }
  const hasPoints =
    kind === 'points' || (['drawing', 'everything'].includes(kind) && canConvert(project));
  return hasPoints && unsettledSystem(project) ? workspace.run(settlePoints) : undefined;
}

const makeExport = (request: ExportRequest, drawPicture?: DrawPicture): Command => ({
  label: 'the export',
  topic: 'export',
  async run(project, tools) {
    const {notes, ...file} = await make(request, {
      project,
      choice: needSystem(project),
      tools,
      drawPicture,
    });
    return {project, file, notes};
  },
});

/**
 * Makes a file of the project that is on screen, and locks that project. Resolves to undefined if the
 * user thinks better of it. Without `drawPicture`, a key-in sheet has no map.
 */
export async function exportFile(
  workspace: Workspace,
  request: ExportRequest,
  drawPicture?: DrawPicture,
): Promise<ExportedFile | undefined> {
  try {
    // Nothing is awaited between the last look and the command, so nothing can change there.
    for (let asking; (asking = askNext(workspace, request));) {
      if (!(await asking)) {
        return undefined;
      }
    }
  } catch (error) {
    if (isCancellation(error)) {
      return undefined;
    }
    throw error;
  }
  const change = await workspace.run(makeExport(request, drawPicture));
  return change ? change.file : undefined;
}
