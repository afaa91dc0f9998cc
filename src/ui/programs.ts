// The programs that take our files, and how to load them.
import type {FileKind} from '../project/exports/kinds.js';

interface Program {
  name: string;
  file: FileKind;
  /** How to load it and check it. */
  steps: string[];
  /** What its file was checked against. */
  checked: string;
}

const PROVE =
  'Enter the latitude and longitude of both points on the key-in sheet, and compare their coordinates.';

const JOB = {
  file: 'jobxml',
  checked: "Valid under Trimble's schema 5.3, and its numbers agree with PROJ.",
} as const;

const PROVE_JOB =
  'View its two points as latitude and longitude, and as grid. Both forms must match the key-in sheet.';

const BY_PROJ = 'PROJ reads it back to the same coordinates.';

const keyedIn = (name: string): Program => ({
  name,
  file: 'sheet',
  steps: [
    "Make a user-defined projection with the sheet's method and unit, and no datum shift or scale of its own.",
    'Key in the parameters. Mind whether northing or easting is asked for first.',
    PROVE,
  ],
  checked: 'Its printed digits give both points in proj4.',
});

export const PROGRAMS: Record<string, Program> = {
  trimble: {
    name: 'Trimble Access or Business Center',
    steps: [
      'In Access, create a job from the JobXML file. In Business Center, import it.',
      PROVE_JOB,
      'Choose a geoid before you measure elevations.',
    ],
    ...JOB,
  },
  leica: {
    name: 'Leica Infinity',
    steps: [
      "Infinity imports Trimble's JobXML. Import the file, and attach its coordinate system to the project.",
      PROVE_JOB,
    ],
    ...JOB,
  },
  autodesk: {
    name: 'Autodesk Civil 3D or Map 3D',
    file: 'autodesk',
    steps: [
      'Run MAPCSLIBRARYIMPORT on the file, and assign its system to the drawing.',
      "Set the drawing's unit to the same foot, and no transformation.",
      PROVE,
    ],
    checked:
      "Its layout follows an open reader's test documents, and its numbers agree with CS-MAP's routines.",
  },
  esri: {
    name: 'Esri ArcGIS',
    file: 'esri',
    steps: ['Import the .prj where a coordinate system is chosen.', PROVE],
    checked: BY_PROJ,
  },
  qgis: {
    name: 'QGIS or GDAL',
    file: 'wkt2',
    steps: [
      "In QGIS, paste the file's text under Settings, Custom Projections. GDAL takes the file's name.",
      PROVE,
    ],
    checked: BY_PROJ,
  },
  carlson: keyedIn('Carlson'),
  topcon: keyedIn('Topcon'),
  xpad: keyedIn('X-PAD'),
  cad: {
    name: 'Any CAD, as a drawing',
    file: 'drawing',
    steps: [
      'Insert it at 0,0 with no scaling. A DXF has no unit or system, so its note names them.',
      "The system holds inside the TOLERANCE layer, and outside TOLERANCE-HOLES. Check the base point's coordinates.",
    ],
    checked: 'GDAL reads it back.',
  },
  phone: {
    name: 'Google Earth, or a phone',
    file: 'kml',
    steps: [
      'Open the file in any viewer of KML.',
      'Green is where the system holds. It is a picture, and not for staking.',
    ],
    checked: 'GDAL reads it back.',
  },
  other: keyedIn('Another program'),
};
