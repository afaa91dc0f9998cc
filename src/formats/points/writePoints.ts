import Papa from 'papaparse';
import {checkNumber} from '../../geodesy/checks.js';
import {fixed} from '../../geodesy/numbers.js';
import {type Unit, UNIT_SYMBOLS} from '../../geodesy/units.js';
import {GroundError} from '../../GroundError.js';
import {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {tagOf} from '../../systems/identity.js';
import {runNow, type Steps} from '../../tasks.js';
import {joinPaced} from '../../text/joinPaced.js';
import {writeDrawing} from '../drawing/writeDrawing.js';
import {textCell} from '../spreadsheet.js';
import {DISTORTION_HEADING} from './headings.js';
import type {SurveyPoint} from './PointFile.js';
import {writeLandXml} from './writeLandXml.js';

const FORMATS = ['pnezd', 'csv', 'landxml', 'dxf'] as const;

export type PointFormat = (typeof FORMATS)[number];

export interface WritePointsOptions {
  /** The system that the points are in. They are not converted. */
  system: CoordinateSystem;
}

/** @internal */
export interface PointOutput {
  format: PointFormat;
  /** Latitudes and longitudes have none. */
  system: CoordinateSystem | undefined;
  unit: Unit;
  /** Each point's distortion, for a spreadsheet. */
  ppm?: ArrayLike<number>;
  /** The system that has that distortion, if it is not `system`. */
  rated?: CoordinateSystem;
}

/** Four decimals of a foot, and ten of a degree, are both finer than 0.1 mm. */
function positionFields({northing, easting, elevation}: SurveyPoint, geographic: boolean) {
  const decimals = geographic ? 10 : 4;
  const height = elevation === undefined ? '' : fixed(elevation, 4).replace(/0$/, '');
  return [fixed(northing, decimals), fixed(easting, decimals), height];
}

/** PNEZD for CAD programs, which know no quoting: the description is last, exactly as it came. */
function cadRow(point: SurveyPoint, geographic: boolean): string {
  const id = /[,\r\n]/.test(point.id) ? Papa.unparse([[point.id]]) : point.id;
  const description = point.description.replace(/\r\n?|\n/g, ' ');
  return `${[id, ...positionFields(point, geographic), description].join(',')}\r\n`;
}

/** The byte-order mark makes Excel read UTF-8. */
function spreadsheetHeader({system, unit: key, ppm, rated}: PointOutput): string {
  const unit = UNIT_SYMBOLS[key];
  const position = system ? `Northing (${unit}),Easting (${unit})` : 'Latitude,Longitude';
  const whose = rated ? ` in the project's system (tag ${tagOf(rated)})` : '';
  const distortion = ppm ? `${DISTORTION_HEADING}${whose},` : '';
  return `\uFEFFPoint,${position},Elevation (${unit}),${distortion}Description\r\n`;
}

function spreadsheetRow(point: SurveyPoint, geographic: boolean, ppm?: number): string {
  const distortion = ppm === undefined ? [] : [Number.isNaN(ppm) ? '' : fixed(ppm, 1)];
  const numbers = [...positionFields(point, geographic), ...distortion];
  return `${[textCell(point.id), ...numbers, textCell(point.description)].join(',')}\r\n`;
}

function* textLines(points: Iterable<SurveyPoint>, output: PointOutput): Generator<string> {
  const {format, system, ppm} = output;
  if (format === 'csv') {
    yield spreadsheetHeader(output);
  }
  let index = 0;
  for (const point of points) {
    yield format === 'csv'
      ? spreadsheetRow(point, !system, ppm && (ppm[index++] ?? NaN))
      : cadRow(point, !system);
  }
}

/** @internal */
export function writePointFile(points: Iterable<SurveyPoint>, output: PointOutput): Steps<string> {
  const {format, system} = output;
  if (format === 'pnezd' || format === 'csv') {
    return joinPaced(textLines(points, output));
  }
  if (!system) {
    throw new GroundError(
      'invalid-option',
      'LandXML and DXF hold northings and eastings, not latitudes and longitudes. Choose a coordinate system for the points.',
    );
  }
  return format === 'dxf' ? writeDrawing({system, points}) : writeLandXml(points, system);
}

function checkedPoint(given: Partial<SurveyPoint> | undefined, index: number): SurveyPoint {
  const {id, northing, easting, elevation, description} = given ?? {};
  const label = `of the point at index ${index}`;
  checkNumber(northing, `northing ${label}`);
  checkNumber(easting, `easting ${label}`);
  checkNumber(elevation ?? 0, `elevation ${label}`);
  const texts = {id: String(id ?? ''), description: String(description ?? '')};
  return {...texts, northing, easting, elevation: elevation ?? undefined};
}

/** Points, as `readPoints` gives them, as PNEZD, a spreadsheet's CSV, LandXML or DXF. */
export function writePoints(
  points: readonly SurveyPoint[],
  format: PointFormat,
  options: WritePointsOptions,
): string {
  if (!FORMATS.includes(format)) {
    throw new GroundError(
      'unknown-format',
      `"${format}" is not a format for points. Use one of ${FORMATS.join(', ')}.`,
    );
  }
  if (!Array.isArray(points)) {
    throw new GroundError(
      'invalid-points',
      'The points are not a list. Give what readPoints gives.',
    );
  }
  const system = options?.system;
  if (!(system instanceof CoordinateSystem)) {
    throw new GroundError(
      'invalid-option',
      'The points have no coordinate system. Give the one that they are in, as {system}.',
    );
  }
  return runNow(
    writePointFile(Array.from(points, checkedPoint), {format, system, unit: system.unit}),
  );
}
