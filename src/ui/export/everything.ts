// One zip of all the files, with a folder for each section of a set.
import {strToU8, Zip, ZipDeflate} from 'fflate';
import {subtitleOf} from '../../formats/keyIn/rows.js';
import {sectionsCsv, tiePointsCsv} from '../../formats/sectionTables.js';
import {GroundError} from '../../GroundError.js';
import {pointsForeignText} from '../../project/datumFrames.js';
import {canConvert} from '../../project/points.js';
import {sectionChoice} from '../../project/sections.js';
import {inSteps, runPaced, type Steps} from '../../tasks.js';
import {systemStem} from '../save.js';
import {type MadeFile, makeFile} from './files.js';
import {FILE_LABELS, type FileKind} from './kinds.js';
import {pointFile} from './pointFile.js';
import {Subject} from './Subject.js';

/** A file that cannot be made for one of these reasons is left out, and named. Any other fault stops all. */
const NOT_APPLICABLE = [
  'no-heights',
  'other-frame',
  'unsupported-definition',
  'invalid-points',
  'too-large',
];

const BYTES_AT_A_TIME = 128_000;

type Job = [label: string, folder: string, make: () => Promise<MadeFile>];

const KINDS = Object.keys(FILE_LABELS) as FileKind[];

function systemJobs(subject: Subject, folder: string, kinds: FileKind[]): Job[] {
  return kinds.map((kind) => [FILE_LABELS[kind], folder, () => makeFile(kind, subject)]);
}

async function sectionJobs(subject: Subject): Promise<Job[]> {
  const {context, project, choice, signal} = subject;
  const {sections = []} = choice;
  const {centerline, stations} = (await subject.figures()).line;
  const grid = project.design?.grid;
  if (!centerline || !stations || !grid) {
    throw new GroundError(
      'invalid-line',
      'The sections have lost their centerline. Open the project again.',
    );
  }
  const table = (name: string, content: string): Job => [
    name,
    '',
    () => Promise.resolve({name, content}),
  ];
  const kinds = KINDS.filter((kind) => kind !== 'project');
  return [
    table('sections.csv', sectionsCsv(sections, stations)),
    table('tie-points.csv', tiePointsCsv(sections, centerline, grid, stations)),
    ...systemJobs(subject, '', ['project']),
    ...sections.flatMap((_, index) => {
      const folder = `section-${`${index + 1}`.padStart(`${sections.length}`.length, '0')}/`;
      return systemJobs(
        new Subject(context, project, sectionChoice(sections, index), signal),
        folder,
        kinds,
      );
    }),
  ];
}

function pointJobs({context, project}: Subject): Job[] {
  const formats = project.points ? (['pnezd', 'csv', 'landxml'] as const) : [];
  const make = (format: (typeof formats)[number]) => {
    if (!canConvert(project)) {
      throw new GroundError(
        'invalid-points',
        pointsForeignText(project) ?? 'They land far from this project.',
      );
    }
    return pointFile(context, project, 'ground', format);
  };
  return formats.map((format) => [`Points (${format})`, 'points/', () => make(format)]);
}

function* zipped(files: MadeFile[]): Steps<ArrayBuffer[]> {
  const chunks: ArrayBuffer[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) {
      throw error;
    }
    chunks.push(chunk.slice().buffer);
  });
  for (const {name, content} of files) {
    const bytes = typeof content === 'string' ? strToU8(content) : new Uint8Array(content);
    const entry = new ZipDeflate(name, {level: 3});
    const starts = Array.from(
      {length: Math.ceil(bytes.length / BYTES_AT_A_TIME)},
      (_, i) => i * BYTES_AT_A_TIME,
    );
    zip.add(entry);
    yield* inSteps(starts, (start) => entry.push(bytes.subarray(start, start + BYTES_AT_A_TIME)));
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  return chunks;
}

/** `leftOut` has a sentence on each file that the zip lacks. */
export async function everything(subject: Subject, onProgress: (share: number) => void) {
  const {choice, project, signal} = subject;
  const jobs = [
    ...(choice.sections ? await sectionJobs(subject) : systemJobs(subject, '', KINDS)),
    ...pointJobs(subject),
  ];
  const files: MadeFile[] = [];
  const leftOut = new Map<string, string>();
  for (const [index, [label, folder, make]] of jobs.entries()) {
    try {
      const {name, content} = await make();
      files.push({name: folder + name, content});
    } catch (error) {
      if (!(error instanceof GroundError && NOT_APPLICABLE.includes(error.code))) {
        throw error;
      }
      leftOut.set(label, error.message);
    }
    onProgress((index + 1) / (jobs.length + 1));
  }
  const unread = project.points?.file.problems.length;
  const lines = [
    `${choice.system.name} (${subtitleOf(choice)})`,
    'Start with the key-in sheet. No import has been checked, so confirm its two points in your program.',
    ...(unread ? [`The points lack the ${unread} rows of their file that could not be read.`] : []),
    ...[...leftOut].map(([label, why]) => `Left out: ${label}. ${why}`),
  ];
  const readMe = {name: 'README.txt', content: `\uFEFF${lines.join('\r\n\r\n')}\r\n`};
  const content = await new Blob(await runPaced(zipped([readMe, ...files]), signal)).arrayBuffer();
  const name = `${systemStem(choice.system)}${choice.sections ? `-and-all-${choice.sections.length}` : ''}.zip`;
  return {name, content, leftOut: [...leftOut.keys()]};
}
