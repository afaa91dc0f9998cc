import {checkArea, circleOutline, type Outline} from '../../analysis/area.js';
import type {AreaStatistics, Distribution} from '../../analysis/Distribution.js';
import {
  type Choice,
  DEFAULT_SETTINGS,
  type Design,
  type Project,
  type SavedTerrain,
  type Settings,
  type SystemKind,
} from '../../formats/project/Project.js';
import {type Point, wrapLongitude} from '../../geodesy/coordinates.js';
import type {GroundError} from '../../GroundError.js';
import {toGroundError} from '../../map/GroundErrorEvent.js';
import type {Tool} from '../../map/sketch.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {isCancellation} from '../../tasks.js';
import type {Terrain} from '../../terrain/Terrain.js';
import {AreaAnalysis} from './AreaAnalysis.js';
import {Comparison, isSameSystem} from './Comparison.js';
import {adoptionDoubts, heightDoubts, negativeCoordinates, reviewDesign} from './doubts.js';
import {Memo} from './Memo.js';
import type {PointSet} from './PointSet.js';
import {ProjectStore} from './ProjectStore.js';
import {TerrainSlot} from './TerrainSlot.js';

export interface Notice {
  tone: 'error' | 'info';
  text: string;
}

/** State that is not saved. */
export interface Transient {
  /** Where the marker is during a drag, and the design there if it has a height. */
  drag?: {point: Point; design: Design | undefined};
  /** The system that the map shows in place of the one in use. */
  preview?: SystemKind;
  tool?: Tool;
  notice?: Notice;
  points?: PointSet;
  /** An opened project's terrain, which was a file that only the user can open again. */
  awaited?: SavedTerrain;
}

export interface Measure extends AreaStatistics {
  distribution: Distribution;
  /** Whether it is from a rough sample, during a drag or until the terrain is read. */
  isRough: boolean;
}

function overlaps(
  {extent: [west, south, east, north]}: Outline,
  {info: {extent}}: Terrain,
): boolean {
  if (!extent) {
    return true;
  }
  const shift = wrapLongitude(west, (extent[0] + extent[2]) / 2) - west;
  return (
    west + shift < extent[2] && east + shift > extent[0] && south < extent[3] && north > extent[1]
  );
}

/** All the widget's state, and what follows from it. The panel and the map both render from this. */
export class GroundModel {
  settings: Settings = DEFAULT_SETTINGS;
  transient: Transient = {};
  readonly slot = new TerrainSlot(() => this.changed());
  readonly store = new ProjectStore(this.slot, () => this.changed());

  readonly #listeners: {onChange(): void; onError(error: GroundError): void};
  readonly #outline = new Memo<Outline | undefined>();
  readonly #analysis = new Memo<AreaAnalysis | undefined>((old) => old?.close());
  readonly #comparison = new Memo<Comparison | undefined>((old) => old?.cancel());
  readonly #review = new Memo<string[]>();
  readonly #negative = new Memo<string[]>();

  constructor(listeners: {onChange(): void; onError(error: GroundError): void}) {
    this.#listeners = listeners;
  }

  readonly changed = (): void => this.#listeners.onChange();

  get project(): Project {
    return this.store.project;
  }

  /** The design on show: during a drag, a provisional one. */
  get design(): Design | undefined {
    return this.transient.drag?.design ?? this.project.design;
  }

  /** The system in use, following a drag. */
  get current(): Choice | undefined {
    const {design} = this;
    const {adopted} = this.project;
    const isDerived = adopted?.kind === 'best-scale' || adopted?.kind === 'best-fit';
    return adopted && !(isDerived && this.transient.drag)
      ? adopted
      : design && {kind: 'ground', system: design.ground};
  }

  /** The systems to choose among. One that is in use comes last, if it is none of the usual four. */
  get choices(): Choice[] {
    const {design, current} = this;
    const offered =
      this.comparison?.choices ??
      (design
        ? ([
            {kind: 'state-plane', system: design.grid},
            {kind: 'ground', system: design.ground},
          ] as const)
        : []);
    const isOffered = offered.some((choice) => this.isInUse(choice));
    return current && !isOffered ? [...offered, current] : [...offered];
  }

  /** The system that the map shows. */
  get shown(): Choice | undefined {
    const {preview} = this.transient;
    return (preview && this.choices.find(({kind}) => kind === preview)) ?? this.current;
  }

  get outline(): Outline | undefined {
    const {area, radius} = this.project;
    const center = area ? undefined : this.design?.basePoint;
    return this.#outline.get([area, radius, ...(center ?? [])], () =>
      area ? checkArea(area) : center && circleOutline(center, radius),
    );
  }

  /** The terrain, or where none reaches the project, the base point's ellipsoid height. */
  get ground(): Terrain | number | undefined {
    const {terrain} = this.slot;
    const {design, area, radius} = this.project;
    // By the settled base point, so that a drag never starts a reading.
    const places = design && [
      circleOutline(design.basePoint, area ? 1 : radius),
      area && this.outline,
    ];
    const reaches = (each: Terrain) =>
      places?.some((place) => place && overlaps(place, each)) ?? true;
    if (terrain ? reaches(terrain) : this.slot.progress !== undefined) {
      return terrain;
    }
    return design?.height.ellipsoidHeight;
  }

  get analysis(): AreaAnalysis | undefined {
    const {outline, ground} = this;
    const analysis = this.#analysis.get([outline, ground], () =>
      outline && ground !== undefined ? new AreaAnalysis(outline, ground, this.changed) : undefined,
    );
    if (!this.transient.drag) {
      analysis?.read();
    }
    return analysis;
  }

  get comparison(): Comparison | undefined {
    const {design} = this.project;
    const {tolerance} = this.settings;
    const analysis = this.transient.drag ? undefined : this.analysis;
    return this.#comparison.get(
      [design, analysis, tolerance],
      () => design && analysis && new Comparison({design, analysis, tolerance}, this.changed),
    );
  }

  get warnings(): string[] {
    const {design, inputs, adopted} = this.project;
    const {terrain} = this.slot;
    const {outline, current} = this;
    const reviewed = this.#review.get([design, terrain], () => {
      const found: string[] = [];
      // A fault in reading is reported by the heat map, which reads the same data.
      const reviewing = design && reviewDesign(design, inputs, terrain);
      reviewing?.then((list) => found.push(...list)).then(this.changed, () => {});
      return found;
    });
    const system = current?.kind === 'state-plane' ? undefined : current?.system;
    // A drag changes a large polygon's coordinates with every frame, so it is checked on the drop.
    const checked =
      this.transient.drag && this.project.area
        ? (this.project.adopted?.system ?? design?.ground)
        : system;
    return [
      ...[design?.ground, adopted?.system, terrain?.info]
        .flatMap((each) => each?.warnings ?? [])
        .map(({message}) => message),
      ...(design ? heightDoubts(design, inputs) : []),
      ...(design && adopted ? adoptionDoubts(adopted, design, inputs) : []),
      ...reviewed,
      ...this.#negative.get([checked, outline], () =>
        checked && outline ? negativeCoordinates(checked, outline) : [],
      ),
    ];
  }

  isInUse({kind, system}: Choice): boolean {
    const {current} = this;
    return kind === current?.kind && isSameSystem(system, current.system);
  }

  measure({parameters}: CoordinateSystem): Measure | undefined {
    const {analysis} = this;
    const exact = analysis?.exact(parameters);
    const distribution = exact ?? analysis?.rough(parameters);
    return (
      distribution && {
        ...distribution.statistics(parameters.scale, this.settings.tolerance),
        distribution,
        isRough: !exact || this.transient.drag !== undefined,
      }
    );
  }

  configure(changes: Partial<Settings>): void {
    this.settings = {...this.settings, ...changes};
    this.changed();
  }

  set(changes: Transient): void {
    this.transient = {...this.transient, ...changes};
    this.changed();
  }

  tell(text: string): void {
    this.set({notice: {tone: 'info', text}});
  }

  /** Fires the `error` event, and shows the message unless a field shows it already. */
  fail(thrown: unknown, {isShown = false} = {}): void {
    if (!isCancellation(thrown)) {
      const error = toGroundError(thrown);
      this.set({notice: isShown ? undefined : {tone: 'error', text: error.message}});
      this.#listeners.onError(error);
    }
  }

  /** Does something that the user asked for. A failure is shown, and resolves to false. */
  async attempt(action: () => unknown): Promise<boolean> {
    this.set({notice: undefined});
    try {
      return (await action()) !== false;
    } catch (error) {
      this.fail(error);
      return false;
    }
  }

  /** Stops all work, and closes the terrain. */
  close(): void {
    this.store.cancel();
    this.transient.points?.close();
    this.transient = {};
    this.slot.close();
    this.#analysis.clear();
    this.#comparison.clear();
  }
}
