// What becomes of the rest of a project when its design changes. Whatever is given up is said.
import {withScale} from '../analysis/bestScale.js';
import {sameShape} from '../geodesy/gridFactor.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {sameCoordinates} from '../systems/identity.js';
import {type Choice, wordsFor} from './Choice.js';
import {type Change, sentences} from './Command.js';
import {followBasePoint} from './heights.js';
import {labelChoice} from './labels.js';
import {areaOf, isNear} from './place.js';
import {type Design, type Inputs, isSame, type Project} from './Project.js';

export const discardedNote = (choice: Choice) =>
  `"${wordsFor(choice).set}" will no longer be used: the ground system at the base point takes its place.`;

/** Whether two grids differ at most in their unit and their false origin. */
const isSameProjection = ({parameters: a}: CoordinateSystem, {parameters: b}: CoordinateSystem) =>
  sameShape(a, b) && a.scale === b.scale;

/** The adopted system under another design, if it still means anything there. */
function adoptedUnder(project: Project, inputs: Inputs, design: Design, isTrial: boolean) {
  const {adopted, design: old} = project;
  if (!adopted || !old) {
    return adopted;
  }
  const isMoved = !isSame(old.basePoint, design.basePoint);
  const isSameGrid = sameCoordinates(old.grid, design.grid);
  switch (adopted.kind) {
    case 'grid':
      return isSameGrid ? adopted : {...adopted, system: design.grid};
    case 'surface':
    case 'section':
      return isSameGrid ? adopted : undefined;
    case 'best-fit':
      return (isMoved && isTrial) || old.grid.unit !== design.grid.unit ? undefined : adopted;
    case 'best-scale': {
      if ((isMoved && isTrial) || !isSameProjection(old.grid, design.grid)) {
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
 * The project with other inputs and their design.  While base points are only being tried, a
 * move puts a best scale or a best fit out of use.
 */
export function withDesign(
  project: Project,
  inputs: Inputs,
  design: Design | undefined,
  {isTrial = !project.locked} = {},
): Change {
  if (!design) {
    return {project: {...project, inputs}};
  }
  const isRelabeled =
    project.inputs.name !== inputs.name ||
    project.design?.grid.name !== design.grid.name ||
    project.design.grid.datum !== design.grid.datum;
  const kept: Choice | undefined = adoptedUnder(project, inputs, design, isTrial);
  const needsLabels = isRelabeled || kept !== project.adopted;
  const adopted = kept && needsLabels ? labelChoice(kept, design, inputs) : kept;

  const extent = areaOf({...project, design})?.extent ?? design.basePoint;
  const isLineHere = project.checkLine?.some(({point}) => isNear(extent, point));
  const checkLine = isLineHere
    ? project.checkLine?.map((end) => followBasePoint(end, design))
    : undefined;
  const notes = sentences(
    project.adopted && !adopted && discardedNote(project.adopted),
    project.checkLine && !checkLine && 'The check line is left behind.',
  );
  return {project: {...project, inputs, design, adopted, checkLine}, notes};
}
