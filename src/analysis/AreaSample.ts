import type {Point} from '../geodesy/coordinates.js';
import type {ProjectionShape} from '../geodesy/gridFactor.js';
import {GroundError} from '../GroundError.js';
import {forEachAtOnce, runNow, runPaced, type Steps, type TaskOptions} from '../tasks.js';
import {USUAL_CELLS} from '../terrain/budgets.js';
import type {HeightSource} from '../terrain/Terrain.js';
import type {CheckedArea} from './area.js';
import {type AreaCells, type Block, cutIntoCells} from './cells.js';
import {Distribution} from './Distribution.js';
import {beyondReach, combinePpm, fillGridTerm, toElevationTerm} from './terms.js';

/** A block's cells that have heights, with their elevation terms. */
interface SampledBlock extends Block {
  elevation: Float32Array;
}

/** A cell's center, and its elevation term in ppm. */
export interface Cell {
  point: Point;
  elevation: number;
}

export const CELLS = 500_000;

function sampleBlock({grid, inside}: Block, term: Float32Array): SampledBlock {
  const kept = new Uint16Array(inside.length);
  const elevation = new Float32Array(inside.length);
  let count = 0;
  for (let cell = 0; cell < inside.length; cell++) {
    const index = inside[cell];
    if (!Number.isNaN(term[index])) {
      kept[count] = index;
      elevation[count++] = term[index];
    }
  }
  return {grid, inside: kept.subarray(0, count), elevation: elevation.subarray(0, count)};
}

/** Writes the distortion of a block's cells, given the grid term over all of its grid. */
function combineBlock({inside, elevation}: SampledBlock, term: Float32Array, values: Float32Array) {
  for (let cell = 0; cell < inside.length; cell++) {
    const value = combinePpm(term[inside[cell]], elevation[cell]);
    if (!Number.isFinite(value)) {
      throw beyondReach();
    }
    values[cell] = value;
  }
}

const cellCount = (blocks: Block[]) => blocks.reduce((sum, {inside}) => sum + inside.length, 0);

/** The terrain under a project area. It is read once, and serves any number of projections. */
export class AreaSample {
  readonly outline: CheckedArea;
  readonly squareMeters: number;
  readonly #blocks: SampledBlock[];
  readonly #count: number;
  readonly #covered: number;

  private constructor(outline: CheckedArea, cells: AreaCells, blocks: SampledBlock[]) {
    this.outline = outline;
    this.squareMeters = cells.squareMeters;
    this.#blocks = blocks.filter(({inside}) => inside.length);
    this.#count = cellCount(blocks);
    this.#covered = this.#count / cellCount(cells.blocks);
  }

  static async read(
    ground: HeightSource,
    outline: CheckedArea,
    options: TaskOptions,
    count = CELLS,
  ) {
    const cells = await runPaced(cutIntoCells(outline, count), options.signal);
    // Full resolution, unless the area holds so many cells that an overview must serve.
    const isSmall = cells.squareMeters / ground.info.cellSize ** 2 < USUAL_CELLS / 2;
    const blocks: SampledBlock[] = [];
    let done = 0;
    const atOnce = {limit: 4, signal: options.signal};
    await forEachAtOnce(cells.blocks.entries(), atOnce, async ([index, block], signal) => {
      const heights = await ground.sample(block.grid, {
        signal,
        spareCells: isSmall ? USUAL_CELLS : 0,
      });
      blocks[index] = sampleBlock(
        block,
        await runPaced(toElevationTerm(heights, block.grid), signal),
      );
      options.onProgress?.(++done / cells.blocks.length);
    });
    const sample = new AreaSample(outline, cells, blocks);
    if (!sample.#count) {
      throw new GroundError(
        'no-heights',
        'The DEM has no heights anywhere in the project area. Move the area, or open a DEM that covers it.',
      );
    }
    return sample;
  }

  /** A rough sample, at once, from the heights that are in memory. */
  static peek(ground: HeightSource, outline: CheckedArea, count: number): AreaSample | undefined {
    const cells = runNow(cutIntoCells(outline, count));
    const blocks = cells.blocks.map((block) =>
      sampleBlock(block, runNow(toElevationTerm(ground.peek(block.grid), block.grid))),
    );
    return cellCount(blocks) ? new AreaSample(outline, cells, blocks) : undefined;
  }

  /** Each cell's distortion at scale 1, in the order of the blocks' cells. */
  *values(shape: ProjectionShape): Steps<{blocks: readonly Block[]; values: Float32Array}> {
    const values = new Float32Array(this.#count);
    let filled = 0;
    let term = new Float32Array();
    for (const block of this.#blocks) {
      const {grid, inside} = block;
      const size = grid.width * grid.height;
      term = term.length < size ? new Float32Array(size) : term;
      yield* fillGridTerm(term.subarray(0, size), grid, shape, Infinity);
      combineBlock(block, term, values.subarray(filled));
      filled += inside.length;
    }
    return {blocks: this.#blocks, values};
  }

  *distribution(shape: ProjectionShape): Steps<Distribution> {
    const {values} = yield* this.values(shape);
    yield;
    return new Distribution(values, this.#covered);
  }

  /** About `count` of the cells, spread evenly but never in step with the rows. */
  thin(count: number): Cell[] {
    const stride = Math.max(1, this.#count / count);
    const golden = (Math.sqrt(5) - 1) / 2;
    const picks = [];
    let passed = 0;
    for (const {grid, inside, elevation} of this.#blocks) {
      for (;;) {
        const order: number = picks.length;
        const cell = Math.floor((order + ((order * golden) % 1)) * stride) - passed;
        if (cell >= inside.length) {
          break;
        }
        const point = grid.locate(inside[cell] % grid.width, Math.floor(inside[cell] / grid.width));
        picks.push({point, elevation: elevation[cell]});
      }
      passed += inside.length;
    }
    return picks;
  }
}
