// Lines, arcs and clothoids are all courses whose curvature changes evenly along them.
import type {Coordinate} from '../../../geodesy/coordinates.js';

/** Lengths are in the file's unit. Angles are radians counterclockwise from east. */
export interface Course {
  start: Coordinate;
  end: Coordinate;
  heading: number;
  /** At the start and at the end; positive to the left. */
  curvatures: readonly [number, number];
  length: number;
  /** What it adds to the stations, which on a railroad's curve are measured along chords. */
  stationed: number;
}

/** Meters from a chord to its arc. The vertices are then set outward, by about a third of this. */
const SAGITTA = 0.01;

const MOST_TURN = 0.1;

/** Meters. A straight line on a grid is no geodesic, but this much of one is within 2 mm of it. */
const LONGEST_CHORD = 1000;

export const distance = (a: Coordinate, b: Coordinate) => Math.hypot(b[0] - a[0], b[1] - a[1]);

export const direction = (a: Coordinate, b: Coordinate) => Math.atan2(b[1] - a[1], b[0] - a[0]);

export function straight(start: Coordinate, end: Coordinate): Course {
  const length = distance(start, end);
  return {
    start,
    end,
    heading: direction(start, end),
    curvatures: [0, 0],
    length,
    stationed: length,
  };
}

function headingAt({heading, curvatures: [first, last], length}: Course, share: number): number {
  return heading + length * share * (first + ((last - first) * share) / 2);
}

/** The end of each of some equal steps along a course, by Simpson's rule. */
export function walk(course: Course, steps: number): Coordinate[] {
  let [x, y] = course.start;
  const sixth = course.length / steps / 6;
  return Array.from({length: steps}, (_, step) => {
    const [a, b, c] = [0, 0.5, 1].map((part) => headingAt(course, (step + part) / steps));
    x += sixth * (Math.cos(a) + 4 * Math.cos(b) + Math.cos(c));
    y += sixth * (Math.sin(a) + 4 * Math.sin(b) + Math.sin(c));
    return [x, y];
  });
}

/** `meters` is the length of the file's unit. */
export function chordCount({curvatures, length}: Course, meters: number): number {
  const sharpest = Math.max(...curvatures.map(Math.abs));
  const perUnit = Math.max(
    Math.sqrt((sharpest * meters) / (8 * SAGITTA)),
    sharpest / MOST_TURN,
    meters / LONGEST_CHORD,
  );
  return Math.max(Math.ceil(length * perUnit), sharpest ? 2 : 1);
}

/**
 * The vertices after a course's start, up to its stated end. Chords between points on a curve are
 * shorter than it, by curvature² × chord³ / 24 each, and stations would drift. So each vertex is set
 * outward by curvature × chord² / 24, which gives that length back, and by a little more for the two
 * ends, which stay.
 */
export function verticesOf(course: Course, chords: number): Coordinate[] {
  const {end, curvatures, length} = course;
  const points = walk(course, chords);
  const reached = points[chords - 1];
  const inner = points.slice(0, -1).map(([x, y], index) => {
    const share = (index + 1) / chords;
    const curvature = curvatures[0] + share * (curvatures[1] - curvatures[0]);
    const outward = (curvature * length ** 2) / (24 * chords * (chords - 1));
    const heading = headingAt(course, share);
    return [
      x + outward * Math.sin(heading) + share * (end[0] - reached[0]),
      y - outward * Math.cos(heading) + share * (end[1] - reached[1]),
    ];
  });
  return [...inner, end];
}
