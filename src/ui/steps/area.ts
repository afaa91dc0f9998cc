import {html, nothing} from 'lit-html';
import {checkTolerance} from '../../geodesy/checks.js';
import {distanceText, grouped, longUnit, rateText} from '../../geodesy/formatLength.js';
import {percent} from '../../geodesy/numbers.js';
import type {Unit} from '../../geodesy/units.js';
import {GroundError} from '../../GroundError.js';
import {wordsFor} from '../../project/Choice.js';
import {useCircle} from '../../project/commands/area.js';
import {openFiles} from '../../project/commands/openFiles.js';
import type {Figures} from '../../project/figures/Figures.js';
import type {Purpose} from '../../project/opening/files.js';
import {RADIUS_RANGE, unitOf} from '../../project/Project.js';
import {signed} from '../../project/rows.js';
import type {Context, Step, Tool} from '../Context.js';
import {Form, parseTyped} from '../Form.js';
import {startTool} from '../tools.js';
import {across, button, buttons, fileButton, heading, hint, rowList} from '../widgets.js';
import {corridor} from './corridor.js';
import {histogram} from './histogram.js';

const ACRES_PER_SQUARE_MILE = 640;

function parseRadius(text: string, unit: Unit): number {
  const radius = parseTyped(text) * longUnit(unit).meters;
  const [least, greatest] = RADIUS_RANGE;
  if (radius < least || radius > greatest) {
    const limit = `${Math.floor(greatest / longUnit(unit).meters)} ${longUnit(unit).symbol}`;
    throw new GroundError(
      'invalid-area',
      `Give a radius from ${distanceText(least, unit)} to ${limit}.`,
    );
  }
  return radius;
}

function parseTolerance(text: string): number {
  const tolerance = parseTyped(text.replace(/^\s*±|ppm\s*$/gi, ''));
  checkTolerance(tolerance);
  return tolerance;
}

function sizeText(squareMeters: number, unit: Unit): string {
  const size = squareMeters / longUnit(unit).meters ** 2;
  const amount = (value: number) => grouped(value, 3);
  if (unit === 'm') {
    return `${amount(size)} km²`;
  }
  return size < 1 ? `${amount(size * ACRES_PER_SQUARE_MILE)} acres` : `${amount(size)} sq mi`;
}

function statistics({shown, verdict, areaFigures, line, project}: Figures) {
  if (!shown || verdict.code !== 'share') {
    return nothing;
  }
  const {measure, isRough} = verdict;
  const ppm = (value: number) => `${signed(value, 0)} ppm`;
  const {scale} = (line.scaled(shown) ?? shown.system).parameters;
  const size = areaFigures.sample?.squareMeters;
  return html`${heading(`${wordsFor(shown).set}, over the area`)}
    ${histogram(measure, scale, project.settings.tolerance)}
    <div class="ol-ground-columns">
      ${rowList([
        ['Least', ppm(measure.min)],
        ['Greatest', ppm(measure.max)],
        ['Mean', ppm(measure.mean)],
        ['RMS', `${measure.rms.toFixed(0)} ppm`],
        ['Size', size ? sizeText(size, shown.system.unit) : '…'],
        ['Has heights', isRough ? '…' : percent(measure.covered)],
      ])}
    </div>`;
}

/** The project area and the tolerance, and how the distortion is spread. */
export function areaStep(context: Context, chart: HTMLElement): Step {
  const {workspace} = context;
  const line = corridor(context, chart);
  const unit = () => unitOf(workspace.project);
  const form: Form<'radius' | 'tolerance'> = new Form(context, {
    label: 'the tolerance or the radius',
    home: ['area'],
    values: () => ({
      radius: String(Number((workspace.project.radius / longUnit(unit()).meters).toPrecision(4))),
      tolerance: String(workspace.project.settings.tolerance),
    }),
    apply() {
      const isRadius = form.isEdited('radius') && !workspace.project.area;
      const radius = isRadius && form.read('radius', (text) => parseRadius(text, unit()));
      workspace.configure({tolerance: form.read('tolerance', parseTolerance)});
      return radius ? workspace.run(useCircle(radius)) : true;
    },
  });
  const toolButton = (label: string, name: Tool['name'], what: string) => {
    const isPressed = context.tool?.name === name;
    const start = () =>
      isPressed || startTool(context, name).catch((error: unknown) => workspace.fail(error));
    return button(label, start, {isPressed, name: `${label} the ${what}`});
  };
  const openButton = (label: string, purpose: Purpose) =>
    fileButton(label, '.geojson,.json,.kml,.kmz,.zip,.xml', ([file]) =>
      workspace.attempt(openFiles([file], purpose)),
    );
  return {
    render() {
      const {area, route, settings} = workspace.project;
      const ratio = Math.round(1e6 / settings.tolerance).toLocaleString('en-US');
      const isImmediate = true;
      return html`
        ${buttons(
          html`<span class="ol-ground-lead">Area</span>`,
          toolButton('Draw', 'draw-area', 'project area'),
          openButton('Open area…', 'area'),
          area && !route ? toolButton('Edit', 'edit-area', 'project area') : nothing,
          area
            ? button('Circle', () => (context.tool?.cancel(), workspace.attempt(useCircle())), {
                name: 'Use a circle',
              })
            : nothing,
        )}
        ${buttons(
          html`<span class="ol-ground-lead">Line</span>`,
          toolButton('Draw', 'draw-centerline', 'centerline'),
          openButton('Open centerline…', 'line'),
          // An alignment's stations belong to its vertices as they are.
          route && !route.plan ? toolButton('Edit', 'edit-centerline', 'centerline') : nothing,
        )}
        ${line()}
        ${form.render(() => [
          across(
            form.text('tolerance', 'Tolerance (± ppm)', {isImmediate}),
            area
              ? nothing
              : form.text('radius', `Circle's radius (${longUnit(unit()).symbol})`, {isImmediate}),
          ),
          hint(
            `±${settings.tolerance} ppm is ${rateText(settings.tolerance, unit())}, or 1:${ratio}.`,
          ),
        ])}
        ${statistics(workspace.figures)}
      `;
    },
  };
}
