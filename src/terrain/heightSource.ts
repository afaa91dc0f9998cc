import type {Grid} from './mesh.js';
import type {HeightSource, Terrain} from './Terrain.js';

/** A terrain, or for a number, level ground at that ellipsoid height in meters. */
export function heightSource(ground: Terrain | number): HeightSource {
  if (typeof ground !== 'number') {
    return ground;
  }
  const peek = ({width, height}: Grid) => new Float32Array(width * height).fill(ground);
  return {info: {cellSize: Infinity}, peek, sample: (grid) => Promise.resolve(peek(grid))};
}
