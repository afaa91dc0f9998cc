// geotiff.js allocates whatever a directory's entries ask for, so they are looked over first.
import type {ByteSource} from '../io/ByteSource.js';

/** libtiff's limit. */
const MOST_ENTRIES = 4096;
const LARGEST_TAG_BYTES = 16_000_000;

/** The bytes in one value, by its type's number. */
const TYPE_SIZES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];
const TEXT = 2;
const FIRST_GEO_TAG = 33550;

/**
 * BitsPerSample, Compression, FillOrder, SamplesPerPixel, PlanarConfiguration, Predictor and
 * SampleFormat. An empty one would pass for its default, and the cells be read as something else.
 */
const NEVER_EMPTY = [258, 259, 266, 277, 284, 317, 339];

/** The bytes that the tags of the directory at `offset` hold. Throws if it cannot be trusted. */
export async function measureDirectory(
  source: ByteSource,
  offset: number,
  {littleEndian, bigTiff}: {littleEndian: boolean; bigTiff: boolean},
  signal: AbortSignal | undefined,
): Promise<number> {
  const read = async (start: number, length: number) =>
    new DataView((await source.read(start, length, signal)).buffer);
  const long = (view: DataView, at: number) =>
    bigTiff ? Number(view.getBigUint64(at, littleEndian)) : view.getUint32(at, littleEndian);
  const [countSize, entrySize] = bigTiff ? [8, 20] : [2, 12];
  if (!Number.isSafeInteger(offset) || offset <= 0) {
    throw new RangeError('a directory has no valid place');
  }
  const start = await read(offset, countSize);
  const count = bigTiff ? long(start, 0) : start.getUint16(0, littleEndian);
  if (count > MOST_ENTRIES) {
    throw new RangeError('a directory has too many tags');
  }
  const table = await read(offset + countSize, count * entrySize);
  const entries = new Map<number, string>();
  let total = 0;
  for (let at = 0; at < count * entrySize; at += entrySize) {
    const [tag, type] = [table.getUint16(at, littleEndian), table.getUint16(at + 2, littleEndian)];
    const bytes = (TYPE_SIZES[type] ?? 0) * long(table, at + 4);
    if (bytes > Math.min(LARGEST_TAG_BYTES, source.size ?? Infinity)) {
      throw new RangeError('a tag is too long');
    }
    if (!bytes && NEVER_EMPTY.includes(tag)) {
      throw new RangeError('a tag is empty');
    }
    total += bytes;
    // Of two, libtiff takes the first and geotiff.js the last. A second description does no harm.
    const entry = new Uint8Array(table.buffer, at, entrySize).join();
    if ((entries.get(tag) ?? entry) !== entry && (type !== TEXT || tag >= FIRST_GEO_TAG)) {
      throw new RangeError('a tag has two values');
    }
    entries.set(tag, entry);
  }
  return total;
}
