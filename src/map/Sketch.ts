import LineString from 'ol/geom/LineString.js';
import MultiPolygon from 'ol/geom/MultiPolygon.js';
import type Polygon from 'ol/geom/Polygon.js';
import Draw from 'ol/interaction/Draw.js';
import Modify from 'ol/interaction/Modify.js';
import type OlMap from 'ol/Map.js';
import type {Point} from '../geodesy/coordinates.js';
import type {Ring} from '../geodesy/rings.js';
import {roughDistance} from '../geodesy/sphere.js';
import {fromPoints, toPoint} from './mapCoordinates.js';
import {createOverlay, lineStyle} from './overlays.js';

interface SketchOptions {
  /** A `line` has two points, and a `path` any number. */
  shape: 'area' | 'line' | 'path';
  /** A path to start from, in place of drawing one. */
  path?: readonly Point[];
  /** An area to start from, in place of drawing one. */
  polygons?: readonly (readonly Ring[])[];
  /** The last point has been set. */
  onDrawn(this: void): void;
}

/** A shape that is drawn on the map, and can then be adjusted, until someone takes it. */
export class Sketch {
  readonly #map: OlMap;
  readonly #overlay = createOverlay(lineStyle());
  readonly #modify: Modify;
  readonly #draw: Draw | undefined;
  readonly #fewestPoints: number;
  #drawing: LineString | Polygon | undefined;

  constructor(map: OlMap, {shape, path, polygons, onDrawn}: SketchOptions) {
    this.#map = map;
    this.#fewestPoints = shape === 'area' ? 3 : 2;
    const insertVertexCondition = () => shape !== 'line';
    this.#modify = new Modify({
      source: this.#overlay.source,
      style: lineStyle(),
      insertVertexCondition,
    });
    this.#overlay.layer.setMap(map);
    if (polygons) {
      const toMap = fromPoints(map);
      this.#adjust(new MultiPolygon(polygons.map((rings) => rings.map((ring) => ring.map(toMap)))));
      return;
    }
    if (path) {
      this.#adjust(new LineString(path.map(fromPoints(map))));
      return;
    }
    const kind =
      shape === 'area'
        ? ({type: 'Polygon'} as const)
        : ({type: 'LineString', maxPoints: shape === 'line' ? 2 : undefined} as const);
    const draw = (this.#draw = new Draw({...kind, stopClick: true, style: lineStyle([6, 6])}));
    draw.on(
      'drawstart',
      ({feature}) => (this.#drawing = feature.getGeometry() as LineString | Polygon),
    );
    draw.on('drawabort', () => (this.#drawing = undefined));
    draw.on('drawend', ({feature}) => {
      const drawn = feature.getGeometry() as LineString | Polygon;
      this.#drawing = undefined;
      draw.setActive(false);
      this.#adjust(drawn instanceof LineString ? drawn : new MultiPolygon([drawn]));
      onDrawn();
    });
    map.addInteraction(draw);
  }

  /** The shape in degrees: an area's polygons, or a line's points. Undefined until it is drawn. */
  get shape(): {polygons: Point[][][]} | {path: Point[]} | undefined {
    const geometry = this.#overlay.feature.getGeometry();
    // Eight decimals of a degree are a millimeter, and keep saved areas short.
    const toRing = (ring: number[][]) =>
      ring.map((coordinate) =>
        toPoint(this.#map, coordinate).map((value) => Number(value.toFixed(8))),
      );
    if (geometry instanceof MultiPolygon) {
      return {polygons: geometry.getCoordinates().map((rings) => rings.map(toRing))};
    }
    return geometry instanceof LineString ? {path: toRing(geometry.getCoordinates())} : undefined;
  }

  metersPerPixel(point: Point): number {
    const [x, y] = this.#map.getPixelFromCoordinate(fromPoints(this.#map)(point));
    return roughDistance(point, toPoint(this.#map, this.#map.getCoordinateFromPixel([x + 1, y])));
  }

  /** Ends the drawing where it is, if it has enough points. */
  close(): void {
    const drawing = this.#drawing;
    // Besides those that were set, it has the one under the pointer, and a ring its first again.
    const count =
      drawing instanceof LineString
        ? drawing.getCoordinates().length - 1
        : (drawing?.getCoordinates()[0].length ?? 0) - 2;
    if (count >= this.#fewestPoints) {
      this.#draw?.finishDrawing();
    }
  }

  removeLastPoint(): void {
    this.#draw?.removeLastPoint();
  }

  remove(): void {
    this.#overlay.layer.setMap(null);
    this.#map.removeInteraction(this.#modify);
    if (this.#draw) {
      this.#map.removeInteraction(this.#draw);
    }
  }

  #adjust(geometry: LineString | MultiPolygon): void {
    this.#overlay.feature.setGeometry(geometry);
    this.#map.addInteraction(this.#modify);
  }
}
