import ImageLayer from 'ol/layer/Image.js';
import type ImageSource from 'ol/source/Image.js';
import {wrapLongitude} from '../geodesy/coordinates.js';
import type {RatedPoints} from '../project/figures/PointFigures.js';
import {runPaced, type Steps} from '../tasks.js';
import {transformer} from './mapCoordinates.js';
import {LAYER_CLASS, letPointerThrough} from './ownCanvas.js';
import {CLASS_COLORS, classOf} from './palette.js';
import {createCanvas, type ViewGrid, ViewSource} from './ViewSource.js';

const RADIUS = 4;

/** Points are labeled while no more than this many are in view. */
const MOST_LABELS = 150;

/** Survey points, colored by their distortion. A feature for each would be too slow for many. */
export class PointsLayer extends ImageLayer<ImageSource> {
  readonly #source: ViewSource;
  #points: RatedPoints | undefined;
  #tolerance = 0;

  constructor() {
    super({className: LAYER_CLASS});
    this.#source = new ViewSource({
      draw: async (grid, signal) =>
        this.#points && runPaced(this.#draw(this.#points, grid), signal),
      onError() {},
    });
    this.setSource(this.#source);
    letPointerThrough(this);
  }

  /** With NaN for the tolerance, all are gray. */
  show(points: RatedPoints | undefined, tolerance: number): void {
    if (points !== this.#points || (points && !Object.is(tolerance, this.#tolerance))) {
      [this.#points, this.#tolerance] = [points, tolerance];
      this.#source.reset();
    }
    this.setVisible(points !== undefined);
  }

  *#draw(points: RatedPoints, grid: ViewGrid): Steps<HTMLCanvasElement | undefined> {
    const {positions, ppm} = points;
    const {width, height, pixelRatio} = grid;
    const context = createCanvas(width, height).getContext('2d', {willReadFrequently: true});
    if (!context) {
      return undefined;
    }
    const project = transformer('EPSG:4326', grid.projection);
    const middle = grid.locate(width / 2, height / 2)[0] || 0;
    const radius = RADIUS * pixelRatio;
    // Of the points that would hide one another, only the first is drawn.
    const taken = new Set<number>();
    const drawn: number[][] = [];
    context.lineWidth = pixelRatio;
    for (let index = 0; index < ppm.length; index++) {
      const point = [wrapLongitude(positions[2 * index], middle), positions[2 * index + 1]];
      const [x, y] = grid.cellAt(project(point));
      const spot = Math.floor(y / radius) * width + Math.floor(x / radius);
      if (x >= 0 && y >= 0 && x < width && y < height && !taken.has(spot)) {
        taken.add(spot);
        drawn.push([index, x, y]);
        const tolerances = ppm[index] / this.#tolerance;
        context.fillStyle = Number.isNaN(tolerances) ? '#999' : CLASS_COLORS[classOf(tolerances)];
        context.beginPath();
        context.arc(x, y, radius, 0, 2 * Math.PI);
        context.fill();
        context.stroke();
      }
      if (index % 250 === 0) {
        // A canvas puts off its drawing until it is read, and would then do all of it at once.
        context.getImageData(0, 0, 1, 1);
        yield;
      }
    }
    Object.assign(context, {font: `${12 * pixelRatio}px sans-serif`, lineWidth: 3 * pixelRatio});
    Object.assign(context, {strokeStyle: '#fff', fillStyle: '#000', lineJoin: 'round'});
    const labels: number[][] = [];
    for (const [index, x, y] of drawn.length <= MOST_LABELS ? drawn : []) {
      const label = points.label(index).slice(0, 20);
      const end = x + 1.5 * radius + context.measureText(label).width;
      // A label that would lie on another is left out.
      if (
        labels.some(
          ([left, right, top]) => x < right && end > left && Math.abs(y - top) < 3 * radius,
        )
      ) {
        continue;
      }
      labels.push([x, end, y]);
      context.strokeText(label, x + 1.5 * radius, y - radius);
      context.fillText(label, x + 1.5 * radius, y - radius);
    }
    return context.canvas;
  }
}
