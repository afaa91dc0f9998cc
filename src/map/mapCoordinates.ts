// A map's own coordinates are in the user projection if one is set, and else in the view's.
import type OlMap from 'ol/Map.js';
import {
  getTransform,
  getUserProjection,
  type ProjectionLike,
  type TransformFunction,
} from 'ol/proj.js';
import {type Extent, type Point, wrapLongitude} from '../geodesy/coordinates.js';
import {boundsOf} from '../geodesy/rings.js';
import {GroundError} from '../GroundError.js';

export function transformer(from: ProjectionLike, to: ProjectionLike): TransformFunction {
  const transform = getTransform(from, to);
  if (!transform) {
    throw new GroundError(
      'unknown-projection',
      "The map's projection has no transform to latitude and longitude. Register it with proj4 first.",
    );
  }
  return transform;
}

const projectionOf = (map: OlMap) => getUserProjection() ?? map.getView().getProjection();

export function toPoint(map: OlMap, coordinate: readonly number[]): Point {
  const [longitude, latitude] = transformer(projectionOf(map), 'EPSG:4326')([...coordinate]);
  return [wrapLongitude(longitude), latitude];
}

/** Converts to the map's coordinates, in the copy of the world that the view is looking at. */
export function fromPoints(map: OlMap): (point: Point) => number[] {
  const projection = projectionOf(map);
  const center = map.getView().getCenter();
  const middle = center ? transformer(projection, 'EPSG:4326')([...center])[0] || 0 : 0;
  const transform = transformer('EPSG:4326', projection);
  return ([longitude, latitude]) => transform([wrapLongitude(longitude, middle), latitude]);
}

/** Fits the view to an extent in degrees. */
export function showExtent(map: OlMap, [west, south, east, north]: Extent, padding: number[]) {
  const transform = transformer('EPSG:4326', projectionOf(map));
  const corners = [west, east].flatMap((x) => [south, north].map((y) => transform([x, y])));
  const bounds = boundsOf(corners);
  if (bounds.every(Number.isFinite)) {
    map.getView().fit(bounds, {padding});
  }
}

export function isInView(map: OlMap, point: Point): boolean {
  if (!map.getView().isDef()) {
    return false;
  }
  const [x, y] = fromPoints(map)(point);
  const [left, bottom, right, top] = map.getView().calculateExtent(map.getSize());
  return x > left && x < right && y > bottom && y < top;
}

/** The length on the screen of the diagonal of an extent in degrees. */
export function pixelsAcross(map: OlMap, [west, south, east, north]: Extent): number {
  const view = map.getView();
  const transform = transformer('EPSG:4326', view.getProjection());
  const [from, to] = [transform([west, south]), transform([east, north])];
  return Math.hypot(to[0] - from[0], to[1] - from[1]) / (view.getResolution() ?? 1);
}
