import type {Area} from '../../analysis/area.js';
import type {GroundWarning} from '../../GroundError.js';
import {loadPart} from '../../tasks.js';

/**
 * All the polygons and closed lines in GeoJSON, KML, KMZ or a zipped shapefile, or the parcels in
 * LandXML, as one checked area in degrees. It has `warnings` if anything was left out or put right.
 */
export async function readArea(bytes: Uint8Array): Promise<Area & {warnings?: GroundWarning[]}> {
  return (await loadPart('The area reader', import('./areaFile.js'))).readAreaFile(bytes);
}
