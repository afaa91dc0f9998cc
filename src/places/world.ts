// Other countries from close up: their land, borders and towns. Each region is loaded when it is
// first wanted. The lines may be 2 km from Natural Earth's, and 5 km in the Arctic.
import type {Extent, Point} from '../geodesy/coordinates.js';
import {inSteps, loadPart, type Steps} from '../tasks.js';
import {REGIONS, STEPS_PER_TENFOLD} from './data/worldRegions.js';
import {type Outline, outlineOf, type Outlines} from './outlines.js';
import {lazyTable, unpack, unpackPoints} from './packed.js';
import type {Place} from './towns.js';

export interface World extends Pick<Outlines, 'abroad' | 'shore' | 'border'> {
  readonly towns: readonly Place[];
}

type Packed = Awaited<ReturnType<(typeof REGIONS)[number]['load']>>['REGION'];

/** A ring's line, without the parts where the edge of its region has cut the land. */
function shoresOf(ring: readonly Point[], extent: Extent): Outline[] {
  const lines: Point[][] = [[]];
  ring.forEach((to, i) => {
    const isAlong = (edge: number, side: number) =>
      to[side % 2] === edge && ring[i - 1][side % 2] === edge;
    if (i && extent.some(isAlong)) {
      lines.push([]);
    }
    lines[lines.length - 1].push(to);
  });
  return lines.filter(({length}) => length > 1).map(outlineOf);
}

function* decode(packed: Packed, extent: Extent): Steps<World> {
  const [abroad, shore, border]: Outline[][] = [[], [], []];
  yield* inSteps(packed.land, (text) => {
    const ring = unpackPoints(text);
    abroad.push(outlineOf(ring));
    shore.push(...shoresOf(ring, extent));
  });
  yield* inSteps(packed.borders, (text) => border.push(outlineOf(unpackPoints(text))));
  const [names, sizes] = [packed.names.split(';'), unpack(packed.sizes)];
  const towns = unpackPoints(packed.points).map((point, index) => {
    return {name: names[index], point, population: 10 ** (sizes[index] / STEPS_PER_TENFOLD)};
  });
  return {abroad, shore, border, towns};
}

const TABLES = REGIONS.map(({extent, load}) => ({
  extent,
  read: lazyTable(
    () => loadPart('The map of other countries', load()),
    ({REGION}) => decode(REGION, extent),
  ),
}));

/** The regions whose extents pass a test, as one. */
export async function loadWorld(isWanted: (extent: Extent) => boolean): Promise<World> {
  const wanted = TABLES.filter(({extent}) => isWanted(extent));
  const regions = await Promise.all(wanted.map(({read}) => read()));
  return {
    abroad: regions.flatMap(({abroad}) => abroad),
    shore: regions.flatMap(({shore}) => shore),
    border: regions.flatMap(({border}) => border),
    towns: regions.flatMap(({towns}) => towns),
  };
}
