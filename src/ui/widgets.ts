// Small pieces of the panel. lit-html sets every value as text, so none can become markup.
import {html, nothing, type TemplateResult} from 'lit-html';
import {live} from 'lit-html/directives/live.js';
import type {Row} from '../formats/keyIn/rows.js';
import {UNIT_NAMES, UNITS} from '../geodesy/units.js';

export type Options = readonly (readonly [value: string, label: string])[];

export const UNIT_OPTIONS: Options = UNITS.map((unit) => [unit, UNIT_NAMES[unit]]);

export const valueOf = (event: Event) => (event.target as HTMLInputElement).value;

export function optionList(options: Options, selected: string): TemplateResult[] {
  return options.map(
    ([value, label]) =>
      html`<option value=${value} .selected=${live(value === selected)}>${label}</option>`,
  );
}

/** A list that acts as soon as it is changed. */
export function select<Value extends string>(
  label: string,
  options: Options,
  selected: Value,
  onChange: (value: Value) => unknown,
  {isInline = false} = {},
): TemplateResult {
  return html`<label class="ol-ground-field ${isInline ? 'ol-ground-inline' : ''}">
    <span>${label}</span>
    <select aria-label=${label} @change=${(event: Event) => onChange(valueOf(event) as Value)}>
      ${optionList(options, selected)}
    </select>
  </label>`;
}

export function checkbox(
  label: string,
  isChecked: boolean,
  onChange: (isChecked: boolean) => unknown,
) {
  const onInput = (event: Event) => onChange((event.target as HTMLInputElement).checked);
  return html`<label class="ol-ground-check">
    <input type="checkbox" .checked=${live(isChecked)} @change=${onInput} />${label}
  </label>`;
}

export interface ButtonOptions {
  /** Unlike `disabled`, this leaves the keyboard's focus where it is. */
  isOff?: boolean;
  isPressed?: boolean;
  isPrimary?: boolean;
  /** A fuller name than the label, for a screen reader. */
  name?: string;
}

export function button(label: string, onClick: () => unknown, options: ButtonOptions = {}) {
  const {isOff, isPressed, isPrimary, name} = options;
  return html`<button
    type="button"
    class=${isPrimary ? 'ol-ground-primary' : ''}
    aria-label=${name ?? nothing}
    aria-pressed=${isPressed ?? nothing}
    aria-disabled=${isOff || nothing}
    @click=${() => isOff || onClick()}
  >
    ${label}
  </button>`;
}

export function fileButton(
  label: string,
  accept: string,
  onFiles: (files: File[]) => unknown,
  multiple = false,
) {
  const onChange = (event: Event) => {
    const input = event.target as HTMLInputElement;
    const files = [...(input.files ?? [])];
    // So that choosing the same file again, once it is corrected, counts as a change.
    input.value = '';
    return files.length && onFiles(files);
  };
  return html`<label class="ol-ground-file">
    ${label}<input type="file" accept=${accept} ?multiple=${multiple} @change=${onChange} />
  </label>`;
}

export const buttons = (...items: unknown[]) => html`<div class="ol-ground-buttons">${items}</div>`;

export const pair = (...items: unknown[]) => html`<div class="ol-ground-pair">${items}</div>`;

export const hint = (text: string) => html`<p class="ol-ground-hint">${text}</p>`;

export const warning = (text: string) => html`<p class="ol-ground-warning">${text}</p>`;

export const heading = (text: string) => html`<h4>${text}</h4>`;

export function rowList(rows: readonly Row[]): TemplateResult {
  return html`<dl>
    ${rows.map(
      ([label, value, remark]) =>
        html`<div>
          <dt>${label}</dt>
          <dd>${value}${remark ? html` <small>${remark}</small>` : nothing}</dd>
        </div>`,
    )}
  </dl>`;
}

/** What most people never change. */
export const folded = (title: string, content: unknown) =>
  html`<details class="ol-ground-more">
    <summary>${title}</summary>
    ${content}
  </details>`;

export function progress(label: string, share: number, onCancel: () => unknown): TemplateResult {
  return html`<div class="ol-ground-progress">
    <label>${label}<progress value=${share || nothing}></progress></label
    >${button('Cancel', onCancel)}
  </div>`;
}
