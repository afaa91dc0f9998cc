// The one reader of point files. It gives the good rows, and lists the bad ones.
import {GroundError} from '../../GroundError.js';
import {ProblemError} from '../../ProblemError.js';
import type {Steps} from '../../tasks.js';
import {checkSize, decodeText} from '../../text/decode.js';
import {unguarded} from '../spreadsheet.js';
import {columnsOf, coordinateHeadings, rolesProblem} from './columns.js';
import {type Delimiter, endsInsideQuotes, splitFields} from './fields.js';
import {headingsIn} from './header.js';
import {DISTORTION_HEADING, unitIn} from './headings.js';
import {columnsUnder, isAtOdds} from './joined.js';
import {findLayout, type Layout, type Said} from './layout.js';
import {isBlank, isComment, LONGEST_ROW, looksLikePoint} from './lines.js';
import type {PointColumn, PointFile, SurveyPoint} from './PointFile.js';
import {checkDatum, IN_DEGREES, remarkedUnit} from './remarks.js';
import {readRow} from './row.js';

/** About 900 000 points. */
const POINT_FILE_MEGABYTES = 50;

const MOST_LINES_IN_A_CELL = 10;

/** After this many bad rows, the file is no point file. */
const MOST_PROBLEMS = 100_000;

export type UnreadFile = Pick<PointFile, 'name' | 'text' | 'columns'>;

/** The file may well be readable, once someone has said which column is which. */
export class ColumnsError extends ProblemError {
  readonly file: UnreadFile;

  constructor(problem: string, file: UnreadFile) {
    super('invalid-points', problem, 'Say which column is which.');
    this.file = file;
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

function* readRows(
  lines: readonly string[],
  layout: Layout,
  described: PointColumn[],
  isSaid: boolean,
) {
  const {delimiter} = layout;
  const isOurs = layout.headings?.some((heading) => heading.startsWith(DISTORTION_HEADING));
  const rows: SurveyPoint[] = [];
  const problems: string[] = [];
  let columns: ReturnType<typeof columnsUnder> = columnsOf(layout.roles, layout.headings?.length);
  let oddLine: number | undefined;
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
    if (typeof point !== 'string') {
      if (oddLine) {
        problems.push(
          `Line ${line}: it is under line ${oddLine}, which gives another unit or order than the top of the file.`,
        );
      } else {
        rows.push(
          isOurs
            ? {...point, id: unguarded(point.id), description: unguarded(point.description)}
            : point,
        );
      }
      continue;
    }
    const headings = headingsIn(text, delimiter);
    if (headings) {
      checkDatum(
        headings.filter((each) => coordinateHeadings([each])),
        [],
      );
      columns = columnsUnder(headings, layout, isSaid);
      continue;
    }
    const isRemark = !looksLikePoint(fields.values);
    if (isRemark) {
      checkDatum([], [text]);
      oddLine ??= isAtOdds(text, fields.values, layout, described) ? line : undefined;
    }
    if (!isRemark || !isComment(text)) {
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
    unit: unitIn(headings?.[index]) ?? remarkedUnit(roles[index], name, titles),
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
    throw new ColumnsError(layout.doubt ?? `Among the columns, ${problem}`, {name, text, columns});
  }
  const {rows, problems} = yield* readRows(lines, layout, columns, !!said.roles);
  if (!rows.length) {
    throw new ColumnsError(
      `No row could be read. ${problems.slice(0, 3).join(' ').replace(/\.$/, '')}`,
      {name, text, columns},
    );
  }
  return {name, text, columns, rows, problems};
}
