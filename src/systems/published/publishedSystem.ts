import type {Unit} from '../../geodesy/units.js';
import {loadPart, runPaced} from '../../tasks.js';
import type {CoordinateSystem} from '../CoordinateSystem.js';

export interface PublishedSystemOptions {
  /** By default the unit of the code, or meters for a zone of 2022. */
  unit?: Unit;
}

/** @internal */
export const loadCatalog = () => loadPart('The published systems', import('./catalog.js'));

/** A low-distortion, State Plane or UTM zone, by its code, its name or NGS's abbreviation. */
export async function publishedSystem(
  code: string,
  options?: PublishedSystemOptions,
): Promise<CoordinateSystem> {
  return runPaced((await loadCatalog()).searchFor(code, options?.unit));
}
