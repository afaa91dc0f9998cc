import type {EventsKey} from 'ol/events.js';
import type OlMap from 'ol/Map.js';
import {unByKey} from 'ol/Observable.js';
import {circleOutline} from '../analysis/area.js';
import {DEFAULT_RADIUS} from '../formats/project/Project.js';
import type {Extent, Point} from '../geodesy/coordinates.js';
import {fromPoints, isInView, pixelsAcross, showExtent, toPoint} from '../map/mapCoordinates.js';
import {loadPart} from '../tasks.js';
import type {Context} from './Context.js';
import {MapView} from './MapView.js';
import type {Panel} from './Panel.js';

/** As in the style sheet: below this width in pixels, the panel is a sheet at the bottom. */
const NARROW = 700;
const MARGIN = 24;

/** The widget's hold on one map: its layers, and its listeners for pointers, keys and drops. */
export class Attachment {
  readonly view: MapView;

  readonly #context: Context;
  readonly #element: HTMLElement;
  readonly #keys: EventsKey[];
  readonly #listening = new AbortController();

  constructor(
    map: OlMap,
    element: HTMLElement,
    panel: () => Panel | undefined,
    context: Context,
    relief: boolean,
  ) {
    const {model} = context;
    this.#context = context;
    this.#element = element;
    this.view = new MapView(map, model, {
      relief,
      onPick: (point, isAccepted) => panel()?.basePoint.onPick(point, isAccepted),
    });
    const setPointer = (coordinate?: number[]) => {
      context.pointer = coordinate && toPoint(map, coordinate);
      if (!model.transient.drag) {
        panel()?.render();
      }
    };
    this.#keys = [
      ...map.on(['change:view', 'change:size', 'moveend'], model.changed),
      map.on('pointermove', ({coordinate, dragging, originalEvent: {target}}) =>
        setPointer(dragging || element.contains(target as Node) ? undefined : coordinate),
      ),
    ];

    const viewport = map.getViewport();
    const {signal} = this.#listening;
    const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files');
    const onDrop = async (event: DragEvent) => {
      const files = [...(event.dataTransfer?.files ?? [])];
      const {points} = model.transient;
      if (files.length) {
        event.preventDefault();
        await model.attempt(async () => {
          const {openDropped} = await loadPart('The file readers', import('./openFiles.js'));
          await openDropped(context, files);
          if (points !== model.transient.points) {
            await panel()?.unfold('Points');
          }
        });
      }
    };
    const onKey = ({key}: KeyboardEvent) =>
      key === 'Escape' && model.transient.tool && model.set({tool: undefined});
    viewport?.addEventListener('dragover', (event) => hasFiles(event) && event.preventDefault(), {
      signal,
    });
    viewport?.addEventListener('drop', (event) => void onDrop(event), {signal});
    viewport?.addEventListener('pointerleave', () => setPointer(), {signal});
    element.ownerDocument.addEventListener('keydown', onKey, {signal});
  }

  render(): void {
    const width = this.view.map.getSize()?.[0];
    if (width) {
      this.#context.isCollapsed ??= width < NARROW && this.#isOverMap;
    }
    this.view.render();
  }

  /** Fits the view to an extent, unless its center is in view and it is large enough to see. */
  reveal(extent: Extent): void {
    const {map} = this.view;
    const [west, south, east, north] = extent;
    const center = [(west + east) / 2, (south + north) / 2];
    const [width = 0] = map.getSize() ?? [];
    if (!isInView(map, center) || (west < east && pixelsAcross(map, extent) < width / 20)) {
      const panel = this.#element.querySelector('.ol-ground-panel');
      const isBeside = this.#isOverMap && width >= NARROW && !this.#context.isCollapsed;
      const padding = [MARGIN, MARGIN + (isBeside ? (panel?.clientWidth ?? 0) : 0), MARGIN, MARGIN];
      showExtent(map, west < east ? extent : circleOutline(center, DEFAULT_RADIUS).extent, padding);
      this.keepClear(center);
    }
  }

  /** On a narrow map the open panel covers the lower half, so the base point is moved above it. */
  keepClear(point: Point | undefined): void {
    const {map} = this.view;
    const [width = 0, height = 0] = map.getSize() ?? [];
    if (point && this.#isOverMap && width < NARROW && !this.#context.isCollapsed) {
      map.getView().centerOn(fromPoints(map)(point), [width, height], [width / 2, height * 0.3]);
    }
  }

  remove(): void {
    unByKey(this.#keys);
    this.#listening.abort();
    this.view.remove();
  }

  get #isOverMap(): boolean {
    return this.#element.classList.contains('ol-ground-over-map');
  }
}
