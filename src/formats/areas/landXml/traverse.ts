// Courses that follow one another, and the vertices that they make.
import type {Coordinate} from '../../../geodesy/coordinates.js';
import {chordCount, type Course, distance, verticesOf} from './course.js';
import {rounded, SLACK} from './elements.js';
import {Flaw} from './values.js';

export class Traverse {
  /** By the file's stations, in its unit. */
  length = 0;
  readonly #courses: Course[] = [];
  readonly #meters: number;

  /** `meters` is the length of the file's unit. */
  constructor(meters: number) {
    this.#meters = meters;
  }

  /** The meters from its end back to its start. */
  get misclosure(): number {
    const last = this.#courses.at(-1);
    return last ? distance(last.end, this.#courses[0].start) * this.#meters : Infinity;
  }

  get vertexCount(): number {
    return this.#courses.reduce((sum, course) => sum + chordCount(course, this.#meters), 1);
  }

  leadsTo({start}: Course): boolean {
    return this.#gapTo(start) * this.#meters <= SLACK;
  }

  add(course: Course): void {
    if (!this.leadsTo(course)) {
      throw new Flaw(`starts ${rounded(this.#gapTo(course.start))} from the end of the one before`);
    }
    if (course.length) {
      this.#courses.push(course);
      this.length += course.stationed;
    }
  }

  /** The vertices, and how far along it each is. */
  trace(): {path: Coordinate[]; distances: number[]} {
    const path = this.#courses.slice(0, 1).map(({start}) => start);
    const distances = [0];
    for (const course of this.#courses) {
      const chords = chordCount(course, this.#meters);
      const before = distances[distances.length - 1];
      for (const [index, vertex] of verticesOf(course, chords).entries()) {
        path.push(vertex);
        distances.push(before + (course.stationed * (index + 1)) / chords);
      }
    }
    return {path, distances};
  }

  #gapTo(start: Coordinate): number {
    return distance(this.#courses.at(-1)?.end ?? start, start);
  }
}
