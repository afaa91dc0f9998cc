import type {EventsKey} from 'ol/events.js';
import LineString from 'ol/geom/LineString.js';
import MultiPolygon from 'ol/geom/MultiPolygon.js';
import PointGeometry from 'ol/geom/Point.js';
import type OlMap from 'ol/Map.js';
import {unByKey} from 'ol/Observable.js';
import type {Point} from '../geodesy/coordinates.js';
import {BasePointInteraction} from '../map/BasePointInteraction.js';
import {DistortionLayer} from '../map/DistortionLayer.js';
import {fromPoints, toPoint} from '../map/mapCoordinates.js';
import type {OutlineLayer} from '../map/OutlineLayer.js';
import {createOverlay, lineStyle, proposedPointStyle} from '../map/overlays.js';
import {PointsLayer} from '../map/PointsLayer.js';
import {ReliefLayer} from '../map/ReliefLayer.js';
import {RouteLayer} from '../map/RouteLayer.js';
import {sectionIndex} from '../project/Choice.js';
import {pickBasePoint} from '../project/commands/basePoint.js';
import {Memo} from '../project/figures/Memo.js';
import {loadPart} from '../tasks.js';
import type {Context} from './Context.js';

export type OnPick = (point: Point, isAccepted: boolean) => void;

/** What the heat map shows. The grid factor alone needs no terrain; the rest are not drawn without. */
export function heatMapOf({workspace: {figures, project}}: Context) {
  const {component} = project.settings;
  const {shown, terrain = component === 'grid' ? 0 : undefined} = figures;
  const hasZeroLine = shown?.kind === 'best-scale' && component === 'combined';
  return {component, terrain, hasZeroLine};
}

/** Everything that the widget puts on one map. It renders from the workspace. */
export class MapView {
  readonly map: OlMap;

  readonly #context: Context;
  readonly #relief: ReliefLayer | undefined;
  readonly #heat = new DistortionLayer();
  readonly #points = new PointsLayer();
  readonly #area = createOverlay(lineStyle([8, 6]));
  readonly #route = new RouteLayer();
  readonly #line = createOverlay(lineStyle());
  readonly #proposed = createOverlay(proposedPointStyle());
  readonly #basePoint = new BasePointInteraction();
  readonly #keys: EventsKey[];
  readonly #drawn = Array.from({length: 4}, () => new Memo<void>());
  #outlines: OutlineLayer | undefined;

  constructor(map: OlMap, context: Context, onPick: OnPick) {
    const {workspace, parts} = context;
    this.map = map;
    this.#context = context;
    this.#relief = parts.relief ? new ReliefLayer() : undefined;
    // The pictures take their turn among the host's layers; the marks are over all of them.
    this.#pictures.forEach((layer) => map.addLayer(layer));
    this.#overlays.forEach((layer) => layer.setMap(map));
    map.addInteraction(this.#basePoint);
    this.#heat.getSource()?.setAttributions(() => this.#credits());
    if (parts.outlines) {
      this.#addOutlines().catch((error: unknown) => workspace.fail(error));
    }

    const onSet = async (point: Point) => {
      // A drag's provisional picture stays until the real one is made.
      const {drag} = workspace;
      const isAccepted = await workspace.attempt(pickBasePoint(point));
      if (drag && workspace.drag === drag) {
        workspace.dragTo(undefined);
      }
      onPick(point, isAccepted);
    };
    this.#keys = [
      this.#heat.on('error', ({error}) => workspace.fail(error)),
      this.#basePoint.on('basepointdrag', ({point}) => workspace.dragTo(point)),
      this.#basePoint.on('basepointset', ({point}) => void onSet(point)),
    ];
  }

  get #pictures() {
    return [this.#relief, this.#heat, this.#outlines].filter((layer) => !!layer);
  }

  get #overlays() {
    return [
      this.#area.layer,
      ...this.#route.layers,
      this.#points,
      this.#line.layer,
      this.#proposed.layer,
    ];
  }

  render(): void {
    const {workspace, tool} = this.#context;
    const {project, figures, drag} = workspace;
    const {tolerance, opacity} = project.settings;
    const {component, terrain, hasZeroLine} = heatMapOf(this.#context);
    this.#relief?.setTerrain(figures.terrain ?? figures.heights?.terrain);
    this.#heat.setTerrain(terrain);
    this.#heat.setScaled(figures.shown && figures.line.scaled(figures.shown));
    this.#heat.setTolerance(tolerance);
    this.#heat.setComponent(component);
    this.#heat.setOpacity(opacity);
    this.#heat.setZeroLine(hasZeroLine);
    // The points' colors are of the system in use, so they go gray under another's heat map.
    this.#points.show(figures.points.rated, workspace.preview || drag ? NaN : tolerance);

    const marker = drag?.point ?? project.design?.basePoint;
    if (marker !== this.#basePoint.getBasePoint()) {
      this.#basePoint.setBasePoint(marker);
    }
    this.#basePoint.setActive(!tool);
    this.#renderMarks();
    this.renderStation();
  }

  renderStation(): void {
    const {station, workspace} = this.#context;
    const point =
      station === undefined ? undefined : workspace.figures.line.centerline?.pointAt(station);
    this.#route.pointAt(this.map, point);
  }

  remove(): void {
    unByKey(this.#keys);
    this.map.removeInteraction(this.#basePoint);
    this.#relief?.setTerrain(undefined);
    this.#points.show(undefined, 0);
    this.#pictures.forEach((layer) => this.map.removeLayer(layer));
    this.#overlays.forEach((layer) => layer.setMap(null));
  }

  async #addOutlines(): Promise<void> {
    const {OutlineLayer} = await loadPart('The map', import('../map/OutlineLayer.js'));
    const layers = this.map.getLayers();
    const index = layers.getArray().indexOf(this.#heat);
    if (index >= 0) {
      this.#outlines = new OutlineLayer();
      this.#outlines.on('error', ({error}) => this.#context.workspace.fail(error));
      layers.insertAt(index + 1, this.#outlines);
    }
  }

  /** The service is credited where its terrain has been read, which under a DEM it is not. */
  #credits(): string[] {
    const {terrains, figures} = this.#context.workspace;
    const credit = terrains.service?.attribution;
    const streamed = figures.heights?.streamed;
    const center = this.map.getView().getCenter();
    return credit && center && streamed?.peekAt(toPoint(this.map, center)) ? [credit] : [];
  }

  #renderMarks(): void {
    const {workspace, tool} = this.#context;
    const {checkLine} = workspace.project;
    const area = tool?.name.startsWith('edit') ? undefined : workspace.figures.area;
    const proposed = workspace.drag
      ? undefined
      : (workspace.proposedPoint ?? this.#context.waitingPoint());
    const view = this.map.getView();
    const viewKeys = [view, view.isDef()];
    this.#drawn[0].get([area, ...viewKeys], () => {
      const toMap = fromPoints(this.map);
      const polygons = area?.polygons.map((rings) => rings.map((ring) => ring.map(toMap)));
      this.#area.feature.setGeometry(polygons && new MultiPolygon(polygons));
    });
    const {line, shown} = workspace.figures;
    const set = shown?.kind === 'section' ? shown : undefined;
    const centerline = area && line.centerline;
    this.#drawn[3].get([centerline, set, ...viewKeys], () =>
      this.#route.show(this.map, centerline, set?.sections, set && sectionIndex(set)),
    );
    this.#drawn[1].get([checkLine, ...viewKeys], () => {
      const ends = checkLine?.map(({point}) => point).map(fromPoints(this.map));
      this.#line.feature.setGeometry(ends && new LineString(ends));
    });
    this.#drawn[2].get([proposed, ...viewKeys], () =>
      this.#proposed.feature.setGeometry(
        proposed && new PointGeometry(fromPoints(this.map)(proposed)),
      ),
    );
  }
}
