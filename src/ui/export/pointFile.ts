import {degreesStem} from '../../formats/points/remarks.js';
import {type PointFormat, writePointFile} from '../../formats/points/writePoints.js';
import {needPoints} from '../../project/commands/points.js';
import {frameName} from '../../project/datumFrames.js';
import {type Frame, type Project, systemFor} from '../../project/Project.js';
import {sameCoordinates} from '../../systems/identity.js';
import {runPaced} from '../../tasks.js';
import type {Context} from '../Context.js';
import {stem, systemStem} from '../save.js';

const ENDINGS: Record<PointFormat, string> = {pnezd: 'txt', csv: 'csv', landxml: 'xml', dxf: 'dxf'};

/** A project's points in one of its frames, under a name that says which. */
export async function pointFile(
  {workspace: {figures}}: Context,
  project: Project,
  frame: Frame,
  format: PointFormat,
) {
  const points = needPoints(project);
  const target = systemFor(frame, project);
  await (format === 'csv' && figures.settled());
  const ppm = format === 'csv' ? (figures.points.rated?.ppm ?? []) : undefined;
  const used = systemFor('ground', project);
  const rated = sameCoordinates(used, target) ? undefined : used;
  const title = stem(points.file.name.replace(/\.\w+$/, ''));
  // Nothing else in a file of latitudes and longitudes says which frame they are on.
  const system = target
    ? `in-${systemStem(target)}`
    : `on-${stem(frameName(project))}-in-${degreesStem(points.unit)}`;
  return {
    name: `${title}-${system}.${ENDINGS[format]}`,
    content: await runPaced(writePointFile(points, target, ppm, format, rated)),
  };
}
