import {centerOf} from '../../analysis/area.js';
import {type Extent, extentContains} from '../../geodesy/coordinates.js';
import {distanceText} from '../../geodesy/formatLength.js';
import {gapBetween, roughDistance} from '../../geodesy/sphere.js';
import type {TerrainSource} from '../../terrain/Terrain.js';
import {withDesign} from '../carryOver.js';
import type {Change, Command, Tools} from '../Command.js';
import {designAt} from '../design.js';
import {findHeight, resolveLineEnd, type Heights} from '../heights.js';
import {blankProject, elsewhere, extentOf, withFirstBasePoint} from '../newProject.js';
import {outlineOf} from '../place.js';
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

/** An exploring project follows its terrain. A fixed system never changes for better heights. */
async function withHeights(project: Project, heights: Heights): Promise<Change> {
  const {design: old, inputs} = project;
  if (!old) {
    return {project};
  }
  const height = project.fixed ? undefined : await findHeight(old.basePoint, inputs, heights);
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

/** While exploring, a DEM that misses the project is reason enough to go to it. */
function missed(project: Project, name: string, extent: Extent): string | undefined {
  const {design, area, fixed} = project;
  const gap = gapBetween(outlineOf(project)?.extent ?? extent, extent);
  return design && !area && !fixed && gap > 0
    ? `${name} is ${distanceText(gap, unitOf(project))} from this project.`
    : undefined;
}

async function withTerrain(old: Project, terrain: TerrainChoice, tools: Tools): Promise<Change> {
  const heights = await tools.open(terrain);
  const extent = heights.dem?.info.extent;
  // Reading one height shows most of the faults that a header does not.
  const point = old.design?.basePoint;
  const isAnother =
    terrain.source !== old.terrain.source || terrain.options.crs !== old.terrain.options.crs;
  const probe = !extent || (point && extentContains(extent, point)) ? point : centerOf({extent});
  // A DEM that lies elsewhere has no say in whether a geoid will do for the base point.
  const isAside = !!point && probe !== point && !isAnother;
  await (isAside
    ? (await heights.geoid()).heightAt(point)
    : probe && heights.dem?.heightAt(probe, {signal: tools.signal}));

  // A saved project's own files come back without changing a number.
  const missing = missingFiles(old.awaited, terrain);
  if (missing.length < missingFiles(old.awaited, old.terrain).length) {
    return {project: {...old, terrain, awaited: missing.length ? old.awaited : undefined}};
  }
  const project = {...old, terrain, awaited: undefined};
  const name = nameOf(terrain);
  const away = extent && (elsewhere(old, name, extent) ?? missed(old, name, extent));
  const own = {...tools, heights: () => Promise.resolve(heights)};
  const reveal = isAnother ? extent : undefined;
  if (extent && away) {
    // Other options take nobody anywhere, and a host asks for a terrain, not to close fixed work.
    if (!isAnother || (tools.by === 'host' && old.fixed)) {
      return withHeights({...project, awaited: old.awaited}, heights);
    }
    const blank = {...blankProject(project, tools.host.inputs), radius: radiusFor(extent)};
    return {project: await withFirstBasePoint(blank, extent, own), elsewhere: away, reveal};
  }
  if (project.design || project.inputs.height || tools.by === 'host') {
    return {...(await withHeights(project, heights)), reveal};
  }
  const place = extentOf(project);
  const sized = place || !extent ? project : {...project, radius: radiusFor(extent)};
  const where = place ?? extent;
  return {project: where ? await withFirstBasePoint(sized, where, own) : project, reveal};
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
      : withHeights(project, await tools.heights());
  },
};

/** What opening a DEM asks for. Options other than the geoid describe one file, and stay with it. */
export function demChoice(project: Project, source: TerrainSource | undefined): TerrainChoice {
  const {awaited, terrain} = project;
  const saved = awaited?.name === nameOf({source, options: {}}) ? awaited.options : undefined;
  return {source, options: {...saved, geoid: saved?.geoid ?? terrain.options.geoid}};
}
