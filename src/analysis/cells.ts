// An area as cells of equal true area, so that every statistic is a matter of counting.
import {type Point, RADIANS_PER_DEGREE} from '../geodesy/coordinates.js';
import {equalAreaHeight, latitudeAtHeight} from '../geodesy/equalArea.js';
import type {Ring} from '../geodesy/rings.js';
import {EARTH_RADIUS, roughDistance} from '../geodesy/sphere.js';
import type {Steps} from '../tasks.js';
import type {Grid} from '../terrain/mesh.js';
import {type CheckedArea, degenerateArea} from './area.js';

/** A part of the area's grid. Only parts that the area touches exist, which suits corridors. */
export interface Block {
  grid: Grid;
  /** The indexes of the grid's cells whose centers are in the area. */
  inside: Uint16Array;
}

export interface AreaCells {
  blocks: Block[];
  squareMeters: number;
}

/** An area is narrow if its perimeter squared is this many times its area: 50 widths long. */
const NARROW = 200;

const USUAL_GRID = {blockSide: 256, lean: 0};

/**
 * Small blocks read little beside a corridor. Rows and columns lean a little, or a leg that ran
 * along them would be a whole number of cells wide from end to end, and weigh too much or too little.
 */
const NARROW_GRID = {blockSide: 64, lean: 0.0131};

/** Over this many degrees of latitude, an edge is straight on the grid to a few centimeters. */
const STRAIGHT_DEGREES = 0.01;

/** A sliver would otherwise need millions of cells along its length. */
const MOST_CELLS_ALONG = 100_000;

/** In radians of longitude times equal-area height: on the unit sphere. */
function ringArea(ring: Ring): number {
  const base = equalAreaHeight(ring[0][1]);
  let twice = 0;
  for (let index = 1; index < ring.length; index++) {
    const heights = equalAreaHeight(ring[index][1]) + equalAreaHeight(ring[index - 1][1]);
    twice += (ring[index][0] - ring[index - 1][0]) * (heights - 2 * base);
  }
  return (Math.abs(twice) / 2) * RADIANS_PER_DEGREE;
}

/** On the unit sphere. Where parts overlap, each counts. */
export const sphericalArea = ({polygons}: CheckedArea) =>
  polygons
    .flatMap((rings) => rings.map((ring, index) => ringArea(ring) * (index ? -1 : 1)))
    .reduce((sum, part) => sum + part);

/** On the unit sphere. */
function perimeterOf({polygons}: CheckedArea): number {
  let meters = 0;
  for (const ring of polygons.flat()) {
    for (let index = 1; index < ring.length; index++) {
      meters += roughDistance(ring[index - 1], ring[index]);
    }
  }
  return meters / EARTH_RADIUS;
}

function layOut(outline: CheckedArea, count: number) {
  const [west, south, east, north] = outline.extent;
  const area = sphericalArea(outline);
  if (!(area * EARTH_RADIUS ** 2 > 0.01)) {
    throw degenerateArea();
  }
  const squeeze = Math.cos(((south + north) / 2) * RADIANS_PER_DEGREE);
  const top = equalAreaHeight(north);
  const spans = [
    (east - west) * RADIANS_PER_DEGREE * squeeze,
    (top - equalAreaHeight(south)) / squeeze,
  ];
  const side = Math.max(Math.sqrt(area / count), Math.max(...spans) / MOST_CELLS_ALONG);
  // A whole number of cells each way, so that a box is cut exactly.
  const [columns, rows] = spans.map((span) => Math.max(1, Math.round(span / side)));
  const columnStep = (east - west) / columns;
  const rowStep = (spans[1] * squeeze) / rows;
  const {blockSide, lean} = perimeterOf(outline) ** 2 > NARROW * area ? NARROW_GRID : USUAL_GRID;
  const stretch = 1 / (1 - lean ** 2);
  return {
    blockSide,
    cellSquareMeters: stretch * columnStep * RADIANS_PER_DEGREE * rowStep * EARTH_RADIUS ** 2,
    pointOf: (column: number, row: number) => [
      west + (stretch * (column - lean * row) + 0.5) * columnStep,
      latitudeAtHeight(top - (stretch * (row - lean * column) + 0.5) * rowStep),
    ],
    cellOf([longitude, latitude]: Point) {
      const across = (longitude - west) / columnStep - 0.5;
      const down = (top - equalAreaHeight(latitude)) / rowStep - 0.5;
      return [across + lean * down, down + lean * across];
    },
  };
}

type Layout = ReturnType<typeof layOut>;

/** For each row that a polygon touches, the columns at which its edges cross the row. */
function* crossings(rings: Ring[], layout: Layout): Steps<Map<number, number[]>> {
  const byRow = new Map<number, number[]>();
  for (const ring of rings) {
    let from = layout.cellOf(ring[0]);
    for (let index = 1; index < ring.length; index++) {
      const [[x0, y0], [x1, y1]] = [ring[index - 1], ring[index]];
      const firstRow = from[1];
      const pieces = Math.ceil(Math.abs(y1 - y0) / STRAIGHT_DEGREES) || 1;
      for (let left = pieces - 1; left >= 0; left--) {
        const back = left / pieces;
        const to = layout.cellOf([x1 - back * (x1 - x0), y1 - back * (y1 - y0)]);
        for (let row = Math.ceil(Math.min(from[1], to[1])); row < Math.max(from[1], to[1]); row++) {
          const list = byRow.get(row) ?? [];
          list.push(from[0] + ((row - from[1]) / (to[1] - from[1])) * (to[0] - from[0]));
          byRow.set(row, list);
        }
        from = to;
      }
      if (Math.abs(from[1] - firstRow) > 50 || index % 200 === 0) {
        yield;
      }
    }
  }
  return byRow;
}

/** Runs of cells, each `[row, start, end]`, on the smallest grid that holds them. */
function toBlock(spans: number[][], layout: Layout): Block {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [row, start, end] of spans) {
    [left, right] = [Math.min(left, start), Math.max(right, end)];
    [top, bottom] = [Math.min(top, row), Math.max(bottom, row + 1)];
  }
  const width = right - left;
  const inside = new Uint16Array(width * (bottom - top));
  // In order, so that where parts of the area overlap, a cell counts once.
  spans.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  let [next, count] = [0, 0];
  for (const [row, start, end] of spans) {
    const offset = (row - top) * width - left;
    for (next = Math.max(next, offset + start); next < offset + end; next++) {
      inside[count++] = next;
    }
  }
  const locate = (column: number, row: number) => layout.pointOf(left + column, top + row);
  return {grid: {width, height: bottom - top, locate}, inside: inside.slice(0, count)};
}

/** Cuts an area into about `count` cells. */
export function* cutIntoCells(outline: CheckedArea, count: number): Steps<AreaCells> {
  const layout = layOut(outline, count);
  const {blockSide} = layout;
  const spansByBlock = new Map<string, number[][]>();
  for (const rings of outline.polygons) {
    for (const [row, columns] of yield* crossings(rings, layout)) {
      columns.sort((a, b) => a - b);
      for (let index = 1; index < columns.length; index += 2) {
        const end = Math.ceil(columns[index]);
        for (let start = Math.max(0, Math.ceil(columns[index - 1])); start < end;) {
          const across = Math.floor(start / blockSide);
          const key = `${Math.floor(row / blockSide)}/${across}`;
          const spans = spansByBlock.get(key) ?? [];
          spans.push([row, start, (start = Math.min(end, (across + 1) * blockSide))]);
          spansByBlock.set(key, spans);
        }
      }
      if (row % 64 === 0) {
        yield;
      }
    }
  }

  const blocks = [];
  for (const spans of spansByBlock.values()) {
    blocks.push(toBlock(spans, layout));
    yield;
  }
  const cells = blocks.reduce((sum, {inside}) => sum + inside.length, 0);
  if (!cells) {
    throw degenerateArea();
  }
  return {blocks, squareMeters: cells * layout.cellSquareMeters};
}
