import type {Area} from '../../analysis/area.js';
import {groundDistance} from '../../analysis/checkLine.js';
import {GroundError, type GroundWarning} from '../../GroundError.js';
import {discardedNote} from '../carryOver.js';
import type {Change, Command, Tools} from '../Command.js';
import {resolveLineEnd} from '../heights.js';
import {elsewhere, newProject, withFirstBasePoint} from '../newProject.js';
import {areaOf, farFrom, isNear, ownArea} from '../place.js';
import {isSame, type LineEnd, type Project, type Route} from '../Project.js';
import {needDesign} from './systems.js';

type NotedArea = Area & {warnings?: GroundWarning[]};

/** Sections are cut from one centerline, and mean nothing without it. */
function withoutSections(project: Project): Change {
  const {adopted} = project;
  return adopted?.kind === 'section'
    ? {project: {...project, adopted: undefined}, notes: [discardedNote(adopted)]}
    : {project};
}

/** The project with another area, which may be the corridor of a `route`. */
export async function withArea(
  project: Project,
  given: NotedArea,
  tools: Tools,
  route?: Route,
): Promise<Change> {
  const area = ownArea(given);
  const extent = areaOf({...project, area})?.extent ?? [];
  const {design} = project;
  const what = route ? 'That line' : 'That area';
  // The old area is being replaced, so it has no say in where the project is.
  const away = design
    ? farFrom(design.basePoint, what, extent, project)
    : elsewhere({...project, area: undefined}, what, extent);
  const isSameLine = !!route && isSame(route.line, project.route?.line);
  const kept: Change = away
    ? {project: await newProject(project, extent, tools)}
    : isSameLine
      ? {project}
      : withoutSections(project);
  const next = {...kept.project, area, route};
  // A height that waits for its base point is not to be replaced by the DEM's.
  const isReady = next.design ?? (!away && next.inputs.height);
  return {
    project: isReady ? next : await withFirstBasePoint(next, extent, tools),
    elsewhere: away,
    notes: [...(kept.notes ?? []), ...(given.warnings ?? []).map(({message}) => message)],
    reveal: extent,
  };
}

export const setArea = (area: Area): Command => ({
  label: 'the area',
  run: (project, tools) => withArea(project, area, tools),
});

/** Makes the project area a circle around the base point, with its radius in meters. */
export const useCircle = (radius?: number): Command => ({
  label: 'the area',
  run: (project) =>
    withoutSections({
      ...project,
      area: undefined,
      route: undefined,
      radius: radius ?? project.radius,
    }),
});

export const setCheckLine = (ends: Omit<LineEnd, 'height'>[]): Command => ({
  label: 'the check line',
  async run(project, tools) {
    const design = needDesign(project);
    groundDistance(ends[0].point, ends[1].point, 0);
    const extent = areaOf(project)?.extent ?? design.basePoint;
    if (!ends.some(({point}) => isNear(extent, point))) {
      throw new GroundError(
        'invalid-line',
        'The check line is far from this project. Check the order and unit of its coordinates.',
      );
    }
    const heights = await tools.heights(project);
    const checkLine = await Promise.all(ends.map((end) => resolveLineEnd(end, design, heights)));
    return {project: {...project, checkLine}};
  },
});

export const clearCheckLine: Command = {
  label: 'clearing the check line',
  run: (project) => ({project: {...project, checkLine: undefined}}),
};
