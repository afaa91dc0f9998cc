// A system that the user was given, as the one in use or as the grid.
import {centerOf, circleArea} from '../../analysis/area.js';
import type {Extent, Point} from '../../geodesy/coordinates.js';
import {METERS_PER_UNIT} from '../../geodesy/units.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {assumedWarning} from '../../systems/datums.js';
import {findZone} from '../../systems/findZone.js';
import {wantedAs} from '../../systems/grids/grids.js';
import {publishedPreferring} from '../../systems/published/publishedSystem.js';
import type {Choice} from '../Choice.js';
import {type Change, type Tools, withNotes} from '../Command.js';
import {withEdit} from '../commands/editInputs.js';
import {using} from '../commands/systems.js';
import {projectDatum} from '../datum.js';
import {elsewhere, extentOf, newProject, withFirstBasePoint} from '../newProject.js';
import {isMeantFor} from '../place.js';
import {type Project, unitOf} from '../Project.js';

/** Where to look for a system that says no more of its place than its parameters do. */
function whereabouts({zone, extent, parameters, unit}: CoordinateSystem): Extent {
  const {originLongitude, originLatitude, falseNorthing} = parameters;
  // An origin on the equator says only which side of it the system is for.
  const latitude = originLatitude || (falseNorthing * METERS_PER_UNIT[unit] > 5e6 ? -33 : 38);
  return extent ?? zone?.extent ?? circleArea([originLongitude, latitude], 150_000).extent;
}

function placeOf(project: Project): Point | undefined {
  const extent = extentOf(project);
  return project.design?.basePoint ?? (extent && centerOf({extent}));
}

function servesProject(system: CoordinateSystem, project: Project): boolean {
  const here = placeOf(project);
  return (
    !!here &&
    ((!!system.zone && system.zone === project.design?.grid.zone) || isMeantFor(system, here))
  );
}

/** A definition that names no datum is taken to be on NAD83 only in the United States. */
async function onOwnDatum(system: CoordinateSystem, project: Project): Promise<CoordinateSystem> {
  const [here, datum] = [placeOf(project), projectDatum(project)];
  const others = system.warnings.filter(({code}) => code !== 'datum-assumed');
  const isAssumed = others.length < system.warnings.length;
  return isAssumed && here && datum && servesProject(system, project) && !(await findZone(here))
    ? system.with({datum, warnings: [assumedWarning(datum), ...others]})
    : system;
}

/** The system that a definition, or a published system's code or name, stands for in a project. */
const systemIn = async (project: Project, given: CoordinateSystem | string) =>
  typeof given === 'string'
    ? publishedPreferring(given, unitOf(project))
    : onOwnDatum(given, project);

/** A project where a system is meant for, which `put` puts that system into. */
async function startedFor(
  system: CoordinateSystem,
  project: Project,
  tools: Tools,
  put: (start: Project) => Project,
): Promise<Change> {
  const extent = (await tools.heights(project)).dem?.info.extent;
  const isOverTerrain = extent && isMeantFor(system, centerOf({extent}));
  const place = isOverTerrain ? extent : whereabouts(system);
  // A project that has only a system is where that system is, and must not get a base point elsewhere.
  const isAway = extentOf(project) ?? (isOverTerrain && elsewhere(project, '', place));
  const start = put(isAway ? await newProject(project, place, tools) : project);
  return {
    project: isOverTerrain ? await withFirstBasePoint(start, extent, tools) : start,
    elsewhere: isAway
      ? `"${system.name}" is meant for another place than this project.`
      : undefined,
    reveal: place,
  };
}

/** Puts a system that the user was given to use. */
export async function withSystem(project: Project, given: CoordinateSystem | string, tools: Tools) {
  const system = await systemIn(project, given);
  const adopted: Choice = {kind: system.code ? 'published' : 'imported', system};
  return servesProject(system, project)
    ? using(project, adopted)
    : startedFor(system, project, tools, (start) => ({...start, adopted, locked: true}));
}

/** Builds ground on a system that the user was given. */
export async function withGrid(project: Project, given: CoordinateSystem | string, tools: Tools) {
  const system = await systemIn(project, given);
  const wanted = wantedAs(system);
  if (servesProject(system, project)) {
    return withEdit(project, wanted, tools);
  }
  const change = await startedFor(system, project, tools, (start) => ({
    ...start,
    inputs: {...start.inputs, ...wanted},
  }));
  return withNotes(
    change,
    !change.project.design && `The grid is ${system.name}. Set a base point on it.`,
  );
}

/** A zone that serves the project is previewed. Any other is opened, which starts a project there. */
export async function withPublished(project: Project, code: string, tools: Tools): Promise<Change> {
  const system = await systemIn(project, code);
  return servesProject(system, project)
    ? {project, preview: {kind: 'published', system}}
    : withSystem(project, system, tools);
}
