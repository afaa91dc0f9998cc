// The method is Mark Silver's: "State Plane Coordinates at Ground, method 3" (iGage, 2022).
import {checkHeight, checkNumber, checkPoint} from '../geodesy/checks.js';
import {type NorthingEasting, type Point, wrapLongitude} from '../geodesy/coordinates.js';
import {roundTo} from '../geodesy/numbers.js';
import {CoordinateSystem} from './CoordinateSystem.js';
import {gridLabel} from './gridNames.js';
import {defaultCoordinates, lookalikeWarnings} from './localCoordinates.js';
import type {ProjectionParameters} from './parameters.js';
import {createProjector} from './projector.js';
import {checkReach} from './reach.js';

export interface GroundSystemOptions {
  basePoint: Point;
  /** Meters. */
  ellipsoidHeight: number;
  /** The base point's ground coordinates. By default they are derived from its grid coordinates. */
  baseCoordinates?: NorthingEasting;
  name?: string;
}

/** Millionths of an arc second in a degree: the last digit that a person keys in. */
const STEPS_PER_DEGREE = 3.6e9;

const roundAngle = (degrees: number) => Math.round(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;

/**
 * A grid's projection with another scale, rounded for keying in, and with the false origin that
 * gives a point the wanted coordinates. Rounding comes first, or the point would move.
 * @internal
 */
export function rescaledParameters(
  grid: CoordinateSystem,
  scale: number,
  point: Point,
  wanted: NorthingEasting,
): ProjectionParameters {
  const {originLatitude, originLongitude, azimuth, gridAngle} = grid.parameters;
  const parameters = {
    ...grid.parameters,
    originLatitude: roundAngle(originLatitude),
    originLongitude: roundAngle(originLongitude),
    azimuth: azimuth && roundAngle(azimuth),
    gridAngle: gridAngle && roundAngle(gridAngle),
    scale: roundTo(scale, 9),
    falseEasting: 0,
    falseNorthing: 0,
  };
  const {unit, geodeticDatum} = grid;
  const [easting, northing] = createProjector({parameters, unit, geodeticDatum}).forward(point);
  return {
    ...parameters,
    falseEasting: roundTo(wanted.easting - easting, 5),
    falseNorthing: roundTo(wanted.northing - northing, 5),
  };
}

/** @internal */
export const sectionName = (name: string, index: number, count: number) =>
  `${name}, section ${index + 1} of ${count}`;

export const groundName = (grid: CoordinateSystem) => `${grid.zone?.name ?? grid.name} at ground`;

/** The grid, rescaled so that distances at the base point are ground distances. Bearings stay. */
export function groundSystem(
  grid: CoordinateSystem,
  {basePoint, ellipsoidHeight, baseCoordinates, name}: GroundSystemOptions,
): CoordinateSystem {
  checkPoint(basePoint);
  const warnings = checkReach(grid, basePoint);
  checkHeight(ellipsoidHeight);
  const [easting, northing] = grid.forward(basePoint);
  if (baseCoordinates) {
    checkNumber(baseCoordinates.northing, 'wanted northing');
    checkNumber(baseCoordinates.easting, 'wanted easting');
    warnings.push(...lookalikeWarnings(baseCoordinates, {northing, easting}, gridLabel(grid)));
  }
  const wanted = baseCoordinates ?? defaultCoordinates({northing, easting});
  const scale = grid.parameters.scale / grid.factorsAt(basePoint, ellipsoidHeight).combined;
  return new CoordinateSystem({
    name: name || groundName(grid),
    unit: grid.unit,
    datum: grid.geodeticDatum,
    parameters: rescaledParameters(grid, scale, basePoint, wanted),
    zone: grid.zone,
    basePoint: [wrapLongitude(basePoint[0]), basePoint[1]],
    warnings,
  });
}
