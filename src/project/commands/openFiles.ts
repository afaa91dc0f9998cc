// Opening files, from a picker, a drop or a paste. Each is read inside its command, so they take
// effect in the order given.
import {loadPart} from '../../tasks.js';
import type {Command} from '../Command.js';
import type {Purpose} from '../opening/files.js';

const TOPICS: Partial<Record<Purpose, Command['topic']>> = {
  project: 'project',
  report: 'base-point',
  points: 'points',
};

/** Without a `purpose`, as for a drop, the files themselves say what they are. */
export const openFiles = (files: File[], purpose?: Purpose): Command => ({
  label: 'opening a file',
  topic: purpose
    ? TOPICS[purpose]
    : files.some(({name}) => /\.g?tiff?$/i.test(name))
      ? 'terrain'
      : undefined,
  run: async (project, tools) =>
    (await loadPart('The readers', import('../opening/files.js'))).withFiles(
      project,
      files,
      purpose,
      tools,
    ),
});

export const openText = (text: string, purpose: Purpose) =>
  openFiles([new File([text], 'The text')], purpose);
