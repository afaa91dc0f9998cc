// Which of PROJ-data's geoids serves where.
import {type Extent, extentContains, type Point} from '../../geodesy/coordinates.js';
import {roughDistance} from '../../geodesy/sphere.js';
import type {Steps} from '../../tasks.js';
import {cellIndex, type Grid} from '../mesh.js';

export interface Model {
  readonly name: string;
  readonly file: string;
}

/** NOAA's current models. Alaska's comes first, and stops short of the lower 48, where both have heights. */
const NOAA_MODELS: readonly (Model & {extent: Extent})[] = [
  {name: 'GEOID12B', file: 'us_noaa_g2012ba0.tif', extent: [172, 50, 232, 72]},
  {name: 'GEOID12B', file: 'us_noaa_g2012bh0.tif', extent: [-161, 18, -154, 24]},
  {name: 'GEOID18', file: 'us_noaa_g2018p0.tif', extent: [-69, 15, -64, 21]},
  {name: 'GEOID18', file: 'us_noaa_g2018u0.tif', extent: [-130, 24, -60, 58]},
];

const EGM2008: Model = {name: 'EGM2008', file: 'us_nga_egm08_25.tif'};

/** Says whether a point is in the United States. */
export type IsHome = (point: Point) => boolean;

/**
 * NOAA's files reach far into Canada and Mexico, but are fitted to the datums of the United States,
 * and serve only there. Without `isHome`, a point that one of them covers has no model yet.
 */
export function modelAt(point: Point, isHome: IsHome | undefined): Model | undefined {
  const noaa = NOAA_MODELS.find(({extent}) => extentContains(extent, point));
  if (!noaa) {
    return EGM2008;
  }
  return isHome && (isHome(point) ? noaa : EGM2008);
}

/** In meters. A block up to this wide whose corners have one model has it throughout. */
const WIDEST_BLOCK = 25_000;

/** A border is followed to within a grid's longer side divided by this. */
const BORDER_STEPS = 64;

/** Cells in a row of a grid, from one index up to another. */
export type Run = readonly [start: number, end: number];

/** A grid's cells by their models. A grid that straddles the border has two. */
export function* cellsByModel(
  {width, height, locate}: Grid,
  isHome: IsHome | undefined,
): Steps<Map<Model | undefined, Run[]>> {
  const parts = new Map<Model | undefined, Run[]>();
  const smallest = Math.max(1, Math.max(width, height) / BORDER_STEPS);
  const known = new Map<number, {point: Point; model: Model | undefined}>();
  function at(column: number, row: number) {
    const key = cellIndex(column, row, width + 1);
    let cell = known.get(key);
    if (!cell) {
      const point = locate(column, row);
      known.set(key, (cell = {point, model: modelAt(point, isHome)}));
    }
    return cell;
  }

  function isMixed(left: number, top: number, right: number, bottom: number): boolean {
    const {point, model} = at(left, top);
    const others = [at(right, bottom), at(right, top), at(left, bottom)];
    return (
      roughDistance(point, others[0].point) > WIDEST_BLOCK ||
      others.some((corner) => corner.model !== model)
    );
  }

  function* divide(left: number, top: number, right: number, bottom: number): Steps<void> {
    if (left === right || top === bottom) {
      return;
    }
    if (Math.max(right - left, bottom - top) > smallest && isMixed(left, top, right, bottom)) {
      const [x, y] = [(left + right) >> 1, (top + bottom) >> 1];
      yield* divide(left, top, x, y);
      yield* divide(x, top, right, y);
      yield* divide(left, y, x, bottom);
      yield* divide(x, y, right, bottom);
      return;
    }
    const {model} = at(left, top);
    const runs = parts.get(model) ?? [];
    for (let row = top; row < bottom; row++) {
      runs.push([cellIndex(left, row, width), cellIndex(right, row, width)]);
    }
    parts.set(model, runs);
    yield;
  }

  yield* divide(0, 0, width, height);
  return parts;
}
