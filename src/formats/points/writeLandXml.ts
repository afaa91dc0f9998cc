// LandXML 1.2, with points alone.
import {writeDefinition} from '../../crs/writeDefinition.js';
import {GroundError} from '../../GroundError.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {tagOf} from '../../systems/identity.js';
import {plainNumber} from '../../systems/projString.js';
import type {Steps} from '../../tasks.js';
import {joinPaced} from '../../text/joinPaced.js';
import {escapeMarkup, xml, xmlLines} from '../../text/writeXml.js';
import {quote} from '../quote.js';
import type {SurveyPoint} from './PointFile.js';

/** Without an `elevationUnit`, the schema has elevations in meters beside coordinates in feet. */
const imperial = (linearUnit: string) =>
  xml('Imperial', '', {
    areaUnit: 'squareFoot',
    linearUnit,
    volumeUnit: 'cubicYard',
    temperatureUnit: 'fahrenheit',
    pressureUnit: 'inchHG',
    elevationUnit: 'feet',
  });

const UNITS = {
  'us-ft': imperial('USSurveyFoot'),
  ft: imperial('foot'),
  m: xml('Metric', '', {
    areaUnit: 'squareMeter',
    linearUnit: 'meter',
    volumeUnit: 'cubicMeter',
    temperatureUnit: 'celsius',
    pressureUnit: 'milliBars',
  }),
};

export function* writeLandXml(
  points: Iterable<SurveyPoint>,
  system: CoordinateSystem,
): Steps<string> {
  const names = new Set<string>();
  const elements = [];
  for (const {id, northing, easting, elevation, description} of points) {
    // Names are compared as they will be read. Renaming one would send a crew to the wrong point.
    const written = escapeMarkup(id).trim();
    if (written && names.has(written)) {
      throw new GroundError(
        'invalid-points',
        `Two points are named ${quote(id)}, and LandXML allows a name only once. Rename or remove one, or export another format.`,
      );
    }
    names.add(written);
    const numbers = [northing, easting, ...(elevation === undefined ? [] : [elevation])];
    const text = description || undefined;
    // Programs differ in which of the two they take for the description.
    const attributes = {name: written ? id : undefined, desc: text, code: text};
    if (elements.push(xml('CgPoint', numbers.map(plainNumber).join(' '), attributes)) % 200 === 0) {
      yield;
    }
  }
  const [date, time] = new Date().toISOString().split(/[T.]/);
  const root = xml(
    'LandXML',
    [
      xml('Units', [UNITS[system.unit]]),
      xml('CoordinateSystem', '', {
        name: system.name,
        desc: `Tag ${tagOf(system)}`,
        epsgCode: /^EPSG:(\d+)$/.exec(system.code ?? '')?.[1],
        ogcWktCode: writeDefinition(system, 'wkt1'),
        horizontalDatum: system.datum,
      }),
      xml('Application', '', {name: 'ol-ground'}),
      xml('CgPoints', elements),
    ],
    {xmlns: 'http://www.landxml.org/schema/LandXML-1.2', version: '1.2', date, time},
  );
  return yield* joinPaced(xmlLines(root));
}
