import type {CheckedArea} from '../../analysis/area.js';
import {type Point, wrapLongitude} from '../../geodesy/coordinates.js';
import {densified} from '../../geodesy/densify.js';
import {roundTo} from '../../geodesy/numbers.js';
import type {Ring} from '../../geodesy/rings.js';
import {plainNumber} from '../../systems/projString.js';
import type {Steps} from '../../tasks.js';
import {joinPaced} from '../../text/joinPaced.js';
import {escapeMarkup, xml, xmlFields, xmlLines, type XmlNode} from '../../text/writeXml.js';

interface OutlineMap {
  name: string;
  /** Plain text, shown on a tap. */
  description: string;
  /** The part within tolerance. */
  polygons: readonly (readonly Ring[])[];
  area?: CheckedArea;
  basePoint?: Point;
}

/** Colors are alpha, blue, green, red. Imagery shows through the fill, and lines show in sunlight. */
const STYLES = [
  xml(
    'Style',
    xmlFields({
      LineStyle: xmlFields({color: 'ff00e600', width: 2}),
      PolyStyle: xmlFields({color: '5500e600'}),
    }),
    {id: 'tolerance'},
  ),
  xml('Style', xmlFields({LineStyle: xmlFields({color: 'ff00ffff', width: 4})}), {id: 'area'}),
];

/** A path across 180° runs on past it, so that it stays in one piece. */
function* coordinates(path: readonly Point[], [anchor] = path[0]): Steps<XmlNode> {
  const shift = wrapLongitude(anchor) - anchor;
  function* tuples() {
    for (const [x, y] of densified(path)) {
      yield `${plainNumber(roundTo(x + shift, 9))},${plainNumber(roundTo(y, 9))} `;
    }
  }
  return xml('coordinates', (yield* joinPaced(tuples())).trimEnd());
}

function* polygon(rings: readonly Ring[]): Steps<XmlNode> {
  const boundaries = [];
  for (const [index, ring] of rings.entries()) {
    const linear = xml('LinearRing', [yield* coordinates(ring, rings[0][0])]);
    boundaries.push(xml(index ? 'innerBoundaryIs' : 'outerBoundaryIs', [linear]));
    yield;
  }
  return xml('Polygon', [xml('tessellate', 1), ...boundaries]);
}

/** The tolerance outline, for a phone or Google Earth. */
export function* outlineKml(map: OutlineMap): Steps<string> {
  const {name, polygons, area, basePoint} = map;
  // Viewers take a description for HTML, so it is escaped for that as well as for XML.
  const description = map.description.split('\n').map(escapeMarkup).join('<br>');
  const placemark = (title: string, style: string, geometry: XmlNode) =>
    xml('Placemark', [
      ...xmlFields({name: title, description}),
      !!style && xml('styleUrl', `#${style}`),
      geometry,
    ]);
  const parts = [];
  for (const rings of polygons) {
    parts.push(yield* polygon(rings));
  }
  // As lines, since a polygon would take the taps that are meant for the outline under it.
  const edges = [];
  for (const ring of area?.polygons.flat() ?? []) {
    edges.push(xml('LineString', [xml('tessellate', 1), yield* coordinates(ring)]));
    yield;
  }
  const document = xml('Document', [
    ...xmlFields({name, description}),
    ...STYLES,
    parts.length > 0 && placemark('Within tolerance', 'tolerance', xml('MultiGeometry', parts)),
    edges.length > 0 && placemark('Project area', 'area', xml('MultiGeometry', edges)),
    !!basePoint && placemark('Base point', '', xml('Point', [yield* coordinates([basePoint])])),
  ]);
  return yield* joinPaced(
    xmlLines(xml('kml', [document], {xmlns: 'http://www.opengis.net/kml/2.2'})),
  );
}
