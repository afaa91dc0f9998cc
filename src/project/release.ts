// Rules 1 and 4: what is on screen is what leaves. Every export passes through here.
import {GroundError} from '../GroundError.js';
import {settlePoints} from './commands/points.js';
import {adopt} from './commands/systems.js';
import {checkFrame, pointsForeignText} from './datumFrames.js';
import {areAstray, unsettledSystem} from './points.js';
import {type Choice, inUse, KIND_NAMES, type Project} from './Project.js';
import {shiftPhrase} from './shift.js';
import type {Edit, Workspace} from './Workspace.js';

const describe = ({kind, system}: Choice) => `${KIND_NAMES[kind]}: ${system.name}`;

async function settleEdit(workspace: Workspace, edit: Edit, used: Choice): Promise<boolean> {
  const answer = await workspace.ask({
    code: 'unapplied',
    title: 'An edit has not been applied. Which do you mean?',
    lines: [`What you entered for ${edit.label} is not part of the project yet.`],
    answers: [
      {label: 'Apply the edit, then export', value: 'apply'},
      {label: 'Discard the edit, then export', hint: describe(used), value: 'discard'},
    ],
    refusal: 'Cancel',
  });
  if (answer === 'discard') {
    edit.discard();
  }
  return answer === 'apply' ? edit.apply() : answer === 'discard';
}

async function settlePreview(workspace: Workspace, preview: Choice, used: Choice) {
  const {project} = workspace;
  const answer = await workspace.ask({
    code: 'preview',
    title: 'A preview is on screen. Which system do you mean?',
    lines: [`Their coordinates differ ${shiftPhrase(project, used.system, preview.system)}.`],
    answers: [
      {label: 'Adopt the preview, then export it', hint: describe(preview), value: preview},
      {label: 'Export the system in use', hint: describe(used), value: used},
    ],
    refusal: 'Cancel',
  });
  if (answer === used) {
    workspace.setPreview(undefined);
  }
  return answer === preview ? workspace.run(adopt(preview, project)) : answer === used;
}

/** Asks about the next thing on screen that is not the system in use, if there is any. */
function askNext(workspace: Workspace, hasPoints: boolean): Promise<boolean> | undefined {
  const {project, preview, unapplied, isBusy, question, drag} = workspace;
  const used = inUse(project);
  if (isBusy || question || drag) {
    throw new GroundError('out-of-date', 'A change is under way. Export once it is done.');
  }
  if (!used) {
    throw new GroundError('no-base-point', 'There is no system yet. Set a base point first.');
  }
  if (unapplied.length) {
    return settleEdit(workspace, unapplied[0], used);
  }
  if (preview) {
    return settlePreview(workspace, preview, used);
  }
  return hasPoints && unsettledSystem(project) ? workspace.run(settlePoints) : undefined;
}

/**
 * Makes something that leaves the widget, of the project that is on screen, and fixes that project.
 * Resolves to undefined if the user thinks better of it.
 */
export async function release<Result>(
  workspace: Workspace,
  {hasPoints = false}: {hasPoints?: boolean},
  make: (project: Project, used: Choice) => Result | Promise<Result>,
): Promise<Result | undefined> {
  // Nothing is awaited between the last look and taking the project, so nothing can change there.
  for (let asking; (asking = askNext(workspace, hasPoints));) {
    if (!(await asking)) {
      return undefined;
    }
  }
  checkFrame(hasPoints ? pointsForeignText(workspace.project) : undefined);
  if (hasPoints && areAstray(workspace.project)) {
    throw new GroundError(
      'invalid-points',
      'The points land far from this project, so they cannot be converted. Correct their system, unit or columns, or enlarge the area.',
    );
  }
  workspace.fixForExport();
  const {project} = workspace;
  const used = inUse(project);
  const result = used && (await make(project, used));
  if (workspace.project !== project || workspace.isBusy || workspace.preview || workspace.drag) {
    throw new GroundError(
      'out-of-date',
      'The project changed while that was being made, so it was not exported. Export it again.',
    );
  }
  return result;
}
