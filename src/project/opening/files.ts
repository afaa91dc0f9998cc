// From files to the change that they make, whichever kind they are.
import {fileText, type Format, startOfFile} from '../../formats/Format.js';
import {
  type Contents,
  DEFINITION,
  FORMATS,
  GEOMETRY,
  GEOTIFF,
  POINT_FILE,
  REPORT,
} from '../../formats/formats.js';
import {ColumnsError} from '../../formats/points/readPointFile.js';
import {GroundError} from '../../GroundError.js';
import {loadPart} from '../../tasks.js';
import {sidecarOf} from '../../terrain/sourceNames.js';
import type {Change, Tools} from '../Command.js';
import {type SavedProject, withSavedProject} from '../commands/openProject.js';
import {withDem} from '../commands/terrain.js';
import {loadProjectParser} from '../file/readProject.js';
import {PROJECT_FORMAT} from '../file/writeProject.js';
import type {Project} from '../Project.js';
import {withPointFile} from './points.js';
import {withReport} from './report.js';
import {withGrid, withSystem} from './system.js';

type Opened = Contents | {kind: 'project'; saved: SavedProject};

const PROJECT_FILE: Format<Opened> = {
  recognizes: ({text}) =>
    text.startsWith('{') && new RegExp(`"format"\\s*:\\s*"${PROJECT_FORMAT}"`).test(text),
  read: async (file) => ({
    kind: 'project',
    saved: (await loadProjectParser()).parseProject(await fileText(file)),
  }),
};

/** What a user can ask to open. */
export type Purpose = 'project' | 'report' | 'system' | 'grid' | 'area' | 'line' | 'points';

const PURPOSE_FORMATS: Record<Purpose, Format<Opened>> = {
  project: PROJECT_FILE,
  report: REPORT,
  system: DEFINITION,
  grid: DEFINITION,
  area: GEOMETRY,
  line: GEOMETRY,
  points: POINT_FILE,
};

async function formatOf(file: File): Promise<Format<Opened>> {
  const start = await startOfFile(file);
  return [PROJECT_FILE, ...FORMATS].find((format) => format.recognizes(start)) ?? POINT_FILE;
}

/** Several files are one DEM: its GeoTIFFs, and the files that come beside them. */
async function formatOfAll(files: File[]): Promise<Format<Opened>> {
  const main = files.length > 1 ? files.filter((file) => !sidecarOf(file)) : files;
  const formats = await Promise.all(main.map(formatOf));
  if (!formats.length || (files.length > 1 && formats.some((format) => format !== GEOTIFF))) {
    throw new GroundError(
      'invalid-source',
      "Drop one file at a time, or a DEM's GeoTIFFs with their .aux.xml, .tfw and .prj. Zip the files of a shapefile.",
    );
  }
  return formats[0];
}

/** What Undo calls the opening, and its change. */
function use(
  opened: Opened,
  files: File[],
  purpose: Purpose | undefined,
  project: Project,
  tools: Tools,
): [string, Promise<Change>] {
  switch (opened.kind) {
    case 'terrain':
      return ['the terrain', withDem(project, files, tools)];
    case 'project':
      return ['opening a project', withSavedProject(project, opened.saved, tools)];
    case 'report':
      return ['the base point', withReport(project, opened.control, tools)];
    case 'points':
      return ['opening points', withPointFile(project, opened.file, tools)];
    case 'system':
      return purpose === 'grid'
        ? ['the grid', withGrid(project, opened.system, tools)]
        : ['opening a system', withSystem(project, opened.system, tools)];
    case 'geometry': {
      const wanted = purpose === 'area' || purpose === 'line' ? purpose : 'either';
      const file = {name: files[0].name, read: opened.read, wanted} as const;
      const part = loadPart('The area reader', import('./geometry.js'));
      return ['the area', part.then(({withGeometry}) => withGeometry(project, file, tools))];
    }
  }
}

export async function withFiles(
  project: Project,
  files: File[],
  purpose: Purpose | undefined,
  tools: Tools,
): Promise<Change> {
  const format = purpose ? PURPOSE_FORMATS[purpose] : await formatOfAll(files);
  const opened = await format.read(files[0], tools.signal).catch((error: unknown) => {
    // A file whose columns are unclear is put before the user, who can say which is which.
    tools.keep(error instanceof ColumnsError ? {points: error} : {});
    throw error;
  });
  const [label, change] = use(opened, files, purpose, project, tools);
  return {...(await change), label};
}
