import type {SavedProject} from '../../project/commands/openProject.js';
import {isZone2022} from '../../project/grids.js';
import type {Points} from '../../project/Project.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';

export const PROJECT_FORMAT = 'ol-ground-project';
export const PROJECT_VERSION = 2;

/** Room for the largest point file, which it holds both as text and as rows, and the largest area. */
export const PROJECT_MEGABYTES = 200;

function savedSystem(system: CoordinateSystem | undefined) {
  if (!system) {
    return undefined;
  }
  const {name, unit, datum, parameters, zone, basePoint, warnings, code, extent} = system;
  return {
    ...{name, unit, datum, parameters, basePoint, code, extent},
    // A zone of 2022 is saved whole, so that the file opens without the catalog.
    zone: zone && isZone2022(zone.fips) ? zone : zone?.fips,
    warnings: warnings.length ? warnings : undefined,
  };
}

function savedPoints({file: {rows, ...file}, system, convertedTo, ...said}: Points) {
  return {
    ...file,
    ...said,
    system: savedSystem(system),
    convertedTo: savedSystem(convertedTo),
    rows: rows.map((row) => [row.id, row.northing, row.easting, row.elevation, row.description]),
  };
}

/** The project file. `docs/project-file.md` describes it. */
export function writeProject(project: SavedProject): string {
  const {
    fixed,
    inputs,
    design,
    adopted,
    radius,
    checkLine,
    settings,
    terrain,
    area,
    route,
    points,
  } = project;
  return JSON.stringify({
    format: PROJECT_FORMAT,
    version: PROJECT_VERSION,
    fixed,
    inputs,
    design: design && {
      ...design,
      grid: savedSystem(design.grid),
      ground: savedSystem(design.ground),
    },
    adopted: adopted && {
      ...adopted,
      system: savedSystem(adopted.system),
      sections: adopted.sections?.map((each) => ({...each, system: savedSystem(each.system)})),
    },
    radius,
    checkLine,
    settings,
    terrain,
    area,
    route,
    points: points && savedPoints(points),
  });
}
