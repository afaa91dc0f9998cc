// The one way from a system to another. Nothing is shifted between reference frames, so across two
// of them a transform is refused, or comes with a warning.
import {type Coordinate, wrapLongitude} from '../geodesy/coordinates.js';
import {GroundError} from '../GroundError.js';
import {CoordinateSystem} from './CoordinateSystem.js';
import {BUILT_IN_DATUMS, type Datum, NAD83, sameFrame} from './datums.js';
import type {Projector} from './projector.js';

/** A coordinate system, or a datum, which stands for longitudes and latitudes on it. */
export type Reference = CoordinateSystem | Datum;

export interface Transform {
  /** Why it gives no coordinates, if it gives none. */
  readonly refusal?: string;
  /** Why those that it gives may be wrong. */
  readonly warning?: string;
  /** Gives NaNs for a place that is out of reach, and throws `other-frame` if there is a refusal. */
  convert(this: void, coordinate: Coordinate): [number, number];
}

const datumOf = (reference: Reference) =>
  reference instanceof CoordinateSystem ? reference.geodeticDatum : reference;

/** For placing things on a map, where a meter or two does not matter. */
export function projectorOf(reference: Reference): Projector {
  const same = ([x, y]: Coordinate): [number, number] =>
    Math.abs(y) < 90 && Math.abs(x) <= 360 ? [wrapLongitude(x), y] : [NaN, NaN];
  return reference instanceof CoordinateSystem
    ? reference.projector
    : {forward: same, inverse: same};
}

/** How far apart two frames are, as in "NAD83 and WGS 84 are 1 to 2 m apart". */
export function gapText(a: Datum, b: Datum): string {
  const isKnown = [a, b].every((datum) => BUILT_IN_DATUMS.some((each) => sameFrame(each, datum)));
  const isMeasured = isKnown && [a, b].some((datum) => sameFrame(datum, NAD83));
  return isMeasured ? 'are 1 to 2 m apart' : 'can be a meter or more apart';
}

/** `what` is the subject of its messages, with its verb, such as "The points are". */
export function transform(from: Reference, to: Reference, what = 'The positions are'): Transform {
  const [source, target] = [from, to].map(datumOf);
  const [{inverse}, {forward}] = [from, to].map(projectorOf);
  const convert = (coordinate: Coordinate) => forward(inverse(coordinate));
  if (sameFrame(source, target)) {
    return {convert};
  }
  const name = to instanceof CoordinateSystem ? `"${to.name}"` : 'this project';
  const problem = `${what} on ${source.label}, and ${name} is on ${target.label}. The two datums ${gapText(source, target)}, and nothing is shifted between them here`;
  if (source.isLoose || target.isLoose) {
    return {convert, warning: `${problem}, so the coordinates can be off by that much.`};
  }
  const refusal = `${problem}, so no coordinates are given.`;
  return {
    refusal,
    convert() {
      throw new GroundError('other-frame', refusal);
    },
  };
}

/** Throws a transform's refusal, if it has one, with what the user can do about it. */
export function checkTransform({refusal}: Partial<Transform>, remedy = ''): void {
  if (refusal) {
    throw new GroundError('other-frame', `${refusal} ${remedy}`.trim());
  }
}
