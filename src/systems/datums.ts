import {GroundError} from '../GroundError.js';

/**
 * The datum labels that a State Plane zone can carry. A label never shifts a coordinate.
 * The zone table lists EPSG's codes in this order, and has none for the last.
 */
export const DATUMS = [
  'NAD83(2011)',
  'NAD83(PA11)',
  'NAD83(NSRS2007)',
  'NAD83(HARN)',
  'NAD83',
  'NAD83(CORS96)',
] as const;

export const DEFAULT_DATUM = 'NAD83(2011)';
export const PACIFIC_DATUM = 'NAD83(PA11)';

/** The one label, met only in definitions that were read, whose ellipsoid is not GRS 80. */
export const WGS84 = 'WGS 84';

const compact = (label: string) =>
  label
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, '')
    .replace(/^NAD(19)?83/, '');

/** The full label for "HARN", "nad83 2011" and the like. */
export function datumLabel(text: string): string {
  const label =
    typeof text === 'string' &&
    /\w/.test(text) &&
    DATUMS.find((datum) => compact(datum) === compact(text));
  if (!label) {
    throw new GroundError(
      'unknown-datum',
      `"${text}" is not a datum of the 1983 State Plane zones. Use one of ${DATUMS.join(', ')}.`,
    );
  }
  return label;
}
