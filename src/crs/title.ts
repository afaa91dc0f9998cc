// A PROJ string has no term for a name, a code or most datums, so they go in its title.
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {STATE_PLANE_DATUMS, WGS84} from '../systems/datums.js';
import {plateFrameIn} from '../systems/datumWords.js';

/** Spaces end a term, and proj4js also splits at "+" and "=". */
const oneWord = (text: string) => text.replace(/[^\p{L}\p{N}().:/-]+/gu, '_');

/** ` +title=name|datum|code`, unless the system has no code, and its ellipsoid implies its frame. */
export function titleTerm({name, datum, code, geodeticDatum}: CoordinateSystem): string {
  const parts = code ? [name, datum, code] : [name, datum];
  const isImplied = geodeticDatum === WGS84 || STATE_PLANE_DATUMS.includes(geodeticDatum);
  return code || !isImplied ? ` +title=${parts.map(oneWord).join('|')}` : '';
}

/** Of another program's title, nothing is believed but that it names a beta datum. */
export function readTitle(title: string): {name: string; datumNames: string[]} {
  const [name, datum = ''] = title.replaceAll('_', ' ').split('|');
  return /\p{L}/u.test(datum)
    ? {name, datumNames: [datum]}
    : {name: '', datumNames: plateFrameIn(title)?.isBeta ? [title] : []};
}
