// The card on the map: one sentence, the legend, and what is under the pointer.
import {html, nothing, type TemplateResult} from 'lit-html';
import {styleMap} from 'lit-html/directives/style-map.js';
import {lengthText, signed} from '../formats/keyIn/rows.js';
import {fixed} from '../formats/numbers.js';
import type {Settings} from '../formats/project/Project.js';
import type {Point} from '../geodesy/coordinates.js';
import {METERS_PER_UNIT, UNIT_NAMES} from '../geodesy/units.js';
import {GroundError} from '../GroundError.js';
import {CLASS_COLORS, CLASS_LIMITS, swatch, WITHIN_CLASS} from '../map/palette.js';
import type {ToolName} from '../map/sketch.js';
import {KIND_NAMES} from './model/Comparison.js';
import type {GroundModel} from './model/GroundModel.js';
import {COMPONENT_NAMES} from './sections/display.js';
import {limitText, summarize, UNIT_SOURCES} from './summary.js';
import {button, hint, progress, rowList, warning} from './widgets.js';

const TOOL_HINTS: Record<ToolName, string> = {
  'draw-area': 'Click the corners of the project area, and double-click the last.',
  'edit-area': 'Drag a corner or an edge. Alt-click a corner to remove it.',
  'pick-line': 'Click the two ends of the check line.',
};

function scale({tolerance, opacity}: Settings): TemplateResult {
  const label = `Legend: green is within ±${tolerance} ppm; blues are negative, and oranges and reds positive`;
  return html`<div class="ol-ground-scale" role="img" aria-label=${label}>
      ${CLASS_COLORS.map(
        (color, index) =>
          html`<span
            class=${index === WITHIN_CLASS ? 'ol-ground-within' : ''}
            style=${styleMap({background: swatch(color, opacity)})}
          >
            ${index ? html`<span>${limitText(CLASS_LIMITS[index - 1], tolerance)}</span>` : nothing}
          </span>`,
      )}
    </div>
    <p class="ol-ground-ends">
      <span>shorter than ground</span><span>ppm</span><span>longer than ground</span>
    </p>`;
}

/** The numbers at a point, from heights that are in memory: moving the pointer reads nothing. */
function readout({shown, ground}: GroundModel, point: Point) {
  if (!shown || ground === undefined) {
    return nothing;
  }
  const {system, kind} = shown;
  const {unit} = system;
  const height = typeof ground === 'number' ? undefined : ground.peekAt(point);
  const ellipsoidHeight = typeof ground === 'number' ? ground : height?.ellipsoidHeight;
  const length = (meters: number) => lengthText(meters / METERS_PER_UNIT[unit], unit, 0);
  try {
    const [easting, northing] = system.forward(point);
    const factors =
      ellipsoidHeight === undefined ? undefined : system.factorsAt(point, ellipsoidHeight);
    const frame = kind === 'state-plane' ? 'State Plane' : 'Ground';
    return rowList([
      ['Distortion', factors ? `${signed(factors.ppm, 1)} ppm` : 'no height here'],
      ...(factors && ellipsoidHeight !== undefined
        ? ([
            ['Grid factor', fixed(factors.grid, 7)],
            ['Elevation factor', fixed(factors.elevation, 7)],
            ['Combined factor', fixed(factors.combined, 7)],
            [
              height ? 'Elevation' : 'Ellipsoid height',
              length(height?.elevation ?? ellipsoidHeight),
            ],
          ] as const)
        : []),
      [`${frame} northing`, lengthText(northing, unit, 1)],
      [`${frame} easting`, lengthText(easting, unit, 1)],
    ]);
  } catch (error) {
    // Far from the system, or over the deep sea, there is nothing to read.
    if (error instanceof GroundError) {
      return nothing;
    }
    throw error;
  }
}

export function legendCard(model: GroundModel, pointer: Point | undefined): TemplateResult {
  const {shown, settings, transient, slot, ground} = model;
  const [sentence, ...limits] = summarize(model);
  const {notice} = transient;
  const tool = transient.tool?.name;
  const info = typeof ground === 'object' ? ground.info : undefined;
  const isGuess = info?.extent && ['horizontal-unit', 'default'].includes(info.heightUnitFrom);
  const state = shown && !model.isInUse(shown) ? ' (preview)' : '';
  const message = (tone: 'error' | 'info') =>
    notice?.tone === tone
      ? html`<div class="ol-ground-notice ol-ground-${tone}">
          <p>${notice.text}</p>
          ${button('×', () => model.set({notice: undefined}), {name: 'Dismiss'})}
        </div>`
      : nothing;
  return html`<div class="ol-ground-legend">
    <div class="ol-ground-readout">
      ${pointer && !transient.drag ? readout(model, pointer) : nothing}
    </div>
    <section class="ol-ground-card" aria-label="Distortion legend">
      <div role="alert">${message('error')}</div>
      <div role="status">${message('info')}</div>
      ${
        tool
          ? html`<div class="ol-ground-notice ol-ground-info">
              <p>${TOOL_HINTS[tool]}</p>
              ${button(tool === 'edit-area' ? 'Done' : 'Cancel', () => model.set({tool: undefined}))}
            </div>`
          : nothing
      }
      ${slot.progress === undefined ? nothing : progress('Reading terrain', slot.progress, () => slot.cancel())}
      <p class="ol-ground-sentence" aria-live=${transient.drag ? 'off' : 'polite'}>${sentence}</p>
      ${limits.map(warning)}
      ${
        shown
          ? html`${hint(`${KIND_NAMES[shown.kind]}${state} · ${COMPONENT_NAMES[settings.component]}${settings.component === 'combined' ? '' : '; the share is of the combined factor'}`)}
            ${scale(settings)}`
          : nothing
      }
      ${isGuess ? hint(`DEM heights: ${UNIT_NAMES[info.heightUnit]}, ${UNIT_SOURCES[info.heightUnitFrom]}.`) : nothing}
    </section>
  </div>`;
}
