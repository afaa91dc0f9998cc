// What can leave a project.
import type {CheckedArea} from '../../analysis/area.js';
import type {PointFormat} from '../../formats/points/writePoints.js';
import type {SheetPicture} from '../../formats/writeSheet.js';
import type {Point} from '../../geodesy/coordinates.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import type {Terrain} from '../../terrain/Terrain.js';
import type {ExportedFile} from '../Command.js';
import type {CoordinateType} from '../Project.js';

export const FILE_LABELS = {
  sheet: 'Key-in sheet',
  project: 'Project file',
  jobxml: 'Trimble JobXML',
  autodesk: 'Autodesk XML',
  esri: 'Esri .prj',
  proj: 'PROJ string',
  wkt1: 'WKT1',
  wkt2: 'WKT2:2019',
  projjson: 'PROJJSON',
  drawing: 'DXF drawing',
  kml: 'KML outline',
  geotiff: 'Distortion GeoTIFF',
};

export type FileKind = keyof typeof FILE_LABELS;

export type ExportRequest =
  | {kind: FileKind | 'everything'}
  /** Plain text, for pasting. */
  | {kind: 'sheet-text' | 'statement'}
  | {kind: 'points'; type: CoordinateType; format: PointFormat};

export interface MadeFile extends ExportedFile {
  /** What the user should know of it, such as what it lacks. */
  notes?: string[];
}

/** What a key-in sheet's map shows. */
export interface SheetScene {
  system: CoordinateSystem;
  area: CheckedArea;
  tolerance: number;
  terrain?: Terrain;
  basePoint?: Point;
}

/** Drawing needs a browser, so the caller brings it. */
export type DrawPicture = (
  scene: SheetScene,
  signal: AbortSignal,
) => Promise<SheetPicture | undefined>;
