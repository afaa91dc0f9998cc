import Control from 'ol/control/Control.js';
import type {EventsKey} from 'ol/events.js';
import type BaseEvent from 'ol/events/Event.js';
import type OlMap from 'ol/Map.js';
import type {ObjectEvent} from 'ol/Object.js';
import {type Area, checkArea} from '../analysis/area.js';
import {type Inputs, systemOf} from '../formats/project/Project.js';
import {writeProject} from '../formats/project/writeProject.js';
import {checkTolerance} from '../geodesy/checks.js';
import type {Point} from '../geodesy/coordinates.js';
import type {Unit} from '../geodesy/units.js';
import type {Listen} from '../map/events.js';
import {GroundErrorEvent, toGroundError} from '../map/GroundErrorEvent.js';
import {registerQuietly} from '../map/registerSystem.js';
import {snapshot} from '../map/snapshot.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {statePlane} from '../systems/statePlane.js';
import {loadPart} from '../tasks.js';
import type {Terrain, TerrainOptions, TerrainSource} from '../terrain/Terrain.js';
import {Attachment} from './Attachment.js';
import type {Context} from './Context.js';
import {revise} from './model/basePointActions.js';
import {GroundModel} from './model/GroundModel.js';
import {Memo} from './model/Memo.js';
import {openProject} from './model/openProject.js';
import {changeTerrain} from './model/terrainActions.js';
import type {TerrainRequest} from './model/TerrainSlot.js';
import type {Panel} from './Panel.js';

export interface GroundControlOptions {
  /** A DEM to open, or an open terrain, which stays the host's to close. */
  terrain?: Terrain | TerrainSource;
  terrainOptions?: TerrainOptions;
  basePoint?: Point;
  /** The base point's, in meters. Like a typed height, it wins over the DEM's. */
  ellipsoidHeight?: number;
  /** By default the zone of the base point. */
  zone?: string;
  /** By default the state's customary unit. */
  unit?: Unit;
  /** By default a circle around the base point. */
  area?: Area;
  /** In ppm. By default 20. */
  tolerance?: number;
  /** Whether to draw shaded relief under the heat map. By default true. */
  relief?: boolean;
  /** By default the panel starts collapsed only on a narrow map. */
  collapsed?: boolean;
  /** An element, or its id, to render into instead of over the map. */
  target?: HTMLElement | string;
}

type Events<Result> = Listen<'error', GroundErrorEvent, Result> &
  Listen<'change:system', ObjectEvent, Result> &
  Listen<'projectchange', BaseEvent, Result>;

/** The whole widget: base point, ground system, heat map, checks, best fit and exports. */
export class GroundControl extends Control {
  declare on: Events<EventsKey> & Control['on'];
  declare once: Events<EventsKey> & Control['once'];
  declare un: Events<void> & Control['un'];

  readonly #options: GroundControlOptions;
  readonly #element: HTMLElement;
  readonly #model: GroundModel;
  readonly #context: Context;
  readonly #registered = new Memo<unknown>();
  #announced: unknown[] = [];
  #attachment: Attachment | undefined;
  #panel: Panel | undefined;
  /** The panel is a part of its own, which loads beside the terrain. */
  readonly #panelLoaded: Promise<unknown>;
  /** The terrain and base point that wait for a map, so that a control off any map holds nothing. */
  #waiting: {terrain?: TerrainRequest; basePoint?: Point};
  #isScheduled = false;

  constructor(options: GroundControlOptions = {}) {
    const element = document.createElement('div');
    element.className = options.target ? 'ol-ground' : 'ol-ground ol-ground-over-map';
    // It spans the map, so only its panel and legend take the pointer.
    element.style.pointerEvents = options.target ? '' : 'none';
    super({element, target: options.target});
    this.#element = element;

    const {terrain, terrainOptions, basePoint, area, tolerance} = (this.#options = options);
    const model = (this.#model = new GroundModel({
      onChange: () => this.#schedule(),
      onError: (error) => this.dispatchEvent(new GroundErrorEvent(error)),
    }));
    this.#context = {
      model,
      isCollapsed: options.collapsed,
      reveal: (extent) => extent && this.#attachment?.reveal(extent),
      onToggle: () => this.#attachment?.keepClear(this.getBasePoint()),
      snapshot: async () => this.#attachment && snapshot(this.#attachment.view.map),
      openProject: (json) => this.openProject(json),
      saveProject: () => this.saveProject(),
    };
    this.#panelLoaded = loadPart('The panel', import('./Panel.js'))
      .then(({Panel}) => (this.#panel = new Panel(element, this.#context)))
      .then(model.changed, (error: unknown) => {
        element.textContent = toGroundError(error).message;
        model.fail(error);
      });
    if (area) {
      checkArea(area);
    }
    model.store.project = {...model.project, inputs: initialInputs(options), area};
    this.setTolerance(tolerance ?? model.settings.tolerance);
    const hasTerrain = terrain !== undefined || terrainOptions;
    this.#waiting = {
      terrain: hasTerrain ? {source: terrain, options: terrainOptions ?? {}} : undefined,
      basePoint,
    };
  }

  /** The system in use. A drag changes it only when it ends. */
  getSystem(): CoordinateSystem | undefined {
    return systemOf(this.#model.project);
  }

  /** `[longitude, latitude]` in degrees, whatever the map's projection. */
  getBasePoint(): [number, number] | undefined {
    const point = this.#model.project.design?.basePoint;
    return point && [point[0], point[1]];
  }

  /**
   * Makes the ground system at a point. Resolves to whether it did; a failure fires `error`, and
   * the last good system stays.
   */
  setBasePoint(point: Point): Promise<boolean> {
    this.#waiting.basePoint = undefined;
    this.#openWaitingTerrain();
    return this.#attempt(() => revise(this.#model, {basePoint: point, picked: undefined}));
  }

  getTolerance(): number {
    return this.#model.settings.tolerance;
  }

  setTolerance(ppm: number): void {
    checkTolerance(ppm);
    this.#model.configure({tolerance: ppm});
  }

  getTerrain(): Terrain | undefined {
    return this.#model.slot.terrain;
  }

  /** Opens another terrain, or with undefined, none. Resolves as `setBasePoint` does. */
  setTerrain(
    source: Terrain | TerrainSource | undefined,
    options: TerrainOptions = {},
  ): Promise<boolean> {
    this.#waiting.terrain = undefined;
    return this.#attempt(() => changeTerrain(this.#model, {source, options}));
  }

  /** The project file, as JSON text. */
  saveProject(): string {
    const {project, settings, slot, transient} = this.#model;
    const terrain = transient.awaited ?? slot.save(this.#options.terrain);
    return writeProject({project, settings, terrain});
  }

  /** Opens the text of a project file. Resolves as `setBasePoint` does. */
  openProject(json: string): Promise<boolean> {
    this.#waiting.basePoint = undefined;
    this.#openWaitingTerrain();
    return this.#attempt(async () => {
      const isOpen = await openProject(this.#model, json);
      if (isOpen) {
        await this.#panelLoaded;
        this.#panel?.reset();
        this.#context.reveal(this.#model.outline?.extent);
      }
      return isOpen;
    });
  }

  override setMap(map: OlMap | null): void {
    const model = this.#model;
    if (this.#attachment) {
      this.#attachment.remove();
      this.#attachment = undefined;
      this.#waiting.terrain = model.slot.wanted;
      model.close();
    }
    super.setMap(map);
    if (map) {
      this.#attachment = new Attachment(
        map,
        this.#element,
        () => this.#panel,
        this.#context,
        this.#options.relief ?? true,
      );
      const {basePoint} = this.#waiting;
      this.#openWaitingTerrain();
      if (basePoint) {
        void this.setBasePoint(basePoint);
      }
      this.#render();
    }
  }

  #openWaitingTerrain(): void {
    const {terrain} = this.#waiting;
    this.#waiting.terrain = undefined;
    if (terrain) {
      void this.#model.attempt(() => this.#model.slot.open(terrain));
    }
  }

  /** By the time that this resolves, the events have fired and the panel shows the outcome. */
  async #attempt(action: () => unknown): Promise<boolean> {
    const isDone = await this.#model.attempt(action);
    await this.#panelLoaded;
    this.#render();
    return isDone;
  }

  #schedule(): void {
    if (!this.#isScheduled) {
      this.#isScheduled = true;
      queueMicrotask(() => this.#isScheduled && this.#render());
    }
  }

  #render(): void {
    this.#isScheduled = false;
    const {project, settings, slot} = this.#model;
    const map = this.#attachment?.view.map;
    if (this.#attachment && map) {
      this.#attachment.render();
      this.#panel?.render();
      // A host that gave its view no center gets one.
      const isFramed = map.getView().isDef() || slot.progress !== undefined || !this.#panel;
      this.#context.reveal(
        isFramed ? undefined : (slot.terrain?.info.extent ?? this.#model.outline?.extent),
      );
    }
    const system = systemOf(project);
    const projection = map?.getView().getProjection();
    this.#registered.get(
      [system, projection],
      () => system && registerQuietly(system, [projection]),
    );
    this.set('system', system);
    const saved = [project, settings, slot.request];
    if (saved.some((part, index) => part !== this.#announced[index])) {
      this.#announced = saved;
      this.dispatchEvent('projectchange');
    }
  }
}

function initialInputs({zone, unit, ellipsoidHeight, basePoint}: GroundControlOptions): Inputs {
  const grid = zone === undefined ? undefined : statePlane(zone, {unit});
  // An EPSG code names a unit and a datum as well.
  const usual = grid?.zone && statePlane(grid.zone.fips);
  return {
    zone: grid?.zone?.fips,
    unit: grid?.unit === usual?.unit ? unit : grid?.unit,
    datum: grid?.datum === usual?.datum ? undefined : grid?.datum,
    height:
      ellipsoidHeight === undefined
        ? undefined
        : {value: ellipsoidHeight, unit: 'm', kind: 'ellipsoid', at: basePoint},
  };
}
