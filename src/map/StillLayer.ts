import ImageLayer from 'ol/layer/Image.js';
import type {FrameState} from 'ol/Map.js';
import type ImageSource from 'ol/source/Image.js';
import {isSame} from '../project/Project.js';
import {LAYER_CLASS, letPointerThrough} from './ownCanvas.js';

/**
 * A picture on a canvas of its own, which is left alone while the view stands still. OpenLayers
 * would copy it afresh for every frame of a drag of the base point.
 */
export class StillLayer extends ImageLayer<ImageSource> {
  #drawn: {key: unknown[]; element: HTMLElement | null} | undefined;

  constructor() {
    super({className: `${LAYER_CLASS} ol-ground-still`});
    letPointerThrough(this);
  }

  override render(frame: FrameState | null): HTMLElement | null {
    const {viewState, viewHints, size, pixelRatio, layerStatesArray, layerIndex = 0} = frame ?? {};
    const {opacity, extent} = layerStatesArray?.[layerIndex] ?? {};
    const key = [
      ...[viewState?.projection.getCode(), viewState?.rotation, frame?.extent, viewHints],
      ...[size, pixelRatio, opacity, extent, this.getRevision()],
    ];
    if (!this.#drawn || !isSame(key, this.#drawn.key)) {
      this.#drawn = {key: structuredClone(key), element: super.render(frame, undefined as never)};
    }
    return this.#drawn.element;
  }

  override unrender(): void {
    this.#drawn = undefined;
    super.unrender();
  }
}
