import {checkNumber} from '../geodesy/checks.js';
import {checkUnit} from '../geodesy/units.js';
import {GroundError} from '../GroundError.js';
import {loadPart} from '../tasks.js';
import type {Terrain, TerrainOptions, TerrainSource} from './Terrain.js';

const FINEST_ZOOM = 20;

/** @internal */
export const loadReader = () => loadPart('The GeoTIFF reader', import('./openDem.js'));

/** @internal */
export function checkOptions({
  heightUnit,
  heights,
  geoid,
  noData,
  maxZoom = 0,
}: TerrainOptions): void {
  const refuse = (message: string) => new GroundError('invalid-option', message);
  if (heightUnit !== undefined) {
    checkUnit(heightUnit);
  }
  if (typeof geoid === 'number') {
    checkNumber(geoid, 'geoid height');
  }
  if (heights !== undefined && !['orthometric', 'ellipsoidal'].includes(heights)) {
    throw refuse(`The heights option is "${heights}". Use "orthometric" or "ellipsoidal".`);
  }
  if (noData !== undefined && typeof noData !== 'number') {
    throw refuse('The noData option must be a number.');
  }
  if (!Number.isInteger(maxZoom) || maxZoom < 0 || maxZoom > FINEST_ZOOM) {
    throw refuse(`The maxZoom option must be a whole number from 0 to ${FINEST_ZOOM}.`);
  }
}

/** Opens a DEM. Only its header is read now. Call `close` on the result when it is done with. */
export async function openTerrain(
  source: TerrainSource,
  options: TerrainOptions = {},
): Promise<Terrain> {
  checkOptions(options);
  return (await loadReader()).openDem(source, options);
}

/** @internal */
export function isTerrain(value: Terrain | TerrainSource): value is Terrain {
  return typeof value === 'object' && value !== null && 'heightAt' in value;
}
