import {html, nothing} from 'lit-html';
import {heightRows} from '../../formats/keyIn/rows.js';
import {fixed} from '../../formats/numbers.js';
import type {Inputs, TypedHeight} from '../../formats/project/Project.js';
import type {Point} from '../../geodesy/coordinates.js';
import {formatLatitude, formatLongitude} from '../../geodesy/formatAngle.js';
import {parseLatitude, parseLongitude} from '../../geodesy/parseAngle.js';
import {type Unit, UNIT_NAMES, UNIT_SYMBOLS, UNITS} from '../../geodesy/units.js';
import {GroundError} from '../../GroundError.js';
import {DEFAULT_DATUM} from '../../systems/datums.js';
import {latestDatum, statePlane} from '../../systems/statePlane.js';
import {listZones} from '../../systems/zones.js';
import type {Context, Section} from '../Context.js';
import {Form, optional, parseTyped} from '../Form.js';
import {revise} from '../model/basePointActions.js';
import {COORDINATE_KINDS} from '../model/coordinateKinds.js';
import {checkbox, folded, type Options, pair, rowList, select, UNIT_OPTIONS} from '../widgets.js';

const POSITION = ['latitude', 'longitude', 'northing', 'easting'] as const;
const HEIGHT = ['height', 'heightKind', 'heightUnit'] as const;

type Name =
  | (typeof POSITION)[number]
  | (typeof HEIGHT)[number]
  | 'zone'
  | 'unit'
  | 'datum'
  | 'name'
  | 'groundNorthing'
  | 'groundEasting';

const ZONE_OPTIONS: Options = listZones()
  .map(({fips, name}) => [fips, `${name} (${fips})`] as const)
  .sort((a, b) => a[1].localeCompare(b[1], 'en', {numeric: true}));

const HEIGHT_KINDS: Options = [
  ['elevation', 'Elevation'],
  ['ellipsoid', 'Ellipsoid'],
];

const OLDER_DATUMS = ['NAD83(NSRS2007)', 'NAD83(HARN)', 'NAD83'];

/** The base point, its height, its zone and unit, and its wanted coordinates: one form. */
export class BasePointSection implements Section {
  readonly #context: Context;
  readonly #form: Form<Name>;
  /** How a height is to be read, which outlasts the height itself. */
  #heightChoice: Partial<TypedHeight> = {};
  #entry: 'geographic' | 'state-plane' = 'geographic';

  constructor(context: Context) {
    this.#context = context;
    this.#form = new Form(context.model, {
      values: () => this.#values(),
      apply: () => this.#apply(),
      fieldFor: (code) => this.#fieldFor(code),
    });
  }

  reset(): void {
    this.#form.forget();
  }

  /** A click replaces a typed position. If it made no first system, it waits here for a height. */
  onPick(point: Point, isAccepted: boolean): void {
    if (isAccepted) {
      this.#form.forget(...POSITION);
    } else if (!this.#context.model.project.design) {
      this.#entry = 'geographic';
      this.#form.set('latitude', formatLatitude(point[1]));
      this.#form.set('longitude', formatLongitude(point[0]));
    }
  }

  render() {
    const {model} = this.#context;
    const {design, settings} = model;
    const onEntry = (entry: 'geographic' | 'state-plane') => {
      this.#entry = entry;
      model.changed();
    };
    const fields = () => [
      select('Position as', COORDINATE_KINDS.slice(0, 2), this.#entry, onEntry, {isInline: true}),
      this.#positionFields(),
      this.#heightFields(),
      design ? rowList(heightRows(design.height, design.grid.unit)) : nothing,
      this.#zoneFields(),
      folded('Name, ground coordinates and datum', this.#moreFields()),
    ];
    const lock = checkbox('Lock', settings.locked, (locked) => model.configure({locked}));
    return this.#form.render(fields, 'Apply', lock);
  }

  #unit(): Unit {
    const [unit, zone] = [this.#form.get('unit'), this.#form.get('zone')];
    const customary = listZones().find(({fips}) => fips === zone)?.unit;
    return (unit as Unit) || (customary ?? this.#context.model.design?.grid.zone?.unit ?? 'us-ft');
  }

  /** Numbers that are being typed mean nothing until all of zone, unit and datum have been chosen. */
  #listOptions() {
    return {
      isImmediate: !this.#form.isEdited(...POSITION, 'height', 'groundNorthing', 'groundEasting'),
    };
  }

  #positionFields() {
    const disabled = this.#context.model.settings.locked;
    const unit = UNIT_SYMBOLS[this.#unit()];
    const field = (name: Name, label: string, parse: (text: string) => number) =>
      this.#form.text(name, label, {parse, disabled});
    return this.#entry === 'geographic'
      ? pair(
          field('latitude', 'Latitude', parseLatitude),
          field('longitude', 'Longitude', parseLongitude),
        )
      : pair(
          field('northing', `Northing (${unit})`, parseTyped),
          field('easting', `Easting (${unit})`, parseTyped),
        );
  }

  #heightFields() {
    const {slot, settings} = this.#context.model;
    const placeholder = slot.terrain ? 'From DEM' : '';
    return pair(
      this.#form.text('height', 'Height', {
        parse: parseTyped,
        placeholder,
        disabled: settings.locked,
      }),
      this.#form.select(
        'heightUnit',
        'Height unit',
        UNITS.map((unit) => [unit, UNIT_SYMBOLS[unit]]),
      ),
      this.#form.select('heightKind', 'Height is', HEIGHT_KINDS),
    );
  }

  #zoneFields() {
    const {design, project} = this.#context.model;
    const zone = design?.grid.zone;
    const found = zone && !project.inputs.zone ? `${zone.name} (auto)` : 'From the point';
    const usual = zone ? `${UNIT_NAMES[zone.unit]} (auto)` : 'Customary';
    return pair(
      this.#form.select('zone', 'Zone', [['', found], ...ZONE_OPTIONS], this.#listOptions()),
      this.#form.select('unit', 'Unit', [['', usual], ...UNIT_OPTIONS], this.#listOptions()),
    );
  }

  #moreFields() {
    const {design} = this.#context.model;
    const unit = UNIT_SYMBOLS[this.#unit()];
    const [easting, northing] =
      design?.ground.forward(design.basePoint).map((value) => fixed(value, 4)) ?? [];
    const latest = design?.grid.zone ? latestDatum(design.grid.zone) : DEFAULT_DATUM;
    const datums: Options = [['', latest], ...OLDER_DATUMS.map((datum) => [datum, datum] as const)];
    const form = this.#form;
    return html`${form.text('name', 'Name', {placeholder: design?.ground.name})}
    ${pair(
      form.text('groundNorthing', `Ground northing (${unit})`, {
        parse: parseTyped,
        placeholder: northing,
      }),
      form.text('groundEasting', `Ground easting (${unit})`, {
        parse: parseTyped,
        placeholder: easting,
      }),
    )}
    ${form.select('datum', 'Datum (a label; nothing is shifted)', datums, this.#listOptions())}`;
  }

  #values(): Record<Name, string> {
    const {design, project} = this.#context.model;
    const {name = '', zone = '', unit = '', datum = '', height, baseCoordinates} = project.inputs;
    const [easting = '', northing = ''] =
      design?.grid.forward(design.basePoint).map((value) => fixed(value, 4)) ?? [];
    return {
      ...{name, zone, unit, northing, easting},
      datum: OLDER_DATUMS.includes(datum) ? datum : '',
      latitude: design ? formatLatitude(design.basePoint[1]) : '',
      longitude: design ? formatLongitude(design.basePoint[0]) : '',
      height: String(height?.value ?? ''),
      heightKind: height?.kind ?? this.#heightChoice.kind ?? 'elevation',
      heightUnit: height?.unit ?? this.#heightChoice.unit ?? design?.grid.unit ?? 'us-ft',
      groundNorthing: String(baseCoordinates?.northing ?? ''),
      groundEasting: String(baseCoordinates?.easting ?? ''),
    };
  }

  #fieldFor(code: string): Name | undefined {
    const isGeographic = this.#entry === 'geographic';
    if (/height|geoid/.test(code)) {
      return 'height';
    }
    if (code === 'far-from-zone' || (code === 'no-zone' && !isGeographic)) {
      return 'zone';
    }
    return /swapped|minus|zone|outside-projection/.test(code)
      ? isGeographic
        ? 'longitude'
        : 'easting'
      : undefined;
  }

  /** The position, if it was typed. One that was not keeps every digit that it has. */
  #readPosition({zone, unit}: Inputs): Inputs {
    const form = this.#form;
    const {design} = this.#context.model.project;
    if (this.#entry === 'geographic' && form.isEdited('latitude', 'longitude')) {
      const latitude = form.read('latitude', parseLatitude);
      return {basePoint: [form.read('longitude', parseLongitude), latitude], picked: undefined};
    }
    if (this.#entry === 'geographic' || !form.isEdited('northing', 'easting')) {
      return {};
    }
    const [northing, easting] = [
      form.read('northing', parseTyped),
      form.read('easting', parseTyped),
    ];
    const fips = zone ?? design?.grid.zone?.fips;
    if (!fips) {
      throw new GroundError('no-zone', 'Choose the zone that these coordinates are in.');
    }
    // State Plane coordinates mean nothing in another zone, so the zone is now the user's choice.
    return {
      basePoint: statePlane(fips, {unit}).inverse([easting, northing]),
      picked: undefined,
      zone: fips,
    };
  }

  #readHeight(at: Point | undefined): TypedHeight | undefined {
    const form = this.#form;
    const value = form.read('height', optional(parseTyped));
    const [unit, kind] = [
      form.get('heightUnit') as Unit,
      form.get('heightKind') as TypedHeight['kind'],
    ];
    this.#heightChoice = {kind, unit: form.isEdited('heightUnit') ? unit : this.#heightChoice.unit};
    return value === undefined ? undefined : {value, unit, kind, at};
  }

  async #apply(): Promise<boolean> {
    const form = this.#form;
    const {model} = this.#context;
    const {inputs} = model.project;
    const chosen = (name: Name) => form.get(name).trim() || undefined;
    const changes: Inputs = {
      name: chosen('name'),
      zone: chosen('zone'),
      unit: chosen('unit') as Unit | undefined,
    };
    Object.assign(
      changes,
      form.isEdited('datum') && {datum: chosen('datum')},
      this.#readPosition(changes),
    );
    if (form.isEdited(...HEIGHT)) {
      changes.height = this.#readHeight(changes.basePoint ?? inputs.basePoint);
    }
    changes.baseCoordinates =
      chosen('groundNorthing') || chosen('groundEasting')
        ? {
            northing: form.read('groundNorthing', parseTyped),
            easting: form.read('groundEasting', parseTyped),
          }
        : undefined;
    const oldUnit = model.project.design?.grid.unit;
    const isRetyped = form.isEdited('groundNorthing', 'groundEasting');
    const isDone = await revise(model, changes);
    const newUnit = model.project.design?.grid.unit;
    if (changes.baseCoordinates && !isRetyped && oldUnit && newUnit && newUnit !== oldUnit) {
      model.tell(
        `The ground coordinates that you chose keep their numbers, now in ${UNIT_NAMES[newUnit]}.`,
      );
    }
    const point = isDone ? changes.basePoint : undefined;
    this.#context.reveal(
      point && (model.project.area ? [...point, ...point] : model.outline?.extent),
    );
    return isDone;
  }
}
