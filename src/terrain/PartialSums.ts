/** Cells are kept in pages of this many, since most grids have such cells only along an edge. */
const PAGE = 64;

/** A cell's numbers in its page. `COVERED` is 1 where the raster cell under it has a value. */
const [SUM, WEIGHT, COVERED, FIELDS] = [0, 1, 2, 3];

/** Weighted sums for the cells of a grid that lack some of their four neighbors. */
export class PartialSums {
  readonly #pages = new Map<number, Float32Array>();

  /** `isUnder` says that the value is that of the raster cell which contains the grid cell's center. */
  add(index: number, value: number, weight: number, isUnder: boolean): void {
    const start = index - (index % PAGE);
    let page = this.#pages.get(start);
    if (!page) {
      this.#pages.set(start, (page = new Float32Array(PAGE * FIELDS)));
    }
    const at = (index - start) * FIELDS;
    page[at + SUM] += weight * value;
    page[at + WEIGHT] += weight;
    page[at + COVERED] ||= Number(isUnder);
  }

  /** Gives each covered cell that has no value its mean. */
  fill(values: Float32Array): void {
    for (const [start, page] of this.#pages) {
      for (let index = start, at = 0; at < page.length; index++, at += FIELDS) {
        if (page[at + COVERED] && Number.isNaN(values[index])) {
          values[index] = page[at + SUM] / page[at + WEIGHT];
        }
      }
    }
  }
}
