import type {Point} from '../../geodesy/coordinates.js';
import type {Steps} from '../../tasks.js';
import {type Pixel, SAMPLES, type Sheet} from './Sheet.js';

/** The part of a county, a state or a zone that is in view. */
export interface Region<Key> {
  key: Key;
  /** Places for its name, the best first. */
  pixels: Pixel[];
}

/** A name is tried at no more than this many places. */
const MOST_PLACES = 24;

/** Near the top, like a title: the middle of a close view is where the base point's mark lies. */
export function titlePlaces({width, height}: Sheet): Pixel[] {
  return [0, 1, 2, 3, 4, 5].map((line) => [width / 2, height / 10 + 20 * line]);
}

/** The regions that the view's samples fall in, the largest first. */
export function* regionsOf<Key>(
  sheet: Sheet,
  keyAt: (point: Point) => Key | undefined,
): Steps<Region<Key>[]> {
  const groups = new Map<Key, Pixel[]>();
  for (const {point, pixel} of sheet.samples) {
    const key = point && keyAt(point);
    if (key !== undefined) {
      groups
        .set(key, groups.get(key) ?? [])
        .get(key)
        ?.push(pixel);
    }
    yield;
  }
  return [...groups]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([key, pixels]) => {
      const [x, y] = [0, 1].map((k) => pixels.reduce((sum, at) => sum + at[k], 0) / pixels.length);
      const gap = (pixel: Pixel) => Math.hypot(pixel[0] - x, pixel[1] - y);
      const around = pixels.sort((a, b) => gap(a) - gap(b)).slice(0, MOST_PLACES);
      const titles = pixels.length > SAMPLES ** 2 / 2 ? titlePlaces(sheet) : [];
      return {key, pixels: [...titles, [x, y], [x, y - 18], [x, y + 18], ...around]};
    });
}
