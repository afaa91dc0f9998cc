import {ppmOf} from '../../analysis/terms.js';
import type {SurveyPoint} from '../../formats/points/row.js';
import {cadRow, spreadsheetHeader, spreadsheetRow} from '../../formats/points/writePoints.js';
import {HIGHEST_HEIGHT, LOWEST_HEIGHT} from '../../geodesy/checks.js';
import {type Point, RADIANS_PER_DEGREE} from '../../geodesy/coordinates.js';
import {elevationFactor} from '../../geodesy/ellipsoid.js';
import {gridDistortion} from '../../geodesy/gridFactor.js';
import {METERS_PER_UNIT, UNIT_SYMBOLS} from '../../geodesy/units.js';
import {GroundError} from '../../GroundError.js';
import type {MapPoints} from '../../map/PointsLayer.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import {createProjector} from '../../systems/projector.js';
import {pause, runPaced, type Steps, throwIfCancelled} from '../../tasks.js';
import {Memo} from './Memo.js';
import {type PlacedPoints, placePoints, type Reading, type Site} from './placePoints.js';
import type {TerrainSlot} from './TerrainSlot.js';

export interface PointFile {
  name: string;
  bytes: Uint8Array;
}

/** Points without an elevation take the DEM's, up to this many. */
const MOST_DEM_HEIGHTS = 5000;

/** The geoid is looked up once in each cell of this many degrees: good to a tenth of a meter. */
const GEOID_CELL = 0.01;

const positionOf = ({positions}: PlacedPoints, index: number): Point => [
  positions[2 * index],
  positions[2 * index + 1],
];

/** Ellipsoid heights in meters; NaN where there is none. */
async function findHeights(placed: PlacedPoints, slot: TerrainSlot, signal: AbortSignal) {
  const {points, reading} = placed;
  const geoid = await slot.geoid();
  const geoidHeights = new Map<string, number>();
  const heights = new Float32Array(points.length).fill(NaN);
  // Plan-only files have zeros for elevations, and CAD programs write −99999 for none.
  const hasElevations = points.some(({elevation}) => elevation);
  const outside = (error: unknown) => {
    if (error instanceof GroundError && error.code === 'outside-geoid') {
      return undefined;
    }
    throw error;
  };
  for (let index = 0, lookUps = 0; index < points.length; index++) {
    const point = positionOf(placed, index);
    const elevation = (points[index].elevation ?? NaN) * METERS_PER_UNIT[reading.unit];
    if (!(Math.abs(point[1]) < 90)) {
      continue;
    }
    if (hasElevations && elevation >= LOWEST_HEIGHT && elevation <= HIGHEST_HEIGHT) {
      const key = `${Math.round(point[0] / GEOID_CELL)} ${Math.round(point[1] / GEOID_CELL)}`;
      if (!geoidHeights.has(key)) {
        geoidHeights.set(key, (await geoid.heightAt(point).catch(outside)) ?? NaN);
      }
      heights[index] = elevation + (geoidHeights.get(key) ?? NaN);
    } else if (lookUps++ < MOST_DEM_HEIGHTS) {
      heights[index] = (await slot.terrain?.heightAt(point).catch(outside))?.ellipsoidHeight ?? NaN;
    }
    if (index % 100 === 0) {
      await pause();
      throwIfCancelled(signal);
    }
  }
  return heights;
}

/** A file's points, placed on the Earth as they were read. They stay put if the system changes. */
export class PointSet {
  readonly file: PointFile;
  readonly placed: PlacedPoints;
  /** The system that they were read in, unless that was latitude and longitude. */
  readonly readIn: CoordinateSystem | undefined;

  readonly #heights: Float32Array;
  readonly #rated = new Memo<{job: AbortController; result?: MapPoints}>(({job}) => job.abort());

  private constructor(file: PointFile, placed: PlacedPoints, heights: Float32Array, site: Site) {
    const {kind} = placed.reading;
    this.file = file;
    this.placed = placed;
    this.readIn = kind === 'geographic' ? undefined : site.systems[kind];
    this.#heights = heights;
  }

  static async read(
    file: PointFile,
    wanted: Partial<Reading>,
    site: Site & {slot: TerrainSlot},
    signal: AbortSignal,
  ) {
    const placed = await runPaced(placePoints(file.bytes, wanted, site), signal);
    return new PointSet(file, placed, await findHeights(placed, site.slot, signal), site);
  }

  /** The points with a system's distortion at each, which is worked out in the background. */
  rated(system: CoordinateSystem, onReady: () => void): MapPoints | undefined {
    return this.#rated.get([system], () => {
      const entry: {job: AbortController; result?: MapPoints} = {job: new AbortController()};
      const {positions, points} = this.placed;
      runPaced(this.#rate(system), entry.job.signal).then(
        (ppm) => {
          entry.result = {positions, ppm, label: (index) => points[index].id};
          onReady();
        },
        () => {},
      );
      return entry;
    }).result;
  }

  /** Gives each point in a system and its unit, or with none, as latitude and longitude. */
  converter(target: CoordinateSystem | undefined): (index: number) => SurveyPoint {
    const {points, reading} = this.placed;
    const project = target ? createProjector(target).forward : (point: Point) => point;
    const ratio = METERS_PER_UNIT[reading.unit] / METERS_PER_UNIT[target?.unit ?? reading.unit];
    return (index) => {
      const [easting, northing] = project(positionOf(this.placed, index));
      const {elevation} = points[index];
      return {...points[index], northing, easting, elevation: elevation && elevation * ratio};
    };
  }

  /** The text of a file for CAD or for a spreadsheet, whose ppm are those of `system`. */
  *write(
    format: 'txt' | 'csv',
    target: CoordinateSystem | undefined,
    system: CoordinateSystem,
  ): Steps<string> {
    const convert = this.converter(target);
    const ppm = yield* this.#rate(system);
    const unit = UNIT_SYMBOLS[target?.unit ?? this.placed.reading.unit];
    const lines = format === 'csv' ? [spreadsheetHeader(unit, !target)] : [];
    for (let index = 0; index < ppm.length; index++) {
      const point = convert(index);
      if (Number.isNaN(point.northing + point.easting)) {
        throw new GroundError(
          'outside-projection',
          `Point ${point.id} is nowhere on the Earth, so it cannot be converted. Check its coordinates.`,
        );
      }
      lines.push(
        format === 'csv' ? spreadsheetRow(point, !target, ppm[index]) : cadRow(point, !target),
      );
      if (index % 200 === 0) {
        yield;
      }
    }
    return lines.join('');
  }

  close(): void {
    this.#rated.clear();
  }

  *#rate({parameters}: CoordinateSystem): Steps<Float32Array> {
    const distortion = gridDistortion(parameters);
    const ppm = new Float32Array(this.#heights.length);
    for (let index = 0; index < ppm.length; index++) {
      const [longitude, latitude] = positionOf(this.placed, index);
      const elevation = elevationFactor(latitude * RADIANS_PER_DEGREE, this.#heights[index]);
      ppm[index] = ppmOf(distortion(longitude, latitude).factor * parameters.scale * elevation);
      if (index % 1000 === 0) {
        yield;
      }
    }
    return ppm;
  }
}
