import type {Roles} from '../../formats/points/columns.js';
import {readPointFile, type UnreadFile} from '../../formats/points/readPointFile.js';
import {shiftText} from '../../geodesy/formatLength.js';
import {roughDistance} from '../../geodesy/sphere.js';
import {METERS_PER_UNIT} from '../../geodesy/units.js';
import {GroundError} from '../../GroundError.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {titleOf} from '../../systems/identity.js';
import {checkTransform} from '../../systems/transform.js';
import {loadPart, runPaced} from '../../tasks.js';
import type {Change, Command} from '../Command.js';
import {areaOf} from '../place.js';
import {
  areAstray,
  inSection,
  middleOf,
  pointsIn,
  pointsRefusal,
  saidToBeIn,
  unsettledSystem,
} from '../points.js';
import type {Points, Project} from '../Project.js';
import {needDesign} from './systems.js';

/** Reads a file again, with its columns as the user says that they are. */
export const readColumns = ({name, text}: UnreadFile, roles: Roles): Command => ({
  label: 'opening points',
  topic: 'points',
  async run(project, tools) {
    const file = await runPaced(readPointFile(name, text, {order: 'PNEZD', roles}), tools.signal);
    const {withPointFile} = await loadPart('The readers', import('../opening/points.js'));
    return withPointFile(project, file, tools);
  },
});

export function needPoints({points}: Project): Points {
  if (!points) {
    throw new GroundError('invalid-points', 'No points are open. Open a point file first.');
  }
  return points;
}

/** Says again what the file's numbers are. */
export const rereadPoints = (said: Partial<Pick<Points, 'type' | 'unit'>>): Command => ({
  label: 'how the points are read',
  run(project) {
    const old = needPoints(project);
    checkTransform({refusal: pointsRefusal(project)});
    if (said.type && said.type !== 'geographic') {
      needDesign(project);
    }
    const typed = said.type ? pointsIn(said.type, old.file, project) : old;
    return {project: {...project, points: {...typed, ...said}}};
  },
});

/** Says that the file's numbers are those of a section that is not in use. */
export const readInSection = (system: CoordinateSystem): Command => ({
  label: 'how the points are read',
  run: (project) => ({
    project: {...project, points: inSection(needPoints(project).file, system, project)},
  }),
});

export const closePoints: Command = {
  label: 'closing the points',
  topic: 'points',
  run: (project) => ({project: {...project, points: undefined}}),
};

/** Asks whether the change to the points' system was a correction or a conversion. */
export const settlePoints: Command = {
  label: 'what the points are in',
  run(project, {ask}) {
    const points = needPoints(project);
    const [old, system] = [points.system, unsettledSystem(project)];
    if (!old || !system) {
      return {project};
    }
    const corrected = saidToBeIn(points, system);
    const apart =
      roughDistance(middleOf(points), middleOf(corrected)) / METERS_PER_UNIT[system.unit];
    const [was, is] = [old, system].map((each) => each && titleOf(each));
    const isHere = areaOf(project) && !areAstray({...project, points: corrected});
    const rough = shiftText(Number(apart.toPrecision(2)), system.unit);
    return ask<Change>({
      code: 'points-changed',
      title: 'Was that a correction or a conversion?',
      lines: [
        `${points.file.name} was said to be in ${was}. That has changed to ${is}.`,
        isHere
          ? `The two answers put its points about ${rough} apart.`
          : 'Read in the new system, its points would land far from the project.',
      ],
      answers: [
        {
          label: 'A correction',
          hint: "The file's numbers were in the new system all along. They stay as they are.",
          value: {project: {...project, points: corrected}},
        },
        {
          label: 'A conversion',
          hint: "The file's numbers are in the old system. The points keep their places, and get new numbers.",
          value: {project: {...project, points: {...points, convertedTo: system}}},
        },
      ],
      refusal: 'Cancel',
    });
  },
};
