import {html, nothing} from 'lit-html';
import {formatLatitude, formatLongitude} from '../../geodesy/formatAngle.js';
import {fixed} from '../../geodesy/numbers.js';
import {parseLatitude, parseLongitude} from '../../geodesy/parseAngle.js';
import {METERS_PER_UNIT, UNIT_SYMBOLS} from '../../geodesy/units.js';
import {checkLineRows} from '../../project/checkLineRows.js';
import {clearCheckLine, setCheckLine} from '../../project/commands/area.js';
import {transformTo} from '../../project/datum.js';
import {
  type CoordinateType,
  inUse,
  type LineEnd,
  systemFor,
  unitOf,
} from '../../project/Project.js';
import {checkReach} from '../../systems/reach.js';
import type {Context} from '../Context.js';
import {Form, optional, parseTyped} from '../Form.js';
import {startTool} from '../tools.js';
import {across, button, buttons, down, hint, rowList, select} from '../widgets.js';
import {typeOptions} from './coordinateTypes.js';

const ENDS = ['From', 'To'] as const;
type End = (typeof ENDS)[number];
type Name = `${End}-${'north' | 'east' | 'elevation'}`;

/** The bearing and the three distances between two points. */
export function checkLine(context: Context): () => unknown {
  const {workspace} = context;
  let kind: CoordinateType = 'geographic';
  function entrySystem() {
    const system = systemFor(kind, workspace.project);
    return system && transformTo(workspace.project, system).refusal ? undefined : system;
  }
  const elevationUnit = () => entrySystem()?.unit ?? unitOf(workspace.project);
  /** Until a line is given, it starts at the base point. */
  function endAt(index: number): Omit<LineEnd, 'height'> | undefined {
    const {checkLine, design} = workspace.project;
    return checkLine?.[index] ?? (index === 0 && design ? {point: design.basePoint} : undefined);
  }

  function endValues(end: End, index: number) {
    const {point, elevation} = endAt(index) ?? {};
    const system = entrySystem();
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
    const system = entrySystem();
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
    const system = entrySystem();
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

  function setKind(value: CoordinateType) {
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
      ${project.checkLine ? rowList(checkLineRows(project.checkLine, design, used)) : nothing}
      ${form.render(() => [down(select('Ends as', typeOptions(project, kind), kind, setKind)), ...ENDS.map(endFields)], 'Check the line')}
    `;
  };
}
