import type {Roles} from '../../formats/points/columns.js';
import {isGeographic} from '../../formats/points/fileColumns.js';
import type {PointFile} from '../../formats/points/PointFile.js';
import {readPointFile, type UnreadFile} from '../../formats/points/readPointFile.js';
import {datumWords} from '../../formats/points/remarks.js';
import {shiftText} from '../../geodesy/formatLength.js';
import {roughDistance} from '../../geodesy/sphere.js';
import {METERS_PER_UNIT} from '../../geodesy/units.js';
import {GroundError} from '../../GroundError.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {findZone} from '../../systems/findZone.js';
import {titleOf} from '../../systems/identity.js';
import {checkTransform} from '../../systems/transform.js';
import {runPaced} from '../../tasks.js';
import type {Change, Command, Tools} from '../Command.js';
import {CHANGE_DATUM, otherDatumIn, transformFrom} from '../datum.js';
import {elsewhere, extentOf, newProject, withFirstBasePoint} from '../newProject.js';
import {areaOf} from '../place.js';
import {chooseReading, inSection, isTagged, readingsNear, withPoints} from '../pointReadings.js';
import {
  areAstray,
  middleOf,
  pointsIn,
  pointsRefusal,
  saidToBeIn,
  unsettledSystem,
} from '../points.js';
import type {Points, Project} from '../Project.js';
import {withMinusSign} from './basePoint.js';
import {needDesign} from './systems.js';

/** Latitudes and longitudes say for themselves where they are. */
async function openGeographic(old: Project, file: PointFile, tools: Tools): Promise<Change> {
  const middle = middleOf(pointsIn('geographic', file, old));
  const extent = [...middle, ...middle];
  const away = elsewhere(old, file.name, middle);
  const start = away ? await newProject(old, middle, tools) : old;
  const isReady = start.design ?? (!away && start.inputs.height);
  const project = isReady ? start : await withFirstBasePoint(start, extent, tools);
  return {
    ...withPoints(project, pointsIn('geographic', file, project)),
    elsewhere: away,
    reveal: extent,
  };
}

/**
 * Whether a file's numbers are a place. Without a header that says so, small coordinates could be
 * anything, so they must land at the project, or failing all else, in the United States.
 */
async function isInDegrees(file: PointFile, project: Project, hasReadings: boolean) {
  const middle = middleOf(pointsIn('geographic', file, project));
  if (Number.isNaN(middle[0])) {
    return false;
  }
  const isHere = !!extentOf(project) && !elsewhere(project, '', middle);
  if (isHere || (await findZone(middle))) {
    return isHere || isGeographic(file) || !hasReadings;
  }
  // Points that lack a minus sign, or have their columns swapped, stay astray, where that is said.
  const slip = withMinusSign(project, middle, undefined).catch(() => true);
  return isGeographic(file) && !(await slip);
}

async function placed(project: Project, file: PointFile, tools: Tools): Promise<Change> {
  const near = await readingsNear(file, project, tools.signal);
  // What was said of a file still holds when its columns are read another way, unless a new name says otherwise.
  const {points: old} = project;
  const isSameFile = old?.file.text === file.text && isGeographic(old.file) === isGeographic(file);
  const isRetagged = old?.file.name !== file.name && near.some(isTagged);
  if (old && isSameFile && !isRetagged && !areAstray(project)) {
    return withPoints(project, {...old, file});
  }
  if (await isInDegrees(file, project, near.length > 0)) {
    return openGeographic(project, file, tools);
  }
  needDesign(project);
  // Points that land nowhere near are opened all the same, for the user to say how to read them.
  const astray = pointsIn(isGeographic(file) ? 'geographic' : 'grid', file, project);
  return near.length ? chooseReading(near, project, tools) : withPoints(project, astray);
}

export async function withPointFile(
  project: Project,
  file: PointFile,
  tools: Tools,
): Promise<Change> {
  const {name, text} = file;
  tools.keep({points: undefined});
  const change = await placed(project, file, tools);
  checkTransform({refusal: pointsRefusal(change.project)});
  // A file that is open was judged then, and is only being read another way.
  if (name !== project.points?.file.name || text !== project.points.file.text) {
    const other = await otherDatumIn(name, datumWords(file), change.project, tools);
    checkTransform(other ? transformFrom(name, other, change.project) : {}, CHANGE_DATUM);
  }
  return change;
}

/** Reads a file again, with its columns as the user says that they are. */
export const readColumns = ({name, text}: UnreadFile, roles: Roles): Command => ({
  label: 'opening points',
  topic: 'points',
  async run(project, tools) {
    const file = await runPaced(readPointFile(name, text, {order: 'PNEZD', roles}), tools.signal);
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
