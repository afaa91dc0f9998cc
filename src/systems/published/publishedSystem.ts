import type {Unit} from '../../geodesy/units.js';
import {loadPart} from '../../tasks.js';
import type {CoordinateSystem} from '../CoordinateSystem.js';
import {NSRS2022, sameFrame} from '../datums.js';

export interface PublishedSystemOptions {
  /** By default the unit of the code, or meters for a zone of 2022. */
  unit?: Unit;
}

/** @internal */
export const loadCatalog = () => loadPart('The published systems', import('./catalog.js'));

/** A low-distortion, State Plane or UTM zone, or a grid abroad, by its code, its name or NGS's abbreviation. */
export async function publishedSystem(
  code: string,
  options?: PublishedSystemOptions,
): Promise<CoordinateSystem> {
  return (await loadCatalog()).searchFor(code, options?.unit);
}

/**
 * A published system in another unit, if it is published in that. A zone that has no US survey foot
 * anywhere is given in the international one.
 * @internal
 */
export async function inPublishedUnit(system: CoordinateSystem, unit: Unit) {
  const {code = '', geodeticDatum} = system;
  const wanted = unit === 'us-ft' && sameFrame(geodeticDatum, NSRS2022) ? 'ft' : unit;
  return (await loadCatalog()).editionOf(code, wanted, geodeticDatum);
}

/**
 * As `publishedSystem`, but where the code or the name does not say the unit, it is in that which is wanted.
 * @internal
 */
export async function publishedPreferring(code: string, unit: Unit): Promise<CoordinateSystem> {
  const system = await publishedSystem(code);
  const isOpen = sameFrame(system.geodeticDatum, NSRS2022) && !/\((m|ft)\)\s*$/.test(code);
  return (isOpen && (await inPublishedUnit(system, unit))) || system;
}
