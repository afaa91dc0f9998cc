import {centerOf, type Outline} from '../../analysis/area.js';
import {AreaSample, CELLS} from '../../analysis/AreaSample.js';
import type {Scaled} from '../../analysis/terms.js';
import {gapBetween} from '../../geodesy/sphere.js';
import {loadCatalog} from '../../systems/published/publishedSystem.js';
import {runNow} from '../../tasks.js';
import type {Geoid, Terrain} from '../../terrain/Terrain.js';
import type {Drag} from '../drag.js';
import type {Catalog} from '../grids.js';
import {isMeantFor, isOnePlace, outlineOf} from '../place.js';
import {type Choice, EMPTY_PROJECT, inUse, type Project} from '../Project.js';
import type {Heights} from '../heights.js';
import {NO_TERRAIN, type Opening} from '../Terrains.js';
import {Comparison} from './Comparison.js';
import {type Doubt, fileDoubts, readingDoubts, sectionDoubts, systemDoubts} from './doubts.js';
import {LineFigures} from './LineFigures.js';
import {Memo} from './Memo.js';
import {pointDoubts} from './pointDoubts.js';
import {PointFigures} from './PointFigures.js';
import {review} from './review.js';
import {Splits} from './Splits.js';
import {type Measure, measureOf, Survey} from './Survey.js';
import {Task} from './Task.js';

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
function isUnder(project: Project, outline: Outline | undefined, {info: {extent}}: Terrain) {
  const {design, adopted} = project;
  const places = [outline?.extent, design?.basePoint].filter((each) => !!each);
  if (!extent || !isOnePlace(project)) {
    return isOnePlace(project);
  }
  return places.length
    ? places.some((place) => gapBetween(place, extent) === 0)
    : !adopted || isMeantFor(adopted.system, centerOf({extent}));
}

function terrainUnder(project: Project, outline: Outline | undefined, heights: Heights) {
  const {dem, streamed, terrain} = heights;
  if (dem && isUnder(project, outline, dem)) {
    return terrain;
  }
  return isOnePlace(project) ? streamed : undefined;
}

function roughly(outline: Outline, terrain: Terrain, {parameters}: Scaled, cells: number) {
  try {
    const sample = AreaSample.peek(terrain, outline, Math.max(FEWEST_CELLS, cells * ROUGH_CELLS));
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
  outline: Outline | undefined;
  /** Undefined while they are being opened. */
  heights: Heights | undefined;
  /** What of the open terrain the project lies on: its DEM, streamed terrain, or both as one. */
  terrain: Terrain | undefined;
  verdict: Verdict = {code: 'no-system'};
  /** About the system in use. */
  doubts: Doubt[] = [];
  pointDoubts: string[] = [];
  readonly survey: Survey;
  readonly comparison: Comparison;
  readonly points: PointFigures;
  readonly line: LineFigures;
  readonly splits: Splits;

  readonly #cells: number;
  readonly #review: Task<Doubt[]>;
  readonly #geoid: Task<Geoid>;
  readonly #catalog: Task<Catalog>;
  readonly #outlines = [new Memo<Outline | undefined>(), new Memo<Outline | undefined>()];
  readonly #rough = new Memo<ReturnType<typeof roughly>>();
  readonly #doubts = Array.from({length: 3}, () => new Memo<Doubt[]>());

  readonly #pointDoubts = new Memo<string[]>();

  constructor(onChange: () => void, cells = CELLS) {
    this.#cells = cells;
    this.survey = new Survey(onChange, cells);
    this.comparison = new Comparison(onChange, cells);
    this.points = new PointFigures(onChange);
    this.line = new LineFigures(onChange);
    this.splits = new Splits(onChange);
    this.#review = new Task(onChange);
    this.#geoid = new Task(onChange);
    this.#catalog = new Task(onChange);
  }

  /** For a project on a frame of 2022, whose zones are in it. */
  get catalog(): Catalog | undefined {
    return this.#catalog.value;
  }

  get geoid(): Geoid | undefined {
    return this.#geoid.value;
  }

  /** The work that is under way for the system on screen. The comparison has its own. */
  get running(): Promise<void>[] {
    const tasks = [this.#review, ...this.survey.tasks, ...this.points.tasks, ...this.line.tasks];
    return tasks.map(({running}) => running).filter((each) => !!each);
  }

  /** Along a centerline, the readings of terrain, which can take long enough to be canceled. */
  get readings(): Task<unknown>[] {
    return this.project.route ? [this.survey.reading, this.line.reading] : [];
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
    const outline = this.#outlineOf(project, 0);
    this.outline = drag && !project.area ? this.#outlineOf(this.project, 1) : outline;
    const heights = (this.heights = opening?.error ? NO_TERRAIN : opening?.heights);
    const terrain = (this.terrain = heights && terrainUnder(project, outline, heights));

    const used = inUse(project)?.system;
    const {line, survey, comparison} = this;
    line.follow(project, terrain, drag ? undefined : this.shown);
    const scaled = (...all: (Choice | undefined)[]) =>
      all.flatMap((each) => (each && line.scaled(each)) ?? []);
    const own = scaled(preview, inUse(project));
    survey.follow(outline, terrain, own);
    const choices = isComparing ? comparison.offer(project, survey, outline) : [];
    survey.follow(outline, terrain, [...scaled(...choices), ...own]);
    comparison.follow(choices, project, {survey, line, outline, terrain});
    const fit = choices.find(({kind}) => kind === 'best-fit');
    this.splits.follow(project, line, heights, isComparing, fit);
    this.points.follow(points, heights, used, outline?.extent);
    this.verdict = this.#judge(heights === undefined, drag, outline);

    this.#review.follow(
      [design, inputs, adopted, outline, heights],
      heights && (() => review(project, outline, heights)),
    );
    this.#catalog.follow([inputs.is2022], inputs.is2022 && loadCatalog);
    this.#geoid.follow([heights], design && heights && (() => heights.geoid()));
    const {rated, compared} = this.points;
    this.pointDoubts = this.#pointDoubts.get([project, rated, compared], () =>
      pointDoubts(project, rated, compared),
    );
    this.doubts = [
      ...readingDoubts(opening, this.readings),
      ...this.#doubts[0].get([project, terrain], () => fileDoubts(project, terrain)),
      ...this.#doubts[1].get([design, inputs, adopted, outline], () =>
        systemDoubts(project, outline),
      ),
      ...(terrain?.info.warnings ?? []).map(({message}) => ({text: message})),
      ...(this.#review.value ?? []),
      ...this.#doubts[2].get([adopted, rated, line.centerline], () =>
        sectionDoubts(adopted, rated, line),
      ),
    ];
  }

  stop(): void {
    this.follow({project: EMPTY_PROJECT, isComparing: false});
  }

  #outlineOf(project: Project, slot: number): Outline | undefined {
    const {area, radius, design} = project;
    const keys = area ? [area] : [radius, ...(design?.basePoint ?? [])];
    return this.#outlines[slot].get(keys, () => outlineOf(project));
  }

  #judge(isOpening: boolean, drag: Drag | undefined, settled: Outline | undefined): Verdict {
    const {shown, outline, terrain, survey} = this;
    if (!shown || !outline) {
      return {code: shown ? 'no-area' : 'no-system'};
    }
    const system = this.line.scaled(shown);
    if (isOpening || !system) {
      return {code: 'measuring'};
    }
    const error = survey.error(system);
    if (!terrain || (error?.code === 'no-heights' && !drag)) {
      return {code: 'no-terrain'};
    }
    if (error && !drag) {
      const isClosed = error.code === 'cancelled' && !this.project.route;
      return {code: 'failed', message: isClosed ? 'The terrain has been closed.' : error.message};
    }
    const exact = outline === settled ? survey.distribution(system) : undefined;
    const distribution =
      exact ??
      this.#rough.get([outline, terrain, system], () =>
        roughly(outline, terrain, system, this.#cells),
      );
    const measure =
      distribution && measureOf(distribution, system, this.project.settings.tolerance);
    // What happens to be in memory says nothing of how much of the area has heights.
    return measure && (exact || drag || measure.covered > 0.99)
      ? {code: 'share', measure, isRough: !exact || !!drag}
      : {code: 'measuring'};
  }
}
