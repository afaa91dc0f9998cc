import {elevationMeters} from '../formats/points/fileColumns.js';
import {HIGHEST_HEIGHT, LOWEST_HEIGHT} from '../geodesy/checks.js';
import type {Point} from '../geodesy/coordinates.js';
import {roughDistance} from '../geodesy/sphere.js';
import type {Figures} from './figures/Figures.js';
import {ownElevation} from './points.js';
import type {LineEnd} from './Project.js';

/** A click as an end of the check line: the base point or the file's point within `reach` meters of it. */
export function snapped(
  {project, points: {rated}}: Figures,
  click: Point,
  reach: number,
): Omit<LineEnd, 'height'> {
  const {design, points} = project;
  let best = {distance: reach, end: {point: click, picked: true} as Omit<LineEnd, 'height'>};
  const consider = (point: Point, describe: () => Partial<LineEnd>) => {
    const distance = roughDistance(click, point);
    // Of two marks in one place, the first stands.
    best = distance < best.distance - 0.01 ? {distance, end: {point, ...describe()}} : best;
  };
  points?.file.rows.forEach((row, index) =>
    consider([...(rated?.positions.subarray(2 * index, 2 * index + 2) ?? [])], () => {
      const meters = ownElevation(row, elevationMeters(points));
      return {
        id: row.id,
        elevation: meters && meters > LOWEST_HEIGHT && meters < HIGHEST_HEIGHT ? meters : undefined,
      };
    }),
  );
  if (design) {
    consider(design.basePoint, () => ({}));
  }
  return best.end;
}
