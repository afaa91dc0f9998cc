// Damaged input gives a result or a GroundError, and never asks for memory without bound.
import {deflateSync} from 'node:zlib';
import {fixture, jsonFixture} from '../support/fixtures.js';
import {mutations, SEED, TIMES} from '../support/mutate.js';
import {makeTiff} from '../support/tiff.js';

// Libraries keep these constructors as they load, so the watch is set before they are imported.
let largest = 0;
for (const type of [
  ArrayBuffer,
  Uint8Array,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
]) {
  globalThis[type.name] = new Proxy(type, {
    construct(_, details) {
      if (typeof details[0] === 'number') {
        largest = Math.max(largest, details[0] * (type.BYTES_PER_ELEMENT ?? 1));
      }
      return new type(...details);
    },
  });
}
const {distortionGrid, GroundError, openTerrain, statePlane} = await import('../../src/core.js');
const {decodeBlock} = await import('../../src/terrain/decode/decodeBlock.js');
const {decodeWindow} = await import('../../src/terrain/decode/decodeWindow.js');
const {bufferSource} = await import('../../src/terrain/io/ByteSource.js');
const {summaryLevel} = await import('../../src/terrain/summaryLevel.js');
const {Band} = await import('../../src/terrain/tiff/Band.js');
const {readHeader} = await import('../../src/terrain/tiff/header.js');
const {tiffLevels} = await import('../../src/terrain/tiff/levels.js');

/** For a block of a few kB, the most is ZSTD's buffer of 128 kB. */
const MOST_FOR_A_BLOCK = 140_000;
/** A header may declare a tile that is as large as the limit. */
const MOST_FOR_A_FILE = 2 * 320_000_000 + 16_384;

const RULES = {noData: [], scale: 1, offset: 0, metersPerUnit: 1};
const WINDOW = {left: 0, top: 0, width: 21, height: 15};
const {signal} = new AbortController();
const file = (name) => fixture(`storage/${name}.tif`);

beforeEach(() => {
  largest = 0;
});

async function planeOf(name) {
  const source = bufferSource(name, file(name));
  const [directory] = (await readHeader(source)).directories;
  return new Band(source, directory, 0, false).read(WINDOW, signal);
}

/** How many mutants were read, and how many were refused with each code. */
async function outcomes(bytes, {seed, count}, read) {
  const tally = {};
  let number = 0;
  for (const mutant of mutations(bytes, {seed, count: count * TIMES})) {
    let outcome = 'read';
    try {
      await read(mutant);
    } catch (cause) {
      if (!(cause instanceof GroundError) || cause.code === 'unexpected') {
        throw new Error(`Mutant ${number} of seed ${seed} threw ${cause}`, {cause});
      }
      outcome = cause.code;
    }
    tally[outcome] = (tally[outcome] ?? 0) + 1;
    number++;
  }
  return tally;
}

test('the mutator repeats itself for a seed, and leaves its input alone', () => {
  const bytes = file('old-lzw');
  const made = (seed) => [...mutations(bytes, {seed, count: 100})].map((each) => each.join());
  expect(made(1)).toEqual(made(1));
  expect(new Set([...made(1), ...made(2)]).size).toBeGreaterThan(190);
  expect(bytes).toEqual(file('old-lzw'));
});

describe('a damaged block', () => {
  test.each([
    // Those with a checksum give the same heights or none, but for the rare damage that keeps it.
    ['padded-deflate', true],
    ['float24-predictor3', true],
    ['predictor-beside-lerc', true],
    ['big-endian-lerc-byte', true],
    ['lerc-two-bands', true],
    ['lerc-deflate-tiles', true],
    ['lerc-zstd-lossy', true],
    ['padded-none', false],
    ['padded-lzw', false],
    ['old-lzw-big-endian-predictor2', false],
    ['uint12-big-endian', false],
    ['fill-order-2-packbits', false],
    ['padded-zstd', false],
    ['big-endian-zstd-int64', false],
    ['float16-predictor3', false],
  ])('of %s', async (name, hasChecksum) => {
    const plane = await planeOf(name);
    const [block, ...others] = plane.blocks;
    const decode = (bytes) => {
      const values = {...plane, blocks: [{...block, bytes}, ...others]};
      return decodeWindow({window: WINDOW, values, rules: RULES}).heights;
    };
    const sound = decode(block.bytes);
    let changed = 0;
    largest = 0;
    const tally = await outcomes(block.bytes, {seed: SEED, count: 300}, (bytes) => {
      changed += decode(bytes).some((height, index) => !Object.is(height, sound[index]));
    });
    expect(tally['damaged-file']).toBeGreaterThan(0);
    expect(changed / (300 * TIMES) > 0.002).toBe(!hasChecksum);
    expect(largest).toBeGreaterThan(0);
    expect(largest).toBeLessThan(MOST_FOR_A_BLOCK);
  });
});

/** Gives a LERC blob the Fletcher-32 checksum of its bytes, as a faulty writer would. */
function signLerc(blob) {
  let [low, high] = [0, 0];
  for (let at = 14; at < blob.length; at += 2) {
    low = (low + blob[at] * 256 + (blob[at + 1] ?? 0)) % 65535 || 65535;
    high = (high + low) % 65535 || 65535;
  }
  if (blob.length >= 14) {
    new DataView(blob.buffer).setUint32(10, high * 65536 + low, true);
  }
  return blob;
}

test.each(['predictor-beside-lerc', 'big-endian-lerc-byte', 'lerc-two-bands', 'lerc-level-bands'])(
  'a damaged block of %s that has the right checksum',
  async (name) => {
    const {blocks, encoding} = await planeOf(name);
    largest = 0;
    const tally = await outcomes(blocks[0].bytes, {seed: SEED, count: 600}, (bytes) =>
      decodeBlock({...blocks[0], bytes: signLerc(bytes)}, encoding),
    );
    expect(tally.read).toBeGreaterThan(30);
    expect(largest).toBeLessThan(MOST_FOR_A_BLOCK);
  },
);

describe('a block that would swell', () => {
  const repeated = (start, part, times, end = []) =>
    Uint8Array.from([...start, ...Array(times).fill(part).flat(), ...end]);
  const zstdStart = [0x28, 0xb5, 0x2f, 0xfd, 0, 20 << 3];
  const zstdRuns = repeated(zstdStart, [2, 0, 16, 7], 500, [3, 0, 16, 7]);
  const zeros = new Uint8Array(deflateSync(Buffer.alloc(4_000_000)));

  async function decodeAs(name, bytes) {
    const {blocks, encoding} = await planeOf(name);
    largest = 0;
    return decodeBlock({...blocks[0], bytes}, encoding);
  }

  test.each([
    ['Deflate of 4 MB', 'padded-deflate', zeros],
    ['Deflate of 4 MB around LERC', 'lerc-deflate-tiles', zeros],
    ['ZSTD of 65 MB', 'padded-zstd', zstdRuns],
    ['ZSTD of 65 MB around LERC', 'lerc-zstd-lossy', zstdRuns],
    // 1134 bytes are 27 whole rows, so only the count of blocks is at fault.
    [
      'ZSTD of a byte to a block',
      'padded-zstd',
      repeated(zstdStart, [10, 0, 0, 7], 1133, [11, 0, 0, 7]),
    ],
  ])('%s is refused', async (_, name, bytes) => {
    await expect(decodeAs(name, bytes)).rejects.toFailWith('damaged-file');
    expect(largest).toBeLessThan(MOST_FOR_A_BLOCK);
  });

  test.each([
    ['ZSTD with a window of 1 GB', 'padded-zstd', Uint8Array.of(...zstdStart, 0xa3, 0x17, 0, 7)],
    ['PackBits of 1 MB', 'padded-packbits', repeated([], [0x81, 7], 8000)],
  ])('%s gives the block and no more', async (_, name, bytes) => {
    expect([...(await decodeAs(name, bytes)).values]).toEqual(Array(21 * 18).fill(0x0707));
    expect(largest).toBeLessThan(MOST_FOR_A_BLOCK);
  });

  test.each([
    ['height', 14],
    ['width', 18],
    ['count of bands', 22],
    ['side of a square', 30],
  ])("LERC's own %s is checked before it is used", async (_, at) => {
    const {bytes} = (await planeOf('predictor-beside-lerc')).blocks[0];
    bytes[at + 1] = 200;
    await expect(decodeAs('predictor-beside-lerc', signLerc(bytes))).rejects.toThrow(GroundError);
    expect(largest).toBeLessThan(MOST_FOR_A_BLOCK);
  });

  test('a LERC table of no entries, on which the library never returns, is refused', async () => {
    const {bytes} = (await planeOf('predictor-beside-lerc')).blocks[0];
    // After the header, mask and range: squares follow, and the first has a table.
    bytes.set([0, 1, 0, 0, 128 + 32 + 8, 64, 0], 74);
    await expect(decodeAs('predictor-beside-lerc', signLerc(bytes))).rejects.toFailWith(
      'damaged-file',
    );
  });
});

describe('a damaged file', () => {
  const system = statePlane('4100');
  const view = {extent: [-84.26, 36.32, -84.2, 36.36], width: 6, height: 4};
  const {read} = jsonFixture('storage/expected.json');
  const names =
    TIMES > 1
      ? Object.keys(read)
      : [
          'bigtiff-mask-overview',
          'mask-in-subifd',
          'overview-stored-otherwise',
          'planar-alpha',
          'lerc-deflate-tiles',
          'big-endian-zstd-int64',
          'no-byte-counts',
        ];

  test.each(names)('%s', async (name) => {
    const tally = await outcomes(file(name), {seed: SEED, count: 80}, async (bytes) => {
      const terrain = await openTerrain(bytes, {geoid: 0});
      try {
        await terrain.heightAt([-84.245, 36.345]);
        await distortionGrid(system, terrain, view);
      } finally {
        terrain.close();
      }
    });
    expect(Object.keys(tally)).toEqual(expect.arrayContaining(['read', 'damaged-file']));
    expect(largest).toBeLessThanOrEqual(MOST_FOR_A_FILE);
  });
});

describe('a header that cannot be trusted', () => {
  const [SHORT, LONG, DOUBLE] = [3, 4, 12];

  /** A file of one tile, in which each tag of `changes` has its `[type, count, value]`. */
  function withTags(changes) {
    const bounds = [-85, 36, -84, 37];
    const bytes = makeTiff({
      width: 16,
      height: 16,
      side: 16,
      bounds,
      value: () => 5,
      deflate: true,
    });
    const start = bytes.readUInt32LE(4);
    for (let at = start + 2; at < bytes.length - 4; at += 12) {
      const [type, count, value, tag] = changes[bytes.readUInt16LE(at)] ?? [];
      if (type) {
        bytes.writeUInt16LE(tag ?? bytes.readUInt16LE(at), at);
        bytes.writeUInt16LE(type, at + 2);
        bytes.writeUInt32LE(count, at + 4);
        bytes.writeUInt32LE(value ?? bytes.readUInt32LE(at + 8), at + 8);
      }
    }
    return bytes;
  }

  test.each([
    ['a tag longer than the file', {33550: [DOUBLE, 1_900_000]}, 'damaged-file'],
    ['a second, different BitsPerSample', {262: [SHORT, 1, 64, 258]}, 'damaged-file'],
    ['a SampleFormat without a value', {339: [SHORT, 0]}, 'damaged-file'],
    ['millions of GeoKeys', {34735: [LONG, 6]}, 'damaged-file'],
    ['a tile without width', {322: [LONG, 1, 0]}, 'damaged-file'],
    ['a tile of 4 billion rows', {323: [LONG, 1, 4e9]}, 'too-large'],
    ['a tile of 60,000 bands', {277: [SHORT, 1, 60_000], 323: [LONG, 1, 4096]}, 'too-large'],
  ])('%s is refused before memory is taken', async (_, changes, code) => {
    const bytes = withTags(changes);
    largest = 0;
    await expect(openTerrain(bytes, {geoid: 0})).rejects.toFailWith(code);
    expect(largest).toBeLessThan(MOST_FOR_A_BLOCK);
  });

  test('a directory that follows itself is read once', async () => {
    const bytes = withTags({});
    bytes.writeUInt32LE(bytes.readUInt32LE(4), bytes.length - 4);
    expect((await readHeader(bufferSource('loop', bytes))).directories).toHaveLength(1);
  });

  test('tall, thin tiles are not gathered into one huge chunk', async () => {
    const bytes = makeTiff({width: 256, height: 16, side: 16, bounds: [0, 0, 1, 1], sparse: true});
    const source = bufferSource('thin', bytes);
    const header = await readHeader(source);
    const [{numbers}] = header.directories;
    const tall = {
      ...header.directories[0],
      height: 1e6,
      numbers: (tag) => (tag === 'TileLength' ? [1e6] : numbers(tag)),
    };
    const [level] = tiffLevels({source, header: {...header, directories: [tall]}, rules: RULES});
    expect([level.chunkWidth, level.chunkHeight]).toEqual([16, 1e6]);
  });

  test('the summary of a raster of one row is no larger than any other', () => {
    const {width, height} = summaryLevel({width: 5e8, height: 1, chunkWidth: 1e7, chunkHeight: 1});
    expect(width * height).toBeLessThanOrEqual(4e6);
  });
});
