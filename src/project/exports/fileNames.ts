import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {tagOf} from '../../systems/identity.js';
import {type Choice, sectionIndex} from '../Choice.js';

/** Words as part of a name that every file system takes. */
export const stem = (words: string) =>
  words
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '');

/** With its tag, so that two systems of one name never give files of one name. */
export const systemStem = (system: CoordinateSystem) =>
  [stem(system.name) || 'ground', stem(system.code ?? ''), tagOf(system)].filter(Boolean).join('-');

/** Sixteen ASCII characters at the most, since controllers keep a job's name short. */
export function shortStem(choice: Choice): string {
  const {system, kind} = choice;
  const words = system.name
    .replace(/^.* \/ /, '')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '');
  const end = kind === 'section' ? `-S${sectionIndex(choice) + 1}` : '';
  const start = words
    .replace(/[^A-Za-z\d]+/g, '-')
    .slice(0, 9 - end.length)
    .replace(/^-|-$/g, '');
  return `${start || 'job'}${end}-${tagOf(system)}`;
}
