import type {EventsKey} from 'ol/events.js';
import type OlMap from 'ol/Map.js';
import {unByKey} from 'ol/Observable.js';
import {circleArea} from '../analysis/area.js';
import type {Extent, Point} from '../geodesy/coordinates.js';
import {
  fromPoints,
  isInView,
  pixelsAcross,
  ProjectionCheck,
  showExtent,
  toPoint,
} from '../map/mapCoordinates.js';
import {DEFAULT_RADIUS} from '../project/Project.js';
import type {Context} from './Context.js';
import {MapView, type OnPick} from './MapView.js';
import type {Panel} from './Panel.js';

/** As in the style sheet: below this width in pixels, the panel is a sheet at the bottom. */
const NARROW = 700;
const MARGIN = 24;

/** The widget's hold on one map: its layers, and its listeners for pointers, keys and drops. */
export class Attachment {
  readonly map: OlMap;

  readonly #context: Context;
  readonly #element: HTMLElement;
  readonly #keys: EventsKey[];
  readonly #listening = new AbortController();
  readonly #check: ProjectionCheck;
  readonly #onPick: OnPick;
  /** There is none while the map's projection has no transform. The panel works all the same. */
  #view: MapView | undefined;
  #wasCollapsed = true;

  constructor(map: OlMap, element: HTMLElement, panel: () => Panel | undefined, context: Context) {
    this.#context = context;
    this.#element = element;
    this.map = map;
    this.#check = new ProjectionCheck((error) => context.workspace.fail(error));
    this.#onPick = (point, isAccepted) => panel()?.onPick(point, isAccepted);
    const setPointer = (coordinate?: number[]) =>
      panel()?.setPointer(coordinate && this.isDrawable ? toPoint(map, coordinate) : undefined);
    this.#keys = [
      ...map.on(['change:view', 'change:size', 'moveend'], context.workspace.changed),
      map.on('pointermove', ({coordinate, dragging, originalEvent: {target}}) =>
        setPointer(dragging || element.contains(target as Node) ? undefined : coordinate),
      ),
    ];

    const viewport = map.getViewport();
    const {signal} = this.#listening;
    // Text that is dragged from a mail may be a report.
    const isWanted = ({dataTransfer}: DragEvent) =>
      dataTransfer?.types.some((type) => type === 'Files' || type === 'text/plain');
    const onDrop = (event: DragEvent) => {
      const files = [...(event.dataTransfer?.files ?? [])];
      // A panel over the map is in its viewport too.
      if (event.defaultPrevented) {
        return;
      }
      if (files.length) {
        event.preventDefault();
        panel()?.openDropped(files);
      } else if (panel()?.takeText(event.dataTransfer?.getData('text') ?? '')) {
        event.preventDefault();
      }
    };
    for (const each of viewport ? [element, viewport] : []) {
      each.addEventListener('dragover', (event) => isWanted(event) && event.preventDefault(), {
        signal,
      });
      each.addEventListener('drop', onDrop, {signal});
    }
    viewport?.addEventListener('pointerleave', () => setPointer(), {signal});
    // OpenLayers would take a click on the panel and the next on the map for one double click.
    element.addEventListener('pointerdown', (event) => event.stopPropagation(), {signal});

    // The keys are ours while the focus is here, or is nowhere and was last here.
    const page = element.ownerDocument;
    const isHere = (event: Event) =>
      event.composedPath().some((each) => each === element || each === map.getTargetElement());
    let wasHere = false;
    const onKey = (event: KeyboardEvent) => {
      const isOurs = isHere(event) || (wasHere && event.target === page.body);
      if (isOurs && !event.defaultPrevented && panel()?.handleKey(event)) {
        event.preventDefault();
      }
    };
    for (const type of ['pointerdown', 'focusin', 'drop']) {
      page.addEventListener(type, (event) => (wasHere = isHere(event)), {signal, capture: true});
    }
    page.addEventListener('keydown', onKey, {signal});
    const onPaste = (event: ClipboardEvent) => {
      const isOurs = (isHere(event) || event.target === page.body) && !event.defaultPrevented;
      if (isOurs && panel()?.takeText(event.clipboardData?.getData('text') ?? '')) {
        event.preventDefault();
      }
    };
    page.addEventListener('paste', onPaste, {signal});
  }

  get isDrawable(): boolean {
    return this.#check.passes(this.map);
  }

  /** Before the panel is rendered. */
  render(): void {
    if (this.map.getSize()?.[0]) {
      this.#context.isCollapsed ??= this.#isSheet;
    }
    if (this.isDrawable) {
      (this.#view ??= new MapView(this.map, this.#context, this.#onPick)).render();
    } else {
      this.#removeView();
    }
  }

  renderStation(): void {
    this.#view?.renderStation();
  }

  /** After the panel is rendered: a sheet that has just opened must not hide the base point. */
  keepClear(): void {
    const {isCollapsed = true, workspace} = this.#context;
    const point = workspace.proposedPoint ?? workspace.project.design?.basePoint;
    if (this.#wasCollapsed && !isCollapsed && point && this.map.getView().isDef()) {
      this.#moveAboveSheet(point);
    }
    this.#wasCollapsed = isCollapsed;
  }

  /** Fits the view to an extent, unless its center is in view and it is large enough to see. */
  reveal(extent: Extent, {isForced = false} = {}): void {
    const {map} = this;
    const [west, south, east, north] = extent;
    const center = [(west + east) / 2, (south + north) / 2];
    const [width = 0] = map.getSize() ?? [];
    if (!this.isDrawable) {
      return;
    }
    if (
      isForced ||
      !isInView(map, center) ||
      (west < east && pixelsAcross(map, extent) < width / 10)
    ) {
      const panel = this.#isOverMap ? this.#element.querySelector('.ol-ground-panel') : undefined;
      const beside = this.#isSheet || this.#context.isCollapsed ? 0 : (panel?.clientWidth ?? 0);
      const padding = [MARGIN, MARGIN + beside, MARGIN, MARGIN];
      showExtent(map, west < east ? extent : circleArea(center, DEFAULT_RADIUS).extent, padding);
      this.#moveAboveSheet(center);
    }
  }

  remove(): void {
    unByKey(this.#keys);
    this.#listening.abort();
    this.#removeView();
  }

  #removeView(): void {
    this.#context.tool?.cancel();
    this.#view?.remove();
    this.#view = undefined;
  }

  #moveAboveSheet(point: Point): void {
    const {map} = this;
    const [width = 0, height = 0] = map.getSize() ?? [];
    if (this.#isSheet && !this.#context.isCollapsed && this.isDrawable) {
      map.getView().centerOn(fromPoints(map)(point), [width, height], [width / 2, height * 0.22]);
    }
  }

  get #isOverMap(): boolean {
    return this.#element.classList.contains('ol-ground-over-map');
  }

  get #isSheet(): boolean {
    return this.#isOverMap && (this.map.getSize()?.[0] ?? 0) < NARROW;
  }
}
