// What the user typed or chose. A typed number may be a slip that is being put right, so where that
// would mean something else than a change of mind, the user is asked which it is.
import {type Point, wrapLongitude} from '../../geodesy/coordinates.js';
import {distanceText} from '../../geodesy/formatLength.js';
import {roughDistance} from '../../geodesy/sphere.js';
import {UNIT_NAMES} from '../../geodesy/units.js';
import {GroundError} from '../../GroundError.js';
import {sameFrame} from '../../systems/datums.js';
import {codeOfGrid, gridAt, usualDatumAt} from '../../systems/grids/grids.js';
import {sameCoordinates} from '../../systems/identity.js';
import {isGiven} from '../Choice.js';
import {
  type Change,
  type Command,
  type Question,
  sentences,
  type Tools,
  withNotes,
} from '../Command.js';
import {isForeign, projectDatum} from '../datum.js';
import {elsewhere, gridIfAt} from '../newProject.js';
import {areaOf, isMeantFor, isNear} from '../place.js';
import {type Inputs, inUse, isSame, type Project, unitOf} from '../Project.js';
import {revised, withInputs} from '../revise.js';
import {type InputsEdit, located, meantBy} from '../typedInputs.js';

const INPUT_NAMES: Partial<Record<keyof InputsEdit, string>> = {
  basePoint: 'the base point',
  coordinates: 'the base point',
  grid: 'the grid',
  unit: 'the unit',
  height: 'the height',
  baseCoordinates: 'the ground coordinates',
  datum: 'the datum',
  name: 'the name',
};

/** What a user gives for one job, which a new project does not have. */
const JOB_INPUTS = ['height', 'name', 'baseCoordinates', 'grid', 'unit', 'datum'] as const;

type Way = [label: string, hint: string, change: Promise<Change & {remark?: string}>];

/** Offers the ways that can be taken, and says why any other cannot. */
async function offer(
  question: Omit<Question, 'answers'>,
  ways: Way[],
  {ask}: Tools,
): Promise<Change> {
  const results = await Promise.allSettled(ways.map(([, , change]) => change));
  const faults = results.flatMap((each) =>
    each.status === 'rejected' ? [each.reason as unknown] : [],
  );
  if (faults.length === ways.length || faults.some((each) => !(each instanceof GroundError))) {
    throw faults[0];
  }
  const answers: Question<Change>['answers'] = [];
  const lines = [...question.lines];
  results.forEach((result, index) => {
    const [label, hint] = ways[index];
    if (result.status === 'fulfilled') {
      answers.push({
        label,
        hint: [hint, result.value.remark ?? [], result.value.notes ?? []].flat().join(' '),
        value: result.value,
      });
    } else {
      const {code, message} = result.reason as GroundError;
      lines.push(
        `"${label}" cannot be chosen: ${code === 'no-height' ? 'type the height of that point first.' : message}`,
      );
    }
  });
  return ask({...question, lines, answers});
}

/** The project with its base point put right, however far that is. All else that was typed stays. */
async function corrected(project: Project, edit: Inputs, point: Point, tools: Tools) {
  const basePoint = [wrapLongitude(point[0]), point[1]];
  const {area, adopted, inputs, design} = project;
  const [was, is] = await Promise.all(
    [design?.basePoint ?? basePoint, basePoint].map(usualDatumAt),
  );
  const isAreaHere = area && isNear(areaOf(project)?.extent ?? [], basePoint);
  const isLeft =
    adopted?.kind === 'section'
      ? !isAreaHere
      : adopted && isGiven(adopted) && !isMeantFor(adopted.system, basePoint);
  const kept = {
    ...project,
    ...(!isAreaHere && {area: undefined, route: undefined}),
    adopted: isLeft ? undefined : adopted,
    inputs: {
      ...inputs,
      origin: undefined,
      grid: await gridIfAt(basePoint, inputs.grid),
      // A datum that was chosen in the United States does not hold abroad, nor the other way around.
      datum: sameFrame(was, is) ? inputs.datum : undefined,
      height: inputs.height && {...inputs.height, at: basePoint},
    },
  };
  const isTrial = !!elsewhere(project, '', basePoint);
  const change = await withInputs(kept, {...edit, basePoint}, tools, {isTrial});
  return withNotes(change, area && !isAreaHere && 'The area is left behind.');
}

/** A position in another place, typed over a project that has more to lose than a click. */
async function farPosition(project: Project, edit: Inputs, tools: Tools) {
  const {basePoint} = edit;
  const away = basePoint && elsewhere(project, 'That point', basePoint);
  const isOwn = (key: keyof Inputs) =>
    !(key in edit) && project.inputs[key] && !isSame(project.inputs[key], tools.host.inputs[key]);
  if (!away || !project.design || !(project.locked || JOB_INPUTS.some(isOwn))) {
    return undefined;
  }
  const name = inUse(project)?.system.name;
  const change = await offer(
    {
      code: 'elsewhere',
      title: 'A new project, or a correction?',
      lines: [away],
      refusal: 'Keep this project',
    },
    [
      [
        'Start a new project',
        `Nothing of "${name}" goes along. Undo brings it back.`,
        revised(project, edit, tools),
      ],
      [
        'Correct the position',
        'The last one was a slip. The typed height, coordinates, name, unit, datum and geoid stay.',
        corrected(project, edit, basePoint, tools),
      ],
    ],
    tools,
  );
  return {...change, isConfirmed: true};
}

/** Another grid or unit, under a position that was typed as coordinates on the grid. */
async function otherGrid(project: Project, edit: Inputs, tools: Tools) {
  const {design, inputs} = project;
  const typed = inputs.origin?.kind === 'grid' && inputs.origin.typed;
  if (!design || !typed || edit.basePoint || !('grid' in edit || 'unit' in edit)) {
    return undefined;
  }
  const wanted = {...inputs, ...edit};
  const grid = await gridAt(design.basePoint, wanted);
  if (sameCoordinates(grid, design.grid) || isForeign(project, grid.geodeticDatum)) {
    return undefined;
  }
  const correcting = async () => {
    const choice = wanted.grid ?? codeOfGrid(grid);
    const {point} = await located(typed, {...wanted, grid: choice});
    const change = await corrected(
      project,
      {...edit, grid: choice, origin: inputs.origin},
      point,
      tools,
    );
    const moved = distanceText(roughDistance(point, design.basePoint), unitOf(project));
    return {...change, remark: `The base point moves ${moved}.`};
  };
  return offer(
    {
      code: 'position-changed',
      title: 'Is that a correction or a conversion?',
      lines: [
        `The base point was typed as N ${typed.northing}, E ${typed.easting} in ${design.grid.name}.`,
      ],
      refusal: 'Cancel',
    },
    [
      ['A correction', `Those numbers were in ${grid.name} all along.`, correcting()],
      [
        'A conversion',
        'The base point keeps its place, and gets other numbers.',
        revised(project, {...edit, origin: {kind: 'grid'}}, tools),
      ],
    ],
    tools,
  );
}

/** A grid or a datum on another frame is always asked about: a wrong answer is a meter or two in every coordinate. */
async function confirmDatum(
  old: Project,
  edit: Inputs,
  change: Change,
  {ask}: Tools,
): Promise<Change> {
  const {project, notes, elsewhere, isConfirmed} = change;
  const [from, to] = [old, project].map(projectDatum);
  if (
    !from ||
    !to ||
    sameFrame(from, to) ||
    elsewhere ||
    isConfirmed ||
    !('grid' in edit || 'datum' in edit)
  ) {
    return change;
  }
  const {design} = project;
  const [was, used] = [old, project].map((each) => inUse(each)?.system);
  return ask({
    code: 'datum',
    title: `Are your positions on ${to.label}?`,
    lines: sentences(
      notes?.[0],
      old.design &&
        !edit.basePoint &&
        (design
          ? `The base point's latitude and longitude are taken to be on ${to.label} as they stand.`
          : `The base point was given on ${from.label}, so it is cleared. Type it again, on ${to.label}.`),
      design && `The grid would be ${design.grid.name}, in ${UNIT_NAMES[design.grid.unit]}.`,
      was && used !== was && `"${was.name}" would no longer be in use.`,
      notes?.slice(1),
    ),
    answers: [
      {
        label: `Yes, they are on ${to.label}`,
        value: {...change, isConfirmed: true, isFreshStart: true},
      },
    ],
    refusal: `Stay on ${from.label}`,
  });
}

/** A typed position or coordinates lock the project. */
export async function withEdit(project: Project, given: InputsEdit, tools: Tools): Promise<Change> {
  const edit = await meantBy(project, given, tools);
  const change =
    (await farPosition(project, edit, tools)) ??
    (await otherGrid(project, edit, tools)) ??
    (await confirmDatum(project, edit, await revised(project, edit, tools), tools));
  const after = change.project;
  const isChosen = !!edit.baseCoordinates || (!!edit.basePoint && edit.origin?.kind !== 'map');
  const [oldUnit, unit] = [project, after].map(({design}) => design?.grid.unit);
  const isRenumbered =
    after.inputs.baseCoordinates && !edit.baseCoordinates && oldUnit && oldUnit !== unit;
  const isMoved = !isSame(project.design?.basePoint, after.design?.basePoint);
  return {
    ...withNotes(
      change,
      isRenumbered && 'The ground coordinates that you chose keep their numbers in the new unit.',
    ),
    project: {...after, locked: after.locked || isChosen},
    reveal: edit.basePoint || isMoved ? areaOf(after)?.extent : undefined,
  };
}

export const editInputs = (edit: InputsEdit): Command => ({
  label: Object.entries(INPUT_NAMES).find(([key]) => key in edit)?.[1] ?? 'the inputs',
  topic: 'base-point',
  point: edit.basePoint,
  run: (project, tools) => withEdit(project, edit, tools),
});
