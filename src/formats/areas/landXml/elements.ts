// The elements of a CoordGeom, as courses. Each is worked out from its start, and checked against its
// stated end and length. `dir` is never read: programs count it in different ways.
import type {Coordinate} from '../../../geodesy/coordinates.js';
import {attributeOf, childrenOf, type Element, tagOf} from '../../../text/xml.js';
import {quote} from '../../quote.js';
import {type Course, direction, distance, straight, walk} from './course.js';
import {Flaw, numberIn, type Points, pointsIn, wordsIn} from './values.js';

/** Meters by which a file's figures may disagree. Coordinates to a centimeter stay within it. */
export const SLACK = 0.03;

const FULL_TURN = 2 * Math.PI;

/** Enough to find a course's end to a part in a million, even around a whole circle. */
const CHECK_STEPS = 32;

/** A curve's length along 100-foot chords is within this share of its arc, up to 28 degrees of curve. */
const CHORD_SHORTFALL = 0.01;

export interface Context {
  points: Points;
  /** The length of the file's unit. */
  meters: number;
}

/** A distance in the file's unit, for a message. */
export const rounded = (value: number) => Number(value.toPrecision(4));

function checkLength(element: Element, length: number, {meters}: Context, share = 0): void {
  const stated = numberIn(element, 'length') ?? length;
  if (Math.abs(stated - length) > SLACK / meters + share * length) {
    throw new Flaw(`has a length of ${stated}, but its points make it ${length.toFixed(3)}`);
  }
}

function checkEnd(course: Course, {meters}: Context): Course {
  const miss = distance(walk(course, CHECK_STEPS)[CHECK_STEPS - 1], course.end);
  if (!(miss <= SLACK / meters)) {
    throw new Flaw(`ends ${rounded(miss)} from the End that it states`);
  }
  return course;
}

/** 1 to the left, and −1 to the right. */
function sideOf(element: Element): number {
  const rot = attributeOf(element, 'rot')?.toLowerCase();
  if (rot !== 'cw' && rot !== 'ccw') {
    throw new Flaw('does not say which way it turns (rot)');
  }
  return rot === 'ccw' ? 1 : -1;
}

const endsOf = (element: Element, {points}: Context) =>
  ['Start', 'End'].map((tag) => points.child(element, tag));

function line(element: Element, context: Context): Course[] {
  const [start, end] = endsOf(element, context);
  checkLength(element, distance(start, end), context);
  return [straight(start, end)];
}

function curve(element: Element, context: Context): Course[] {
  const [start, end] = endsOf(element, context);
  const center = context.points.child(element, 'Center');
  const [side, radius] = [sideOf(element), distance(center, start)];
  const stated = numberIn(element, 'length');
  const turn = (side * (direction(center, end) - direction(center, start)) + FULL_TURN) % FULL_TURN;
  // Where the ends meet, only the length tells a whole circle from next to nothing.
  const isShut = distance(start, end) <= SLACK / context.meters;
  if (isShut && (stated ?? 0) <= radius) {
    return line(element, context);
  }
  const length = radius * (isShut && turn < Math.PI ? turn + FULL_TURN : turn);
  const isByChords = attributeOf(element, 'crvType') === 'chord';
  checkLength(element, length, context, isByChords ? CHORD_SHORTFALL : 0);
  const heading = direction(center, start) + (side * Math.PI) / 2;
  const curvatures = [side / radius, side / radius] as const;
  const stationed = isByChords ? (stated ?? length) : length;
  return [checkEnd({start, end, heading, curvatures, length, stationed}, context)];
}

function spiral(element: Element, context: Context): Course[] {
  const type = attributeOf(element, 'spiType') ?? 'clothoid';
  if (type.toLowerCase() !== 'clothoid') {
    throw new Flaw(`is of the type ${quote(type)}, and only clothoids are read`);
  }
  const [start, end] = endsOf(element, context);
  const [side, length = NaN] = [sideOf(element), numberIn(element, 'length')];
  // The straight end's radius is written as INF, or as zero.
  const [first, last] = ['radiusStart', 'radiusEnd'].map((name) => {
    const radius = /^[-+]?inf/i.test(attributeOf(element, name) ?? '')
      ? 0
      : numberIn(element, name);
    return radius ? side / Math.abs(radius) : 0;
  });
  if (!(length >= 0 && Math.abs(first + last) * length <= 2 * FULL_TURN)) {
    throw new Flaw('has no length, or one that its radii do not allow');
  }
  const course = {start, end, heading: 0, curvatures: [first, last] as const, length};
  const unturned = walk({...course, stationed: length}, CHECK_STEPS)[CHECK_STEPS - 1];
  const heading = childrenOf(element, 'pi').length
    ? direction(start, context.points.child(element, 'PI'))
    : direction(start, end) - direction(start, unturned);
  return [checkEnd({...course, heading, stationed: length}, context)];
}

function through(path: Coordinate[]): Course[] {
  if (path.length < 2) {
    throw new Flaw('has fewer than two points');
  }
  return path.slice(1).map((point, index) => straight(path[index], point));
}

function irregularLine(element: Element, context: Context): Course[] {
  const [start, end] = endsOf(element, context);
  const listed = [2, 3].flatMap((size) =>
    childrenOf(element, `pntlist${size}d`).flatMap((list) => pointsIn(list, size)),
  );
  const courses = through([start, ...listed, end]);
  const length = courses.reduce((sum, course) => sum + course.length, 0);
  checkLength(element, length, context);
  return courses;
}

const chain = (element: Element, {points}: Context) =>
  through(wordsIn(element).map((name) => points.named(name)));

const READERS = new Map([
  ['line', line],
  ['curve', curve],
  ['spiral', spiral],
  ['irregularline', irregularLine],
  ['chain', chain],
]);

/** The geometry of an alignment or a parcel, without the notes that programs put among it. */
export const elementsOf = (owner: Element) =>
  childrenOf(owner, 'coordgeom')
    .flatMap((geometry) => childrenOf(geometry))
    .filter((element) => tagOf(element) !== 'feature');

export function coursesOf(element: Element, context: Context): Course[] {
  const read = READERS.get(tagOf(element));
  if (!read) {
    throw new Flaw('is not a Line, a Curve, a Spiral, an IrregularLine or a Chain');
  }
  return read(element, context);
}
