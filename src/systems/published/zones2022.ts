// Finding and listing the zones of 2022. The tables are large, so load this module with `loadPart`.
import type {Point} from '../../geodesy/coordinates.js';
import {listCounties} from '../../places/counties.js';
import {findZone} from '../findZone.js';
import {boxSize} from './Listing.js';
import {SPCS2022_ZONES} from './spcs2022.js';
import {isNear, judgeOf, spotAt, type Verdict} from './territory.js';

/** The surest first. */
const VERDICTS: Verdict[] = ['state', 'county', 'box', 'near'];

export const listZoneCodes = () =>
  SPCS2022_ZONES.map(({fips = '', shortName}) => ({code: fips, name: `${shortName} (${fips})`}));

/** The statewide zone for a point, or else the surest and then the smallest of the others. */
export async function zoneCodeAt(point: Point): Promise<string | undefined> {
  const [counties, zone] = await Promise.all([listCounties(), findZone(point)]);
  const spot = spotAt(point, counties, () => !!zone);
  const found = SPCS2022_ZONES.filter((listing) => isNear(listing, point))
    .map((listing) => ({listing, rank: VERDICTS.indexOf(judgeOf(listing, counties)(spot))}))
    .filter(({rank}) => rank >= 0)
    .sort((a, b) => a.rank - b.rank || boxSize(a.listing) - boxSize(b.listing));
  return found.at(0)?.listing.fips;
}
