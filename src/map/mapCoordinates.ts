// A map's own coordinates are in the user projection if one is set, and else in the view's.
import type OlMap from 'ol/Map.js';
import {
  getTransform,
  getUserProjection,
  type ProjectionLike,
  type TransformFunction,
} from 'ol/proj.js';
import Projection from 'ol/proj/Projection.js';
import {type Extent, type Point, wrapLongitude} from '../geodesy/coordinates.js';
import {boundsOf} from '../geodesy/rings.js';
import {GroundError} from '../GroundError.js';

/** For a pair that it cannot link, early OpenLayers 10 gives a function that changes nothing. */
let unlinked: {transform: TransformFunction | null} | undefined;

export function findTransform(from: ProjectionLike, to: ProjectionLike) {
  const transform = getTransform(from, to);
  unlinked ??= {
    transform: getTransform(
      new Projection({code: 'unlinked:1'}),
      new Projection({code: 'unlinked:2'}),
    ),
  };
  return transform && transform !== unlinked.transform ? transform : undefined;
}

const unknownProjection = () =>
  new GroundError(
    'unknown-projection',
    "The map's projection has no transform to latitude and longitude. Register it with proj4 first.",
  );

export function transformer(from: ProjectionLike, to: ProjectionLike): TransformFunction {
  const transform = findTransform(from, to);
  if (!transform) {
    throw unknownProjection();
  }
  return transform;
}

/** Says whether a map's projections have transforms, and reports each one that has not, once. */
export class ProjectionCheck {
  readonly #onError: (error: GroundError) => void;
  #reported: Projection | undefined;

  constructor(onError: (error: GroundError) => void) {
    this.#onError = onError;
  }

  passes(map: OlMap): boolean {
    const unknown = [projectionOf(map), map.getView().getProjection()].find(
      (each) => !findTransform(each, 'EPSG:4326') || !findTransform('EPSG:4326', each),
    );
    if (unknown && unknown !== this.#reported) {
      // A host may add its listener just after it has made the map.
      queueMicrotask(() => this.#onError(unknownProjection()));
    }
    this.#reported = unknown;
    return !unknown;
  }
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
