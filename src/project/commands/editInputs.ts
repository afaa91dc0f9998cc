// What the user typed or chose. A typed number may be a slip that is being put right, so where that
// would mean something else than a change of mind, the user is asked which it is.
import {wrapLongitude} from '../../geodesy/coordinates.js';
import {distanceText} from '../../geodesy/formatLength.js';
import {roughDistance} from '../../geodesy/sphere.js';
import {GroundError} from '../../GroundError.js';
import {sameCoordinates} from '../../systems/identity.js';
import {withDesign} from '../carryOver.js';
import type {Change, Command, Outcome, Question, Tools} from '../Command.js';
import {makeDesign} from '../design.js';
import {loadGrid} from '../grids.js';
import {elsewhere, zoneAt} from '../newProject.js';
import {isMeantFor, isNear, outlineOf} from '../place.js';
import {type Inputs, inUse, isGiven, NO_ORIGIN, type Project, unitOf} from '../Project.js';
import {revised} from './basePoint.js';

const INPUT_NAMES: Partial<Record<keyof Inputs, string>> = {
  basePoint: 'the base point',
  zone: 'the zone',
  unit: 'the unit',
  height: 'the height',
  baseCoordinates: 'the ground coordinates',
  datum: 'the datum label',
  name: 'the name',
};

type Way = [label: string, hint: string, change: Promise<Change & {remark?: string}>];

/** The project with its base point put right, however far that is. All else that was typed stays. */
async function corrected(project: Project, edit: Inputs, point: readonly number[], tools: Tools) {
  const basePoint = [wrapLongitude(point[0]), point[1]];
  const {zone, height} = project.inputs;
  const {area, adopted} = project;
  const isFar = !!elsewhere(project, '', basePoint);
  const inputs: Inputs = {
    ...project.inputs,
    ...NO_ORIGIN,
    ...{
      zone: zoneAt(basePoint, zone),
      height: height && {...height, at: basePoint},
    },
    ...edit,
    basePoint,
  };
  const isAreaHere = area && isNear(outlineOf(project)?.extent ?? [], basePoint);
  const kept = {
    ...project,
    ...(!isAreaHere && {area: undefined, route: undefined}),
    adopted:
      (adopted && isGiven(adopted) && !isMeantFor(adopted.system, basePoint)) ||
      (adopted?.sections && !isAreaHere)
        ? undefined
        : adopted,
  };
  const change = withDesign(kept, inputs, await makeDesign(inputs, tools), {isExploring: isFar});
  const left = area && !isAreaHere ? ['The area is left behind.'] : [];
  return {...change, notes: [...(change.notes ?? []), ...left]};
}

/** Offers the ways that can be taken, and says why any other cannot. */
async function offer(question: Omit<Question, 'answers'>, ways: Way[]): Promise<Question<Change>> {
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
  return {...question, lines, answers};
}

/** A position in another place, typed over one that was typed. */
function farPosition(project: Project, edit: Inputs, tools: Tools) {
  const {basePoint} = edit;
  const away = basePoint && elsewhere(project, 'That point', basePoint);
  if (
    !away ||
    !project.design ||
    !(project.fixed || (project.inputs.height && !('height' in edit)))
  ) {
    return undefined;
  }
  const name = inUse(project)?.system.name;
  return offer(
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
        revised({...project, fixed: true}, edit, tools),
      ],
      [
        'Correct the position',
        'The last one was a slip. The typed height, coordinates, name and datum stay.',
        corrected(project, edit, basePoint, tools),
      ],
    ],
  );
}

/** Another zone or unit, under a position that was typed as State Plane coordinates. */
async function otherGrid(project: Project, edit: Inputs, tools: Tools) {
  const {design} = project;
  const {typedAs, zone = design?.grid.zone?.fips, unit} = {...project.inputs, ...edit};
  const grid = zone && typedAs && (await loadGrid(zone, {unit}));
  if (
    !design ||
    !typedAs ||
    !grid ||
    edit.basePoint ||
    !('zone' in edit || 'unit' in edit) ||
    sameCoordinates(grid, design.grid)
  ) {
    return undefined;
  }
  const correcting = async () => {
    const point = grid.inverse([typedAs.easting, typedAs.northing]);
    const change = await corrected(project, {...edit, zone, typedAs}, point, tools);
    const moved = distanceText(roughDistance(point, design.basePoint), unitOf(project));
    return {...change, remark: `The base point moves ${moved}.`};
  };
  const typed = `The base point was typed as N ${typedAs.northing}, E ${typedAs.easting} in ${design.grid.name}.`;
  return offer(
    {
      code: 'position-changed',
      title: 'Is that a correction or a conversion?',
      lines: [typed],
      refusal: 'Cancel',
    },
    [
      ['A correction', `Those numbers were in ${grid.name} all along.`, correcting()],
      [
        'A conversion',
        'The base point keeps its place, and gets other numbers.',
        revised(project, {...edit, typedAs: undefined, converted: true}, tools),
      ],
    ],
  );
}

/** A typed position or coordinates fix the project. */
export const editInputs = (edit: Inputs): Command => ({
  label: Object.entries(INPUT_NAMES).find(([key]) => key in edit)?.[1] ?? 'the inputs',
  topic: 'base-point',
  point: edit.basePoint,
  async run(project, tools): Promise<Outcome> {
    const isChosen = !!edit.baseCoordinates || (!!edit.basePoint && !edit.picked);
    function finished(change: Change): Change {
      const after = change.project;
      const [oldUnit, unit] = [project, after].map(({design}) => design?.grid.unit);
      const isRenumbered =
        after.inputs.baseCoordinates && !edit.baseCoordinates && oldUnit && oldUnit !== unit;
      const renumbered =
        'The ground coordinates that you chose keep their numbers in the new unit.';
      return {
        ...change,
        project: {...after, fixed: after.fixed || isChosen},
        notes: [...(change.notes ?? []), ...(isRenumbered ? [renumbered] : [])],
        reveal: (edit.basePoint ?? after.inputs.typedAs) && outlineOf(after)?.extent,
      };
    }
    const question = await (farPosition(project, edit, tools) ?? otherGrid(project, edit, tools));
    return question
      ? {
          ...question,
          answers: question.answers.map((each) => ({...each, value: finished(each.value)})),
        }
      : finished(await revised(project, edit, tools));
  },
});
