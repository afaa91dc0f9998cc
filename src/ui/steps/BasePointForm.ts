import {nothing} from 'lit-html';
import {heightRows} from '../../formats/keyIn/rows.js';
import type {Point} from '../../geodesy/coordinates.js';
import {formatLatitude, formatLongitude} from '../../geodesy/formatAngle.js';
import {fixed} from '../../geodesy/numbers.js';
import {parseLatitude, parseLongitude} from '../../geodesy/parseAngle.js';
import {type Unit, UNIT_NAMES, UNIT_SYMBOLS, UNITS} from '../../geodesy/units.js';
import {GroundError} from '../../GroundError.js';
import {editInputs} from '../../project/commands/editInputs.js';
import {setFrame} from '../../project/commands/frame.js';
import {hasDrifted} from '../../project/figures/doubts.js';
import {Memo} from '../../project/figures/Memo.js';
import {gridOf, isZone2022} from '../../project/grids.js';
import {type Inputs, isGiven, type TypedHeight, unit2022} from '../../project/Project.js';
import {DEFAULT_DATUM} from '../../systems/datums.js';
import {plainNumber} from '../../systems/projString.js';
import {isWithinReach} from '../../systems/reach.js';
import {latestDatum} from '../../systems/statePlane.js';
import {listZones} from '../../systems/zones.js';
import type {Context} from '../Context.js';
import {Form, optional, parseTyped} from '../Form.js';
import {across, down, fold, hint, type Options, select, UNIT_OPTIONS} from '../widgets.js';

const POSITION = ['latitude', 'longitude', 'northing', 'easting'] as const;
const HEIGHT = ['height', 'heightKind', 'heightUnit'] as const;
const COORDINATES = ['groundNorthing', 'groundEasting'] as const;
const CHOICES = ['name', 'zone', 'unit', 'datum'] as const;

type Name = (typeof POSITION | typeof HEIGHT | typeof COORDINATES | typeof CHOICES)[number];

type Entry = 'geographic' | 'state-plane';

const ENTRIES: Options = [
  ['geographic', 'Latitude and longitude'],
  ['state-plane', 'State Plane coordinates'],
];

const ZONE_OPTIONS: Options = listZones()
  .map(({fips, name}) => [fips, `${name} (${fips})`] as const)
  .sort((a, b) => a[1].localeCompare(b[1], 'en', {numeric: true}));

const FRAME_OPTIONS: Options = [
  ['', 'NAD83'],
  ['2022', 'The 2022 frame (beta)'],
];

const HEIGHT_KINDS: Options = [
  ['elevation', 'Elevation'],
  ['ellipsoid', 'Ellipsoid'],
];

const HEIGHT_UNITS: Options = UNITS.map((unit) => [unit, UNIT_SYMBOLS[unit]]);

const OLDER_DATUMS = ['NAD83(NSRS2007)', 'NAD83(CORS96)', 'NAD83(HARN)', 'NAD83'];

const HEIGHT_FAULTS = ['no-height', 'height-out-of-range', 'outside-geoid', 'invalid-geoid'];
const POSITION_FAULTS = [
  'swapped-coordinates',
  'missing-minus-sign',
  'no-zone',
  'outside-projection',
];

/** The base point, its height, its zone and unit, and its wanted coordinates: one form. */
export class BasePointForm {
  readonly #context: Context;
  readonly #form: Form<Name>;
  /** How a height is to be read, which outlasts the height itself. */
  #heightChoice: Partial<TypedHeight> = {};
  #entry: Entry = 'geographic';
  #waitingPoint: Point | undefined;
  readonly #zones2022 = new Memo<Options>();

  constructor(context: Context) {
    this.#context = context;
    this.#form = new Form(context, {
      label: 'the base point and zone',
      home: ['place'],
      values: () => this.#values(),
      apply: () => this.#apply(),
      fieldFor: (code) => this.#fieldFor(code),
    });
  }

  get #project() {
    return this.#context.workspace.project;
  }

  /** A click replaces a typed position. If it made no first system, it waits here for a height. */
  onPick(point: Point, isAccepted: boolean): void {
    if (isAccepted) {
      this.#form.forget(...POSITION);
    } else if (!this.#project.design) {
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
    const fields = () => [
      down(select('Base point', ENTRIES, this.#entry, (entry: Entry) => this.#setEntry(entry))),
      this.#positionFields(),
      this.#heightFields(),
      this.#zoneFields(),
      fold(this.#context, 'labels', 'Name, ground coordinates and datum', () => this.#moreFields()),
    ];
    return this.#form.render(fields, 'Apply');
  }

  /** What was typed in the other form of position goes, so that none is applied unseen. */
  #setEntry(entry: Entry): void {
    this.#entry = entry;
    this.#form.forget(...POSITION);
  }

  /** The zone and the unit as their lists show them, applied or not. */
  #chosen(): {zone: string | undefined; unit: Unit} {
    const {inputs, design} = this.#project;
    const [zone, unit] = (['zone', 'unit'] as const).map(
      (name) => this.#form.draft(name) ?? inputs[name],
    );
    const fips = zone || design?.grid.zone?.fips;
    const chosen = (unit as Unit | undefined) || (this.#usualUnit(fips) ?? 'us-ft');
    return {zone: fips, unit: inputs.is2022 ? unit2022(chosen) : chosen};
  }

  #usualUnit(zone: string | undefined): Unit | undefined {
    return this.#project.inputs.is2022 ? 'ft' : listZones().find(({fips}) => fips === zone)?.unit;
  }

  #zoneOptions(): Options {
    const {catalog} = this.#context.workspace.figures;
    const of2022 = () =>
      (catalog?.listPublished() ?? [])
        .filter(({is2022}) => is2022)
        .map(({code, shortName}) => [code.slice(-6), `${shortName} (${code.slice(-6)})`] as const);
    return this.#project.inputs.is2022 ? this.#zones2022.get([catalog], of2022) : ZONE_OPTIONS;
  }

  /** Numbers that are being typed mean nothing until all of zone, unit and datum have been chosen. */
  #listOptions() {
    return {isImmediate: !this.#form.isEdited(...POSITION, 'height', ...COORDINATES)};
  }

  #positionFields() {
    const unit = UNIT_SYMBOLS[this.#chosen().unit];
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
    // A number that is being typed keeps the unit that stood beside it.
    const onInput = () => form.set('heightUnit', form.get('heightUnit'));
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
            `${label} from the DEM${hasDrifted(figures.doubts) ? ' as it was then' : ''}: ${value}.`,
          )
        : nothing,
    ];
  }

  #zoneFields() {
    const {design, inputs} = this.#project;
    const zone = design?.grid.zone;
    const found = zone && !inputs.zone ? `Auto: ${zone.name}` : 'Auto: from the point';
    const customary = this.#usualUnit(this.#chosen().zone);
    const units = UNIT_OPTIONS.filter(([unit]) => !inputs.is2022 || unit !== 'us-ft');
    const usual = `Auto: ${customary ? UNIT_NAMES[customary] : "the state's own"}`;
    return down(
      this.#form.select('zone', 'Zone', [['', found], ...this.#zoneOptions()], this.#listOptions()),
      this.#form.select('unit', 'Unit', [['', usual], ...units], this.#listOptions()),
    );
  }

  #moreFields() {
    const form = this.#form;
    const {design, adopted, inputs} = this.#project;
    const unit = UNIT_SYMBOLS[this.#chosen().unit];
    const [easting, northing] =
      design?.ground.forward(design.basePoint).map((value) => fixed(value, 4)) ?? [];
    const latest = design?.grid.zone ? latestDatum(design.grid.zone) : DEFAULT_DATUM;
    const datums: Options = [['', latest], ...OLDER_DATUMS.map((datum) => [datum, datum] as const)];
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
      down(
        form.text('name', 'Name'),
        select('Frame', FRAME_OPTIONS, inputs.is2022 ? '2022' : '', (frame) =>
          this.#context.workspace.attempt(setFrame(frame === '2022')),
        ),
        inputs.is2022 ? nothing : form.select('datum', 'Datum', datums, this.#listOptions()),
      ),
      hint(
        adopted && isGiven(adopted)
          ? 'The system in use keeps its own name and datum.'
          : 'The name and the datum are labels: they move no coordinate. Another frame has other zones.',
      ),
    ];
  }

  #values(): Record<Name, string> {
    const {catalog, project} = this.#context.workspace.figures;
    const {design} = project;
    const {
      name = '',
      zone = '',
      unit = '',
      datum = '',
      height,
      baseCoordinates,
      is2022,
    } = this.#project.inputs;
    // In the zone and unit that their labels name, so that typing one of the two is safe.
    const chosen = this.#chosen();
    const isReady = this.#entry === 'state-plane' && (catalog ?? !isZone2022(chosen.zone ?? ''));
    const grid = isReady && chosen.zone && gridOf(chosen.zone, chosen, catalog);
    const [easting = '', northing = ''] =
      design && grid && isWithinReach(grid, design.basePoint)
        ? grid.forward(design.basePoint).map((value) => fixed(value, 4))
        : [];
    return {
      ...{name, zone, northing, easting},
      unit: is2022 && unit !== unit2022(unit || undefined) ? '' : unit,
      datum: OLDER_DATUMS.includes(datum) ? datum : '',
      latitude: design ? formatLatitude(design.basePoint[1]) : '',
      longitude: design ? formatLongitude(design.basePoint[0]) : '',
      height: String(height?.value ?? ''),
      heightKind: height?.kind ?? this.#heightChoice.kind ?? 'elevation',
      heightUnit: height?.unit ?? this.#heightChoice.unit ?? chosen.unit,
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
      return 'zone';
    }
    return POSITION_FAULTS.includes(code) ? (isGeographic ? 'longitude' : 'easting') : undefined;
  }

  /** The position, if it was typed. An angle that was not keeps every digit that it has. */
  #readPosition(): Inputs {
    const form = this.#form;
    if (!form.isEdited(...POSITION)) {
      return {};
    }
    if (this.#entry === 'geographic') {
      const old = this.#project.design?.basePoint;
      const angle = (name: Name, parse: (text: string) => number, index: number) =>
        old && !form.isEdited(name) ? old[index] : form.read(name, parse);
      const latitude = angle('latitude', parseLatitude, 1);
      const picked = this.waitingPoint && true;
      return {basePoint: [angle('longitude', parseLongitude, 0), latitude], picked};
    }
    const [northing, easting] = [
      form.read('northing', parseTyped),
      form.read('easting', parseTyped),
    ];
    const {zone, unit} = this.#chosen();
    if (!zone) {
      throw new GroundError('no-zone', 'Choose the zone that these coordinates are in.');
    }
    // State Plane coordinates mean nothing in another zone or unit, so both are now the user's choice.
    const basePoint = gridOf(zone, {unit}, this.#context.workspace.figures.catalog).inverse([
      easting,
      northing,
    ]);
    return {
      basePoint,
      picked: undefined,
      typedAs: {northing, easting},
      zone,
      unit: (form.get('unit') as Unit) || undefined,
    };
  }

  #readHeight(at: Point | undefined): TypedHeight | undefined {
    const form = this.#form;
    const value = form.read('height', optional(parseTyped));
    const [unit, kind] = [
      form.get('heightUnit') as Unit,
      form.get('heightKind') as TypedHeight['kind'],
    ];
    const isChosen = form.isEdited('heightUnit') && !form.isEdited('height');
    this.#heightChoice = {kind, unit: isChosen ? unit : this.#heightChoice.unit};
    return value === undefined ? undefined : {value, unit, kind, at};
  }

  #apply(): Promise<boolean> {
    const form = this.#form;
    const choices = CHOICES.filter((name) => form.isEdited(name));
    const edit: Inputs = {
      ...Object.fromEntries(choices.map((name) => [name, form.get(name).trim() || undefined])),
      ...this.#readPosition(),
    };
    if (form.isEdited(...HEIGHT)) {
      const {basePoint, height} = this.#project.inputs;
      const at = form.isEdited('height') ? (edit.basePoint ?? basePoint) : height?.at;
      edit.height = this.#readHeight(at);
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
