// Putting another system to use. Each of these fixes the project.
import {centerOf, circleOutline} from '../../analysis/area.js';
import {GroundError} from '../../GroundError.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {is2022} from '../../systems/datums.js';
import {publishedSystem} from '../../systems/published/publishedSystem.js';
import {surfaceSystem} from '../../systems/surfaceSystem.js';
import type {Change, Command} from '../Command.js';
import {labelChoice} from '../labels.js';
import {blankProject, extentOf, withFirstBasePoint} from '../newProject.js';
import {isMeantFor} from '../place.js';
import {
  type Choice,
  type Design,
  type Project,
  type SurfaceFactor,
  unitOf,
  unit2022,
} from '../Project.js';
import {isSameSet} from '../sections.js';

export function needDesign({design}: Project): Design {
  if (!design) {
    throw new GroundError('no-base-point', 'Set a base point first, so that there is a zone.');
  }
  return design;
}

function using(project: Project, choice: Choice): Change {
  const {adopted: old, design, inputs} = project;
  const adopted = design ? labelChoice(choice, design, inputs) : choice;
  return {
    project: {...project, adopted: choice.kind === 'ground' ? undefined : adopted, fixed: true},
    notes:
      old?.sections && !isSameSet(old, choice)
        ? ['The set of sections that was in use is given up.']
        : [],
  };
}

/** Adopts a row of the comparison that was made for a project. */
export const adopt = (
  choice: Choice,
  {design, route}: Pick<Project, 'design' | 'route'>,
): Command => ({
  label: 'the choice of system',
  run(project) {
    if (project.design !== design || project.route?.line !== route?.line) {
      throw new GroundError('out-of-date', 'The project has changed. Choose a system again.');
    }
    return using(project, choice);
  },
});

export const adoptSurface = (surface: SurfaceFactor): Command => ({
  label: 'the surface factor',
  run(project) {
    const {factor, direction, northing, easting} = surface;
    const gridToGround = direction === 'multiply' ? factor : 1 / factor;
    const offset = {northing, easting};
    const system = surfaceSystem(needDesign(project).grid, {gridToGround, offset});
    return using(project, {kind: 'surface', system, surface});
  },
});

/** Where to look for a system that says no more of its place than its parameters do. */
function whereabouts({
  zone,
  extent,
  parameters: {originLongitude, originLatitude},
}: CoordinateSystem) {
  return (
    extent ?? zone?.extent ?? circleOutline([originLongitude, originLatitude || 38], 150_000).extent
  );
}

export function servesProject(system: CoordinateSystem, project: Project): boolean {
  const {design} = project;
  const extent = extentOf(project);
  const here = design?.basePoint ?? (extent && centerOf({extent}));
  return (
    !!here && ((!!system.zone && system.zone === design?.grid.zone) || isMeantFor(system, here))
  );
}

/** A published system by its code or name. One of 2022 is in feet, unless the project is in meters. */
export async function publishedFor(code: string, project: Project): Promise<CoordinateSystem> {
  const system = await publishedSystem(code);
  const isOpen = system.code && is2022(system.datum) && !/\((m|ft)\)\s*$/.test(code);
  return isOpen ? publishedSystem(system.code ?? code, {unit: unit2022(unitOf(project))}) : system;
}

export const openSystem = (load: (project: Project) => Promise<CoordinateSystem>): Command => ({
  label: 'opening a system',
  async run(project, tools) {
    const system = await load(project);
    const adopted = {kind: system.code ? 'published' : 'imported', system} as const;
    const here = extentOf(project);
    if (servesProject(system, project)) {
      return using(project, adopted);
    }
    const start = {...(here ? blankProject(project, tools.host.inputs) : project), adopted};
    const extent = (await tools.heights()).dem?.info.extent;
    const isOverTerrain = extent && isMeantFor(system, centerOf({extent}));
    const opened = isOverTerrain ? await withFirstBasePoint(start, extent, tools) : start;
    return {
      project: {...opened, fixed: true},
      elsewhere: here && `"${system.name}" is meant for another place than this project.`,
      reveal: isOverTerrain ? extent : whereabouts(system),
    };
  },
});
