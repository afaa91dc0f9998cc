import type Projection from 'ol/proj/Projection.js';
import {type Extent, type Point, wrapLongitude} from '../../geodesy/coordinates.js';
import {clamp} from '../../geodesy/numbers.js';
import {boundsOf} from '../../geodesy/rings.js';
import {roughDistance} from '../../geodesy/sphere.js';
import type {Outline} from '../../places/outlines.js';
import {transformer} from '../mapCoordinates.js';
import {clip} from './clip.js';

/** `[x, y]` in CSS pixels from the top left corner. */
export type Pixel = readonly number[];

/** The rows and the columns of the points at which a view is sampled. */
export const SAMPLES = 24;

/** A regional projection breaks down, or is cut, farther than this from the middle of the view. */
const REGIONAL_REACH = 80;

/** There is no outline of Antarctica, which would be drawn as sea. */
const SOUTHERNMOST = -60;

/** What one picture of the view shows of the Earth, and where. */
export class Sheet {
  /** In CSS pixels. */
  readonly width: number;
  readonly height: number;
  /** Row by row, with no point where the pixel is off the Earth. */
  readonly samples: readonly {pixel: Pixel; point?: Point}[];
  readonly middle: Point;
  /** The meters in a pixel at the middle, or NaN if that is off the Earth. */
  readonly meters: number;
  /** A little more than is in view, in degrees. It may span more than one copy of the world. */
  readonly box: Extent;
  readonly toPixel: (point: Point) => Pixel;
  readonly toPoint: (pixel: Pixel) => Point;

  constructor(projection: Projection, [left, bottom, right, top]: Extent, resolution: number) {
    this.width = (right - left) / resolution;
    this.height = (top - bottom) / resolution;
    const [project, unproject] = [
      transformer('EPSG:4326', projection),
      transformer(projection, 'EPSG:4326'),
    ];
    this.toPixel = (point) => {
      const [x, y] = project([point[0], point[1]]);
      return [(x - left) / resolution, (top - y) / resolution];
    };
    this.toPoint = ([x, y]) => unproject([left + x * resolution, top - y * resolution]);
    const center = [this.width / 2, this.height / 2];
    const middle = (this.middle = this.toPoint(center));
    this.meters = roughDistance(middle, this.toPoint([center[0] + 1, center[1]]));

    this.samples = Array.from({length: SAMPLES ** 2}, (_, index) => {
      const [column, row] = [index % SAMPLES, Math.floor(index / SAMPLES)];
      const pixel = [(column * this.width) / (SAMPLES - 1), (row * this.height) / (SAMPLES - 1)];
      const [x, y] = this.toPoint(pixel);
      const point = [projection.canWrapX() ? x : wrapLongitude(x, middle[0]), y];
      // Off the Earth, a projection's inverse gives a point that is somewhere else.
      const back = Math.abs(y) <= 90 && Number.isFinite(x) ? this.toPixel(point) : [];
      return Math.hypot(back[0] - pixel[0], back[1] - pixel[1]) < 2 ? {pixel, point} : {pixel};
    });

    const [west, south, east, north] = boundsOf(
      this.samples.flatMap(({point}) => (point ? [point] : [])),
    );
    const margin = Math.max(east - west, north - south) / 12;
    const reach = projection.canWrapX() ? Infinity : projection.isGlobal() ? 180 : REGIONAL_REACH;
    this.box = [
      Math.max(west - margin, middle[0] - reach),
      Math.max(south - margin, middle[1] - reach, SOUTHERNMOST),
      Math.min(east + margin, middle[0] + reach),
      Math.min(north + margin, 89.9),
    ];
  }

  /** The multiples of 360° that bring an extent or a point into the box. */
  shiftsOf([west, south, east = west, north = south]: Extent | Point): number[] {
    const {box} = this;
    const shifts = [];
    if (south <= box[3] && north >= box[1]) {
      for (let turn = Math.ceil((box[0] - east) / 360); west + 360 * turn <= box[2]; turn++) {
        shifts.push(360 * turn);
      }
    }
    return shifts;
  }

  /**
   * Adds each copy of an outline to a path, and says whether any of its line can be seen. What is
   * outside the box is moved to the box's edge, where the projection still holds.
   */
  trace(path: CanvasPath, {points, extent}: Outline, isRing: boolean): boolean {
    let isSeen = false;
    for (const shift of this.shiftsOf(extent)) {
      const shifted = shift ? points.map(([x, y]) => [x + shift, y]) : points;
      for (const piece of clip(shifted, this.box, isRing)) {
        let last: Pixel | undefined;
        for (const pixel of this.#bend(piece)) {
          if (Number.isFinite(pixel[0] + pixel[1])) {
            path[last ? 'lineTo' : 'moveTo'](pixel[0], pixel[1]);
            isSeen ||=
              !!last && clip([last, pixel], [0, 0, this.width, this.height], false).length > 0;
            last = pixel;
          }
        }
      }
    }
    return isSeen;
  }

  /** The pixels of a line, with enough between its points to follow a parallel's curve. */
  #bend(points: readonly Point[]): Pixel[] {
    const longest = clamp((this.box[2] - this.box[0]) / 40, 0.002, 1);
    const pixels = [this.toPixel(points[0])];
    for (let i = 1; i < points.length; i++) {
      const [x, y] = points[i - 1];
      const [dx, dy] = [points[i][0] - x, points[i][1] - y];
      const count = Math.ceil(Math.hypot(dx, dy) / longest);
      for (let step = 1; step <= count; step++) {
        pixels.push(this.toPixel([x + (dx * step) / count, y + (dy * step) / count]));
      }
    }
    return pixels;
  }
}
