// A PROJ string has no term for a name, a code or a 2022 frame, so they go in its title.
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {is2022} from '../systems/datums.js';

/** Spaces end a term, and proj4js also splits at "+" and "=". */
const oneWord = (text: string) => text.replace(/[^\p{L}\p{N}().:/-]+/gu, '_');

/** ` +title=name|datum|code`, for a system that is published or on a 2022 frame. */
export function titleTerm({name, datum, code}: CoordinateSystem): string {
  const parts = code ? [name, datum, code] : [name, datum];
  return code || is2022(datum) ? ` +title=${parts.map(oneWord).join('|')}` : '';
}

/** Of another program's title, nothing is believed but that it names a 2022 frame. */
export function readTitle(title: string): {name: string; datumNames: string[]} {
  const [name, datum = ''] = title.replaceAll('_', ' ').split('|');
  return datum.startsWith('NAD83') || is2022(datum)
    ? {name, datumNames: [datum]}
    : {name: '', datumNames: [title].filter(is2022)};
}
