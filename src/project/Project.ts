// A piece of work: what the user gave, and what came of it. A project is never changed in place.
import type {Area} from '../analysis/area.js';
import type {LineString} from '../analysis/lines/line.js';
import type {PlanStations} from '../analysis/lines/Stationing.js';
import type {Control} from '../formats/control/Control.js';
import type {PointFile} from '../formats/points/PointFile.js';
import type {NorthingEasting, Point} from '../geodesy/coordinates.js';
import type {Unit} from '../geodesy/units.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import type {WantedGrid} from '../systems/grids/grids.js';
import type {Terrain, TerrainOptions, TerrainSource} from '../terrain/Terrain.js';
import type {Choice} from './Choice.js';

export const HEIGHT_KINDS = ['elevation', 'ellipsoid'] as const;

export type HeightKind = (typeof HEIGHT_KINDS)[number];

export interface TypedHeight {
  value: number;
  unit: Unit;
  kind: HeightKind;
  /** The base point that it was typed for. */
  at?: Point;
}

/** Where a base point came from, unless it was given as a latitude and longitude. */
export type Origin =
  /** It is only as good as the map. */
  | {kind: 'map'}
  /** `typed` are the coordinates as they were typed, until the grid or the unit is converted. */
  | {kind: 'grid'; typed?: NorthingEasting}
  | {kind: 'report'; control: Control};

/** What a ground system is made from. What is left out is found from the base point. */
export interface Inputs extends WantedGrid {
  name?: string;
  basePoint?: Point;
  origin?: Origin;
  height?: TypedHeight;
  baseCoordinates?: NorthingEasting;
}

/** Heights in meters, each with words for where it came from. */
export interface SourcedHeight {
  ellipsoidHeight: number;
  ellipsoidSource: string;
  elevation?: number;
  elevationSource?: string;
}

/** The sources of a height that owes nothing to a DEM or a geoid model. Project files hold these words. */
export const GIVEN_SOURCES = {typed: 'typed', report: 'NGS report'};

export const givenKinds = (height: SourcedHeight) =>
  HEIGHT_KINDS.filter((kind) =>
    Object.values(GIVEN_SOURCES).includes(height[`${kind}Source`] ?? ''),
  );

/** A base point, its grid, and the ground system made there. */
export interface Design {
  basePoint: Point;
  height: SourcedHeight;
  grid: CoordinateSystem;
  ground: CoordinateSystem;
}

/** A centerline. Lengths are meters. */
export interface Route {
  name?: string;
  line: LineString;
  /** Of its corridor, in all. */
  width: number;
  /** Its first station, where it has no `plan`. */
  start: number;
  plan?: PlanStations;
}

export interface LineEnd {
  point: Point;
  /** Whether it is only a click on the map. */
  picked?: boolean;
  /** The number of the file's point that it is. */
  id?: string;
  /** Meters, if it was typed or is that point's. */
  elevation?: number;
  height: SourcedHeight;
}

/** The three ways to give a position. `ground` is the system in use, whichever kind that is. */
export const COORDINATE_TYPES = ['geographic', 'grid', 'ground'] as const;

export type CoordinateType = (typeof COORDINATE_TYPES)[number];

/** A point file, and what its numbers were said to be. */
export interface Points {
  file: PointFile;
  type: CoordinateType;
  /** Of the coordinates, and unless the header says otherwise, of the elevations. */
  unit: Unit;
  /** The system that the numbers were said to be in. Latitudes and longitudes have none. */
  system?: CoordinateSystem;
  /** The system that has replaced that one in the project, once the user has said to convert to it. */
  convertedTo?: CoordinateSystem;
}

/** A terrain to open. Without a source, the options give only the geoid. */
export interface TerrainChoice {
  source?: Terrain | TerrainSource;
  options: TerrainOptions;
}

/** Enough to open a terrain again, or to say which file to open. */
export interface SavedTerrain {
  name: string;
  /** Only if the user gave them; a host's own terrain is the host's to supply. */
  urls?: string[];
  /** The names of the files that came beside the DEM. */
  sidecars?: string[];
  /** The name of a geoid that was a file. */
  geoidFile?: string;
  options: Omit<TerrainOptions, 'geoid' | 'signal' | 'onProgress'> & {geoid?: string | number};
}

export const COMPONENTS = ['combined', 'grid', 'elevation'] as const;

/** Which factor's distortion is shown. */
export type Component = (typeof COMPONENTS)[number];

/** Choices that change no coordinate. */
export interface Settings {
  tolerance: number;
  opacity: number;
  component: Component;
}

export interface Project {
  inputs: Inputs;
  design?: Design;
  /** The system that is used in place of the design's ground system. */
  adopted?: Choice;
  /** Whether a change to the system waits for the user's yes.  */
  locked: boolean;
  /** Without one, the project area is a circle around the base point. */
  area?: Area;
  /** The centerline whose corridor the area is. */
  route?: Route;
  /** Of the circle, in meters. */
  radius: number;
  checkLine?: readonly LineEnd[];
  points?: Points;
  terrain: TerrainChoice;
  /** The terrain that the project was saved with, while a file of it has yet to be opened again. */
  awaited?: SavedTerrain;
  settings: Settings;
}

export const DEFAULT_SETTINGS: Settings = {tolerance: 20, opacity: 0.7, component: 'combined'};
export const DEFAULT_RADIUS = 5000;
export const RADIUS_RANGE = [10, 300_000] as const;

export const EMPTY_PROJECT: Project = {
  inputs: {},
  locked: false,
  radius: DEFAULT_RADIUS,
  terrain: {options: {}},
  settings: DEFAULT_SETTINGS,
};

type Systems = Pick<Project, 'adopted' | 'design'>;

/** The one system that is in use. */
export function inUse({adopted, design}: Systems): Choice | undefined {
  return adopted ?? (design && {kind: 'ground', system: design.ground});
}

export function systemFor(type: CoordinateType, project: Systems): CoordinateSystem | undefined {
  return {geographic: undefined, grid: project.design?.grid, ground: inUse(project)?.system}[type];
}

/** The unit that lengths are shown in. */
export function unitOf(project: Project): Unit {
  const {unit, grid} = project.inputs;
  const given = typeof grid === 'object' ? grid : undefined;
  return inUse(project)?.system.unit ?? unit ?? given?.unit ?? 'us-ft';
}

/** Whether two small parts of a project say the same. */
export const isSame = (a: unknown, b: unknown) =>
  a === b || JSON.stringify(a) === JSON.stringify(b);

const LARGE_PARTS = ['area', 'route', 'points', 'terrain'] as const;

/** Large parts are never changed in place, so they are compared by identity. */
export function isSameProject(a: Project, b: Project): boolean {
  const small = (project: Project) =>
    Object.entries(project).filter(([key, value]) => value && !LARGE_PARTS.some((k) => k === key));
  const [first, second] = [a, b].map((project) => new Map(small(project)));
  return (
    LARGE_PARTS.every((key) => a[key] === b[key]) &&
    first.size === second.size &&
    [...first].every(([key, value]) => isSame(value, second.get(key)))
  );
}
