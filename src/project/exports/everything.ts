// One zip of all the files, with a folder for each section of a set.
import {strToU8, Zip, ZipDeflate} from 'fflate';
import {sectionsCsv, tiePointsCsv} from '../../formats/sectionTables.js';
import {GroundError} from '../../GroundError.js';
import {inSteps, runPaced, type Steps} from '../../tasks.js';
import type {SectionChoice} from '../Choice.js';
import {sentences} from '../Command.js';
import {transformTo} from '../datum.js';
import {canConvert, conversion} from '../points.js';
import {subtitleOf} from '../rows.js';
import {sectionChoice} from '../sections.js';
import {ExportedSystem} from './ExportedSystem.js';
import {systemStem} from './fileNames.js';
import {makeFile} from './files.js';
import {FILE_LABELS, type FileKind, type MadeFile} from './kinds.js';
import {pointFile} from './pointFile.js';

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

function systemJobs(exported: ExportedSystem, folder: string, kinds: FileKind[]): Job[] {
  return kinds.map((kind) => [FILE_LABELS[kind], folder, () => makeFile(kind, exported)]);
}

async function sectionJobs(exported: ExportedSystem, {sections}: SectionChoice): Promise<Job[]> {
  const {project, parts} = exported;
  const {centerline, stations} = (await exported.figures()).line;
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
    ...systemJobs(exported, '', ['project']),
    ...sections.flatMap((_, index) => {
      const folder = `section-${`${index + 1}`.padStart(`${sections.length}`.length, '0')}/`;
      return systemJobs(
        new ExportedSystem({...parts, choice: sectionChoice(sections, index)}),
        folder,
        kinds,
      );
    }),
  ];
}

function pointJobs(exported: ExportedSystem): Job[] {
  const formats = exported.project.points ? (['pnezd', 'csv', 'landxml'] as const) : [];
  return formats.map((format) => [
    `Points (${format})`,
    'points/',
    () => pointFile(exported, 'ground', format),
  ]);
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

/** Its README says which files it lacks, and why. */
export async function everything(exported: ExportedSystem): Promise<MadeFile> {
  const {choice, project, signal, parts} = exported;
  const {points} = project;
  const jobs = [
    ...(choice.kind === 'section'
      ? await sectionJobs(exported, choice)
      : systemJobs(exported, '', KINDS)),
    ...pointJobs(exported),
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
    parts.tools.onProgress((index + 1) / (jobs.length + 1));
  }
  const unread = points?.file.problems.length;
  const warning =
    (points && canConvert(project)
      ? conversion(project, points, choice.system).warning
      : undefined) ?? transformTo(project, choice.system).warning;
  const lines = [
    `${choice.system.name} (${subtitleOf(choice)})`,
    'Start with the key-in sheet. No import has been checked, so confirm its two points in your program.',
    ...(unread ? [`The points lack the ${unread} rows of their file that could not be read.`] : []),
    ...sentences(warning),
    ...[...leftOut].map(([label, why]) => `Left out: ${label}. ${why}`),
  ];
  const readMe = {name: 'README.txt', content: `\uFEFF${lines.join('\r\n\r\n')}\r\n`};
  const content = await new Blob(await runPaced(zipped([readMe, ...files]), signal)).arrayBuffer();
  const name = `${systemStem(choice.system)}${choice.kind === 'section' ? `-and-all-${choice.sections.length}` : ''}.zip`;
  const lacks =
    leftOut.size > 0 && `The zip lacks: ${[...leftOut.keys()].join(', ')}. Its README says why.`;
  return {name, content, notes: sentences(lacks, warning)};
}
