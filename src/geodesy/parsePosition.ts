// Reads a latitude and a longitude from one text. Every way to cut the text in two is tried, and
// it is a position only if all that read agree.
import {GroundError} from '../GroundError.js';
import type {Point} from './coordinates.js';
import {formatLatitude, formatLongitude} from './formatAngle.js';
import {parseLatitude, parseLongitude} from './parseAngle.js';

const LONGEST_TEXT = 200;
const EXAMPLE = '44.058, -121.315 or 44 03 29 N, 121 18 55 W';

const LABEL =
  /(?<![a-z])(lat(?:itude)?|lon(?:g(?:itude)?)?|lng)(?![a-z])(?:\.(?!\d))?(?:\s*[:=])?/gi;
const ANGLE_WORD = /^(?:north|south|east|west|(?:deg|min|sec|[dms])?[nsew]{0,2})$/i;
const EAST_OR_WEST = /(?<![a-z])(?:e|w|east|west)(?![a-z])/i;

function attempt(parse: (text: string) => number, text: string): number | undefined {
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}

function pointOf(latitude: string, longitude: string): Point | undefined {
  const y = attempt(parseLatitude, latitude);
  const x = y === undefined ? undefined : attempt(parseLongitude, longitude);
  return x === undefined || y === undefined ? undefined : [x, y];
}

/** Without its labels and brackets, and with a semicolon for a mark that surely parts two angles. */
function bare(text: string): string {
  const plain = text
    .replace(/"([a-z]+)"(?=\s*:)/gi, '$1')
    .replace(LABEL, ';')
    .replace(/\(([NSEW])\)/gi, ' $1 ')
    .replace(/[()[\]{}]/g, ' ')
    .trim();
  // Several tabs may stand between degrees, minutes and seconds too.
  return (plain.split(/\t+/).length === 2 ? plain.replace('\t', ';') : plain)
    .replace(/[\s,]*[;/][\s,;/]*|\s+,\s*|,\s+/g, ';')
    .replace(/^[;:\s]+|[;,]$/g, '');
}

/** Each way to part the text into two angles. */
function cutsOf(text: string): string[][] {
  if (text.includes(';')) {
    return [text.split(';')].filter(({length}) => length === 2);
  }
  // With a letter for each angle, as in "44.05N121.3W", they need nothing between them.
  const isLettered = /[NS]/i.test(text) && /[EW]/i.test(text);
  const gap = isLettered ? /[\s,]+|(?<=[NSEW])(?![a-z])|(?<![a-z])(?=[NSEW])/gi : /[\s,]+/g;
  return [...text.matchAll(gap)].map(({index, 0: mark}) => [
    text.slice(0, index),
    text.slice(index + mark.length),
  ]);
}

/** Whether letters show that the longitude comes first. A latitude without one is a longitude too. */
const isTurned = ([first, second]: string[]) =>
  EAST_OR_WEST.test(first) || attempt(parseLongitude, second) === undefined;

const describe = ([x, y]: Point) => `${formatLatitude(y, 2)}, ${formatLongitude(x, 2)}`;

/** For a pair that was typed with its longitude first, and means this point. */
export function longitudeFirstError(point: Point): GroundError {
  return new GroundError(
    'swapped-coordinates',
    `The latitude and longitude look swapped. Type the latitude first: ${describe(point)}.`,
  );
}

const unreadable = (problem: string) =>
  new GroundError(
    'invalid-position',
    `${problem} Type a latitude and a longitude, like ${EXAMPLE}.`,
  );

/**
 * The point that a text gives, latitude first unless letters or labels say otherwise. Undefined if
 * the text is not made of angles, as a name or a lone number is not.
 */
export function parsePosition(given: string): Point | undefined {
  const text = given.length > LONGEST_TEXT ? '' : bare(given);
  const isAngles = (text.match(/[a-z]+/gi) ?? []).every((word) => ANGLE_WORD.test(word));
  if (!isAngles || (text.match(/[\d.]*\d/g) ?? []).length < 2) {
    return undefined;
  }
  const labels = [...given.matchAll(LABEL)]
    .map(([, word]) => (/^la/i.test(word) ? 'y' : 'x'))
    .join('');
  if (!['', 'y', 'yx', 'xy'].includes(labels) || (labels === 'y' && /\d.*lat/is.test(given))) {
    throw unreadable('The labels do not say which number is which.');
  }
  if ([parseLatitude, parseLongitude].some((parse) => attempt(parse, text) !== undefined)) {
    throw unreadable('That reads as one angle.');
  }

  const cuts = cutsOf(text).map((cut) => (labels === 'xy' ? cut.reverse() : cut));
  const readings = cuts
    .flatMap((cut) => [
      pointOf(cut[0], cut[1]),
      !labels && isTurned(cut) && pointOf(cut[1], cut[0]),
    ])
    .filter((point) => !!point);
  const [point] = readings;
  const other = readings.find(([x, y]) => x !== point[0] || y !== point[1]);
  if (other) {
    throw new GroundError(
      'ambiguous-position',
      `That could be ${describe(point)} or ${describe(other)}. Put a comma and a space between the latitude and the longitude.`,
    );
  }
  if (point) {
    return point;
  }
  const [swapped] = cuts.map(([first, second]) => pointOf(second, first)).filter((each) => !!each);
  if (swapped) {
    throw longitudeFirstError(swapped);
  }
  // Where there is one way to part the text, the angles' own errors say what is wrong.
  if (cuts.length === 1) {
    parseLatitude(cuts[0][0]);
    parseLongitude(cuts[0][1]);
  }
  throw unreadable('That does not read as two angles.');
}
