import Papa from 'papaparse';
import {fixed} from '../../geodesy/numbers.js';
import {UNIT_SYMBOLS} from '../../geodesy/units.js';
import {GroundError} from '../../GroundError.js';
import {converter} from '../../project/points.js';
import type {Points, SurveyPoint} from '../../project/Project.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import type {Steps} from '../../tasks.js';
import {DISTORTION_HEADING} from './headings.js';

/** Four decimals of a foot, and ten of a degree, are both finer than 0.1 mm. */
function positionFields({northing, easting, elevation}: SurveyPoint, geographic: boolean) {
  const decimals = geographic ? 10 : 4;
  const height = elevation === undefined ? '' : fixed(elevation, 4).replace(/0$/, '');
  return [fixed(northing, decimals), fixed(easting, decimals), height];
}

/** PNEZD for CAD programs, which know no quoting: the description is last, exactly as it came. */
function cadRow(point: SurveyPoint, geographic: boolean): string {
  const id = point.id.includes(',') ? Papa.unparse([[point.id]]) : point.id;
  const description = point.description.replaceAll('\n', ' ');
  return `${[id, ...positionFields(point, geographic), description].join(',')}\r\n`;
}

/** The byte-order mark makes Excel read UTF-8. */
function spreadsheetHeader(unit: string, geographic: boolean): string {
  const position = geographic ? 'Latitude,Longitude' : `Northing (${unit}),Easting (${unit})`;
  return `\uFEFFPoint,${position},Elevation (${unit}),${DISTORTION_HEADING},Description\r\n`;
}

/** A cell that a spreadsheet would run as a formula gets a leading apostrophe. */
function textCell(text: string): string {
  return /^[\w ]*$/.test(text)
    ? text
    : Papa.unparse([[text]], {escapeFormulae: /^\s*[=+\-@＝＋－＠]/, quotes: /[;\t]/.test(text)});
}

function spreadsheetRow(point: SurveyPoint, geographic: boolean, ppm: number): string {
  const numbers = [...positionFields(point, geographic), Number.isNaN(ppm) ? '' : fixed(ppm, 1)];
  return `${[textCell(point.id), ...numbers, textCell(point.description)].join(',')}\r\n`;
}

/** The text of a file for CAD, or with each point's `ppm`, for a spreadsheet. */
export function* writePointFile(
  points: Points,
  target: CoordinateSystem | undefined,
  ppm?: ArrayLike<number>,
): Steps<string> {
  const convert = converter(points, target);
  const lines = ppm ? [spreadsheetHeader(UNIT_SYMBOLS[target?.unit ?? points.unit], !target)] : [];
  for (const [index, row] of points.file.rows.entries()) {
    const point = convert(row);
    if (Number.isNaN(point.northing + point.easting)) {
      throw new GroundError(
        'outside-projection',
        `Point ${point.id} is nowhere on the Earth, so it cannot be converted. Check its coordinates.`,
      );
    }
    lines.push(ppm ? spreadsheetRow(point, !target, ppm[index] ?? NaN) : cadRow(point, !target));
    if (index % 200 === 0) {
      yield;
    }
  }
  return lines.join('');
}
