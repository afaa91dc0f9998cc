import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import type {SavedWork} from './Project.js';

export const PROJECT_FORMAT = 'ol-ground-project';
export const PROJECT_VERSION = 1;

function savedSystem({name, unit, datum, parameters, zone, basePoint}: CoordinateSystem) {
  return {name, unit, datum, parameters, zone: zone?.fips, basePoint};
}

/** The project file. `docs/project-file.md` describes it. */
export function writeProject({project, settings, terrain}: SavedWork): string {
  const {inputs, design, adopted, area, radius, checkLine} = project;
  const file = {
    format: PROJECT_FORMAT,
    version: PROJECT_VERSION,
    inputs,
    design: design && {
      ...design,
      grid: savedSystem(design.grid),
      ground: savedSystem(design.ground),
    },
    adopted: adopted && {kind: adopted.kind, system: savedSystem(adopted.system)},
    radius,
    checkLine,
    settings,
    terrain,
    area,
  };
  return JSON.stringify(file);
}
