import type {Unit} from '../../geodesy/units.js';
import {interpolateIn} from './search.js';

/** A place at which the plans' stations start again from another number. */
export interface StationEquation {
  /** Where it is, as a station counted on from the start without any equation. */
  readonly internal: number;
  readonly ahead: number;
  /** Whether stations fall from here on. */
  readonly isFalling: boolean;
}

/** A file's own stations, which are measured on its grid and in its unit. It is plain JSON. */
export interface PlanStations {
  readonly unit: Unit;
  /** At each vertex of the line, counted on from the start without any equation. */
  readonly internal: readonly number[];
  /** In order along the line. */
  readonly equations: readonly StationEquation[];
}

/** What an internal station reads as, past an equation or before any. */
export function stationPast(equation: StationEquation | undefined, internal: number): number {
  return equation
    ? equation.ahead + (internal - equation.internal) * (equation.isFalling ? -1 : 1)
    : internal;
}

/** From our stations, in meters on the ellipsoid, to those of the plans. */
export class Stationing {
  readonly #ours: readonly number[];
  readonly #plan: PlanStations;

  constructor({vertexStations}: {vertexStations: readonly number[]}, plan: PlanStations) {
    this.#ours = vertexStations;
    this.#plan = plan;
  }

  /** The plans' station, and its region: 1 up to the first equation, 2 up to the next, and so on. */
  toPlan(station: number): {value: number; region: number} {
    const {internal, equations} = this.#plan;
    const along = interpolateIn(this.#ours, internal, station);
    const last = equations.findLastIndex((each) => each.internal <= along);
    return {value: stationPast(equations[last], along), region: last + 2};
  }
}
