import type {LineString} from '../../analysis/lines/line.js';
import type {GroundWarning} from '../../GroundError.js';
import {loadPart} from '../../tasks.js';

/**
 * The one line in GeoJSON, KML, KMZ or a zipped shapefile, whose pieces are joined, or the one
 * alignment in LandXML, in degrees. It has `warnings` if the file's own stations need care.
 */
export async function readCenterline(
  bytes: Uint8Array,
): Promise<LineString & {warnings?: GroundWarning[]}> {
  return (await loadPart('The line reader', import('./geometryFile.js'))).readLineFile(bytes);
}
