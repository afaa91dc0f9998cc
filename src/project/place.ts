// Rule 3, one place: where a project is, and whether something belongs there.
import {type Area, checkArea, type CheckedArea, circleArea} from '../analysis/area.js';
import {type Extent, type Point, wrapLongitude} from '../geodesy/coordinates.js';
import {distanceText} from '../geodesy/formatLength.js';
import {gridDistortion} from '../geodesy/gridFactor.js';
import {gapBetween, roughDistance} from '../geodesy/sphere.js';
import {METERS_PER_UNIT} from '../geodesy/units.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {isWithinReach} from '../systems/reach.js';
import {type Project, unitOf} from './Project.js';

/** What lies more than this many meters from a project is in another place. */
export const NEAR = 50_000;

/** The widest zone reaches this many meters from its central meridian. */
const WIDEST_HALF = 900_000;

/** The grid factor, at scale 1, some 450 km from a projection's axis. */
const OUTERMOST_FACTOR = 1.0025;

const checkedAreas = new WeakMap<Area, CheckedArea>();

/** A checked copy of a polygon or a feature, which its giver can no longer change. */
export function ownArea(given: Area): Area {
  const checked = checkArea(given);
  const {type, coordinates} = (given as {geometry?: Area}).geometry ?? given;
  const area = JSON.parse(JSON.stringify({type, coordinates})) as Area;
  checkedAreas.set(area, checked);
  return area;
}

export function areaOf(project: Pick<Project, 'area' | 'radius' | 'design'>) {
  const {area, radius, design} = project;
  if (area && !checkedAreas.has(area)) {
    checkedAreas.set(area, checkArea(area));
  }
  return area ? checkedAreas.get(area) : design && circleArea(design.basePoint, radius);
}

export const isNear = (first: Extent | Point, second: Extent | Point) =>
  gapBetween(first, second) <= NEAR;

/** False only for a file of version 1, which could hold a base point far from its area. */
export function isOnePlace(project: Project): boolean {
  const extent = areaOf(project)?.extent;
  return !project.design || !extent || isNear(extent, project.design.basePoint);
}

/**
 * Whether a system could be meant for a point. A definition seldom says where it serves, so this
 * goes by the distance from its axis, and by a false origin that should keep coordinates positive.
 */
export function isMeantFor(system: CoordinateSystem, point: Point): boolean {
  const {zone, parameters, unit, extent = zone?.extent} = system;
  if (extent || !isWithinReach(system, point)) {
    return !!extent && isNear(extent, point);
  }
  const meridian = [wrapLongitude(parameters.originLongitude, point[0]), point[1]];
  const least = Math.min(...system.projector.forward(point)) * METERS_PER_UNIT[unit];
  return (
    roughDistance(meridian, point) < WIDEST_HALF &&
    gridDistortion(parameters)(point[0], point[1]).factor < OUTERMOST_FACTOR &&
    (!parameters.falseEasting || least > -NEAR)
  );
}

/** A sentence on how far something lies from a place, if that is too far. */
export function farFrom(place: Extent | Point, what: string, extent: Extent | Point, of: Project) {
  const gap = gapBetween(place, extent);
  return gap > NEAR ? `${what} is ${distanceText(gap, unitOf(of))} from this project.` : undefined;
}
