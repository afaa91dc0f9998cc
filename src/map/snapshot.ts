import type OlMap from 'ol/Map.js';
import {createCanvas} from './ViewSource.js';

const LONGEST_WAIT_MILLISECONDS = 15_000;

/**
 * Our own layers, as a PNG data URL, once they have loaded; undefined if they do not in time. The
 * host's layers are left out: their tiles may be unreadable, and are not ours to reproduce.
 */
export async function snapshot(map: OlMap): Promise<string | undefined> {
  const isComplete = await new Promise<boolean>((resolve) => {
    const timer = setTimeout(() => resolve(false), LONGEST_WAIT_MILLISECONDS);
    map.once('rendercomplete', () => {
      clearTimeout(timer);
      resolve(true);
    });
    map.render();
  });
  const [width = 0, height = 0] = map.getSize() ?? [];
  const context = createCanvas(width, height).getContext('2d');
  if (!isComplete || !context || !width) {
    return undefined;
  }
  context.fillStyle = '#fff';
  context.fillRect(0, 0, width, height);
  for (const canvas of map
    .getViewport()
    ?.querySelectorAll<HTMLCanvasElement>('.ol-ground-layer canvas') ?? []) {
    context.setTransform(new DOMMatrix(canvas.style.transform));
    context.drawImage(canvas, 0, 0);
  }
  return context.canvas.toDataURL();
}
