// The polygons and lines of a .shp, after Esri's "Shapefile Technical Description" (1998). The usual
// libraries sort rings into shells and holes themselves, wrongly, and stop quietly at a cut.
import {invalidArea} from '../../analysis/area.js';
import type {Shape} from './Shape.js';

const HEADER_BYTES = 100;

/** By the last digit of a shape's type. Its tens say only whether z and m follow the points. */
const KINDS: Partial<Record<number, Shape['kind']>> = {3: 'lines', 5: 'rings'};

export const isShapefile = (bytes: Uint8Array) => bytes.subarray(0, 4).join() === '0,0,39,10';

/** Undefined if the record's counts do not fit its length. */
function pathsOf(record: DataView): Shape['paths'] | undefined {
  const [parts, count] =
    record.byteLength < 44 ? [NaN, NaN] : [record.getUint32(36, true), record.getUint32(40, true)];
  const first = 44 + 4 * parts;
  if (!(first + 16 * count <= record.byteLength)) {
    return undefined;
  }
  const starts = [
    ...Array.from({length: parts}, (_, part) => record.getUint32(44 + 4 * part, true)),
    count,
  ];
  if (starts.some((start, part) => start < (starts[part - 1] ?? 0))) {
    return undefined;
  }
  const point = (index: number) =>
    [0, 8].map((offset) => record.getFloat64(first + 16 * index + offset, true));
  return starts
    .slice(1)
    .map((end, part) =>
      Array.from({length: end - starts[part]}, (_, index) => point(starts[part] + index)),
    );
}

/** Until a shapefile is packed, a deleted shape stays in it, with a star before its row in the .dbf. */
function isDeleted(table: Uint8Array | undefined, row: number): boolean {
  const size = (at: number) => (table ? table[at] + 256 * table[at + 1] : 0);
  return table?.[size(8) + row * size(10)] === 0x2a;
}

export function shapefileShapes(name: string, bytes: Uint8Array, table?: Uint8Array): Shape[] {
  const damaged = () => invalidArea(`${name} in the zip file is damaged or cut short.`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  // Lengths are counted in words of two bytes.
  const end =
    bytes.length >= HEADER_BYTES && isShapefile(bytes) ? 2 * view.getUint32(24) : Infinity;
  if (end > bytes.length) {
    throw damaged();
  }
  const shapes = [];
  for (let at = HEADER_BYTES + 8, row = 0; at < end; row++) {
    const length = 2 * view.getUint32(at - 4);
    if (length < 4 || at + length > end) {
      throw damaged();
    }
    const record = new DataView(bytes.buffer, bytes.byteOffset + at, length);
    const kind = KINDS[record.getUint32(0, true) % 10];
    const paths = kind && pathsOf(record);
    if (kind && !paths) {
      throw damaged();
    }
    shapes.push(...(kind && paths && !isDeleted(table, row) ? [{kind, paths}] : []));
    at += length + 8;
  }
  return shapes;
}
