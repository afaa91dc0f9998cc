// Rule 6: every change is a step that can be taken back, and taken again.
import {sameCoordinates} from '../systems/identity.js';
import {inUse, type Project} from './Project.js';

const UNDO_STEPS = 100;

export interface Step {
  project: Project;
  /** The change that led to it. */
  label: string;
}

/** Never changed in place. */
export interface History {
  steps: readonly Step[];
  /** Of the step that is the present. */
  index: number;
}

export const startHistory = (project: Project): History => ({
  steps: [{project, label: ''}],
  index: 0,
});

export function withStep({steps, index}: History, step: Step): History {
  const kept = [...steps.slice(Math.max(0, index + 1 - UNDO_STEPS), index + 1), step];
  return {steps: kept, index: kept.length - 1};
}

/** Another present, by a change that is no step of its own. What can be redone stays. */
export function amended({steps, index}: History, project: Project): History {
  return {steps: steps.with(index, {...steps[index], project}), index};
}

/**
 * Locks the present, and the steps on either side that have its system in use, so that no Undo of
 * some other change frees a system that has been exported. A later choice to unlock stands.
 */
export function withSystemLocked(history: History): History {
  const {steps, index} = history;
  const {system} = inUse(steps[index].project) ?? {};
  const isAlike = (at: number) =>
    !!steps[at] && sameCoordinates(inUse(steps[at].project)?.system, system);
  let [first, last] = [index, index];
  while (isAlike(first - 1)) {
    first--;
  }
  while (isAlike(last + 1) && !steps[last].project.locked) {
    last++;
  }
  const locked = steps.map((step, at) =>
    at < first || at > last || step.project.locked
      ? step
      : {...step, project: {...step.project, locked: true}},
  );
  return locked.every((step, at) => step === steps[at]) ? history : {steps: locked, index};
}
