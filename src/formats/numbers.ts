// Numbers as people and spreadsheets write them.
import {decimalOf} from '../text/decimal.js';

export type DecimalMark = '.' | ',';

/** Whole digits in threes, and perhaps decimals after another mark than the one between the threes. */
const GROUPED = /^([+-]?[1-9]\d{0,2}([ ,.'])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;

/** As in "2,786" or "2.786": one mark, which may part thousands or decimals. */
const TWO_WAYS = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;

const normalize = (text: string) =>
  text
    .trim()
    .replace(/^[−–]/, '-')
    .replace(/[\u00A0\u2009\u202F]/g, ' ')
    .replaceAll('’', "'");

/** The decimal mark that a number shows beyond doubt, if it shows one. */
export function decimalMarkOf(given: string): DecimalMark | undefined {
  const text = normalize(given);
  if (TWO_WAYS.test(text) || Number.isNaN(parseNumber(text))) {
    return undefined;
  }
  const grouped = GROUPED.exec(text);
  const tail = grouped ? text.slice(grouped[1].length) : text;
  return /[.,]/.exec(tail)?.[0] as DecimalMark | undefined;
}

export const isAmbiguous = (text: string) => TWO_WAYS.test(normalize(text));

/**
 * NaN for what is not a number. "2,786" needs `mark` to be read at all; without it, "2.786" is
 * taken as a decimal.
 */
export function parseNumber(given: string, mark?: DecimalMark): number {
  const value = mark === ',' ? NaN : finite(given);
  if (!Number.isNaN(value)) {
    return value;
  }
  const text = normalize(given);
  const doubtful = TWO_WAYS.exec(text)?.[1];
  if (doubtful === ',' && !mark) {
    return NaN;
  }
  const grouped = doubtful === (mark ?? '.') ? null : GROUPED.exec(text);
  const plain = grouped
    ? `${grouped[1].replaceAll(grouped[2], '')}.${grouped[3] ?? ''}`
    : text.replace(',', '.');
  return finite(plain);
}

function finite(text: string): number {
  const value = decimalOf(text);
  return Number.isFinite(value) ? value : NaN;
}
