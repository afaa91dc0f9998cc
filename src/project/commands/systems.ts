// Putting another system to use. Each of these locks the project.
import {GroundError} from '../../GroundError.js';
import {surfaceSystem} from '../../systems/surfaceSystem.js';
import {loadPart} from '../../tasks.js';
import {type Choice, gridToGroundOf, sectionsOf, type SurfaceFactor} from '../Choice.js';
import type {Change, Command} from '../Command.js';
import {labelChoice} from '../labels.js';
import type {Design, Project} from '../Project.js';
import {isSameSet} from '../sections.js';

export function needDesign({design}: Project): Design {
  if (!design) {
    throw new GroundError('no-base-point', 'Set a base point first, so that there is a grid.');
  }
  return design;
}

export function using(project: Project, choice: Choice): Change {
  const {adopted: old, design, inputs} = project;
  const adopted = design ? labelChoice(choice, design, inputs) : choice;
  return {
    project: {...project, adopted: choice.kind === 'ground' ? undefined : adopted, locked: true},
    notes:
      old && sectionsOf(old).length > 1 && !isSameSet(old, choice)
        ? ['The set of sections that was in use is given up.']
        : [],
  };
}

/** Adopts a row of the comparison that was made for a project. */
export const adopt = (
  choice: Choice,
  {design, route}: Pick<Project, 'design' | 'route'>,
): Command => ({
  label: 'the choice of system',
  run(project) {
    if (project.design !== design || project.route?.line !== route?.line) {
      throw new GroundError('out-of-date', 'The project has changed. Choose a system again.');
    }
    return using(project, choice);
  },
});

export const adoptSurface = (surface: SurfaceFactor): Command => ({
  label: 'the surface factor',
  run(project) {
    const [gridToGround, offset] = [gridToGroundOf(surface), surface];
    const system = surfaceSystem(needDesign(project).grid, {gridToGround, offset});
    return using(project, {kind: 'surface', system, surface});
  },
});

export const showPublished = (code: string): Command => ({
  label: 'opening a system',
  run: async (project, tools) =>
    (await loadPart('The readers', import('../opening/system.js'))).withPublished(
      project,
      code,
      tools,
    ),
});
