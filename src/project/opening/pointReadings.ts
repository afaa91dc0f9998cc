// Which of a project's systems a point file may be in. Where it could be in several, the user chooses.
import {loadLines} from '../../analysis/lines/profileLine.js';
import {isGeographic} from '../../formats/points/fileColumns.js';
import type {PointFile} from '../../formats/points/PointFile.js';
import {roughDistance} from '../../geodesy/sphere.js';
import {gridLabel} from '../../systems/gridNames.js';
import {sameCoordinates, tagOf, titleOf} from '../../systems/identity.js';
import {runPaced} from '../../tasks.js';
import {sectionIndex, wordsFor} from '../Choice.js';
import type {Change, Tools} from '../Command.js';
import {areAstray, inSection, middleOf, pointsIn} from '../points.js';
import {type CoordinateType, type Points, type Project, systemFor} from '../Project.js';
import {otherSections, sibling} from '../sections.js';

/** The widget's own exports are named for their system, and a browser may number a second copy. */
const EXPORTED_IN = /-in-.*-([\dA-F]{6})( ?\(\d+\))?\.\w+$/;

/** A section's points are looked for within this many meters of any part of the line. */
const SECTION_REACH = 20_000;

const tagIn = ({name}: PointFile) => EXPORTED_IN.exec(name)?.[1];

export const isTagged = ({file, system}: Points) => !!system && tagOf(system) === tagIn(file);

export const withPoints = (project: Project, points: Points): Change => ({
  project: {...project, points, locked: true},
});

/** On a long line, one section's coordinates can land on the job when they are read in another. */
async function inOtherSections(file: PointFile, project: Project, signal: AbortSignal) {
  const {adopted, route} = project;
  const others = otherSections(adopted);
  if (!others.length || !route) {
    return [];
  }
  const line = await runPaced((await loadLines()).Centerline.measure(route.line), signal);
  return others.flatMap((system) => {
    const points = inSection(file, system, project);
    const middle = middleOf(points);
    const isThere = () =>
      roughDistance(middle, line.pointAt(line.roughStation(middle))) < SECTION_REACH;
    return !Number.isNaN(middle[0]) && (isTagged(points) || isThere()) ? [points] : [];
  });
}

/** The ways to read a file of northings and eastings that put it at the project. */
export async function readingsNear(file: PointFile, project: Project, signal: AbortSignal) {
  if (!project.design || isGeographic(file)) {
    return [];
  }
  const isOneSystem = sameCoordinates(project.design.grid, systemFor('ground', project));
  const types: CoordinateType[] = isOneSystem ? ['grid'] : ['grid', 'ground'];
  return [
    ...types.map((type) => pointsIn(type, file, project)),
    ...(await inOtherSections(file, project, signal)),
  ].filter((points) => !areAstray({...project, points}));
}

function labelOf({type, system, convertedTo}: Points, {adopted}: Project): string {
  const used =
    adopted && convertedTo
      ? wordsFor(sibling(adopted, sectionIndex(adopted, system))).name
      : 'The system in use';
  return type === 'grid' && system ? gridLabel(system) : used;
}

/** The reading that the file's name gives, or the only one, or else the one that the user chooses. */
export function chooseReading(
  readings: Points[],
  project: Project,
  {ask}: Tools,
): Change | Promise<Change> {
  const [{file, convertedTo}] = readings;
  const tag = tagIn(file);
  const isPlain = readings.length === 1 && !tag && !convertedTo;
  const sure = isPlain ? readings[0] : readings.find(isTagged);
  if (sure) {
    return withPoints(project, sure);
  }
  const why =
    readings.length > 1
      ? 'Its points land near the project in more than one, and the file does not say.'
      : 'Its points land near the project only in a section that is not in use.';
  return ask({
    code: 'points-system',
    title: `Which system is ${file.name} in?`,
    lines: [
      tag
        ? `Its name says that it was exported in the system with the tag ${tag}, which is not one of this project's now. Read in another, its points are moved. To read them rightly, go back to that system first.`
        : why,
    ],
    answers: readings.map((points) => ({
      label: labelOf(points, project),
      hint: points.system && titleOf(points.system),
      value: withPoints(project, points),
    })),
    refusal: 'Cancel',
  });
}
