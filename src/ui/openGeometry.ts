// A file of areas and lines. Whatever it leaves open, the user chooses. Loaded with the first.
import {centerOf, checkArea} from '../analysis/area.js';
import {type Geometry, readGeometry} from '../formats/areas/geometryFile.js';
import type {LineCandidate} from '../formats/areas/lineCandidates.js';
import type {Choice, Doubt} from '../formats/areas/placement.js';
import type {Point} from '../geodesy/coordinates.js';
import {distanceText} from '../geodesy/formatLength.js';
import {roughDistance} from '../geodesy/sphere.js';
import {UNIT_NAMES, UNITS} from '../geodesy/units.js';
import {GroundError} from '../GroundError.js';
import type {Change, Tools} from '../project/Command.js';
import {withArea} from '../project/commands/area.js';
import {withCenterline} from '../project/commands/centerline.js';
import {
  AREA_UNSHIFTED,
  checkFrame,
  frameName,
  isForeign,
  otherFrameIn,
} from '../project/datumFrames.js';
import {extentOf} from '../project/newProject.js';
import {isNear} from '../project/place.js';
import {inUse, type Project, unitOf} from '../project/Project.js';
import {sameCoordinates} from '../systems/identity.js';
import {createProjector} from '../systems/projector.js';
import {isCancellation, runPaced} from '../tasks.js';

/** What the user asked to open. A dropped file may be meant as either. */
export type Wanted = 'area' | 'line' | 'either';

type Read = (choice?: Choice) => Promise<Geometry>;

interface Reading {
  choice: Choice;
  place: Point;
}

const PROBLEMS: Record<Doubt['kind'], string> = {
  'no-system': 'The file names no coordinate system.',
  'unusable-system': "The file's coordinate system cannot be used.",
  'no-unit': 'The file does not give its unit.',
  'unit-conflict':
    'The file gives one unit for its numbers, and another for its coordinate system.',
};

/** The longest of a file's lines are offered, up to this many. */
const MOST_LINES = 60;

async function placeOf(geometry: Geometry): Promise<Point> {
  const line = geometry.lines.find(({fault}) => !fault);
  return line
    ? (await runPaced(line.open())).line.coordinates[0]
    : centerOf(checkArea(geometry.area()));
}

/** Every way to read a file with a choice, or with that and a unit, that puts it somewhere. */
async function readingsWith(read: Read, choice: Choice): Promise<Reading[]> {
  try {
    const geometry = await read(choice);
    const {doubt} = geometry;
    if (!doubt) {
      return [{choice, place: await placeOf(geometry)}];
    }
    const stated = doubt.fileUnit ? [doubt.systemUnit, doubt.fileUnit] : UNITS;
    const units = doubt.systemUnit && !choice.unit ? stated : [];
    return (await Promise.all(units.map((unit) => readingsWith(read, {...choice, unit})))).flat();
  } catch (error) {
    if (error instanceof GroundError && !isCancellation(error)) {
      return [];
    }
    throw error;
  }
}

/** On a long line, one section's numbers can land on the job in another, so all are offered. */
function withOtherSections(reading: Reading, {adopted}: Project): Reading[] {
  const {choice, place} = reading;
  if (!adopted?.sections || choice.system !== adopted.system) {
    return [reading];
  }
  const numbers = createProjector(adopted.system).forward(place);
  const others = adopted.sections
    .filter(({system}) => !sameCoordinates(system, adopted.system))
    .map(({system}) => ({
      choice: {...choice, system},
      place: createProjector(system).inverse(numbers),
    }));
  return [reading, ...others];
}

function labelOf({system, unit}: Choice): string {
  const name = system === 'degrees' ? 'Latitude and longitude' : system?.name;
  return [name, unit && `${name ? 'with numbers in' : 'In'} ${UNIT_NAMES[unit]}`]
    .filter(Boolean)
    .join(', ');
}

/** A system that the user could mean must put the file at the project, or it would be a guess. */
async function placed(read: Read, name: string, project: Project, tools: Tools): Promise<Geometry> {
  const geometry = await read();
  const {doubt} = geometry;
  if (!doubt) {
    return geometry;
  }
  const [grid, used] = [project.design?.grid, inUse(project)?.system];
  const systems = [grid, sameCoordinates(grid, used) ? undefined : used, 'degrees' as const];
  const choices = doubt.systemUnit ? [{}] : systems.filter(Boolean).map((system) => ({system}));
  const extent = extentOf(project);
  const readings = (await Promise.all(choices.map((choice) => readingsWith(read, choice))))
    .flat()
    .flatMap((reading) => withOtherSections(reading, project))
    .filter(({place}) => doubt.systemUnit ?? (extent && isNear(extent, place)));
  const problem = PROBLEMS[doubt.kind];
  if (!readings.length) {
    const remedy =
      "In none of this project's systems does it land here. Set a base point at the job, and choose its zone or open its system, and then open the file again.";
    throw doubt.systemUnit || doubt.kind === 'unusable-system'
      ? doubt.error
      : new GroundError(doubt.error.code, `${problem} ${remedy}`);
  }
  const apart = (place: Point) =>
    distanceText(roughDistance(readings[0].place, place), unitOf(project));
  const chosen = await tools.ask({
    code: 'file-system',
    title: `Which ${doubt.systemUnit ? 'unit' : 'system'} is ${name} in?`,
    lines: [problem],
    answers: readings.map(({choice, place}, index) => ({
      label: labelOf(choice),
      hint: index ? `This puts it ${apart(place)} from where the first does.` : undefined,
      value: choice,
    })),
    refusal: 'Cancel',
  });
  return read(chosen);
}

function chosenPart(
  {lines, hasArea}: Geometry,
  wanted: Wanted,
  name: string,
  project: Project,
  tools: Tools,
) {
  const isAreaOffered = hasArea && wanted !== 'line';
  const offered = lines.filter(({isClosed}) => !(isAreaOffered && isClosed));
  if (!offered.length || (hasArea && wanted === 'area')) {
    return 'area';
  }
  if (offered.length === 1 && !isAreaOffered) {
    return offered[0];
  }
  const sound = offered
    .filter(({fault}) => !fault)
    .sort((a, b) => (b.length ?? 0) - (a.length ?? 0));
  const faults = offered.flatMap(({fault}) => fault?.message ?? []);
  if (!sound.length && !isAreaOffered) {
    return offered[0];
  }
  return tools.ask<LineCandidate | 'area'>({
    code: 'file-part',
    title: `Which part of ${name} is the job?`,
    lines: [
      ...(sound.length > MOST_LINES
        ? [`These are the longest ${MOST_LINES} of its ${sound.length} lines.`]
        : []),
      ...(faults.length ? [`${faults.length} of its lines cannot be read. ${faults[0]}`] : []),
    ],
    answers: [
      ...(isAreaOffered
        ? [{label: 'Its polygons', hint: 'As the project area', value: 'area' as const}]
        : []),
      ...sound.slice(0, MOST_LINES).map((line) => ({
        label: line.name,
        hint: `A centerline of ${distanceText(line.length ?? 0, unitOf(project))}`,
        value: line,
      })),
    ],
    refusal: 'Cancel',
  });
}

export async function openGeometry(
  {name, bytes, wanted}: {name: string; bytes: Uint8Array; wanted: Wanted},
  project: Project,
  tools: Tools,
): Promise<Change> {
  const read: Read = (choice) => readGeometry(bytes, choice, tools.signal);
  const geometry = await placed(read, name, project, tools);
  const part = await chosenPart(geometry, wanted, name, project, tools);
  // A file's own system counts for more than its name.
  const foreign = geometry.datums.length
    ? geometry.datums.find((datum) => isForeign(project, {datum}))
    : await otherFrameIn(name, name, project, tools);
  const apart =
    foreign &&
    `${name} is on ${foreign}, and this project's positions are on ${frameName(project)}.`;
  if (part === 'area') {
    const change = await withArea(project, geometry.area(), tools);
    return {
      ...change,
      notes: [...(change.notes ?? []), ...(apart ? [`${apart} ${AREA_UNSHIFTED}`] : [])],
    };
  }
  // Tie points are coordinates of places on the line.
  checkFrame(
    apart &&
      `${apart} Its line would be 1 to 2 m wrong. Transform it first, or change the project's frame.`,
  );
  const {line, plan, warnings} = await runPaced(part.open(), tools.signal);
  const change = await withCenterline(
    project,
    {line, plan, name: part.name, start: part.startStation ?? 0},
    tools,
  );
  return {...change, notes: [...(change.notes ?? []), ...warnings.map(({message}) => message)]};
}
