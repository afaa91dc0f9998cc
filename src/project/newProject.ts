// Rule 3, one place: what is opened from elsewhere starts a project there.
import {centerOf} from '../analysis/area.js';
import {type Extent, extentContains, type Point, roundPicked} from '../geodesy/coordinates.js';
import {boundsOf, ringsContain} from '../geodesy/rings.js';
import {gapBetween, roughDistance} from '../geodesy/sphere.js';
import {GroundError} from '../GroundError.js';
import {lookUpZone} from '../systems/zones.js';
import {geographicGrid} from '../terrain/mesh.js';
import type {Terrain} from '../terrain/Terrain.js';
import type {Tools} from './Command.js';
import {makeDesign} from './design.js';
import {isZone2022} from './grids.js';
import {farFrom, isMeantFor, outlineOf} from './place.js';
import {middleOf} from './points.js';
import {EMPTY_PROJECT, type Inputs, type Project} from './Project.js';

/** Where the middle has no height, a grid of this many cells each way is searched for one. */
const SEARCH_SIDE = 48;

/** Where a project is, as far as its area, its base point or its points say. */
export function extentOf(project: Project): Extent | undefined {
  const extent = outlineOf(project)?.extent;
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

/** A chosen zone goes along to another place only if that may lie in it. */
export const zoneAt = (point: Point, zone: string | undefined) =>
  zone && !isZone2022(zone) && extentContains(lookUpZone(zone).zone.extent, point)
    ? zone
    : undefined;

/** Of the old project, only what belongs to no place goes along. Its terrain stays open, and its frame stays. */
export function blankProject(
  {terrain, settings, inputs: {is2022}}: Project,
  inputs: Inputs,
): Project {
  return {...EMPTY_PROJECT, terrain, settings, inputs: {...inputs, is2022}};
}

/** The point nearest the middle of an extent that has a height; in the area, if one is. */
async function pointWithHeight(terrain: Terrain, extent: Extent, project: Project, tools: Tools) {
  const {signal} = tools;
  const vertices = project.route?.line.coordinates;
  const middle = roundPicked(
    centerOf({extent: vertices ? boundsOf([vertices[vertices.length >> 1]]) : extent}),
  );
  const polygons = outlineOf(project)?.polygons;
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
 * Gives a project that has no base point one to explore from, in the middle of an extent. Where
 * there is no height or no zone, it stays without.
 */
export async function withFirstBasePoint(project: Project, extent: Extent, tools: Tools) {
  const {terrain} = await tools.heights();
  const zone = zoneAt(centerOf({extent}), project.inputs.zone);
  const bare = {...project, inputs: {...project.inputs, zone}};
  if (!terrain || gapBetween(terrain.info.extent ?? extent, extent) > 0) {
    return bare;
  }
  try {
    const basePoint = await pointWithHeight(terrain, extent, project, tools);
    const inputs = {...bare.inputs, basePoint, picked: true, height: undefined};
    const design = await makeDesign(inputs, tools);
    return design ? {...project, inputs, design} : bare;
  } catch (error) {
    const isBare = [
      'no-zone',
      'no-height',
      'outside-geoid',
      'missing-minus-sign',
      'swapped-coordinates',
    ];
    if (error instanceof GroundError && isBare.includes(error.code)) {
      return bare;
    }
    throw error;
  }
}
