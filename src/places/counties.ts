// The Census Bureau's counties of 2017. The outlines are simplified, and may be 3 km out. They are
// loaded when they are first wanted.
import {type Extent, extentContains, type Point, wrapLongitude} from '../geodesy/coordinates.js';
import {metersToEdge} from '../geodesy/metersToEdge.js';
import {boundsOf, type Ring, ringsContain} from '../geodesy/rings.js';
import {gapBetween} from '../geodesy/sphere.js';
import {loadPart, type Steps} from '../tasks.js';
import type * as CountyTable from './data/countyTable.js';
import {lazyTable, unpack, unpackPoints} from './packed.js';
import {type State, STATES} from './states.js';

/** A county, or what takes the place of one. */
export interface County {
  /** Five digits, such as "41017". */
  readonly fips: string;
  /** With its proper word: "Deschutes County", "Orleans Parish", "Richmond city". */
  readonly name: string;
  readonly state: State;
  /** Well inside it. */
  readonly point: Point;
  readonly extent: Extent;
  /** Shells and holes alike, closed. As in the extent, longitudes run on past 180°. */
  readonly rings: readonly Ring[];
}

/** A line with a county on either side, or on one side only along a coast or the nation's border. */
interface Boundary {
  readonly points: readonly Point[];
  readonly sides: County[];
}

function* decodeArcs({ARCS, GRID}: typeof CountyTable): Steps<Boundary[]> {
  const {scale, translate} = GRID;
  const boundaries: Boundary[] = [];
  let [x, y] = [0, 0];
  for (const arc of ARCS.split(' ')) {
    const steps = unpack(arc);
    const points: Point[] = [];
    for (let i = 0; i < steps.length; i += 2) {
      x += steps[i];
      y += steps[i + 1];
      points.push([translate[0] + x * scale[0], translate[1] + y * scale[1]]);
    }
    if (boundaries.push({points, sides: []}) % 100 === 0) {
      yield;
    }
  }
  return boundaries;
}

function inOnePiece(rings: Ring[]): Pick<County, 'rings' | 'extent'> {
  const extent = boundsOf(rings.flat());
  return extent[2] - extent[0] < 180
    ? {rings, extent}
    : inOnePiece(rings.map((ring) => ring.map(([x, y]) => [wrapLongitude(x, 180), y])));
}

function* decode(table: typeof CountyTable): Steps<{counties: County[]; boundaries: Boundary[]}> {
  const boundaries = yield* decodeArcs(table);
  const [codes, names] = [unpack(table.CODES), table.NAMES.split(';')];
  const points = unpackPoints(table.POINTS);
  const states = Object.fromEntries(STATES.map((state) => [state.fips, state]));
  const counties: County[] = [];
  let [code, used] = [0, 0];
  for (const [index, row] of table.RINGS.split('!').entries()) {
    const around: Boundary[] = [];
    const rings = row.split(' ').map((ring) =>
      unpack(ring).flatMap((back, i) => {
        const boundary = boundaries[back ? used - Math.abs(back) : used++];
        around.push(boundary);
        return (back > 0 ? [...boundary.points].reverse() : boundary.points).slice(i ? 1 : 0);
      }),
    );
    const fips = String((code += codes[index])).padStart(5, '0');
    const state = states[fips.slice(0, 2)];
    const county = {fips, name: names[index], state, point: points[index], ...inOnePiece(rings)};
    around.forEach(({sides}) => sides.push(county));
    if (counties.push(county) % 20 === 0) {
      yield;
    }
  }
  return {counties, boundaries};
}

export const loadCountyMap = lazyTable(
  () => loadPart('The county outlines', import('./data/countyTable.js')),
  decode,
);

/** All 3231, in the order of their FIPS codes. */
export async function listCounties(): Promise<readonly County[]> {
  return (await loadCountyMap()).counties;
}

/** Such as "Deschutes County, OR". */
export function countyLabel({name, state}: County): string {
  return name === state.name ? name : `${name}, ${state.postal}`;
}

const beside = ({extent}: County, [longitude, latitude]: Point): Point => [
  wrapLongitude(longitude, extent[0]),
  latitude,
];

export function countyContains(county: County, point: Point): boolean {
  return extentContains(county.extent, point) && ringsContain(county.rings, beside(county, point));
}

/** The rough distance to a county's outline. */
export const metersToCounty = (county: County, point: Point) =>
  metersToEdge(county.rings, beside(county, point));

/**
 * The county that a point lies in, or else the nearest within `reach` meters. A point on a shore
 * can miss every outline, but a reach also crosses into Canada and Mexico.
 */
export async function countyAt(point: Point, reach = 0): Promise<County | undefined> {
  const counties = await listCounties();
  let nearest = counties.find((county) => countyContains(county, point));
  for (const county of nearest ? [] : counties) {
    if (gapBetween(county.extent, point) < reach) {
      const distance = metersToCounty(county, point);
      [nearest, reach] = distance < reach ? [county, distance] : [nearest, reach];
    }
  }
  return nearest;
}
