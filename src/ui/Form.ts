import {html, nothing, type TemplateResult} from 'lit-html';
import {live} from 'lit-html/directives/live.js';
import {isAmbiguous, parseNumber} from '../formats/numbers.js';
import {GroundError, toGroundError} from '../GroundError.js';
import type {Edit, Workspace} from '../project/Workspace.js';
import type {Context, FoldName, StepName} from './Context.js';
import {type Options, optionList, valueOf} from './widgets.js';

interface FormSpec<Name extends string> {
  /** What the fields are for, such as "the base point". */
  label: string;
  /** Where in the panel they are. */
  home: [StepName, FoldName?];
  /** What each field shows while nothing has been typed into it. */
  values(): Record<Name, string>;
  /** Acts on the fields. It may throw, or resolve to false if it was refused or overtaken. */
  apply(): unknown;
  /** The field that an error of each code belongs beside. */
  fieldFor?(code: string): Name | undefined;
}

interface TextOptions {
  placeholder?: string;
  /** Checks the text when the field is left. */
  parse?: (text: string) => unknown;
  /** Applies the form when the field is left. */
  isImmediate?: boolean;
  onInput?: () => void;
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
export class Form<Name extends string> implements Edit {
  readonly label: string;
  readonly home: [StepName, FoldName?];

  readonly #id = `ol-ground-${++formCount}`;
  readonly #context: Context;
  readonly #workspace: Workspace;
  readonly #spec: FormSpec<Name>;
  readonly #drafts = new Map<Name, string>();
  readonly #errors = new Map<Name | '', string>();
  #submissions = 0;
  /** The fields' values for the render that is under way. */
  #values: Record<Name, string> | undefined;

  constructor(context: Context, spec: FormSpec<Name>) {
    this.label = spec.label;
    this.home = spec.home;
    this.#context = context;
    this.#workspace = context.workspace;
    this.#spec = spec;
    context.workspace.edits.add(this);
  }

  get(name: Name): string {
    return this.#drafts.get(name) ?? (this.#values ?? this.#spec.values())[name];
  }

  /** What was typed into a field or chosen in it, if anything. */
  draft(name: Name): string | undefined {
    return this.#drafts.get(name);
  }

  isEdited(...names: Name[]): boolean {
    return names.some((name) => this.#drafts.has(name));
  }

  /** Whether any field shows other than what the project has. */
  isUnapplied(): boolean {
    const values = this.#drafts.size ? this.#spec.values() : undefined;
    return [...this.#drafts].some(([name, text]) => text.trim() !== values?.[name]);
  }

  /** Applies the fields from elsewhere in the panel, and comes back to them if they are wrong. */
  async apply(): Promise<boolean> {
    const isDone = await this.submit();
    if (this.#errors.size) {
      this.#context.show(...this.home);
    }
    return isDone;
  }

  discard(): void {
    this.forget(...this.#drafts.keys());
  }

  set(name: Name, text: string): void {
    this.#drafts.set(name, text);
    this.#errors.delete(name);
    this.#workspace.changed();
  }

  /** Drops what was typed into some fields. */
  forget(...names: Name[]): void {
    names.forEach((name) => this.#drafts.delete(name));
    this.#errors.clear();
    this.#workspace.changed();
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

  readonly submit = async (event?: Event): Promise<boolean> => {
    event?.preventDefault();
    const submitted = new Map(this.#drafts);
    this.#errors.clear();
    this.#submissions++;
    try {
      const isDone = (await this.#spec.apply()) !== false;
      // What was typed in the meantime stays.
      for (const [name, text] of isDone ? submitted : []) {
        if (this.#drafts.get(name) === text) {
          this.#drafts.delete(name);
        }
      }
      return isDone;
    } catch (thrown) {
      const {code, message} = toGroundError(thrown);
      if (!this.#errors.size && code !== 'cancelled') {
        this.#errors.set(this.#spec.fieldFor?.(code) ?? '', message);
      }
      const isInSight = this.#context.step === this.home[0];
      this.#workspace.fail(thrown, {isShown: isInSight, retry: this.submit});
      return false;
    } finally {
      this.#submissions--;
      this.#workspace.changed();
    }
  };

  /** The form around some fields. Enter in any of them applies it. */
  render(fields: () => unknown, submitLabel?: string): TemplateResult {
    this.#values = this.#spec.values();
    const content = fields();
    this.#values = undefined;
    const isUnapplied = this.isUnapplied();
    // Fields that apply themselves need buttons only once that has failed.
    const hasButtons = submitLabel ?? (isUnapplied && this.#errors.size > 0);
    return html`<form novalidate @submit=${this.submit}>
      ${content}${this.#message('')}
      <div
        class="ol-ground-buttons ${isUnapplied ? 'ol-ground-unapplied' : ''}"
        ?hidden=${!hasButtons}
      >
        <button type="submit" class=${isUnapplied ? 'ol-ground-primary' : ''}>
          ${submitLabel ?? 'Apply'}
        </button>
        ${
          isUnapplied
            ? html`<button type="button" @click=${() => this.discard()}>Discard</button>
                <span class="ol-ground-hint">Not applied yet</span>`
            : nothing
        }
      </div>
    </form>`;
  }

  text(name: Name, label: string, options: TextOptions = {}): TemplateResult {
    const {placeholder, parse, isImmediate, onInput} = options;
    const onLeave = () => {
      if (isImmediate && this.isEdited(name) && !this.#submissions) {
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
        ?data-applied=${!this.isEdited(name)}
        .value=${live(this.get(name))}
        @input=${(event: Event) => (onInput?.(), this.set(name, valueOf(event)))}
        @blur=${onLeave}
      />`,
    );
  }

  select(
    name: Name,
    label: unknown,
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
      this.#workspace.changed();
    }
  }

  #message(name: Name | '') {
    const message = this.#errors.get(name);
    return message
      ? html`<p id="${this.#id}-${name}-error" class="ol-ground-error" role="alert">${message}</p>`
      : nothing;
  }

  #field(name: Name, label: unknown, control: TemplateResult): TemplateResult {
    return html`<div class="ol-ground-field">
      <label for="${this.#id}-${name}">${label}</label>${control}${this.#message(name)}
    </div>`;
  }
}
