// The vector layers that are drawn over the heat map.
import Feature from 'ol/Feature.js';
import type Geometry from 'ol/geom/Geometry.js';
import VectorLayer from 'ol/layer/Vector.js';
import VectorSource from 'ol/source/Vector.js';
import CircleStyle from 'ol/style/Circle.js';
import Fill from 'ol/style/Fill.js';
import RegularShape from 'ol/style/RegularShape.js';
import Stroke from 'ol/style/Stroke.js';
import Style from 'ol/style/Style.js';
import {LAYER_CLASS, letPointerThrough} from './ownCanvas.js';

export const INK = '#14181c';
export const HALO = '#ffffff';

export const dot = (radius: number, color: string) =>
  new CircleStyle({radius, fill: new Fill({color}), stroke: new Stroke({color: HALO, width: 1})});

/** Dark on a light halo, so that it shows on every class of the heat map. */
export function lineStyle(lineDash?: number[]): Style[] {
  return [
    new Style({stroke: new Stroke({color: HALO, width: 4})}),
    new Style({stroke: new Stroke({color: INK, width: 2, lineDash}), image: dot(4, INK)}),
  ];
}

/** A surveyor's mark for a control point: a dot in a triangle. */
export function basePointStyle(): Style[] {
  const stroke = new Stroke({color: INK, width: 2.5});
  const triangle = new RegularShape({points: 3, radius: 14, fill: new Fill({color: HALO}), stroke});
  return [new Style({image: triangle}), new Style({image: dot(3, INK)})];
}

/** The same mark, hollow, where the base point would go. */
export function proposedPointStyle(): Style[] {
  const mark = (stroke: Stroke) =>
    new Style({image: new RegularShape({points: 3, radius: 14, stroke})});
  return [
    new Stroke({color: HALO, width: 5}),
    new Stroke({color: INK, width: 2, lineDash: [3, 3]}),
  ].map(mark);
}

/** A layer of one feature. */
export function createOverlay(style: Style[]) {
  const feature = new Feature<Geometry>();
  const source = new VectorSource({features: [feature], useSpatialIndex: false});
  const layer = new VectorLayer({
    className: LAYER_CLASS,
    source,
    style,
    updateWhileInteracting: true,
  });
  letPointerThrough(layer);
  return {layer, source, feature};
}
