import {type Unit, UNIT_NAMES} from '../../geodesy/units.js';
import {projectDatum} from '../../project/datum.js';
import {Task} from '../../project/figures/Task.js';
import type {Inputs} from '../../project/Project.js';
import type {Workspace} from '../../project/Workspace.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import type {Datum} from '../../systems/datums.js';
import {gridLabel} from '../../systems/gridNames.js';
import {
  gridAt,
  listDatums,
  listGrids,
  openGrid,
  type WantedGrid,
} from '../../systems/grids/grids.js';
import {utmName, utmZoneAt} from '../../systems/utm.js';
import type {Form} from '../Form.js';
import {down, type Options, UNIT_OPTIONS} from '../widgets.js';

export const GRID_FIELDS = ['grid', 'unit', 'datum'] as const;

type Name = (typeof GRID_FIELDS)[number];

/** What these fields need of the form that they are in. */
type Fields = Pick<Form<Name>, 'draft' | 'select'>;

/** In the list, a grid that was opened, or that a host gave. */
const GIVEN = 'given';

const listedAs = ({grid}: Inputs) => (typeof grid === 'object' ? GIVEN : (grid ?? ''));

/** The lists of grids, units and datums, and the grid that they come to, applied or not. */
export class GridFields {
  readonly #workspace: Workspace;
  readonly #form: Fields;
  readonly #lists: Task<Awaited<ReturnType<typeof listGrids>>>;
  readonly #drafted: Task<CoordinateSystem>;

  constructor(workspace: Workspace, form: Fields) {
    this.#workspace = workspace;
    this.#form = form;
    this.#lists = new Task(workspace.changed);
    this.#drafted = new Task(workspace.changed);
  }

  /** Undefined while it is being found, and where there is nothing to find it by. */
  get grid(): CoordinateSystem | undefined {
    const {running, value, error} = this.#drafted;
    return (running ?? value ?? error) ? value : this.#workspace.project.design?.grid;
  }

  /** The unit that numbers are typed in. */
  get unit(): Unit {
    const {project} = this.#workspace;
    const {unit = project.design?.grid.unit} = {...project.inputs, ...this.edit};
    return this.grid?.unit ?? unit ?? 'us-ft';
  }

  get values(): Record<Name, string> {
    const {project} = this.#workspace;
    const {unit = ''} = project.inputs;
    const isMet = !project.design || project.design.grid.unit === unit;
    return {
      grid: listedAs(project.inputs),
      unit: isMet ? unit : '',
      datum: projectDatum(project)?.label ?? '',
    };
  }

  /** What has been chosen, and not yet applied. */
  get edit(): WantedGrid {
    const [grid, unit, datum] = GRID_FIELDS.map((name) => this.#form.draft(name));
    return {
      ...(grid !== undefined && grid !== GIVEN && {grid: grid || undefined}),
      ...(unit !== undefined && {unit: (unit as Unit) || undefined}),
      ...(datum !== undefined && {datum: this.#datums.find(({label}) => label === datum)}),
    };
  }

  /** Brings the lists and the grid up to the fields. */
  follow(): void {
    const {project} = this.#workspace;
    const datum = projectDatum(project);
    this.#lists.follow([datum], () => listGrids(datum));
    const {edit} = this;
    const wanted = {...project.inputs, ...edit};
    const {grid, basePoint} = wanted;
    const find = basePoint
      ? () => gridAt(basePoint, wanted)
      : !!grid && (() => openGrid(grid, wanted));
    const isApplied = !!project.design && !Object.keys(edit).length;
    this.#drafted.follow(
      [basePoint, isApplied, grid, wanted.unit, wanted.datum],
      !isApplied && find,
    );
  }

  renderGrid(options: {isImmediate: boolean}) {
    const {inputs, design} = this.#workspace.project;
    const found =
      design && !inputs.grid
        ? (design.grid.zone?.name ?? gridLabel(design.grid))
        : 'from the point';
    const own = design && !inputs.unit ? UNIT_NAMES[design.grid.unit] : "the grid's own";
    const lists = this.#lists.value ?? [];
    const value = listedAs(inputs);
    const isListed = !value || lists.some(({grids}) => grids.some(({code}) => code === value));
    const given = typeof inputs.grid === 'object' ? inputs.grid : design?.grid;
    const here = design && utmName(utmZoneAt(design.basePoint));
    const grids: Options = [
      ['', `Auto: ${found}`],
      ...(isListed ? [] : [[value, given?.name ?? value] as const]),
      // The base point's own UTM zone is hard to pick out of 120, so it stands first.
      ...(here ? [[here, here] as const] : []),
      ...lists.map(
        ({title, grids}) =>
          [
            title,
            grids.filter(({code}) => code !== here).map(({code, name}) => [code, name] as const),
          ] as const,
      ),
    ];
    return down(
      this.#form.select('grid', 'Grid', grids, options),
      this.#form.select('unit', 'Unit', [['', `Auto: ${own}`], ...UNIT_OPTIONS], options),
    );
  }

  renderDatum(options: {isImmediate: boolean}) {
    const datums: Options = [
      ...(projectDatum(this.#workspace.project) ? [] : [['', 'Auto: from the point'] as const]),
      ...this.#datums.map(
        ({label, isBeta}) => [label, isBeta ? `${label} (beta)` : label] as const,
      ),
    ];
    return this.#form.select('datum', 'Datum', datums, options);
  }

  get #datums(): Datum[] {
    return listDatums(projectDatum(this.#workspace.project));
  }
}
