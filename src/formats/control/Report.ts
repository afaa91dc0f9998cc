// What the readers of NGS's three layouts give, and what they share.
import type {Point} from '../../geodesy/coordinates.js';
import {parseLatitude, parseLongitude} from '../../geodesy/parseAngle.js';
import {GroundError} from '../../GroundError.js';
import {singleLine} from '../../text/decode.js';
import type {StatedGrid} from './Control.js';

/** A report's figures, in meters and degrees, before they are judged. */
export interface Reading {
  name: string;
  source: string;
  /** As NGS spells it. */
  frame: string;
  epoch?: number;
  point: Point;
  ellipsoidHeight?: number;
  elevation?: number;
  /** Its zone is a FIPS code or NGS's abbreviation. */
  grid?: Partial<StatedGrid>;
  /** The position as the report gives it again. */
  again: {xyz: (number | undefined)[]; longitude?: number};
  notes: string[];
}

export interface Report {
  /** Tells it from the other reports in a text. */
  label: string;
  read(): Reading;
}

const LONGEST_NAME = 60;

/** More than the datasheets that fit in a text of the greatest size. */
const MOST_REPORTS = 500;

export const refusal = (message: string) => new GroundError('invalid-control', message);

export const damaged = (part: string) =>
  refusal(`The report's ${part} is missing, damaged or cut short. Copy the whole report again.`);

/** Words of a report, fit for a sheet or a message. */
export const tidy = (text = '') =>
  singleLine(text).replace(/\s+/g, ' ').trim().slice(0, LONGEST_NAME);

/** The number that a pattern's first group finds. */
export function numberIn(text: string, pattern: RegExp): number | undefined {
  const digits = pattern.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits.replaceAll(',', ''));
}

/** Degrees, from degrees, minutes and seconds. Longitudes run to 360°, both east and west. */
export function angleOf(axis: 'latitude' | 'longitude', text = ''): number {
  try {
    return axis === 'latitude' ? parseLatitude(text) : parseLongitude(text);
  } catch {
    throw damaged(axis);
  }
}

/** For each match of a global pattern, the text back to the last match and on to the next. */
export function sectionsAt(text: string, anchor: RegExp) {
  const matches = [...text.matchAll(anchor)];
  if (matches.length > MOST_REPORTS) {
    throw refusal(`This holds ${matches.length} reports. Give only the base point's.`);
  }
  return matches.map((match, index) => ({
    match,
    head: text.slice(matches[index - 1]?.index, match.index),
    body: text.slice(match.index + match[0].length, matches[index + 1]?.index),
  }));
}

/** None for NAVD 88, which goes without saying. */
export const verticalNotes = (datum: string) =>
  !datum || /NAVD ?88/.test(datum)
    ? []
    : [`The elevation is not on NAVD 88: the report says "${tidy(datum)}".`];
