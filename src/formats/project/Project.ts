// A piece of work: what the user gave, and what came of it.
import type {Area} from '../../analysis/area.js';
import type {NorthingEasting, Point} from '../../geodesy/coordinates.js';
import type {Unit} from '../../geodesy/units.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import type {TerrainOptions} from '../../terrain/Terrain.js';

export interface TypedHeight {
  value: number;
  unit: Unit;
  kind: 'elevation' | 'ellipsoid';
  /** The base point that it was typed for. */
  at?: Point;
}

/** What a ground system is made from. What is left out is found from the base point. */
export interface Inputs {
  name?: string;
  basePoint?: Point;
  /** Whether the base point was picked on the map, and so is only as good as the map. */
  picked?: boolean;
  height?: TypedHeight;
  zone?: string;
  unit?: Unit;
  datum?: string;
  baseCoordinates?: NorthingEasting;
}

/** Heights in meters, each with words for where it came from. */
export interface SourcedHeight {
  ellipsoidHeight: number;
  ellipsoidSource: string;
  elevation?: number;
  elevationSource?: string;
}

/** A base point, its zone, and the ground system made there. */
export interface Design {
  basePoint: Point;
  height: SourcedHeight;
  grid: CoordinateSystem;
  ground: CoordinateSystem;
}

export const SYSTEM_KINDS = [
  'state-plane',
  'ground',
  'best-scale',
  'best-fit',
  'surface',
  'imported',
] as const;

export type SystemKind = (typeof SYSTEM_KINDS)[number];

export interface Choice {
  kind: SystemKind;
  system: CoordinateSystem;
}

export interface LineEnd {
  point: Point;
  /** Meters, if it was typed. */
  elevation?: number;
  height: SourcedHeight;
}

export interface Project {
  inputs: Inputs;
  design?: Design;
  /** The system that is used in place of the design's ground system. */
  adopted?: Choice;
  /** Without one, the project area is a circle around the base point. */
  area?: Area;
  /** Of that circle, in meters. */
  radius: number;
  checkLine?: readonly [LineEnd, LineEnd];
}

export const COMPONENTS = ['combined', 'grid', 'elevation'] as const;

/** Which factor's distortion is shown. */
export type Component = (typeof COMPONENTS)[number];

/** Choices that change no coordinate. */
export interface Settings {
  tolerance: number;
  opacity: number;
  component: Component;
  locked: boolean;
}

/** Enough to open a terrain again, or to say which file to open. */
export interface SavedTerrain {
  name: string;
  /** Only if the user gave them; a host's own terrain is the host's to supply. */
  urls?: string[];
  /** The name of a geoid that was a file. */
  geoidFile?: string;
  options: Omit<TerrainOptions, 'geoid' | 'signal' | 'onProgress'> & {geoid?: string | number};
}

export interface SavedWork {
  project: Project;
  settings: Settings;
  terrain?: SavedTerrain;
}

export const DEFAULT_SETTINGS: Settings = {
  tolerance: 20,
  opacity: 0.7,
  component: 'combined',
  locked: false,
};

export const DEFAULT_RADIUS = 5000;
export const RADIUS_RANGE = [10, 300_000] as const;

export function systemOf({adopted, design}: Project): CoordinateSystem | undefined {
  return adopted?.system ?? design?.ground;
}
