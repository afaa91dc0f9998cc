// A ground system for each section. Its coordinates are the grid's at its base point, moved by whole
// hundred thousands so that they cannot be taken for the grid's or for any other section's.
import {type Point, roundPicked} from '../../geodesy/coordinates.js';
import {roundTo} from '../../geodesy/numbers.js';
import {boundsOf} from '../../geodesy/rings.js';
import {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {groundName, rescaledParameters, sectionName} from '../../systems/groundSystem.js';
import {northingLead} from '../../systems/localCoordinates.js';
import {checkReach} from '../../systems/reach.js';
import {inSteps, type Steps} from '../../tasks.js';
import {unscalePpm} from '../terms.js';
import {centeredScale} from './cuts.js';
import type {Section} from './line.js';
import type {LineSample} from './LineSample.js';

const BLOCK = 100_000;

/**
 * No easting or northing of the line is less in any section. A single ground system with its base
 * point anywhere near the line has them at least a block lower, so it cannot pass for a section.
 */
const LEAST_VALUES = [10 * BLOCK, 13 * BLOCK];

/** The whole line's least values are taken from this many places. */
const PLACES = 1000;

/** A section's bounds are taken from every so many samples: 250 m apart at the most. */
const STRIDE = 50;

/** In the unit: more than the stride and a section's own scale can add to its bounds. */
const LEEWAY = 0.1 * BLOCK;

/** Gives each section in turn its shift along one axis. */
class Shifts {
  /** In blocks. The grid's own is zero. */
  readonly #taken = new Set([0]);
  readonly #fewestBlocks: number;
  #least = 0;

  constructor(leastShift: number) {
    this.#fewestBlocks = Math.ceil(leastShift / BLOCK);
  }

  /** For a section whose grid values run from `low` to `high`. */
  next(low: number, high: number): number {
    let blocks = Math.max(this.#fewestBlocks, Math.ceil((this.#least - low) / BLOCK));
    // One block apart would not do, since different scales take a little off the difference.
    while ([-1, 0, 1].some((step) => this.#taken.has(blocks + step))) {
      blocks++;
    }
    this.#taken.add(blocks);
    // Each section's values are above the last's, so that a coordinate alone tells its section.
    this.#least = high + blocks * BLOCK + LEEWAY;
    return blocks * BLOCK;
  }
}

/** The sample nearest to the middle at which the distortion passes through zero. */
function baseIndex(values: Float64Array, zero: number): number {
  const middle = values.length >> 1;
  let best: number | undefined;
  for (let index = 1; index < values.length; index++) {
    const [before, after] = [values[index - 1] - zero, values[index] - zero];
    if (before * after <= 0 && (best ?? Infinity) ** 2 > (index - middle) ** 2) {
      best = index - middle - (Math.abs(before) < Math.abs(after) ? 1 : 0);
    }
  }
  return middle + (best ?? 0);
}

/** `values` are the distortions at scale 1, which hold the tolerance from each cut to the next. */
export function* sectionsAt(
  cuts: number[],
  {sample, grid, values}: {sample: LineSample; grid: CoordinateSystem; values: Float64Array},
  tolerance: number,
): Steps<Section[]> {
  const along: Point[] = [];
  yield* inSteps(Array(PLACES + 1).keys(), (place) =>
    along.push(grid.forward(sample.pointOf(Math.round(((values.length - 1) * place) / PLACES)))),
  );
  const shifts = [0, northingLead(grid.geodeticDatum)].map(
    (lead, axis) => new Shifts(LEAST_VALUES[axis] + lead - boundsOf(along)[axis]),
  );
  const sections = [];
  for (let number = 1; number < cuts.length; number++) {
    const [start, end] = [cuts[number - 1], cuts[number]];
    const own = values.subarray(start, end + 1);
    let [min, max] = [Infinity, -Infinity];
    const places: Point[] = [grid.forward(sample.pointOf(end))];
    for (let index = 0; index < own.length; index++) {
      min = Math.min(min, own[index]);
      max = Math.max(max, own[index]);
      if (index % STRIDE === 0) {
        places.push(grid.forward(sample.pointOf(start + index)));
        yield;
      }
    }
    const scale = centeredScale(min, max, tolerance);
    const basePoint = roundPicked(sample.pointOf(start + baseIndex(own, unscalePpm(0, scale))));
    const bounds = boundsOf(places);
    const [easting, northing] = grid
      .forward(basePoint)
      .map((value, axis) => roundTo(value + shifts[axis].next(bounds[axis], bounds[axis + 2]), 4));
    const system = new CoordinateSystem({
      name: sectionName(groundName(grid), number - 1, cuts.length - 1),
      unit: grid.unit,
      datum: grid.geodeticDatum,
      parameters: rescaledParameters(grid, scale, basePoint, {northing, easting}),
      zone: grid.zone,
      basePoint,
      warnings: checkReach(grid, basePoint),
    });
    sections.push({from: sample.stations[start], to: sample.stations[end], system});
  }
  return sections;
}
