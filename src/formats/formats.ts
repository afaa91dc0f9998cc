// Every kind of file that can be opened, but for the project file. Each reader loads when it is needed.
import {looksLikeDefinition} from '../crs/looksLikeDefinition.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {parseCode} from '../systems/names.js';
import {loadPart, runPaced} from '../tasks.js';
import {members, textOf} from '../text/json.js';
import type {Geometry} from './areas/geometryFile.js';
import type {StatedPlacement} from './areas/placement.js';
import type {Control} from './control/Control.js';
import {loadControlParser, looksLikeControl} from './control/readControl.js';
import {bytesOf, fileText, type Format, xmlRoot} from './Format.js';
import type {PointFile} from './points/PointFile.js';
import {pointText, readPointFile} from './points/readPointFile.js';

/** Reads a file's shapes. It can be called again, with what the user says of the file's numbers. */
export type ReadGeometry = (stated?: StatedPlacement) => Promise<Geometry>;

export type Contents =
  | {kind: 'terrain'}
  | {kind: 'geometry'; read: ReadGeometry}
  | {kind: 'report'; control: Control}
  /** A published system comes as its code or its name. */
  | {kind: 'system'; system: CoordinateSystem | string}
  | {kind: 'points'; file: PointFile};

type FormatOf<Kind> = Format<Extract<Contents, {kind: Kind}>>;

/** A GeoTIFF is read in parts, as its heights are wanted, so nothing of it is read here. */
export const GEOTIFF: FormatOf<'terrain'> = {
  recognizes: ({name, bytes}) =>
    /^(II[*+]\0|MM\0[*+])/.test(String.fromCharCode(...bytes.subarray(0, 4))) ||
    /\.(g?tiff?|aux\.xml|tfw)$/i.test(name),
  read: () => Promise.resolve({kind: 'terrain'}),
};

/** A definition is a few kilobytes, so one that does not end within a file's start is none. */
function isProjjson(text: string): boolean {
  try {
    return textOf(members(JSON.parse(text)).type).endsWith('CRS');
  } catch {
    return false;
  }
}

/** WKT, PROJJSON, a PROJ string, Trimble's and Autodesk's XML, and a published system's code. */
export const DEFINITION: FormatOf<'system'> = {
  recognizes: ({name, text}) =>
    ['JOBFile', 'Dictionary'].includes(xmlRoot(text)) ||
    isProjjson(text) ||
    /^(\+(proj|title)=|[A-Z_]+CR?S\s*\[)/.test(text) ||
    !!parseCode(text)?.authority ||
    /\.(prj|wkt|proj)$/i.test(name),
  async read(file) {
    const text = await fileText(file);
    if (!looksLikeDefinition(text)) {
      return {kind: 'system', system: text.trim()};
    }
    const {readDefinition} = await loadPart(
      'The definition reader',
      import('../crs/readDefinition.js'),
    );
    return {kind: 'system', system: readDefinition(text)};
  },
};

/** GeoJSON, KML, KMZ, LandXML and zipped shapefiles. */
export const GEOMETRY: FormatOf<'geometry'> = {
  recognizes: ({name, bytes, text}) =>
    ['kml', 'LandXML'].includes(xmlRoot(text)) ||
    text.startsWith('{') ||
    (bytes.subarray(0, 4).join() === '80,75,3,4' && !/\.(xlsx|ods|docx)$/i.test(name)) ||
    /\.(zip|kmz|kml|geojson|shp)$/i.test(name),
  async read(file, signal) {
    const {readGeometry} = await loadPart('The area reader', import('./areas/geometryFile.js'));
    const bytes = await bytesOf(file);
    return {kind: 'geometry', read: (stated) => readGeometry(bytes, stated, signal)};
  },
};

/** An OPUS solution or an NGS datasheet. */
export const REPORT: FormatOf<'report'> = {
  recognizes: ({text}) => looksLikeControl(text),
  read: async (file) => ({
    kind: 'report',
    control: (await loadControlParser()).parseControl(await fileText(file)),
  }),
};

/** A point file has no mark of its own, so it takes whatever is left, and says what is wrong with it. */
export const POINT_FILE: FormatOf<'points'> = {
  recognizes: () => true,
  async read(file, signal) {
    const steps = readPointFile(file.name, pointText(await bytesOf(file)), {order: 'PNEZD'});
    return {kind: 'points', file: await runPaced(steps, signal)};
  },
};

/** A file is of the first that recognizes it. */
export const FORMATS: readonly Format<Contents>[] = [
  GEOTIFF,
  DEFINITION,
  GEOMETRY,
  REPORT,
  POINT_FILE,
];
