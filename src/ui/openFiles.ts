// Files from a picker or a drop. Each is read inside its command, so they take effect in order.
import {looksLikeDefinition} from '../crs/looksLikeDefinition.js';
import {loadControlParser, looksLikeControl} from '../formats/control/readControl.js';
import type {Roles} from '../formats/points/columns.js';
import {ColumnsError, pointText, readPointFile} from '../formats/points/readPointFile.js';
import {loadProjectParser} from '../formats/project/readProject.js';
import {PROJECT_MEGABYTES} from '../formats/project/writeProject.js';
import {checkSize, decodeText} from '../text/decode.js';
import {GroundError} from '../GroundError.js';
import type {Command} from '../project/Command.js';
import {openControl} from '../project/commands/control.js';
import {openProject} from '../project/commands/openProject.js';
import {openPoints} from '../project/commands/points.js';
import {openSystem, publishedFor} from '../project/commands/systems.js';
import {demChoice, setTerrain} from '../project/commands/terrain.js';
import type {TerrainChoice} from '../project/Project.js';
import {geoidName, sidecarOf} from '../terrain/sourceNames.js';
import {loadPart, runPaced} from '../tasks.js';
import type {Context} from './Context.js';
import type {Wanted} from './openGeometry.js';

/** A dropped file's kind is judged from this many bytes. */
const SNIFFED_BYTES = 100_000;

async function bytesOf(file: Blob): Promise<Uint8Array> {
  // The largest of the readers' own limits, checked before the file is loaded into memory.
  checkSize(file.size, PROJECT_MEGABYTES, 'a file other than a DEM');
  return new Uint8Array(await file.arrayBuffer());
}

const textOf = async (source: Blob | string) =>
  typeof source === 'string' ? source : decodeText(await bytesOf(source));

/** Rejects on a fault, and remembers what failed, since an option may remedy it. */
export async function changeTerrain(context: Context, choice: TerrainChoice): Promise<boolean> {
  try {
    const isDone = await context.workspace.run(setTerrain(choice));
    context.failedTerrain = undefined;
    return isDone;
  } catch (error) {
    context.failedTerrain = choice;
    throw error;
  }
}

export const openDem = (context: Context, source: File[] | string | undefined) =>
  changeTerrain(context, demChoice(context.workspace.project, source));

export const controlCommand = (source: File | string) =>
  openControl(async () => (await loadControlParser()).parseControl(await textOf(source)));

export const definitionCommand = (source: File | string) =>
  openSystem(async (project) => {
    const text = await textOf(source);
    if (!looksLikeDefinition(text)) {
      return publishedFor(text.trim(), project);
    }
    const {readDefinition} = await loadPart(
      'The definition reader',
      import('../crs/readDefinition.js'),
    );
    return readDefinition(text);
  });

export const areaCommand = (file: File, wanted: Wanted = 'either'): Command => ({
  label: 'the area',
  async run(project, tools) {
    const {openGeometry} = await loadPart('The area reader', import('./openGeometry.js'));
    return openGeometry({name: file.name, bytes: await bytesOf(file), wanted}, project, tools);
  },
});

/** A file whose columns are in doubt is not opened, and is put before the user instead. */
export async function openPointText(
  context: Context,
  name: string,
  load: () => string | Promise<string>,
  roles?: Roles,
): Promise<boolean> {
  let text = '';
  try {
    const read = async (signal: AbortSignal) =>
      runPaced(readPointFile(name, (text = await load()), {order: 'PNEZD', roles}), signal);
    const isDone = await context.workspace.run(openPoints(read));
    context.unreadPoints = isDone ? undefined : context.unreadPoints;
    return isDone;
  } catch (error) {
    if (error instanceof ColumnsError && !roles) {
      context.unreadPoints = {name, text, columns: error.columns, problem: error.problem};
      context.show('check', 'points');
    }
    throw error;
  }
}

export async function openPointFile(context: Context, file: File): Promise<void> {
  try {
    if (await openPointText(context, file.name, async () => pointText(await bytesOf(file)))) {
      context.show('check', 'points');
    }
  } catch (error) {
    context.workspace.fail(error, {isShown: error instanceof ColumnsError});
  }
}

export const projectCommand = (file: File) =>
  openProject(async () => (await loadProjectParser()).parseProject(await textOf(file)));

/** Opens files by their kind. Several GeoTIFFs are one mosaic. */
export function openDropped(context: Context, files: File[]): void {
  openByKind(context, files).catch((error: unknown) => context.workspace.fail(error));
}

async function openByKind(context: Context, files: File[]): Promise<unknown> {
  const {workspace} = context;
  const rasters = files.filter(({name}) => /\.g?tiff?$/i.test(name));
  const [file] = files;
  const isDem =
    rasters.length > 0 && files.every((each) => rasters.includes(each) || sidecarOf(each));
  if (files.length > 1 && !isDem) {
    throw new GroundError(
      'invalid-source',
      "Drop one file at a time, or a DEM's GeoTIFFs with their .aux.xml, .tfw and .prj. Zip the files of a shapefile.",
    );
  }
  if (isDem || /\.(aux\.xml|tfw)$/i.test(file.name)) {
    const {terrain, awaited} = workspace.project;
    return geoidName(rasters) === awaited?.geoidFile
      ? changeTerrain(context, {...terrain, options: {...terrain.options, geoid: rasters}})
      : openDem(context, files);
  }
  if (/\.(zip|kmz|kml|geojson|shp)$/i.test(file.name)) {
    return workspace.run(areaCommand(file));
  }
  const text = await textOf(file.slice(0, SNIFFED_BYTES));
  if (looksLikeControl(text)) {
    return workspace.run(controlCommand(file));
  }
  if (/<(\w+:)?(JOBFile|Dictionary)\b/.test(text)) {
    return workspace.run(definitionCommand(file));
  }
  if (/<(\w+:)?(LandXML|kml)\b/.test(text)) {
    return workspace.run(areaCommand(file));
  }
  if (text.trimStart().startsWith('{')) {
    const isProject = /"ol-ground-project"/.test(text);
    return workspace.run(
      (isProject ? projectCommand : /"conversion"/.test(text) ? definitionCommand : areaCommand)(
        file,
      ),
    );
  }
  if (
    /\.(prj|wkt|proj)$/i.test(file.name) ||
    /^\s*(\+(proj|title)=|[A-Z_]+(CS|CRS)\[|(EPSG|ESRI|SPCS2022):\d+\s*$)/.test(text)
  ) {
    return workspace.run(definitionCommand(file));
  }
  return openPointFile(context, file);
}
