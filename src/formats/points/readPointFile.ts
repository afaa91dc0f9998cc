// The one reader of point files. It gives the good rows, and lists the bad ones.
import {GroundError} from '../../GroundError.js';
import type {PointColumn, PointFile, SurveyPoint} from '../../project/Project.js';
import type {Steps} from '../../tasks.js';
import {checkSize, decodeText} from '../../text/decode.js';
import {unguarded} from '../spreadsheet.js';
import {columnsOf, rolesFromHeader, rolesProblem} from './columns.js';
import {type Delimiter, endsInsideQuotes, splitFields} from './fields.js';
import {headingsIn} from './header.js';
import {DISTORTION_HEADING, readHeading} from './headings.js';
import {findLayout, type Layout, type Said} from './layout.js';
import {isBlank, isComment, LONGEST_ROW, looksLikePoint} from './lines.js';
import {checkDatum, IN_DEGREES, remarkedUnit, saysPacked} from './remarks.js';
import {readRow} from './row.js';

/** About 900 000 points. */
const POINT_FILE_MEGABYTES = 50;

const MOST_LINES_IN_A_CELL = 10;

/** After this many bad rows, the file is no point file. */
const MOST_PROBLEMS = 100_000;

/** The file may well be readable, once someone has said which column is which. */
export class ColumnsError extends GroundError {
  readonly problem: string;
  readonly columns: PointColumn[];

  constructor(problem: string, columns: PointColumn[]) {
    super('invalid-points', `${problem}. Say which column is which.`);
    this.problem = problem;
    this.columns = columns;
  }
}

export function pointText(bytes: Uint8Array): string {
  checkSize(bytes.length, POINT_FILE_MEGABYTES, 'a point file');
  return decodeText(bytes);
}

/** The index of the last line of the row that starts at `start`. */
function rowEnd(lines: readonly string[], start: number, delimiter: Delimiter): number {
  if (delimiter === ' ' || !endsInsideQuotes(lines[start], delimiter)) {
    return start;
  }
  const last = Math.min(lines.length - 1, start + MOST_LINES_IN_A_CELL);
  for (let end = start + 1; end <= last; end++) {
    if (
      lines[end].length > LONGEST_ROW ||
      looksLikePoint(splitFields(lines[end], delimiter).values)
    ) {
      break;
    }
    if (!endsInsideQuotes(lines.slice(start, end + 1).join('\n'), delimiter)) {
      return end;
    }
  }
  return start;
}

/** Files that were joined have a header each. The rows under one that differs are read only if it is plain. */
function columnsUnder(headings: string[], first: Layout, isSaid: boolean) {
  if (headings.join() === first.headings?.join()) {
    return columnsOf(first.roles, headings.length);
  }
  const {roles, doubt} = rolesFromHeader(
    headings,
    headings.map(() => ({sample: '0'})),
  );
  const units = (texts: string[] = []) =>
    new Set(texts.map((text) => readHeading(text).unit).filter(Boolean));
  const isPlain =
    !isSaid &&
    !doubt &&
    roles.every(Boolean) &&
    headings.some(saysPacked) === first.isPacked &&
    roles.includes('latitude') === first.roles.includes('latitude') &&
    String([...units(headings)]) === String([...units(first.headings)]);
  return isPlain ? columnsOf(roles, headings.length) : undefined;
}

function* readRows(lines: readonly string[], layout: Layout, isSaid: boolean) {
  const {delimiter} = layout;
  const isOurs = layout.headings?.includes(DISTORTION_HEADING);
  const rows: SurveyPoint[] = [];
  const problems: string[] = [];
  let columns: ReturnType<typeof columnsUnder> = columnsOf(layout.roles, layout.headings?.length);
  for (let index = layout.start; index < lines.length && problems.length < MOST_PROBLEMS; index++) {
    const line = index + 1;
    if (index % 200 === 0) {
      yield;
    }
    if (lines[index].length > LONGEST_ROW) {
      problems.push(`Line ${line}: it is over ${LONGEST_ROW} characters long.`);
      continue;
    }
    if (isBlank(lines[index])) {
      continue;
    }
    const end = rowEnd(lines, index, delimiter);
    const text = end === index ? lines[index] : lines.slice(index, end + 1).join('\n');
    index = end;
    const fields = splitFields(text, delimiter);
    const point = columns
      ? readRow(fields, {...layout, columns})
      : 'it is under another header than the first';
    const headings = typeof point === 'string' && headingsIn(text, delimiter);
    if (typeof point !== 'string') {
      rows.push(
        isOurs
          ? {...point, id: unguarded(point.id), description: unguarded(point.description)}
          : point,
      );
    } else if (headings) {
      columns = columnsUnder(headings, layout, isSaid);
    } else if (looksLikePoint(fields.values) || !isComment(text)) {
      problems.push(`Line ${line}: ${point}.`);
    }
  }
  return {rows: problems.length < MOST_PROBLEMS ? rows : [], problems};
}

function describe(
  name: string,
  {titles, headings, contents, roles, delimiter}: Layout,
): PointColumn[] {
  // Without a header, whatever follows a description's first field is part of it.
  const count =
    headings?.length ??
    (delimiter === ' ' && roles.at(-1) === 'description'
      ? Math.min(roles.length, contents.length)
      : contents.length);
  const rest = !headings && roles.at(-1) === 'description' ? 'description' : undefined;
  return Array.from({length: count}, (_, index) => ({
    heading: headings?.[index],
    sample: contents[index]?.sample?.slice(0, 40) || undefined,
    role: index < roles.length ? roles[index] : rest,
    unit: readHeading(headings?.[index] ?? '').unit ?? remarkedUnit(roles[index], name, titles),
  }));
}

export function* readPointFile(name: string, text: string, said: Said): Steps<PointFile> {
  const lines = text.split(/\r\n|\n|\r/);
  const layout = yield* findLayout(lines, {...said, inDegrees: IN_DEGREES.test(name)});
  const columns = describe(name, layout);
  const {northing, easting} = columnsOf(layout.roles);
  checkDatum(
    [northing, easting].map((index) => layout.headings?.[index] ?? ''),
    layout.titles,
  );
  const problem = said.roles && rolesProblem(said.roles);
  if (layout.start >= lines.length) {
    throw new GroundError(
      'invalid-points',
      'The file has no points. Each row needs a point number, a northing and an easting, then perhaps an elevation and a description.',
    );
  }
  if (layout.doubt ?? problem) {
    throw new ColumnsError(layout.doubt ?? `Among the columns, ${problem}`, columns);
  }
  const {rows, problems} = yield* readRows(lines, layout, !!said.roles);
  if (!rows.length) {
    throw new ColumnsError(
      `No row could be read. ${problems.slice(0, 3).join(' ').replace(/\.$/, '')}`,
      columns,
    );
  }
  return {name, text, columns, rows, problems};
}
