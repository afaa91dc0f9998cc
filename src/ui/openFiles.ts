// Files from a picker or a drop.
import {centerOf, circleOutline} from '../analysis/area.js';
import {checkSize, decodeText} from '../formats/text.js';
import {roughDistance} from '../geodesy/sphere.js';
import {GroundError} from '../GroundError.js';
import {loadPart} from '../tasks.js';
import type {Context} from './Context.js';
import type {GroundModel} from './model/GroundModel.js';
import type {Reading} from './model/placePoints.js';
import type {PointFile} from './model/PointSet.js';
import {changeTerrain} from './model/terrainActions.js';
import type {TerrainRequest} from './model/TerrainSlot.js';

/** The largest of the readers' own limits, checked before a file is loaded into memory. */
const MOST_MEGABYTES = 50;

/** Points may lie this many meters beyond the project area without raising a question. */
const POINT_MARGIN = 20_000;

async function bytesOf(file: File): Promise<Uint8Array> {
  checkSize(file.size, MOST_MEGABYTES, 'a file other than a DEM');
  return new Uint8Array(await file.arrayBuffer());
}

export async function openDem(
  context: Context,
  source: TerrainRequest['source'],
): Promise<boolean> {
  const {model} = context;
  const {awaited} = model.transient;
  const [first] = [source].flat();
  const isAwaited =
    first instanceof File && awaited?.name.replace(/ and \d+ more$/, '') === first.name;
  // Options other than the geoid describe one file, and would misread the next.
  const saved = isAwaited ? awaited?.options : undefined;
  const options = {...saved, geoid: saved?.geoid ?? model.slot.request.options.geoid};
  // A saved project's own DEM comes back as it was read, and changes none of the saved numbers.
  const isOpen = await changeTerrain(model, {source, options}, {keepsHeights: isAwaited});
  context.reveal(isOpen ? model.slot.terrain?.info.extent : undefined);
  return isOpen;
}

export async function openDefinition(context: Context, text: string): Promise<void> {
  const {readDefinition} = await loadPart(
    'The definition reader',
    import('../formats/definitions/readDefinition.js'),
  );
  const {model} = context;
  const system = readDefinition(text);
  const hadDesign = model.project.design !== undefined;
  model.store.adopt({kind: 'imported', system});
  model.set({preview: undefined});
  if (!model.project.design) {
    const away = hadDesign ? ' is far from the base point, which Undo brings back. It' : '';
    model.tell(
      `"${system.name}"${away} is drawn where there is a DEM, or once you give a base point and its height.`,
    );
    const {originLongitude, originLatitude} = system.parameters;
    const terrain = model.slot.terrain?.info.extent;
    const isOverTerrain = terrain && !hadDesign;
    context.reveal(
      isOverTerrain
        ? terrain
        : circleOutline([originLongitude, originLatitude || 38], 150_000).extent,
    );
  }
}

export async function openArea(context: Context, file: File): Promise<void> {
  const {model} = context;
  const [{readAreaFile}, {readKml}] = await loadPart(
    'The area reader',
    Promise.all([import('../formats/areaFiles.js'), import('../map/readKml.js')]),
  );
  model.store.update({area: await readAreaFile(await bytesOf(file), readKml)});
  context.reveal(model.outline?.extent);
}

const pointJobs = new WeakMap<GroundModel, AbortController>();

export async function openPoints(model: GroundModel, file: PointFile, wanted: Partial<Reading>) {
  pointJobs.get(model)?.abort();
  const job = new AbortController();
  pointJobs.set(model, job);
  const {PointSet} = await loadPart('The point reader', import('./model/PointSet.js'));
  const {design, current, outline, slot} = model;
  if (!design || !current || !outline) {
    throw new GroundError(
      'no-base-point',
      'Set a base point first, so that the points have a zone.',
    );
  }
  const {basePoint, grid} = design;
  const center = centerOf(outline);
  const reach =
    roughDistance(basePoint, center) + roughDistance(center, outline.extent) + POINT_MARGIN;
  const systems = {ground: current.system, 'state-plane': grid};
  const points = await PointSet.read(file, wanted, {systems, basePoint, reach, slot}, job.signal);
  if (!job.signal.aborted) {
    model.transient.points?.close();
    model.set({points});
  }
}

export async function openPointFile({model}: Context, file: File): Promise<void> {
  await openPoints(model, {name: file.name, bytes: await bytesOf(file)}, {});
}

export const textOfFile = async (file: File) => decodeText(await bytesOf(file));

/** Opens dropped files by their kind. Several GeoTIFFs are one mosaic. */
export async function openDropped(context: Context, files: File[]): Promise<unknown> {
  const rasters = files.filter(({name}) => /\.g?tiff?$/i.test(name));
  const [file] = files;
  if (rasters.length) {
    return openDem(context, rasters);
  }
  if (files.length > 1) {
    throw new GroundError(
      'invalid-source',
      'Drop one file at a time. Zip the files of a shapefile.',
    );
  }
  if (/\.(zip|kmz|kml|geojson|shp)$/i.test(file.name)) {
    return openArea(context, file);
  }
  const text = await textOfFile(file);
  if (text.trimStart().startsWith('{')) {
    return /"ol-ground-project"/.test(text)
      ? context.openProject(text)
      : /"conversion"/.test(text)
        ? openDefinition(context, text)
        : openArea(context, file);
  }
  const isDefinition =
    /\.(prj|wkt|proj)$/i.test(file.name) || /^\s*(\+proj=|[A-Z_]+(CS|CRS)\[)/.test(text);
  return isDefinition ? openDefinition(context, text) : openPointFile(context, file);
}
