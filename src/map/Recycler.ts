/**
 * Keeps a few screen-sized buffers for the next view. Fresh ones for every pan would have the
 * garbage collector stop the page.
 */
export class Recycler {
  #spare: ArrayBuffer[] = [];

  /** Four bytes for each cell, with whatever they last held. */
  take(cells: number): ArrayBuffer {
    this.#spare = this.#spare.filter(({byteLength}) => byteLength === 4 * cells);
    return this.#spare.pop() ?? new ArrayBuffer(4 * cells);
  }

  give(...views: {buffer: ArrayBuffer}[]): void {
    this.#spare.push(...views.map(({buffer}) => buffer));
  }

  image({width, height}: {width: number; height: number}): ImageData {
    return new ImageData(new Uint8ClampedArray(this.take(width * height)), width, height);
  }
}
