// A centerline, whose corridor is the project area.
import type {LineString} from '../../analysis/lines/line.js';
import {loadLines} from '../../analysis/lines/profileLine.js';
import {METERS_PER_UNIT} from '../../geodesy/units.js';
import {GroundError} from '../../GroundError.js';
import {loadPart, runPaced} from '../../tasks.js';
import type {Change, Command, Tools} from '../Command.js';
import {type Project, type Route, unitOf} from '../Project.js';
import {startingAt} from '../stations.js';
import {withArea} from './area.js';

/** A round width in the project's unit, in meters. */
const usualWidth = (project: Project) => (unitOf(project) === 'm' ? 100 : 300 * METERS_PER_UNIT.ft);

export async function corridorOf({line, width}: Route, signal: AbortSignal) {
  const [{Centerline}, {corridorArea}] = await Promise.all([
    loadLines(),
    loadPart('The corridor', import('../../analysis/lines/corridorArea.js')),
  ]);
  return runPaced(corridorArea(await runPaced(Centerline.measure(line), signal), width), signal);
}

/** A line has the width of the one that it replaces, and stations of its own. */
export async function withCenterline(
  project: Project,
  given: Pick<Route, 'line'> & Partial<Route>,
  tools: Tools,
): Promise<Change> {
  const placed = async (start: Project, width: number) => {
    const route = {start: 0, ...given, width};
    return withArea(start, await corridorOf(route, tools.signal), tools, route);
  };
  const width = project.route?.width ?? usualWidth(project);
  const change = await placed(project, width);
  // Only now is it known which project the line is in, and so in which unit.
  const own = project.route && !change.elsewhere ? width : usualWidth(change.project);
  return own === width ? change : {...change, project: (await placed(change.project, own)).project};
}

/** A line that was drawn, or with `isEdit`, the project's own with its vertices moved. */
export const setCenterline = (line: LineString, {isEdit = false} = {}): Command => ({
  label: 'the centerline',
  run(project, tools) {
    const {name, start = 0} = (isEdit && project.route) || {};
    return withCenterline(project, {line, name, start}, tools);
  },
});

/** The width is in meters, and the start in the unit of the stations. */
export const editCenterline = ({width, start}: {width?: number; start?: number}): Command => ({
  label: width === undefined ? 'the starting station' : 'the width',
  async run(project, {signal}) {
    if (!project.route) {
      throw new GroundError('invalid-line', 'There is no centerline. Draw or open one first.');
    }
    const started =
      start === undefined ? project.route : startingAt(project.route, start, unitOf(project));
    const route = {...started, width: width ?? started.width};
    const area = width === undefined ? project.area : await corridorOf(route, signal);
    return {project: {...project, route, area}};
  },
});
