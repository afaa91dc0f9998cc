import {centerOf} from '../../analysis/area.js';
import {type Extent, extentContains, type Point} from '../../geodesy/coordinates.js';
import {distanceText} from '../../geodesy/formatLength.js';
import {gapBetween, roughDistance} from '../../geodesy/sphere.js';
import {geoidName} from '../../terrain/sourceNames.js';
import type {TerrainSource} from '../../terrain/Terrain.js';
import {withDesign} from '../carryOver.js';
import type {Change, Command, Tools} from '../Command.js';
import {designAt} from '../design.js';
import {findHeight, type Heights, resolveLineEnd} from '../heights.js';
import {elsewhere, extentOf, hostGeoid, projectOn, withFirstBasePoint} from '../newProject.js';
import {areaOf} from '../place.js';
import {
  DEFAULT_RADIUS,
  type Project,
  RADIUS_RANGE,
  type TerrainChoice,
  unitOf,
} from '../Project.js';
import {missingFiles, nameOf} from '../savedTerrain.js';

/** In meters. Less than this changes no digit of a scale. */
const SAME_HEIGHT = 0.0005;

/** An unlocked project follows its terrain. A locked system never changes for better heights. */
async function withHeights(project: Project, heights: Heights): Promise<Change> {
  const {design: old, inputs} = project;
  if (!old) {
    return {project};
  }
  const height = project.locked ? undefined : await findHeight(old.basePoint, inputs, heights);
  const gap = height ? Math.abs(height.ellipsoidHeight - old.height.ellipsoidHeight) : 0;
  const design =
    height && gap > SAME_HEIGHT ? designAt(inputs, old.grid, old.basePoint, height) : old;
  const ends = project.checkLine?.map((end) => resolveLineEnd(end, design, heights));
  const checkLine = ends && (await Promise.all(ends));
  const note = `The base point's height changed by ${distanceText(gap, unitOf(project))}, and the ground system with it.`;
  return {
    project: withDesign({...project, checkLine}, inputs, design).project,
    notes: design === old ? [] : [note],
  };
}

/** The usual circle, or a smaller one around a small DEM. */
function radiusFor([west, south, east, north]: Extent): number {
  const half = Number((roughDistance([west, south], [east, north]) / 2).toPrecision(2));
  return Math.max(RADIUS_RANGE[0], Math.min(DEFAULT_RADIUS, half));
}

/** A DEM that misses an unlocked project is reason enough to go to it. */
function missed(project: Project, name: string, extent: Extent): string | undefined {
  const {design, area, locked} = project;
  const gap = gapBetween(areaOf(project)?.extent ?? extent, extent);
  return design && !area && !locked && gap > 0
    ? `${name} is ${distanceText(gap, unitOf(project))} from this project.`
    : undefined;
}

/** Reading one height shows most of the faults that a header does not. */
async function probe(
  heights: Heights,
  point: Point | undefined,
  isAnother: boolean,
  {signal}: Tools,
) {
  const extent = heights.dem?.info.extent;
  const place = !extent || (point && extentContains(extent, point)) ? point : centerOf({extent});
  // A DEM that lies elsewhere has no say in whether a geoid will do for the base point.
  await (point && place !== point && !isAnother
    ? (await heights.geoid()).heightAt(point)
    : place && heights.dem?.heightAt(place, {signal}));
}

/** A new project on a DEM. The last project's geoid was for its own place, so the user's stays behind. */
async function startedOn(
  old: Project,
  given: TerrainChoice,
  extent: Extent,
  tools: Tools,
): Promise<Project> {
  const geoid = tools.by === 'host' ? given.options.geoid : hostGeoid(tools);
  const terrain =
    geoid === given.options.geoid ? given : {...given, options: {...given.options, geoid}};
  await probe(await tools.open(terrain), undefined, true, tools);
  const start = {...projectOn(terrain, old, tools), radius: radiusFor(extent)};
  return withFirstBasePoint(start, extent, tools);
}

async function withTerrain(old: Project, terrain: TerrainChoice, tools: Tools): Promise<Change> {
  tools.keep({terrain});
  const heights = await tools.open(terrain);
  const extent = heights.dem?.info.extent;
  const isAnother =
    terrain.source !== old.terrain.source || terrain.options.crs !== old.terrain.options.crs;
  const name = nameOf(terrain);
  const away = extent && (elsewhere(old, name, extent) ?? missed(old, name, extent));
  const reveal = isAnother ? extent : undefined;
  const missing = missingFiles(old.awaited, terrain);
  const isAwaited = missing.length < missingFiles(old.awaited, old.terrain).length;
  // Other options take nobody anywhere, and a host asks for a terrain, not to close locked work.
  if (extent && away && isAnother && !isAwaited && !(tools.by === 'host' && old.locked)) {
    return {project: await startedOn(old, terrain, extent, tools), elsewhere: away, reveal};
  }
  await probe(heights, old.design?.basePoint, isAnother, tools);
  // A saved project's own files come back without changing a number.
  if (isAwaited) {
    return {project: {...old, terrain, awaited: missing.length ? old.awaited : undefined}};
  }
  if (away) {
    return withHeights({...old, terrain}, heights);
  }
  const project = {...old, terrain, awaited: undefined};
  if (project.design || project.inputs.height || tools.by === 'host') {
    return {...(await withHeights(project, heights)), reveal};
  }
  const place = extentOf(project);
  const sized = place || !extent ? project : {...project, radius: radiusFor(extent)};
  const where = place ?? extent;
  return {project: where ? await withFirstBasePoint(sized, where, tools) : project, reveal};
}

/** Opens another terrain, or the same with other options. On a fault, nothing changes. */
export const setTerrain = (terrain: TerrainChoice): Command => ({
  label: 'the terrain',
  topic: 'terrain',
  run: (project, tools) => withTerrain(project, terrain, tools),
});

/** Brings a project up to its heights, once streaming has begun or ended. */
export const followTerrain: Command = {
  label: 'the heights',
  async run(project, tools) {
    const place = project.design || project.inputs.height ? undefined : extentOf(project);
    return place
      ? {project: await withFirstBasePoint(project, place, tools)}
      : withHeights(project, await tools.heights(project));
  },
};

/** Opens a DEM, or with none closes it. Options other than the geoid describe one file, and stay with it. */
export function withDem(project: Project, source: TerrainSource | undefined, tools: Tools) {
  const {awaited, terrain} = project;
  if (source && awaited?.geoidFile && geoidName(source) === awaited.geoidFile) {
    return withTerrain(project, {...terrain, options: {...terrain.options, geoid: source}}, tools);
  }
  const saved = awaited?.name === nameOf({source, options: {}}) ? awaited.options : undefined;
  const geoid = saved?.geoid ?? terrain.options.geoid;
  return withTerrain(project, {source, options: {...saved, geoid}}, tools);
}

export const setDem = (source: TerrainSource | undefined): Command => ({
  label: 'the terrain',
  topic: 'terrain',
  run: (project, tools) => withDem(project, source, tools),
});
