import {GroundError} from '../GroundError.js';

/** Meters, US survey feet or international feet. */
export type Unit = 'm' | 'us-ft' | 'ft';

export const UNITS: readonly Unit[] = ['us-ft', 'ft', 'm'];

export const METERS_PER_UNIT: Readonly<Record<Unit, number>> = {
  m: 1,
  'us-ft': 1200 / 3937,
  ft: 0.3048,
};

export const UNIT_NAMES: Readonly<Record<Unit, string>> = {
  m: 'meters',
  'us-ft': 'US survey feet',
  ft: 'international feet',
};

/** The two feet differ by 2 ppm, so neither is ever written as a bare "ft". */
export const UNIT_SYMBOLS: Readonly<Record<Unit, string>> = {
  m: 'm',
  'us-ft': 'US ft',
  ft: 'intl ft',
};

export function checkUnit(unit: unknown): asserts unit is Unit {
  if (!UNITS.includes(unit as Unit)) {
    throw new GroundError(
      'unknown-unit',
      `"${String(unit)}" is not a unit. Use "m", "us-ft" (US survey feet) or "ft" (international feet).`,
    );
  }
}

/** The unit that is this many meters long, to the seven digits that tell the two feet apart. */
export function unitOfLength(meters: number): Unit | undefined {
  return UNITS.find((unit) => Math.abs(meters / METERS_PER_UNIT[unit] - 1) < 2e-7);
}
