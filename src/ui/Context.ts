import type {Extent} from '../geodesy/coordinates.js';
import type {GroundModel} from './model/GroundModel.js';

/** What the panel's sections work with. */
export interface Context {
  readonly model: GroundModel;
  /** Fits the view to an extent in degrees, unless its centre is in view already. */
  reveal(extent: Extent | undefined): void;
  /** Called when the user opens or closes the panel. */
  onToggle(): void;
  /** A picture of our layers, as a data URL. */
  snapshot(): Promise<string | undefined>;
  /** Drops what was typed and not applied. */
  resetForms(): void;
  saveProject(): string;
}

export interface Section {
  readonly title: string;
  readonly isOpenAtFirst?: boolean;
  render(): unknown;
  /** Drops what was typed and not applied, when the project is replaced. */
  reset?(): void;
}
