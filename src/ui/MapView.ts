import type {EventsKey} from 'ol/events.js';
import LineString from 'ol/geom/LineString.js';
import MultiPolygon from 'ol/geom/MultiPolygon.js';
import type Interaction from 'ol/interaction/Interaction.js';
import type OlMap from 'ol/Map.js';
import {unByKey} from 'ol/Observable.js';
import {checkArea} from '../analysis/area.js';
import {systemOf} from '../formats/project/Project.js';
import type {Point} from '../geodesy/coordinates.js';
import {BasePointInteraction} from '../map/BasePointInteraction.js';
import {DistortionLayer} from '../map/DistortionLayer.js';
import {fromPoints} from '../map/mapCoordinates.js';
import {createOverlay, lineStyle} from '../map/overlays.js';
import {PointsLayer} from '../map/PointsLayer.js';
import {ReliefLayer} from '../map/ReliefLayer.js';
import type {Tool} from '../map/sketch.js';
import {dragTo, pick} from './model/basePointActions.js';
import type {GroundModel} from './model/GroundModel.js';
import {Memo} from './model/Memo.js';

export interface MapViewOptions {
  relief: boolean;
  onPick(point: Point, isAccepted: boolean): void;
}

/** Everything that the widget puts on one map. It renders from the model. */
export class MapView {
  readonly map: OlMap;

  readonly #model: GroundModel;
  readonly #relief: ReliefLayer | undefined;
  readonly #heat = new DistortionLayer();
  readonly #points = new PointsLayer();
  readonly #area = createOverlay(lineStyle([8, 6]));
  readonly #line = createOverlay(lineStyle());
  readonly #basePoint = new BasePointInteraction();
  readonly #keys: EventsKey[];
  readonly #drawnArea = new Memo<void>();
  readonly #drawnLine = new Memo<void>();
  readonly #sketcher: Memo<Interaction | undefined>;
  /** Where the marker waits while a click's height is being read. */
  #picked: Point | undefined;

  constructor(map: OlMap, model: GroundModel, options: MapViewOptions) {
    this.map = map;
    this.#model = model;
    this.#relief = options.relief ? new ReliefLayer() : undefined;
    this.#sketcher = new Memo((old) => old && map.removeInteraction(old));
    // The pictures take their turn among the host's layers; the marks are over all of them.
    for (const layer of [this.#relief, this.#heat]) {
      if (layer) {
        map.addLayer(layer);
      }
    }
    for (const layer of this.#overlays) {
      layer.setMap(map);
    }
    map.addInteraction(this.#basePoint);

    const onSet = async (point: Point) => {
      this.#picked = point;
      const isAccepted = await pick(model, point);
      if (this.#picked === point) {
        this.#picked = undefined;
        options.onPick(point, isAccepted);
        model.changed();
      }
    };
    this.#keys = [
      this.#heat.on('error', ({error}) => model.fail(error)),
      this.#basePoint.on('basepointdrag', ({point}) => dragTo(model, point)),
      this.#basePoint.on('basepointset', ({point}) => void onSet(point)),
    ];
  }

  get #overlays() {
    return [this.#area.layer, this.#points, this.#line.layer];
  }

  render(): void {
    const model = this.#model;
    const {shown, ground, settings, transient, project} = model;
    this.#relief?.setTerrain(model.slot.terrain);
    this.#heat.setTerrain(ground);
    this.#heat.setSystem(shown?.system);
    this.#heat.setTolerance(settings.tolerance);
    this.#heat.setComponent(settings.component);
    this.#heat.setOpacity(settings.opacity);
    this.#heat.setZeroLine(shown?.kind === 'best-scale' && settings.component === 'combined');

    const system = systemOf(project);
    this.#points.show(system && transient.points?.rated(system, model.changed), settings.tolerance);

    const marker = transient.drag?.point ?? this.#picked ?? project.design?.basePoint;
    if (marker !== this.#basePoint.getBasePoint()) {
      this.#basePoint.setBasePoint(marker);
    }
    this.#basePoint.setActive(!settings.locked && !transient.tool);
    this.#renderOutlines();
    this.#sketcher.get([transient.tool], () => transient.tool && this.#startTool(transient.tool));
  }

  remove(): void {
    const {map} = this;
    unByKey(this.#keys);
    this.#sketcher.clear();
    map.removeInteraction(this.#basePoint);
    this.#relief?.setTerrain(undefined);
    this.#points.show(undefined, 0);
    for (const layer of [this.#relief, this.#heat]) {
      if (layer) {
        map.removeLayer(layer);
      }
    }
    for (const layer of this.#overlays) {
      layer.setMap(null);
    }
  }

  #renderOutlines(): void {
    const {outline, project} = this.#model;
    const view = this.map.getView();
    const frame = [view, view.isDef()];
    this.#drawnArea.get([outline, ...frame], () => {
      const toMap = fromPoints(this.map);
      const polygons = outline?.polygons.map((rings) => rings.map((ring) => ring.map(toMap)));
      this.#area.feature.setGeometry(polygons && new MultiPolygon(polygons));
    });
    this.#drawnLine.get([project.checkLine, ...frame], () => {
      const ends = project.checkLine?.map(({point}) => fromPoints(this.map)(point));
      this.#line.feature.setGeometry(ends && new LineString(ends));
    });
  }

  #startTool(tool: Tool): Interaction {
    const model = this.#model;
    const finish = (action: () => unknown) => {
      // An outline that is refused goes back to what it was.
      this.#drawnArea.clear();
      model.set({tool: tool.name === 'edit-area' ? tool : undefined});
      void model.attempt(action);
    };
    const sketcher = tool.create(this.map, this.#area.source, {
      onArea: (area) => finish(() => (checkArea(area), model.store.update({area}))),
      onLine: (...ends) => finish(() => model.store.setCheckLine(ends.map((point) => ({point})))),
    });
    this.map.addInteraction(sketcher);
    return sketcher;
  }
}
