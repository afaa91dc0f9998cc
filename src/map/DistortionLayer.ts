import type {Options as ImageLayerOptions} from 'ol/layer/BaseImage.js';
import ImageLayer from 'ol/layer/Image.js';
import {fromUserCoordinate} from 'ol/proj.js';
import type ImageSource from 'ol/source/Image.js';
import type {Scaled} from '../analysis/terms.js';
import {type Component, COMPONENTS, DEFAULT_SETTINGS} from '../project/Project.js';
import {checkHeight, checkTolerance} from '../geodesy/checks.js';
import {GroundError} from '../GroundError.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {pause, runNow, runPaced, throwIfCancelled} from '../tasks.js';
import {heightSource} from '../terrain/heightSource.js';
import {isTerrain, openTerrain} from '../terrain/openTerrain.js';
import type {HeightSource, Terrain, TerrainSource} from '../terrain/Terrain.js';
import {DistortionField, type FieldStyle} from './DistortionField.js';
import type {Listen} from './events.js';
import {GroundErrorEvent} from './GroundErrorEvent.js';
import {LAYER_CLASS, letPointerThrough} from './ownCanvas.js';
import {Recycler} from './Recycler.js';
import {viewHeights} from './viewHeights.js';
import {type ViewGrid, ViewSource} from './ViewSource.js';

/** An open terrain, a source to open, or one ellipsoid height in meters for level ground. */
type LayerTerrain = Terrain | TerrainSource | number;

export interface DistortionLayerOptions extends Omit<ImageLayerOptions<ImageSource>, 'source'> {
  system?: CoordinateSystem;
  terrain?: LayerTerrain;
  /** In ppm. By default 20. */
  tolerance?: number;
  /** By default `combined`. */
  component?: Component;
  /** Whether to draw the line of zero distortion. By default not. */
  zeroLine?: boolean;
}

type Base = ImageLayer<ImageSource>;

/** A heat map of a system's distortion over terrain, in classes that are multiples of a tolerance. */
export class DistortionLayer extends ImageLayer<ImageSource> {
  declare on: Listen<'error', GroundErrorEvent> & Base['on'];
  declare once: Listen<'error', GroundErrorEvent> & Base['once'];
  declare un: Listen<'error', GroundErrorEvent, void> & Base['un'];

  readonly #source: ViewSource;
  readonly #recycler = new Recycler();
  #terrain: LayerTerrain | undefined;
  #ground: Promise<HeightSource> | undefined;
  /** Ends the terrain that this layer opened itself. */
  #opened: AbortController | undefined;
  #field: DistortionField | undefined;
  #isPainted = false;

  constructor(options: DistortionLayerOptions = {}) {
    const {system, terrain, tolerance, component, zeroLine = false, ...layerOptions} = options;
    super({className: LAYER_CLASS, opacity: DEFAULT_SETTINGS.opacity, ...layerOptions});
    this.#source = new ViewSource({
      draw: (grid, signal) => this.#draw(grid, signal),
      onError: (error) => this.dispatchEvent(new GroundErrorEvent(error)),
    });
    this.setSource(this.#source);
    letPointerThrough(this);
    this.setSystem(system);
    this.setTolerance(tolerance ?? DEFAULT_SETTINGS.tolerance);
    this.setComponent(component ?? DEFAULT_SETTINGS.component);
    this.setZeroLine(zeroLine);
    this.setTerrain(terrain);

    // However many changes come between two frames, the picture is colored once.
    this.addEventListener('prerender', () => {
      if (this.#field && !this.#isPainted) {
        this.#isPainted = true;
        runNow(this.#field.paint(this.#style()));
      }
    });
    // OpenLayers sets this property when a layer is added to a map or removed from it.
    this.addChangeListener('map', () => {
      if (!this.get('map')) {
        this.#release();
      }
    });
  }

  getSystem(): CoordinateSystem | undefined {
    return this.get('system') as CoordinateSystem | undefined;
  }

  /** Another scale of the same projection only recolors the picture. No system reads the DEM. */
  setSystem(system: CoordinateSystem | undefined): void {
    this.#restyle('system', system);
  }

  /**
   * Like `setSystem`, for a set of sections too.
   * @internal
   */
  setScaled(scaled: Scaled | undefined): void {
    this.#restyle('system', scaled);
  }

  getTolerance(): number {
    return this.get('tolerance') as number;
  }

  setTolerance(ppm: number): void {
    checkTolerance(ppm);
    this.#restyle('tolerance', ppm);
  }

  setComponent(component: Component): void {
    if (!COMPONENTS.includes(component)) {
      throw new GroundError('invalid-option', `The component must be ${COMPONENTS.join(', ')}.`);
    }
    this.#restyle('component', component);
  }

  setZeroLine(isShown: boolean): void {
    this.#restyle('zeroLine', isShown);
  }

  setTerrain(terrain: LayerTerrain | undefined): void {
    if (typeof terrain === 'number') {
      checkHeight(terrain);
    }
    if (terrain !== this.#terrain) {
      this.#terrain = terrain;
      this.#release();
    }
  }

  /** The ppm that is drawn at a map coordinate, or undefined where nothing is. */
  getDistortion(coordinate: readonly number[]): number | undefined {
    const projection = this.getMapInternal()?.getView().getProjection();
    const inView = projection ? fromUserCoordinate([...coordinate], projection) : coordinate;
    return this.#field?.valueAt(inView, this.#style());
  }

  protected override disposeInternal(): void {
    this.#release();
    super.disposeInternal();
  }

  #style(): FieldStyle {
    return this.getProperties() as FieldStyle;
  }

  #restyle<Key extends keyof FieldStyle>(key: Key, value: FieldStyle[Key]): void {
    if (value !== this.get(key)) {
      this.#isPainted = false;
      this.set(key, value);
      this.changed();
    }
  }

  /** Blanks the picture, which is of a terrain that is no longer in use, and lets that go. */
  #release(): void {
    this.#field?.clear();
    this.#field?.recycle();
    this.#opened?.abort();
    this.#field = this.#ground = this.#opened = undefined;
    this.#source.reset();
  }

  async #open(terrain: LayerTerrain): Promise<HeightSource> {
    if (typeof terrain === 'number' || isTerrain(terrain)) {
      return heightSource(terrain);
    }
    const {signal} = (this.#opened = new AbortController());
    const opened = await openTerrain(terrain, {signal});
    signal.addEventListener('abort', () => opened.close());
    return opened;
  }

  async #draw(grid: ViewGrid, signal: AbortSignal): Promise<HTMLCanvasElement | undefined> {
    if (this.#terrain === undefined) {
      return undefined;
    }
    const ground = await (this.#ground ??= this.#open(this.#terrain));
    const heights = await viewHeights(ground, grid, {signal});
    await pause();
    const field = new DistortionField(grid, this.#recycler);
    await runPaced(field.setHeights(heights), signal);
    const revision = this.getRevision();
    await runPaced(field.paint(this.#style()), signal);
    throwIfCancelled(signal);
    this.#field?.recycle();
    this.#field = field;
    this.#isPainted = revision === this.getRevision();
    return field.canvas;
  }
}
