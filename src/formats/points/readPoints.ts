import {GroundError} from '../../GroundError.js';
import type {PointOrder, SurveyPoint} from '../../project/Project.js';
import {type DecimalMark, decimalMarkOf, parseNumber} from '../numbers.js';
import {checkSize, decodeText} from '../text.js';
import {type Columns, columnsFromHeader, columnsInOrder} from './columns.js';
import {type Delimiter, DELIMITERS, endsInsideQuotes, type Fields, splitFields} from './fields.js';
import {readRow, type RowLayout} from './row.js';

export interface ReadPointsOptions {
  /** The order of the columns in a file without a header. By default `PNEZD`. */
  order?: PointOrder;
}

/** @internal */
export type PointRow = {line: number} & (
  {point: SurveyPoint; columns: Columns} | {problem: string}
);

/** About 900 000 points. */
const POINT_FILE_MEGABYTES = 50;

/** The delimiter and the decimal mark are judged from this many rows. */
const SAMPLE_ROWS = 200;
const LONGEST_ROW = 10_000;
const MOST_LINES_IN_A_CELL = 10;

const isBlank = (line: string) => !/[^\s,;|"]/.test(line);

/** Before the first point, a line is a title unless it has the look of a point gone wrong. */
function looksLikePoint({values}: Fields): boolean {
  const isNumber = (text = '') => !Number.isNaN(parseNumber(text, '.'));
  const count = values.filter((value) => isNumber(value)).length;
  return (
    (count >= 2 && (isNumber(values[1]) || isNumber(values[2]))) ||
    (values.length >= 3 && /^\d+$/.test(values[0]) && /\d/.test(values[1]))
  );
}

/** The index of the last line of the row that starts at `start`. */
function rowEnd(lines: readonly string[], start: number, layout: RowLayout): number {
  const {delimiter} = layout;
  if (delimiter === ' ' || !endsInsideQuotes(lines[start], delimiter)) {
    return start;
  }
  const last = Math.min(lines.length - 1, start + MOST_LINES_IN_A_CELL);
  for (let end = start + 1; end <= last; end++) {
    if (looksLikePoint(splitFields(lines[end], delimiter))) {
      break;
    }
    if (!endsInsideQuotes(lines.slice(start, end + 1).join('\n'), delimiter)) {
      return end;
    }
  }
  return start;
}

function* rowsOf(lines: readonly string[], first: RowLayout): Generator<PointRow> {
  let layout = first;
  let started = false;
  for (let index = 0; index < lines.length; index++) {
    const line = index + 1;
    if (lines[index].length > LONGEST_ROW) {
      yield {line, problem: `it is over ${LONGEST_ROW} characters long`};
      continue;
    }
    if (isBlank(lines[index])) {
      continue;
    }
    const end = rowEnd(lines, index, layout);
    const text = end === index ? lines[index] : lines.slice(index, end + 1).join('\n');
    index = end;
    const fields = splitFields(text, layout.delimiter);
    const point = readRow(fields, layout);
    const header = typeof point === 'string' && columnsFromHeader(fields.values);
    if (typeof point !== 'string') {
      started = true;
      yield {line, point, columns: layout.columns};
    } else if (header) {
      started = true;
      layout = {...layout, columns: header};
    } else if (looksLikePoint(fields) || (started && !/^\s*(#|\/\/)/.test(text))) {
      yield {line, problem: point};
    }
  }
}

/** The decimal mark of a file's numbers. Where they show both or neither, each speaks for itself. */
function decimalMark(sample: readonly string[], delimiter: Delimiter): DecimalMark | undefined {
  const rows = sample.map((line) => splitFields(line, delimiter).values);
  const header = rows.map(columnsFromHeader).find(Boolean);
  const indexes = header ? [header.northing, header.easting, header.elevation] : [1, 2, 3];
  const marks = new Set(rows.flatMap((row) => indexes.map((i) => decimalMarkOf(row[i] ?? ''))));
  marks.delete(undefined);
  return marks.size === 1 ? [...marks][0] : undefined;
}

function bestLayout(lines: readonly string[], columns: Columns): RowLayout {
  const sample: string[] = [];
  for (let index = 0; index < lines.length && sample.length < SAMPLE_ROWS; index++) {
    if (lines[index].length <= LONGEST_ROW && !isBlank(lines[index])) {
      sample.push(lines[index]);
    }
  }
  const trials = DELIMITERS.map((delimiter) => {
    const layout = {delimiter, columns, mark: decimalMark(sample, delimiter)};
    const rows = [...rowsOf(sample, layout)];
    const points = rows.filter((row) => 'point' in row).length;
    // Where no delimiter gives a point, the one that finds rows at all gives the best messages.
    return {layout, score: points * SAMPLE_ROWS + (points ? 0 : rows.length - 1)};
  });
  const best = trials.reduce((a, b) => (b.score > a.score ? b : a));
  // Spaces also part a tab-separated row, but would close up its empty fields and shift the rest.
  const hasEmptyCells = best.layout.delimiter === ' ' && trials[0].score * 2 >= best.score;
  return hasEmptyCells && trials[0].score > 0 ? trials[0].layout : best.layout;
}

/** @internal */
export function pointText(bytes: Uint8Array): string {
  checkSize(bytes.length, POINT_FILE_MEGABYTES, 'a point file');
  return decodeText(bytes);
}

/**
 * Each point or bad row of a file, one at a time, so that a caller can pause.
 * @internal
 */
export function pointRows(
  text: string,
  order: string = 'PNEZD',
  geographic = false,
): Iterable<PointRow> {
  const name = String(order).toUpperCase();
  if (name !== 'PNEZD' && name !== 'PENZD') {
    throw new GroundError('unknown-format', `"${order}" is not an order. Use PNEZD or PENZD.`);
  }
  const lines = text.split(/\r\n|\n|\r/);
  return rowsOf(lines, bestLayout(lines, columnsInOrder(name, geographic)));
}

/** @internal */
export function noPointsError(): GroundError {
  return new GroundError(
    'invalid-points',
    'The file has no points. Each row needs a point number, a northing and an easting, then perhaps an elevation and a description.',
  );
}

/** Reads a PNEZD or PENZD file. Throws if any row is bad, and gives the rows' line numbers. */
export function readPoints(bytes: Uint8Array, options: ReadPointsOptions = {}): SurveyPoint[] {
  const points: SurveyPoint[] = [];
  const problems: string[] = [];
  for (const row of pointRows(pointText(bytes), options.order)) {
    if ('problem' in row) {
      problems.push(`Line ${row.line}: ${row.problem}.`);
    } else if (row.columns.geographic) {
      throw new GroundError(
        'invalid-points',
        'The header names latitudes and longitudes. Give a file of northings and eastings.',
      );
    } else {
      points.push(row.point);
    }
  }
  if (problems.length) {
    const more = problems.length > 10 ? ` And ${problems.length - 10} more.` : '';
    const listed = problems.slice(0, 10).join(' ');
    throw new GroundError('invalid-points', `${listed}${more} Correct or remove the bad rows.`);
  }
  if (!points.length) {
    throw noPointsError();
  }
  return points;
}
