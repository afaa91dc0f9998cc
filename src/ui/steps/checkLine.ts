import {html, nothing} from 'lit-html';
import {groundDistance, lineIn} from '../../analysis/checkLine.js';
import {ppmOf} from '../../analysis/terms.js';
import {FRAME_NAMES, type Row, signed} from '../../formats/keyIn/rows.js';
import {formatBearing, formatLatitude, formatLongitude} from '../../geodesy/formatAngle.js';
import {lengthText, roughHeightText} from '../../geodesy/formatLength.js';
import {fixed} from '../../geodesy/numbers.js';
import {parseLatitude, parseLongitude} from '../../geodesy/parseAngle.js';
import {roughDistance} from '../../geodesy/sphere.js';
import {METERS_PER_UNIT, UNIT_SYMBOLS} from '../../geodesy/units.js';
import {clearCheckLine, setCheckLine} from '../../project/commands/area.js';
import {foreignText} from '../../project/datumFrames.js';
import {
  type Choice,
  type Design,
  type Frame,
  inUse,
  type LineEnd,
  systemFor,
  unitOf,
} from '../../project/Project.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {checkReach} from '../../systems/reach.js';
import type {Context} from '../Context.js';
import {Form, optional, parseTyped} from '../Form.js';
import {startTool} from '../tools.js';
import {across, button, buttons, down, hint, rowList, select} from '../widgets.js';
import {frameOptions} from './frames.js';

const ENDS = ['From', 'To'] as const;
type End = (typeof ENDS)[number];
type Name = `${End}-${'north' | 'east' | 'elevation'}`;

function resultRows(
  [from, to]: readonly LineEnd[],
  {grid, basePoint}: Design,
  {kind, system}: Choice,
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
  const frame = FRAME_NAMES[kind];
  const isOwn = kind !== 'state-plane';
  const nameOf = ({id, picked, point}: LineEnd) =>
    id ??
    (picked
      ? 'a click'
      : roughDistance(point, basePoint) < 0.01
        ? 'the base point'
        : 'a typed point');
  const rough = from.picked || to.picked ? 'A click is only as good as the map.' : undefined;
  return [
    ['Line', `${nameOf(from)} to ${nameOf(to)}`, rough],
    [`${frame} bearing`, bearings[1]],
    ...(isOwn && bearings[0] !== bearings[1]
      ? [['State Plane bearing', bearings[0]] as const]
      : []),
    ...(isOwn ? [distanceRow(`${frame} distance`, system, lines[1].distance)] : []),
    distanceRow('State Plane distance', grid, lines[0].distance),
    [
      'True distance',
      lengthText(meters / METERS_PER_UNIT[system.unit], system.unit),
      `level, at the ends' mean ellipsoid height of ${roughHeightText(height, system.unit)} (${[...sources].join('; ')})`,
    ],
  ];
}

/** The bearing and the three distances between two points. */
export function checkLine(context: Context): () => unknown {
  const {workspace} = context;
  let kind: Frame = 'geographic';
  function frame() {
    const system = systemFor(kind, workspace.project);
    return foreignText(workspace.project, system) ? undefined : system;
  }
  const elevationUnit = () => frame()?.unit ?? unitOf(workspace.project);
  /** Until a line is given, it starts at the base point. */
  function endAt(index: number): Omit<LineEnd, 'height'> | undefined {
    const {checkLine, design} = workspace.project;
    return checkLine?.[index] ?? (index === 0 && design ? {point: design.basePoint} : undefined);
  }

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
      const {design} = workspace.project;
      if (design) {
        checkReach(design.grid, typed, 'point');
      }
      return typed;
    });
    const elevation = form.read(`${end}-elevation`, optional(parseTyped));
    const old = form.isEdited(`${end}-north`, `${end}-east`) ? undefined : endAt(index);
    return {
      point: old?.point ?? point,
      picked: old?.picked,
      id: old?.id,
      elevation: elevation && elevation * METERS_PER_UNIT[elevationUnit()],
    };
  }

  const form: Form<Name> = new Form(context, {
    label: 'the check line',
    home: ['check', 'line'],
    values: () => Object.fromEntries(ENDS.flatMap(endValues)) as Record<Name, string>,
    apply: () => workspace.run(setCheckLine(ENDS.map(readEnd))),
  });

  function endFields(end: End) {
    const system = frame();
    const unit = `(${UNIT_SYMBOLS[elevationUnit()]})`;
    return html`${across(
      form.text(`${end}-north`, `${end} ${system ? `northing ${unit}` : 'latitude'}`, {
        parse: system ? parseTyped : parseLatitude,
      }),
      form.text(`${end}-east`, `${end} ${system ? `easting ${unit}` : 'longitude'}`, {
        parse: system ? parseTyped : parseLongitude,
      }),
    )}
    ${down(form.text(`${end}-elevation`, `${end} elevation ${unit}`, {parse: parseTyped, placeholder: 'Optional'}))}`;
  }

  function pick() {
    form.discard();
    startTool(context, 'pick-line').catch((error: unknown) => workspace.fail(error));
  }

  function setKind(value: Frame) {
    kind = value;
    workspace.changed();
  }

  return () => {
    const {project} = workspace;
    const {design} = project;
    const used = inUse(project);
    if (!design || !used) {
      return hint('Set a base point first.');
    }
    return html`
      ${buttons(
        button('Pick two points', pick, {isPressed: context.tool?.name === 'pick-line'}),
        button('Clear', () => workspace.attempt(clearCheckLine), {
          isOff: !project.checkLine,
          name: 'Clear the check line',
        }),
      )}
      ${project.checkLine ? rowList(resultRows(project.checkLine, design, used)) : nothing}
      ${form.render(() => [down(select('Ends as', frameOptions(project, kind), kind, setKind)), ...ENDS.map(endFields)], 'Check the line')}
    `;
  };
}
