import {invalidArea} from '../../analysis/area.js';
import {GroundError} from '../../GroundError.js';
import {items, members, numberOf, textOf} from '../../text/json.js';
import {CONVERT} from './placement.js';
import type {Shape} from './Shape.js';

const pathsOf = (list: unknown) =>
  items(list).map((path) =>
    items(path).map((point) => [0, 1].map((axis) => numberOf(items(point)[axis]))),
  );

const SHAPES = new Map<unknown, (coordinates: unknown) => Shape[]>([
  ['Polygon', (rings) => [{kind: 'polygon', paths: pathsOf(rings)}]],
  [
    'MultiPolygon',
    (parts) => items(parts).map((rings) => ({kind: 'polygon', paths: pathsOf(rings)})),
  ],
  ['LineString', (line) => [{kind: 'lines', paths: pathsOf([line])}]],
  ['MultiLineString', (lines) => [{kind: 'lines', paths: pathsOf(lines)}]],
]);

/** GeoJSON of before 2016, which GIS programs still write, may name another system. */
function systemName(crs: unknown): string {
  const {type, properties} = members(crs);
  const {name, code} = members(properties);
  const text = typeof code === 'number' ? `EPSG:${code}` : textOf(name ?? code) || textOf(crs);
  if (!text) {
    throw new GroundError(
      'unknown-crs',
      `The GeoJSON gives its coordinate system as a "${textOf(type).slice(0, 40)}", and not by a code. ${CONVERT}`,
    );
  }
  return text;
}

/** The shapes of geometries, features and collections in any nesting, by the system that they name. */
export function geoJsonLayers(text: string): Map<string | undefined, Shape[]> {
  let root: unknown;
  try {
    root = JSON.parse(text);
  } catch {
    throw invalidArea(
      'The file is not GeoJSON, KML, LandXML or a zipped shapefile, or it is cut short.',
    );
  }
  const layers = new Map<string | undefined, Shape[]>();
  const queue: [item: unknown, system?: string, name?: string][] = [[root]];
  for (const [item, inherited, outerName] of queue) {
    const {type, coordinates, geometry, features, geometries, crs, properties} = members(item);
    const labels = members(properties);
    const name = textOf(labels.name ?? labels.Name ?? labels.NAME) || outerName;
    const system = crs ? systemName(crs) : inherited;
    const shapes = layers.get(system) ?? [];
    SHAPES.get(type)?.(coordinates).forEach((shape) => shapes.push({...shape, name}));
    if (shapes.length) {
      layers.set(system, shapes);
    }
    items(features ?? geometries ?? (geometry ? [geometry] : item)).forEach((each) =>
      queue.push([each, system, name]),
    );
  }
  return layers;
}
