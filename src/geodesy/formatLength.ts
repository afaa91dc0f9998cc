// Lengths in a project's unit, with no more digits than they are good to.
import {fixed} from './numbers.js';
import {METERS_PER_UNIT, type Unit, UNIT_SYMBOLS} from './units.js';

const FEET_PER_MILE = 5280;

/** For lengths so rough that the two feet are one. */
export const roughSymbol = (unit: Unit) => (unit === 'm' ? 'm' : 'ft');

/** To some significant digits, with commas between the thousands. */
export const grouped = (value: number, digits: number) =>
  String(Number(value.toPrecision(digits))).replace(/(?<!\.\d*)\B(?=(\d{3})+(?!\d))/g, ',');

/** A surveyed length or a coordinate, which is given in its unit. */
export const lengthText = (value: number, unit: Unit, decimals = 4) =>
  `${fixed(value, decimals)} ${UNIT_SYMBOLS[unit]}`;

/** A height from a DEM or a geoid model, to the foot or the meter. */
export const roughHeightText = (meters: number, unit: Unit) =>
  `${fixed(meters / METERS_PER_UNIT[unit], 0)}\u00A0${roughSymbol(unit)}`;

/** Miles where the project is in feet, and else kilometers. */
export const longUnit = (unit: Unit) =>
  unit === 'm'
    ? {symbol: 'km', meters: 1000}
    : {symbol: 'mi', meters: FEET_PER_MILE * METERS_PER_UNIT.ft};

/** A distance across the map, to two digits. */
export function distanceText(meters: number, unit: Unit): string {
  const long = longUnit(unit);
  return meters < long.meters / 2
    ? `${grouped(meters / METERS_PER_UNIT[unit], 2)}\u00A0${roughSymbol(unit)}`
    : `${grouped(meters / long.meters, 2)}\u00A0${long.symbol}`;
}

/** How far a coordinate moves, which is given in its unit. */
export function shiftText(value: number, unit: Unit): string {
  const symbol = roughSymbol(unit);
  const digits = Math.max(3, Math.ceil(Math.log10(value)));
  return value < 0.001 ? `under 0.001\u00A0${symbol}` : `${grouped(value, digits)}\u00A0${symbol}`;
}

/** What a distortion in ppm adds up to. */
export const rateText = (ppm: number, unit: Unit) =>
  unit === 'm'
    ? `${grouped(ppm, 3)} mm a km`
    : `${grouped((ppm * FEET_PER_MILE) / 1e6, 2)} ft a mile`;
