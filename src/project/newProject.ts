// Rule 3, one place: what is opened from elsewhere starts a project there.
import {centerOf} from '../analysis/area.js';
import {type Extent, extentContains, type Point, roundPicked} from '../geodesy/coordinates.js';
import {boundsOf, ringsContain} from '../geodesy/rings.js';
import {gapBetween, roughDistance} from '../geodesy/sphere.js';
import {GroundError} from '../GroundError.js';
import {type GridChoice, openGrid} from '../systems/grids/grids.js';
import {geographicGrid} from '../terrain/mesh.js';
import type {Terrain} from '../terrain/Terrain.js';
import type {HostOptions, Tools} from './Command.js';
import {heightsOf, makeDesign} from './design.js';
import {areaOf, farFrom, isMeantFor} from './place.js';
import {middleOf} from './points.js';
import {EMPTY_PROJECT, type Inputs, type Project, type TerrainChoice} from './Project.js';
import {isSameTerrain} from './savedTerrain.js';

/** Where the middle has no height, a grid of this many cells each way is searched for one. */
const SEARCH_SIDE = 48;

/** Where a project is, as far as its area, its base point or its points say. */
export function extentOf(project: Project): Extent | undefined {
  const extent = areaOf(project)?.extent;
  const middle = !extent && project.points && middleOf(project.points);
  return middle ? [...middle, ...middle] : extent;
}

/** A sentence on how far away something is, if it is in another place than the project. */
export function elsewhere(project: Project, what: string, extent: Extent | Point) {
  const {adopted} = project;
  const place = extentOf(project);
  if (place) {
    return farFrom(place, what, extent, project);
  }
  const [west, south, east = west, north = south] = extent;
  return adopted && !isMeantFor(adopted.system, centerOf({extent: [west, south, east, north]}))
    ? `${what} is not where "${adopted.system.name}" can serve.`
    : undefined;
}

/** A chosen grid serves another place only if that may lie in it. */
export async function gridIfAt(point: Point, grid: GridChoice | undefined) {
  const system = grid && (await openGrid(grid, {}));
  // A job may reach a little beyond any other grid, but outside a State Plane zone it is in the next.
  const isThere =
    system && (system.zone ? extentContains(system.zone.extent, point) : isMeantFor(system, point));
  return isThere ? grid : undefined;
}

/** The host's geoid. A constant height that it set for one place does not follow the user to another. */
export function hostGeoid({host, by}: Tools) {
  const {geoid} = (host.laterTerrain ?? host.terrain).options;
  return by === 'user' && typeof geoid === 'number' ? host.terrain.options.geoid : geoid;
}

/** A project as a host's options make it. */
export const firstProject = ({inputs, settings, terrain}: HostOptions): Project => ({
  ...EMPTY_PROJECT,
  inputs,
  settings,
  terrain,
});

/** A project on a terrain, made from the host's options alone. Only how the heat map is displayed stays as it was. */
export function projectOn(terrain: TerrainChoice, old: Project, {host}: Tools): Project {
  const settings = {...old.settings, tolerance: host.settings.tolerance};
  return firstProject({
    ...host,
    settings,
    terrain: isSameTerrain(terrain, old.terrain) ? old.terrain : terrain,
  });
}

/** A project for another place. It has the host's terrain, unless the DEM that is on screen covers that place. */
export async function newProject(
  old: Project,
  place: Extent | Point,
  tools: Tools,
): Promise<Project> {
  const {host} = tools;
  const {dem} = await tools.heights(old);
  const isCovered = dem && gapBetween(dem.info.extent ?? place, place) === 0;
  const {source, options} = isCovered ? old.terrain : (host.laterTerrain ?? host.terrain);
  return projectOn({source, options: {...options, geoid: hostGeoid(tools)}}, old, tools);
}

/** The point nearest the middle of an extent that has a height; in the area, if one is. */
async function pointWithHeight(terrain: Terrain, extent: Extent, project: Project, tools: Tools) {
  const {signal} = tools;
  const vertices = project.route?.line.coordinates;
  const middle = roundPicked(
    centerOf({extent: vertices ? boundsOf([vertices[vertices.length >> 1]]) : extent}),
  );
  const polygons = areaOf(project)?.polygons;
  const isInside = (point: Point) => polygons?.some((rings) => ringsContain(rings, point)) ?? true;
  if (isInside(middle) && (await terrain.heightAt(middle, {signal}))) {
    return middle;
  }
  const grid = geographicGrid(extent, SEARCH_SIDE, SEARCH_SIDE);
  const heights = await terrain.sample(grid, {signal, spareCells: 0, lenient: true});
  const candidates = [...heights.keys()]
    .filter((index) => !Number.isNaN(heights[index]))
    .map((index) => grid.locate(index % SEARCH_SIDE, Math.floor(index / SEARCH_SIDE)))
    .sort((a, b) => roughDistance(a, middle) - roughDistance(b, middle));
  const [x, y] = candidates.find(isInside) ?? candidates[0] ?? [];
  return x === undefined ? undefined : roundPicked(centerOf({extent: [x, y, x, y]}));
}

/**
 * Gives a project that has no base point one to start from, in the middle of an extent. Where
 * there is no height or no grid, it stays without.
 */
export async function withFirstBasePoint(project: Project, extent: Extent, tools: Tools) {
  const {terrain} = await tools.heights(project);
  const grid = await gridIfAt(centerOf({extent}), project.inputs.grid);
  const bare = {...project, inputs: {...project.inputs, grid}};
  if (!terrain || gapBetween(terrain.info.extent ?? extent, extent) > 0) {
    return bare;
  }
  try {
    const basePoint = await pointWithHeight(terrain, extent, project, tools);
    const inputs: Inputs = {...bare.inputs, basePoint, origin: {kind: 'map'}, height: undefined};
    const design = await makeDesign(inputs, heightsOf(project, tools));
    return design ? {...project, inputs, design} : bare;
  } catch (error) {
    const isBare = ['no-zone', 'no-height', 'outside-geoid'];
    if (error instanceof GroundError && isBare.includes(error.code)) {
      return bare;
    }
    throw error;
  }
}
