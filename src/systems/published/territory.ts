// Whether a zone is meant for a spot. Boxes spill over the neighbors, and outlines are rough, so
// each keeps the other in check, and a doubt never drops a zone.
import {type Extent, extentContains, type Point} from '../../geodesy/coordinates.js';
import {boundsOf} from '../../geodesy/rings.js';
import {gapBetween} from '../../geodesy/sphere.js';
import {type County, countyContains, metersToCounty} from '../../places/counties.js';
import {EDGE_DOUBT, OFFSHORE} from '../../places/margins.js';
import {simplify} from '../names.js';
import {isOf2022, type Listing} from './Listing.js';
import {NAD83_ZONES} from './nad83.js';

/** Meters from the counties within which a spot on the water still belongs to them. */
export const SHORE_REACH = OFFSHORE + EDGE_DOUBT;

/** Meters by which a spot on land may miss a box, whose sides are rounded. */
const BOX_DOUBT = 1000;

/** Degrees by which two boxes of the same counties may differ, as one takes in their waters. */
const BOX_AGREEMENT = 0.1;

/** Ohio, Indiana and Wisconsin name each zone of 2022 for all of its counties, and for nothing else. */
const NAMED_FOR_COUNTIES = ['18', '39', '55'];

/** The outlines lack some small islands, and these boxes hold no other state. */
const ISLANDS = ['15', '60', '66', '72'];

/** The zone of the District of Columbia is for its suburbs too. */
const DISTRICT = '11';

export interface Spot {
  point: Point;
  isOnLand: boolean;
  /** The county that it lies in, or off the shore of. */
  county: County | undefined;
  /** Those that it may truly lie in. */
  near: County[];
}

/** `isDomestic` tells the water along a shore from Canada and Mexico. */
export function spotAt(
  point: Point,
  counties: readonly County[],
  isDomestic: (point: Point) => boolean,
): Spot {
  const home = counties.find((county) => countyContains(county, point));
  const reach = home || !isDomestic(point) ? EDGE_DOUBT : SHORE_REACH;
  const away = counties
    .filter((county) => county !== home && gapBetween(county.extent, point) < reach)
    .map((county) => ({county, meters: metersToCounty(county, point)}))
    .filter(({meters}) => meters < reach)
    .sort((a, b) => a.meters - b.meters);
  const limit = EDGE_DOUBT + (home ? 0 : away[0]?.meters);
  const others = away.filter(({meters}) => meters < limit).map(({county}) => county);
  const near = home ? [home, ...others] : others;
  return {point, isOnLand: !!home, county: near[0], near};
}

const agree = (a: Extent, b: Extent) => a.every((side, i) => Math.abs(side - b[i]) < BOX_AGREEMENT);

/** The counties of a zone's name, as in "Indiana Randolph-Wayne", if every part of it is one. */
function namedCounties({shortName, states}: Listing, counties: readonly County[]): County[] {
  const ofState = counties.filter(({state}) => state.fips === states[0]);
  const parts = shortName.slice(ofState[0]?.state.name.length).split('-').map(simplify);
  const named = ofState.filter(({name}) => parts.includes(simplify(name.replace(/ County$/, ''))));
  return named.length === parts.length ? named : [];
}

/** The counties that a zone keeps to, if any, and those that it is known to serve the whole of. */
function countiesOf(listing: Listing, counties: readonly County[]) {
  const {kind, states, extent} = listing;
  if (!isOf2022(listing) || kind !== 'box') {
    return {only: listing.counties, whole: kind === 'box' ? [] : listing.counties};
  }
  const named = namedCounties(listing, counties);
  const codes = named.map(({fips}) => fips);
  if (NAMED_FOR_COUNTIES.includes(states[0])) {
    return {only: codes, whole: codes};
  }
  // Elsewhere "Washington" may be a town, or one county of several: the box must be the county's.
  const corners = named.flatMap((county) => [county.extent.slice(0, 2), county.extent.slice(2)]);
  if (agree(extent, boundsOf(corners))) {
    return {only: [], whole: codes};
  }
  // Iowa, Illinois and Kansas keep their zones of NAD83, whose counties EPSG lists.
  const forerunner = NAD83_ZONES.find(
    (each) =>
      each.kind === 'counties' && each.states[0] === states[0] && agree(extent, each.extent),
  );
  return {only: [], whole: forerunner?.counties ?? []};
}

/**
 * A spot is in a zone by its `county` or its `state`, or only by its `box`. It is `near` one that
 * it misses by less than the outlines may be out.
 */
export type Verdict = 'county' | 'state' | 'box' | 'near' | undefined;

export function judgeOf(listing: Listing, counties: readonly County[]): (spot: Spot) => Verdict {
  const {kind, states, extent} = listing;
  const {only, whole} = countiesOf(listing, counties);
  const isOwn = ({fips, state}: County) =>
    only.length ? only.includes(fips) : !states.length || states.includes(state.fips);

  return ({point, isOnLand, county, near}) => {
    const isInBox = extentContains(extent, point);
    if (!isInBox && gapBetween(extent, point) > (isOnLand ? BOX_DOUBT : EDGE_DOUBT)) {
      return undefined;
    }
    const byBox = isInBox ? 'box' : 'near';
    if (kind === 'offshore') {
      return isOnLand ? undefined : byBox;
    }
    if (!county) {
      return !states.length || ISLANDS.includes(states[0]) ? byBox : undefined;
    }
    if (!isOwn(county)) {
      return states[0] === DISTRICT ? byBox : near.some(isOwn) ? 'near' : undefined;
    }
    return kind === 'states' ? 'state' : whole.includes(county.fips) ? 'county' : byBox;
  };
}

/** Whether any spot in an extent could get a verdict. */
export const isNear = ({extent}: Listing, place: Extent | Point) =>
  gapBetween(extent, place) <= EDGE_DOUBT;
