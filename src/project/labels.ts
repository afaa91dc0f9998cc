// Names and datum labels. Nothing here can change a parameter.
import {bestScaleName} from '../analysis/bestScale.js';
import {FIT_NAME} from '../analysis/fitSystem.js';
import {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {is2022} from '../systems/datums.js';
import {groundName, sectionName} from '../systems/groundSystem.js';
import {statePlane} from '../systems/statePlane.js';
import {surfaceName} from '../systems/surfaceSystem.js';
import type {Choice, Design, Inputs} from './Project.js';
import {sectionChoice, sectionIndex} from './sections.js';

function labeled(system: CoordinateSystem, name: string, datum: string): CoordinateSystem {
  const isLabeled = name === system.name && datum === system.datum;
  return isLabeled ? system : new CoordinateSystem({...system, name, datum});
}

export function labelDesign(design: Design, {name, datum}: Inputs): Design {
  const {grid, ground} = design;
  const zone = is2022(grid.datum)
    ? grid
    : statePlane(grid.zone?.fips ?? '', {unit: grid.unit, datum});
  return {
    ...design,
    grid: labeled(grid, zone.name, zone.datum),
    ground: labeled(ground, name || groundName(grid), zone.datum),
  };
}

/** The project's name and datum go on every system but an opened or a published one, which has its own. */
export function labelChoice(choice: Choice, {grid}: Design, {name}: Inputs): Choice {
  const {kind, system} = choice;
  if (kind === 'imported' || kind === 'published' || kind === 'utm') {
    return choice;
  }
  if (kind === 'state-plane') {
    return {kind, system: grid};
  }
  if (kind === 'section') {
    const sections = (choice.sections ?? []).map((section, index, {length}) => ({
      ...section,
      system: labeled(
        section.system,
        sectionName(name || groundName(grid), index, length),
        grid.datum,
      ),
    }));
    const isLabeled = sections.every(
      (each, index) => each.system === choice.sections?.[index].system,
    );
    return isLabeled ? choice : sectionChoice(sections, sectionIndex(choice));
  }
  const names = {
    ground: groundName(grid),
    'best-scale': bestScaleName(grid),
    'best-fit': FIT_NAME,
    surface: surfaceName(grid, system.parameters.scale / grid.parameters.scale),
  };
  const {factor = 0, direction} = choice.surface ?? {};
  const typed = factor && surfaceName(grid, direction === 'divide' ? 1 / factor : factor);
  return {...choice, system: labeled(system, name || typed || names[kind], grid.datum)};
}
