import {
  type Extent,
  type Point,
  RADIANS_PER_DEGREE,
  wrapLongitude,
} from '../../geodesy/coordinates.js';
import {clamp} from '../../geodesy/numbers.js';
import {boundsOf} from '../../geodesy/rings.js';
import {shareAlong} from '../../geodesy/shareAlong.js';
import {GroundError} from '../../GroundError.js';
import type {Steps} from '../../tasks.js';
import {items, members, numberOf} from '../../text/json.js';
import {isInDegrees} from '../area.js';
import {geodesicBetween, metersPerDegree, pointAlong} from './geodesic.js';
import {checkVertexCount, invalidLine, type LineString, metricStation} from './line.js';
import {firstWhere, interpolateIn} from './search.js';

const SHORTEST_METERS = 1;
const LONGEST_KILOMETERS = 2000;

/** Over this many meters, even steps in degrees keep within 1 mm of the geodesic up to latitude 72°. */
const LONGEST_LEG = 100;

/** Legs are boxed in groups of this many, so that a search can pass over most of them. */
const GROUP = 256;

interface Nodes {
  longitudes: number[];
  latitudes: number[];
  stations: number[];
}

function verticesOf(line: unknown): unknown[] {
  const {type, coordinates} = members(members(line).geometry ?? line);
  if (type !== 'LineString' || items(coordinates).length < 2) {
    throw invalidLine('The centerline must be a GeoJSON LineString with two vertices or more.');
  }
  checkVertexCount(items(coordinates).length);
  return items(coordinates);
}

function checkedVertex(vertex: unknown, station: number | undefined): Point {
  const [x, y] = [numberOf(items(vertex)[0]), numberOf(items(vertex)[1])];
  if (!isInDegrees(x, y)) {
    const place =
      station === undefined ? 'at its start' : `after station ${metricStation(station)}`;
    throw invalidLine(
      `The centerline has the vertex [${String(vertex).slice(0, 60)}] ${place}. Vertices must be [longitude, latitude] in degrees, in that order.`,
    );
  }
  return [wrapLongitude(x), y];
}

/** A checked line. A station is meters along it on the ellipsoid, from 0. */
export class Centerline {
  /** Meters. */
  readonly length: number;
  readonly extent: Extent;
  /** The station of each vertex of the line that was given. */
  readonly vertexStations: readonly number[];
  /** The vertices without repeats, and with more along each long geodesic. */
  readonly #nodes: Nodes;
  readonly #boxes: Extent[] = [];

  private constructor(nodes: Nodes, vertexStations: number[]) {
    const {longitudes, latitudes, stations} = (this.#nodes = nodes);
    this.vertexStations = vertexStations;
    this.length = stations[stations.length - 1];
    for (let first = 0; first < stations.length - 1; first += GROUP) {
      const [xs, ys] = [longitudes, latitudes].map((all) => all.slice(first, first + GROUP + 1));
      this.#boxes.push([Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)]);
    }
    this.extent = boundsOf(this.#boxes.flatMap((box) => [box, box.slice(2)]));
  }

  static *measure(line: LineString): Steps<Centerline> {
    const vertices = verticesOf(line);
    let from = checkedVertex(vertices[0], undefined);
    const nodes = {longitudes: [from[0]], latitudes: [from[1]], stations: [0]};
    const vertexStations = [0];
    for (let index = 1, station = 0; index < vertices.length; index++) {
      const to = checkedVertex(vertices[index], station);
      const {length, azimuth} = geodesicBetween(from, to);
      if (station + length > LONGEST_KILOMETERS * 1000) {
        throw new GroundError(
          'too-large',
          `The centerline passes the limit of ${LONGEST_KILOMETERS} km between stations ${metricStation(station)} and ${metricStation(station + length)}. Check the vertex there, or work on it in parts.`,
        );
      }
      const legs = station + length > station ? Math.ceil(length / LONGEST_LEG) : 0;
      for (let leg = 1; leg <= legs; leg++) {
        const along = length * (leg / legs);
        const [longitude, latitude] = leg < legs ? pointAlong(from, azimuth, along) : to;
        nodes.longitudes.push(wrapLongitude(longitude, nodes.longitudes.at(-1)));
        nodes.latitudes.push(latitude);
        if (nodes.stations.push(station + along) % GROUP === 0) {
          yield;
        }
      }
      vertexStations.push((station += length));
      from = to;
    }
    if (vertexStations[vertices.length - 1] < SHORTEST_METERS) {
      throw invalidLine(
        `The centerline ends at station ${metricStation(vertexStations[vertices.length - 1])}, and must be at least ${SHORTEST_METERS} m long. Give vertices that are apart.`,
      );
    }
    return new Centerline(nodes, vertexStations);
  }

  /** The point at a station, or at the nearer end for a station beyond the line. */
  pointAt(station: number): Point {
    const [longitude, latitude] = this.#unwrappedAt(station);
    return [wrapLongitude(longitude), latitude];
  }

  /** The nearest station to a point, quickly, and as good as a plane is from there to the line. */
  roughStation(point: Point): number {
    const {stations} = this.#nodes;
    const {leg, share} = this.#nearestLeg(point);
    return stations[leg] + share * (stations[leg + 1] - stations[leg]);
  }

  /** The nearest station to a point, and the meters from there: positive to the right. */
  stationNear(point: Point): {station: number; offset: number} {
    const {stations} = this.#nodes;
    const {leg, share} = this.#nearestLeg(point);
    const [start, end] = [stations[leg], stations[leg + 1]];
    const heading = geodesicBetween(this.pointAt(start), this.pointAt(end)).azimuth;
    const sight = (station: number) => {
      const {length, azimuth} = geodesicBetween(this.pointAt(station), point);
      return {length, angle: (azimuth - heading) * RADIANS_PER_DEGREE};
    };
    // The search is in a plane, in which right angles to a distant point are not quite true.
    const rough = start + share * (end - start);
    const first = sight(rough);
    const station = clamp(rough + first.length * Math.cos(first.angle), start, end);
    const {length, angle} = sight(station);
    return {station, offset: Math.sin(angle) < 0 ? -length : length};
  }

  /** The part between two stations, fit to draw in any projection. Longitudes run on across 180°. */
  slice(from: number, to: number): LineString {
    const {longitudes, latitudes, stations} = this.#nodes;
    const last = stations.length - 1;
    const coordinates = [this.#unwrappedAt(from)];
    let node = firstWhere(1, last, (index) => stations[index] > from);
    for (; node < last && stations[node] < to; node++) {
      coordinates.push([longitudes[node], latitudes[node]]);
    }
    coordinates.push(this.#unwrappedAt(to));
    return {type: 'LineString', coordinates};
  }

  #unwrappedAt(station: number): Point {
    const {longitudes, latitudes, stations} = this.#nodes;
    return [
      interpolateIn(stations, longitudes, station),
      interpolateIn(stations, latitudes, station),
    ];
  }

  #nearestLeg(point: Point): {leg: number; share: number} {
    const {longitudes, latitudes} = this.#nodes;
    const [x, y] = [wrapLongitude(point[0], (this.extent[0] + this.extent[2]) / 2), point[1]];
    const [east, north] = metersPerDegree(y);
    const gaps = this.#boxes.map(
      (box) =>
        ((x - clamp(x, box[0], box[2])) * east) ** 2 +
        ((y - clamp(y, box[1], box[3])) * north) ** 2,
    );
    let nearest = {leg: 0, share: 0, squared: Infinity};
    for (const group of [gaps.indexOf(Math.min(...gaps)), ...gaps.keys()]) {
      const end = Math.min((group + 1) * GROUP, longitudes.length - 1);
      for (let leg = group * GROUP; leg < end && gaps[group] < nearest.squared; leg++) {
        const legX = (longitudes[leg + 1] - longitudes[leg]) * east;
        const legY = (latitudes[leg + 1] - latitudes[leg]) * north;
        const toX = (x - longitudes[leg]) * east;
        const toY = (y - latitudes[leg]) * north;
        const share = shareAlong(legX, legY, toX, toY);
        const squared = (toX - share * legX) ** 2 + (toY - share * legY) ** 2;
        if (squared < nearest.squared) {
          nearest = {leg, share, squared};
        }
      }
    }
    return nearest;
  }
}
