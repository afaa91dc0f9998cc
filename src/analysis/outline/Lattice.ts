// A sample's blocks as one sheet of numbered cells that know their neighbors. A side of a cell is
// numbered 4 × cell + direction, and the directions are east, north, west and south.
import type {Point} from '../../geodesy/coordinates.js';
import {densified} from '../../geodesy/densify.js';
import {equalAreaHeight} from '../../geodesy/equalArea.js';
import type {Ring} from '../../geodesy/rings.js';
import type {Steps} from '../../tasks.js';
import type {Grid} from '../../terrain/mesh.js';
import type {Block} from '../cells.js';

export const EAST = 0;
export const SOUTH = 3;

/** In place of a neighbor that is outside the area, or has no height. */
export const NONE = -1;

const COLUMN_STEPS = [1, 0, -1, 0];
const ROW_STEPS = [0, -1, 0, 1];

/** Whether a loop over cells or vertices should yield. */
export const isPause = (index: number) => index % 4096 === 0;

/** The inverse of a grid's `locate`, which is linear in longitude and equal-area height. */
function inverseOf(grid: Grid): (point: Point) => [column: number, row: number] {
  const span = 100;
  const origin = grid.locate(0, 0);
  const offset = (point: Point) => [
    point[0] - origin[0],
    equalAreaHeight(point[1]) - equalAreaHeight(origin[1]),
  ];
  const [across, down] = [grid.locate(span, 0), grid.locate(0, span)].map(offset);
  const factor = span / (across[0] * down[1] - across[1] * down[0]);
  return (point) => {
    const [x, y] = offset(point);
    return [(x * down[1] - y * down[0]) * factor, (y * across[0] - x * across[1]) * factor];
  };
}

export class Lattice {
  readonly count: number;
  /** By side: the cell beyond it. */
  readonly neighbors: Int32Array;
  /** By side: how far toward the next cell's center the area's edge is, from 0 to 1, or else NaN. */
  readonly borders: Float32Array;
  readonly grid: Grid;
  readonly #columns: Int32Array;
  readonly #rows: Int32Array;
  readonly #byRow = new Map<number, Map<number, number>>();

  private constructor(grid: Grid, count: number) {
    this.grid = grid;
    this.count = count;
    this.neighbors = new Int32Array(4 * count).fill(NONE);
    this.borders = new Float32Array(4 * count).fill(NaN);
    this.#columns = new Int32Array(count);
    this.#rows = new Int32Array(count);
  }

  /** Cells are numbered in the blocks' order. `rings` are the area's. */
  static *join(blocks: readonly Block[], count: number, rings: Ring[]): Steps<Lattice> {
    const lattice = new Lattice(blocks[0].grid, count);
    const cellOf = inverseOf(lattice.grid);
    let cell = 0;
    for (const {grid, inside} of blocks) {
      const [left, top] = cellOf(grid.locate(0, 0)).map(Math.round);
      for (const index of inside) {
        lattice.#add(cell, left + (index % grid.width), top + Math.floor(index / grid.width));
        if (isPause(cell++)) {
          yield;
        }
      }
    }
    let passed = 0;
    for (const ring of rings) {
      let from = cellOf(ring[0]);
      for (const point of densified(ring)) {
        const to = cellOf(point);
        lattice.#markBorder(from, to, EAST);
        lattice.#markBorder(from, to, SOUTH);
        from = to;
        if (passed++ % 64 === 0) {
          yield;
        }
      }
    }
    return lattice;
  }

  /** The column that is a share of the way from a cell's center through one of its sides. */
  columnAt(side: number, share: number): number {
    return this.#columns[side >> 2] + share * COLUMN_STEPS[side & 3];
  }

  rowAt(side: number, share: number): number {
    return this.#rows[side >> 2] + share * ROW_STEPS[side & 3];
  }

  #find(column: number, row: number): number {
    return this.#byRow.get(row)?.get(column) ?? NONE;
  }

  #add(cell: number, column: number, row: number): void {
    this.#columns[cell] = column;
    this.#rows[cell] = row;
    const cells = this.#byRow.get(row) ?? new Map<number, number>();
    this.#byRow.set(row, cells.set(column, cell));
    for (let direction = 0; direction < 4; direction++) {
      const other = this.#find(column + COLUMN_STEPS[direction], row + ROW_STEPS[direction]);
      if (other !== NONE) {
        this.neighbors[4 * cell + direction] = other;
        this.neighbors[4 * other + (direction ^ 2)] = cell;
      }
    }
  }

  /** Notes where an edge passes between cells that follow one another in a direction. */
  #markBorder(from: number[], to: number[], direction: number): void {
    const [along, across] = direction === EAST ? [0, 1] : [1, 0];
    const [low, high] = [Math.min(from[across], to[across]), Math.max(from[across], to[across])];
    const slope = (to[along] - from[along]) / (to[across] - from[across]);
    for (let line = Math.ceil(low); line < high; line++) {
      const place = from[along] + (line - from[across]) * slope;
      for (const step of [0, 1]) {
        const center = Math.floor(place) + step;
        const cell = direction === EAST ? this.#find(center, line) : this.#find(line, center);
        if (cell !== NONE) {
          this.borders[4 * cell + (direction ^ (2 * step))] = Math.abs(place - center);
        }
      }
    }
  }
}
