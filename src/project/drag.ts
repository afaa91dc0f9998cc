import type {Point} from '../geodesy/coordinates.js';
import {GroundError} from '../GroundError.js';
import {withDesign} from './carryOver.js';
import {designAt} from './design.js';
import {peekHeight, type Heights} from './heights.js';
import {elsewhere} from './newProject.js';
import type {Project} from './Project.js';

/** The base point on its way. Nothing of it is in use until it is dropped. */
export interface Drag {
  point: Point;
  /** The project as it would be at the last place that had a height. */
  project: Project;
  /** Why it is not as it would be here. */
  problem?: string;
}

/** Follows a drag from what is in memory: nothing is read, and nothing is registered. */
export function dragged(project: Project, heights: Heights | undefined, point: Point, last?: Drag) {
  const {inputs, design} = project;
  const stuck = (problem: string): Drag => ({point, project: last?.project ?? project, problem});
  if (elsewhere(project, '', point)) {
    return stuck('This is far from the project. Dropping the base point here starts a new one.');
  }
  const height = inputs.height ? design?.height : heights && peekHeight(point, heights);
  if (!design || !height) {
    return stuck('There is no height here.');
  }
  try {
    const moved = designAt(inputs, design.grid, point, height);
    return {point, project: withDesign(project, inputs, moved).project};
  } catch (error) {
    if (error instanceof GroundError) {
      return stuck(error.message);
    }
    throw error;
  }
}
