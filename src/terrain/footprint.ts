// Which cells of a raster a grid needs, and at which level.
import {type Grid, meshPatches, type Patch} from './mesh.js';
import {boundsOf} from '../geodesy/rings.js';
import {MOST_CELLS, USUAL_CELLS} from './budgets.js';
import type {Window} from './decode/job.js';
import {chunksIn, chunkWindow, type Level, type Raster} from './Raster.js';

/** How far, in cells, an interpolated position may be from the true one. */
const POSITION_TOLERANCE = 0.002;

function isFarOutside({corners}: Patch, {width, height}: Raster): boolean {
  const [left, top, right, bottom] = boundsOf(corners);
  // The patch's sides may be curved, by a part of its size.
  const margin = (right - left + bottom - top) / 4 + 1;
  return right < -margin || bottom < -margin || left > width + margin || top > height + margin;
}

/** The grid's patches over a raster. Their values are positions in the raster. */
export function patchesOver(raster: Raster, grid: Grid, level?: Level): Generator<Patch> {
  const tolerance = level ? (POSITION_TOLERANCE * raster.width) / level.width : Infinity;
  return meshPatches(grid, (column, row) => raster.toCell(grid.locate(column, row)), {
    tolerances: [tolerance, tolerance],
    skip: (patch) => isFarOutside(patch, raster),
  });
}

/** The cells of a level that interpolating a patch reads, or undefined if there are none. */
export function windowOf(patch: Patch, raster: Raster, level: Level): Window | undefined {
  const [x0, y0, x1, y1] = boundsOf(patch.corners);
  const span = (from: number, to: number, size: number, fullSize: number) => [
    Math.max(0, Math.floor((from * size) / fullSize - 0.501)),
    Math.min(size, Math.floor((to * size) / fullSize + 1.501)),
  ];
  const [left, right] = span(x0, x1, level.width, raster.width);
  const [top, bottom] = span(y0, y1, level.height, raster.height);
  return left < right && top < bottom
    ? {left, top, width: right - left, height: bottom - top}
    : undefined;
}

/** The chunks under some patches, or undefined once they hold more than `limit` cells. */
export function chunksUnder(
  patches: readonly Patch[],
  raster: Raster,
  level: Level,
  limit: number,
): Set<number> | undefined {
  const chunks = new Set<number>();
  let cells = 0;
  for (const patch of patches) {
    const window = windowOf(patch, raster, level);
    for (const index of window ? chunksIn(level, window) : []) {
      if (!chunks.has(index)) {
        const {width, height} = chunkWindow(level, index);
        chunks.add(index);
        if ((cells += width * height) > limit) {
          return undefined;
        }
      }
    }
  }
  return chunks;
}

/** How many of the raster's cells lie along the side of one grid cell, where that is least. */
function finestScale(patches: readonly Patch[]): number {
  let least = Infinity;
  for (const {left, top, right, bottom, corners} of patches) {
    const [[x, y], across, down] = corners;
    const area = (across[0] - x) * (down[1] - y) - (across[1] - y) * (down[0] - x);
    // One-cell patches have no size, and lie along edges that say nothing of the rest.
    least = area ? Math.min(least, Math.abs(area) / ((right - left) * (bottom - top))) : least;
  }
  return least === Infinity ? 0 : Math.sqrt(least);
}

/**
 * The level to read for a grid: the finest that takes no more than `spareCells`, if that is finer
 * than the grid needs; else the one that matches the grid, or a coarser one where that is costly.
 */
export function chooseLevel(
  patches: readonly Patch[],
  raster: Raster,
  grid: Grid,
  spareCells: number,
): Level {
  const {levels} = raster;
  const scale = finestScale(patches);
  const usual = Math.max(USUAL_CELLS, 3.2 * grid.width * grid.height);
  const chosen = levels.slice(0, -1).find((level, index) => {
    // How many grid cells wide the next level's cells would be.
    const blur = raster.width / levels[index + 1].width / scale;
    const limit = blur > 2.9 ? MOST_CELLS : blur > 1.42 ? usual : 0;
    return chunksUnder(patches, raster, level, Math.min(MOST_CELLS, Math.max(limit, spareCells)));
  });
  return chosen ?? levels[levels.length - 1];
}
