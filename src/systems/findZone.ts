import {checkPoint} from '../geodesy/checks.js';
import type {Point} from '../geodesy/coordinates.js';
import {loadPart} from '../tasks.js';
import type {Zone} from './zones.js';

/** @internal */
export const loadZoneMap = () => loadPart('The zone outlines', import('./zoneMap.js'));

/** @internal */
export const loadZoneFinder = async () => (await loadZoneMap()).loadZoneFinder();

/** The State Plane zone that a point lies in, or just off the shore of. Undefined abroad. */
export async function findZone(point: Point): Promise<Zone | undefined> {
  checkPoint(point);
  return (await loadZoneMap()).zoneAt(point);
}
