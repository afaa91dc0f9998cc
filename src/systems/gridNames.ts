// What labels call a grid.
import type {CoordinateSystem} from './CoordinateSystem.js';

/** A longer name than this would crowd out what stands beside it in a label. */
const LONGEST_LABEL = 24;

/** A published system's name is its datum, a slash, and then the zone. */
export const withoutDatum = (name: string) => name.replace(/^.*? \/ /, '');

/** As in "State Plane northing" or "UTM zone 11N bearings". */
export function gridLabel({zone, name}: CoordinateSystem): string {
  const short = withoutDatum(name)
    .replace(/ \((m|ft|ftUS)\)$/, '')
    .replaceAll('_', ' ');
  return zone ? 'State Plane' : short.length <= LONGEST_LABEL ? short : 'Base grid';
}

/** In full, as for a plat. */
export function gridTitle({zone, name, code}: CoordinateSystem): string {
  return zone
    ? `${zone.name} State Plane (zone ${zone.fips})`
    : `${name}${code ? ` (${code})` : ''}`;
}
