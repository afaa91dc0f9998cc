import Papa from 'papaparse';
import {fixed} from '../numbers.js';
import type {SurveyPoint} from './row.js';

/** Four decimals of a foot, and ten of a degree, are both finer than 0.1 mm. */
function positionFields({northing, easting, elevation}: SurveyPoint, geographic: boolean) {
  const decimals = geographic ? 10 : 4;
  const height = elevation === undefined ? '' : fixed(elevation, 4).replace(/0$/, '');
  return [fixed(northing, decimals), fixed(easting, decimals), height];
}

/** PNEZD for CAD programs, which know no quoting: the description is last, exactly as it came. */
export function cadRow(point: SurveyPoint, geographic: boolean): string {
  const id = point.id.includes(',') ? Papa.unparse([[point.id]]) : point.id;
  const description = point.description.replaceAll('\n', ' ');
  return `${[id, ...positionFields(point, geographic), description].join(',')}\r\n`;
}

/** The byte-order mark makes Excel read UTF-8. */
export function spreadsheetHeader(unit: string, geographic: boolean): string {
  const position = geographic ? 'Latitude,Longitude' : `Northing (${unit}),Easting (${unit})`;
  return `\uFEFFPoint,${position},Elevation (${unit}),Distortion (ppm),Description\r\n`;
}

/** A cell that a spreadsheet would run as a formula gets a leading apostrophe. */
function textCell(text: string): string {
  return /^[\w ]*$/.test(text)
    ? text
    : Papa.unparse([[text]], {escapeFormulae: /^\s*[=+\-@＝＋－＠]/, quotes: /[;\t]/.test(text)});
}

export function spreadsheetRow(point: SurveyPoint, geographic: boolean, ppm: number): string {
  const numbers = [...positionFields(point, geographic), Number.isNaN(ppm) ? '' : fixed(ppm, 1)];
  return `${[textCell(point.id), ...numbers, textCell(point.description)].join(',')}\r\n`;
}
