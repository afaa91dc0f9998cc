import type {Outline} from '../../analysis/area.js';
import type {AreaSample} from '../../analysis/AreaSample.js';
import {withScale} from '../../analysis/bestScale.js';
import {FIT_NAME, loadDesigner} from '../../analysis/fitSystem.js';
import {surroundings} from '../../analysis/surroundings.js';
import type {GroundError} from '../../GroundError.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {runPaced} from '../../tasks.js';
import type {Terrain} from '../../terrain/Terrain.js';
import {labelChoice} from '../labels.js';
import {type Choice, inUse, isSameChoice, type Project} from '../Project.js';
import type {LineFigures} from './LineFigures.js';
import {Memo} from './Memo.js';
import {type Measure, Survey} from './Survey.js';
import {Task} from './Task.js';

export interface Row {
  choice: Choice;
  isInUse: boolean;
  /** Over the project area, and over that with its surroundings. */
  area?: Measure;
  around?: Measure;
}

/** The surroundings get one share and no extremes, so a fifth of the cells is plenty. */
const AROUND_CELLS = 0.2;

/** The systems that could serve a project, each measured over its area and its surroundings. */
export class Comparison {
  /** The best first, as far as they have been measured. */
  rows: Row[] = [];
  /** How far the surroundings reach beyond the area, in meters. */
  margin: number | undefined;

  readonly #around: Survey;
  readonly #fit: Task<{system: CoordinateSystem; least: (signal: AbortSignal) => Promise<number>}>;
  readonly #least: Task<number>;
  readonly #wider = new Memo<ReturnType<typeof surroundings> | undefined>();
  readonly #choices = new Memo<Choice[]>();

  constructor(onChange: () => void, cells: number) {
    this.#around = new Survey(onChange, cells * AROUND_CELLS);
    this.#fit = new Task(onChange);
    this.#least = new Task(onChange);
  }

  get isFitting(): boolean {
    return this.#fit.running !== undefined;
  }

  get isComplete(): boolean {
    return ![this.#fit, this.#least, ...this.#around.tasks].some(
      ({running}) => running !== undefined,
    );
  }

  /** Why there is no best fit, or no share for the surroundings. */
  get error(): GroundError | undefined {
    return this.#fit.error ?? (this.rows[0] && this.#around.error(this.rows[0].choice.system));
  }

  /** Where the best fit falls short: the least tolerance in ppm that one holds over all the area. */
  get attainable(): number | undefined {
    return this.#least.value;
  }

  /** The systems to compare. Those that follow from the terrain come as it is measured. */
  offer(project: Project, survey: Survey): Choice[] {
    const {design, inputs, adopted, settings} = project;
    const {tolerance} = settings;
    const {sample} = survey;
    const {unit, datum} = design?.grid ?? adopted?.system ?? {};
    this.#fit.follow(
      [sample, tolerance, unit],
      design && sample && unit && datum
        ? (signal) => fit(sample, {tolerance, unit, datum}, signal)
        : false,
    );
    const fitted = this.#fit.value;
    this.#least.follow([fitted], fitted?.least);
    const distribution = design && survey.distribution(design.ground);
    return this.#choices.get([design, inputs, adopted, tolerance, distribution, fitted], () => {
      if (!design) {
        return adopted ? [adopted] : [];
      }
      const scale = distribution?.bestScale(tolerance);
      const found = [
        scale && {kind: 'best-scale', system: withScale(design.ground, scale, design.basePoint)},
        fitted && {kind: 'best-fit', system: fitted.system},
      ].filter((choice): choice is Choice => !!choice);
      const offered: Choice[] = [
        {kind: 'state-plane', system: design.grid},
        {kind: 'ground', system: design.ground},
        ...found.map((choice) => labelChoice(choice, design, inputs)),
      ];
      return adopted
        ? [...offered.filter((each) => !isSameChoice(each, adopted)), adopted]
        : offered;
    });
  }

  /** Measures the choices. With none, the comparison rests, and keeps what is still true. */
  follow(
    choices: Choice[],
    project: Project,
    {
      survey,
      line,
      outline,
      terrain,
    }: {survey: Survey; line: LineFigures; outline?: Outline; terrain?: Terrain},
  ) {
    const {tolerance} = project.settings;
    const isWanted = choices.length > 0;
    if (!isWanted) {
      this.#fit.follow([survey.sample, tolerance, project.design?.grid.unit]);
      this.#least.follow([this.#fit.value]);
    }
    // A corridor's surroundings would be far more terrain than the corridor.
    const wider = this.#wider.get([outline, isWanted], () =>
      outline && isWanted && !project.route ? surroundings(outline) : undefined,
    );
    this.margin = wider?.margin;
    const systems = survey.sample ? choices.map(({system}) => system) : [];
    this.#around.follow(wider?.outline, terrain, systems);
    const rows = choices.map((choice) => {
      const scaled = line.scaled(choice);
      const [area, around] = [survey, this.#around].map(
        (each) => scaled && each.measure(scaled, tolerance),
      );
      return {choice, area, around, isInUse: isSameChoice(choice, inUse(project))};
    });
    this.rows = rows.sort(
      (a, b) =>
        (b.area?.within ?? -1) - (a.area?.within ?? -1) || (a.area?.rms ?? 0) - (b.area?.rms ?? 0),
    );
  }
}

async function fit(
  sample: AreaSample,
  options: Pick<CoordinateSystem, 'unit' | 'datum'> & {tolerance: number},
  signal: AbortSignal,
) {
  const {designSystem, leastTolerance} = await loadDesigner();
  const {system, distribution} = await runPaced(
    designSystem(sample, {...options, name: FIT_NAME}),
    signal,
  );
  const {within} = distribution.statistics(system.parameters.scale, options.tolerance);
  const least = (stop: AbortSignal) =>
    within < 1 ? runPaced(leastTolerance(sample, distribution), stop) : Promise.resolve(0);
  return {system, least};
}
