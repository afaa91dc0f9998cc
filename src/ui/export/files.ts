// How each file is made. Loaded when the first is asked for.
import {writeJobXml} from '../../crs/vendors/writeJobXml.js';
import {type DefinitionFormat, writeDefinition} from '../../crs/writeDefinition.js';
import {anchoredDesign, anchorsOf} from '../../formats/anchors.js';
import {outlineKml} from '../../formats/drawing/outlineKml.js';
import {toleranceText} from '../../formats/drawing/toleranceText.js';
import {writeDrawing} from '../../formats/drawing/writeDrawing.js';
import {subtitleOf} from '../../formats/keyIn/rows.js';
import {sheetHtml, sheetText} from '../../formats/keyIn/writeSheet.js';
import {convertedPoints} from '../../formats/points/writePoints.js';
import {checkFrame, foreignText} from '../../project/datumFrames.js';
import {canConvert} from '../../project/points.js';
import {inUse, isSameChoice} from '../../project/Project.js';
import {loadPart, runPaced} from '../../tasks.js';
import {shortStem, systemStem} from '../save.js';
import type {FileKind} from './kinds.js';
import {pictureOf, sheetOf} from './sheet.js';
import type {Subject} from './Subject.js';

export interface MadeFile {
  name: string;
  content: string | ArrayBuffer;
}

/** What can be copied in place of a file. */
export const TEXTS = {
  sheet: async (subject: Subject) => sheetText(await sheetOf(subject)),
  statement: async (subject: Subject) => (await sheetOf(subject)).statement,
};

async function drawing(subject: Subject): Promise<string> {
  const {project, choice, section, signal} = subject;
  const {system} = choice;
  const {points, checkLine} = project;
  checkFrame(foreignText(project, system));
  const hasPoints = points && canConvert(project) && isSameChoice(choice, inUse(project));
  const {centerline} = (await subject.figures()).line;
  const content = {
    system,
    basePoint: anchoredDesign(project, choice)?.basePoint,
    checkLine: (checkLine ?? (project.design && anchorsOf(project, choice)))?.map(
      ({point}) => point,
    ),
    area: await subject.outline(),
    centerline: centerline?.slice(section?.from ?? 0, section?.to ?? centerline.length),
    tolerance: (await subject.terrain()) && (await subject.tolerance()),
    points: hasPoints ? convertedPoints(points, system) : undefined,
  };
  return runPaced(writeDrawing(content), signal);
}

async function kml(subject: Subject): Promise<string> {
  const {project, choice, signal} = subject;
  const tolerance = await subject.tolerance();
  const map = {
    name: choice.system.name,
    description: [subtitleOf(choice), ...toleranceText(tolerance)].join('\n'),
    polygons: tolerance.polygons,
    area: await subject.outline(),
    basePoint: anchoredDesign(project, choice)?.basePoint,
  };
  return runPaced(outlineKml(map), signal);
}

async function geotiff(subject: Subject): Promise<ArrayBuffer> {
  const {outline, terrain} = await subject.ground('The distortion grid');
  const {distortionTiff} = await loadPart(
    'The GeoTIFF writer',
    import('../../formats/distortionTiff.js'),
  );
  return distortionTiff(subject.choice.system, terrain, outline.extent, {signal: subject.signal});
}

const definition = (format: DefinitionFormat) => (subject: Subject) =>
  writeDefinition(subject.choice.system, format);

const job = ({project, choice}: Subject) =>
  writeJobXml(choice.system, {points: anchorsOf(project, choice), name: shortStem(choice)});

type Maker = (subject: Subject) => MadeFile['content'] | Promise<MadeFile['content']>;

const MAKERS: Record<FileKind, [ending: string, Maker]> = {
  sheet: [
    '-key-in.html',
    async (subject) => sheetHtml(await sheetOf(subject), await pictureOf(subject)),
  ],
  project: ['.ground.json', ({context}) => `${context.saveProject()}\n`],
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

export async function makeFile(kind: FileKind, subject: Subject): Promise<MadeFile> {
  const [ending, make] = MAKERS[kind];
  // A controller names its job after the file.
  const stem = kind === 'jobxml' ? shortStem(subject.choice) : systemStem(subject.choice.system);
  return {name: stem + ending, content: await make(subject)};
}
