import type {ToleranceOutline} from '../../analysis/toleranceOutline.js';
import {percent} from '../../geodesy/numbers.js';

export type DrawnTolerance = Pick<ToleranceOutline, 'ppm' | 'polygons'> &
  Partial<Pick<ToleranceOutline, 'misplaced'>>;

/** What a reader of the outline must know of it. */
export function toleranceText({ppm, polygons, misplaced}: DrawnTolerance): string[] {
  if (!polygons.length) {
    return [`No part of the project area is within ${ppm} ppm.`];
  }
  const caveat = `The terrain is too broken to outline in full: ${percent(misplaced ?? 0)} of the area is on the wrong side.`;
  return [
    `Inside the tolerance outline, and outside its holes, distances are within ${ppm} ppm of ground.`,
    ...(misplaced ? [caveat] : []),
  ];
}
