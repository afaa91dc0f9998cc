// What a line of a point file is, by its look alone.
import {parseNumber} from '../numbers.js';

/** A file's layout is judged from this many rows. */
export const SAMPLE_ROWS = 200;
export const LONGEST_ROW = 10_000;

export const isBlank = (line: string) => !/[^\s,;|"]/.test(line);
export const isComment = (line: string) => /^\s*(#|\/\/)/.test(line);
export const isNumber = (text = '') => !Number.isNaN(parseNumber(text, '.'));
const isAngle = (text: string) =>
  /^[NSEW+−-]? ?\d+[°d :-] ?\d.*\d[^\d]{0,4}$|^[NSEW]\d{6}/i.test(text);

/** Before the first point, a line is a title unless it has the look of a point, perhaps gone wrong. */
export function looksLikePoint(values: readonly string[]): boolean {
  const count = values.filter((value) => isNumber(value) || isAngle(value)).length;
  return (
    (count >= 2 &&
      [1, 2].some((index) => isNumber(values[index]) || isAngle(values[index] ?? ''))) ||
    (values.length >= 3 && /^\d+$/.test(values[0]) && /\d/.test(values[1]))
  );
}
