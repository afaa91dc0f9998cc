// Marching squares around the cells whose value is above zero. Each vertex lies between two cells'
// centers, and cells that meet only at a corner stay apart, so no ring touches itself or another.
import {clamp} from '../../geodesy/numbers.js';
import type {Steps} from '../../tasks.js';
import {isPause, type Lattice, NONE} from './Lattice.js';

/** Cells by which a vertex keeps from a center. */
const CLEARANCE = 0.02;

/** The sides that a ring passes through, with the inside on its left. */
export type Loop = number[];

export class Tracer {
  readonly #lattice: Lattice;
  readonly #field: Float32Array;

  constructor(lattice: Lattice, field: Float32Array) {
    this.#lattice = lattice;
    this.#field = field;
  }

  /** How many vertices the rings would have between cells with heights. */
  *crossings(): Steps<number> {
    const {neighbors} = this.#lattice;
    let count = 0;
    for (let side = 0; side < neighbors.length; side++) {
      count += +(neighbors[side] !== NONE && this.#isOnRing(side));
      if (isPause(side)) {
        yield;
      }
    }
    return count;
  }

  /** The rings of each connected piece, in no order. */
  *pieces(): Steps<Loop[][]> {
    const {count, neighbors} = this.#lattice;
    const [reached, traced] = [new Uint8Array(count), new Uint8Array(4 * count)];
    const pieces = [];
    let visits = 0;
    for (let seed = 0; seed < count; seed++) {
      if (reached[seed] || !this.#isInside(seed)) {
        continue;
      }
      const loops = [];
      const stack = [seed];
      reached[seed] = 1;
      for (let cell = stack.pop(); cell !== undefined; cell = stack.pop()) {
        for (let side = 4 * cell; side < 4 * cell + 4; side++) {
          const other = neighbors[side];
          if (!this.#isInside(other) && !traced[side]) {
            loops.push(yield* this.#follow(side, traced));
          } else if (this.#isInside(other) && !reached[other]) {
            reached[other] = 1;
            stack.push(other);
          }
        }
        if (isPause(visits++)) {
          yield;
        }
      }
      pieces.push(loops);
    }
    return pieces;
  }

  /** A ring's columns and rows. `growth` moves it out by that many cells, but not past the area. */
  *place(loop: Loop, growth: number): Steps<{columns: number[]; rows: number[]}> {
    const lattice = this.#lattice;
    const columns = [];
    const rows = [];
    for (const side of loop) {
      const other = lattice.neighbors[side];
      const own = this.#field[side >> 2];
      const reach =
        other === NONE ? lattice.borders[side] : own / (own - this.#field[other]) + growth;
      const share = Number.isNaN(reach) ? 0.5 + growth : reach;
      const kept = clamp(share, CLEARANCE, 1 - CLEARANCE);
      columns.push(lattice.columnAt(side, kept));
      if (isPause(rows.push(lattice.rowAt(side, kept)) - 1)) {
        yield;
      }
    }
    return {columns, rows};
  }

  #isInside(cell: number): boolean {
    return cell !== NONE && this.#field[cell] > 0;
  }

  #isOnRing(side: number): boolean {
    return this.#isInside(side >> 2) && !this.#isInside(this.#lattice.neighbors[side]);
  }

  *#follow(start: number, traced: Uint8Array): Steps<Loop> {
    const {neighbors} = this.#lattice;
    const loop = [];
    for (let side = start; !traced[side];) {
      traced[side] = 1;
      if (isPause(loop.push(side))) {
        yield;
      }
      const [cell, outward] = [side >> 2, side & 3];
      const onward = (outward + 1) & 3;
      const ahead = neighbors[4 * cell + onward];
      if (this.#isInside(ahead)) {
        const around = neighbors[4 * ahead + outward];
        side = this.#isInside(around) ? 4 * around + (onward ^ 2) : 4 * ahead + outward;
      } else {
        side = 4 * cell + onward;
      }
    }
    return loop;
  }
}
