// The lines and the land that a map of places draws. They are loaded when they are first wanted.
import type {Extent, Point} from '../geodesy/coordinates.js';
import {boundsOf} from '../geodesy/rings.js';
import {loadPart, type Steps} from '../tasks.js';
import {loadCountyMap} from './counties.js';
import type * as MapLines from './data/mapLines.js';
import {lazyTable, unpackPoints} from './packed.js';

/** A line or a ring, in one piece across 180°. */
export interface Outline {
  readonly points: readonly Point[];
  readonly extent: Extent;
}

export type OutlineKind =
  /** The Census Bureau's rings, which together cover the nation. */
  | 'home'
  /** Its coast, and its borders with Canada and Mexico. */
  | 'coast'
  | 'state'
  | 'county'
  /** Between the zones of one state. */
  | 'zone'
  /** Natural Earth's rings around the rest of the land. */
  | 'abroad'
  /** That land's coast. */
  | 'shore'
  /** Between other countries. */
  | 'border'
  /** Where the two sources meet, and differ by a few kilometers. */
  | 'seam';

export type Outlines = Readonly<Record<OutlineKind, readonly Outline[]>>;

export const outlineOf = (points: readonly Point[]): Outline => ({
  points,
  extent: boundsOf(points),
});

function* decodeLines(text: string): Steps<Outline[]> {
  const outlines: Outline[] = [];
  for (const line of text.split(' ')) {
    outlines.push(outlineOf(unpackPoints(line)));
    yield;
  }
  return outlines;
}

function* decode([lines, {counties, boundaries}]: [
  typeof MapLines,
  Awaited<ReturnType<typeof loadCountyMap>>,
]): Steps<Outlines> {
  const census: Record<'home' | 'coast' | 'state' | 'county', Outline[]> = {
    home: [],
    coast: [],
    state: [],
    county: [],
  };
  for (const {points, sides} of boundaries) {
    const isInState = sides.every(({state}) => state === sides[0].state);
    census[sides.length === 1 ? 'coast' : isInState ? 'county' : 'state'].push(outlineOf(points));
    yield;
  }
  for (const {rings} of counties) {
    census.home.push(...rings.map(outlineOf));
    yield;
  }
  const abroad = yield* decodeLines(lines.LAND);
  return {
    ...census,
    zone: yield* decodeLines(lines.ZONE_LINES),
    abroad,
    shore: abroad,
    border: yield* decodeLines(lines.BORDERS),
    seam: yield* decodeLines(lines.SEAMS),
  };
}

export const loadOutlines = lazyTable(
  () => Promise.all([loadPart('The outlines', import('./data/mapLines.js')), loadCountyMap()]),
  decode,
);
