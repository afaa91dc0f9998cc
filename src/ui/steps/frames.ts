import {type Frame, inUse, KIND_NAMES, type Project} from '../../project/Project.js';
import type {Options} from '../widgets.js';

/** The ways to give a position in a project. The system in use is one, unless it is State Plane itself. */
export function frameOptions(project: Project, selected: Frame): Options {
  const kind = inUse(project)?.kind ?? 'ground';
  const hasOwn = kind !== 'state-plane' || selected === 'ground';
  return [
    ['geographic', 'Latitude and longitude'],
    ['state-plane', 'State Plane'],
    ...(hasOwn ? [['ground', `${KIND_NAMES[kind]} (in use)`] as const] : []),
  ];
}
