import {centerOf, type CheckedArea} from '../../analysis/area.js';
import type {AreaSample} from '../../analysis/AreaSample.js';
import {withScale} from '../../analysis/bestScale.js';
import {loadMatches} from '../../analysis/findSystems.js';
import {FIT_NAME, loadDesigner} from '../../analysis/fitSystem.js';
import type {Match} from '../../analysis/matches.js';
import {surroundings} from '../../analysis/surroundings.js';
import type {Unit} from '../../geodesy/units.js';
import type {GroundError} from '../../GroundError.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {type Datum, frameName} from '../../systems/datums.js';
import {utmGrid} from '../../systems/grids/utmGrids.js';
import {sameCoordinates} from '../../systems/identity.js';
import {utmZoneAt} from '../../systems/utm.js';
import {runPaced} from '../../tasks.js';
import type {Terrain} from '../../terrain/Terrain.js';
import {type Choice, isSameChoice} from '../Choice.js';
import {isForeign} from '../datum.js';
import {labelChoice} from '../labels.js';
import {inUse, type Project} from '../Project.js';
import {AreaFigures} from './AreaFigures.js';
import type {LineFigures} from './LineFigures.js';
import {Memo} from './Memo.js';
import {type ComparisonRow, recommend, type Recommendation} from './recommend.js';
import {Task} from './Task.js';

/** The surroundings get one share and no extremes, so a fifth of the cells is plenty. */
const AROUND_CELLS = 0.2;

/** Of the published zones that are meant for an area, those that cover the most are compared. */
const MOST_PUBLISHED = 12;

/** Another datum on the same frame is only another label for a best fit. */
const frameOf = ({design}: Project) => design && frameName(design.grid.geodeticDatum);

/** The systems that could serve a project, each measured over its area and its surroundings. */
export class Comparison {
  /** The best first, as far as they have been measured. */
  rows: ComparisonRow[] = [];
  /** How far the surroundings reach beyond the area, in meters. */
  margin: number | undefined;
  /** Once all the rows have been measured. */
  recommendation: Recommendation | undefined;

  readonly #around: AreaFigures;
  readonly #fit: Task<{system: CoordinateSystem; least: (signal: AbortSignal) => Promise<number>}>;
  readonly #least: Task<number>;
  readonly #scale: Task<number>;
  readonly #published: Task<{matches: Match[]; utm: CoordinateSystem}>;
  readonly #wider = new Memo<ReturnType<typeof surroundings> | undefined>();
  readonly #choices = new Memo<Choice[]>();

  constructor(onChange: () => void, cells: number) {
    this.#around = new AreaFigures(onChange, cells * AROUND_CELLS);
    this.#fit = new Task(onChange);
    this.#least = new Task(onChange);
    this.#scale = new Task(onChange);
    this.#published = new Task(onChange);
  }

  get isFitting(): boolean {
    return this.#fit.running !== undefined;
  }

  get isComplete(): boolean {
    return ![this.#fit, this.#least, this.#scale, this.#published, ...this.#around.tasks].some(
      ({running}) => running !== undefined,
    );
  }

  /** Why there is no best fit, no published zone, or no share for the surroundings. */
  get error(): GroundError | undefined {
    return (
      this.#fit.error ??
      this.#published.error ??
      (this.rows[0] && this.#around.error(this.rows[0].choice.system))
    );
  }

  /** Where the best fit falls short: the least tolerance in ppm that one holds over all the area. */
  get attainable(): number | undefined {
    return this.#least.value;
  }

  /** How many published zones that are meant for part of the area are left out. */
  get leftOut(): number {
    return Math.max(0, (this.#published.value?.matches.length ?? 0) - MOST_PUBLISHED);
  }

  /** The systems to compare. Those that follow from the terrain come as it is measured. */
  offer(project: Project, areaFigures: AreaFigures, area: CheckedArea | undefined): Choice[] {
    const {design, inputs, adopted, settings} = project;
    const {tolerance} = settings;
    const {sample} = areaFigures;
    const {unit, geodeticDatum: datum} = design?.grid ?? {};
    this.#fit.follow(
      [sample, tolerance, unit, frameOf(project)],
      design && sample && unit && datum
        ? (signal) => fit(sample, {tolerance, unit, datum}, signal)
        : false,
    );
    const fitted = this.#fit.value;
    this.#least.follow([fitted], fitted?.least);
    const distribution = design && areaFigures.distribution(design.ground);
    this.#scale.follow(
      [distribution, tolerance],
      distribution && ((signal) => runPaced(distribution.bestScale(tolerance), signal)),
    );
    const scale = this.#scale.value;
    this.#published.follow(
      [area, unit, datum],
      design && area && ((signal) => findPublished(area, design.grid, signal)),
    );
    const published = this.#published.value;
    return this.#choices.get([design, inputs, adopted, scale, fitted, published], () => {
      if (!design) {
        return adopted ? [adopted] : [];
      }
      const found = [
        scale && {kind: 'best-scale', system: withScale(design.ground, scale, design.basePoint)},
        fitted && {kind: 'best-fit', system: fitted.system},
      ].filter((choice): choice is Choice => !!choice);
      const offered: Choice[] = [
        {kind: 'grid', system: design.grid},
        {kind: 'ground', system: design.ground},
        ...found.map((choice) => labelChoice(choice, design, inputs)),
        ...(published?.matches ?? [])
          .slice(0, MOST_PUBLISHED)
          .filter(
            ({system}) => system.code !== design.grid.code || system.code === adopted?.system.code,
          )
          .map(({system}): Choice => ({kind: 'published', system})),
        ...(published && !sameCoordinates(published.utm, design.grid)
          ? [{kind: 'utm', system: published.utm} as const]
          : []),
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
      areaFigures,
      line,
      area,
      terrain,
    }: {areaFigures: AreaFigures; line: LineFigures; area?: CheckedArea; terrain?: Terrain},
  ) {
    const {tolerance} = project.settings;
    const isWanted = choices.length > 0;
    if (!isWanted) {
      this.#fit.follow([
        areaFigures.sample,
        tolerance,
        project.design?.grid.unit,
        frameOf(project),
      ]);
      this.#least.follow([this.#fit.value]);
    }
    // A corridor's surroundings would be far more terrain than the corridor.
    const wider = this.#wider.get([area, isWanted], () =>
      area && isWanted && !project.route ? surroundings(area) : undefined,
    );
    this.margin = wider?.margin;
    const systems = areaFigures.sample ? choices.map(({system}) => system) : [];
    this.#around.follow(wider?.area, terrain, systems);
    const rows = choices.map((choice) => {
      const scaled = line.scaled(choice);
      const [area, around] = [areaFigures, this.#around].map(
        (each) => scaled && each.measure(scaled, tolerance),
      );
      return {
        ...{choice, area, around},
        isInUse: isSameChoice(choice, inUse(project)),
        isForeign: isForeign(project, choice.system.geodeticDatum),
        match: this.#published.value?.matches.find(
          ({system}) => system.code === choice.system.code,
        ),
      };
    });
    this.rows = rows.sort(
      (a, b) =>
        (b.area?.within ?? -1) - (a.area?.within ?? -1) ||
        Number(a.isForeign) - Number(b.isForeign) ||
        (a.area?.rms ?? 0) - (b.area?.rms ?? 0),
    );
    const isMeasured =
      !this.isFitting &&
      !this.#scale.running &&
      this.#published.value &&
      rows.every(({area}) => area);
    this.recommendation = isMeasured ? recommend(this.rows) : undefined;
  }
}

async function findPublished(
  area: CheckedArea,
  {unit, geodeticDatum: datum}: CoordinateSystem,
  signal: AbortSignal,
) {
  const {findMatches} = await loadMatches();
  return {
    matches: await findMatches(area, {unit, datum}, signal),
    utm: await utmGrid(utmZoneAt(centerOf(area)), {datum}),
  };
}

async function fit(
  sample: AreaSample,
  options: {unit: Unit; datum: Datum; tolerance: number},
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
