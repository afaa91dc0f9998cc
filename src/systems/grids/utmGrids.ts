import {METERS_PER_UNIT} from '../../geodesy/units.js';
import {CoordinateSystem} from '../CoordinateSystem.js';
import {WGS84} from '../datums.js';
import {loadCatalog} from '../published/publishedSystem.js';
import {zoneSystemName} from '../statePlane.js';
import {
  UTM_LATITUDES,
  UTM_ZONES,
  utmExtent,
  utmName,
  utmParameters,
  type UtmZone,
  utmZoneAt,
  wgs84Code,
} from '../utm.js';
import type {GridFamily, GridOptions} from './GridFamily.js';

const zoneNamed = (code: string) => UTM_ZONES.find((zone) => utmName(zone) === code);

/** A UTM zone on any datum. It has an EPSG code where it is published on that one. */
export async function utmGrid(zone: UtmZone, {unit = 'm', datum = WGS84}: GridOptions) {
  const isWorlds = datum === WGS84;
  const published = !isWorlds && (await loadCatalog()).editionOf(utmName(zone), unit, datum);
  return (
    published ||
    new CoordinateSystem({
      name: zoneSystemName(datum, utmName(zone), unit),
      unit,
      datum,
      parameters: utmParameters(zone, METERS_PER_UNIT[unit]),
      code: isWorlds && unit === 'm' ? wgs84Code(zone) : undefined,
      extent: utmExtent(zone),
    })
  );
}

/** A zone's code is its name, such as "UTM zone 11N". */
export const UTM: GridFamily = {
  title: 'UTM',
  has: (code) => !!zoneNamed(code),
  serves: () => true,
  find(point) {
    const [south, north] = UTM_LATITUDES;
    const isCovered = point[1] >= south && point[1] <= north;
    return Promise.resolve(isCovered ? utmName(utmZoneAt(point)) : undefined);
  },
  list: () => Promise.resolve(UTM_ZONES.map(utmName).map((name) => ({code: name, name}))),
  open: (code, options) => utmGrid(zoneNamed(code) ?? UTM_ZONES[0], options),
};
