import {buffer, createEmpty, extend, intersects} from 'ol/extent.js';
import type {Pixel, Sheet} from './Sheet.js';

export interface Lettering {
  /** In pixels. */
  size: number;
  /** As in CSS, such as "italic" or "600". */
  style: string;
  color: string;
  /** The pixels to keep between it and another name. The lesser of their two margins holds. */
  margin: number;
}

const DOT_RADIUS = 2;

/** Writes names where they lie wholly in the picture, and on no name that came before. */
export class Labels {
  readonly #context: CanvasRenderingContext2D;
  readonly #sheet: Sheet;
  readonly #taken: {box: number[]; margin: number}[] = [];

  constructor(context: CanvasRenderingContext2D, sheet: Sheet, halo: string) {
    this.#context = context;
    this.#sheet = sheet;
    context.setLineDash([]);
    Object.assign(context, {strokeStyle: halo, lineWidth: 3});
    Object.assign(context, {textAlign: 'center', textBaseline: 'middle'});
  }

  widthOf(text: string, {size, style}: Lettering): number {
    this.#context.font = `${style} ${size}px system-ui, sans-serif`;
    return this.#context.measureText(text).width;
  }

  /** Centers a name on a pixel. Says whether there was room. */
  writeAt(text: string, pixel: Pixel, lettering: Lettering): boolean {
    const box = boxAround(pixel, this.widthOf(text, lettering), lettering.size);
    const hasRoom = this.#take(box, lettering);
    if (hasRoom) {
      this.#write(text, pixel, lettering);
    }
    return hasRoom;
  }

  /** Marks a pixel with a dot, and names it on a side that has room. Says whether one had. */
  writeBeside(text: string, [x, y]: Pixel, lettering: Lettering): boolean {
    const dot = boxAround([x, y], 2 * DOT_RADIUS, 2 * DOT_RADIUS);
    // Most towns fail here, before the cost of measuring their names.
    if (!this.#isFree(dot, lettering)) {
      return false;
    }
    const width = this.widthOf(text, lettering);
    const [across, up] = [width / 2 + 5, lettering.size / 2 + 5];
    const sides = [
      [across, 0],
      [-across, 0],
      [0, -up],
      [0, up],
    ].map(([dx, dy]) => [x + dx, y + dy]);
    const found = sides.find((at) =>
      this.#take(extend(boxAround(at, width, lettering.size), dot), lettering),
    );
    if (found) {
      this.#write(text, found, lettering);
      this.#context.beginPath();
      this.#context.arc(x, y, DOT_RADIUS, 0, 2 * Math.PI);
      this.#context.stroke();
      this.#context.fill();
    }
    return !!found;
  }

  #isFree(box: number[], {margin}: Lettering): boolean {
    const {width, height} = this.#sheet;
    const isInside = box[0] > 2 && box[1] > 2 && box[2] < width - 2 && box[3] < height - 2;
    const padded = createEmpty();
    return (
      isInside &&
      !this.#taken.some((other) =>
        intersects(buffer(box, Math.min(margin, other.margin), padded), other.box),
      )
    );
  }

  #take(box: number[], lettering: Lettering): boolean {
    const isFree = this.#isFree(box, lettering);
    if (isFree) {
      this.#taken.push({box, margin: lettering.margin});
    }
    return isFree;
  }

  #write(text: string, [x, y]: Pixel, {color}: Lettering): void {
    this.#context.fillStyle = color;
    this.#context.strokeText(text, x, y);
    this.#context.fillText(text, x, y);
  }
}

function boxAround([x, y]: Pixel, width: number, height: number): number[] {
  return [x - width / 2, y - height / 2, x + width / 2, y + height / 2];
}
