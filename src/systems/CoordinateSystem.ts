import {checkCoordinate, checkHeight, checkPoint} from '../geodesy/checks.js';
import {
  type Coordinate,
  type Extent,
  type Point,
  RADIANS_PER_DEGREE,
} from '../geodesy/coordinates.js';
import {elevationFactor} from '../geodesy/ellipsoid.js';
import {gridDistortion} from '../geodesy/gridFactor.js';
import {checkUnit, type Unit} from '../geodesy/units.js';
import {GroundError, type GroundWarning} from '../GroundError.js';
import {type Datum, withBetaWarning} from './datums.js';
import {normalizeParameters, type ProjectionParameters} from './parameters.js';
import {createProjector, type Projector} from './projector.js';
import type {Zone} from './zones.js';

export interface Factors {
  /** Grid distance ÷ ellipsoid distance. */
  grid: number;
  /** Ellipsoid distance ÷ ground distance. */
  elevation: number;
  /** Grid distance ÷ ground distance. */
  combined: number;
  /** The distortion, (combined − 1) × 10⁶. Negative where grid distances are shorter than ground. */
  ppm: number;
  /** Geodetic azimuth minus grid azimuth, in degrees, as NGS signs it. */
  convergence: number;
}

/** @internal */
export interface SystemDefinition {
  name: string;
  unit: Unit;
  datum: Datum;
  parameters: ProjectionParameters;
  zone?: Zone;
  basePoint?: Point;
  warnings?: readonly GroundWarning[];
  code?: string;
  extent?: Extent;
}

/** An immutable conformal projection with one scale, a datum label and a unit. */
export class CoordinateSystem {
  readonly name: string;
  readonly unit: Unit;
  /** The label of its datum, such as "NAD83(2011)". */
  readonly datum: string;
  /** A two-parallel Lambert projection shows its exact one-parallel equivalent. */
  readonly parameters: ProjectionParameters;
  /** The State Plane zone whose bearings this system keeps, if there is one. */
  readonly zone: Zone | undefined;
  /** A published system's code, such as "EPSG:7597". Nothing that is derived from it has one. */
  readonly code: string | undefined;
  /** The bounding box of a published system's area of use. */
  readonly extent: Extent | undefined;
  /** The point that a ground system was made at. */
  readonly basePoint: Point | undefined;
  /** What may be wrong with the input that this system was made from. */
  readonly warnings: readonly GroundWarning[];

  readonly #datum: Datum;
  readonly #distortion: ReturnType<typeof gridDistortion>;
  #projector: Projector | undefined;

  /** @internal */
  constructor(definition: SystemDefinition) {
    const {
      name,
      unit,
      datum,
      parameters,
      zone,
      basePoint,
      warnings = [],
      code,
      extent,
    } = definition;
    checkUnit(unit);
    this.name = String(name);
    this.unit = unit;
    this.datum = datum.label;
    this.#datum = datum;
    this.parameters = normalizeParameters(parameters);
    this.zone = zone;
    this.code = code;
    this.extent = extent && Object.freeze([...extent]);
    this.basePoint = basePoint && Object.freeze([basePoint[0], basePoint[1]]);
    this.warnings = Object.freeze(withBetaWarning(warnings, datum));
    this.#distortion = gridDistortion(this.parameters);
    Object.freeze(this);
  }

  /** @internal */
  get geodeticDatum(): Datum {
    return this.#datum;
  }

  /**
   * Projects without checks: where there is no answer, it gives NaNs.
   * @internal
   */
  get projector(): Projector {
    return (this.#projector ??= createProjector(this));
  }

  /**
   * A changed copy. It is no longer the published system, unless the changes give a code again.
   * @internal
   */
  with(changes: Partial<SystemDefinition>): CoordinateSystem {
    const unpublished = {code: undefined, extent: undefined};
    return new CoordinateSystem({...this, datum: this.#datum, ...unpublished, ...changes});
  }

  /** `[longitude, latitude]` in degrees to `[easting, northing]` in this system's unit. */
  forward(point: Point): [number, number] {
    checkPoint(point);
    return this.#reached(this.projector.forward(point), point);
  }

  /** `[easting, northing]` in this system's unit to `[longitude, latitude]` in degrees. */
  inverse(coordinate: Coordinate): [number, number] {
    checkCoordinate(coordinate);
    const {projector} = this;
    const point = projector.inverse(coordinate);
    // Off the edge of the map, the inverse formulas still give some place: the wrong one.
    const [easting, northing] = projector.forward(point);
    const closes = Math.hypot(easting - coordinate[0], northing - coordinate[1]) < 0.01;
    return this.#reached(closes ? point : [NaN, NaN], coordinate);
  }

  /** The factors at a point, for an ellipsoid height in meters. */
  factorsAt(point: Point, ellipsoidHeight: number): Factors {
    checkPoint(point);
    checkHeight(ellipsoidHeight);
    const {factor, convergence} = this.#distortion(point[0], point[1]);
    this.#reached([factor, convergence], point);
    const grid = factor * this.parameters.scale;
    const elevation = elevationFactor(point[1] * RADIANS_PER_DEGREE, ellipsoidHeight);
    const combined = grid * elevation;
    return {grid, elevation, combined, ppm: (combined - 1) * 1e6, convergence};
  }

  #reached(result: [number, number], input: readonly number[]): [number, number] {
    if (!result.every(Number.isFinite)) {
      throw new GroundError(
        'outside-projection',
        `[${input[0]}, ${input[1]}] is beyond the reach of ${this.name}. Check the order and unit of the two numbers.`,
      );
    }
    return result;
  }
}
