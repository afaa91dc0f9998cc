// Which column holds what. Where that cannot be told, nothing is guessed.
import {type Heading, readHeading} from './headings.js';
import type {ColumnRole} from './PointFile.js';

export type PointOrder = 'PNEZD' | 'PENZD';

/** A role for each column, or none for one that is not used. */
export type Roles = readonly (ColumnRole | undefined)[];

/** Where each value is in a row. A file without elevations or descriptions has −1 for them. */
export interface Columns {
  id: number;
  northing: number;
  easting: number;
  elevation: number;
  description: number;
  /** Codes and the like, which go in front of the description. */
  codes: number[];
  /** Whether the northing and easting are a latitude and longitude. */
  geographic: boolean;
  /** How many there are. A description that is the last takes the rest of its row. */
  count: number;
}

/** What the rows have in a column. */
export interface Content {
  /** The first value. */
  sample?: string;
  hasText?: boolean;
}

const LETTERS: Record<string, ColumnRole> = {
  P: 'id',
  N: 'northing',
  E: 'easting',
  Z: 'elevation',
  D: 'description',
};

/** From letters such as "PENZD". */
export const rolesInOrder = (order: string): Roles => [...order].map((letter) => LETTERS[letter]);

/** What is wrong with some roles, if anything. */
export function rolesProblem(roles: Roles): string | undefined {
  const twice = roles.find(
    (role, index) => role && role !== 'description' && roles.indexOf(role) < index,
  );
  const pairs = [
    ['northing', 'easting'],
    ['latitude', 'longitude'],
  ] as const;
  const counts = pairs.map((pair) => pair.filter((role) => roles.includes(role)).length);
  if (twice) {
    return `two columns are each the ${twice === 'id' ? 'point number' : twice}`;
  }
  return counts.sort().join() === '0,2'
    ? undefined
    : 'there must be a northing and an easting, or else a latitude and a longitude';
}

export function columnsOf(roles: Roles, count = roles.length): Columns {
  const geographic = roles.includes('latitude');
  const texts = [...roles.keys()].filter((index) => roles[index] === 'description');
  return {
    id: roles.indexOf('id'),
    northing: roles.indexOf(geographic ? 'latitude' : 'northing'),
    easting: roles.indexOf(geographic ? 'longitude' : 'easting'),
    elevation: roles.indexOf('elevation'),
    description: texts.at(-1) ?? -1,
    codes: texts.slice(0, -1),
    geographic,
    count,
  };
}

const COORDINATES: unknown[] = ['northing', 'easting', 'latitude', 'longitude'];

/** How many of a row's fields are headings of coordinates. */
export const coordinateHeadings = (fields: readonly string[]) =>
  fields.filter((field) => COORDINATES.includes(readHeading(field).role)).length;

/**
 * The roles that a header gives, and what is in doubt about them, if anything. Of two columns for
 * one role, one with data goes before an empty one, and then the plainer heading.
 */
export function rolesFromHeader(
  texts: readonly string[],
  contents: readonly Content[],
): {roles: Roles; doubt?: string} {
  const columns = texts.map((text, index) => ({
    ...readHeading(text),
    ...contents[index],
    text,
    index,
  }));
  const roles: (ColumnRole | undefined)[] = texts.map(() => undefined);
  const doubts: string[] = [];
  const quote = ({text}: {text: string}) => `"${text.slice(0, 40)}"`;
  const filled = columns.filter(({sample}) => sample);
  const ranked = (test: (heading: Heading) => unknown) =>
    filled.filter(test).sort((a, b) => a.rank - b.rank);
  function take(role: ColumnRole, isVital = true) {
    const [best, next] = ranked((each) => each.role === role);
    const chosen = best ?? columns.find((each) => each.role === role);
    if (isVital && next?.rank === best?.rank && next) {
      doubts.push(`${quote(best)} and ${quote(next)} could each be the ${role}`);
    }
    if (chosen) {
      roles[chosen.index] = role;
    }
    return best as typeof best | undefined;
  }

  const has = (role: ColumnRole) => filled.some((each) => each.role === role);
  const isGeographic = !(has('northing') && has('easting')) && has('latitude') && has('longitude');
  (isGeographic
    ? (['latitude', 'longitude'] as const)
    : (['northing', 'easting'] as const)
  ).forEach((role) => take(role));
  const elevation = take('elevation');
  // A first column under a heading that we do not know is still the point's number.
  if (!take('id', false) && columns[0] && !columns[0].role) {
    roles.splice(
      0,
      roles.length,
      'id',
      ...roles.slice(1).map((role) => (role === 'id' ? undefined : role)),
    );
  }
  const unknown = filled.filter(({role, index}) => !role && !roles[index]);
  const [code] = ranked((each) => each.isCode);
  const [words] = ranked((each) => each.role === 'description' && !each.isCode);
  const onlyText = unknown.filter(({hasText}) => hasText);
  const described =
    code || words
      ? [code, words]
      : onlyText.length === 1
        ? onlyText
        : [columns.find(({role}) => role === 'description')];
  described.forEach((each) => each && (roles[each.index] = 'description'));

  const numeric = unknown.find(({hasText}) => !hasText);
  if (numeric && !elevation) {
    doubts.push(`${quote(numeric)} is not understood, and may be the elevation`);
  }
  const problem =
    rolesProblem(roles) && `it does not say which columns are the northing and the easting`;
  return {roles, doubt: problem ?? doubts[0]};
}
