// How a point file is laid out: its delimiter, its decimal mark, its header and its columns.
import {parseLatitude} from '../../geodesy/parseAngle.js';
import type {Steps} from '../../tasks.js';
import {type DecimalMark, decimalMarkOf} from '../numbers.js';
import {
  columnsOf,
  type Content,
  coordinateHeadings,
  type Roles,
  rolesFromHeader,
  rolesInOrder,
  rolesProblem,
} from './columns.js';
import {type Delimiter, DELIMITERS, splitFields} from './fields.js';
import {findHeader} from './header.js';
import {isBlank, isComment, isNumber, LONGEST_ROW, looksLikePoint, SAMPLE_ROWS} from './lines.js';
import {arePacked, orderSaid} from './remarks.js';
import {readRow} from './row.js';

export interface Layout {
  delimiter: Delimiter;
  mark?: DecimalMark;
  /** The index of the first line after any title and header. */
  start: number;
  /** The lines before the header, or before the rows. */
  titles: string[];
  headings?: string[];
  /** Whether angles are written as DD.MMSS. */
  isPacked: boolean;
  contents: Content[];
  roles: Roles;
  /** Why the roles are no more than a guess, if they are. */
  doubt?: string;
}

/** What the caller says of the columns. `roles` win over a header, and a header over `order`. */
export interface Said {
  order: string;
  roles?: Roles;
  /** Whether the coordinates are known to be latitudes and longitudes. */
  inDegrees?: boolean;
}

const MOST_COLUMNS = 200;

function* survey(lines: readonly string[], start: number, delimiter: Delimiter): Steps<Content[]> {
  const contents: Content[] = [];
  for (let index = start; index < lines.length; index++) {
    const line = lines[index];
    const {values} = splitFields(
      line.length > LONGEST_ROW || isComment(line) ? '' : line,
      delimiter,
    );
    // A header that is repeated is no data.
    for (const [column, value] of /\d/.test(line) ? values.slice(0, MOST_COLUMNS).entries() : []) {
      const content = (contents[column] ??= {});
      content.sample ||= value;
      content.hasText ||= index < start + SAMPLE_ROWS && !!value && !isNumber(value);
    }
    if (index % 500 === 0) {
      yield;
    }
  }
  return contents;
}

function isLatitude(text = ''): boolean {
  try {
    return !isNumber(text) && Number.isFinite(parseLatitude(text));
  } catch {
    return false;
  }
}

/** The roles in a file whose header, if it has one, names no coordinates. */
function rolesWithoutHeader(
  found: ReturnType<typeof findHeader>,
  contents: Content[],
  {order, inDegrees}: Said,
  lines: readonly string[],
) {
  const {before, width} = found;
  const stated = before.map(({index}) => orderSaid(lines[index])).findLast(Boolean);
  const plain = rolesInOrder(stated ?? order);
  const hasAngles = inDegrees || isLatitude(contents[plain.indexOf('northing')]?.sample);
  const roles = plain.map((role) =>
    hasAngles && role === 'northing'
      ? 'latitude'
      : hasAngles && role === 'easting'
        ? 'longitude'
        : role,
  );
  // A line with as many words as the rows have columns, and no number, is a header and not a title.
  const unknown = before.findLast(
    ({values}) =>
      values.length >= 3 &&
      !values.some((value) => isNumber(value)) &&
      values.some((value) => /\p{L}/u.test(value)) &&
      ((values.length >= Math.min(width, 4) && values.length <= Math.max(contents.length, 5)) ||
        coordinateHeadings(values) > 0),
  );
  if (unknown && !stated) {
    const doubt = `Line ${unknown.index + 1} seems to be a header (${unknown.values.join(', ').slice(0, 100)}), but it does not say which columns are the northing and the easting`;
    return {roles, headings: unknown.values, doubt};
  }
  const isIdless = roles[0] === 'id' && /^-?\d{3,}[.,]\d{2,}$/.test(contents[0]?.sample ?? '');
  return {
    roles,
    doubt: isIdless
      ? `The first column (${contents[0].sample}) looks like a coordinate, and not a point number`
      : undefined,
  };
}

function* layoutWith(lines: readonly string[], delimiter: Delimiter, said: Said): Steps<Layout> {
  const found = findHeader(lines, delimiter);
  const {start, header} = found;
  const contents = yield* survey(lines, start, delimiter);
  const own = header && rolesFromHeader(header.headings, contents);
  const columns =
    header && own
      ? {
          ...own,
          headings: header.headings,
          doubt: own.doubt && `In the header on line ${header.index + 1}, ${own.doubt}`,
        }
      : rolesWithoutHeader(found, contents, said, lines);
  const roles = said.roles ?? columns.roles;

  // Where the numbers show both marks or neither, each speaks for itself.
  const {northing, easting, elevation} = columnsOf(roles);
  const sample = lines
    .slice(start, start + SAMPLE_ROWS)
    .filter(({length}) => length <= LONGEST_ROW);
  const rows = sample.map((line) => splitFields(line, delimiter).values);
  const marks = new Set(
    rows.flatMap((row) => [northing, easting, elevation].map((i) => decimalMarkOf(row[i] ?? ''))),
  );
  marks.delete(undefined);
  const mark = marks.size === 1 ? [...marks][0] : undefined;
  const titles = found.before.map(({index}) => lines[index]);
  const axisHeadings = [northing, easting].map((index) => columns.headings?.[index]);
  return {
    ...columns,
    titles,
    isPacked: arePacked(axisHeadings, titles),
    delimiter,
    mark,
    start,
    contents,
    roles,
    doubt: said.roles ? undefined : columns.doubt,
  };
}

/** How well a layout reads some lines: by its points, and where it has none, by its rows of numbers. */
function scoreOf(lines: readonly string[], layout: Layout): number {
  const columns = columnsOf(layout.roles, layout.headings?.length);
  const rows = lines.slice(layout.start).map((line) => splitFields(line, layout.delimiter));
  const points = rolesProblem(layout.roles)
    ? []
    : rows.filter((row) => typeof readRow(row, {...layout, columns}) !== 'string');
  return (
    points.length * SAMPLE_ROWS +
    (points.length
      ? 0
      : rows.filter(
          ({values}) =>
            looksLikePoint(values) || values.filter((value) => isNumber(value)).length > 1,
        ).length)
  );
}

export function* findLayout(lines: readonly string[], said: Said): Steps<Layout> {
  const sample: string[] = [];
  for (let index = 0; index < lines.length && sample.length < SAMPLE_ROWS; index++) {
    if (lines[index].length <= LONGEST_ROW && !isBlank(lines[index])) {
      sample.push(lines[index]);
    }
  }
  const scores: number[] = [];
  for (const delimiter of DELIMITERS) {
    yield;
    scores.push(scoreOf(sample, yield* layoutWith(sample, delimiter, said)));
  }
  yield;
  const most = Math.max(...scores);
  const best = DELIMITERS[scores.indexOf(most)];
  // Spaces also part a tab-separated row, but would close up its empty fields and shift the rest.
  const hasEmptyCells = best === ' ' && scores[0] > 0 && scores[0] * 2 >= most;
  return yield* layoutWith(lines, hasEmptyCells ? '\t' : best, said);
}
