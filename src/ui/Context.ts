import type OlMap from 'ol/Map.js';
import type {Extent, Point} from '../geodesy/coordinates.js';
import type {Workspace} from '../project/Workspace.js';

export type StepName = 'place' | 'area' | 'choose' | 'check' | 'export';

export type FoldName =
  'labels' | 'grid' | 'terrain' | 'given' | 'line' | 'points' | 'columns' | 'display' | 'files';

/** Drawing or editing on the map. Nothing of it is in the project until it is finished. */
export interface Tool {
  name: 'draw-area' | 'edit-area' | 'draw-centerline' | 'edit-centerline' | 'pick-line';
  finish(this: void): Promise<boolean>;
  cancel(this: void): void;
  /** Takes back the last point. */
  undo(): void;
}

/** What the parts of the widget share, besides the workspace: only how it is being looked at. */
export interface Context {
  readonly workspace: Workspace;
  /** Which of its optional parts the host wants. */
  readonly parts: Readonly<Record<'relief' | 'outlines' | 'search', boolean>>;
  /** Undefined until the width of the map, or the user, has decided it. */
  isCollapsed: boolean | undefined;
  step: StepName;
  readonly openFolds: Set<FoldName>;
  tool?: Tool;

  /** The place on the centerline that is being pointed at, on the map or on the profile. */
  station?: number;
  pointAt(station: number | undefined): void;
  map(): OlMap | undefined;
  /** What a reload would not bring back, if anything. */
  storageProblem(): string | undefined;
  /** Opens the panel at a step, or opens a fold, or both. */
  show(step: StepName | undefined, fold?: FoldName): void;
  /** Fits the view to an extent in degrees, unless it is in view already and that is not forced. */
  reveal(extent: Extent | undefined, options?: {isForced: boolean}): void;
  /** A click that has made no system yet, for want of a height. */
  waitingPoint(): Point | undefined;
}

export interface Step {
  render(): unknown;
}
