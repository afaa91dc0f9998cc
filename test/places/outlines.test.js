import {findZone} from '../../src/core.js';
import {ringsContain} from '../../src/geodesy/rings.js';
import {clip} from '../../src/map/outlines/clip.js';
import {loadOutlines} from '../../src/places/outlines.js';
import {lazyTable, unpack} from '../../src/places/packed.js';
import {pack} from '../../scripts/lib/packing.js';

test('packed numbers read back', () => {
  const numbers = [0, 1, -1, 15, 16, -16, -17, 511, 512, -179_999, 360_000];
  expect(unpack(pack(numbers))).toEqual(numbers);
});

test('a table is loaded once, and again only after a failure', async () => {
  let loads = 0;
  const load = async () => (++loads === 1 ? Promise.reject(new Error('offline')) : loads);
  const table = lazyTable(load, function* (source) {
    yield;
    return source;
  });
  await expect(table()).rejects.toThrow('offline');
  expect(await Promise.all([table(), table()])).toEqual([2, 2]);
});

test('a zone line has another zone on either side', async () => {
  const parted = [];
  for (const {points} of (await loadOutlines()).zone) {
    for (let i = 1; i < points.length; i++) {
      const [[x, y], [u, v]] = [points[i - 1], points[i]];
      const length = Math.hypot(u - x, v - y);
      const side = (way) =>
        findZone([(x + u) / 2 + (way * (v - y)) / length, (y + v) / 2 - (way * (u - x)) / length]);
      if (length > 0.05) {
        parted.push((await side(0.003)) !== (await side(-0.003)));
      }
    }
  }
  expect(parted.length).toBeGreaterThan(1000);
  // Two of Alaska's lines have their middles far out at sea.
  expect(parted.filter((is) => !is).length).toBeLessThanOrEqual(2);
});

test.each([
  ['Calgary', [-114.07, 51.05], true],
  ['Monterrey', [-100.32, 25.69], true],
  ['Paris', [2.35, 48.86], true],
  ['Denver', [-104.98, 39.74], false],
  ['the Gulf of Alaska', [-145, 57], false],
])('%s at %j is land abroad: %s', async (_, [x, y], isAbroad) => {
  const rings = (await loadOutlines()).abroad.map(({points}) => points);
  expect([-360, 0, 360].some((shift) => ringsContain(rings, [x + shift, y]))).toBe(isAbroad);
});

test('a line is cut into the pieces inside a box, and a ring is joined along its edge', () => {
  const box = [0, 0, 4, 4];
  const arch = [
    [1, 2],
    [1, 6],
    [3, 6],
    [3, 2],
  ];
  expect(clip(arch, box, false).map(String)).toEqual(['1,2,1,4', '3,4,3,2']);
  expect(clip([...arch, arch[0]], box, true).map(String)).toEqual(['1,2,1,4,3,4,3,2,1,2,1,2']);
  expect(clip(arch, [5, 0, 9, 9], false)).toEqual([]);
});
