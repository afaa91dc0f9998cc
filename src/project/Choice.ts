// A system that a project can use, with how it was come by.
import type {Section} from '../analysis/lines/line.js';
import type {NorthingEasting} from '../geodesy/coordinates.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {gridLabel} from '../systems/gridNames.js';
import {sameCoordinates} from '../systems/identity.js';
import type {Design, SourcedHeight} from './Project.js';

/** An agency's numbers, as they were typed from its plans. The offsets are added last. */
export interface SurfaceFactor extends NorthingEasting {
  factor: number;
  /** What is done to grid coordinates with the factor. */
  direction: 'multiply' | 'divide';
}

export const gridToGroundOf = ({factor, direction}: SurfaceFactor) =>
  direction === 'multiply' ? factor : 1 / factor;

export interface ProjectSection extends Section {
  /** Of its system's base point. */
  readonly height: SourcedHeight;
}

/** One of a set of sections along a centerline. */
export interface SectionChoice {
  kind: 'section';
  system: CoordinateSystem;
  sections: readonly ProjectSection[];
}

export type Choice =
  /** Made from the project's own grid and terrain. */
  | {kind: 'grid' | 'ground' | 'best-scale' | 'best-fit'; system: CoordinateSystem}
  | {kind: 'surface'; system: CoordinateSystem; surface?: SurfaceFactor}
  | SectionChoice
  /** Given by someone else. */
  | {kind: 'imported' | 'published' | 'utm'; system: CoordinateSystem};

export type SystemKind = Choice['kind'];

interface Words {
  /** Of the one system. */
  name: string;
  /** As in "Ground northing". */
  coordinates: string;
  /** Of all its set, which is what a heat map or a share is of. */
  set: string;
  /** The point that its own figures are given at. */
  base: string;
}

const NAMES = {
  ground: ['Ground at base point', 'Ground'],
  'best-scale': ['Best scale'],
  'best-fit': ['Best fit'],
  surface: ['Agency surface', 'Surface'],
  imported: ['Opened system'],
  published: ['Published zone', 'Zone'],
  utm: ['UTM'],
};

/** What labels call a choice. A grid goes by its own name, and a section by its number. */
export function wordsFor(choice: Choice): Words {
  if (choice.kind === 'section') {
    const name = `Section ${sectionIndex(choice) + 1}`;
    return {name, coordinates: name, set: 'Sections', base: "section's base"};
  }
  const [name, coordinates = name] =
    choice.kind === 'grid' ? [gridLabel(choice.system)] : NAMES[choice.kind];
  return {name, coordinates, set: name, base: 'base point'};
}

export const gridChoice = ({grid}: Design): Choice => ({kind: 'grid', system: grid});

/** A system that keeps its own name, unit and datum, whatever the project's are. */
export const isGiven = ({kind}: Choice) => ['imported', 'published', 'utm'].includes(kind);

/** A single system is a set of one section, which has no end. */
export const sectionsOf = (choice: Choice): readonly Section[] =>
  choice.kind === 'section' ? choice.sections : [{from: 0, to: Infinity, system: choice.system}];

/** Which of a choice's set a system is; −1 if it is none of them. */
export const sectionIndex = (choice: Choice, system = choice.system) =>
  sectionsOf(choice).findIndex((each) => sameCoordinates(each.system, system));

/** Two zones may have the very same parameters on two datums, so the datum counts too. */
export const isSameChoice = (a: Choice | undefined, b: Choice | undefined) =>
  !a || !b
    ? a === b
    : a.kind === b.kind &&
      a.system.datum === b.system.datum &&
      sectionsOf(a).length === sectionsOf(b).length &&
      sameCoordinates(a.system, b.system);
