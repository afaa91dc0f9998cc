import {html, nothing} from 'lit-html';
import {live} from 'lit-html/directives/live.js';
import {centerOf} from '../../analysis/area.js';
import {feetPerMile, signed} from '../../formats/keyIn/rows.js';
import type {Choice} from '../../formats/project/Project.js';
import {formatSignedDms} from '../../geodesy/formatAngle.js';
import {sameBearings} from '../../geodesy/gridFactor.js';
import {METHOD_NAMES} from '../../systems/parameters.js';
import type {Context, Section} from '../Context.js';
import {type Comparison, isSameSystem, KIND_NAMES} from '../model/Comparison.js';
import type {GroundModel} from '../model/GroundModel.js';
import {button, buttons, hint, progress, warning} from '../widgets.js';
import {shareText} from './area.js';

let groupCount = 0;

function choiceRow(model: GroundModel, choice: Choice, group: string) {
  const {kind, system} = choice;
  const {shown, design} = model;
  const measure = model.measure(system);
  const isInUse = model.isInUse(choice);
  const isShown = shown?.kind === kind && isSameSystem(shown.system, system);
  const isOutdated = isInUse && model.choices.filter((each) => each.kind === kind).length > 1;
  const pending = model.analysis?.error ? '–' : '…';
  const keepsBearings = design && sameBearings(system.parameters, design.grid.parameters);
  return html`<tr>
    <th scope="row">
      <label>
        <input
          type="radio"
          name=${group}
          .checked=${live(isShown)}
          @change=${() => model.set({preview: isInUse ? undefined : kind})}
        />
        <span
          >${KIND_NAMES[kind]}${isInUse ? html` <small>in use${isOutdated ? ', from an earlier search' : ''}</small>` : nothing}</span
        >
      </label>
    </th>
    <td>${measure ? shareText(measure) : pending}</td>
    <td>${measure ? `${signed(measure.min, 0)} to ${signed(measure.max, 0)}` : pending}</td>
    <td>${design ? (keepsBearings ? 'Same' : 'Differ') : ''}</td>
  </tr>`;
}

function fitRemarks({bestFit, attainable, question: {analysis, design, tolerance}}: Comparison) {
  if (!bestFit) {
    return nothing;
  }
  const [own, zone] = [bestFit, design.grid].map(
    (system) => system.factorsAt(centerOf(analysis.outline), 0).convergence,
  );
  const allowed = Math.ceil(attainable ?? 0);
  return html`${hint(
    `Best fit: ${METHOD_NAMES[bestFit.parameters.method]}. Its convergence at the area's center is ${formatSignedDms(own, 0)}, and its azimuths are State Plane's ${formatSignedDms(zone - own, 0)}.`,
  )}
  ${
    allowed > tolerance
      ? warning(
          `No projection was found that holds ±${tolerance} ppm over all of this area. Its relief allows about ±${allowed} ppm (${feetPerMile(allowed)}). Widen the tolerance, or divide the area.`,
        )
      : nothing
  }`;
}

/** State Plane, ground, best scale and best fit, side by side. */
export function compareSection({model}: Context): Section {
  const group = `ol-ground-choice-${++groupCount}`;
  async function fit(comparison: Comparison) {
    await comparison.fit();
    model.set({preview: 'best-fit'});
  }
  function adopt(choice: Choice) {
    model.store.adopt(choice);
    model.set({preview: undefined});
  }
  return {
    render() {
      const {choices, comparison, shown} = model;
      if (!shown) {
        return hint('Set a base point first.');
      }
      const isLevel = typeof model.ground === 'number';
      const canFit =
        comparison?.question.analysis.sample && comparison.progress === undefined && !isLevel;
      return html`
        <table class="ol-ground-choices">
          <thead>
            <tr>
              <th scope="col">Show on the map</th>
              <th scope="col">Within</th>
              <th scope="col">Range, ppm</th>
              <th scope="col">State Plane bearings</th>
            </tr>
          </thead>
          <tbody>
            ${choices.map((choice) => choiceRow(model, choice, group))}
          </tbody>
        </table>
        ${buttons(
          button('Find best fit', () => comparison && model.attempt(() => fit(comparison)), {
            isOff: !canFit,
            isPrimary: !comparison?.bestFit,
          }),
          button(
            `Adopt ${KIND_NAMES[shown.kind].replace(/^(?!State)./, (first) => first.toLowerCase())}`,
            () => adopt(shown),
            {
              isOff: model.isInUse(shown),
              isPrimary: !model.isInUse(shown),
            },
          ),
        )}
        ${
          comparison?.progress === undefined
            ? nothing
            : progress(
                'Searching',
                comparison.progress,
                () => (comparison.cancel(), model.changed()),
              )
        }
        ${isLevel ? hint('A best fit follows the slope of the ground, so it needs a DEM.') : nothing}
        ${comparison ? fitRemarks(comparison) : nothing}
        ${shown.kind === 'best-scale' ? hint('The white line is zero distortion: any base point on it gives this scale.') : nothing}
      `;
    },
  };
}
