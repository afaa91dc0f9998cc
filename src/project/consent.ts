// Rules 2 and 3: what needs the user's yes once a project is locked. Every change passes through here.
import {distanceText} from '../geodesy/formatLength.js';
import {roughDistance} from '../geodesy/sphere.js';
import {sameFrame} from '../systems/datums.js';
import {sameCoordinates} from '../systems/identity.js';
import {type Change, type Question, sentences} from './Command.js';
import {inUse, isSame, type Project, unitOf} from './Project.js';
import {shiftPhrase, shiftTable} from './shift.js';

function elsewhereQuestion(before: Project, change: Change): Question<Change> {
  const name = inUse(before)?.system.name;
  return {
    code: 'elsewhere',
    title: 'Start a new project there?',
    lines: [
      change.elsewhere ?? '',
      `${name ? `"${name}"` : 'This project'} would be closed, with its area and points. Undo brings it back.`,
    ],
    answers: [{label: 'Start a new project', value: change}],
    refusal: 'Keep this project',
  };
}

function moveQuestion(before: Project, change: Change): Question<Change> | undefined {
  const after = change.project;
  const [from, to] = [before, after].map((project) => inUse(project)?.system);
  const [old, next] = [before.design, after.design];
  const isChanged = from && !sameCoordinates(from, to);
  const moved =
    old && next && !isSame(old.basePoint, next.basePoint)
      ? roughDistance(old.basePoint, next.basePoint)
      : undefined;
  const isRezoned = old && next && !sameCoordinates(old.grid, next.grid);
  if (!from || !(isChanged || moved !== undefined || isRezoned || (old && !next))) {
    return undefined;
  }
  const lines = sentences(
    !to
      ? 'No system would be in use.'
      : isChanged
        ? `Coordinates would move ${shiftPhrase(before, from, to)}.`
        : `Coordinates in "${from.name}" would not move.`,
    isChanged && to && to.name !== from.name && `"${to.name}" would be in use.`,
    moved !== undefined && `The base point would move ${distanceText(moved, unitOf(before))}.`,
    isRezoned && `The grid would be ${next.grid.name}.`,
    to &&
      to.datum !== from.datum &&
      sameFrame(to.geodeticDatum, from.geodeticDatum) &&
      `The datum label would be ${to.datum}, in place of ${from.datum}.`,
    change.notes,
  );
  return {
    code: 'move',
    title: 'This system is locked. Change it?',
    lines,
    table:
      old && to
        ? shiftTable(moved ? 'Old base point' : 'Base point', before, [from, to])
        : undefined,
    answers: [{label: 'Change it', value: change}],
    refusal: 'Keep it',
  };
}

/** What to ask before a user's change is made, if anything. A host's own calls are never asked. */
export function consentTo(before: Project, change: Change): Question<Change> | undefined {
  if (!before.locked || change.isConfirmed) {
    return undefined;
  }
  return change.elsewhere ? elsewhereQuestion(before, change) : moveQuestion(before, change);
}
