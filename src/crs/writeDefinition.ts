import {METERS_PER_UNIT} from '../geodesy/units.js';
import {GroundError} from '../GroundError.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {defineDatum} from '../systems/datums.js';
import {plainNumber, projString} from '../systems/projString.js';
import {inVariant} from '../systems/variants.js';
import {singleLine} from '../text/decode.js';
import {titleTerm} from './title.js';
import {writeAutodesk} from './vendors/writeAutodesk.js';
import {writeJobXml} from './vendors/writeJobXml.js';
import {
  ellipsoidOf,
  ESRI_SKEW_METHODS,
  LENGTH_UNITS,
  METHODS,
  PARAMETERS,
  type Term,
} from './vocabulary.js';

export type DefinitionFormat =
  'proj' | 'esri' | 'wkt1' | 'wkt2' | 'projjson' | 'jobxml' | 'autodesk';

type Parameter = [term: Term, value: number, kind: 'angle' | 'scale' | 'length'];

const ADJUSTED = ' adjusted';
const DEGREE = '0.0174532925199433';

function parameterList({parameters}: CoordinateSystem): Parameter[] {
  const {azimuth, gridAngle, variant} = parameters;
  const P = PARAMETERS;
  const list: Parameter[] = [
    [variant ? P.centerLatitude : P.latitude, parameters.originLatitude, 'angle'],
    [variant ? P.centerLongitude : P.longitude, parameters.originLongitude, 'angle'],
    [variant ? P.centerScale : P.scale, parameters.scale, 'scale'],
    [variant === 'B' ? P.centerEasting : P.easting, parameters.falseEasting, 'length'],
    [variant === 'B' ? P.centerNorthing : P.northing, parameters.falseNorthing, 'length'],
  ];
  if (azimuth !== undefined) {
    list.splice(2, 0, [P.azimuth, azimuth, 'angle'], [P.gridAngle, gridAngle ?? azimuth, 'angle']);
  }
  return list;
}

function earthOf(system: CoordinateSystem) {
  const {geodeticDatum: given, parameters} = system;
  // Under a datum's usual name, a program might put its usual ellipsoid in place of a county's.
  const isAdjusted = parameters.ellipsoid && !given.label.endsWith(ADJUSTED);
  const {label, code = 0, names} = isAdjusted ? defineDatum(given.label + ADJUSTED) : given;
  const {epsg: name, esri} = parameters.ellipsoid
    ? {epsg: 'GRS 1980 adjusted', esri: 'GRS_1980_Adj'}
    : given.ellipsoid.names;
  return {label, datum: {code, ...names}, ellipsoid: {...ellipsoidOf(system), name, esri}};
}

/** Everything that the four structured forms say. */
function describe(system: CoordinateSystem) {
  const {method, variant = 'A'} = system.parameters;
  return {
    name: singleLine(system.name),
    ...earthOf(system),
    method: METHODS[method === 'oblique-mercator' ? variant : method],
    parameters: parameterList(system),
    unit: LENGTH_UNITS[system.unit],
    meters: METERS_PER_UNIT[system.unit],
  };
}

/** A published system's authority and code. NGS's codes stay text, since some begin with a zero. */
function idOf({code}: CoordinateSystem) {
  const [authority, digits] = code?.split(':') ?? [];
  const value = ['EPSG', 'ESRI'].includes(authority) ? Number(digits) : digits;
  return code ? {authority, code: value} : undefined;
}

/** A published system's identifier in WKT, whose forms differ in which codes they quote. */
function idNode(system: CoordinateSystem, format: 'esri' | 'wkt1' | 'wkt2'): string | false {
  const id = idOf(system);
  const isQuoted = format === 'wkt1' || (format === 'wkt2' && typeof id?.code === 'string');
  const keyword = format === 'wkt2' ? 'ID' : 'AUTHORITY';
  return !!id && node(keyword, id.authority, isQuoted ? `"${id.code}"` : id.code);
}

/** A WKT node. Its first part is a name, which is quoted; later strings are WKT already. */
function node(keyword: string, name: string, ...parts: (string | number | false)[]): string {
  const rest = parts
    .filter((part) => part !== false)
    .map((part) => (typeof part === 'number' ? plainNumber(part) : part));
  return `${keyword}[${[`"${name.replaceAll('"', '""')}"`, ...rest].join(',')}]`;
}

function writeEsri(system: CoordinateSystem): string {
  const {name, datum, ellipsoid, method, parameters, unit, meters} = describe(system);
  const {originLatitude, gridAngle, variant} = system.parameters;
  const rotated = gridAngle !== undefined;
  const list = parameters.filter(([term]) => rotated || term !== PARAMETERS.gridAngle);
  if (method === METHODS.lambert) {
    // With a second parallel as well, PROJ would read another method and drop the scale.
    list.splice(2, 0, [PARAMETERS.parallel, originLatitude, 'angle']);
  }
  // Esri's order: the false origin first, the latitude of the origin last.
  const ordered = [...list.slice(-2), ...list.slice(1, -2), list[0]];
  return node(
    'PROJCS',
    name,
    node(
      'GEOGCS',
      datum.esriSystem,
      node(
        'DATUM',
        datum.esri,
        node('SPHEROID', ellipsoid.esri, ellipsoid.semiMajorAxis, ellipsoid.inverseFlattening),
      ),
      node('PRIMEM', 'Greenwich', 0),
      node('UNIT', 'Degree', DEGREE),
    ),
    node('PROJECTION', rotated && variant ? ESRI_SKEW_METHODS[variant] : method.esri),
    ...ordered.map(([term, value]) => node('PARAMETER', term.esri, value)),
    node('UNIT', unit.esri, meters),
    idNode(system, 'esri'),
  );
}

function writeWkt1(system: CoordinateSystem): string {
  const {name, label, datum, ellipsoid, method, parameters, unit, meters} = describe(system);
  const authority = (code: number) => code > 0 && node('AUTHORITY', 'EPSG', `"${code}"`);
  return node(
    'PROJCS',
    name,
    node(
      'GEOGCS',
      label,
      node(
        'DATUM',
        datum.wkt1,
        node('SPHEROID', ellipsoid.name, ellipsoid.semiMajorAxis, ellipsoid.inverseFlattening),
      ),
      node('PRIMEM', 'Greenwich', 0),
      node('UNIT', 'degree', DEGREE),
      authority(datum.code),
    ),
    node('PROJECTION', method.wkt1),
    ...parameters.map(([term, value]) => node('PARAMETER', term.wkt1, value)),
    node('UNIT', unit.wkt1, meters, authority(unit.code)),
    node('AXIS', 'Easting', 'EAST'),
    node('AXIS', 'Northing', 'NORTH'),
    idNode(system, 'wkt1'),
  );
}

function writeWkt2(system: CoordinateSystem): string {
  const {name, label, datum, ellipsoid, method, parameters, unit, meters} = describe(system);
  const id = (code: number) => code > 0 && node('ID', 'EPSG', code);
  const units = {
    angle: node('ANGLEUNIT', 'degree', DEGREE),
    scale: node('SCALEUNIT', 'unity', 1),
    length: node('LENGTHUNIT', unit.epsg, meters),
  };
  const meter = node('LENGTHUNIT', 'metre', 1);
  return node(
    'PROJCRS',
    name,
    node(
      'BASEGEOGCRS',
      label,
      node(
        'DATUM',
        datum.epsg,
        node(
          'ELLIPSOID',
          ellipsoid.name,
          ellipsoid.semiMajorAxis,
          ellipsoid.inverseFlattening,
          meter,
        ),
      ),
      node('PRIMEM', 'Greenwich', 0, units.angle),
      id(datum.code),
    ),
    node(
      'CONVERSION',
      name,
      node('METHOD', method.epsg, id(method.code)),
      ...parameters.map(([term, value, kind]) =>
        node('PARAMETER', term.epsg, value, units[kind], id(term.code)),
      ),
    ),
    'CS[Cartesian,2]',
    node('AXIS', 'easting (X)', 'east', 'ORDER[1]', units.length),
    node('AXIS', 'northing (Y)', 'north', 'ORDER[2]', units.length),
    idNode(system, 'wkt2'),
  );
}

function writeProjjson(system: CoordinateSystem): string {
  const {name, label, datum, ellipsoid, method, parameters, unit, meters} = describe(system);
  const id = (code: number) => (code ? {authority: 'EPSG', code} : undefined);
  const length =
    meters === 1 ? 'metre' : {type: 'LinearUnit', name: unit.epsg, conversion_factor: meters};
  const units = {angle: 'degree', scale: 'unity', length};
  const json = {
    $schema: 'https://proj.org/schemas/v0.5/projjson.schema.json',
    type: 'ProjectedCRS',
    name,
    base_crs: {
      type: 'GeographicCRS',
      name: label,
      datum: {
        type: 'GeodeticReferenceFrame',
        name: datum.epsg,
        ellipsoid: {
          name: ellipsoid.name,
          semi_major_axis: ellipsoid.semiMajorAxis,
          inverse_flattening: ellipsoid.inverseFlattening,
        },
      },
      coordinate_system: {
        subtype: 'ellipsoidal',
        axis: [
          {name: 'Geodetic latitude', abbreviation: 'Lat', direction: 'north', unit: 'degree'},
          {name: 'Geodetic longitude', abbreviation: 'Lon', direction: 'east', unit: 'degree'},
        ],
      },
      id: id(datum.code),
    },
    conversion: {
      name,
      method: {name: method.epsg, id: id(method.code)},
      parameters: parameters.map(([term, value, kind]) => ({
        name: term.epsg,
        value,
        unit: units[kind],
        id: id(term.code),
      })),
    },
    coordinate_system: {
      subtype: 'Cartesian',
      axis: [
        {name: 'Easting', abbreviation: 'X', direction: 'east', unit: length},
        {name: 'Northing', abbreviation: 'Y', direction: 'north', unit: length},
      ],
    },
    id: idOf(system),
  };
  return JSON.stringify(json, null, 2);
}

const WRITERS: Record<DefinitionFormat, (system: CoordinateSystem) => string> = {
  proj: (system) => projString(system) + titleTerm(system),
  // Autodesk's engine reads these two, and misplaces variant B by kilometers without an error.
  esri: (system) => writeEsri(inVariant(system, 'A')),
  wkt1: (system) => writeWkt1(inVariant(system, 'A')),
  wkt2: writeWkt2,
  projjson: writeProjjson,
  jobxml: writeJobXml,
  autodesk: writeAutodesk,
};

/**
 * A system as a PROJ string, an Esri `.prj`, WKT1, WKT2:2019, PROJJSON, a Trimble job (JobXML) or
 * Autodesk's dictionary XML.
 */
export function writeDefinition(system: CoordinateSystem, format: DefinitionFormat): string {
  if (!Object.hasOwn(WRITERS, format)) {
    throw new GroundError(
      'unknown-format',
      `"${format}" is not a definition format. Use one of ${Object.keys(WRITERS).join(', ')}.`,
    );
  }
  return WRITERS[format](system);
}
