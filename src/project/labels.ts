// Names and datum labels. Nothing here can change a parameter.
import {bestScaleName} from '../analysis/bestScale.js';
import {FIT_NAME} from '../analysis/fitSystem.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {groundName, sectionName} from '../systems/groundSystem.js';
import {surfaceName} from '../systems/surfaceSystem.js';
import {type Choice, gridToGroundOf, sectionIndex} from './Choice.js';
import type {Design, Inputs} from './Project.js';
import {sectionChoice} from './sections.js';

/** A system with a name, and with the datum of a grid on its frame. */
export function labeled(system: CoordinateSystem, name: string, grid: CoordinateSystem) {
  const isLabeled = name === system.name && grid.datum === system.datum;
  return isLabeled ? system : system.with({name, datum: grid.geodeticDatum});
}

/** The project's name and datum go on every system but an opened or a published one, which has its own. */
export function labelChoice(choice: Choice, {grid}: Design, {name}: Inputs): Choice {
  const named = (usual: string) => ({
    ...choice,
    system: labeled(choice.system, name || usual, grid),
  });
  switch (choice.kind) {
    case 'grid':
      return {...choice, system: grid};
    case 'ground':
      return named(groundName(grid));
    case 'best-scale':
      return named(bestScaleName(grid));
    case 'best-fit':
      return named(FIT_NAME);
    case 'surface': {
      const {surface, system} = choice;
      return named(
        surfaceName(
          grid,
          surface ? gridToGroundOf(surface) : system.parameters.scale / grid.parameters.scale,
        ),
      );
    }
    case 'section': {
      const sections = choice.sections.map((section, index, {length}) => ({
        ...section,
        system: labeled(section.system, sectionName(name || groundName(grid), index, length), grid),
      }));
      const isLabeled = sections.every(
        ({system}, index) => system === choice.sections[index].system,
      );
      return isLabeled ? choice : sectionChoice(sections, sectionIndex(choice));
    }
    default:
      return choice;
  }
}
