// The lines that a file offers as a centerline.
import {Centerline} from '../../analysis/lines/Centerline.js';
import {geodesicBetween} from '../../analysis/lines/geodesic.js';
import {checkVertexCount, type LineString} from '../../analysis/lines/line.js';
import type {PlanStations} from '../../analysis/lines/Stationing.js';
import {type Point, RADIANS_PER_DEGREE} from '../../geodesy/coordinates.js';
import {EARTH_RADIUS} from '../../geodesy/sphere.js';
import {METERS_PER_UNIT} from '../../geodesy/units.js';
import type {GroundError, GroundWarning} from '../../GroundError.js';
import type {Steps} from '../../tasks.js';
import {singleLine} from '../../text/decode.js';
import {isClosed} from './assemble.js';
import {joinPieces, type Piece} from './joinPieces.js';
import type {Alignment} from './landXml/alignment.js';
import type {Layer} from './layers.js';
import type {Placement} from './placement.js';

interface OpenedLine {
  readonly line: LineString;
  readonly centerline: Centerline;
  /** Only from LandXML. */
  readonly plan?: PlanStations;
  readonly warnings: readonly GroundWarning[];
}

export interface LineCandidate {
  /** The file's name for it, or else "Line 2" or the like. */
  readonly name: string;
  /** Meters: on the file's grid for LandXML, and else on the ellipsoid. Absent if it cannot be known. */
  readonly length?: number;
  /** An alignment's first station, in meters, if its unit is known. */
  readonly startStation?: number;
  /** Whether its ends meet. */
  readonly isClosed: boolean;
  /** Why this one of the file's lines cannot be read. */
  readonly fault?: GroundError;
  /** Throws the fault, or why the file cannot be placed. */
  open(): Steps<OpenedLine>;
}

/** Meters. Pieces meet if their ends are this near. */
const MEETING = 0.1;

/** The same for numbers that may be degrees or lengths. */
const BLIND_MEETING = 1e-6;

const NAMES_SHOWN = 3;
const STRIDE = 256;

function onSphere(point: Point): number[] {
  const [longitude, latitude] = [point[0] * RADIANS_PER_DEGREE, point[1] * RADIANS_PER_DEGREE];
  const across = Math.cos(latitude);
  return [across * Math.cos(longitude), across * Math.sin(longitude), Math.sin(latitude)].map(
    (value) => (value * EARTH_RADIUS) / MEETING,
  );
}

function* placed(path: readonly Point[], {toDegrees}: Placement): Steps<Point[]> {
  const points = [];
  for (const coordinate of path) {
    if (points.push(toDegrees(coordinate)) % STRIDE === 0) {
      yield;
    }
  }
  return points;
}

function* opened(coordinates: readonly Point[]): Steps<OpenedLine> {
  const line = {type: 'LineString', coordinates} as const;
  return {line, centerline: yield* Centerline.measure(line), warnings: []};
}

function* lengthOf(path: readonly Point[]): Steps<number | undefined> {
  let length = 0;
  for (let index = 1; index < path.length; index++) {
    length += geodesicBetween(path[index - 1], path[index]).length;
    if (index % STRIDE === 1) {
      yield;
    }
  }
  return Number.isFinite(length) ? length : undefined;
}

function nameOf(names: string[], index: number): string {
  const shown = names.slice(0, NAMES_SHOWN).map((name) => singleLine(name).trim().slice(0, 80));
  const more = names.length > NAMES_SHOWN ? ` + ${names.length - NAMES_SHOWN} more` : '';
  return shown.join(' + ') + more || `Line ${index + 1}`;
}

function piecesOf({name: file, shapes}: Layer, isAlone: boolean): Piece[] {
  return shapes.flatMap(({kind, paths, name}) => {
    const label = name?.trim() || (isAlone ? undefined : file);
    return kind === 'lines' ? paths.map((path) => ({names: label ? [label] : [], path})) : [];
  });
}

/** Pieces are joined within a layer only. */
export function* linesIn(layers: Layer[]): Steps<LineCandidate[]> {
  const candidates: LineCandidate[] = [];
  for (const layer of layers) {
    const {placement} = layer;
    const {unplaced} = placement;
    const pieces = piecesOf(layer, layers.length === 1);
    for (const piece of unplaced ? [] : pieces) {
      piece.path = yield* placed(piece.path, placement);
      yield;
    }
    const blindly = ([x, y]: Point) => [x / BLIND_MEETING, y / BLIND_MEETING, 0];
    for (const {names, path} of yield* joinPieces(pieces, unplaced ? blindly : onSphere)) {
      candidates.push({
        name: nameOf(names, candidates.length),
        length: unplaced ? undefined : yield* lengthOf(path),
        isClosed: unplaced ? String(path[0]) === String(path.at(-1)) : isClosed(path),
        *open() {
          return yield* opened(unplaced ? yield* placed(path, placement) : path);
        },
      });
    }
  }
  return candidates;
}

/** Alignments are never joined, since each has stations of its own. */
export function alignmentsIn(alignments: Alignment[], placement: Placement): LineCandidate[] {
  const {unit} = placement;
  const inMeters = (value: number | undefined) =>
    unit && value !== undefined ? value * METERS_PER_UNIT[unit] : undefined;
  return alignments.map(({name, length, start, isClosed, fault, trace}, index) => ({
    name: nameOf(name ? [name] : [], index),
    length: inMeters(length),
    startStation: inMeters(start),
    isClosed,
    fault,
    *open() {
      const {path, stations, warnings} = trace(checkVertexCount);
      const line = yield* opened(yield* placed(path, placement));
      return {...line, plan: unit && stations && {unit, ...stations}, warnings};
    },
  }));
}
