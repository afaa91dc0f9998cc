import type {Extent} from 'ol/extent.js';
import type Projection from 'ol/proj/Projection.js';
import {countyAt, listCounties} from '../../places/counties.js';
import {loadOutlines} from '../../places/outlines.js';
import {listTowns} from '../../places/towns.js';
import {loadZoneFinder} from '../../systems/findZone.js';
import {pause, runPaced} from '../../tasks.js';
import {createCanvas} from '../ViewSource.js';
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

/** A view with no county in it names one within this many meters. */
const NEAR = 60_000;

/** The lines and names of a view, in inks that suit what lies behind them, and which of them it has. */
export async function drawOutlines(
  view: OutlineView,
  behind: Element | null | undefined,
  signal: AbortSignal,
) {
  const {projection, extent, resolution, pixelRatio} = view;
  const [outlines, counties, towns, zoneAt] = await Promise.all([
    loadOutlines(),
    listCounties(),
    listTowns(),
    loadZoneFinder(),
  ]);
  await pause();
  const sheet = new Sheet(projection, extent, resolution);
  const [width, height] = [sheet.width, sheet.height].map((size) => Math.round(size * pixelRatio));
  const context = createCanvas(width, height).getContext('2d', {willReadFrequently: true});
  if (!context || !(sheet.meters > 0)) {
    return undefined;
  }
  context.scale(pixelRatio, pixelRatio);
  const inks = inksOver(behind);
  const lines = await runPaced(drawLines(context, sheet, outlines, inks), signal);
  const names = {counties, towns, zoneAt, nearest: await countyAt(sheet.middle, NEAR)};
  const hasTowns = await runPaced(drawNames(context, sheet, names, inks), signal);
  return {canvas: context.canvas, lines, hasTowns};
}
