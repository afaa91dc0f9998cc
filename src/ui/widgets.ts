// Small pieces of the panel. lit-html sets every value as text, so none can become markup.
import {html, nothing, svg, type TemplateResult} from 'lit-html';
import {live} from 'lit-html/directives/live.js';
import {styleMap} from 'lit-html/directives/style-map.js';
import type {AreaStatistics} from '../analysis/Distribution.js';
import type {Row} from '../formats/writeSheet.js';
import {UNIT_NAMES, UNITS} from '../geodesy/units.js';
import type {Context, FoldName} from './Context.js';

/** Each is a value and its label, or a heading and the options under it. */
export type Options = readonly (
  readonly [value: string, label: string] | readonly [heading: string, Options]
)[];

export const UNIT_OPTIONS: Options = UNITS.map((unit) => [unit, UNIT_NAMES[unit]]);

export const valueOf = (event: Event) => (event.target as HTMLInputElement).value;

export function optionList(options: Options, selected: string): TemplateResult[] {
  return options.map(([value, label]) =>
    typeof label === 'string'
      ? html`<option value=${value} .selected=${live(value === selected)}>${label}</option>`
      : html`<optgroup label=${value}>${optionList(label, selected)}</optgroup>`,
  );
}

/** A list that acts as soon as it is changed. */
export function select<Value extends string>(
  label: string,
  options: Options,
  selected: Value,
  onChange: (value: Value) => unknown,
): TemplateResult {
  return html`<label class="ol-ground-field">
    <span>${label}</span>
    <select aria-label=${label} @change=${(event: Event) => onChange(valueOf(event) as Value)}>
      ${optionList(options, selected)}
    </select>
  </label>`;
}

export interface ButtonOptions {
  /** Unlike `disabled`, this leaves the keyboard's focus where it is. */
  isOff?: boolean;
  isPressed?: boolean;
  look?: 'primary' | 'link' | 'icon';
  /** A fuller name than the label, for a screen reader. */
  name?: string;
}

export function button(
  label: unknown,
  onClick: (event: MouseEvent) => unknown,
  options: ButtonOptions = {},
) {
  const {isOff, isPressed, look, name} = options;
  return html`<button
    type="button"
    class=${look ? `ol-ground-${look}` : ''}
    title=${look === 'icon' ? name : nothing}
    aria-label=${name ?? nothing}
    aria-pressed=${isPressed ?? nothing}
    aria-disabled=${isOff || nothing}
    @click=${(event: MouseEvent) => isOff || onClick(event)}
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

/** Fields side by side. A message about one of them runs under them all. */
export const across = (...fields: unknown[]) =>
  html`<div class="ol-ground-across ol-ground-across-${fields.length}">${fields}</div>`;

/** Fields one under another, each with its label beside it. */
export const down = (...fields: unknown[]) => html`<div class="ol-ground-down">${fields}</div>`;

export const hint = (text: string) => html`<p class="ol-ground-hint">${text}</p>`;

export const warning = (text: string, remedy: unknown = nothing) =>
  html`<p class="ol-ground-warning">${text} ${remedy}</p>`;

export const heading = (text: string) => html`<h3>${text}</h3>`;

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

export const tableHead = (headings: readonly string[]) =>
  html`<thead>
    <tr>
      ${headings.map((text) => html`<th scope="col">${text}</th>`)}
    </tr>
  </thead>`;

/** A table whose first row and first column are headings. */
export function figureTable([headings, ...rows]: readonly (readonly string[])[]): TemplateResult {
  return html`<table class="ol-ground-figures">
    ${tableHead(headings)}
    <tbody>
      ${rows.map(
        ([label, ...cells]) =>
          html`<tr>
            <th scope="row">${label}</th>
            ${cells.map((text) => html`<td>${text}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

/** What is needed now and then. It is rendered only while it is open. */
export function fold(context: Context, name: FoldName, title: string, content: () => unknown) {
  const {openFolds, workspace} = context;
  const isOpen = openFolds.has(name);
  const toggle = () =>
    openFolds.delete(name) ? workspace.changed() : context.show(undefined, name);
  return html`<div class="ol-ground-fold" data-fold=${name}>
    <button type="button" aria-expanded=${isOpen} @click=${toggle}>${title}</button>
    ${isOpen ? html`<div>${content()}</div>` : nothing}
  </div>`;
}

/** The share within tolerance, of the whole area. The part that has no heights is hatched. */
export function bar({within = 0, covered = 1}: Partial<AreaStatistics> = {}) {
  const part = (share: number) => html`<span style=${styleMap({width: `${100 * share}%`})}></span>`;
  return html`<span class="ol-ground-bar" aria-hidden="true"
    >${part(within * covered)}${part(1 - covered)}</span
  >`;
}

const ICONS = {
  undo: 'M6 3 2.5 6.5 6 10M3 6.5h6.5a3.5 3.5 0 0 1 0 7H7',
  redo: 'M10 3l3.5 3.5L10 10M13 6.5H6.5a3.5 3.5 0 0 0 0 7H9',
  chevron: 'M3.5 10 8 5.5l4.5 4.5',
  search: 'M10.5 10.5 14 14M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0',
  close: 'M4 4l8 8M12 4l-8 8',
  locked: 'M3.5 7.5h9v6h-9zM5.5 7.5V5a2.5 2.5 0 0 1 5 0v2.5',
  unlocked: 'M3.5 7.5h9v6h-9zM5.5 7.5V4.5a2.5 2.5 0 0 1 4.9-.7',
};

export const icon = (name: keyof typeof ICONS) =>
  html`<svg class="ol-ground-glyph" viewBox="0 0 16 16" aria-hidden="true">
    ${svg`<path d=${ICONS[name]} />`}
  </svg>`;
