import type {Section} from '../../analysis/lines/line.js';
import type {LineSample} from '../../analysis/lines/LineSample.js';
import {loadLines} from '../../analysis/lines/profileLine.js';
import type {Splitter} from '../../analysis/lines/Splitter.js';
import type {GroundError} from '../../GroundError.js';
import {runPaced} from '../../tasks.js';
import type {Choice, ProjectSection} from '../Choice.js';
import {findHeight, type Heights, noHeightError} from '../heights.js';
import type {Project} from '../Project.js';
import {sectionChoice} from '../sections.js';
import {type LineFigures, profileOf} from './LineFigures.js';
import {Task} from './Task.js';

export interface Split {
  sections: readonly ProjectSection[];
  /** The tolerance that they hold all along the line, in ppm. */
  holds: number;
}

/** A surveyor may rather have one of these few than hold the tolerance. */
const FEW = [1, 2, 3];

async function withHeights(sections: Section[], heights: Heights, signal: AbortSignal) {
  const found: ProjectSection[] = [];
  for (const section of sections) {
    const point = section.system.basePoint ?? [];
    const height = await findHeight(point, {}, heights, signal);
    if (!height) {
      throw noHeightError(point, heights);
    }
    found.push({...section, height});
  }
  return found;
}

async function worstOf(sample: LineSample, choice: Choice, signal: AbortSignal) {
  const {min, max} = await runPaced(profileOf(sample, choice), signal);
  return Math.max(-min, max);
}

/** The ways to cut a centerline into sections. They are worked out only while they are looked at. */
export class Splits {
  readonly #splitter: Task<Splitter>;
  readonly #few: Task<Split[]>;
  readonly #fewest: Task<Split>;
  readonly #fit: Task<number>;

  constructor(onChange: () => void) {
    this.#splitter = new Task(onChange);
    this.#few = new Task(onChange);
    this.#fewest = new Task(onChange);
    this.#fit = new Task(onChange);
  }

  /**
   * By their count, with the fewest that hold the tolerance in place of another of that count. They
   * come all at once, so that no row moves under a click.
   */
  get all(): Split[] {
    const {fewest} = this;
    if (this.#few.running ?? this.#fewest.running) {
      return [];
    }
    const others = (this.#few.value ?? []).filter(
      ({sections}) => sections.length !== fewest?.sections.length,
    );
    return [...others, ...(fewest ? [fewest] : [])].sort(
      (a, b) => a.sections.length - b.sections.length,
    );
  }

  get fewest(): Split | undefined {
    return this.#fewest.value;
  }

  /** The tolerance that the single best fit holds all along the line. */
  get fitHolds(): number | undefined {
    return this.#fit.value;
  }

  get error(): GroundError | undefined {
    return this.tasks.find(({error}) => error)?.error;
  }

  get tasks(): Task<unknown>[] {
    return [this.#splitter, this.#fewest, this.#few, this.#fit];
  }

  follow(
    {design, settings}: Project,
    line: LineFigures,
    heights: Heights | undefined,
    isWanted: boolean,
    fit?: Choice,
  ): void {
    const {stations} = line;
    const sample = line.reading.value;
    const grid = design?.grid;
    this.#splitter.follow(
      [sample, grid, stations],
      isWanted &&
        sample &&
        grid &&
        (async (signal) =>
          runPaced((await loadLines()).Splitter.of(sample, grid, stations?.text), signal)),
    );
    const splitter = isWanted ? this.#splitter.value : undefined;
    const {tolerance} = settings;
    this.#fewest.follow(
      [this.#splitter.value, tolerance],
      splitter &&
        heights &&
        (async (signal) => {
          const sections = await withHeights(
            await runPaced(splitter.split(tolerance), signal),
            heights,
            signal,
          );
          return {
            sections,
            holds: await worstOf(splitter.sample, sectionChoice(sections, 0), signal),
          };
        }),
    );
    this.#few.follow(
      [this.#splitter.value],
      splitter &&
        heights &&
        (async (signal) => {
          const splits = [];
          for (const count of FEW.filter((each) => each < splitter.values.length)) {
            const sections = await runPaced(splitter.splitInto(count), signal);
            const holds = await runPaced(splitter.leastTolerance(count), signal);
            splits.push({sections: await withHeights(sections, heights, signal), holds});
          }
          return splits;
        }),
    );
    this.#fit.follow(
      [splitter, fit?.system],
      splitter && fit && ((signal) => worstOf(splitter.sample, fit, signal)),
    );
  }
}
