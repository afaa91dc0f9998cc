import {checkTolerance} from '../geodesy/checks.js';
import type {Point} from '../geodesy/coordinates.js';
import {roundTo} from '../geodesy/numbers.js';
import {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {rescaledParameters} from '../systems/groundSystem.js';
import {defaultCoordinates} from '../systems/localCoordinates.js';
import {checkReach} from '../systems/reach.js';
import {hasZoneScale} from '../systems/statePlane.js';
import {runPaced} from '../tasks.js';
import type {Terrain} from '../terrain/Terrain.js';
import type {AreaOptions} from './analyzeArea.js';
import {type Area, centerOf, checkArea} from './area.js';
import {AreaSample} from './AreaSample.js';

/** @internal */
export const bestScaleName = ({zone, name}: CoordinateSystem) =>
  `${zone?.name ?? name} at best scale`;

/**
 * A system at another scale, in which one point keeps its coordinates. A published zone gets new
 * ones instead, since a rescaled copy must never pass for the zone itself.
 * @internal
 */
export function withScale(system: CoordinateSystem, scale: number, point: Point): CoordinateSystem {
  const {zone, unit, geodeticDatum: datum, code, basePoint} = system;
  const [easting, northing] = system.forward(point).map((value) => roundTo(value, 5));
  const isPlain = code !== undefined || (!basePoint && hasZoneScale(system));
  const wanted = isPlain ? defaultCoordinates({northing, easting}) : {northing, easting};
  return new CoordinateSystem({
    name: bestScaleName(system),
    unit,
    datum,
    zone,
    basePoint: point,
    parameters: rescaledParameters(system, scale, point, wanted),
  });
}

/**
 * The same projection, and so the same bearings, at the scale that puts the most of an area within
 * tolerance. The base point keeps its coordinates; without one, the area's center does.
 */
export async function bestScale(
  system: CoordinateSystem,
  terrain: Terrain,
  area: Area,
  options: AreaOptions,
): Promise<CoordinateSystem> {
  checkTolerance(options?.tolerance);
  const outline = checkArea(area);
  const sample = await AreaSample.read(terrain, outline, options);
  const point = system.basePoint ?? centerOf(outline);
  checkReach(system, point);
  const distribution = await runPaced(sample.distribution(system.parameters), options.signal);
  const scale = await runPaced(distribution.bestScale(options.tolerance), options.signal);
  return withScale(system, scale, point);
}
