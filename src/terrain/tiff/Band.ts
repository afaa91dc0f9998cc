import {GroundError} from '../../GroundError.js';
import {COMPRESSION, type Encoding, type Plane, type Window} from '../decode/job.js';
import type {ByteSource} from '../io/ByteSource.js';
import {chunksIn} from '../Raster.js';
import {damagedError, type Directory} from './header.js';

export const REWRITE = 'gdal_translate -of COG -co COMPRESS=DEFLATE in.tif out.tif';

/** A tile or strip is decoded whole, so it must fit in memory several times over. */
const MOST_BLOCK_CELLS = 20_000_000;

/** Blocks no further apart than this are fetched in one request. */
const LARGEST_GAP_BYTES = 1024;

const REFUSED_COMPRESSIONS: Partial<Record<number, string>> = {
  6: 'JPEG',
  7: 'JPEG',
  34712: 'JPEG 2000',
  34925: 'LZMA',
  50001: 'WebP',
  50002: 'JPEG XL',
};

function readEncoding(
  name: string,
  {numbers, littleEndian, height}: Directory,
  isMask: boolean,
): Encoding {
  const compression = numbers('Compression')[0] ?? COMPRESSION.none;
  const format = numbers('SampleFormat')[0] ?? 1;
  const bits = numbers('BitsPerSample')[0] ?? 1;
  const refuse = (what: string, remedy: string) =>
    new GroundError(
      'unsupported-tiff',
      `${name} ${what}, which cannot be read. Convert it: ${remedy}`,
    );
  if (!Object.values(COMPRESSION).includes(compression)) {
    const kind = REFUSED_COMPRESSIONS[compression] ?? `number ${compression}`;
    throw refuse(`uses ${kind} compression`, REWRITE);
  }
  const sizes = format === 3 ? [32, 64] : [8, 16, 32, 64, ...(isMask ? [1] : [])];
  if (format > 3 || !sizes.includes(bits)) {
    throw refuse(
      `holds ${bits}-bit ${format > 3 ? 'complex ' : ''}values`,
      'gdal_translate -ot Float32 -co NBITS=32 in.tif out.tif',
    );
  }
  // libtiff ignores a predictor beside the compressions that have none.
  const hasPredictor = ![COMPRESSION.none, COMPRESSION.packBits].includes(compression);
  const predictor = (hasPredictor && numbers('Predictor')[0]) || 1;
  if (predictor > 3) {
    throw refuse(`uses predictor ${predictor}`, REWRITE);
  }
  const isPlanar = numbers('PlanarConfiguration')[0] === 2;
  return {
    compression,
    lercWrapper: numbers('LercParameters')[1] ?? 0,
    predictor,
    littleEndian,
    format,
    bits,
    rows: numbers('TileLength')[0] ?? Math.min(height, numbers('RowsPerStrip')[0] || height),
    stride: isPlanar ? 1 : (numbers('SamplesPerPixel')[0] ?? 1),
  };
}

/** One band of one image in a TIFF: where its tiles or strips are, and how they are stored. */
export class Band {
  readonly encoding: Encoding;
  readonly blockWidth: number;
  readonly blockHeight: number;
  readonly #source: ByteSource;
  readonly #directory: Directory;
  readonly #isTiled: boolean;
  readonly #sample: number;
  /** The first byte and the length of a block. */
  readonly #span: (index: number) => [number, number];

  constructor(source: ByteSource, directory: Directory, sample: number, isMask: boolean) {
    const {width, height, numbers} = directory;
    this.#source = source;
    this.#directory = directory;
    this.encoding = readEncoding(source.name, directory, isMask);
    this.#sample = this.encoding.stride > 1 ? sample : 0;
    this.#isTiled = numbers('TileWidth').length > 0;
    const either = (tile: string, strip: string) => numbers(numbers(tile).length ? tile : strip);
    const offsets = either('TileOffsets', 'StripOffsets');
    const counts = either('TileByteCounts', 'StripByteCounts');
    this.blockWidth = numbers('TileWidth')[0] ?? width;
    const {rows} = this.encoding;
    const blocks = Math.ceil(width / this.blockWidth) * Math.ceil(height / rows);
    const first = this.encoding.stride > 1 ? 0 : sample * blocks;
    if (!(blocks > 0 && Math.min(offsets.length, counts.length) >= first + blocks)) {
      throw damagedError(source.name, 'its list of tiles or strips is incomplete');
    }
    for (let index = first; index < first + blocks; index++) {
      if (offsets[index] + counts[index] > (source.size ?? Infinity)) {
        throw damagedError(source.name, `it ends after ${source.size} bytes, within its data`);
      }
    }

    if (!this.#isTiled && this.encoding.compression === COMPRESSION.none) {
      // Plain strips, however tall, can be read a row at a time.
      const rowBytes = Math.ceil((width * this.encoding.stride * this.encoding.bits) / 8);
      this.blockHeight = 1;
      this.#span = (row) => {
        const strip = first + Math.floor(row / rows);
        return [offsets[strip] + (row % rows) * rowBytes, counts[strip] && rowBytes];
      };
    } else {
      this.blockHeight = rows;
      this.#span = (index) => [offsets[first + index], counts[first + index]];
    }
    if (this.blockWidth * this.blockHeight > MOST_BLOCK_CELLS) {
      throw new GroundError(
        'too-large',
        `${source.name} is stored in pieces of over ${MOST_BLOCK_CELLS / 1e6} million cells. Tile it: ${REWRITE}`,
      );
    }
  }

  /** The blocks over a window, still compressed. */
  async read(window: Window, signal: AbortSignal): Promise<Plane> {
    const {blockWidth, blockHeight} = this;
    const {width, height} = this.#directory;
    const across = Math.ceil(width / blockWidth);
    const spans = [...chunksIn({width, chunkWidth: blockWidth, chunkHeight: blockHeight}, window)]
      .map((index) => ({index, span: this.#span(index)}))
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
          height: this.#isTiled ? blockHeight : Math.min(blockHeight, height - top),
          bytes: bytes.subarray(span[0] - start, span[0] - start + span[1]),
        });
      }
    }
    return {encoding: this.encoding, sample: this.#sample, blocks};
  }
}
