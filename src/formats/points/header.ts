// Where a point file's titles and header end, and its rows begin.
import {coordinateHeadings} from './columns.js';
import {type Delimiter, DELIMITERS, splitFields} from './fields.js';
import {unitIn} from './headings.js';
import {isBlank, isComment, isNumber, LONGEST_ROW, looksLikePoint, SAMPLE_ROWS} from './lines.js';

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
    const isUnits =
      header &&
      values.every(
        (value) =>
          !value ||
          /^\W*(deg\w*|°|-+|=+)?\W*$/i.test(value) ||
          (unitIn(value) && value.length < 20),
      );
    if (headings) {
      header = {index, headings: delimiter === ' ' ? joinUnits(headings) : headings};
    } else if (header && isUnits) {
      header = {
        index,
        headings: header.headings.map((text, column) =>
          unitIn(values[column] ?? '')
            ? `${text} (${values[column].replace(/[()[\]]/g, '')})`
            : text,
        ),
      };
    } else if (
      !isComment(line) &&
      (header ??
        (looksLikePoint(values) ||
          values.filter((value) => /\d\.\d\d/.test(value) && isNumber(value)).length > 1))
    ) {
      return {start: index, header, before, width: values.length};
    } else {
      before.push({index, values});
    }
  }
  return {start: lines.length, header, before, width: 0};
}
