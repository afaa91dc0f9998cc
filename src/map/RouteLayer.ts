import Feature from 'ol/Feature.js';
import type Geometry from 'ol/geom/Geometry.js';
import LineString from 'ol/geom/LineString.js';
import PointGeometry from 'ol/geom/Point.js';
import type OlMap from 'ol/Map.js';
import Fill from 'ol/style/Fill.js';
import Stroke from 'ol/style/Stroke.js';
import Style from 'ol/style/Style.js';
import Text from 'ol/style/Text.js';
import type {Centerline} from '../analysis/lines/Centerline.js';
import type {Section} from '../analysis/lines/line.js';
import type {Point} from '../geodesy/coordinates.js';
import {fromPoints} from './mapCoordinates.js';
import {createOverlay, dot, HALO, INK} from './overlays.js';

const stroke = (color: string, width: number) => new Stroke({color, width});

/** A section's number. That of the one on the card is light on dark. */
function numberStyle(number: number, isShown: boolean): Style {
  const [ink, paper] = isShown ? [HALO, INK] : [INK, HALO];
  return new Style({
    text: new Text({
      text: `${number}`,
      font: '600 12px system-ui, sans-serif',
      fill: new Fill({color: ink}),
      backgroundFill: new Fill({color: paper}),
      padding: [1, 3, 0, 4],
      offsetX: 18,
    }),
  });
}

/** A centerline with its sections, and the station that is being pointed at. */
export class RouteLayer {
  readonly #line = createOverlay([new Style({stroke: stroke(INK, 1), image: dot(4, INK)})]);
  readonly #station = createOverlay([
    new Style({image: dot(7, INK)}),
    new Style({image: dot(2, HALO)}),
  ]);

  get layers() {
    return [this.#line.layer, this.#station.layer];
  }

  show(
    map: OlMap,
    centerline: Centerline | undefined,
    sections: readonly Section[] = [],
    shown = -1,
  ): void {
    const {source} = this.#line;
    source.clear();
    if (!centerline) {
      return;
    }
    const toMap = fromPoints(map);
    const add = (geometry: Geometry, style?: Style) => {
      const feature = new Feature(geometry);
      feature.setStyle(style);
      source.addFeature(feature);
    };
    const at = (station: number) => new PointGeometry(toMap(centerline.pointAt(station)));
    add(new LineString(centerline.slice(0, centerline.length).coordinates.map(toMap)));
    sections.forEach(({from, to}, index) => {
      add(at((from + to) / 2), numberStyle(index + 1, index === shown));
      if (index) {
        add(at(from));
      }
    });
  }

  pointAt(map: OlMap, point: Point | undefined): void {
    const {feature} = this.#station;
    if (point ?? feature.getGeometry()) {
      feature.setGeometry(point && new PointGeometry(fromPoints(map)(point)));
    }
  }
}
