// Geoid files, read as one grid.
import type {ChunkCache} from './ChunkCache.js';
import type {GeoidGrid} from './geoids.js';
import {Mosaic} from './Mosaic.js';
import type {Raster} from './Raster.js';

function goesAround({extent, width}: Raster): boolean {
  return !!extent && Math.abs(extent[2] - extent[0] - 360) < 360 / width / 100;
}

/**
 * The same raster, one turn of the Earth away. Behind the raster itself, it supplies the far
 * neighbors of a point between the last column and the first.
 */
function nextTurn(raster: Raster): Raster {
  const {width} = raster;
  return {
    ...raster,
    get levels() {
      return raster.levels;
    },
    toCell(point) {
      const [column, row] = raster.toCell(point);
      return [column + (column < width / 2 ? width : -width), row];
    },
  };
}

export function geoidMosaic(rasters: readonly Raster[], cache: ChunkCache): GeoidGrid {
  const joined = rasters.flatMap((each) => (goesAround(each) ? [each, nextTurn(each)] : each));
  const mosaic = new Mosaic(joined, cache);
  return {
    cellSize: Math.min(...rasters.map(({cellSize}) => cellSize)),
    sample: (grid, options) => mosaic.sample(grid, options),
    peek: (grid) => mosaic.peek(grid),
  };
}
