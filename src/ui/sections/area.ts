import {html, nothing} from 'lit-html';
import {percent, type Row, signed} from '../../formats/keyIn/rows.js';
import {RADIUS_RANGE} from '../../formats/project/Project.js';
import {GroundError} from '../../GroundError.js';
import {type ToolName, toolNamed} from '../../map/sketch.js';
import type {Context, Section} from '../Context.js';
import {Form, parseTyped} from '../Form.js';
import {KIND_NAMES} from '../model/Comparison.js';
import type {GroundModel, Measure} from '../model/GroundModel.js';
import {openArea} from '../openFiles.js';
import {button, buttons, fileButton, hint, rowList, warning} from '../widgets.js';
import {histogram} from './histogram.js';

const SQUARE_METERS_PER_SQUARE_MILE = 2_589_988.11;

export const shareText = ({within, isRough}: Measure) => `${isRough ? '≈ ' : ''}${percent(within)}`;

function parseRadius(text: string): number {
  const radius = parseTyped(text) * 1000;
  const [least, greatest] = RADIUS_RANGE;
  if (radius < least || radius > greatest) {
    throw new GroundError(
      'invalid-area',
      `Give a radius from ${least / 1000} to ${greatest / 1000} km.`,
    );
  }
  return radius;
}

function statistics(model: GroundModel) {
  const {shown, design, analysis, settings} = model;
  const measure = shown && model.measure(shown.system);
  if (!shown || !measure) {
    return analysis?.error ? warning(analysis.error.message) : nothing;
  }
  const onGrid = shown.kind === 'state-plane' ? undefined : design && model.measure(design.grid);
  const ppm = (value: number) => `${signed(value, 1)} ppm`;
  const size = analysis?.sample?.squareMeters;
  const amount = (value: number) => Number(value.toPrecision(3));
  const rows: Row[] = [
    [`Within ±${settings.tolerance} ppm`, shareText(measure), KIND_NAMES[shown.kind]],
    ...(onGrid ? [['On plain State Plane', shareText(onGrid)] as const] : []),
    ['Least', ppm(measure.min)],
    ['Greatest', ppm(measure.max)],
    ['Mean', ppm(measure.mean)],
    ['RMS', `${measure.rms.toFixed(1)} ppm`],
    [
      'Area with heights',
      typeof model.ground === 'number' ? 'none: taken as level' : percent(measure.covered),
    ],
    [
      'Size',
      size
        ? `${amount(size / 1e6)} km² (${amount(size / SQUARE_METERS_PER_SQUARE_MILE)} sq mi)`
        : '…',
    ],
  ];
  return html`${histogram(measure, shown.system.parameters.scale, settings.tolerance)}${rowList(rows)}`;
}

/** The project area, and how the distortion is spread over it. */
export function areaSection(context: Context): Section {
  const {model} = context;
  const form: Form<'radius'> = new Form(model, {
    values: () => ({radius: String(model.project.radius / 1000)}),
    apply: () => model.store.update({radius: form.read('radius', parseRadius)}),
  });
  const toolButton = (label: string, tool: ToolName, isOff = false) => {
    const isPressed = model.transient.tool?.name === tool;
    const toggle = () => model.set({tool: isPressed ? undefined : toolNamed(tool)});
    return button(label, toggle, {isPressed, isOff, name: `${label} the project area`});
  };
  return {
    reset: () => form.forget(),
    render() {
      const {area} = model.project;
      const useCircle = () => {
        model.set({tool: undefined});
        model.store.update({area: undefined});
      };
      return html`
        ${buttons(
          toolButton('Draw', 'draw-area'),
          toolButton('Edit', 'edit-area', !area),
          fileButton('Open area…', '.geojson,.json,.kml,.kmz,.zip', ([file]) =>
            model.attempt(() => openArea(context, file)),
          ),
          area ? button('Use a circle', useCircle) : nothing,
        )}
        ${
          area
            ? nothing
            : form.render(() =>
                form.text('radius', 'Radius around the base point (km)', {isImmediate: true}),
              )
        }
        ${statistics(model)} ${hint('Opens GeoJSON, KML, KMZ or a zipped shapefile.')}
      `;
    },
  };
}
