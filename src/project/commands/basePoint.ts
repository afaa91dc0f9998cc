import {checkPoint, missingMinusError, swappedError} from '../../geodesy/checks.js';
import {type Point, roundPicked} from '../../geodesy/coordinates.js';
import {GroundError} from '../../GroundError.js';
import {findZone} from '../../systems/findZone.js';
import type {GridChoice} from '../../systems/grids/grids.js';
import {isCancellation} from '../../tasks.js';
import {withDesign} from '../carryOver.js';
import type {Command, Tools} from '../Command.js';
import {heightsOf, makeDesign} from '../design.js';
import {elsewhere, extentOf, newProject} from '../newProject.js';
import type {Inputs, Project} from '../Project.js';
import {revised} from '../revise.js';

/**
 * The place in the United States, or at the project, that a position would be with a minus sign before
 * one of its angles. There is none where the grid or the project already says where it is.
 */
export async function withMinusSign(project: Project, point: Point, grid: GridChoice | undefined) {
  const [longitude, latitude] = point;
  const isHere = (place: Point) => !!extentOf(project) && !elsewhere(project, '', place);
  if (isHere(point) || (await findZone(point))) {
    return undefined;
  }
  const [west, south] = [
    [-longitude, latitude],
    [longitude, -latitude],
  ];
  const isEast = longitude > 0 && longitude < 180;
  const here = [isEast && west, latitude > 0 && south].find((each) => each && isHere(each));
  if (here || grid) {
    return here || undefined;
  }
  // No job is in Antarctica without saying so.
  if (Math.abs(longitude) <= 90 && (await findZone([latitude, longitude]))) {
    throw swappedError(point);
  }
  return isEast && (await findZone(west)) ? west : undefined;
}

/** The grid that has been chosen for a base point at some place, if any. */
export const gridChosenAt = (project: Project, point: Point, {host}: Tools) =>
  (elsewhere(project, '', point) ? host : project).inputs.grid;

/** A host's point. It locks nothing, so that the host's users can go on to try others. */
export const setBasePoint = (point: Point): Command => ({
  label: 'the base point',
  topic: 'base-point',
  async run(project, tools) {
    checkPoint(point);
    // A host cannot be asked. It says that it means the east by giving a grid.
    const grid = gridChosenAt(project, point, tools);
    const west = !grid && (await withMinusSign(project, point, grid));
    if (west && (await findZone(west))) {
      const {code, message} = missingMinusError(point[0], 'the United States');
      throw new GroundError(
        code,
        `${message} If the job is in the east, give its grid as an option.`,
      );
    }
    return revised(project, {basePoint: point}, tools);
  },
});

const picked = (point: Point): Inputs => ({basePoint: roundPicked(point), origin: {kind: 'map'}});

/** A click, or the end of a drag. */
export const pickBasePoint = (point: Point): Command => ({
  label: 'the base point',
  topic: 'base-point',
  point,
  run: (project, tools) => revised(project, picked(point), tools),
});

/** Like a click on a place that was searched for. A project starts there even if it has no height yet. */
export const startAt = (point: Point, name: string): Command => ({
  ...pickBasePoint(point),
  async run(project, tools) {
    if (project.locked) {
      return {
        project,
        notes: [`This is ${name}. The system is locked, so only the map has moved.`],
      };
    }
    try {
      return await revised(project, picked(point), tools, name);
    } catch (error) {
      const away = elsewhere(project, name, point);
      if (!(error instanceof GroundError) || isCancellation(error) || (project.design && !away)) {
        throw error;
      }
      return {
        project: away ? await newProject(project, point, tools) : project,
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
    const design = await makeDesign(project.inputs, heightsOf(project, tools), project, {
      isHeightFresh: true,
    });
    return withDesign(project, project.inputs, design);
  },
};

export const setLocked = (locked: boolean): Command => ({
  label: locked ? 'locking the system' : 'unlocking the system',
  run: (project) => ({project: {...project, locked}}),
});
