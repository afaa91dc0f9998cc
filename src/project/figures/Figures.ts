import {centerOf, type CheckedArea} from '../../analysis/area.js';
import {AreaSample, CELLS} from '../../analysis/AreaSample.js';
import type {Scaled} from '../../analysis/terms.js';
import {gapBetween} from '../../geodesy/sphere.js';
import {runNow} from '../../tasks.js';
import type {Geoid, Terrain} from '../../terrain/Terrain.js';
import type {Choice} from '../Choice.js';
import type {Drag} from '../drag.js';
import type {Heights} from '../heights.js';
import {areaOf, isMeantFor, isOnePlace} from '../place.js';
import {EMPTY_PROJECT, inUse, type Project} from '../Project.js';
import {NO_TERRAIN, type Opening} from '../Terrains.js';
import {AreaFigures, type Measure, measureOf} from './AreaFigures.js';
import {Comparison} from './Comparison.js';
import {LineFigures} from './LineFigures.js';
import {Memo} from './Memo.js';
import {PointFigures} from './PointFigures.js';
import {pointWarnings} from './pointWarnings.js';
import {review} from './review.js';
import {Splits} from './Splits.js';
import {Task} from './Task.js';
import {
  fileWarnings,
  readingWarnings,
  sectionWarnings,
  systemWarnings,
  type Warning,
} from './warnings.js';

/** How the system on screen serves the project area. Rule 5: without terrain there is no share. */
export type Verdict =
  | {code: 'share'; measure: Measure; isRough: boolean}
  | {code: 'measuring' | 'no-system' | 'no-area' | 'no-terrain'}
  | {code: 'failed'; message: string};

export interface State {
  project: Project;
  preview?: Choice;
  drag?: Drag;
  opening?: Opening;
  isComparing: boolean;
}

/** This share of an area's cells is few enough to sample afresh for every frame of a drag. */
const ROUGH_CELLS = 0.008;
const FEWEST_CELLS = 50;

/** Rule 3: a terrain gives figures only for a project that lies on it. */
function isUnder(project: Project, area: CheckedArea | undefined, {info: {extent}}: Terrain) {
  const {design, adopted} = project;
  const places = [area?.extent, design?.basePoint].filter((each) => !!each);
  if (!extent || !isOnePlace(project)) {
    return isOnePlace(project);
  }
  return places.length
    ? places.some((place) => gapBetween(place, extent) === 0)
    : !adopted || isMeantFor(adopted.system, centerOf({extent}));
}

function terrainUnder(project: Project, area: CheckedArea | undefined, heights: Heights) {
  const {dem, streamed, terrain} = heights;
  if (dem && isUnder(project, area, dem)) {
    return terrain;
  }
  return isOnePlace(project) ? streamed : undefined;
}

function roughly(area: CheckedArea, terrain: Terrain, {parameters}: Scaled, cells: number) {
  try {
    const sample = AreaSample.peek(terrain, area, Math.max(FEWEST_CELLS, cells * ROUGH_CELLS));
    return sample && runNow(sample.distribution(parameters));
  } catch {
    // Whatever is wrong, the full reading will meet it too, and report it.
    return undefined;
  }
}

/**
 * All that follows from a project and takes work to find. `follow` brings every member up to one
 * state at once, so no figure is ever left over from another system, area or terrain.
 */
export class Figures {
  /** The project on screen: during a drag, a provisional one. */
  project = EMPTY_PROJECT;
  /** The system on screen, whose verdict this is. */
  shown: Choice | undefined;
  area: CheckedArea | undefined;
  /** Undefined while they are being opened. */
  heights: Heights | undefined;
  /** What of the open terrain the project lies on: its DEM, streamed terrain, or both as one. */
  terrain: Terrain | undefined;
  verdict: Verdict = {code: 'no-system'};
  /** About the system in use. */
  warnings: Warning[] = [];
  pointWarnings: string[] = [];
  readonly areaFigures: AreaFigures;
  readonly comparison: Comparison;
  readonly points: PointFigures;
  readonly line: LineFigures;
  readonly splits: Splits;

  readonly #cells: number;
  readonly #review: Task<Warning[]>;
  readonly #geoid: Task<Geoid>;

  readonly #areas = [new Memo<CheckedArea | undefined>(), new Memo<CheckedArea | undefined>()];
  readonly #rough = new Memo<ReturnType<typeof roughly>>();
  readonly #warnings = Array.from({length: 3}, () => new Memo<Warning[]>());

  readonly #pointWarnings = new Memo<string[]>();

  constructor(onChange: () => void, cells = CELLS) {
    this.#cells = cells;
    this.areaFigures = new AreaFigures(onChange, cells);
    this.comparison = new Comparison(onChange, cells);
    this.points = new PointFigures(onChange);
    this.line = new LineFigures(onChange);
    this.splits = new Splits(onChange);
    this.#review = new Task(onChange);
    this.#geoid = new Task(onChange);
  }

  get geoid(): Geoid | undefined {
    return this.#geoid.value;
  }

  /** The work that is under way for the system on screen. The comparison has its own. */
  get running(): Promise<void>[] {
    const tasks = [
      this.#review,
      ...this.areaFigures.tasks,
      ...this.points.tasks,
      ...this.line.tasks,
    ];
    return tasks.map(({running}) => running).filter((each) => !!each);
  }

  /** Along a centerline, the readings of terrain, which can take long enough to be canceled. */
  get readings(): Task<unknown>[] {
    return this.project.route ? [this.areaFigures.reading, this.line.reading] : [];
  }

  async settled(): Promise<void> {
    while (this.running.length) {
      await Promise.all(this.running);
    }
  }

  follow({project, preview, drag, opening, isComparing}: State): void {
    const {design, inputs, adopted, points} = project;
    this.project = drag?.project ?? project;
    this.shown = preview ?? inUse(this.project);
    // What is read goes by the project itself, so that a drag never starts a reading.
    const area = this.#areaOf(project, 0);
    this.area = drag && !project.area ? this.#areaOf(this.project, 1) : area;
    const heights = (this.heights = opening?.error ? NO_TERRAIN : opening?.heights);
    const terrain = (this.terrain = heights && terrainUnder(project, area, heights));

    const used = inUse(project)?.system;
    const {line, areaFigures, comparison} = this;
    line.follow(project, terrain, drag ? undefined : this.shown);
    const scaled = (...all: (Choice | undefined)[]) =>
      all.flatMap((each) => (each && line.scaled(each)) ?? []);
    const own = scaled(preview, inUse(project));
    areaFigures.follow(area, terrain, own);
    const choices = isComparing ? comparison.offer(project, areaFigures, area) : [];
    areaFigures.follow(area, terrain, [...scaled(...choices), ...own]);
    comparison.follow(choices, project, {areaFigures, line, area, terrain});
    const fit = choices.find(({kind}) => kind === 'best-fit');
    this.splits.follow(project, line, heights, isComparing, fit);
    this.points.follow(points, heights, used, area?.extent);
    this.verdict = this.#judge(heights === undefined, drag, area);

    this.#review.follow(
      [design, inputs, adopted, area, heights],
      heights && (() => review(project, area, heights)),
    );

    this.#geoid.follow([heights], design && heights && (() => heights.geoid()));
    const {rated, compared} = this.points;
    this.pointWarnings = this.#pointWarnings.get([project, rated, compared], () =>
      pointWarnings(project, rated, compared),
    );
    this.warnings = [
      ...readingWarnings(opening, this.readings),
      ...this.#warnings[0].get([project, terrain], () => fileWarnings(project, terrain)),
      ...this.#warnings[1].get([design, inputs, adopted, area], () =>
        systemWarnings(project, area),
      ),
      ...(terrain?.info.warnings ?? []).map(({message}) => ({text: message})),
      ...(this.#review.value ?? []),
      ...this.#warnings[2].get([adopted, rated, line.centerline], () =>
        sectionWarnings(adopted, rated, line),
      ),
    ];
  }

  stop(): void {
    this.follow({project: EMPTY_PROJECT, isComparing: false});
  }

  #areaOf(project: Project, slot: number): CheckedArea | undefined {
    const {area, radius, design} = project;
    const keys = area ? [area] : [radius, ...(design?.basePoint ?? [])];
    return this.#areas[slot].get(keys, () => areaOf(project));
  }

  #judge(isOpening: boolean, drag: Drag | undefined, settled: CheckedArea | undefined): Verdict {
    const {shown, area, terrain, areaFigures} = this;
    if (!shown || !area) {
      return {code: shown ? 'no-area' : 'no-system'};
    }
    const system = this.line.scaled(shown);
    if (isOpening || !system) {
      return {code: 'measuring'};
    }
    const error = areaFigures.error(system);
    if (!terrain || (error?.code === 'no-heights' && !drag)) {
      return {code: 'no-terrain'};
    }
    if (error && !drag) {
      const isClosed = error.code === 'cancelled' && !this.project.route;
      return {code: 'failed', message: isClosed ? 'The terrain has been closed.' : error.message};
    }
    const exact = area === settled ? areaFigures.distribution(system) : undefined;
    const distribution =
      exact ??
      this.#rough.get([area, terrain, system], () => roughly(area, terrain, system, this.#cells));
    const measure =
      distribution && measureOf(distribution, system, this.project.settings.tolerance);
    // What happens to be in memory says nothing of how much of the area has heights.
    return measure && (exact || drag || measure.covered > 0.99)
      ? {code: 'share', measure, isRough: !exact || !!drag}
      : {code: 'measuring'};
  }
}
