import {html} from 'lit-html';
import {live} from 'lit-html/directives/live.js';
import {feetPerMile} from '../../formats/keyIn/rows.js';
import {checkTolerance} from '../../geodesy/checks.js';
import type {Context, Section} from '../Context.js';
import {Form, parseTyped} from '../Form.js';
import {checkbox, hint, type Options, pair, select, valueOf} from '../widgets.js';

export const COMPONENT_NAMES = {
  combined: 'Combined factor',
  grid: 'Grid factor only',
  elevation: 'Elevation factor only',
};

const COMPONENT_OPTIONS: Options = Object.entries(COMPONENT_NAMES);

function parseTolerance(text: string): number {
  const tolerance = parseTyped(text.replace(/^\s*±|ppm\s*$/gi, ''));
  checkTolerance(tolerance);
  return tolerance;
}

/** The tolerance, and what the heat map shows. */
export function displaySection({model}: Context): Section {
  const form: Form<'tolerance'> = new Form(model, {
    values: () => ({tolerance: String(model.settings.tolerance)}),
    apply: () => model.configure({tolerance: form.read('tolerance', parseTolerance)}),
  });
  return {
    reset: () => form.forget(),
    render() {
      const {tolerance, opacity, component} = model.settings;
      const ratio = Math.round(1e6 / tolerance).toLocaleString('en-US');
      const showGrid = (isOn: boolean) => model.set({preview: isOn ? 'state-plane' : undefined});
      return html`
        ${form.render(() =>
          pair(
            form.text('tolerance', 'Tolerance (± ppm)', {isImmediate: true}),
            hint(`${feetPerMile(tolerance)}, or 1:${ratio}`),
          ),
        )}
        ${pair(
          select('Show', COMPONENT_OPTIONS, component, (value) =>
            model.configure({component: value}),
          ),
          html`<label class="ol-ground-field">
            <span>Opacity</span>
            <input
              type="range"
              min="0"
              max="1"
              step="0.05"
              .value=${live(String(opacity))}
              @input=${(event: Event) => model.configure({opacity: Number(valueOf(event))})}
            />
          </label>`,
        )}
        ${checkbox('Show plain State Plane', model.transient.preview === 'state-plane', showGrid)}
      `;
    },
  };
}
