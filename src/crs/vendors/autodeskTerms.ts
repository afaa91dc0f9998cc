import type {Unit} from '../../geodesy/units.js';
import {hash} from '../../systems/identity.js';

/** A plain `FOOT` is the US survey foot. */
export const AUTODESK_UNITS: Record<Unit, string> = {m: 'METER', 'us-ft': 'FOOT', ft: 'IFOOT'};

/** These two are EPSG's names for other things. */
export const ORIGIN_LATITUDE = 'Latitude of false origin';
export const SCALE = 'Scaling factor for coord differences';

const LONGEST_KEY = 23;

/** A name in CS-MAP's characters and length. It starts with a letter, and ends with any `tag`. */
export function keyName(name: string, tag?: string): string {
  const words =
    name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[a-z\d]+/gi) ?? [];
  const whole = [...(/^[a-z]/i.test(words[0] ?? '') ? [] : ['CS']), ...words].join('-');
  const end = tag ?? (whole.length > LONGEST_KEY ? hash(name, 16).slice(-6) : '');
  return end ? `${whole.slice(0, LONGEST_KEY - end.length - 1).replace(/-$/, '')}-${end}` : whole;
}
