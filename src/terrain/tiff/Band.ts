import type {Encoding, Plane, Window} from '../decode/job.js';
import type {ByteSource} from '../io/ByteSource.js';
import {chunksIn} from '../Raster.js';
import {type BlockLayout, readBlockLayout} from './blockLayout.js';
import {readEncoding} from './encoding.js';
import type {Directory} from './header.js';
import {damagedError} from './refusals.js';

/** Blocks no further apart than this are fetched in one request. */
const LARGEST_GAP_BYTES = 1024;

/** One band of one image in a TIFF, whose tiles or strips can be fetched. */
export class Band {
  readonly encoding: Encoding;
  readonly layout: BlockLayout;
  readonly #source: ByteSource;
  readonly #directory: Directory;
  readonly #sample: number;

  constructor(source: ByteSource, directory: Directory, sample: number, isMask: boolean) {
    const name = isMask && !sample ? `The mask of ${source.name}` : source.name;
    this.#source = source;
    this.#directory = directory;
    this.encoding = readEncoding(name, directory, isMask);
    this.layout = readBlockLayout(source, directory, this.encoding, sample);
    this.#sample = this.encoding.stride > 1 ? sample : 0;
  }

  /** The blocks over a window, still compressed. */
  async read(window: Window, signal: AbortSignal): Promise<Plane> {
    const {blockWidth, blockHeight} = this.layout;
    const {width, height} = this.#directory;
    const across = Math.ceil(width / blockWidth);
    const spans = [...chunksIn({width, chunkWidth: blockWidth, chunkHeight: blockHeight}, window)]
      .map((index) => ({index, span: this.layout.span(index)}))
      .filter(({span: [, length]}) => length > 0)
      .sort((a, b) => a.span[0] - b.span[0]);

    const runs: {start: number; end: number; members: typeof spans}[] = [];
    for (const member of spans) {
      const [offset, length] = member.span;
      const run = runs.at(-1);
      if (run && offset - run.end <= LARGEST_GAP_BYTES) {
        run.end = Math.max(run.end, offset + length);
        run.members.push(member);
      } else {
        runs.push({start: offset, end: offset + length, members: [member]});
      }
    }

    const blocks: Plane['blocks'] = [];
    for (const {start, end, members} of runs) {
      const bytes = await this.#source.read(start, end - start, signal);
      if (bytes.length < end - start) {
        throw damagedError(this.#source.name, 'it ends within its data');
      }
      for (const {index, span} of members) {
        const top = Math.floor(index / across) * blockHeight;
        blocks.push({
          left: (index % across) * blockWidth,
          top,
          width: blockWidth,
          height: Math.min(blockHeight, height - top),
          bytes: bytes.subarray(span[0] - start, span[0] - start + span[1]),
        });
      }
    }
    return {encoding: this.encoding, sample: this.#sample, blocks};
  }
}
