import {LARGEST_MEGABYTES} from '../../formats/Format.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {STATE_PLANE_1983} from '../../systems/grids/statePlane1983.js';
import type {Choice} from '../Choice.js';
import type {HostOptions} from '../Command.js';
import type {SavedProject} from '../commands/openProject.js';
import type {Inputs, Points, Project} from '../Project.js';
import {saveTerrain} from '../savedTerrain.js';

export const PROJECT_FORMAT = 'ol-ground-project';
export const PROJECT_VERSION = 3;

/** Room for the largest point file, which it holds both as text and as rows, and the largest area. */
export const PROJECT_MEGABYTES = LARGEST_MEGABYTES;

/** The file's word for a kind of system or of coordinates. The project's grid is "state-plane", whichever it is. */
export const savedWord = (word: string) => (word === 'grid' ? 'state-plane' : word);

function savedSystem(system: CoordinateSystem | undefined) {
  if (!system) {
    return undefined;
  }
  const {name, unit, datum, parameters, zone, basePoint, warnings, code, extent} = system;
  return {
    ...{name, unit, datum, parameters, basePoint, code, extent},
    // A zone that is not built in is saved whole, so that the file opens without the catalog.
    zone: zone && !STATE_PLANE_1983.has(zone.fips) ? zone : zone?.fips,
    warnings: warnings.length ? warnings : undefined,
  };
}

function savedInputs({origin, grid, datum, ...plain}: Inputs) {
  return {
    ...plain,
    ...(typeof grid === 'string' ? {zone: grid} : {grid: savedSystem(grid)}),
    datum: datum?.label,
    ...(origin?.kind === 'map' && {picked: true}),
    ...(origin?.kind === 'grid' && (origin.typed ? {typedAs: origin.typed} : {converted: true})),
    ...(origin?.kind === 'report' && {control: origin.control}),
  };
}

function savedChoice(choice: Choice) {
  const sections = choice.kind === 'section' ? choice.sections : undefined;
  return {
    ...choice,
    kind: savedWord(choice.kind),
    system: savedSystem(choice.system),
    sections: sections?.map((each) => ({...each, system: savedSystem(each.system)})),
  };
}

function savedPoints({file: {rows, ...file}, ...points}: Points) {
  const {type, unit, system, convertedTo} = points;
  return {
    ...file,
    frame: savedWord(type),
    unit,
    system: savedSystem(system),
    convertedTo: savedSystem(convertedTo),
    rows: rows.map((row) => [row.id, row.northing, row.easting, row.elevation, row.description]),
  };
}

/** The project file. `docs/project-file.md` describes it. */
export function writeProject(project: SavedProject): string {
  const {design, adopted, radius, checkLine, settings, terrain, area, route, points} = project;
  return JSON.stringify({
    format: PROJECT_FORMAT,
    version: PROJECT_VERSION,
    fixed: project.locked,
    inputs: savedInputs(project.inputs),
    design: design && {
      ...design,
      grid: savedSystem(design.grid),
      ground: savedSystem(design.ground),
    },
    adopted: adopted && savedChoice(adopted),
    radius,
    checkLine,
    settings,
    terrain,
    area,
    route,
    points: points && savedPoints(points),
  });
}

/** The file of a project that is open, with its terrain by name or address. */
export function projectText(project: Project, host: HostOptions): string {
  const terrain = project.awaited ?? saveTerrain(project.terrain, host.terrain, host.baseUrl);
  return writeProject({...project, terrain});
}
