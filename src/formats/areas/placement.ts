// Where on the Earth a file's numbers are: by the system that it names, or that the user chose.
import {ofFile, statementOf} from '../../crs/Crs.js';
import {type CrsOnDatum, crsOnDatum} from '../../crs/statedDatum.js';
import type {Coordinate, Point} from '../../geodesy/coordinates.js';
import {roughDistance} from '../../geodesy/sphere.js';
import {METERS_PER_UNIT, type Unit, UNIT_NAMES} from '../../geodesy/units.js';
import {GroundError} from '../../GroundError.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import type {Datum} from '../../systems/datums.js';

/** What the user says of a file's numbers. */
export interface StatedPlacement {
  /** `degrees` is only for a shapefile. */
  readonly system?: CoordinateSystem | 'degrees';
  /** Of the numbers themselves. By default LandXML's own, and a shapefile's system's. */
  readonly unit?: Unit;
}

/** Why a file cannot be placed without the user. */
export interface Unplaced {
  /** The first two need a `system` to be chosen, and the last two a `unit`. */
  readonly kind: 'no-system' | 'unusable-system' | 'no-unit' | 'unit-conflict';
  readonly error: GroundError;
  /** Only where it is the unit that is in doubt. */
  readonly systemUnit?: Unit;
  readonly fileUnit?: Unit;
}

export interface Placement {
  readonly unplaced?: Unplaced;
  /** Of the file's numbers, if they are lengths and it is known. */
  readonly unit?: Unit;
  readonly datum?: Datum;
  /** Throws the error of `unplaced`, if there is one. */
  toDegrees(this: void, coordinate: Coordinate): Point;
}

export const IN_DEGREES: Placement = {toDegrees: (point) => point};

/** Meters by which a file's code and its WKT may disagree. */
const AGREEMENT = 0.05;

export const CONVERT = 'Convert the file: ogr2ogr -t_srs EPSG:4326 area.geojson IN';
const EXPORT =
  'Export it with its coordinate system, or open it in the widget and choose its system.';

function unplacedFor(kind: Unplaced['kind'], error: GroundError, unit?: Unit, systemUnit?: Unit) {
  const toDegrees = () => {
    throw error;
  };
  return {unplaced: {kind, error, systemUnit, fileUnit: unit}, unit, toDegrees};
}

/** The system, or what is wrong with it. */
async function tryCrs(definition: string, remedy: string): Promise<CrsOnDatum | GroundError> {
  try {
    return await ofFile('The file', remedy, async () => crsOnDatum(await statementOf(definition)));
  } catch (error) {
    if (error instanceof GroundError && error.code === 'unknown-crs') {
      return error;
    }
    throw error;
  }
}

/** Off the edge of a map the inverse formulas still give some place, so the way back is checked. */
function onGrid(
  {forward, inverse, datum}: Omit<CrsOnDatum, 'unit'>,
  systemUnit: Unit,
  unit: Unit,
): Placement {
  const ratio = METERS_PER_UNIT[unit] / METERS_PER_UNIT[systemUnit];
  return {
    unit,
    datum,
    toDegrees([x, y]) {
      const point = inverse([x * ratio, y * ratio]);
      const [easting, northing] = forward(point);
      if (!(Math.hypot(easting - x * ratio, northing - y * ratio) < 0.1)) {
        throw new GroundError(
          'outside-projection',
          `Northing ${y}, easting ${x} is beyond the reach of the file's coordinate system. Check the system and the unit.`,
        );
      }
      return point;
    },
  };
}

const chosenCrs = (system: CoordinateSystem) => ({
  ...system.projector,
  unit: system.unit,
  datum: system.geodeticDatum,
});

/** For a shapefile or GeoJSON. The user's choice counts only where the file's own will not do. */
export async function placeLayer(definition: string | undefined, {system, unit}: StatedPlacement) {
  const crs = definition === undefined ? undefined : await tryCrs(definition, CONVERT);
  if (crs && !(crs instanceof GroundError)) {
    return {unit: crs.unit, datum: crs.datum, toDegrees: crs.inverse};
  }
  if (system) {
    return system === 'degrees'
      ? IN_DEGREES
      : onGrid(chosenCrs(system), system.unit, unit ?? system.unit);
  }
  const message = 'The shapefile has no .prj. Zip the .shp with its .prj.';
  return crs
    ? unplacedFor('unusable-system', crs)
    : unplacedFor('no-system', new GroundError('unknown-crs', message));
}

interface Stated {
  code: string | undefined;
  wkt: string | undefined;
  unit: Unit | undefined;
  /** Any of the file's coordinates. */
  sample: Coordinate | undefined;
}

/** The WKT says more than the code, which may be only that of the zone under a ground system. */
async function statedCrs({
  code,
  wkt,
  sample,
}: Stated): Promise<CrsOnDatum | GroundError | undefined> {
  const [byWkt, byCode] = await Promise.all(
    [wkt, code].map(async (definition) => (definition ? tryCrs(definition, EXPORT) : undefined)),
  );
  const places = [byWkt, byCode].flatMap((crs) =>
    crs && sample && !(crs instanceof GroundError) ? [crs.inverse(sample)] : [],
  );
  if (places.length > 1 && roughDistance(places[0], places[1]) > AGREEMENT) {
    const message = `The LandXML's epsgCode and ogcWktCode are different coordinate systems. ${EXPORT}`;
    return new GroundError('unknown-crs', message);
  }
  return byWkt ?? byCode;
}

/** For LandXML, where the user's choice always counts: plans on the ground often name the bare zone. */
export async function placeLandXml(stated: Stated, choice: StatedPlacement): Promise<Placement> {
  const unit = choice.unit ?? stated.unit;
  const system = choice.system === 'degrees' ? undefined : choice.system;
  const crs = system ? chosenCrs(system) : await statedCrs(stated);
  if (!crs) {
    const message = `The LandXML names no coordinate system by an epsgCode or an ogcWktCode. ${EXPORT}`;
    return unplacedFor('no-system', new GroundError('unknown-crs', message), unit);
  }
  if (crs instanceof GroundError || !crs.unit) {
    const message = `The LandXML's coordinate system is not a projection in meters or feet. ${EXPORT}`;
    const error = crs instanceof GroundError ? crs : new GroundError('unknown-crs', message);
    return unplacedFor('unusable-system', error, unit);
  }
  const remedy = 'Correct its linearUnit, or open it in the widget and choose the unit.';
  if (!unit) {
    const error = new GroundError('unknown-unit', `The LandXML does not give its unit. ${remedy}`);
    return unplacedFor('no-unit', error, unit, crs.unit);
  }
  if (!choice.unit && unit !== crs.unit) {
    const message = `The LandXML says that its numbers are in ${UNIT_NAMES[unit]}, but its coordinate system is in ${UNIT_NAMES[crs.unit]}. ${remedy}`;
    return unplacedFor('unit-conflict', new GroundError('unit-conflict', message), unit, crs.unit);
  }
  return onGrid(crs, crs.unit, unit);
}
