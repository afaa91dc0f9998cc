// A project's positions are all on one datum, and reach any other only through `transform`.
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {type Datum, sameFrame} from '../systems/datums.js';
import {datumsMentioned} from '../systems/datumWords.js';
import {gapText, transform} from '../systems/transform.js';
import {discardedNote} from './carryOver.js';
import {isGiven} from './Choice.js';
import {type Change, sentences, type Tools} from './Command.js';
import type {Project} from './Project.js';

type Placed = Pick<Project, 'inputs' | 'design'>;

/** Undefined until there is a base point, unless the user has said. */
export const projectDatum = ({design, inputs: {datum, grid}}: Placed): Datum | undefined =>
  design?.grid.geodeticDatum ??
  datum ??
  (typeof grid === 'object' ? grid.geodeticDatum : undefined);

/** Whether a datum is on another reference frame than a project's. */
export function isForeign(project: Placed, datum: Datum): boolean {
  return !sameFrame(projectDatum(project) ?? datum, datum);
}

/** From a project's longitudes and latitudes to a system's coordinates. */
export const transformTo = (project: Placed, system: CoordinateSystem) =>
  transform(projectDatum(project) ?? system.geodeticDatum, system, "This project's positions are");

/** From a file's datum to a project's. */
export const transformFrom = (name: string, datum: Datum, project: Placed) =>
  transform(datum, projectDatum(project) ?? datum, `${name} is`);

export const CHANGE_DATUM = "Transform the file first, or change the project's datum.";

export const AREA_UNSHIFTED =
  'The area is not shifted, which changes no share, but leaves its outline off by that much in a drawing.';

/**
 * The datum that a file's name or titles give, if it is not on the project's frame. Where they name
 * the project's too, and the other is not one that is named loosely, the user says which is meant.
 */
export async function otherDatumIn(name: string, words: string, project: Placed, {ask}: Tools) {
  const named = datumsMentioned(words);
  const own = named.find((datum) => !isForeign(project, datum));
  const others = named.filter((datum) => isForeign(project, datum));
  const other = others.find((datum) => transformFrom(name, datum, project).refusal);
  if (!own || !other) {
    return own ? undefined : (other ?? others.at(0));
  }
  const stated = await ask({
    code: 'file-datum',
    title: `Which datum is ${name} on?`,
    lines: [`It names two, which ${gapText(own, other)}.`],
    answers: [own, other].map((datum) => ({label: datum.label, value: datum})),
    refusal: 'Cancel',
  });
  return stated === other ? other : undefined;
}

/**
 * A project for another datum's positions: without its design, and without all that is known to be
 * on the frame that it leaves. Nothing is converted.
 */
export function leavingFrame(project: Project, from: Datum, to: Datum): Change {
  const {inputs, adopted, points, checkLine, area} = project;
  const kept =
    adopted && isGiven(adopted) && sameFrame(adopted.system.geodeticDatum, to)
      ? adopted
      : undefined;
  // A line that could be opened on the new datum, with a warning, need not be closed.
  const route = transform(from, to).refusal ? undefined : project.route;
  const isSurveyed = !!inputs.origin && inputs.origin.kind !== 'map';
  return {
    project: {
      ...project,
      ...{design: undefined, points: undefined, checkLine: undefined, route, adopted: kept},
      inputs: {
        ...inputs,
        ...(isSurveyed && {basePoint: undefined, origin: undefined, height: undefined}),
        baseCoordinates: undefined,
      },
    },
    notes: sentences(
      `The datum changes from ${from.label} to ${to.label}. The two ${gapText(from, to)}, and nothing is shifted.`,
      points && `${points.file.name} is closed.`,
      checkLine && 'The check line is cleared.',
      route !== project.route && 'The centerline is closed, and its corridor stays as the area.',
      area &&
        (route ? 'The centerline is not shifted, and may be off by that much.' : AREA_UNSHIFTED),
      inputs.baseCoordinates &&
        'The ground coordinates that you chose are cleared, since on another grid they would pass for the old ones.',
      adopted && !kept && discardedNote(adopted),
    ),
  };
}
