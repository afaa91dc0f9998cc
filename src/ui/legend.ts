// The legend, with the display settings, and the figures under the pointer.
import {html, nothing} from 'lit-html';
import {live} from 'lit-html/directives/live.js';
import {styleMap} from 'lit-html/directives/style-map.js';
import type {Row} from '../formats/writeSheet.js';
import type {Point} from '../geodesy/coordinates.js';
import {roughHeightText} from '../geodesy/formatLength.js';
import {fixed} from '../geodesy/numbers.js';
import {GroundError} from '../GroundError.js';
import {CLASS_COLORS, CLASS_LIMITS, limitText, swatch, WITHIN_CLASS} from '../map/palette.js';
import {wordsFor} from '../project/Choice.js';
import {transformTo} from '../project/datum.js';
import {bandOf, COMPONENT_NAMES} from '../project/figures/headline.js';
import {elsewhere} from '../project/newProject.js';
import type {Settings} from '../project/Project.js';
import {coordinateRows, signed} from '../project/rows.js';
import type {Workspace} from '../project/Workspace.js';
import type {Context} from './Context.js';
import {heatMapOf} from './MapView.js';
import {down, fold, hint, rowList, select, valueOf} from './widgets.js';

/** A label of more characters than this is wider than a class, so the labels then take two lines. */
const WIDEST_LABEL = 4;

function scale({tolerance, opacity}: Settings) {
  const label = `Legend: green is within ±${tolerance} ppm; blues are negative, and oranges and reds positive`;
  const limits = CLASS_LIMITS.map((limit) => limitText(limit, tolerance));
  const isCrowded = limits.some(({length}) => length > WIDEST_LABEL);
  return html`<div
      class="ol-ground-scale ${isCrowded ? 'ol-ground-crowded' : ''}"
      role="img"
      aria-label=${label}
    >
      ${CLASS_COLORS.map(
        (color, index) =>
          html`<span
            class=${index === WITHIN_CLASS ? 'ol-ground-within' : ''}
            style=${styleMap({background: swatch(color, opacity, 'var(--_relief)')})}
            >${index ? html`<span>${limits[index - 1]}</span>` : nothing}</span
          >`,
      )}
    </div>
    <p class="ol-ground-ends">
      <span>shorter than ground</span><span>ppm</span><span>longer than ground</span>
    </p>`;
}

function displaySettings(workspace: Workspace) {
  const {component, opacity} = workspace.project.settings;
  return down(
    select('Show', Object.entries(COMPONENT_NAMES), component, (value) =>
      workspace.configure({component: value}),
    ),
    html`<label class="ol-ground-field">
      <span>Opacity</span>
      <input
        type="range"
        min="0"
        max="1"
        step="0.05"
        .value=${live(String(opacity))}
        @input=${(event: Event) => workspace.configure({opacity: Number(valueOf(event))})}
      />
    </label>`,
  );
}

export function legend(context: Context) {
  const {workspace} = context;
  const {shown, area} = workspace.figures;
  if (!shown) {
    return nothing;
  }
  const {component, terrain, hasZeroLine} = heatMapOf(context);
  const key = (name: string, text: string) =>
    html`<span class="ol-ground-key ol-ground-key-${name}">${text}</span>`;
  return html`<section class="ol-ground-legend" aria-label="Distortion legend">
    <p>
      <b>${component === 'combined' ? 'Distortion' : COMPONENT_NAMES[component]}</b>
      <span class="ol-ground-hint"
        >${wordsFor(shown).set}${workspace.preview ? ' (preview)' : ''}</span
      >
    </p>
    ${terrain === undefined ? hint('There is no heat map without terrain.') : scale(workspace.project.settings)}
    <p class="ol-ground-keys">
      ${area ? key('area', 'Project area') : nothing}
      ${hasZeroLine && terrain ? key('zero', 'Zero distortion') : nothing}
    </p>
    ${fold(context, 'display', 'Display', () => displaySettings(workspace))}
  </section>`;
}

/** The pointer is at a centerline within its corridor, or within this share of its length. */
const NEAR_LINE = 0.04;

export function stationNear(
  {figures: {line, project}}: Workspace,
  point: Point,
): number | undefined {
  const {centerline} = line;
  const near = centerline?.stationNear(point);
  const reach = Math.max((project.route?.width ?? 0) / 2, NEAR_LINE * (centerline?.length ?? 0));
  return near && Math.abs(near.offset) <= reach ? near.station : undefined;
}

/** The numbers at a point, from heights that are in memory: moving the pointer reads nothing. */
export function readout({workspace, station}: Context, point: Point | undefined) {
  const {figures, preview, drag} = workspace;
  const {shown, terrain, project, line} = figures;
  if (!shown || !point || drag || elsewhere(project, '', point)) {
    return nothing;
  }
  const choice = line.choiceAt(shown, point);
  const {system} = choice;

  const {design, settings} = project;
  const height = terrain?.peekAt(point);
  try {
    const factors = system.factorsAt(point, height?.ellipsoidHeight ?? 0);
    const band =
      design && bandOf(system, point, settings.tolerance, design, {model: figures.geoid});
    const rows: Row[] = height
      ? [
          ['Distortion', `${signed(factors.ppm, 0)} ppm`],
          ['Combined factor', fixed(factors.combined, 6)],
          ['Elevation factor', fixed(factors.elevation, 6)],
          ['Elevation', roughHeightText(height.elevation, system.unit)],
        ]
      : band
        ? [[`Holds at ${band.kind}`, band.text]]
        : [];
    rows.splice(height ? 2 : 1, 0, ['Grid factor', fixed(factors.grid, 6)]);
    return html`<div>
      ${hint(`${wordsFor(choice).name}${preview ? ' (preview)' : ''}, under the pointer`)}
      ${rowList([
        ...(station !== undefined && line.stations
          ? [['Station', line.stations.text(station)] as const]
          : []),
        ...rows,
        ...(transformTo(project, system).refusal
          ? []
          : coordinateRows(wordsFor(choice).coordinates, system, point, 0)),
      ])}
    </div>`;
  } catch (error) {
    // Far from the system, or over the deep sea, there is nothing to read.
    if (error instanceof GroundError) {
      return nothing;
    }
    throw error;
  }
}
