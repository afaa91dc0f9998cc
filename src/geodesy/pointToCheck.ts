import type {Point} from './coordinates.js';
import {roughDistance} from './sphere.js';

/** The far end of the check line, or else a point on whole seconds, about a kilometer north-east. */
export function pointToCheck(basePoint: Point, checkLine?: readonly {point: Point}[]): Point {
  const ends = checkLine?.map(({point}) => point).reverse();
  return (
    ends?.find((point) => roughDistance(point, basePoint) > 1) ??
    basePoint.map((degrees) => (Math.round(degrees * 3600) + 25) / 3600)
  );
}
