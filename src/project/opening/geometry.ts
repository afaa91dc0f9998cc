// A file of areas and lines. Whatever it leaves open, the user chooses. Loaded with the first.
import {centerOf, checkArea} from '../../analysis/area.js';
import type {Geometry} from '../../formats/areas/geometryFile.js';
import type {LineCandidate} from '../../formats/areas/lineCandidates.js';
import type {StatedPlacement, Unplaced} from '../../formats/areas/placement.js';
import type {ReadGeometry} from '../../formats/formats.js';
import type {Point} from '../../geodesy/coordinates.js';
import {distanceText} from '../../geodesy/formatLength.js';
import {roughDistance} from '../../geodesy/sphere.js';
import {UNIT_NAMES, UNITS} from '../../geodesy/units.js';
import {GroundError} from '../../GroundError.js';
import {sameCoordinates} from '../../systems/identity.js';
import {checkTransform, gapText, type Transform} from '../../systems/transform.js';
import {isCancellation, runPaced} from '../../tasks.js';
import {type Change, type Tools, withNotes} from '../Command.js';
import {withArea} from '../commands/area.js';
import {withCenterline} from '../commands/centerline.js';
import {
  AREA_UNSHIFTED,
  CHANGE_DATUM,
  isForeign,
  otherDatumIn,
  projectDatum,
  transformFrom,
} from '../datum.js';
import {extentOf} from '../newProject.js';
import {isNear} from '../place.js';
import {inUse, type Project, unitOf} from '../Project.js';
import {otherSections} from '../sections.js';

/** What the user asked to open. A dropped file may be meant as either. */
export type Wanted = 'area' | 'line' | 'either';

interface Reading {
  choice: StatedPlacement;
  place: Point;
}

const PROBLEMS: Record<Unplaced['kind'], string> = {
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
async function readingsWith(read: ReadGeometry, choice: StatedPlacement): Promise<Reading[]> {
  try {
    const geometry = await read(choice);
    const {unplaced} = geometry;
    if (!unplaced) {
      return [{choice, place: await placeOf(geometry)}];
    }
    const stated = unplaced.fileUnit ? [unplaced.systemUnit, unplaced.fileUnit] : UNITS;
    const units = unplaced.systemUnit && !choice.unit ? stated : [];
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
  if (!adopted || choice.system !== adopted.system) {
    return [reading];
  }
  const numbers = adopted.system.projector.forward(place);
  const others = otherSections(adopted).map((system) => ({
    choice: {...choice, system},
    place: system.projector.inverse(numbers),
  }));
  return [reading, ...others];
}

function labelOf({system, unit}: StatedPlacement): string {
  const name = system === 'degrees' ? 'Latitude and longitude' : system?.name;
  return [name, unit && `${name ? 'with numbers in' : 'In'} ${UNIT_NAMES[unit]}`]
    .filter(Boolean)
    .join(', ');
}

/** A system that the user could mean must put the file at the project, or it would be a guess. */
async function placed(
  read: ReadGeometry,
  name: string,
  project: Project,
  tools: Tools,
): Promise<Geometry> {
  const geometry = await read();
  const {unplaced} = geometry;
  if (!unplaced) {
    return geometry;
  }
  const [grid, used] = [project.design?.grid, inUse(project)?.system];
  const systems = [grid, sameCoordinates(grid, used) ? undefined : used, 'degrees' as const];
  const choices = unplaced.systemUnit ? [{}] : systems.filter(Boolean).map((system) => ({system}));
  const extent = extentOf(project);
  const readings = (await Promise.all(choices.map((choice) => readingsWith(read, choice))))
    .flat()
    .flatMap((reading) => withOtherSections(reading, project))
    .filter(({place}) => unplaced.systemUnit ?? (extent && isNear(extent, place)));
  const problem = PROBLEMS[unplaced.kind];
  if (!readings.length) {
    const remedy =
      "In none of this project's systems does it land here. Set a base point at the job, and choose its grid or open its system, and then open the file again.";
    throw unplaced.systemUnit || unplaced.kind === 'unusable-system'
      ? unplaced.error
      : new GroundError(unplaced.error.code, `${problem} ${remedy}`);
  }
  const apart = (place: Point) =>
    distanceText(roughDistance(readings[0].place, place), unitOf(project));
  const chosen = await tools.ask({
    code: 'file-system',
    title: `Which ${unplaced.systemUnit ? 'unit' : 'system'} is ${name} in?`,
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

export async function withGeometry(
  project: Project,
  {name, read, wanted}: {name: string; read: ReadGeometry; wanted: Wanted},
  tools: Tools,
): Promise<Change> {
  const geometry = await placed(read, name, project, tools);
  const part = await chosenPart(geometry, wanted, name, project, tools);
  const line =
    part === 'area' ? undefined : {...part, ...(await runPaced(part.open(), tools.signal))};
  const change = line
    ? await withCenterline(
        project,
        {line: line.line, plan: line.plan, name: line.name, start: line.startStation ?? 0},
        tools,
      )
    : await withArea(project, geometry.area(), tools);
  // A file's own system counts for more than its name.
  const other = geometry.datums.length
    ? geometry.datums.find((datum) => isForeign(change.project, datum))
    : await otherDatumIn(name, name, change.project, tools);
  const own = projectDatum(change.project);
  if (!line) {
    return withNotes(
      change,
      other &&
        own &&
        `${name} is on ${other.label}, and this project is on ${own.label}. The two ${gapText(other, own)}. ${AREA_UNSHIFTED}`,
    );
  }
  // Tie points are coordinates of places on the line.
  const across: Partial<Transform> = other ? transformFrom(name, other, change.project) : {};
  checkTransform(across, CHANGE_DATUM);
  return withNotes(
    change,
    across.warning,
    line.warnings.map(({message}) => message),
  );
}
