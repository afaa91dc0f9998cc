// Stations as plans write them: hundreds of feet or kilometers, a plus sign, and the rest.
import {GroundError} from '../GroundError.js';
import {fixed} from './numbers.js';
import type {Unit} from './units.js';

/** Both the whole digits after the plus sign and the decimals. */
const digitsIn = (unit: Unit) => (unit === 'm' ? 3 : 2);

/** A station that is given in its unit, as 1482+64.15 in feet and as 45+190.912 in meters. */
export function formatStation(value: number, unit: Unit): string {
  const digits = digitsIn(unit);
  const rounded = fixed(value, digits);
  const rest = 2 * digits + 1;
  const text = rounded.replace('-', '').padStart(rest + 1, '0');
  return `${rounded.startsWith('-') ? '-' : ''}${text.slice(0, -rest)}+${text.slice(-rest)}`;
}

/**
 * A station in its unit, from either form: 1482+64.15 or 148264.15. With any other count of digits
 * after the plus sign, it may be short for two stations or be in another unit, and is refused.
 */
export function parseStation(text: string, unit: Unit): number {
  const digits = digitsIn(unit);
  const form = String.raw`^(?:sta(?:tion|\.)? ?)?([-−–]?)(\d{1,9}(?: ?\+ ?\d{${digits}})?(?:\.\d*)?|\.\d+)$`;
  const match = new RegExp(form, 'i').exec(text.trim().replace(/\s+/g, ' '));
  if (!match) {
    throw new GroundError(
      'invalid-station',
      `"${text.trim().slice(0, 40)}" is not a station in ${unit === 'm' ? 'meters' : 'feet'}. Write ${digits} digits after the plus sign, as in ${formatStation(1405, unit)}, or a plain number without commas.`,
    );
  }
  const value = Number(match[2].replace(/[ +]/g, ''));
  return match[1] ? 0 - value : value;
}
