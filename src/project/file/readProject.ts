import type {Area} from '../../analysis/area.js';
import type {Point} from '../../geodesy/coordinates.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {loadPart} from '../../tasks.js';
import {makeDesign} from '../design.js';
import {areaOf} from '../place.js';
import {inUse} from '../Project.js';
import {NO_TERRAIN, openHeights} from '../Terrains.js';

export interface ProjectSummary {
  /** The system in use, with exactly the parameters that were saved. */
  system: CoordinateSystem | undefined;
  basePoint: Point | undefined;
  /** The project area. A circle around the base point is given as a polygon. */
  area: Area | undefined;
  /** In ppm. */
  tolerance: number;
}

/** @internal */
export const loadProjectParser = () => loadPart('The project reader', import('./parseProject.js'));

/** What a script needs of a project file of any released version. Nothing is fetched. */
export async function readProject(json: string): Promise<ProjectSummary> {
  const saved = (await loadProjectParser()).parseProject(json);
  const geoid = saved.terrain?.options.geoid;
  const heights = () =>
    typeof geoid === 'number'
      ? openHeights({options: {geoid}}, {signal: new AbortController().signal})
      : Promise.resolve(NO_TERRAIN);
  const project = {...saved, design: saved.design ?? (await makeDesign(saved.inputs, {heights}))};
  const circle = saved.area ? undefined : areaOf(project)?.polygons[0];
  return {
    system: inUse(project)?.system,
    basePoint: project.design?.basePoint,
    area: circle ? {type: 'Polygon', coordinates: circle} : saved.area,
    tolerance: saved.settings.tolerance,
  };
}
