import {html, nothing} from 'lit-html';
import {groundDistance, lineIn} from '../../analysis/checkLine.js';
import {ppmOf} from '../../analysis/terms.js';
import {lengthText, type Row, signed} from '../../formats/keyIn/rows.js';
import {fixed} from '../../formats/numbers.js';
import type {LineEnd} from '../../formats/project/Project.js';
import {formatBearing, formatLatitude, formatLongitude} from '../../geodesy/formatAngle.js';
import {parseLatitude, parseLongitude} from '../../geodesy/parseAngle.js';
import {METERS_PER_UNIT, UNIT_SYMBOLS} from '../../geodesy/units.js';
import {toolNamed} from '../../map/sketch.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {checkReach} from '../../systems/reach.js';
import type {Context, Section} from '../Context.js';
import {Form, optional, parseTyped} from '../Form.js';
import {COORDINATE_KINDS, type CoordinateKind} from '../model/coordinateKinds.js';
import {button, buttons, hint, pair, rowList, select} from '../widgets.js';

const ENDS = ['From', 'To'] as const;
type End = (typeof ENDS)[number];
type Name = `${End}-${'north' | 'east' | 'elevation'}`;

function resultRows(
  [from, to]: readonly LineEnd[],
  grid: CoordinateSystem,
  system: CoordinateSystem,
): Row[] {
  const height = (from.height.ellipsoidHeight + to.height.ellipsoidHeight) / 2;
  const meters = groundDistance(from.point, to.point, height);
  const lines = [grid, system].map((each) => lineIn(each, from.point, to.point));
  const bearings = lines.map(({azimuth}) => formatBearing(azimuth));
  const distanceRow = (label: string, {unit}: CoordinateSystem, distance: number): Row => {
    const truth = meters / METERS_PER_UNIT[unit];
    const difference = `${signed(distance - truth, 4)} ${UNIT_SYMBOLS[unit]}`;
    return [
      label,
      lengthText(distance, unit),
      `${difference} (${signed(ppmOf(distance / truth), 1)} ppm) from true`,
    ];
  };
  const sources = new Set([from, to].map((end) => end.height.ellipsoidSource));
  return [
    ['Bearing', bearings[1], bearings[0] === bearings[1] ? '' : `${bearings[0]} on State Plane`],
    distanceRow('State Plane distance', grid, lines[0].distance),
    distanceRow('Ground system distance', system, lines[1].distance),
    [
      'True ground distance',
      lengthText(meters / METERS_PER_UNIT[system.unit], system.unit),
      `level, at the ends' mean ellipsoid height of ${lengthText(height, 'm', 1)} (${[...sources].join('; ')})`,
    ],
  ];
}

/** The bearing and the three distances between two points. */
export function checkLineSection({model}: Context): Section {
  let kind: CoordinateKind = 'geographic';
  const frame = () =>
    ({geographic: undefined, 'state-plane': model.design?.grid, ground: model.current?.system})[
      kind
    ];
  const elevationUnit = () => (frame() ?? model.current?.system)?.unit ?? 'm';
  /** Until a line is given, it starts at the base point. */
  const endAt = (index: number): Omit<LineEnd, 'height'> | undefined =>
    model.project.checkLine?.[index] ??
    (index === 0 && model.design ? {point: model.design.basePoint} : undefined);

  function endValues(end: End, index: number) {
    const {point, elevation} = endAt(index) ?? {};
    const system = frame();
    const [east, north] = !point
      ? ['', '']
      : (system?.forward(point).map((value) => fixed(value, 4)) ?? [
          formatLongitude(point[0]),
          formatLatitude(point[1]),
        ]);
    const height =
      elevation === undefined ? '' : fixed(elevation / METERS_PER_UNIT[elevationUnit()], 3);
    return [
      [`${end}-north`, north],
      [`${end}-east`, east],
      [`${end}-elevation`, height],
    ];
  }

  function readEnd(end: End, index: number): Omit<LineEnd, 'height'> {
    const system = frame();
    const north = form.read(`${end}-north`, system ? parseTyped : parseLatitude);
    const point = form.read(`${end}-east`, (text) => {
      const typed = system
        ? system.inverse([parseTyped(text), north])
        : [parseLongitude(text), north];
      if (model.design) {
        checkReach(model.design.grid, typed, 'point');
      }
      return typed;
    });
    const elevation = form.read(`${end}-elevation`, optional(parseTyped));
    return {
      point: (!form.isEdited(`${end}-north`, `${end}-east`) && endAt(index)?.point) || point,
      elevation: elevation && elevation * METERS_PER_UNIT[elevationUnit()],
    };
  }

  const form: Form<Name> = new Form(model, {
    values: () => Object.fromEntries(ENDS.flatMap(endValues)) as Record<Name, string>,
    apply: () => model.store.setCheckLine(ENDS.map(readEnd)),
  });

  function endFields(end: End) {
    const system = frame();
    const unit = `(${UNIT_SYMBOLS[elevationUnit()]})`;
    return html`${pair(
      form.text(`${end}-north`, `${end} ${system ? `northing ${unit}` : 'latitude'}`, {
        parse: system ? parseTyped : parseLatitude,
      }),
      form.text(`${end}-east`, `${end} ${system ? `easting ${unit}` : 'longitude'}`, {
        parse: system ? parseTyped : parseLongitude,
      }),
    )}
    ${form.text(`${end}-elevation`, `${end} elevation ${unit}`, {parse: parseTyped, placeholder: 'Optional'})}`;
  }

  return {
    reset: () => form.forget(),
    render() {
      const {design, current, project, transient} = model;
      if (!design || !current) {
        return hint('Set a base point first.');
      }
      const isPicking = transient.tool?.name === 'pick-line';
      const onKind = (value: CoordinateKind) => {
        kind = value;
        model.changed();
      };
      return html`
        ${buttons(
          button(
            'Pick two points',
            () => (
              form.forget(),
              model.set({tool: isPicking ? undefined : toolNamed('pick-line')})
            ),
            {isPressed: isPicking},
          ),
          button('Clear', () => model.store.update({checkLine: undefined}), {
            isOff: !project.checkLine,
            name: 'Clear the check line',
          }),
        )}
        ${project.checkLine ? rowList(resultRows(project.checkLine, design.grid, current.system)) : nothing}
        ${form.render(() => [select('Ends as', COORDINATE_KINDS, kind, onKind, {isInline: true}), ...ENDS.map(endFields)], 'Check')}
      `;
    },
  };
}
