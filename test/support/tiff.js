// Writes Float32 GeoTIFFs from a formula, for terrain that is too large or too various to commit.
import {deflateSync} from 'node:zlib';

const [TEXT, SHORT, LONG, DOUBLE] = [2, 3, 4, 12];
const ARRAYS = {
  [TEXT]: Uint8Array,
  [SHORT]: Uint16Array,
  [LONG]: Uint32Array,
  [DOUBLE]: Float64Array,
};

function tilesOf({width, height, factor}, side, value) {
  const tiles = [];
  for (let top = 0; top < height; top += side) {
    for (let left = 0; left < width; left += side) {
      const cells = new Float32Array(side * side);
      for (let row = top, index = 0; row < top + side; row++) {
        for (let column = left; column < left + side; column++) {
          cells[index++] = value((column + 0.5) * factor, (row + 0.5) * factor, factor);
        }
      }
      tiles.push(Buffer.from(cells.buffer));
    }
  }
  return tiles;
}

/** A key's value is a code, or a number in brackets. */
function keyTags(keys) {
  const doubles = [];
  const entries = Object.entries(keys).map(([key, value]) =>
    Array.isArray(value) ? [key, 34736, 1, doubles.push(...value) - 1] : [key, 0, 1, value],
  );
  const directory = [34735, SHORT, [1, 1, 0, entries.length, ...entries.flat()]];
  return doubles.length ? [directory, [34736, DOUBLE, doubles]] : [directory];
}

/**
 * `bounds` is [west, south, east, north] in the system `epsg`. `value(x, y, factor)` gives a cell
 * from its center, in that system, and its overview's factor. With `sparse`, no tile is written.
 * `keys` are further GeoKeys, and `texts` further tags, by number.
 */
export function makeTiff(options) {
  const {width, height, bounds, value, epsg = 4269, side = 256, overviews = []} = options;
  const [west, south, east, north] = bounds;
  const cell = [(east - west) / width, (north - south) / height];
  const parts = [Buffer.from([73, 73, 42, 0, 0, 0, 0, 0])];
  let size = 8;
  const append = (bytes) => {
    parts.push(bytes);
    return (size += bytes.length) - bytes.length;
  };
  let link = {buffer: parts[0], at: 4};

  for (const factor of [1, ...overviews]) {
    const level = {width: Math.ceil(width / factor), height: Math.ceil(height / factor), factor};
    const count = Math.ceil(level.width / side) * Math.ceil(level.height / side);
    const at = (column, row) => value(west + column * cell[0], north - row * cell[1], factor);
    const plain = options.sparse ? Array(count).fill(Buffer.alloc(0)) : tilesOf(level, side, at);
    const tiles = options.deflate ? plain.map((tile) => deflateSync(tile, {level: 1})) : plain;
    const isGeographic = epsg === 4269;
    const tags = [
      [254, LONG, [factor > 1 ? 1 : 0]],
      [256, LONG, [level.width]],
      [257, LONG, [level.height]],
      [258, SHORT, [32]],
      [259, SHORT, [options.deflate ? 8 : 1]],
      [262, SHORT, [1]],
      [277, SHORT, [1]],
      [322, LONG, [side]],
      [323, LONG, [side]],
      [324, LONG, tiles.map(append)],
      [325, LONG, tiles.map((tile) => tile.length)],
      [339, SHORT, [3]],
      [33550, DOUBLE, [...cell, 0]],
      [33922, DOUBLE, [0, 0, 0, west, north, 0]],
      ...keyTags({1024: isGeographic ? 2 : 1, [isGeographic ? 2048 : 3072]: epsg, ...options.keys}),
      ...Object.entries(options.texts ?? {}).map(([tag, text]) => [
        Number(tag),
        TEXT,
        Buffer.from(`${text}\0`),
      ]),
    ];
    const directory = Buffer.alloc(6 + 12 * tags.length);
    directory.writeUInt16LE(tags.length);
    tags.forEach(([tag, type, values], index) => {
      const data = Buffer.from(ARRAYS[type].from(values).buffer);
      const start = 2 + 12 * index;
      directory.writeUInt16LE(tag, start);
      directory.writeUInt16LE(type, start + 2);
      directory.writeUInt32LE(values.length, start + 4);
      if (data.length > 4) {
        directory.writeUInt32LE(append(data), start + 8);
      } else {
        data.copy(directory, start + 8);
      }
    });
    link.buffer.writeUInt32LE(append(directory), link.at);
    link = {buffer: directory, at: directory.length - 4};
  }
  return Buffer.concat(parts);
}

const HALF_WORLD = Math.PI * 6378137;

/** A tile laid out like those of AWS Terrain Tiles, from `value(longitude, latitude, zoom)`. */
export function makeTile(path, value, size = 512, keys = {}) {
  const [z, x, y] = path
    .match(/(\d+)\/(\d+)\/(\d+)\.tif/)
    .slice(1)
    .map(Number);
  const side = (2 * HALF_WORLD) / 2 ** z;
  const [west, north] = [x * side - HALF_WORLD, HALF_WORLD - y * side];
  // Cells come row by row, and a row has one latitude.
  const row = {northing: NaN, latitude: NaN};
  function latitudeOf(northing) {
    if (northing !== row.northing) {
      row.northing = northing;
      row.latitude = (Math.atan(Math.sinh(northing / 6378137)) * 180) / Math.PI;
    }
    return row.latitude;
  }
  return makeTiff({
    ...{width: size, height: size, epsg: 3857, bounds: [west, north - side, west + side, north]},
    keys,
    value: (easting, northing) => value((easting / HALF_WORLD) * 180, latitudeOf(northing), z),
  });
}
