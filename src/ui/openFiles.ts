// Files from a picker or a drop. Each is read inside its command, so they take effect in order.
import {loadProjectParser} from '../formats/project/readProject.js';
import {checkSize, decodeText} from '../formats/text.js';
import {GroundError} from '../GroundError.js';
import {setArea} from '../project/commands/area.js';
import {openProject} from '../project/commands/openProject.js';
import {openPoints} from '../project/commands/points.js';
import {openSystem} from '../project/commands/systems.js';
import {demChoice, setTerrain} from '../project/commands/terrain.js';
import type {TerrainChoice} from '../project/Project.js';
import {geoidName} from '../terrain/sourceNames.js';
import {loadPart, runPaced} from '../tasks.js';
import type {Context} from './Context.js';

/** The largest of the readers' own limits, a project file's, checked before a file is loaded. */
const MOST_MEGABYTES = 120;

/** A dropped file's kind is judged from this many bytes. */
const SNIFFED_BYTES = 100_000;

async function bytesOf(file: Blob): Promise<Uint8Array> {
  checkSize(file.size, MOST_MEGABYTES, 'a file other than a DEM');
  return new Uint8Array(await file.arrayBuffer());
}

const textOf = async (file: Blob) => decodeText(await bytesOf(file));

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

export const definitionCommand = (source: File | string) =>
  openSystem(async () => {
    const {readDefinition} = await loadPart(
      'The definition reader',
      import('../formats/definitions/readDefinition.js'),
    );
    return readDefinition(typeof source === 'string' ? source : await textOf(source));
  });

export const areaCommand = (file: File) =>
  setArea(async () => {
    const [{readAreaFile}, {readKml}] = await loadPart(
      'The area reader',
      Promise.all([import('../formats/areaFiles.js'), import('../map/readKml.js')]),
    );
    return readAreaFile(await bytesOf(file), readKml);
  });

export const pointsCommand = (file: File) =>
  openPoints(async (signal) => {
    const {readPointFile} = await loadPart(
      'The point reader',
      import('../formats/points/readPointFile.js'),
    );
    return runPaced(readPointFile(file.name, await bytesOf(file)), signal);
  });

export const projectCommand = (file: File) =>
  openProject(async () => (await loadProjectParser()).parseProject(await textOf(file)));

/** Opens dropped files by their kind. Several GeoTIFFs are one mosaic. */
export async function openDropped(context: Context, files: File[]): Promise<unknown> {
  const {workspace} = context;
  const rasters = files.filter(({name}) => /\.g?tiff?$/i.test(name));
  const [file] = files;
  if (files.length > Math.max(1, rasters.length)) {
    throw new GroundError(
      'invalid-source',
      "Drop one file at a time, or a DEM's GeoTIFFs alone. Zip the files of a shapefile.",
    );
  }
  if (rasters.length) {
    const {terrain, awaited} = workspace.project;
    return geoidName(rasters) === awaited?.geoidFile
      ? changeTerrain(context, {...terrain, options: {...terrain.options, geoid: rasters}})
      : openDem(context, rasters);
  }
  if (/\.(zip|kmz|kml|geojson|shp)$/i.test(file.name)) {
    return workspace.run(areaCommand(file));
  }
  const text = await textOf(file.slice(0, SNIFFED_BYTES));
  if (text.trimStart().startsWith('{')) {
    const isProject = /"ol-ground-project"/.test(text);
    return workspace.run(
      (isProject ? projectCommand : /"conversion"/.test(text) ? definitionCommand : areaCommand)(
        file,
      ),
    );
  }
  if (/\.(prj|wkt|proj)$/i.test(file.name) || /^\s*(\+proj=|[A-Z_]+(CS|CRS)\[)/.test(text)) {
    return workspace.run(definitionCommand(file));
  }
  return (await workspace.run(pointsCommand(file))) && context.show('check', 'points');
}
