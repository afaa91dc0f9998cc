// Where a point file's titles and header end, and its rows begin.
import {coordinateHeadings} from './columns.js';
import {type Delimiter, DELIMITERS, splitFields} from './fields.js';
import {unitIn} from './headings.js';
import {isBlank, isComment, isNumber, LONGEST_ROW, looksLikePoint, SAMPLE_ROWS} from './lines.js';
import {saysPacked, unitSaid} from './remarks.js';

/** A row's fields as headings, if they name a pair of coordinates. A comment's mark is no part of them. */
export function headingsIn(line: string, delimiter: Delimiter): string[] | undefined {
  const {values} = splitFields(line.replace(/^\s*(#|\/\/)\s*(?=[\p{L}"])/u, ''), delimiter);
  return coordinateHeadings(values) >= 2 && !values.some((value) => isNumber(value))
    ? values
    : undefined;
}

/** Headings of several words, in a file that spaces part, are as many as its columns only when joined. */
function joinUnits(headings: string[]): string[] {
  return headings.join(' ').split(/ (?![([])(?![^([]*[)\]])/);
}

const namesUnit = (value = '') => value.length < 20 && !!(unitIn(value) ?? saysPacked(value));

/** Whether a row could stand under a header, to give its units or to underline it. */
export const isUnitsRow = (values: readonly string[]) =>
  values.every(
    (value) => /^\W*(deg\w*|°|-+|=+)?\W*$/i.test(value) || (values.length > 1 && namesUnit(value)),
  );

/** Under a header, all is rows but for a line about units. Without one, it takes some numbers. */
const startsRows = (line: string, values: readonly string[], isUnderHeader: boolean) =>
  looksLikePoint(values) ||
  values.filter((value) => /\d\.\d\d/.test(value) && isNumber(value)).length > 1 ||
  (isUnderHeader && !unitSaid(line));

/** The last line before the data that names coordinates, or else the first line of data. */
export function findHeader(lines: readonly string[], delimiter: Delimiter) {
  const before: {index: number; values: string[]}[] = [];
  let header: {index: number; headings: string[]} | undefined;
  for (let index = 0; index < lines.length && before.length < SAMPLE_ROWS; index++) {
    const line = lines[index];
    if (line.length > LONGEST_ROW || isBlank(line)) {
      continue;
    }
    const {values} = splitFields(line, delimiter);
    // A header is sometimes parted otherwise than its rows, as in "# P E N Z D".
    const headings = [delimiter, ...DELIMITERS].map((each) => headingsIn(line, each)).find(Boolean);
    if (headings) {
      header = {index, headings: delimiter === ' ' ? joinUnits(headings) : headings};
    } else if (header && isUnitsRow(values)) {
      header = {
        index,
        headings: header.headings.map((text, column) =>
          namesUnit(values[column]) ? `${text} (${values[column].replace(/[()[\]]/g, '')})` : text,
        ),
      };
    } else if (!isComment(line) && startsRows(line, values, !!header)) {
      return {start: index, header, before, width: values.length};
    } else {
      before.push({index, values});
    }
  }
  return {start: lines.length, header, before, width: 0};
}
