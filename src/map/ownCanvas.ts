import type Layer from 'ol/layer/Layer.js';

/** The class name of our layers' shared canvas, which no tiles of the host's can taint. */
export const LAYER_CLASS = 'ol-layer ol-ground-layer';

/**
 * OpenLayers swaps canvases as pictures arrive, and drops a click whose canvas has since left the
 * page. So ours let the pointer through.
 */
export function letPointerThrough(layer: Layer): void {
  layer.on('prerender', ({context}) => {
    const container = (context?.canvas as HTMLCanvasElement | undefined)?.parentElement;
    if (container?.className.startsWith(LAYER_CLASS)) {
      container.style.pointerEvents = 'none';
    }
  });
}
