// How each file of one system is made.
import {writeJobXml} from '../../crs/vendors/writeJobXml.js';
import {type DefinitionFormat, writeDefinition} from '../../crs/writeDefinition.js';
import {outlineKml} from '../../formats/drawing/outlineKml.js';
import {toleranceText} from '../../formats/drawing/toleranceText.js';
import {writeDrawing} from '../../formats/drawing/writeDrawing.js';
import {sheetHtml} from '../../formats/writeSheet.js';
import {checkTransform} from '../../systems/transform.js';
import {loadPart, runPaced} from '../../tasks.js';
import {isSameChoice} from '../Choice.js';
import {sentences} from '../Command.js';
import {transformTo} from '../datum.js';
import {projectText} from '../file/writeProject.js';
import {canConvert, conversion} from '../points.js';
import {inUse} from '../Project.js';
import {subtitleOf} from '../rows.js';
import {anchoredDesign, anchorsOf} from './anchors.js';
import type {ExportedSystem} from './ExportedSystem.js';
import {shortStem, systemStem} from './fileNames.js';
import type {FileKind, MadeFile} from './kinds.js';
import {convertedPoints} from './pointFile.js';
import {pictureOf, sheetOf} from './sheet.js';

async function drawing(exported: ExportedSystem): Promise<Omit<MadeFile, 'name'>> {
  const {project, choice, section, signal} = exported;
  const {system} = choice;
  const {points, checkLine} = project;
  checkTransform(transformTo(project, system));
  const hasPoints = points && canConvert(project) && isSameChoice(choice, inUse(project));
  const {centerline} = (await exported.figures()).line;
  const content = {
    system,
    basePoint: anchoredDesign(project, choice)?.basePoint,
    checkLine: (checkLine ?? (project.design && anchorsOf(project, choice)))?.map(
      ({point}) => point,
    ),
    area: await exported.area(),
    centerline: centerline?.slice(section?.from ?? 0, section?.to ?? centerline.length),
    tolerance: (await exported.terrain()) && (await exported.tolerance()),
    points: hasPoints ? convertedPoints(project, points, system) : undefined,
  };
  const lacks = sentences(
    !content.tolerance && 'the tolerance outline, which needs terrain',
    points &&
      (!canConvert(project) || points.file.problems.length > 0) &&
      'the points that could not be read or converted',
  );
  const warning = hasPoints ? conversion(project, points, system).warning : undefined;
  return {
    content: await runPaced(writeDrawing(content), signal),
    notes: sentences(lacks.length > 0 && `The drawing lacks ${lacks.join(', and ')}.`, warning),
  };
}

async function kml(exported: ExportedSystem): Promise<string> {
  const {project, choice, signal} = exported;
  const tolerance = await exported.tolerance();
  const map = {
    name: choice.system.name,
    description: [subtitleOf(choice), ...toleranceText(tolerance)].join('\n'),
    polygons: tolerance.polygons,
    area: await exported.area(),
    basePoint: anchoredDesign(project, choice)?.basePoint,
  };
  return runPaced(outlineKml(map), signal);
}

async function geotiff(exported: ExportedSystem): Promise<ArrayBuffer> {
  const {area, terrain} = await exported.ground('The distortion grid');
  const {distortionTiff} = await loadPart(
    'The GeoTIFF writer',
    import('../../formats/distortionTiff.js'),
  );
  return distortionTiff(exported.choice.system, terrain, area.extent, {signal: exported.signal});
}

const definition = (format: DefinitionFormat) => (exported: ExportedSystem) =>
  writeDefinition(exported.choice.system, format);

const job = ({project, choice}: ExportedSystem) =>
  writeJobXml(choice.system, {points: anchorsOf(project, choice), name: shortStem(choice)});

type Made = MadeFile['content'] | Omit<MadeFile, 'name'>;

type Maker = (exported: ExportedSystem) => Made | Promise<Made>;

const MAKERS: Record<FileKind, [ending: string, Maker]> = {
  sheet: [
    '-key-in.html',
    async (exported) => sheetHtml(await sheetOf(exported), await pictureOf(exported)),
  ],
  project: [
    '.ground.json',
    ({project, parts}) => `${projectText({...project, locked: true}, parts.tools.host)}\n`,
  ],
  jobxml: ['.jxl', job],
  autodesk: ['-autodesk.xml', definition('autodesk')],
  // It has the drawing's name, so that programs find it beside that.
  esri: ['.prj', definition('esri')],
  proj: ['.proj', definition('proj')],
  wkt1: ['-wkt1.wkt', definition('wkt1')],
  wkt2: ['-wkt2.wkt', definition('wkt2')],
  projjson: ['-projjson.json', definition('projjson')],
  drawing: ['.dxf', drawing],
  kml: ['-tolerance.kml', kml],
  geotiff: ['-ppm.tif', geotiff],
};

export async function makeFile(kind: FileKind, exported: ExportedSystem): Promise<MadeFile> {
  const [ending, make] = MAKERS[kind];
  // A controller names its job after the file.
  const stem = kind === 'jobxml' ? shortStem(exported.choice) : systemStem(exported.choice.system);
  const made = await make(exported);
  const isPlain = typeof made === 'string' || !('content' in made);
  return {name: stem + ending, ...(isPlain ? {content: made} : made)};
}
