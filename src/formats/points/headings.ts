// What a column's heading says: its role, and its unit.
import {namedUnit} from '../../crs/vocabulary.js';
import type {ColumnRole, StatedUnit} from './PointFile.js';

export interface Heading {
  /** `other` is understood, and is of no use here. A heading that is not understood has no role. */
  role?: ColumnRole | 'other';
  /** Of two headings for one role, the lower rank is the plainer. */
  rank: number;
  /** Whether it is a feature code, which goes in front of a description. */
  isCode?: boolean;
}

/** Of the spreadsheets that we write. */
export const DISTORTION_HEADING = 'Distortion (ppm)';

/** For each role, its words in order of rank. */
const WORDS: [ColumnRole, ...RegExp[]][] = [
  ['northing', /^(n|north|northings?|nor|nrth)$/, /^y$/],
  ['easting', /^(e|east|eastings?)$/, /^x$/],
  ['latitude', /^lat(itude)?$/],
  ['longitude', /^(lon|lng|long|longitude)$/],
  [
    'elevation',
    /^(el|elv|elev|elevations?|ortho|orthometric|msl)$/,
    /^z$/,
    /^(h|ht|hgt|height|level|rl|alt|altitude)$/,
  ],
  [
    'description',
    /^(d|desc|descr|descrip|descriptions?)$/,
    /^(codes?|feature|fcode)$/,
    /^(notes?|remarks?|comments?)$/,
  ],
  ['id', /^(p|pt|pnt|point|points|pno|ptid|pid|station|label)$/, /^(id|no|nr|num|number|name)$/],
];

/** Words that say which point or which system, and nothing of the role. */
const FILLER =
  /^(p|pt|pnt|point|grid|ground|local|project|surface|site|state|plane|spcs?|utm|coords?|coordinates?|position|pos|value|raw|final|adjusted|adj|surveyed|measured|nad|navd|ngvd|wgs|\d+|dd|dms|deg|degrees?|decimal|in|m|met(er|re)s?|us|survey|i?ft|u?sft|usft|ftus|foot|feet|intl?|international)$/;

/** Words that make a heading something else than a coordinate, whatever else it says. */
const OTHER =
  /^(rms|[hv]rms|[hvpg]dop|sigma|sd|std|stdev|dev|deviation|err|error|acc|accuracy|precision|prec|residual|res|delta|diff|offset|ellip\w*|ell|hae|geoid|undulation|separation|antenna|ant|rod|pole|instrument|target|base|ecef|geocentric|date|time|timestamp|start|end|status|solution|quality|fix|sats?|satellites|samples|epochs?|origin|cs|crs|tilt|baseline|distortion|ppm|scale|factor|convergence)$/;

const LONGEST_TEXT = 200;

const wordsOf = (text: string): string[] =>
  text
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replace(
      /\b(point|pt|raw|full|grid|local|ground|feature|ortho|[xyz])(?=id|no\b|num|name|desc|code|north|east|elev|height|ht|coord)/g,
      '$1 ',
    )
    .match(/\p{L}+|\d+/gu) ?? [];

/** The unit that a heading or a title names, whether or not the rest of it is understood. */
export function unitIn(text = ''): StatedUnit | undefined {
  const words = wordsOf(text.slice(0, LONGEST_TEXT));
  const runs = [3, 2, 1].flatMap((size) =>
    words.map((_, index) => words.slice(index, index + size).join('')),
  );
  return runs.map(namedUnit).find(Boolean);
}

function meaningOf(word: string): {role: ColumnRole; rank: number} | undefined {
  for (const [role, ...patterns] of WORDS) {
    const rank = patterns.findIndex((pattern) => pattern.test(word));
    if (rank >= 0) {
      return {role, rank};
    }
  }
  return undefined;
}

export function readHeading(given: string): Heading {
  const text = given.slice(0, LONGEST_TEXT);
  const all = wordsOf(text);
  const isCodeText = all.includes('code') && all.some((word) => word.startsWith('desc'));
  if (isCodeText || all.some((word) => OTHER.test(word))) {
    return {role: 'other', rank: 0};
  }
  // In brackets, a word that we do not know is taken for a remark, such as the name of a datum.
  const bare = new Set(wordsOf(text.replace(/[([].*/, '')));
  const telling = all.filter(
    (word) => !FILLER.test(word) && word !== 'full' && (bare.has(word) || meaningOf(word)),
  );
  const meanings = (telling.length ? telling : all.filter((word) => meaningOf(word))).map(
    meaningOf,
  );
  if (meanings.includes(undefined) || !meanings.length) {
    return {role: text.trim() === '#' ? 'id' : undefined, rank: 1};
  }
  const known = meanings.filter((each) => !!each).sort((a, b) => a.rank - b.rank);
  const [{role, rank}] = known.filter((each) => each.role !== 'id').concat(known);
  // "X (Northing)" is a northing, and "Code name" a code, but "North/East" is neither.
  const isTorn = known.some(
    (each) => each.role !== role && each.role !== 'id' && each.rank === rank,
  );
  // A height on a horizontal datum is above its ellipsoid.
  if (
    role === 'elevation' &&
    /wgs|nad\W?83|itrf/i.test(text) &&
    !/navd|ngvd|ortho|msl/i.test(text)
  ) {
    return {role: 'other', rank: 0};
  }
  return {
    role: isTorn ? undefined : role,
    rank:
      role === 'id' && all.some((word) => /^(p|pt|pnt|point)$/.test(word))
        ? 0
        : rank + (all.includes('full') ? 0.5 : 0),
    isCode: role === 'description' && rank === 1,
  };
}
