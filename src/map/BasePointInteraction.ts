import type {EventsKey} from 'ol/events.js';
import BaseEvent from 'ol/events/Event.js';
import PointGeometry from 'ol/geom/Point.js';
import PointerInteraction from 'ol/interaction/Pointer.js';
import type OlMap from 'ol/Map.js';
import type MapBrowserEvent from 'ol/MapBrowserEvent.js';
import {checkPoint} from '../geodesy/checks.js';
import type {Point} from '../geodesy/coordinates.js';
import type {Listen} from './events.js';
import {GroundErrorEvent} from './GroundErrorEvent.js';
import {fromPoints, ProjectionCheck, toPoint} from './mapCoordinates.js';
import {basePointStyle, createOverlay} from './overlays.js';

/** `basepointdrag` comes with every move of a drag; `basepointset` with a click, or a drag's end. */
type EventType = 'basepointdrag' | 'basepointset';

export class BasePointEvent extends BaseEvent {
  /** `[longitude, latitude]` in degrees. */
  readonly point: Point;

  constructor(type: EventType, point: Point) {
    super(type);
    this.point = point;
  }
}

type Events<Result> = Listen<EventType, BasePointEvent, Result> &
  Listen<'error', GroundErrorEvent, Result>;

/** How near the marker, in pixels, a mouse and a finger take hold of it. */
const MOUSE_REACH = 14;
const TOUCH_REACH = 24;

/** Click or tap to set a base point, and drag its marker to move it. */
export class BasePointInteraction extends PointerInteraction {
  declare on: Events<EventsKey> & PointerInteraction['on'];
  declare once: Events<EventsKey> & PointerInteraction['once'];
  declare un: Events<void> & PointerInteraction['un'];

  readonly #marker = createOverlay(basePointStyle());
  readonly #check = new ProjectionCheck((error) => this.dispatchEvent(new GroundErrorEvent(error)));
  /** From the pointer to the marker, so that taking hold of it does not make it jump. */
  #grip = [0, 0];
  #hasMoved = false;
  /** A click arrives late. One that began on the marker, or while inactive, is not ours. */
  #awaitsClick = false;
  #hostCursor: string | undefined;

  constructor(options: {basePoint?: Point} = {}) {
    super();
    this.setBasePoint(options.basePoint);
    this.addChangeListener('active', () => this.#showGrab(false));
  }

  getBasePoint(): Point | undefined {
    return this.get('basePoint') as Point | undefined;
  }

  /** Moves the marker, and fires neither of the two events. */
  setBasePoint(point: Point | undefined): void {
    if (point) {
      checkPoint(point);
    }
    this.set('basePoint', point);
    this.#placeMarker();
  }

  override setMap(map: OlMap | null): void {
    this.#showGrab(false);
    this.getMap()?.un(['change:view', 'moveend'], this.#placeMarker);
    super.setMap(map);
    map?.on(['change:view', 'moveend'], this.#placeMarker);
    this.#marker.layer.setMap(map);
    this.#placeMarker();
  }

  override handleEvent(event: MapBrowserEvent): boolean {
    if (!this.#check.passes(event.map)) {
      return true;
    }
    if (event.type === 'singleclick' && this.#awaitsClick) {
      this.#awaitsClick = false;
      this.#moveTo(event.coordinate, 'basepointset');
    }
    return super.handleEvent(event);
  }

  protected override handleDownEvent(event: MapBrowserEvent<PointerEvent>): boolean {
    const grip = this.#gripAt(event);
    const isPrimary = event.originalEvent.button === 0;
    this.#awaitsClick = isPrimary && !grip;
    this.#grip = grip ?? [0, 0];
    this.#hasMoved = false;
    return isPrimary && grip !== undefined;
  }

  protected override handleDragEvent({map, pixel}: MapBrowserEvent): void {
    const coordinate = map.getCoordinateFromPixel(pixel.map((value, i) => value + this.#grip[i]));
    this.#hasMoved = true;
    this.#moveTo(coordinate, 'basepointdrag');
  }

  protected override handleUpEvent(): boolean {
    const point = this.getBasePoint();
    if (this.#hasMoved && point) {
      this.dispatchEvent(new BasePointEvent('basepointset', point));
    }
    return false;
  }

  protected override handleMoveEvent(event: MapBrowserEvent<PointerEvent>): void {
    this.#showGrab(this.#gripAt(event) !== undefined);
  }

  readonly #placeMarker = (): void => {
    const [map, point] = [this.getMap(), this.getBasePoint()];
    const coordinate = map && this.#check.passes(map) && point ? fromPoints(map)(point) : undefined;
    const isPlaced = coordinate?.every(Number.isFinite);
    this.#marker.feature.setGeometry(
      coordinate && isPlaced ? new PointGeometry(coordinate) : undefined,
    );
  };

  #moveTo(coordinate: number[], type: EventType): void {
    const map = this.getMap();
    const point = map && toPoint(map, coordinate);
    if (point && Math.abs(point[1]) < 90) {
      this.setBasePoint(point);
      this.dispatchEvent(new BasePointEvent(type, point));
    }
  }

  #gripAt({map, pixel, originalEvent}: MapBrowserEvent<PointerEvent>): number[] | undefined {
    const point = this.getBasePoint();
    const marker = point && map.getPixelFromCoordinate(fromPoints(map)(point));
    const grip = marker?.map((value, axis) => value - pixel[axis]);
    const reach = originalEvent.pointerType === 'touch' ? TOUCH_REACH : MOUSE_REACH;
    return grip && Math.hypot(...grip) <= reach ? grip : undefined;
  }

  #showGrab(isOver: boolean): void {
    const style = this.getMap()?.getViewport()?.style;
    if (style && isOver !== (this.#hostCursor !== undefined)) {
      [style.cursor, this.#hostCursor] = isOver
        ? ['grab', style.cursor]
        : [this.#hostCursor ?? '', undefined];
    }
  }
}
