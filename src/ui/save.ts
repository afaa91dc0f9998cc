import {GroundError} from '../GroundError.js';
import type {Choice} from '../project/Project.js';
import {sectionIndex} from '../project/sections.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {tagOf} from '../systems/identity.js';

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
  const {system, sections} = choice;
  const words = system.name
    .replace(/^.* \/ /, '')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '');
  const end = sections ? `-S${sectionIndex(choice) + 1}` : '';
  const start = words
    .replace(/[^A-Za-z\d]+/g, '-')
    .slice(0, 9 - end.length)
    .replace(/^-|-$/g, '');
  return `${start || 'job'}${end}-${tagOf(system)}`;
}

export function saveFile(name: string, content: string | ArrayBuffer): void {
  const url = URL.createObjectURL(new Blob([content], {type: 'application/octet-stream'}));
  Object.assign(document.createElement('a'), {href: url, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch (cause) {
    const message = 'The browser does not let this page copy. Download the file instead.';
    throw new GroundError('clipboard', message, {cause});
  }
}
