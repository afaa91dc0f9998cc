import type {Grid} from '../geodesy/mesh.js';
import type {HeightSource} from './Terrain.js';

/** Stands in for terrain where there is none: one ellipsoid height, in metres, everywhere. */
export function levelGround(ellipsoidHeight: number): HeightSource {
  const peek = ({width, height}: Grid) => new Float32Array(width * height).fill(ellipsoidHeight);
  return {info: {cellSize: Infinity}, peek, sample: (grid) => Promise.resolve(peek(grid))};
}
