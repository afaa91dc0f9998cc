import type {Point} from '../../geodesy/coordinates.js';
import type {Unit} from '../../geodesy/units.js';
import type {CoordinateSystem} from '../CoordinateSystem.js';
import type {Datum} from '../datums.js';

/** What is wanted of a grid. Each is met where the grid can be had so. */
export interface GridOptions {
  unit?: Unit;
  datum?: Datum;
}

export interface GridEntry {
  code: string;
  name: string;
}

/** Grids that are published together. Each has a code that no other family has. */
export interface GridFamily {
  readonly title: string;
  has(code: string): boolean;
  /** Whether its grids can be on a datum. */
  serves(datum: Datum): boolean;
  /** The code of its usual grid for a point, if it has one. */
  find(point: Point): Promise<string | undefined>;
  list(): Promise<GridEntry[]>;
  open(code: string, options: GridOptions): Promise<CoordinateSystem>;
}
