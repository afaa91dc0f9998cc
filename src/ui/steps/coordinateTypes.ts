import {wordsFor} from '../../project/Choice.js';
import {transformTo} from '../../project/datum.js';
import {type CoordinateType, inUse, type Project} from '../../project/Project.js';
import {gridLabel} from '../../systems/gridNames.js';
import type {Options} from '../widgets.js';

/** The ways to give a position in a project. The system in use is one, unless it is the grid itself, or gives no coordinates. */
export function typeOptions(project: Project, selected: CoordinateType): Options {
  const {design} = project;
  const used = inUse(project);
  const hasOwn =
    used &&
    (used.kind !== 'grid' || selected === 'ground') &&
    !transformTo(project, used.system).refusal;
  return [
    ['geographic', 'Latitude and longitude'],
    ['grid', design ? gridLabel(design.grid) : 'Grid'],
    ...(hasOwn ? [['ground', `${wordsFor(used).name} (in use)`] as const] : []),
  ];
}
