// NAD83 and the frames of 2022 lie a meter or two apart, and nothing is shifted here. So a project is
// on one of them, and none of its positions is ever given coordinates in a system on another.
import {GroundError} from '../GroundError.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {frame2022In, is2022, sameFrame} from '../systems/datums.js';
import type {Tools} from './Command.js';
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

/** NAD83 by its names, its realizations' and the EPSG codes of its latitudes and longitudes. */
const NAD83 =
  /nad[\W_]?((19)?83|2011)|american[\W_]?datum[\W_]?(of[\W_]?)?(19)?83|(?<![a-z])(harn|hpgn|cors[\W_]?96|nsrs[\W_]?2007)(?![a-z])|epsg[\W_]*(4269|4152|4759|6318|6319|6349)(?!\d)/i;

/** The frame that a file's name or titles give, if that is not the project's. Of two, the user says which. */
export async function otherFrameIn(name: string, words: string, project: Framed, {ask}: Tools) {
  const [old, later] = [NAD83.test(words) ? 'NAD83' : undefined, frame2022In(words)];
  const [own, other] = project.inputs.is2022 ? [later, old] : [old, later];
  if (!own || !other) {
    return other;
  }
  const stated = await ask({
    code: 'file-frame',
    title: `Which frame is ${name} on?`,
    lines: ['It names two, which are 1 to 2 m apart.'],
    answers: [own, other].map((frame) => ({label: frame, value: frame})),
    refusal: 'Cancel',
  });
  return stated === other ? other : undefined;
}

/** Why a project's points cannot be converted, if their system or the one in use is on another frame. */
export const pointsForeignText = (project: Project) =>
  foreignText(project, inUse(project)?.system) ?? foreignText(project, project.points?.system);

export function checkFrame(problem: string | undefined): void {
  if (problem) {
    throw new GroundError('other-frame', problem);
  }
}
