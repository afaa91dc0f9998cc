import {foreignText} from '../../project/datumFrames.js';
import {type Frame, inUse, KIND_NAMES, type Project} from '../../project/Project.js';
import type {Options} from '../widgets.js';

/** The ways to give a position in a project. The system in use is one, unless it is State Plane itself, or on another frame. */
export function frameOptions(project: Project, selected: Frame): Options {
  const {kind = 'ground', system} = inUse(project) ?? {};
  const hasOwn = (kind !== 'state-plane' || selected === 'ground') && !foreignText(project, system);
  return [
    ['geographic', 'Latitude and longitude'],
    ['state-plane', 'State Plane'],
    ...(hasOwn ? [['ground', `${KIND_NAMES[kind]} (in use)`] as const] : []),
  ];
}
