// What EPSG, GDAL's WKT1 and Esri call each method, parameter and unit.
import type {Ellipsoid} from '../geodesy/ellipsoid.js';
import {type Unit, unitOfLength} from '../geodesy/units.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {squash} from '../text/squash.js';
import {malformed, quoted} from './Statement.js';

export interface Term {
  code: number;
  epsg: string;
  wkt1: string;
  esri: string;
}

const term = (code: number, epsg: string, wkt1: string, esri: string): Term => ({
  code,
  epsg,
  wkt1,
  esri,
});

export const METHODS = {
  lambert: term(
    9801,
    'Lambert Conic Conformal (1SP)',
    'Lambert_Conformal_Conic_1SP',
    'Lambert_Conformal_Conic',
  ),
  'transverse-mercator': term(
    9807,
    'Transverse Mercator',
    'Transverse_Mercator',
    'Transverse_Mercator',
  ),
  A: term(
    9812,
    'Hotine Oblique Mercator (variant A)',
    'Hotine_Oblique_Mercator',
    'Hotine_Oblique_Mercator_Azimuth_Natural_Origin',
  ),
  B: term(
    9815,
    'Hotine Oblique Mercator (variant B)',
    'Hotine_Oblique_Mercator_Azimuth_Center',
    'Hotine_Oblique_Mercator_Azimuth_Center',
  ),
};

/** In a PROJ string, unlike WKT, a scale beside two parallels has one meaning: both apply. */
export const PROJ_LAMBERT = 'lcc';

/** Esri's methods for an oblique Mercator whose grid angle is not its azimuth. */
export const ESRI_SKEW_METHODS = {
  A: 'Rectified_Skew_Orthomorphic_Natural_Origin',
  B: 'Rectified_Skew_Orthomorphic_Center',
};

// The oblique names are EPSG's of 2024. With the older "initial line" names, proj4js misplaces
// Alaska by 800 km; PROJ goes by the codes.
export const PARAMETERS = {
  latitude: term(8801, 'Latitude of natural origin', 'latitude_of_origin', 'Latitude_Of_Origin'),
  longitude: term(8802, 'Longitude of natural origin', 'central_meridian', 'Central_Meridian'),
  scale: term(8805, 'Scale factor at natural origin', 'scale_factor', 'Scale_Factor'),
  easting: term(8806, 'False easting', 'false_easting', 'False_Easting'),
  northing: term(8807, 'False northing', 'false_northing', 'False_Northing'),
  centerLatitude: term(
    8811,
    'Latitude of projection centre',
    'latitude_of_center',
    'Latitude_Of_Center',
  ),
  centerLongitude: term(
    8812,
    'Longitude of projection centre',
    'longitude_of_center',
    'Longitude_Of_Center',
  ),
  azimuth: term(8813, 'Azimuth at projection centre', 'azimuth', 'Azimuth'),
  gridAngle: term(
    8814,
    'Angle from Rectified to Skew Grid',
    'rectified_grid_angle',
    'XY_Plane_Rotation',
  ),
  centerScale: term(8815, 'Scale factor at projection centre', 'scale_factor', 'Scale_Factor'),
  centerEasting: term(8816, 'Easting at projection centre', 'false_easting', 'False_Easting'),
  centerNorthing: term(8817, 'Northing at projection centre', 'false_northing', 'False_Northing'),
  parallel: term(
    8823,
    'Latitude of 1st standard parallel',
    'standard_parallel_1',
    'Standard_Parallel_1',
  ),
};

export const LENGTH_UNITS: Record<Unit, Term> = {
  m: term(9001, 'metre', 'metre', 'Meter'),
  ft: term(9002, 'foot', 'foot', 'Foot'),
  'us-ft': term(9003, 'US survey foot', 'US survey foot', 'Foot_US'),
};

/** The unit that a name such as "Foot_US" stands for. A bare "Foot" is either of the two. */
export function namedUnit(name: string): Unit | 'feet' | undefined {
  const patterns = [
    [/^(m|met(er|re)s?)$/, 'm'],
    [/^(us(survey)?(ft|foot|feet)|(ft|foot|feet)us(survey)?|u?sft|survey(ft|foot|feet))$/, 'us-ft'],
    [/^((i|intl?|international)(ft|foot|feet)|(ft|foot|feet)(intl?|international))$/, 'ft'],
    [/^(ft|foot|feet)$/, 'feet'],
  ] as const;
  return patterns.find(([pattern]) => pattern.test(squash(name)))?.[1];
}

/** A unit's size, unless its name says that it is another. The two feet differ by 20 ft in Utah. */
export function checkUnitName(name: string, meters: number): number {
  const [named, sized] = [namedUnit(name), unitOfLength(meters)];
  if (named && !Number.isNaN(meters) && (named === 'feet' ? sized === 'm' : named !== sized)) {
    throw malformed(`The unit ${quoted(name)} is said to be ${meters} m long, which it is not`);
  }
  return meters;
}

/** The ellipsoid that a system's definition states. */
export const ellipsoidOf = ({parameters, geodeticDatum}: CoordinateSystem): Ellipsoid =>
  parameters.ellipsoid ?? geodeticDatum.ellipsoid;
