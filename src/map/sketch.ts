import type Feature from 'ol/Feature.js';
import type Geometry from 'ol/geom/Geometry.js';
import type SimpleGeometry from 'ol/geom/SimpleGeometry.js';
import Draw from 'ol/interaction/Draw.js';
import Modify from 'ol/interaction/Modify.js';
import type OlMap from 'ol/Map.js';
import type VectorSource from 'ol/source/Vector.js';
import type {Area} from '../analysis/area.js';
import type {Point} from '../geodesy/coordinates.js';
import {toPoint} from './mapCoordinates.js';
import {lineStyle} from './overlays.js';

export type ToolName = 'draw-area' | 'edit-area' | 'pick-line';

/** A tool brings its own interaction, so that drawing is loaded only with the buttons that start it. */
export interface Tool {
  name: ToolName;
  create(
    map: OlMap,
    areas: VectorSource<Feature<Geometry>>,
    listeners: SketchListeners,
  ): Draw | Modify;
}

export function toolNamed(name: ToolName): Tool {
  return {name, create: (...rest) => createSketcher(name, ...rest)};
}

export interface SketchListeners {
  onArea(this: void, area: Area): void;
  onLine(this: void, from: Point, to: Point): void;
}

/** The interaction of a tool. `areas` holds the project area, as a MultiPolygon, for editing. */
function createSketcher(
  tool: ToolName,
  map: OlMap,
  areas: VectorSource<Feature<Geometry>>,
  {onArea, onLine}: SketchListeners,
): Draw | Modify {
  const coordinatesOf = (feature: Feature) =>
    (feature.getGeometry() as SimpleGeometry).getCoordinates();
  // Eight decimals of a degree are a millimeter, and keep saved areas short.
  const toRing = (ring: number[][]) =>
    ring.map((coordinate) => toPoint(map, coordinate).map((value) => Number(value.toFixed(8))));

  if (tool === 'edit-area') {
    const modify = new Modify({source: areas, style: lineStyle()});
    modify.on('modifyend', ({features}) => {
      const polygons = coordinatesOf(features.item(0)) as number[][][][];
      onArea({type: 'MultiPolygon', coordinates: polygons.map((rings) => rings.map(toRing))});
    });
    return modify;
  }
  const shape =
    tool === 'draw-area'
      ? ({type: 'Polygon'} as const)
      : ({type: 'LineString', maxPoints: 2} as const);
  const draw = new Draw({...shape, stopClick: true, style: lineStyle([6, 6])});
  draw.on('drawend', ({feature}) => {
    if (tool === 'draw-area') {
      onArea({type: 'Polygon', coordinates: (coordinatesOf(feature) as number[][][]).map(toRing)});
    } else {
      const [from, to] = toRing(coordinatesOf(feature) as number[][]);
      onLine(from, to);
    }
  });
  return draw;
}
