import {nothing} from 'lit-html';
import type {Point} from '../../geodesy/coordinates.js';
import {formatLatitude, formatLongitude} from '../../geodesy/formatAngle.js';
import {fixed} from '../../geodesy/numbers.js';
import {parseLatitude, parseLongitude} from '../../geodesy/parseAngle.js';
import {type Unit, UNIT_SYMBOLS, UNITS} from '../../geodesy/units.js';
import {isGiven} from '../../project/Choice.js';
import {editInputs} from '../../project/commands/editInputs.js';
import {hasDrifted} from '../../project/figures/warnings.js';
import type {TypedHeight} from '../../project/Project.js';
import {heightRows} from '../../project/rows.js';
import type {InputsEdit} from '../../project/typedInputs.js';
import {gridLabel} from '../../systems/gridNames.js';
import {plainNumber} from '../../systems/projString.js';
import {isWithinReach} from '../../systems/reach.js';
import type {Context} from '../Context.js';
import {Form, optional, parseTyped} from '../Form.js';
import {across, down, fold, hint, type Options, select} from '../widgets.js';
import {type GRID_FIELDS, GridFields} from './GridFields.js';

const POSITION = ['latitude', 'longitude', 'northing', 'easting'] as const;
const HEIGHT = ['height', 'heightKind', 'heightUnit'] as const;
const COORDINATES = ['groundNorthing', 'groundEasting'] as const;

type Name =
  (typeof POSITION | typeof HEIGHT | typeof COORDINATES | typeof GRID_FIELDS)[number] | 'name';

type Entry = 'geographic' | 'grid';

const HEIGHT_KINDS: Options = [
  ['elevation', 'Elevation'],
  ['ellipsoid', 'Ellipsoid'],
];

const HEIGHT_UNITS: Options = UNITS.map((unit) => [unit, UNIT_SYMBOLS[unit]]);

const HEIGHT_FAULTS = ['no-height', 'height-out-of-range', 'outside-geoid', 'invalid-geoid'];
const POSITION_FAULTS = ['swapped-coordinates', 'no-zone', 'outside-projection'];

/** The base point, its height, its grid and unit, and its wanted coordinates: one form. */
export class BasePointForm {
  readonly #context: Context;
  readonly #form: Form<Name>;
  /** The unit that stood beside the height when it was typed, which another grid's must not replace. */
  #typedUnit: Unit | undefined;
  /** How the user has said that a height is to be read, which outlasts the height itself. */
  #chosen: Partial<TypedHeight> = {};
  #entry: Entry = 'geographic';
  #waitingPoint: Point | undefined;
  readonly #grid: GridFields;

  constructor(context: Context) {
    this.#context = context;
    this.#form = new Form(context, {
      label: 'the base point and grid',
      home: ['place'],
      values: () => this.#values(),
      apply: () => this.#apply(),
      fieldFor: (code) => this.#fieldFor(code),
    });
    this.#grid = new GridFields(context.workspace, this.#form);
  }

  get #project() {
    return this.#context.workspace.project;
  }

  /** A click replaces a typed position. If it made no system for want of a height, it waits here for one. */
  onPick(point: Point, isAccepted: boolean): void {
    if (isAccepted) {
      this.#form.forget(...POSITION);
    } else if (!this.#project.design || this.#context.workspace.retry) {
      this.#setPosition(formatLatitude(point[1]), formatLongitude(point[0]));
      this.#waitingPoint = point;
      this.#context.workspace.retry = this.#form.submit;
    }
  }

  /** Applies a position as if it had been typed here, where it stays if it needs a height. */
  enter([longitude, latitude]: Point): Promise<boolean> {
    this.#setPosition(plainNumber(latitude), plainNumber(longitude));
    return this.#form.apply();
  }

  /** The click that is in the fields, as long as they have not been changed. */
  get waitingPoint(): Point | undefined {
    const point = this.#waitingPoint;
    const isKept =
      point &&
      this.#form.draft('latitude') === formatLatitude(point[1]) &&
      this.#form.draft('longitude') === formatLongitude(point[0]);
    return isKept ? point : undefined;
  }

  #setPosition(latitude: string, longitude: string): void {
    this.#setEntry('geographic');
    this.#form.set('latitude', latitude);
    this.#form.set('longitude', longitude);
  }

  render() {
    this.#grid.follow();
    const {grid} = this.#grid;
    const entries: Options = [
      ['geographic', 'Latitude and longitude'],
      ['grid', `${grid ? gridLabel(grid) : 'Grid'} coordinates`],
    ];
    const fields = () => [
      down(select('Base point', entries, this.#entry, (entry: Entry) => this.#setEntry(entry))),
      this.#positionFields(),
      this.#heightFields(),
      this.#grid.renderGrid(this.#listOptions()),
      fold(this.#context, 'labels', 'Name, ground coordinates and datum', () => this.#moreFields()),
    ];
    return this.#form.render(fields, 'Apply');
  }

  /** What was typed in the other form of position goes, so that none is applied unseen. */
  #setEntry(entry: Entry): void {
    this.#entry = entry;
    this.#form.forget(...POSITION);
  }

  /** Numbers that are being typed mean nothing until all of grid, unit and datum have been chosen. */
  #listOptions() {
    return {isImmediate: !this.#form.isEdited(...POSITION, 'height', ...COORDINATES)};
  }

  #positionFields() {
    const unit = UNIT_SYMBOLS[this.#grid.unit];
    const field = (name: Name, label: string, parse: (text: string) => number) =>
      this.#form.text(name, label, {parse});
    return this.#entry === 'geographic'
      ? across(
          field('latitude', 'Latitude', parseLatitude),
          field('longitude', 'Longitude', parseLongitude),
        )
      : across(
          field('northing', `Northing (${unit})`, parseTyped),
          field('easting', `Easting (${unit})`, parseTyped),
        );
  }

  #heightFields() {
    const form = this.#form;
    const {figures} = this.#context.workspace;
    const {design, inputs} = figures.project;
    const [[label, value] = []] =
      design && !inputs.height ? heightRows(design.height, design.grid.unit) : [];
    const onInput = () => (this.#typedUnit = form.get('heightUnit') as Unit);
    return [
      across(
        form.text('height', 'Height', {
          parse: parseTyped,
          placeholder: value && 'From the DEM',
          onInput,
        }),
        form.select('heightUnit', 'Height unit', HEIGHT_UNITS),
        form.select('heightKind', 'Height is', HEIGHT_KINDS),
      ),
      value
        ? hint(
            `${label} from the DEM${hasDrifted(figures.warnings) ? ' as it was then' : ''}: ${value}.`,
          )
        : nothing,
    ];
  }

  #moreFields() {
    const form = this.#form;
    const {design, adopted} = this.#project;
    const unit = UNIT_SYMBOLS[this.#grid.unit];
    const [easting, northing] =
      design?.ground.forward(design.basePoint).map((value) => fixed(value, 4)) ?? [];

    return [
      across(
        form.text('groundNorthing', `Ground northing (${unit})`, {
          parse: parseTyped,
          placeholder: northing,
        }),
        form.text('groundEasting', `Ground easting (${unit})`, {
          parse: parseTyped,
          placeholder: easting,
        }),
      ),
      down(form.text('name', 'Name'), this.#grid.renderDatum(this.#listOptions())),
      hint(
        adopted && isGiven(adopted)
          ? 'The system in use keeps its own name and datum.'
          : 'The datum says what your positions are on. Nothing is shifted from one to another.',
      ),
    ];
  }

  #values(): Record<Name, string> {
    const {design} = this.#context.workspace.figures.project;
    const {name = '', height, baseCoordinates} = this.#project.inputs;
    // On the grid and in the unit that their labels name, so that typing one of the two is safe.
    const grid = this.#entry === 'grid' && this.#grid.grid;
    const [easting = '', northing = ''] =
      design && grid && isWithinReach(grid, design.basePoint)
        ? grid.forward(design.basePoint).map((value) => fixed(value, 4))
        : [];
    return {
      ...{name, northing, easting},
      ...this.#grid.values,
      latitude: design ? formatLatitude(design.basePoint[1]) : '',
      longitude: design ? formatLongitude(design.basePoint[0]) : '',
      height: String(height?.value ?? ''),
      heightKind: height?.kind ?? this.#chosen.kind ?? 'elevation',
      heightUnit:
        (this.#form.isEdited('height') ? this.#typedUnit : undefined) ??
        height?.unit ??
        this.#chosen.unit ??
        this.#grid.unit,
      groundNorthing: String(baseCoordinates?.northing ?? ''),
      groundEasting: String(baseCoordinates?.easting ?? ''),
    };
  }

  #fieldFor(code: string): Name | undefined {
    const isGeographic = this.#entry === 'geographic';
    if (HEIGHT_FAULTS.includes(code)) {
      return 'height';
    }
    if (code === 'far-from-zone' || (code === 'no-zone' && !isGeographic)) {
      return 'grid';
    }
    return POSITION_FAULTS.includes(code) ? (isGeographic ? 'longitude' : 'easting') : undefined;
  }

  /** The position, if it was typed. An angle that was not keeps every digit that it has. */
  #readPosition(): InputsEdit {
    const form = this.#form;
    if (!form.isEdited(...POSITION)) {
      return {};
    }
    if (this.#entry === 'geographic') {
      const old = this.#project.design?.basePoint;
      const angle = (name: Name, parse: (text: string) => number, index: number) =>
        old && !form.isEdited(name) ? old[index] : form.read(name, parse);
      const latitude = angle('latitude', parseLatitude, 1);
      const origin = this.waitingPoint && ({kind: 'map'} as const);
      return {basePoint: [angle('longitude', parseLongitude, 0), latitude], origin};
    }
    const [northing, easting] = [
      form.read('northing', parseTyped),
      form.read('easting', parseTyped),
    ];
    return {coordinates: {northing, easting, unit: this.#grid.unit}};
  }

  #readHeight(at: Point | undefined): TypedHeight | undefined {
    const form = this.#form;
    const value = form.read('height', optional(parseTyped));
    const [unit, kind] = [
      form.get('heightUnit') as Unit,
      form.get('heightKind') as TypedHeight['kind'],
    ];
    const isChosen = form.isEdited('heightUnit') && !form.isEdited('height');
    this.#chosen = {kind, unit: isChosen ? unit : this.#chosen.unit};
    return value === undefined ? undefined : {value, unit, kind, at};
  }

  #apply() {
    const form = this.#form;
    const edit: InputsEdit = {
      ...(form.isEdited('name') && {name: form.get('name').trim() || undefined}),
      ...this.#grid.edit,
      ...this.#readPosition(),
    };
    if (form.isEdited(...HEIGHT)) {
      const {basePoint, height} = this.#project.inputs;
      const point = edit.coordinates ? undefined : (edit.basePoint ?? basePoint);
      const at = form.isEdited('height') ? point : height?.at;
      edit.height = this.#readHeight(at);
      const lists = {unit: 'heightUnit', kind: 'heightKind'} as const;
      edit.unchosen = (['unit', 'kind'] as const).filter((each) => !form.isEdited(lists[each]));
    }
    if (form.isEdited(...COORDINATES)) {
      edit.baseCoordinates = COORDINATES.some((name) => form.get(name).trim())
        ? {
            northing: form.read('groundNorthing', parseTyped),
            easting: form.read('groundEasting', parseTyped),
          }
        : undefined;
    }
    return this.#context.workspace.run(editInputs(edit));
  }
}
