// The ways to cut a centerline into sections, and the sections of the set on screen.
import {html, nothing} from 'lit-html';
import {live} from 'lit-html/directives/live.js';
import {fixed} from '../../geodesy/numbers.js';
import {type Choice, sectionIndex, sectionsOf} from '../../project/Choice.js';
import {adopt} from '../../project/commands/systems.js';
import type {Split} from '../../project/figures/Splits.js';
import {labelChoice} from '../../project/labels.js';
import {type Design, inUse} from '../../project/Project.js';
import {isSameSet, sectionChoice, sibling} from '../../project/sections.js';
import type {Workspace} from '../../project/Workspace.js';
import {gridLabel} from '../../systems/gridNames.js';
import {down, figureTable, hint, select, tableHead, warning} from '../widgets.js';

/** Rounded up, so that it is never less than is needed. */
const holdsText = (ppm: number) => `±${ppm < 10 ? Math.ceil(ppm * 10) / 10 : Math.ceil(ppm)} ppm`;

function splitRow(workspace: Workspace, design: Design, split: Split, group: string) {
  const {figures, project} = workspace;
  const {sections, holds} = split;
  const first = sectionChoice(sections, 0);
  const isSet = (choice: Choice | undefined) => !!choice && isSameSet(choice, first);
  const isInUse = isSet(inUse(project));
  const show = () => {
    const choice = labelChoice(
      figures.line.choiceAt(first, design.basePoint),
      design,
      project.inputs,
    );
    workspace.setPreview(isInUse ? undefined : choice);
  };
  const isFewest = split === figures.splits.fewest;
  return html`<tr @click=${show}>
    <th scope="row">
      <label>
        <input type="radio" name=${group} .checked=${live(isSet(figures.shown))} />
        <span>
          ${sections.length} ${sections.length > 1 ? 'sections' : 'section'}
          <small
            >${isInUse ? html`<mark>in use</mark> ` : nothing}${isFewest ? 'the fewest that hold the tolerance' : nothing}</small
          >
        </span>
      </label>
    </th>
    <td>${holdsText(holds)}</td>
  </tr>`;
}

export function splitTable(workspace: Workspace, group: string) {
  const {route, design} = workspace.project;
  const {splits, terrain, line} = workspace.figures;
  const {all, error, fitHolds} = splits;
  if (!route || !design || !terrain) {
    return nothing;
  }
  const isBusy = [...line.tasks, ...splits.tasks].some(({running}) => !!running);
  return html`<table class="ol-ground-choices ol-ground-splits" aria-busy=${isBusy}>
      ${tableHead([`On ${gridLabel(design.grid)} bearings`, 'Line holds'])}
      <tbody>
        ${all.map((split) => splitRow(workspace, design, split, `${group}-splits`))}
        ${
          fitHolds === undefined
            ? nothing
            : html`<tr>
                <th scope="row">
                  One best fit<span class="ol-ground-hint"
                    >, own bearings; placed for its share, not for its worst station</span
                  >
                </th>
                <td>${holdsText(fitHolds)}</td>
              </tr>`
        }
      </tbody>
    </table>
    ${isBusy && !all.length ? hint('Finding the sections…') : nothing}
    ${error ? warning(error.message) : nothing}`;
}

export function sectionTable({figures: {shown, line}}: Workspace) {
  const {stations} = line;
  return shown?.kind === 'section' && stations
    ? figureTable([
        ['Section', 'From', 'To', 'Scale'],
        ...shown.sections.map(({from, to, system}, index) => [
          `${index + 1}`,
          ...[from, to].map(stations.text),
          fixed(system.parameters.scale, 9),
        ]),
      ])
    : nothing;
}

/** Another section of a preview is only looked at. Another of the set in use is adopted. */
export function sectionList(workspace: Workspace) {
  const {figures, preview, project} = workspace;
  const {shown, line} = figures;
  const sections = shown ? sectionsOf(shown) : [];
  if (!shown || sections.length < 2) {
    return nothing;
  }
  const options = sections.map(({from, to}, index) => {
    const stations = line.stations ? `: ${[from, to].map(line.stations.text).join(' to ')}` : '';
    return [`${index}`, `${index + 1} of ${sections.length}${stations}`] as const;
  });
  return down(
    select('Section', options, `${sectionIndex(shown)}`, (index) => {
      const choice = sibling(shown, Number(index));
      if (preview) {
        workspace.setPreview(choice);
      } else {
        void workspace.attempt(adopt(choice, project));
      }
    }),
  );
}
