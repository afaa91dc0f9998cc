import {clamp} from '../../geodesy/numbers.js';
import type {Outline, OutlineKind, Outlines} from '../../places/outlines.js';
import type {Steps} from '../../tasks.js';
import type {Inks} from './inks.js';
import type {Sheet} from './Sheet.js';

/** In meters to the pixel: the coarsest views that show county lines, and zone lines. */
const COUNTY_SCALE = 2200;
const ZONE_SCALE = 7000;

/** Meters. The two sources' borders lie within a band this wide. */
const SEAM_WIDTH = 7000;

/** About this many vertices are drawn in one step. */
const BATCH = 1200;

interface Pen {
  color: string;
  width: number;
  dash?: number[];
  casing?: string;
}

/** Draws the water and the lines. Gives the kinds of line that can be seen. */
export function* drawLines(
  context: CanvasRenderingContext2D,
  sheet: Sheet,
  outlines: Outlines,
  inks: Inks,
): Steps<Set<OutlineKind>> {
  const seen = new Set<OutlineKind>();

  /** Traces outlines a few at a time, and paints each lot. Says whether a line can be seen. */
  function* inBatches(all: readonly Outline[], isRing: boolean, paint: () => void): Steps<boolean> {
    let [isSeen, vertices] = [false, 0];
    context.beginPath();
    for (const outline of all) {
      if (sheet.shiftsOf(outline.extent).length) {
        isSeen = sheet.trace(context, outline, isRing) || isSeen;
        vertices += outline.points.length;
      }
      if (vertices > BATCH || (vertices && outline === all.at(-1))) {
        paint();
        // A canvas puts off its drawing until it is read, and would then do all of it at once.
        context.getImageData(0, 0, 1, 1);
        context.beginPath();
        vertices = 0;
        yield;
      }
    }
    return isSeen;
  }

  function* stroke(kind: OutlineKind, {color, width, dash = [], casing}: Pen): Steps<void> {
    const isSeen = yield* inBatches(outlines[kind], false, () => {
      if (casing) {
        context.setLineDash([]);
        Object.assign(context, {strokeStyle: casing, lineWidth: width + 1.6}).stroke();
      }
      context.setLineDash(dash);
      Object.assign(context, {strokeStyle: color, lineWidth: width}).stroke();
    });
    if (isSeen) {
      seen.add(kind);
    }
  }

  function* clearLand(rings: readonly Outline[]): Steps<void> {
    context.globalCompositeOperation = 'destination-out';
    Object.assign(context, {fillStyle: '#000', strokeStyle: '#000', lineWidth: 1});
    yield* inBatches(rings, true, () => {
      context.fill();
      // The stroke wipes out the hairline that smoothing leaves between two rings.
      context.stroke();
    });
    context.globalCompositeOperation = 'source-over';
  }

  // Only the water is tinted, so the heat map over land keeps its colors.
  const [west, south, east, north] = sheet.box;
  const corners = [west, east, east, west, west].map((x, i) => [x, i & 2 ? north : south]);
  context.lineJoin = 'round';
  context.fillStyle = inks.water;
  context.beginPath();
  sheet.trace(context, {points: corners, extent: [west, south, west, south]}, true);
  context.fill();

  yield* clearLand(outlines.abroad);
  yield* stroke('shore', {color: inks.coast, width: 0.6});
  yield* stroke('border', {color: inks.county, width: 1});

  context.globalCompositeOperation = 'destination-out';
  yield* stroke('seam', {color: '#000', width: Math.max(2, SEAM_WIDTH / sheet.meters)});
  yield* clearLand(outlines.home);

  const nearness = clamp(Math.log10(ZONE_SCALE / sheet.meters) / 1.5, 0, 1);
  const casing = nearness > 0.6 ? inks.casing : undefined;
  if (sheet.meters < COUNTY_SCALE) {
    yield* stroke('county', {color: inks.county, width: 0.3 + 0.9 * nearness, casing});
  }
  yield* stroke('coast', {color: inks.coast, width: 0.7 + 0.4 * nearness, casing});
  yield* stroke('state', {color: inks.state, width: 0.7 + 1.1 * nearness, casing});
  if (sheet.meters < ZONE_SCALE) {
    const dash = [3 + 5 * nearness, 2 + 2 * nearness];
    yield* stroke('zone', {color: inks.zone, width: 0.6 + 1.3 * nearness, dash, casing});
  }
  return seen;
}
