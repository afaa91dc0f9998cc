import {html, nothing} from 'lit-html';
import {live} from 'lit-html/directives/live.js';
import {repeat} from 'lit-html/directives/repeat.js';
import {centerOf} from '../../analysis/area.js';
import {formatSignedDms} from '../../geodesy/formatAngle.js';
import {distanceText, rateText} from '../../geodesy/formatLength.js';
import {sameBearings} from '../../geodesy/gridFactor.js';
import {percent} from '../../geodesy/numbers.js';
import {isGiven, isSameChoice} from '../../project/Choice.js';
import type {Measure} from '../../project/figures/AreaFigures.js';
import type {Figures} from '../../project/figures/Figures.js';
import {bandOf, isPartial} from '../../project/figures/headline.js';
import type {ComparisonRow} from '../../project/figures/recommend.js';
import {unitOf} from '../../project/Project.js';
import {signed} from '../../project/rows.js';
import type {Workspace} from '../../project/Workspace.js';
import {gridLabel} from '../../systems/gridNames.js';
import {tagOf} from '../../systems/identity.js';
import type {Context, Step} from '../Context.js';
import {bar, fold, hint, warning} from '../widgets.js';
import {adviceText, rowName} from './advice.js';
import {givenSystem} from './given.js';
import {sectionTable, splitTable} from './sections.js';

/** A lead of less than this share is no reason for a remark. */
const NOTABLE_LEAD = 0.02;

let groupCount = 0;

const isMeasured = ({verdict}: Figures) => verdict.code === 'share' || verdict.code === 'measuring';

function choiceRow(
  workspace: Workspace,
  {choice, isInUse, area, around, match}: ComparisonRow,
  group: string,
) {
  const {figures} = workspace;
  const {design, settings} = workspace.project;
  const {kind, system} = choice;
  const share = (measure: Measure | undefined) =>
    html`<td>
      ${measure ? percent(measure.within) : figures.comparison.isComplete && !figures.running.length ? '–' : '…'}${bar(measure)}
    </td>`;
  const isEarlier =
    isInUse &&
    !isGiven(choice) &&
    figures.comparison.rows.filter((row) => row.choice.kind === kind).length > 1;
  const isTurned =
    design && !system.code && !sameBearings(system.parameters, design.grid.parameters);
  const remarks = [
    kind === 'utm' ? 'for reference' : system.code,
    area && `${signed(area.min, 0)} to ${signed(area.max, 0)}\u00A0ppm`,
    match?.by === 'box' && 'by its box only',
    match && match.covers < 1 && `meant for ${percent(match.covers)} of the area`,
    isEarlier && 'found earlier',
  ];
  return html`<tr @click=${() => workspace.setPreview(choice)}>
    <th scope="row">
      <label>
        <input
          type="radio"
          name=${group}
          .checked=${live(isSameChoice(choice, workspace.preview) || (isInUse && !workspace.preview))}
        />
        <span
          >${rowName(choice)}${isGiven(choice) && system.geodeticDatum.isBeta ? html` <mark class="ol-ground-beta">${system.datum} beta</mark>` : nothing}${isTurned ? html`<span class="ol-ground-hint">, own bearings</span>` : nothing}
          <small
            >${isInUse ? html`<mark>in use</mark> ` : nothing}${remarks.filter(Boolean).join(' · ')}</small
          ></span
        >
      </label>
    </th>
    ${isMeasured(figures) ? [share(area), workspace.project.route ? nothing : share(around)] : html`<td>${design ? bandOf(system, design.basePoint, settings.tolerance, design, {unit: unitOf(workspace.project)}).text : '–'}</td>`}
  </tr>`;
}

/** What the table's figures do not say of the best fit. */
function fitRemarks({comparison: {rows, attainable = 0}, project, area}: Figures) {
  const fit = rows.find(({choice}) => choice.kind === 'best-fit');
  const {design, settings} = project;
  if (!fit || !design || !area) {
    return nothing;
  }
  const [own, zone] = [fit.choice.system, design.grid].map(
    (system) => system.factorsAt(centerOf(area), 0).convergence,
  );
  const [rival] = rows.toSorted((a, b) => (b.around?.within ?? 0) - (a.around?.within ?? 0));
  const [ours, theirs] = [fit, rival].map(({around}) => around?.within ?? NaN);
  const allowed = Math.ceil(attainable);
  return [
    theirs - ours > NOTABLE_LEAD
      ? warning(
          `The best fit is cut to this area. If the job grows, it holds ${percent(ours)}, and "${rowName(rival.choice)}" ${percent(theirs)}.`,
        )
      : nothing,
    hint(
      `At the area's center, a best-fit azimuth is the ${gridLabel(design.grid)} one ${zone < own ? 'less' : 'plus'} ${formatSignedDms(zone - own, 0).slice(1)}.`,
    ),
    allowed > settings.tolerance
      ? hint(
          `No projection was found that holds ±${settings.tolerance} ppm over all of this area. Its relief allows about ±${allowed} ppm (${rateText(allowed, unitOf(project))}).`,
        )
      : nothing,
  ];
}

function aroundRemark({comparison: {rows, margin, error, leftOut}, project}: Figures) {
  const around = rows[0]?.around;
  const part =
    around && isPartial(around) ? ` Only ${percent(around.covered)} of that has heights.` : '';
  return [
    margin
      ? hint(
          `"Grown" takes in the surroundings too: ${distanceText(margin, unitOf(project))} more on every side.${part}`,
        )
      : nothing,
    leftOut
      ? hint(`${leftOut} more published zones cover less of the area. Search for one by its name.`)
      : nothing,
    error ? warning(`The comparison is not complete. ${error.message}`) : nothing,
  ];
}

/** One ranked table of the systems that could serve. A row is previewed, and adopted from the card. */
export function chooseStep(context: Context): Step {
  const {workspace} = context;
  const group = `ol-ground-choice-${++groupCount}`;
  const given = givenSystem(context);

  function table() {
    const {figures, project} = workspace;
    const {rows, isFitting, isComplete, recommendation} = figures.comparison;
    const hasShares = isMeasured(figures);
    const kind = project.design?.height.elevation === undefined ? 'ellipsoid height' : 'elevation';
    return html`${recommendation && project.design ? html`<p class="ol-ground-advice">${adviceText(recommendation, gridLabel(project.design.grid))}</p>` : nothing}
      <table class="ol-ground-choices" aria-busy=${!isComplete || figures.running.length > 0}>
        <thead>
          <tr>
            <th scope="col">
              ${hasShares ? `Within ±${project.settings.tolerance} ppm` : 'At the base point'}
            </th>
            ${(hasShares ? ['Area', 'Grown'].slice(0, project.route ? 1 : 2) : [`Holds at ${kind}`]).map((text) => html`<th scope="col">${text}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${repeat(
            rows,
            ({choice}) => `${choice.kind} ${tagOf(choice.system)} ${choice.system.code}`,
            (row) => choiceRow(workspace, row, group),
          )}
          ${
            isFitting
              ? html`<tr>
                  <td colspan="3" class="ol-ground-hint">Finding the best fit…</td>
                </tr>`
              : nothing
          }
        </tbody>
      </table>
      ${hasShares ? [aroundRemark(figures), fitRemarks(figures)] : hint('A recommendation, a best scale and a best fit follow the ground, so they need terrain.')}`;
  }

  return {
    render: () => [
      splitTable(workspace, group),
      sectionTable(workspace),
      workspace.figures.shown
        ? table()
        : hint('Set a base point, and the systems that could serve are compared here.'),
      fold(context, 'given', 'A system you were given', given),
    ],
  };
}
