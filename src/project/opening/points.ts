// Where a point file's numbers belong in a project.
import {isGeographic} from '../../formats/points/fileColumns.js';
import type {PointFile} from '../../formats/points/PointFile.js';
import {datumWords} from '../../formats/points/remarks.js';
import {findZone} from '../../systems/findZone.js';
import {checkTransform} from '../../systems/transform.js';
import type {Change, Tools} from '../Command.js';
import {withMinusSign} from '../commands/basePoint.js';
import {needDesign} from '../commands/systems.js';
import {CHANGE_DATUM, otherDatumIn, transformFrom} from '../datum.js';
import {elsewhere, extentOf, newProject, withFirstBasePoint} from '../newProject.js';
import {areAstray, middleOf, pointsIn, pointsRefusal} from '../points.js';
import type {Project} from '../Project.js';
import {chooseReading, isTagged, readingsNear, withPoints} from './pointReadings.js';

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
