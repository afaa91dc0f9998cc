import {type TaskOptions, throwIfCancelled} from '../tasks.js';
import {FEW_CELLS} from '../terrain/budgets.js';
import type {HeightSource} from '../terrain/Terrain.js';
import type {ViewGrid} from './ViewSource.js';

const latest = new WeakMap<HeightSource, {key: string; heights: Promise<Float32Array>}>();

/** The ellipsoid heights under a view. The relief and the heat map share one reading of them. */
export async function viewHeights(
  ground: HeightSource,
  grid: ViewGrid,
  options: TaskOptions,
): Promise<Float32Array> {
  const shared = latest.get(ground);
  if (shared?.key === grid.key) {
    try {
      return await shared.heights;
    } catch {
      // The other layer gave up or failed, so this one reads for itself.
      throwIfCancelled(options.signal);
    }
  }
  const heights = ground.sample(grid, {...options, spareCells: FEW_CELLS, lenient: true});
  latest.set(ground, {key: grid.key, heights});
  return heights;
}
