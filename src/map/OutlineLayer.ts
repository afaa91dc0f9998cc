import type {Extent} from 'ol/extent.js';
import type {ImageObject} from 'ol/Image.js';
import ImageLayer from 'ol/layer/Image.js';
import type ImageSource from 'ol/source/Image.js';
import {countyAt, listCounties} from '../places/counties.js';
import {loadOutlines, type OutlineKind} from '../places/outlines.js';
import {listTowns} from '../places/towns.js';
import {loadZoneMap} from '../systems/findZone.js';
import {pause, runPaced} from '../tasks.js';
import type {Listen} from './events.js';
import {GroundErrorEvent} from './GroundErrorEvent.js';
import {drawLines} from './outlines/drawLines.js';
import {drawNames} from './outlines/drawNames.js';
import {inksOver} from './outlines/inks.js';
import {Sheet} from './outlines/Sheet.js';
import {LAYER_CLASS, letPointerThrough} from './ownCanvas.js';
import {createCanvas, type Picture, type ViewGrid, ViewSource} from './ViewSource.js';

const TOWNS_CREDIT =
  '<a href="https://www.geonames.org/">GeoNames</a> (<a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>)';

const LINE_CREDITS: [string, OutlineKind[]][] = [
  ['US Census Bureau', ['coast', 'state', 'county', 'zone']],
  ['Natural Earth', ['abroad', 'border']],
];

/** A view with no county in it names one within this many meters. */
const NEAR = 60_000;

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

/** Shows where the map is, with no network: water, state, county and zone lines, and names. */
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
    const {extent, resolution, pixelRatio} = this.#source.request;
    const [outlines, counties, towns, {zoneAt}] = await Promise.all([
      loadOutlines(),
      listCounties(),
      listTowns(),
      loadZoneMap(),
    ]);
    await pause();
    const sheet = new Sheet(projection, extent, resolution);
    const [width, height] = [sheet.width, sheet.height].map((size) =>
      Math.round(size * pixelRatio),
    );
    const context = createCanvas(width, height).getContext('2d', {willReadFrequently: true});
    if (!context || !(sheet.meters > 0)) {
      this.#credits = [];
      return undefined;
    }
    context.scale(pixelRatio, pixelRatio);
    const inks = inksOver(this.getMapInternal()?.getViewport());
    const seen = await runPaced(drawLines(context, sheet, outlines, inks), signal);
    const names = {counties, towns, zoneAt, nearest: await countyAt(sheet.middle, NEAR)};
    const hasTowns = await runPaced(drawNames(context, sheet, names, inks), signal);
    this.#credits = LINE_CREDITS.filter(([, kinds]) => kinds.some((kind) => seen.has(kind)))
      .map(([credit]) => credit)
      .concat(hasTowns ? TOWNS_CREDIT : []);
    return context.canvas;
  }
}
