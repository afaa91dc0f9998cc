// The published zones that are meant for a place. Load this module with `loadMatches`.
import type {Point} from '../geodesy/coordinates.js';
import {gapBetween} from '../geodesy/sphere.js';
import {listCounties} from '../places/counties.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {loadZoneFinder} from '../systems/findZone.js';
import {
  boxSize,
  isOffered,
  type Listing,
  preferredEdition,
  systemFrom,
  type Wanted,
} from '../systems/published/Listing.js';
import {LISTINGS, lookUp} from '../systems/published/lookUp.js';
import {
  isNear,
  judgeOf,
  SHORE_REACH,
  type Spot,
  spotAt,
  type Verdict,
} from '../systems/published/territory.js';
import {inSteps, runPaced, type Steps} from '../tasks.js';
import type {CheckedArea} from './area.js';
import {cutIntoCells} from './cells.js';

export interface Coverage {
  /** What says that the zone is meant for the place. */
  by: 'county' | 'state' | 'box';
  /** The share of the area, from 0 to 1. */
  covers: number;
}

export interface Match extends Coverage {
  system: CoordinateSystem;
}

type Place = CheckedArea | Point;

/** Enough to tell a share to a few points. */
const SPOTS = 1000;

/** An area that keeps to a county's true line may have this share across the simplified one. */
const SLIVER = 0.05;

function* pointsOf(place: Place): Steps<Point[]> {
  if (!('polygons' in place)) {
    return [place];
  }
  const {blocks} = yield* cutIntoCells(place, SPOTS);
  return blocks.flatMap(({grid: {width, locate}, inside}) =>
    Array.from(inside, (cell) => locate(cell % width, Math.floor(cell / width))),
  );
}

function coverageOf(verdicts: Verdict[]): Coverage {
  const share = (...kinds: Verdict[]) =>
    verdicts.filter((verdict) => kinds.includes(verdict)).length / verdicts.length;
  const [inside, near] = [share('county', 'state', 'box'), share('near')];
  if (!inside) {
    // A place that lies along the line may be on either side. One that only comes near it is not.
    return {by: 'box', covers: near >= 0.5 ? 1 - share(undefined) : 0};
  }
  const by = share('box') > SLIVER * inside ? 'box' : share('state') ? 'state' : 'county';
  return {by, covers: !share(undefined) && near <= SLIVER ? 1 : inside};
}

async function measure(place: Place, listings: readonly Listing[], signal?: AbortSignal) {
  const extent = 'polygons' in place ? place.extent : place;
  const nearby = listings.filter((listing) => isNear(listing, extent));
  if (!nearby.length) {
    return [];
  }
  const [counties, zoneAt] = await Promise.all([listCounties(), loadZoneFinder()]);
  function* steps(): Steps<[Listing, Coverage][]> {
    const around = counties.filter((county) => gapBetween(county.extent, extent) < SHORE_REACH);
    const spots: Spot[] = [];
    yield* inSteps(yield* pointsOf(place), (point) =>
      spots.push(spotAt(point, around, () => !!zoneAt(point))),
    );
    const results: [Listing, Coverage][] = [];
    yield* inSteps(nearby, (listing) =>
      results.push([listing, coverageOf(spots.map(judgeOf(listing, counties)))]),
    );
    return results;
  }
  return runPaced(steps(), signal);
}

/** Best coverage first; then the surer match, and then the smaller zone. */
async function rank(place: Place, listings: readonly Listing[], signal?: AbortSignal) {
  const doubt = ({by}: Coverage) => Number(by === 'box');
  return (await measure(place, listings, signal))
    .filter(([, {covers}]) => covers > 0)
    .sort(
      ([a, x], [b, y]) => y.covers - x.covers || doubt(x) - doubt(y) || boxSize(a) - boxSize(b),
    );
}

export async function findMatches(
  place: Place,
  wanted?: Wanted,
  signal?: AbortSignal,
): Promise<Match[]> {
  return (await rank(place, LISTINGS.filter(isOffered), signal)).map(([listing, coverage]) => ({
    system: systemFrom(listing, preferredEdition(listing, wanted)),
    ...coverage,
  }));
}

/** How one system covers a place. State Plane of 1983 and UTM are judged by their boxes alone. */
export async function matchOf(code: string, place: Place, signal?: AbortSignal): Promise<Coverage> {
  const [listing] = await runPaced(lookUp(code), signal);
  const [result] = await measure(place, [listing], signal);
  return result?.[1] ?? {by: 'box', covers: 0};
}
