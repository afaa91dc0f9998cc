import {checkPoint} from '../../geodesy/checks.js';
import {type Point, roundPicked, wrapLongitude} from '../../geodesy/coordinates.js';
import {type Unit, UNIT_NAMES} from '../../geodesy/units.js';
import {GroundError} from '../../GroundError.js';
import {is2022} from '../../systems/datums.js';
import {publishedSystem} from '../../systems/published/publishedSystem.js';
import {isCancellation} from '../../tasks.js';
import {withDesign} from '../carryOver.js';
import type {Change, Command, Tools} from '../Command.js';
import {makeDesign} from '../design.js';
import {blankProject, elsewhere, zoneAt} from '../newProject.js';
import {type Inputs, isGiven, isSame, NO_ORIGIN, type Project, unit2022} from '../Project.js';

/** The design in another place. The old zone and the old typed height were for the old one. */
async function designElsewhere(project: Project, edit: Inputs & {basePoint: Point}, tools: Tools) {
  const {zone, height} = project.inputs;
  const isHosts = (key: keyof Inputs) => isSame(project.inputs[key], tools.host.inputs[key]);
  // What was entered while exploring may well have been meant for the point that is entered now.
  const {name, unit, datum, baseCoordinates} = project.fixed ? tools.host.inputs : project.inputs;
  const inputs: Inputs = {
    ...{name, unit, datum, baseCoordinates, is2022: project.inputs.is2022},
    zone: isHosts('zone') ? zone : zoneAt(edit.basePoint, zone),
    ...edit,
  };
  try {
    return {inputs, design: await makeDesign(inputs, tools)};
  } catch (error) {
    // A host that has no terrain gives one height for wherever the base point may go.
    const isLacking = error instanceof GroundError && error.code === 'no-height';
    if (!isLacking || !height || !(tools.by === 'host' || isHosts('height'))) {
      throw error;
    }
    return {inputs: {...inputs, height}, design: await makeDesign({...inputs, height}, tools)};
  }
}

export async function revised(
  project: Project,
  given: Inputs,
  tools: Tools,
  what = 'That point',
): Promise<Change> {
  const basePoint = given.basePoint && [wrapLongitude(given.basePoint[0]), given.basePoint[1]];
  const edit = basePoint ? {...NO_ORIGIN, ...given, basePoint} : given;
  const away = basePoint && elsewhere(project, what, basePoint);
  if (basePoint && away) {
    const {inputs, design} = await designElsewhere(project, {...edit, basePoint}, tools);
    return {project: {...blankProject(project, inputs), design}, elsewhere: away};
  }
  const inputs = {...project.inputs, ...edit};
  // A point that is set again, even where it was, takes its height afresh.
  const design = await makeDesign(inputs, tools, project, {isHeightFresh: basePoint !== undefined});
  const change = withDesign(project, inputs, design, {
    isExploring: !project.fixed || tools.by === 'host',
  });
  return 'unit' in edit && design ? publishedIn(change, design.grid.unit) : change;
}

/** An adopted zone follows the project's unit, if it is published in that. */
async function publishedIn(change: Change, unit: Unit): Promise<Change> {
  const {project, notes = []} = change;
  const {adopted} = project;
  const {code, datum = '', name} = adopted?.system ?? {};
  if (!adopted || !code || !isGiven(adopted) || adopted.system.unit === unit) {
    return change;
  }
  try {
    const system = await publishedSystem(code, {unit: is2022(datum) ? unit2022(unit) : unit});
    return {...change, project: {...project, adopted: {...adopted, system}}};
  } catch (error) {
    if (error instanceof GroundError && error.code === 'unknown-unit') {
      return {
        ...change,
        notes: [...notes, `"${name}" is not published in ${UNIT_NAMES[unit]}, and keeps its unit.`],
      };
    }
    throw error;
  }
}

/** A host's point. It fixes nothing, so that the host's users can go on to explore from it. */
export const setBasePoint = (point: Point): Command => ({
  label: 'the base point',
  topic: 'base-point',
  run(project, tools) {
    checkPoint(point);
    return revised(project, {basePoint: point, picked: undefined}, tools);
  },
});

/** A click, or the end of a drag. */
export const pickBasePoint = (point: Point): Command => ({
  label: 'the base point',
  topic: 'base-point',
  point,
  run: (project, tools) => revised(project, {basePoint: roundPicked(point), picked: true}, tools),
});

/** Like a click on a place that was searched for. A project starts there even if it has no height yet. */
export const startAt = (point: Point, name: string): Command => ({
  ...pickBasePoint(point),
  async run(project, tools) {
    try {
      return await revised(project, {basePoint: roundPicked(point), picked: true}, tools, name);
    } catch (error) {
      const away = elsewhere(project, name, point);
      if (!(error instanceof GroundError) || isCancellation(error) || (project.design && !away)) {
        throw error;
      }
      return {
        project: away ? blankProject(project, tools.host.inputs) : project,
        elsewhere: away,
        notes: error.code === 'no-height' ? [] : [error.message],
      };
    }
  },
});

/** Takes the base point's height again, from the terrain and the geoid that are open now. */
export const retakeHeight: Command = {
  label: 'the height',
  topic: 'base-point',
  async run(project, tools) {
    const design = await makeDesign(project.inputs, tools, project, {isHeightFresh: true});
    return withDesign(project, project.inputs, design);
  },
};

export const setFixed = (fixed: boolean): Command => ({
  label: fixed ? 'fixing the system' : 'exploring again',
  run: (project) => ({project: {...project, fixed}}),
});
