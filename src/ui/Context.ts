import type {Extent, Point} from '../geodesy/coordinates.js';
import type {GroundModel} from './model/GroundModel.js';

/** What the panel's sections work with. */
export interface Context {
  readonly model: GroundModel;
  /** Undefined until the width of the map, or the user, has decided it. */
  isCollapsed: boolean | undefined;
  /** Where the pointer is, while it is over the map. */
  pointer?: Point;
  /** Fits the view to an extent in degrees, unless its center is in view already. */
  reveal(extent: Extent | undefined): void;
  /** Called when the user opens or closes the panel. */
  onToggle(): void;
  /** A picture of our layers, as a data URL. */
  snapshot(): Promise<string | undefined>;
  openProject(json: string): Promise<boolean>;
  saveProject(): string;
}

export interface Section {
  render(): unknown;
  /** Drops what was typed and not applied, when the project is replaced. */
  reset?(): void;
}
