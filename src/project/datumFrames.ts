// NAD83 and the frames of 2022 lie a meter or two apart, and nothing is shifted here. So a project is
// on one of them, and none of its positions is ever given coordinates in a system on another.
import {GroundError} from '../GroundError.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {frame2022In, is2022, sameFrame} from '../systems/datums.js';
import {inUse, type Project} from './Project.js';

type Framed = Pick<Project, 'inputs' | 'design'>;

export const AREA_UNSHIFTED =
  'The area is not shifted, which changes no share, but leaves its outline 1 to 2 m off in a drawing.';

export const frameName = ({inputs, design}: Framed) =>
  inputs.is2022 ? (design?.grid.datum ?? 'the 2022 frame') : 'NAD83';

export function isForeign({inputs, design}: Framed, {datum}: {datum: string}): boolean {
  return design ? !sameFrame(design.grid.datum, datum) : is2022(datum) !== !!inputs.is2022;
}

/** Why a project's positions have no coordinates in a system, if they have none. */
export function foreignText(project: Framed, system: CoordinateSystem | undefined) {
  return system && isForeign(project, system)
    ? `"${system.name}" is on ${system.datum}, and this project's positions are on ${frameName(project)}. They would be 1 to 2 m wrong in it, so they get no coordinates there.`
    : undefined;
}

/** The frame that a file's name or titles speak of, if that is not the project's. */
export function otherFrameIn(words: string, {inputs}: Framed): string | undefined {
  const [new2022, isOld] = [frame2022In(words), /nad[\W_]?(19)?83/i.test(words)];
  return (inputs.is2022 ? isOld && !new2022 && 'NAD83' : !isOld && new2022) || undefined;
}

/** Why a project's points cannot be converted, if their system or the one in use is on another frame. */
export const pointsForeignText = (project: Project) =>
  foreignText(project, inUse(project)?.system) ?? foreignText(project, project.points?.system);

export function checkFrame(problem: string | undefined): void {
  if (problem) {
    throw new GroundError('other-frame', problem);
  }
}
