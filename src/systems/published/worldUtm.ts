// The UTM zones on WGS 84.
import {WGS84} from '../datums.js';
import {zoneSystemName} from '../statePlane.js';
import {UTM_ZONES, utmExtent, utmName, utmParameters, wgs84Code} from '../utm.js';
import type {Listing} from './Listing.js';
import {NAD83_ZONES} from './nad83.js';

/** A bare name such as "UTM zone 12N" means the zone on NAD83, where there is one. */
const isOnNad83 = (name: string) => NAD83_ZONES.some(({shortName}) => shortName === name);

export const WORLD_UTM_ZONES: readonly Listing[] = UTM_ZONES.map((zone) => {
  const [bare, code] = [utmName(zone), wgs84Code(zone)];
  const name = zoneSystemName(WGS84, bare, 'm');
  const define = () => ({parameters: utmParameters(zone)});
  return {
    shortName: isOnNad83(bare) ? name : bare,
    kind: 'utm',
    states: [],
    counties: [],
    extent: utmExtent(zone),
    editions: [{code, name, datum: WGS84, unit: 'm', define}],
  };
});
