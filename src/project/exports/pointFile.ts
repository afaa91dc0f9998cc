import type {SurveyPoint} from '../../formats/points/PointFile.js';
import {degreesStem} from '../../formats/points/remarks.js';
import {type PointFormat, writePointFile} from '../../formats/points/writePoints.js';
import {roundTo} from '../../geodesy/numbers.js';
import {GroundError} from '../../GroundError.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {frameName, WGS84} from '../../systems/datums.js';
import {sameCoordinates} from '../../systems/identity.js';
import {checkTransform} from '../../systems/transform.js';
import {runPaced} from '../../tasks.js';
import {sentences} from '../Command.js';
import {needPoints} from '../commands/points.js';
import {projectDatum} from '../datum.js';
import {canConvert, conversion, pointsRefusal} from '../points.js';
import {type CoordinateType, type Points, type Project, systemFor} from '../Project.js';
import type {ExportedSystem} from './ExportedSystem.js';
import {stem, systemStem} from './fileNames.js';
import type {MadeFile} from './kinds.js';

const ENDINGS: Record<PointFormat, string> = {pnezd: 'txt', csv: 'csv', landxml: 'xml', dxf: 'dxf'};

/** A file's rows in a system, or with none, as latitudes and longitudes. */
export function* convertedPoints(
  project: Project,
  points: Points,
  target: CoordinateSystem | undefined,
): Generator<SurveyPoint> {
  const {convert} = conversion(project, points, target);
  for (const row of points.file.rows) {
    const point = convert(row);
    if (Number.isNaN(point.northing + point.easting)) {
      throw new GroundError(
        'outside-projection',
        `Point ${point.id} is nowhere on the Earth, so it cannot be converted. Check its coordinates.`,
      );
    }
    // Past these decimals is only the noise of the conversion, which LandXML and DXF would show.
    const [northing, easting] = [point.northing, point.easting].map((value) =>
      target ? roundTo(value, 6) : value,
    );
    yield {...point, northing, easting, elevation: point.elevation && roundTo(point.elevation, 8)};
  }
}

/** A project's points as coordinates of one of its types, under a name that says which. */
export async function pointFile(
  exported: ExportedSystem,
  type: CoordinateType,
  format: PointFormat,
): Promise<MadeFile> {
  const {project, choice, signal} = exported;
  const points = needPoints(project);
  checkTransform({refusal: pointsRefusal(project)});
  if (!canConvert(project)) {
    throw new GroundError(
      'invalid-points',
      project.design
        ? 'The points land far from this project, so they cannot be converted. Correct their system, unit or columns, or enlarge the area.'
        : 'The points cannot be converted until there is a base point. Set one first.',
    );
  }
  const system = systemFor(type, project);
  const ppm = format === 'csv' ? ((await exported.figures()).points.rated?.ppm ?? []) : undefined;
  const rated = sameCoordinates(choice.system, system) ? undefined : choice.system;
  const output = {format, system, unit: system?.unit ?? points.unit, ppm, rated};
  const {name: source, rows, problems} = points.file;
  // Nothing else in a file of latitudes and longitudes says which datum they are on.
  const what = system
    ? `in-${systemStem(system)}`
    : `on-${stem(frameName(projectDatum(project) ?? WGS84))}-in-${degreesStem(points.unit)}`;
  const name = `${stem(source.replace(/\.\w+$/, ''))}-${what}.${ENDINGS[format]}`;
  return {
    name,
    content: await runPaced(
      writePointFile(convertedPoints(project, points, system), output),
      signal,
    ),
    notes: sentences(
      problems.length > 0 &&
        `${name} has ${rows.length} points. It lacks the ${problems.length} that could not be read.`,
      conversion(project, points, system).warning,
    ),
  };
}
