import type {Coverage} from '../../analysis/matches.js';
import {type Choice, sectionsOf} from '../Choice.js';
import type {Measure} from './AreaFigures.js';

/** A system in the comparison. */
export interface ComparisonRow {
  choice: Choice;
  isInUse: boolean;
  /** Whether it is on another frame than the project. */
  isForeign: boolean;
  /** How a published zone was found to be meant for the area. */
  match?: Coverage;
  /** Over the project area, and over that with its surroundings. */
  area?: Measure;
  around?: Measure;
}

/** A published system that is within this share of the best is worth more, being in everyone's software. */
const FEW_POINTS = 0.05;

/** Where nothing holds much, a few points are not a little. */
const LEAST_RATIO = 0.8;

/** A zone that is meant for less of the area than this is not recommended. */
const LEAST_COVER = 0.9;

export interface Recommendation {
  row: ComparisonRow;
  /** Why it, and not the best: it is `published`, or keeps the grid's `bearings`. */
  reason: 'published' | 'bearings' | 'best';
  /** The one that holds the most, of those on the project's frame. */
  best: ComparisonRow;
  /** The best of the published ones on that frame. */
  published?: ComparisonRow;
  /** A published one on another frame that would do better than that. */
  foreign?: ComparisonRow;
  /** A set of sections that is in use, and holds more than any one system. */
  sections?: ComparisonRow;
}

export const shareOf = (row: ComparisonRow | undefined) => row?.area?.within ?? 0;

const isPublished = ({choice, match}: ComparisonRow) =>
  choice.kind === 'grid' || (choice.kind === 'published' && (match?.covers ?? 0) >= LEAST_COVER);

/** `rows` are ranked, the best first. */
export function recommend(rows: readonly ComparisonRow[]): Recommendation | undefined {
  const own = rows.filter(
    (row) =>
      row.area &&
      !row.isForeign &&
      (isPublished(row) || !['utm', 'published', 'section'].includes(row.choice.kind)),
  );
  const [best] = own;
  if (!shareOf(best)) {
    return undefined;
  }
  const isNear = (row: ComparisonRow) =>
    shareOf(row) >= Math.max(shareOf(best) - FEW_POINTS, shareOf(best) * LEAST_RATIO);
  const near = own.filter(isNear);
  // A match that a county or a state confirms comes before one by a bounding box.
  const zones = near.filter(isPublished);
  const zone = zones.find(({match}) => match?.by !== 'box') ?? zones[0];
  const scaled = near.find(({choice}) => ['ground', 'best-scale'].includes(choice.kind));
  const row = zone ?? scaled ?? best;
  const published = own.find(isPublished);
  const foreign = rows.find((each) => each.isForeign && isPublished(each));
  return {
    ...{row, best, published},
    sections: rows.find(
      (each) => sectionsOf(each.choice).length > 1 && shareOf(each) > shareOf(best),
    ),
    reason: zone ? 'published' : row === best ? 'best' : 'bearings',
    foreign: !zone && shareOf(foreign) > shareOf(published) + FEW_POINTS ? foreign : undefined,
  };
}
