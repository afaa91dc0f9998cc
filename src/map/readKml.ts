import KML from 'ol/format/KML.js';
import type Geometry from 'ol/geom/Geometry.js';
import GeometryCollection from 'ol/geom/GeometryCollection.js';
import SimpleGeometry from 'ol/geom/SimpleGeometry.js';
import {invalidArea} from '../analysis/area.js';

function toGeoJson(geometry: Geometry | undefined): unknown {
  if (geometry instanceof GeometryCollection) {
    return {geometries: geometry.getGeometries().map(toGeoJson)};
  }
  return geometry instanceof SimpleGeometry
    ? {type: geometry.getType(), coordinates: geometry.getCoordinates()}
    : {};
}

/** A KML document's geometries, as GeoJSON. Styles are skipped, so no icon is ever fetched. */
export function readKml(text: string): unknown[] {
  const xml = new DOMParser().parseFromString(text, 'application/xml');
  if (xml.querySelector('parsererror')) {
    throw invalidArea('The KML is not well-formed, or it is cut short. Export it again.');
  }
  for (const style of xml.querySelectorAll('Style, StyleMap')) {
    style.remove();
  }
  return new KML({extractStyles: false})
    .readFeatures(xml, {featureProjection: 'EPSG:4326'})
    .map((feature) => toGeoJson(feature.getGeometry()));
}
