// What becomes of the rest of a project when its design changes. Whatever is given up is said.
import {withScale} from '../analysis/bestScale.js';
import {sameCoordinates} from '../systems/identity.js';
import type {Change} from './Command.js';
import {followBasePoint} from './heights.js';
import {labelChoice, labelDesign} from './labels.js';
import {isNear, outlineOf} from './place.js';
import {
  type Choice,
  type Design,
  type Inputs,
  isSame,
  KIND_NAMES,
  type Project,
} from './Project.js';

export const gaveWay = ({kind, sections}: Choice) =>
  `${sections ? 'The set of sections' : `"${KIND_NAMES[kind]}"`} gives way to the ground system at the base point.`;

/** The adopted system under another design, if it still means anything there. */
function adoptedUnder(project: Project, inputs: Inputs, design: Design, isExploring: boolean) {
  const {adopted, design: old} = project;
  if (!adopted || !old) {
    return adopted;
  }
  const isMoved = !isSame(old.basePoint, design.basePoint);
  const isSameGrid = sameCoordinates(old.grid, design.grid);
  switch (adopted.kind) {
    case 'state-plane':
      return isSameGrid ? adopted : {...adopted, system: design.grid};
    case 'surface':
    case 'section':
      return isSameGrid ? adopted : undefined;
    case 'best-fit':
      return (isMoved && isExploring) || old.grid.unit !== design.grid.unit ? undefined : adopted;
    case 'best-scale': {
      if ((isMoved && isExploring) || old.grid.zone !== design.grid.zone) {
        return undefined;
      }
      const isAnchored =
        !isMoved && isSameGrid && isSame(project.inputs.baseCoordinates, inputs.baseCoordinates);
      const {scale} = adopted.system.parameters;
      return isAnchored
        ? adopted
        : {...adopted, system: withScale(design.ground, scale, design.basePoint)};
    }
    default:
      return adopted;
  }
}

/**
 * The project with other inputs and their design. To explore is to try ground systems, so then a
 * move puts a best scale or a best fit out of use.
 */
export function withDesign(
  project: Project,
  inputs: Inputs,
  made: Design | undefined,
  {isExploring = !project.fixed} = {},
): Change {
  if (!made) {
    return {project: {...project, inputs}};
  }
  const isRelabeled = project.inputs.name !== inputs.name || project.inputs.datum !== inputs.datum;
  const design = isRelabeled ? labelDesign(made, inputs) : made;
  const kept: Choice | undefined = adoptedUnder(project, inputs, design, isExploring);
  const needsLabels = isRelabeled || kept !== project.adopted;
  const adopted = kept && needsLabels ? labelChoice(kept, design, inputs) : kept;

  const extent = outlineOf({...project, design})?.extent ?? design.basePoint;
  const isLineHere = project.checkLine?.some(({point}) => isNear(extent, point));
  const checkLine = isLineHere
    ? project.checkLine?.map((end) => followBasePoint(end, design))
    : undefined;
  const notes = [
    project.adopted && !adopted && gaveWay(project.adopted),
    project.checkLine && !checkLine && 'The check line is left behind.',
  ].filter((note) => typeof note === 'string');
  return {project: {...project, inputs, design, adopted, checkLine}, notes};
}
