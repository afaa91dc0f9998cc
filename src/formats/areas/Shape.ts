import type {Point} from '../../geodesy/coordinates.js';

/** A geometry as its file has it, before anything is made of it. */
export interface Shape {
  /**
   * A `polygon` is a shell and then its holes. `rings` are those of a shapefile's record, which does
   * not reliably say which is which. `lines` may or may not be closed.
   */
  kind: 'polygon' | 'rings' | 'lines';
  paths: Point[][];
  /** Of the feature or the placemark. */
  name?: string;
}
