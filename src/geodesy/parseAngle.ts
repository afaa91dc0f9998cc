import {ProblemError} from '../ProblemError.js';
import {wrapLongitude} from './coordinates.js';

interface Axis {
  name: string;
  /** The letters of the positive and the negative hemisphere. */
  letters: string;
  /** NGS's packed form: degrees, then two digits each of minutes and seconds. */
  packed: RegExp;
  example: string;
}

const LATITUDE: Axis = {
  name: 'latitude',
  letters: 'NS',
  packed: /^(\d\d)(\d\d)(\d\d(?:\.\d*)?)$/,
  example: '37 07 48.88 N or 37.13024',
};

const LONGITUDE: Axis = {
  name: 'longitude',
  letters: 'EW',
  packed: /^(\d{2,3})(\d\d)(\d\d(?:\.\d*)?)$/,
  example: '113 30 35.45 W or -113.50985',
};

const LONGEST_TEXT = 80;
const NUMBER = String.raw`(\d+(?:\.\d*)?|\.\d+)`;
const GAP = String.raw`(?: ?: ?|-| - | )`;
const SEXAGESIMAL = new RegExp(
  `^${NUMBER}(?: ?°|(?:(?: ?°[ -]?|${GAP})${NUMBER}(?: ?'|(?:(?: ?'[ -]?|${GAP})${NUMBER}(?: ?")?))?))?$`,
);

/** Upper case, with one spelling for each mark. */
function normalize(text: string): string {
  return (
    text
      .toUpperCase()
      .replace(/[\u200B-\u200F\u202A-\u202E\uFEFF]/g, '')
      .replace(/\b(N)ORTH\b|\b(S)OUTH\b|\b(E)AST\b|\b(W)EST\b/g, '$1$2$3$4')
      .replace(/\(([NSEW])\)/g, '$1')
      // With "d" and "m" for degrees and minutes, the "s" that follows is seconds, not south.
      .replace(/(\d) ?D(?:EG)? ?([\d.,]+) ?M(?:IN)? ?([\d.,]+)S(?:EC)?/, `$1°$2'$3"`)
      .replace(/(?<=\d) ?(?:DEG|D)|[º˚∘*]/g, '°')
      .replace(/(?<=\d) ?(?:MIN|M)|[′’‘´`ʹʼ]/g, "'")
      .replace(/(?<=\d) ?SEC|[″”“ʺ]|''/g, '"')
      .replace(/[−‐‑‒–—]/g, '-')
      .replace(/(?<=\d),(?=\d)/g, '.')
      .replace(/\s+/g, ' ')
      .trim()
  );
}

function parseAngle(text: string, axis: Axis): number {
  const given = String(text).trim();
  const refuse = (problem: string) =>
    new ProblemError(
      'invalid-angle',
      `"${given.slice(0, LONGEST_TEXT)}" is not a ${axis.name}: ${problem}`,
      `Write it like ${axis.example}.`,
    );

  const pieces = /^([NSEW]?) ?([+-]?) ?([\d.].*?) ?([NSEW]?)$/.exec(
    given.length > LONGEST_TEXT ? '' : normalize(given),
  );
  if (!pieces) {
    throw refuse(given ? 'it does not read as one angle' : 'it is empty');
  }
  const [, before, sign, digits, after] = pieces;
  const letter = before + after;
  if (letter.length > 1) {
    throw refuse('it names two hemispheres');
  }
  if (!axis.letters.includes(letter)) {
    throw refuse(`${letter} belongs to a ${axis === LATITUDE ? 'longitude' : 'latitude'}`);
  }
  if (letter && sign) {
    throw refuse(`with both "${sign}" and ${letter} it is ambiguous`);
  }

  // Without its letter, a packed angle cannot be told from a northing or an easting.
  const match = (letter && axis.packed.exec(digits)) || SEXAGESIMAL.exec(digits);
  const parts = match?.slice(1).filter(Boolean);
  if (!parts || parts.slice(0, -1).some((part) => part.includes('.'))) {
    throw refuse('it does not read as one angle');
  }
  const [degrees, minutes = 0, seconds = 0] = parts.map(Number);
  if (minutes >= 60 || seconds >= 60) {
    throw refuse('minutes and seconds must be under 60');
  }
  const size = degrees + minutes / 60 + seconds / 3600;
  const negative = sign === '-' || letter === axis.letters[1];
  const limit = axis === LATITUDE ? 90 : negative ? 180 : 360;
  if (size > limit) {
    const swapped = axis === LATITUDE && size <= 180;
    throw refuse(`it is over ${limit}°${swapped ? ', so it may be the longitude' : ''}`);
  }
  return negative ? 0 - size : size;
}

/** Degrees north, from decimal degrees, degrees and minutes, DMS or NGS's packed form. */
export function parseLatitude(text: string): number {
  return parseAngle(text, LATITUDE);
}

/** Degrees east, within ±180°. Takes the same forms, and east longitudes up to 360°. */
export function parseLongitude(text: string): number {
  return wrapLongitude(parseAngle(text, LONGITUDE));
}

/** An angle that is packed as DD.MMSSss, with its parts set apart. Any other text stays as it is. */
export function unpacked(text: string): string {
  const [, degrees, digits, end] =
    /^(\D{0,2}\d{1,3})[.,](\d+)( ?[NSEW]?)$/i.exec(text.trim()) ?? [];
  const all = digits?.padEnd(5, '0');
  return all ? `${degrees} ${all.slice(0, 2)} ${all.slice(2, 4)}.${all.slice(4)}${end}` : text;
}
