// A Trimble job in JobXML 5.3. The scale is in the projection, and nothing is adjusted or shifted.
import {checkHeight} from '../../geodesy/checks.js';
import {wrapLongitude} from '../../geodesy/coordinates.js';
import {roundTo} from '../../geodesy/numbers.js';
import {METERS_PER_UNIT} from '../../geodesy/units.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {tagOf} from '../../systems/identity.js';
import {plainNumber} from '../../systems/projString.js';
import {singleLine} from '../../text/decode.js';
import {xml, xmlFields, type XmlNode, xmlText} from '../../text/writeXml.js';
import {ellipsoidOf} from '../vocabulary.js';
import {type JobPoint, ownPoints, standInHeight} from './jobPoints.js';
import {plainParameters} from './plainParameters.js';
import {DISTANCE_UNITS, PROJECTION_TYPES} from './trimbleTerms.js';

interface JobOptions {
  /** The first is the project's location. By default the base point and the check point. */
  points?: readonly JobPoint[];
  date?: Date;
  /** Of the job. By default the system's. */
  name?: string;
}

const SCHEMA = 'http://www.trimble.com/schema/JobXML/5_3';

const nameOr = (name: string, fallback: string) => singleLine(name).trim() || fallback;

/** The parts of the definition, which a job has both in its field book and in its environment. */
function definitionOf(system: CoordinateSystem, [place]: readonly JobPoint[]) {
  const parameters = plainParameters(system, 'JobXML');
  const meters = METERS_PER_UNIT[system.unit];
  const {semiMajorAxis, inverseFlattening} = ellipsoidOf(system);
  const ellipsoid = xmlFields({EarthRadius: semiMajorAxis, Flattening: 1 / inverseFlattening});
  const location = {
    Latitude: place ? plainNumber(place.point[1]) : '',
    Longitude: place ? plainNumber(wrapLongitude(place.point[0])) : '',
    // A controller reduces distances with this height, so it is left to ask for one that is not known.
    Height: place?.ellipsoidHeight === undefined ? '' : roundTo(place.ellipsoidHeight, 4),
  };
  return {
    names: xmlFields({
      SystemName: system.code ?? `Tag ${tagOf(system)}`,
      ZoneName: system.name,
      DatumName: system.datum,
    }),
    ellipsoid,
    projection: xmlFields({
      Type: PROJECTION_TYPES[parameters.method],
      CentralLatitude: plainNumber(parameters.originLatitude),
      CentralLongitude: plainNumber(parameters.originLongitude),
      FalseNorthing: plainNumber(parameters.falseNorthing * meters),
      FalseEasting: plainNumber(parameters.falseEasting * meters),
      Scale: parameters.scale,
      ...(parameters.azimuth !== undefined && {
        Azimuth: plainNumber(parameters.azimuth),
        AzimuthAt: 'ProjectionCentre',
        OriginAt: 'Equator',
        Rectify: 'true',
      }),
    }),
    site: xml(
      'LocalSite',
      xmlFields({
        Type: 'Grid',
        ProjectLocationLatitude: location.Latitude,
        ProjectLocationLongitude: location.Longitude,
        ProjectLocationHeight: location.Height,
      }),
    ),
    datum: [
      ...xmlFields({Type: 'ThreeParameter', Direction: 'WGS84ToLocal'}),
      ...ellipsoid,
      ...xmlFields({TranslationX: 0, TranslationY: 0, TranslationZ: 0}),
    ],
    unadjusted: xmlFields({Type: 'NoAdjustment'}),
    combined: xmlFields({
      Location: xmlFields(location),
      Scale:
        location.Height === ''
          ? ''
          : system.factorsAt(place.point, Number(location.Height)).combined,
    }),
  };
}

function pointOf(
  system: CoordinateSystem,
  {name, point, ellipsoidHeight}: JobPoint,
  index: number,
) {
  const height = ellipsoidHeight ?? standInHeight(system);
  checkHeight(height);
  const [East, North] = system
    .forward(point)
    .map((value) => roundTo(value * METERS_PER_UNIT[system.unit], 6));
  return {
    fields: xmlFields({
      Name: nameOr(name, String(index + 1)),
      Code: ellipsoidHeight === undefined ? 'CHECK ONLY NO HEIGHT' : 'CHECK ONLY',
      SurveyMethod: 'KeyedIn',
      Classification: 'Normal',
      WGS84: xmlFields({
        Latitude: plainNumber(point[1]),
        Longitude: plainNumber(wrapLongitude(point[0])),
        Height: roundTo(height, 4),
      }),
    }),
    // The job has no geoid, so any elevation here would be at odds with the controller's own.
    grid: xmlFields({North, East, Elevation: ''}),
  };
}

function displaySettings({unit}: CoordinateSystem): XmlNode[] {
  const isMetric = unit === 'm';
  return xmlFields({
    DistanceUnits: DISTANCE_UNITS[unit],
    HeightUnits: DISTANCE_UNITS[unit],
    AngleUnits: 'DMSDegrees',
    AzimuthFormat: 'Azimuth',
    LatitudeLongitudeUnits: 'DMSDegrees',
    CoordinateOrder: 'North-East-Elevation',
    TemperatureUnits: isMetric ? 'Celsius' : 'Fahrenheit',
    PressureUnits: isMetric ? 'MilliBar' : 'InchHg',
    GradeUnits: 'Percentage',
    AreaUnits: isMetric ? 'SquareMetres' : 'Acres',
    StationingFormat: isMetric ? '1+000.0' : '10+00.0',
  });
}

function environment(system: CoordinateSystem, parts: ReturnType<typeof definitionOf>): XmlNode[] {
  const orientation = xmlFields({
    SouthAzimuth: 'false',
    GridOrientation: 'IncreasingNorthEast',
    ApplySeaLevelCorrection: 'true',
  });
  return xmlFields({
    DisplaySettings: displaySettings(system),
    CoordinateSystem: [
      ...parts.names,
      xml('Ellipsoid', parts.ellipsoid),
      xml('Projection', [...parts.projection, ...orientation]),
      parts.site,
      xml('Datum', parts.datum),
      xml('HorizontalAdjustment', parts.unadjusted),
      xml('VerticalAdjustment', parts.unadjusted),
      xml('CombinedScaleFactor', parts.combined),
    ],
    JobSettings: [
      xml('NeighbourhoodAdjustment', xmlFields({Applied: 'false', WeightExponent: 0.5})),
    ],
    TimeZone: xmlFields({ZoneName: 'UTC', HoursToUTC: 0}),
  });
}

/** A job whose points are there both as latitudes and longitudes and as coordinates. */
export function writeJobXml(system: CoordinateSystem, options: JobOptions = {}): string {
  const {points = ownPoints(system), date = new Date(), name = system.name} = options;
  const TimeStamp = date.toISOString().slice(0, 19);
  let records = 0;
  const record = (kind: string, content: XmlNode[]) =>
    xml(`${kind}Record`, content, {ID: (++records).toString(16).padStart(8, '0'), TimeStamp});

  const parts = definitionOf(system, points);
  const notes = [
    `Tag ${tagOf(system)}. Latitudes and longitudes are on ${system.datum}, and are not shifted.`,
    'Choose a geoid model before measuring elevations.',
  ];
  const fieldBook = [
    record('Ellipsoid', parts.ellipsoid),
    record('Projection', [xml('Projection', parts.projection), parts.site]),
    record('Datum', parts.datum),
    record('HorizontalAdjustment', parts.unadjusted),
    record('VerticalAdjustment', parts.unadjusted),
    record('CoordinateSystem', parts.names),
    record('Units', displaySettings(system)),
    record('Note', xmlFields({Notes: notes.map((note) => xml('Note', note))})),
  ];
  const reductions = points.map((point, index) => {
    const {fields, grid} = pointOf(system, point, index);
    const more = xmlFields({Method: 'Coordinates', Deleted: 'false', ComputedGrid: grid});
    const entry = record('Point', [...fields, ...more]);
    fieldBook.push(entry);
    return xml('Point', [xml('ID', entry.attributes.ID), ...fields, xml('Grid', grid)]);
  });
  const content = xmlFields({
    FieldBook: fieldBook,
    Reductions: reductions,
    Environment: environment(system, parts),
  });
  return xmlText(
    xml('JOBFile', content, {
      jobName: nameOr(name, tagOf(system)),
      version: '5.3',
      product: 'ol-ground',
      productVersion: '1',
      TimeStamp,
      'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
      'xsi:schemaLocation': `${SCHEMA} ${SCHEMA}/JobXMLSchema-5.3.xsd`,
    }),
  );
}
