// KML, as leniently as GDAL reads it. Only geometry is looked at, so nothing is ever fetched.
import {invalidArea} from '../../analysis/area.js';
import type {Point} from '../../geodesy/coordinates.js';
import {childrenOf, type Element, findAll, tagOf} from '../../text/xml.js';
import type {Shape} from './Shape.js';

/** The corners of one ring are within this many degrees of its first. */
const WIDEST = 20;

/** Where commas part the tuples too, the one size of tuple that keeps the corners together. */
function regroup(numbers: number[]): Point[] {
  const readings = [3, 2]
    .filter((size) => numbers.length % size === 0)
    .map((size) =>
      Array.from({length: numbers.length / size}, (_, index) =>
        numbers.slice(index * size, index * size + 2),
      ),
    )
    .filter((path) =>
      path.every(
        ([x, y]) =>
          Math.abs(Math.abs(x) - Math.abs(path[0][0])) < WIDEST &&
          Math.abs(y - path[0][1]) < WIDEST,
      ),
    );
  if (readings.length !== 1) {
    throw invalidArea(
      "The KML's coordinates cannot be told apart. Write each as longitude,latitude with spaces between them.",
    );
  }
  return readings[0];
}

function pathOf({text}: Element): Point[] {
  const tuples = text
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/ ?, ?/g, ',')
    .split(' ')
    .filter(Boolean)
    .map((tuple) =>
      tuple
        .replace(/,$/, '')
        .split(',')
        .map((number) => (number ? Number(number) : NaN)),
    );
  const isPlain = tuples.every(({length}) => length === 2 || length === 3);
  return isPlain ? tuples.map((tuple) => tuple.slice(0, 2)) : regroup(tuples.flat());
}

const pathsIn = (element: Element) => findAll(element, 'coordinates').map(pathOf);

/** A track has an element for each point, which is empty where the receiver had no fix. */
function trackOf(track: Element): Point[] {
  return childrenOf(track, 'coord')
    .filter(({text}) => text.trim())
    .map(({text}) => text.trim().split(/\s+/, 2).map(Number));
}

function shapeOf(geometry: Element): Shape {
  if (tagOf(geometry) === 'track') {
    return {kind: 'lines', paths: [trackOf(geometry)]};
  }
  if (tagOf(geometry) !== 'polygon') {
    // A ring is closed, whether or not it repeats its first corner.
    return {kind: tagOf(geometry) === 'linearring' ? 'polygon' : 'lines', paths: pathsIn(geometry)};
  }
  const [shells, holes] = ['outerboundaryis', 'innerboundaryis'].map((tag) =>
    findAll(geometry, tag).flatMap(pathsIn),
  );
  return shells.length === 1
    ? {kind: 'polygon', paths: [...shells, ...holes]}
    : {kind: 'rings', paths: pathsIn(geometry)};
}

const GEOMETRIES = ['polygon', 'linestring', 'linearring', 'track'];

export function kmlShapes(root: Element): Shape[] {
  return findAll(root, 'placemark', ...GEOMETRIES).flatMap((element) => {
    const name = childrenOf(element, 'name')[0]?.text;
    return findAll(element, ...GEOMETRIES).map((geometry) => ({...shapeOf(geometry), name}));
  });
}
