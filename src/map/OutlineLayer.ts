import type {Extent} from 'ol/extent.js';
import type {ImageObject} from 'ol/Image.js';
import ImageLayer from 'ol/layer/Image.js';
import type ImageSource from 'ol/source/Image.js';
import type {OutlineKind} from '../places/outlines.js';
import type {Listen} from './events.js';
import {GroundErrorEvent} from './GroundErrorEvent.js';
import {drawOutlines} from './outlines/drawOutlines.js';
import {LAYER_CLASS, letPointerThrough} from './ownCanvas.js';
import {type Picture, type ViewGrid, ViewSource} from './ViewSource.js';

const TOWNS_CREDIT =
  '<a href="https://www.geonames.org/">GeoNames</a> (<a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>)';

const LINE_CREDITS: [string, OutlineKind[]][] = [
  ['US Census Bureau', ['coast', 'state', 'county', 'zone']],
  ['Natural Earth', ['shore', 'border']],
];

/** Thin lines and small letters need every pixel of the screen, and cannot be placed by cells. */
class SharpSource extends ViewSource {
  /** What the picture that is being drawn covers. */
  request = {extent: [0, 0, 0, 0] as Extent, resolution: 1, pixelRatio: 1};

  constructor(picture: Picture) {
    super(picture);
    const load = this.loader;
    this.loader = async (extent, resolution, pixelRatio, ...rest) => {
      const request = (this.request = {extent, resolution, pixelRatio});
      return {
        ...((await load?.(extent, resolution, pixelRatio, ...rest)) as ImageObject),
        ...request,
      };
    };
  }
}

type Base = ImageLayer<ImageSource>;

/**
 * Shows where the map is, with no network: water, borders, state, county and zone lines, and names.
 * It draws its own picture in slices of time. OpenLayers' vector layers draw a view in one task,
 * which with this much in it stops the page for 200 ms or more.
 */
export class OutlineLayer extends ImageLayer<ImageSource> {
  declare on: Listen<'error', GroundErrorEvent> & Base['on'];
  declare once: Listen<'error', GroundErrorEvent> & Base['once'];
  declare un: Listen<'error', GroundErrorEvent, void> & Base['un'];

  readonly #source: SharpSource;
  #credits: string[] = [];

  constructor() {
    super({className: LAYER_CLASS});
    this.#source = new SharpSource({
      draw: (grid, signal) => this.#draw(grid, signal),
      onError: (error) => {
        this.#credits = [];
        this.dispatchEvent(new GroundErrorEvent(error));
      },
    });
    this.#source.setAttributions(() => (this.#credits.length ? this.#credits.join(', ') : []));
    this.setSource(this.#source);
    letPointerThrough(this);

    const scheme = matchMedia('(prefers-color-scheme: dark)');
    const redraw = () => this.#source.reset();
    // OpenLayers sets this property when a layer is added to a map or removed from it.
    this.addChangeListener('map', () => {
      scheme[this.get('map') ? 'addEventListener' : 'removeEventListener']('change', redraw);
      redraw();
    });
  }

  async #draw({projection}: ViewGrid, signal: AbortSignal): Promise<HTMLCanvasElement | undefined> {
    const view = {...this.#source.request, projection};
    const drawn = await drawOutlines(view, this.getMapInternal()?.getViewport(), signal);
    this.#credits = LINE_CREDITS.filter(([, kinds]) => kinds.some((kind) => drawn?.lines.has(kind)))
      .map(([credit]) => credit)
      .concat(drawn?.hasTowns ? TOWNS_CREDIT : []);
    return drawn?.canvas;
  }
}
