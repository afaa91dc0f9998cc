import fc from 'fast-check';
import {groundSystem, statePlane} from '../../src/core.js';
import {SEED, TIMES} from './mutate.js';

export const UNITS = ['m', 'us-ft', 'ft'];

const between = (min, max) =>
  fc.integer({min: 0, max: 1e9}).map((n) => min + ((max - min) * n) / 1e9);

/** A ground system somewhere in a zone's box, and a second point within about 10 km. */
function siteIn({fips, extent: [west, south, east, north]}) {
  return fc
    .record({
      unit: fc.constantFrom(...UNITS),
      longitude: between(west, east).map((value) => (value > 180 ? value - 360 : value)),
      latitude: between(south, north),
      ellipsoidHeight: between(-100, 4000),
      east: between(0.01, 0.1),
      north: between(-0.1, 0.1),
    })
    .map(({unit, longitude, latitude, ellipsoidHeight, east, north}) => {
      const grid = statePlane(fips, {unit});
      const basePoint = [longitude, latitude];
      const other = [((longitude + east + 180) % 360) - 180, latitude + north];
      return {
        grid,
        basePoint,
        ellipsoidHeight,
        other,
        ground: groundSystem(grid, {basePoint, ellipsoidHeight}),
      };
    });
}

/** Tries `count` sites, or more in a long run. The zone is part of the seed. */
export function checkInZone(zone, count, predicate) {
  const seed = Number(zone.fips) * SEED;
  fc.assert(fc.property(siteIn(zone), predicate), {seed, numRuns: count * TIMES});
}
