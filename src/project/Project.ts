// A piece of work: what the user gave, and what came of it. A project is never changed in place.
import type {Area} from '../analysis/area.js';
import type {LineString, Section} from '../analysis/lines/line.js';
import type {PlanStations} from '../analysis/lines/Stationing.js';
import type {NorthingEasting, Point} from '../geodesy/coordinates.js';
import type {Unit} from '../geodesy/units.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {sameCoordinates} from '../systems/identity.js';
import type {Terrain, TerrainOptions, TerrainSource} from '../terrain/Terrain.js';
import type {Control} from './Control.js';

export const HEIGHT_KINDS = ['elevation', 'ellipsoid'] as const;

export type HeightKind = (typeof HEIGHT_KINDS)[number];

export interface TypedHeight {
  value: number;
  unit: Unit;
  kind: HeightKind;
  /** The base point that it was typed for. */
  at?: Point;
}

/** What a ground system is made from. What is left out is found from the base point. */
export interface Inputs {
  name?: string;
  basePoint?: Point;
  /** Whether the base point was picked on the map, and so is only as good as the map. */
  picked?: boolean;
  /** The State Plane coordinates that it was typed as, if it was. */
  typedAs?: NorthingEasting;
  /** Whether it was typed as State Plane coordinates in another zone or unit than it has now. */
  converted?: boolean;
  height?: TypedHeight;
  /** The NGS report that the base point was taken from. */
  control?: Control;
  zone?: string;
  unit?: Unit;
  /** Which realization of NAD83 the positions are labeled with. */
  datum?: string;
  /** Whether the user has said that the positions are on a frame of 2022, and not on NAD83. */
  is2022?: boolean;
  baseCoordinates?: NorthingEasting;
}

/** What is said of where a base point came from, which holds for no other point. */
export const NO_ORIGIN: Inputs = {typedAs: undefined, converted: undefined, control: undefined};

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

/** A base point, its zone, and the ground system made there. */
export interface Design {
  basePoint: Point;
  height: SourcedHeight;
  grid: CoordinateSystem;
  ground: CoordinateSystem;
}

export const KIND_NAMES = {
  'state-plane': 'State Plane',
  ground: 'Ground at base point',
  'best-scale': 'Best scale',
  'best-fit': 'Best fit',
  surface: 'Agency surface',
  imported: 'Opened system',
  section: 'Section',
  published: 'Published zone',
  utm: 'UTM',
} as const;

export type SystemKind = keyof typeof KIND_NAMES;

/** An agency's numbers, as they were typed from its plans. The offsets are added last. */
export interface SurfaceFactor extends NorthingEasting {
  factor: number;
  /** What is done to grid coordinates with the factor. */
  direction: 'multiply' | 'divide';
}

export interface ProjectSection extends Section {
  /** Of its system's base point. */
  readonly height: SourcedHeight;
}

export interface Choice {
  kind: SystemKind;
  system: CoordinateSystem;
  surface?: SurfaceFactor;
  /** The set that a section is one of. */
  sections?: readonly ProjectSection[];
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

/** A row of a point file. Its numbers are in the file's own system and unit. */
export interface SurveyPoint {
  id: string;
  northing: number;
  easting: number;
  elevation?: number;
  description: string;
}

export const COLUMN_ROLES = [
  'id',
  'northing',
  'easting',
  'latitude',
  'longitude',
  'elevation',
  'description',
] as const;

export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** A header may say "ft" without saying which. */
export type StatedUnit = Unit | 'feet';

export interface PointColumn {
  heading?: string;
  /** Its first value. An empty column has none. */
  sample?: string;
  /** A column that is not used has none. */
  role?: ColumnRole;
  unit?: StatedUnit;
}

/** A point file's numbers, as they came. A latitude stands as the northing. */
export interface PointFile {
  name: string;
  /** Kept so that its columns can be read another way. */
  text: string;
  columns: readonly PointColumn[];
  rows: readonly SurveyPoint[];
  /** What is wrong with each row that could not be read. */
  problems: readonly string[];
}

/** The three ways to give a position. `ground` is the system in use, whichever kind that is. */
export const FRAMES = ['geographic', 'state-plane', 'ground'] as const;

export type Frame = (typeof FRAMES)[number];

/** A point file, and what its numbers were said to be. */
export interface Points {
  file: PointFile;
  frame: Frame;
  /** Of the coordinates, and unless the header says otherwise, of the elevations. */
  unit: Unit;
  /** What the frame stood for when that was said. Latitudes and longitudes have none. */
  system?: CoordinateSystem;
  /** What the frame has come to stand for since, by a change that the user called a conversion. */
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
  /** Whether a change to the system waits for the user's yes. Until then, the user is exploring. */
  fixed: boolean;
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
  fixed: false,
  radius: DEFAULT_RADIUS,
  terrain: {options: {}},
  settings: DEFAULT_SETTINGS,
};

type Systems = Pick<Project, 'adopted' | 'design'>;

/** The one system that is in use. */
export function inUse({adopted, design}: Systems): Choice | undefined {
  return adopted ?? (design && {kind: 'ground', system: design.ground});
}

/** A system that keeps its own name, unit and datum, whatever the project's are. */
export const isGiven = ({kind}: Choice) => ['imported', 'published', 'utm'].includes(kind);

/** A zone of 2022 may have the very parameters of its forerunner, so the datum counts too. */
export const isSameChoice = (a: Choice | undefined, b: Choice | undefined) =>
  a?.kind === b?.kind &&
  a?.system.datum === b?.system.datum &&
  a?.sections?.length === b?.sections?.length &&
  sameCoordinates(a?.system, b?.system);

export function systemFor(frame: Frame, project: Systems): CoordinateSystem | undefined {
  const systems = {'state-plane': project.design?.grid, ground: inUse(project)?.system};
  return frame === 'geographic' ? undefined : systems[frame];
}

/** The zones of 2022 have no US survey foot. */
export const unit2022 = (unit: Unit | undefined): Unit => (unit === 'm' ? 'm' : 'ft');

/** The unit that lengths are shown in. */
export function unitOf(project: Project): Unit {
  const {unit, is2022} = project.inputs;
  return inUse(project)?.system.unit ?? (is2022 ? unit2022(unit) : (unit ?? 'us-ft'));
}

/** Whether two small parts of a project say the same. */
export const isSame = (a: unknown, b: unknown) =>
  a === b || JSON.stringify(a) === JSON.stringify(b);
