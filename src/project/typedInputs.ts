// From what was typed to what it means. Where that would be a guess, the user is asked.
import type {NorthingEasting, Point} from '../geodesy/coordinates.js';
import {formatLatitude, formatLongitude} from '../geodesy/formatAngle.js';
import {type Unit, UNIT_NAMES} from '../geodesy/units.js';
import {GroundError} from '../GroundError.js';
import {findZone} from '../systems/findZone.js';
import {
  codeOfGrid,
  gridAt,
  type GridChoice,
  openGrid,
  type WantedGrid,
} from '../systems/grids/grids.js';
import {utmName, utmZoneAt} from '../systems/utm.js';
import type {Tools} from './Command.js';
import {gridChosenAt, withMinusSign} from './commands/basePoint.js';
import {elsewhere} from './newProject.js';
import {type Inputs, isSame, type Project, type TypedHeight} from './Project.js';

export interface InputsEdit extends Inputs {
  /** In place of a `basePoint`: its coordinates on the grid, in the unit that stood beside them. */
  coordinates?: NorthingEasting & {unit: Unit};
  /** What the fields beside a newly typed height say that the user did not choose for it. */
  unchosen?: readonly ('unit' | 'kind')[];
}

/** The place of coordinates on a grid. Only that place can say which datum a UTM zone is on. */
export async function located(typed: NorthingEasting, wanted: WantedGrid & {grid: GridChoice}) {
  const coordinate = [typed.easting, typed.northing];
  const rough = (await openGrid(wanted.grid, wanted)).inverse(coordinate);
  const grid = await gridAt(rough, wanted);
  return {grid, point: grid.inverse(coordinate)};
}

/** Coordinates mean nothing on another grid or in another unit, so both become the user's choice. */
async function fromCoordinates(
  project: Project,
  {coordinates, ...edit}: InputsEdit,
): Promise<Inputs> {
  if (!coordinates) {
    return edit;
  }
  const {unit, ...typed} = coordinates;
  const {datum, unit: chosen, grid: given} = {...project.inputs, ...edit};
  const choice = given ?? (project.design && codeOfGrid(project.design.grid));
  if (!choice) {
    throw new GroundError('no-zone', 'Choose the grid that these coordinates are on.');
  }
  const {grid, point} = await located(typed, {grid: choice, unit: chosen, datum});
  if (grid.unit !== unit) {
    throw new GroundError(
      'unknown-unit',
      `${grid.name} is in ${UNIT_NAMES[grid.unit]}. Check the unit, and apply the coordinates again.`,
    );
  }
  const height = edit.height && {height: {...edit.height, at: edit.height.at ?? point}};
  return {
    ...edit,
    ...height,
    basePoint: point,
    origin: {kind: 'grid', typed},
    grid: choice,
    unit: chosen,
  };
}

/** A typed position that lies far away may lack a minus sign. */
async function withSigns(project: Project, edit: Inputs, tools: Tools): Promise<Inputs> {
  const {basePoint: typed, origin, height} = edit;
  const signed =
    typed &&
    !origin &&
    (await withMinusSign(project, typed, edit.grid ?? gridChosenAt(project, typed, tools)));
  if (!signed) {
    return edit;
  }
  const axis = signed[0] === typed[0] ? 1 : 0;
  const [angle, minus, plus] = [
    ['longitude', 'West', 'East'],
    ['latitude', 'South', 'North'],
  ][axis];
  const format = (point: Point) => [formatLongitude, formatLatitude][axis](point[axis]);
  const zone = await findZone(signed);
  const basePoint = await tools.ask({
    code: 'minus-sign',
    title: `Is that ${angle} ${minus.toLowerCase()} or ${plus.toLowerCase()}?`,
    lines: [`A ${minus.toLowerCase()} ${angle} needs a minus sign, or the letter ${minus[0]}.`],
    answers: [
      {
        label: minus,
        hint: `${format(signed)} is ${zone ? `in ${zone.name}` : 'at this project'}.`,
        value: signed,
      },
      {label: plus, hint: `${format(typed)} is in ${utmName(utmZoneAt(typed))}.`, value: typed},
    ],
    refusal: 'Cancel',
  });
  return {...edit, basePoint, ...(height?.at === typed && {height: {...height, at: basePoint}})};
}

/**
 * The unit and the kind that stand beside a height were for the last job, or for none. With a new
 * job's first height, they are asked about unless they are that job's usual ones too.
 */
async function withHeightMeant(
  project: Project,
  edit: Inputs,
  unchosen: InputsEdit['unchosen'],
  tools: Tools,
): Promise<Inputs> {
  const {basePoint, height} = edit;
  const isAway = basePoint && elsewhere(project, '', basePoint);
  if (!basePoint || !height || !unchosen?.length || (project.design && !isAway)) {
    return edit;
  }
  const {unit} = await gridAt(basePoint, {...(isAway ? tools.host : project).inputs, ...edit});
  const usual: TypedHeight = {
    ...height,
    ...(unchosen.includes('unit') && (unit === 'm') !== (height.unit === 'm') && {unit}),
    ...(unchosen.includes('kind') && {kind: 'elevation'}),
  };
  if (isSame(usual, height)) {
    return edit;
  }
  const meant = await tools.ask({
    code: 'height',
    title: `What is the height of ${height.value}?`,
    lines: [
      `The grid at that point is in ${UNIT_NAMES[unit]}. For anything but these two, cancel, and choose beside the height.`,
    ],
    answers: [usual, height].map((value) => ({
      label: `${value.kind === 'elevation' ? 'An elevation' : 'An ellipsoid height'} in ${UNIT_NAMES[value.unit]}`,
      value,
    })),
    refusal: 'Cancel',
  });
  return {...edit, height: meant};
}

export async function meantBy(
  project: Project,
  {unchosen, ...typed}: InputsEdit,
  tools: Tools,
): Promise<Inputs> {
  const edit = await withSigns(project, await fromCoordinates(project, typed), tools);
  return withHeightMeant(project, edit, unchosen, tools);
}
