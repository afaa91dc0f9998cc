import {html, nothing, type TemplateResult} from 'lit-html';
import {live} from 'lit-html/directives/live.js';
import {isAmbiguous, parseNumber} from '../formats/numbers.js';
import {GroundError} from '../GroundError.js';
import {toGroundError} from '../map/GroundErrorEvent.js';
import type {GroundModel} from './model/GroundModel.js';
import {type Options, optionList, valueOf} from './widgets.js';

export interface FormSpec<Name extends string> {
  /** What each field shows while nothing has been typed into it. */
  values(): Record<Name, string>;
  /** Acts on the fields. It may throw, or resolve to false if it was overtaken. */
  apply(): unknown;
  /** The field that an error of each code belongs beside. */
  fieldFor?(code: string): Name | undefined;
}

export interface TextOptions {
  placeholder?: string;
  /** Checks the text when the field is left. */
  parse?: (text: string) => unknown;
  /** Applies the form when the field is left. */
  isImmediate?: boolean;
  disabled?: boolean;
}

let formCount = 0;

/** A number as typed. "2,786" is refused, since it is two different numbers to different people. */
export function parseTyped(text: string): number {
  const value = parseNumber(text);
  if (Number.isNaN(value)) {
    const [whole, decimal] = [text.replace(',', ''), text.replace(',', '.')];
    const problem = isAmbiguous(text)
      ? `could be ${whole} or ${decimal}. Type one of those`
      : 'is not a number';
    throw new GroundError('not-a-number', text.trim() ? `"${text}" ${problem}.` : 'Type a number.');
  }
  return value;
}

export const optional =
  <Value>(parse: (text: string) => Value) =>
  (text: string) =>
    text.trim() ? parse(text) : undefined;

/** Fields that keep what was typed, and its message, until it has been applied. */
export class Form<Name extends string> {
  readonly #id = `ol-ground-${++formCount}`;
  readonly #model: GroundModel;
  readonly #spec: FormSpec<Name>;
  readonly #drafts = new Map<Name, string>();
  readonly #errors = new Map<Name | '', string>();
  /** The fields' values for the render that is under way. */
  #values: Record<Name, string> | undefined;

  constructor(model: GroundModel, spec: FormSpec<Name>) {
    this.#model = model;
    this.#spec = spec;
  }

  get(name: Name): string {
    return this.#drafts.get(name) ?? (this.#values ?? this.#spec.values())[name];
  }

  isEdited(...names: Name[]): boolean {
    return names.length ? names.some((name) => this.#drafts.has(name)) : this.#drafts.size > 0;
  }

  set(name: Name, text: string): void {
    this.#drafts.set(name, text);
    this.#errors.delete(name);
    this.#model.changed();
  }

  /** Drops what was typed into some fields, or into all. */
  forget(...names: Name[]): void {
    for (const name of names.length ? names : [...this.#drafts.keys()]) {
      this.#drafts.delete(name);
    }
    this.#errors.clear();
    this.#model.changed();
  }

  /** A field's value. If it is wrong, its message goes beside it, and the error is thrown on. */
  read<Value>(name: Name, parse: (text: string) => Value): Value {
    try {
      return parse(this.get(name));
    } catch (error) {
      this.#errors.set(name, toGroundError(error).message);
      throw error;
    }
  }

  readonly submit = async (event?: Event): Promise<void> => {
    event?.preventDefault();
    const submitted = new Map(this.#drafts);
    this.#errors.clear();
    this.#model.set({notice: undefined});
    try {
      if ((await this.#spec.apply()) !== false) {
        // What was typed in the meantime stays.
        submitted.forEach(
          (text, name) => this.#drafts.get(name) === text && this.#drafts.delete(name),
        );
      }
      this.#model.changed();
    } catch (thrown) {
      const {code, message} = toGroundError(thrown);
      if (!this.#errors.size && code !== 'cancelled') {
        this.#errors.set(this.#spec.fieldFor?.(code) ?? '', message);
      }
      this.#model.fail(thrown, {isShown: true});
    }
  };

  /** The form around some fields. Enter in any of them applies it. `beside` goes by its button. */
  render(fields: () => unknown, submitLabel?: string, beside?: unknown): TemplateResult {
    this.#values = this.#spec.values();
    const content = fields();
    this.#values = undefined;
    return html`<form novalidate @submit=${this.submit}>
      ${content}${this.#message('')}
      <div class="ol-ground-buttons" ?hidden=${!submitLabel}>
        <button type="submit" class=${this.isEdited() ? 'ol-ground-primary' : ''}>
          ${submitLabel}
        </button>
        ${
          this.isEdited() && submitLabel
            ? html`<button type="button" @click=${() => this.forget()}>Discard</button>
                <span class="ol-ground-hint">Not applied yet</span>`
            : nothing
        }
        ${beside}
      </div>
    </form>`;
  }

  text(name: Name, label: string, options: TextOptions = {}): TemplateResult {
    const {placeholder, parse, isImmediate, disabled} = options;
    const onLeave = () => {
      if (isImmediate && this.isEdited(name)) {
        void this.submit();
      } else if (parse && this.isEdited(name)) {
        // Later, so that the message does not move a button from under the pointer as it is pressed.
        setTimeout(() => this.#check(name, parse), 250);
      }
    };
    return this.#field(
      name,
      label,
      html`<input
        id="${this.#id}-${name}"
        type="text"
        autocomplete="off"
        spellcheck="false"
        placeholder=${placeholder ?? nothing}
        aria-invalid=${this.#errors.has(name)}
        aria-describedby=${this.#errors.has(name) ? `${this.#id}-${name}-error` : nothing}
        ?disabled=${disabled}
        .value=${live(this.get(name))}
        @input=${(event: Event) => this.set(name, valueOf(event))}
        @blur=${onLeave}
      />`,
    );
  }

  select(
    name: Name,
    label: string,
    options: Options,
    {isImmediate}: TextOptions = {},
  ): TemplateResult {
    const onChange = (event: Event) => {
      this.set(name, valueOf(event));
      if (isImmediate) {
        void this.submit();
      }
    };
    const list = optionList(options, this.get(name));
    return this.#field(
      name,
      label,
      html`<select id="${this.#id}-${name}" @change=${onChange}>
        ${list}
      </select>`,
    );
  }

  #check(name: Name, parse: (text: string) => unknown): void {
    try {
      this.read(name, optional(parse));
    } catch {
      this.#model.changed();
    }
  }

  #message(name: Name | '') {
    const message = this.#errors.get(name);
    return message
      ? html`<p id="${this.#id}-${name}-error" class="ol-ground-error" role="alert">${message}</p>`
      : nothing;
  }

  #field(name: Name, label: string, control: TemplateResult): TemplateResult {
    return html`<div class="ol-ground-field">
      <label for="${this.#id}-${name}">${label}</label>${control}${this.#message(name)}
    </div>`;
  }
}
