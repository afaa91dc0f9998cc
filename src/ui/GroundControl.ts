import Control from 'ol/control/Control.js';
import type {EventsKey} from 'ol/events.js';
import type BaseEvent from 'ol/events/Event.js';
import type OlMap from 'ol/Map.js';
import type {ObjectEvent} from 'ol/Object.js';
import type {Area} from '../analysis/area.js';
import {checkTolerance} from '../geodesy/checks.js';
import type {Point} from '../geodesy/coordinates.js';
import type {Unit} from '../geodesy/units.js';
import {toGroundError} from '../GroundError.js';
import type {Listen} from '../map/events.js';
import {GroundErrorEvent} from '../map/GroundErrorEvent.js';
import {registerQuietly} from '../map/registerSystem.js';
import type {Command} from '../project/Command.js';
import {setBasePoint} from '../project/commands/basePoint.js';
import {openProject} from '../project/commands/openProject.js';
import {setTerrain} from '../project/commands/terrain.js';
import {Memo} from '../project/figures/Memo.js';
import {projectText} from '../project/file/writeProject.js';
import {hostInputs} from '../project/hostInputs.js';
import {firstProject} from '../project/newProject.js';
import {ownArea} from '../project/place.js';
import {DEFAULT_SETTINGS, inUse, type Project} from '../project/Project.js';
import {Workspace} from '../project/Workspace.js';
import {recallAnswer} from '../storage/answers.js';
import type {Keeper} from '../storage/Keeper.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {loadPart} from '../tasks.js';
import {namedService, serviceKey, type StreamService} from '../terrain/stream/service.js';
import type {Terrain, TerrainOptions, TerrainSource} from '../terrain/Terrain.js';
import {Attachment} from './Attachment.js';
import type {Context} from './Context.js';
import type {Panel} from './Panel.js';

/** Milliseconds between two renderings of the panel during a drag. */
const DRAG_REST = 60;

export interface GroundControlOptions {
  /** A DEM to open, or an open terrain, which stays the host's to close. */
  terrain?: Terrain | TerrainSource;
  terrainOptions?: TerrainOptions;
  basePoint?: Point;
  /** The base point's, in meters. Like a typed height, it wins over the DEM's. */
  ellipsoidHeight?: number;
  /**
   * What ground systems are built on: a State Plane zone, a published system's code, or any system.
   * By default the base point's State Plane zone, and outside the United States its UTM zone.
   */
  grid?: string | CoordinateSystem;
  /** A State Plane zone, as for `statePlane`. `grid` takes these too, and wins over this. */
  zone?: string;
  /** By default the grid's own, or the state's customary unit. */
  unit?: Unit;
  /** By default a circle around the base point. */
  area?: Area;
  /** In ppm. By default 20. */
  tolerance?: number;
  /** Where the user is offered terrain from, or false for no offer. By default AWS Terrain Tiles. */
  stream?: StreamService | false;
  /** Whether to draw the built-in map of boundaries and towns. By default not. */
  outlines?: boolean;
  /** Whether to show the search box. By default true. */
  search?: boolean;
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

  readonly #element: HTMLElement;
  readonly #workspace: Workspace;
  readonly #context: Context;
  readonly #registered = new Memo<unknown>();
  /** The panel is a part of its own, which loads beside the terrain. */
  readonly #panelLoaded: Promise<unknown>;
  #panel: Panel | undefined;
  #attachment: Attachment | undefined;
  #keeper: Keeper | undefined;
  #resumed: Promise<boolean> | undefined;
  #announced: [Project, Terrain | undefined] | undefined;
  /** It waits for a map, so that a control off any map holds nothing. */
  #firstPoint: Point | undefined;
  #isScheduled = false;
  #rest: {isBehind: boolean} | undefined;

  constructor(options: GroundControlOptions = {}) {
    const element = document.createElement('div');
    element.className = options.target ? 'ol-ground' : 'ol-ground ol-ground-over-map';
    // It spans the map, so only its panel and legend take the pointer.
    element.style.pointerEvents = options.target ? '' : 'none';
    super({element, target: options.target});
    this.#element = element;
    this.#firstPoint = options.basePoint;

    const terrain = {source: options.terrain, options: {...options.terrainOptions}};
    const inputs = hostInputs(options);
    const host = {terrain, inputs, settings: DEFAULT_SETTINGS, baseUrl: document.baseURI};
    const workspace = (this.#workspace = new Workspace({
      project: {...firstProject(host), area: options.area && ownArea(options.area)},
      host,
      onChange: () => this.#schedule(),
      onError: (error) => this.dispatchEvent(new GroundErrorEvent(error)),
      onReveal: (extent) => this.#context.reveal(extent),
    }));
    const service = options.stream === false ? undefined : namedService(options.stream);
    workspace.terrains.service = service;
    workspace.terrains.isStreaming = service && recallAnswer(serviceKey(service));
    const {relief = true, outlines = false, search = true} = options;
    this.#context = {
      workspace,
      parts: {relief, outlines, search},
      isCollapsed: options.collapsed,
      step: 'place',
      openFolds: new Set(),
      map: () => (this.#attachment?.isDrawable ? this.#attachment.map : undefined),
      storageProblem: () => this.#keeper?.problem,
      show: (step, fold) => this.#panel?.show(step, fold),
      reveal: (extent, how) => extent && this.#attachment?.reveal(extent, how),
      pointAt: (station) => {
        if (station !== this.#context.station) {
          this.#context.station = station;
          this.#panel?.renderStation();
          this.#attachment?.renderStation();
        }
      },
      waitingPoint: () => this.#panel?.waitingPoint,
    };
    this.setTolerance(options.tolerance ?? this.getTolerance());
    this.#panelLoaded = loadPart('The panel', import('./Panel.js'))
      .then(({Panel}) => (this.#panel = new Panel(element, this.#context)))
      .then(workspace.changed, (error: unknown) => {
        element.textContent = toGroundError(error).message;
        workspace.fail(error);
      });
    this.#schedule();
  }

  /** The system in use. A drag changes it only when it ends. */
  getSystem(): CoordinateSystem | undefined {
    return inUse(this.#workspace.project)?.system;
  }

  /** `[longitude, latitude]` in degrees, whatever the map's projection. */
  getBasePoint(): [number, number] | undefined {
    const point = this.#workspace.project.design?.basePoint;
    return point && [point[0], point[1]];
  }

  /**
   * Makes the ground system at a point. Resolves to whether it did; a failure fires `error`, and
   * the last good system stays.
   */
  setBasePoint(point: Point): Promise<boolean> {
    this.#firstPoint = undefined;
    return this.#attempt(setBasePoint(point));
  }

  getTolerance(): number {
    return this.#workspace.project.settings.tolerance;
  }

  setTolerance(ppm: number): void {
    checkTolerance(ppm);
    this.#workspace.configure({tolerance: ppm}, 'host');
  }

  /** The DEM that is open, or where there is none, any streamed terrain. */
  getTerrain(): Terrain | undefined {
    const {terrains, project} = this.#workspace;
    const {dem, streamed} = terrains.get(project.terrain)?.heights ?? {};
    return dem ?? streamed;
  }

  /** Opens another terrain, or with undefined, none. Resolves as `setBasePoint` does. */
  setTerrain(
    source: Terrain | TerrainSource | undefined,
    options: TerrainOptions = {},
  ): Promise<boolean> {
    return this.#attempt(setTerrain({source, options: {...options}}));
  }

  /** The project file, as JSON text. */
  saveProject(): string {
    const {project, host} = this.#workspace;
    return projectText(project, {...host, baseUrl: document.baseURI});
  }

  /** Opens the text of a project file. Resolves as `setBasePoint` does. */
  openProject(json: string): Promise<boolean> {
    this.#firstPoint = undefined;
    return this.#attempt(openProject(json));
  }

  /**
   * From now on, keeps the project, its history and its files in this browser, apart for each tab.
   * Resolves to whether earlier work came back, which then stands in place of the options.
   */
  keepInBrowser(name = 'default'): Promise<boolean> {
    const workspace = this.#workspace;
    const resuming = () =>
      workspace.resume(async () => {
        const {Keeper} = await loadPart('The storage', import('../storage/Keeper.js'));
        const keeper = new Keeper(workspace.host.terrain, () => this.#schedule());
        const history = await keeper.open(`ol-ground:${name}`);
        this.#keeper = keeper;
        return history;
      });
    return (this.#resumed ??= resuming()
      .catch((error: unknown) => (workspace.fail(error), false))
      .finally(() => this.#render()));
  }

  override setMap(map: OlMap | null): void {
    const workspace = this.#workspace;
    if (this.#attachment) {
      this.#attachment.remove();
      this.#attachment = undefined;
      workspace.setOnScreen(false);
    }
    super.setMap(map);
    if (map) {
      this.#attachment = new Attachment(map, this.#element, () => this.#panel, this.#context);
      workspace.setOnScreen(true);
      this.#setFirstPoint();
      this.#render();
    }
  }

  #setFirstPoint(): void {
    const command = this.#firstPoint && setBasePoint(this.#firstPoint);
    // Only if it was asked for by now is stored work ahead of this in the queue.
    const resumed = this.#resumed;
    this.#firstPoint = undefined;
    if (command) {
      const run: Command['run'] = async (project, tools) =>
        (await resumed) ? {project} : command.run(project, tools);
      void this.#attempt({...command, run});
    }
  }

  /** By the time that this resolves, the events have fired and the panel shows the outcome. */
  async #attempt(command: Command): Promise<boolean> {
    const isDone = await this.#workspace.attempt(command, 'host');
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

  /** In a drag, the map follows every frame, and the panel's figures as fast as they can be read. */
  #renderPanel(): void {
    const {drag} = this.#workspace;
    if (drag && this.#rest) {
      this.#rest.isBehind = true;
      return;
    }
    this.#panel?.render();
    if (drag) {
      const rest = (this.#rest = {isBehind: false});
      setTimeout(() => {
        this.#rest = undefined;
        if (rest.isBehind) {
          this.#schedule();
        }
      }, DRAG_REST);
    }
  }

  #render(): void {
    this.#isScheduled = false;
    const {project, history, figures, terrains, isBusy} = this.#workspace;
    const map = this.#attachment?.map;
    this.#keeper?.keep(history);
    if (this.#attachment && map) {
      this.#attachment.render();
      this.#renderPanel();
      this.#attachment.keepClear();
      // A host that gave its view no center gets one.
      if (!map.getView().isDef() && terrains.progress === undefined && !isBusy && this.#panel) {
        const isOnDem = !figures.area || figures.terrain === figures.heights?.terrain;
        const extent = isOnDem ? figures.heights?.dem?.info.extent : undefined;
        this.#context.reveal(extent ?? figures.area?.extent);
      }
    }
    const system = this.getSystem();
    const projection = map?.getView().getProjection();
    this.#registered.get(
      [system, projection],
      () => system && registerQuietly(system, [projection]),
    );
    this.set('system', system);
    const terrain = this.getTerrain();
    if (project !== this.#announced?.[0] || terrain !== this.#announced[1]) {
      this.#announced = [project, terrain];
      this.dispatchEvent('projectchange');
    }
  }
}
