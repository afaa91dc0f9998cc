import type {Extent} from 'ol/extent.js';
import type Projection from 'ol/proj/Projection.js';
import {pause, runPaced} from '../../tasks.js';
import {createCanvas} from '../ViewSource.js';
import {loadContents} from './contents.js';
import {drawLines} from './drawLines.js';
import {drawNames} from './drawNames.js';
import {inksOver} from './inks.js';
import {Sheet} from './Sheet.js';

interface OutlineView {
  projection: Projection;
  extent: Extent;
  resolution: number;
  pixelRatio: number;
}

/** The lines and names of a view, in inks that suit what lies behind them, and which of them it has. */
export async function drawOutlines(
  view: OutlineView,
  behind: Element | null | undefined,
  signal: AbortSignal,
) {
  const {projection, extent, resolution, pixelRatio} = view;
  const sheet = new Sheet(projection, extent, resolution);
  const [width, height] = [sheet.width, sheet.height].map((size) => Math.round(size * pixelRatio));
  const context = createCanvas(width, height).getContext('2d', {willReadFrequently: true});
  if (!context || !(sheet.meters > 0)) {
    return undefined;
  }
  const {outlines, ...names} = await loadContents(sheet);
  await pause();
  context.scale(pixelRatio, pixelRatio);
  const inks = inksOver(behind);
  const lines = await runPaced(drawLines(context, sheet, outlines, inks), signal);
  const hasTowns = await runPaced(drawNames(context, sheet, names, inks), signal);
  return {canvas: context.canvas, lines, hasTowns};
}
