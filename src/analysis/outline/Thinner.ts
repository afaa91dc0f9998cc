// Visvalingam and Whyatt's simplification: a vertex goes if its triangle is small. Here it stays if
// another vertex is in that triangle, so no ring comes to cross another, and if the area that has
// been gained or lost in all would grow too large.
import {shareAlong} from '../../geodesy/shareAlong.js';
import type {Steps} from '../../tasks.js';

/** In units of about a cell. */
export interface Path {
  xs: number[];
  ys: number[];
}

const FEWEST_CORNERS = 4;

/** The side of the squares by which vertices are found. */
const BUCKET = 8;

/** The search for vertices in the way takes time as the square of an edge's length. */
const LONGEST_EDGE = 200;

/** What a new edge keeps from other vertices, so that rounding and projecting leave them apart. */
const CLEARANCE = 0.01;

/** Each vertex takes far longer here than a cell does elsewhere. */
const VERTICES_AT_ONCE = 256;

const bucketKey = (across: number, down: number) => across * 2 ** 15 + down;

export class Thinner {
  /** The vertices that are left. */
  count = 0;
  readonly #xs: Float64Array;
  readonly #ys: Float64Array;
  readonly #next: Int32Array;
  readonly #buckets = new Map<number, number[]>();
  readonly #rings: {start: number; size: number}[] = [];
  readonly #allowance: number;
  #gained = 0;

  /** `allowance` is the most area to gain or lose. */
  constructor(capacity: number, allowance: number) {
    this.#xs = new Float64Array(capacity);
    this.#ys = new Float64Array(capacity);
    this.#next = new Int32Array(capacity);
    this.#allowance = allowance;
  }

  /** Adds a ring, and gives a function for what is left of it. */
  *add({xs, ys}: Path): Steps<() => [number, number][]> {
    const ring = {start: this.count, size: xs.length};
    this.#rings.push(ring);
    this.#xs.set(xs, ring.start);
    this.#ys.set(ys, ring.start);
    for (let index = 0; index < ring.size; index++) {
      this.#next[this.count] = ring.start + ((index + 1) % ring.size);
      this.#bucketOf(this.count).push(this.count);
      if (++this.count % VERTICES_AT_ONCE === 0) {
        yield;
      }
    }
    return () => {
      let vertex = ring.start;
      return Array.from({length: ring.size}, () => {
        vertex = this.#next[vertex];
        return [this.#xs[vertex], this.#ys[vertex]];
      });
    };
  }

  /** Removes vertices whose triangles are under an area, until few such are left. */
  *thin(largest: number): Steps<void> {
    let visits = 0;
    for (let before = Infinity; this.count < 0.97 * before;) {
      before = this.count;
      for (const ring of this.#rings) {
        for (let left = ring.size; left > 0 && ring.size > FEWEST_CORNERS; left--) {
          if (this.#removeAfter(ring.start, largest)) {
            ring.size--;
            left--;
          }
          ring.start = this.#next[ring.start];
          if (++visits % VERTICES_AT_ONCE === 0) {
            yield;
          }
        }
      }
    }
  }

  #bucketOf(vertex: number): number[] {
    const key = bucketKey(
      Math.floor(this.#xs[vertex] / BUCKET),
      Math.floor(this.#ys[vertex] / BUCKET),
    );
    const bucket = this.#buckets.get(key) ?? [];
    this.#buckets.set(key, bucket);
    return bucket;
  }

  /** Above zero if the three run counterclockwise. */
  #area(a: number, b: number, c: number): number {
    const xs = this.#xs;
    const ys = this.#ys;
    return ((xs[b] - xs[a]) * (ys[c] - ys[a]) - (ys[b] - ys[a]) * (xs[c] - xs[a])) / 2;
  }

  #removeAfter(a: number, largest: number): boolean {
    const b = this.#next[a];
    const c = this.#next[b];
    const area = this.#area(a, b, c);
    const gained = this.#gained - area;
    if (
      Math.abs(area) > largest ||
      Math.abs(gained) > this.#allowance ||
      Math.hypot(this.#xs[c] - this.#xs[a], this.#ys[c] - this.#ys[a]) > LONGEST_EDGE ||
      !this.#isClear(a, b, c)
    ) {
      return false;
    }
    const bucket = this.#bucketOf(b);
    bucket.splice(bucket.indexOf(b), 1);
    this.#next[a] = c;
    this.#gained = gained;
    this.count--;
    return true;
  }

  #isClear(a: number, b: number, c: number): boolean {
    const first = (all: Float64Array) =>
      Math.floor((Math.min(all[a], all[b], all[c]) - CLEARANCE) / BUCKET);
    const last = (all: Float64Array) => (Math.max(all[a], all[b], all[c]) + CLEARANCE) / BUCKET;
    const [right, top, bottom] = [last(this.#xs), last(this.#ys), first(this.#ys)];
    for (let across = first(this.#xs); across <= right; across++) {
      for (let down = bottom; down <= top; down++) {
        for (const vertex of this.#buckets.get(bucketKey(across, down)) ?? []) {
          if (vertex !== a && vertex !== b && vertex !== c && this.#isInTheWay(vertex, a, b, c)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  #isInTheWay(vertex: number, a: number, b: number, c: number): boolean {
    const legX = this.#xs[c] - this.#xs[a];
    const legY = this.#ys[c] - this.#ys[a];
    const x = this.#xs[vertex] - this.#xs[a];
    const y = this.#ys[vertex] - this.#ys[a];
    const share = shareAlong(legX, legY, x, y);
    if ((x - share * legX) ** 2 + (y - share * legY) ** 2 < CLEARANCE ** 2) {
      return true;
    }
    // A triangle without area has no inside, and the signs below would be those of rounding errors.
    const turn = this.#area(a, b, c);
    return (
      Math.abs(turn) > 1e-6 &&
      this.#area(a, b, vertex) * turn >= 0 &&
      this.#area(b, c, vertex) * turn >= 0 &&
      this.#area(c, a, vertex) * turn >= 0
    );
  }
}
