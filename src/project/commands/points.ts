import {shiftText} from '../../geodesy/formatLength.js';
import {roughDistance} from '../../geodesy/sphere.js';
import {METERS_PER_UNIT} from '../../geodesy/units.js';
import {GroundError} from '../../GroundError.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {findZone} from '../../systems/findZone.js';
import {titleOf} from '../../systems/identity.js';
import type {Change, Command, Tools} from '../Command.js';
import {checkFrame, foreignText, frameName, otherFrameIn} from '../datumFrames.js';
import {blankProject, elsewhere, withFirstBasePoint} from '../newProject.js';
import {outlineOf} from '../place.js';
import {isGeographic} from '../pointColumns.js';
import {chooseReading, inSection, isTagged, readingsNear, withPoints} from '../pointReadings.js';
import {areAstray, middleOf, pointsIn, saidToBeIn, unsettledSystem} from '../points.js';
import {inUse, type PointFile, type Points, type Project} from '../Project.js';
import {needDesign} from './systems.js';

/** A file's title and header are looked for in this many lines, among those without a coordinate. */
const TITLE_LINES = 12;

/** The frame in the name of our own export in degrees. It wins over any in the name of its source. */
const EXPORTED_ON = /^.*-on-(.+)-in-degrees-and-/;

async function statedFrameText({name, text}: PointFile, project: Project, tools: Tools) {
  // It was judged when it was opened, and is only being read another way.
  if (name === project.points?.file.name && text === project.points.file.text) {
    return undefined;
  }
  const titles = text
    .slice(0, 10_000)
    .split(/[\r\n]+/, TITLE_LINES)
    .filter((line) => !/\d\.\d{2,}[^\d.]+\d+\.\d{2,}/.test(line));
  const words = EXPORTED_ON.exec(name)?.[1] ?? [name, ...titles].join('\n');
  const stated = await otherFrameIn(name, words, project, tools);
  return stated
    ? `${name} is on ${stated}, and this project's positions are on ${frameName(project)}. The two are 1 to 2 m apart. Transform it with NGS's NCAT, or change the project's frame.`
    : undefined;
}

/** Latitudes and longitudes say for themselves where they are. */
async function openGeographic(old: Project, file: PointFile, tools: Tools): Promise<Change> {
  const middle = middleOf(pointsIn('geographic', file, old));
  const extent = [...middle, ...middle];
  const away = elsewhere(old, file.name, middle);
  const start = away ? blankProject(old, tools.host.inputs) : old;
  const isReady = start.design ?? start.inputs.height;
  const project = isReady ? start : await withFirstBasePoint(start, extent, tools);
  const points = pointsIn('geographic', file, project);
  return {project: {...project, points, fixed: true}, elsewhere: away, reveal: extent};
}

export const openPoints = (load: (signal: AbortSignal) => Promise<PointFile>): Command => ({
  label: 'opening points',
  topic: 'points',
  async run(project, tools) {
    const file = await load(tools.signal);
    checkFrame(foreignText(project, inUse(project)?.system));
    checkFrame(await statedFrameText(file, project, tools));
    const near = await readingsNear(file, project, tools.signal);
    // What was said of a file still holds when its columns are read another way, unless a new name says otherwise.
    const {points: old} = project;
    const isSameFile =
      old?.file.text === file.text && isGeographic(old.file) === isGeographic(file);
    const isRetagged = old?.file.name !== file.name && near.some(isTagged);
    if (old && isSameFile && !isRetagged && !areAstray(project)) {
      return withPoints(project, {...old, file});
    }
    const middle = middleOf(pointsIn('geographic', file, project));
    const zone = Number.isNaN(middle[0]) ? undefined : await findZone(middle);
    if (zone && (isGeographic(file) || !near.length || !elsewhere(project, '', middle))) {
      return openGeographic(project, file, tools);
    }
    needDesign(project);
    // Points that land nowhere near are opened all the same, for the user to say how to read them.
    const astray = pointsIn(isGeographic(file) ? 'geographic' : 'state-plane', file, project);
    return near.length ? chooseReading(near, project) : withPoints(project, astray);
  },
});

export function needPoints({points}: Project): Points {
  if (!points) {
    throw new GroundError('invalid-points', 'No points are open. Open a point file first.');
  }
  return points;
}

/** Says again what the file's numbers are. */
export const rereadPoints = (said: Partial<Pick<Points, 'frame' | 'unit'>>): Command => ({
  label: 'how the points are read',
  run(project) {
    const old = needPoints(project);
    checkFrame(foreignText(project, inUse(project)?.system));
    if (said.frame && said.frame !== 'geographic') {
      needDesign(project);
    }
    const framed = said.frame ? pointsIn(said.frame, old.file, project) : old;
    return {project: {...project, points: {...framed, ...said}}};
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
  run(project) {
    const points = needPoints(project);
    const [old, system] = [points.system, unsettledSystem(project)];
    if (!old || !system) {
      return {project};
    }
    const corrected = saidToBeIn(points, system);
    const apart =
      roughDistance(middleOf(points), middleOf(corrected)) / METERS_PER_UNIT[system.unit];
    const [was, is] = [old, system].map((each) => each && titleOf(each));
    const isHere = outlineOf(project) && !areAstray({...project, points: corrected});
    const rough = shiftText(Number(apart.toPrecision(2)), system.unit);
    return {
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
    };
  },
};
