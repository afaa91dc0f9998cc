// Autodesk's dictionary XML, for the coordinate system library of Civil 3D and Map 3D.
import {wrapLongitude} from '../../geodesy/coordinates.js';
import {roundTo} from '../../geodesy/numbers.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {hash, tagOf} from '../../systems/identity.js';
import {ellipsoidTerms, plainNumber} from '../../systems/projString.js';
import {xml, xmlFields, type XmlNode, xmlText} from '../../text/writeXml.js';
import {ellipsoidOf, METHODS} from '../vocabulary.js';
import {AUTODESK_UNITS, keyName, ORIGIN_LATITUDE, SCALE} from './autodeskTerms.js';
import {cannotHold, plainParameters} from './plainParameters.js';

const FORMAT = "Autodesk's dictionary";

const DESCRIPTION_BYTES = 63;

/** Degrees that CS-MAP keeps an oblique Mercator's azimuth from north and from east. */
const LEAST_SKEW = 0.001;

/** Degrees added around where a system is for. Autodesk warns of points outside. */
const MARGIN = 1;

function shortened(text: string): string {
  const {read} = new TextEncoder().encodeInto(text, new Uint8Array(DESCRIPTION_BYTES));
  return text.slice(0, read);
}

const entry = (kind: string, key: string, description: string, content: (XmlNode | false)[]) =>
  xml(kind, [...xmlFields({Name: key, Description: shortened(description)}), ...content], {
    id: key,
  });

const parameter = (name: string, value: number, uom = 'degree') =>
  xml('ParameterValue', [
    xml('OperationParameterId', name),
    xml('Value', plainNumber(value), {uom}),
  ]);

function projection(system: CoordinateSystem): XmlNode {
  const parameters = plainParameters(system, FORMAT);
  const {method, originLatitude, originLongitude, azimuth = 45} = parameters;
  if (Math.abs(azimuth) < LEAST_SKEW || Math.abs(azimuth) > 90 - LEAST_SKEW) {
    throw cannotHold(FORMAT, `an oblique Mercator with an azimuth of ${azimuth}°`);
  }
  const origin = method === 'lambert' ? 'false origin' : 'natural origin';
  const angles =
    method === 'oblique-mercator'
      ? [
          parameter('Longitude of projection center', originLongitude),
          parameter('Latitude of projection center', originLatitude),
          parameter('Azimuth of initial line', azimuth),
        ]
      : [
          parameter(`Longitude of ${origin}`, originLongitude),
          parameter(ORIGIN_LATITUDE, originLatitude),
        ];
  return xml('Projection', [
    xml('OperationMethodId', METHODS[method === 'oblique-mercator' ? 'A' : method].epsg),
    ...angles,
    parameter(SCALE, parameters.scale, 'unity'),
    parameter('False easting', parameters.falseEasting, AUTODESK_UNITS[system.unit]),
    parameter('False northing', parameters.falseNorthing, AUTODESK_UNITS[system.unit]),
  ]);
}

/** Without one, CS-MAP works out a range from the projection. */
function domain({extent, zone, parameters}: CoordinateSystem): XmlNode | false {
  const bounds = extent ?? zone?.extent;
  if (!bounds) {
    return false;
  }
  const [west, south, east, north] = bounds;
  const shift = wrapLongitude(west, parameters.originLongitude) - west;
  const box = xmlFields({
    WestBoundLongitude: roundTo(west + shift - MARGIN, 2),
    EastBoundLongitude: roundTo(east + shift + MARGIN, 2),
    SouthBoundLatitude: roundTo(south - MARGIN, 2),
    NorthBoundLatitude: roundTo(north + MARGIN, 2),
  });
  const element = xml('GeographicElement', [xml('GeographicBoundingBox', box)]);
  return xml('DomainOfValidity', [xml('Extent', [element])]);
}

const axis = (AxisOrder: number, AxisName: string, AxisDirection: string) =>
  xml(
    'CoordinateSystemAxis',
    xmlFields({AxisOrder, AxisName, AxisAbbreviation: AxisName[0], AxisDirection}),
  );

/**
 * A datum that the library lacks is defined by its label, with no way to any other, so that nothing
 * is converted as if it were NAD83. A county's ellipsoid needs a datum of its own too, whose
 * latitudes and longitudes are those of the datum that it is named for.
 */
function earthOf(system: CoordinateSystem): {key: string; entries: XmlNode[]} {
  const {
    datum,
    parameters,
    geodeticDatum: {names, ellipsoid},
  } = system;
  const library = names.autodesk;
  const county = parameters.ellipsoid && hash(ellipsoidTerms(parameters.ellipsoid), 16).slice(-6);
  const key = county ? keyName(datum, county) : (library ?? keyName(datum));
  const [figure, title] = county
    ? [keyName('GRS1980', county), 'GRS 1980 adjusted']
    : [ellipsoid.names.autodesk, ellipsoid.names.epsg];
  const {semiMajorAxis, inverseFlattening} = ellipsoidOf(system);
  const length = (name: string, meters: number) => xml(name, meters, {uom: 'meter'});
  const entries = [
    entry(
      'GeodeticDatum',
      key,
      datum,
      xmlFields({PrimeMeridianId: 'Greenwich', EllipsoidId: figure}),
    ),
    entry('Ellipsoid', figure, title, [
      length('SemiMajorAxis', semiMajorAxis),
      xml('SecondDefiningParameter', [
        length('SemiMinorAxis', roundTo(semiMajorAxis * (1 - 1 / inverseFlattening), 8)),
      ]),
    ]),
  ];
  if (county && library) {
    const content = xmlFields({
      SourceDatumId: key,
      TargetDatumId: library,
      IsReversible: 'true',
      OperationMethod: [xml('OperationMethodId', 'Null transformation (no coordinate change)')],
    });
    entries.push(entry('Transformation', `${key}_to_${library}`, datum, content));
  }
  return {key, entries};
}

export function writeAutodesk(system: CoordinateSystem): string {
  const key = keyName(system.name, tagOf(system));
  const earth = earthOf(system);
  const quadrant = xmlFields({Key: 'CSQuadrantSimplified', IntegerValue: 1});
  const projected = entry('ProjectedCoordinateSystem', key, system.name, [
    xml('Authority', system.code ?? 'ol-ground'),
    xml('AdditionalInformation', [xml('ParameterItem', quadrant, {type: 'CsMap'})]),
    domain(system),
    xml('DatumId', earth.key),
    xml('Axis', [axis(1, 'Easting', 'east'), axis(2, 'Northing', 'north')], {
      uom: AUTODESK_UNITS[system.unit],
    }),
    xml('Conversion', [projection(system)]),
  ]);
  const [authority, id] = system.code?.split(':') ?? [];
  const alias =
    authority === 'EPSG' &&
    xml('Alias', xmlFields({ObjectId: key, Namespace: 'EPSG Code'}), {
      id,
      type: 'CoordinateSystem',
    });
  return xmlText(
    xml('Dictionary', [projected, alias, ...earth.entries], {
      version: '1.0',
      xmlns: 'http://www.osgeo.org/mapguide/coordinatesystem',
    }),
  );
}
