// A set of sections along a centerline, of which one at a time is the system in use.
import type {Centerline} from '../analysis/lines/Centerline.js';
import type {Section} from '../analysis/lines/line.js';
import type {Point} from '../geodesy/coordinates.js';
import {sameCoordinates} from '../systems/identity.js';
import {
  type Choice,
  type ProjectSection,
  type SectionChoice,
  sectionIndex,
  sectionsOf,
} from './Choice.js';
import type {Design} from './Project.js';

export const sectionChoice = (
  sections: readonly ProjectSection[],
  index: number,
): SectionChoice => ({
  kind: 'section',
  system: sections[index].system,
  sections,
});

/** The section of a choice's set that has an index. */
export const sibling = (choice: Choice, index: number): Choice =>
  choice.kind === 'section' ? sectionChoice(choice.sections, index) : choice;

/** The systems of a choice's set, other than its own. */
export const otherSections = (choice: Choice | undefined) =>
  (choice ? sectionsOf(choice) : [])
    .map(({system}) => system)
    .filter((system) => !sameCoordinates(system, choice?.system));

/** The index of the section that a station is in. A cut belongs to the one ahead. */
export function sectionAt(sections: readonly Section[], station: number): number {
  const index = sections.findIndex(({to}) => station < to);
  return index < 0 ? sections.length - 1 : index;
}

/** The one answer to which section a point is in: that of the station nearest to it. */
export const sectionOf = (
  sections: readonly Section[],
  line: Centerline | undefined,
  point: Point,
) => (line && sections.length > 1 ? sectionAt(sections, line.roughStation(point)) : 0);

export const scaleAlong = (sections: readonly Section[]) => (station: number) =>
  sections[sectionAt(sections, station)].system.parameters.scale;

export function isSameSet(a: Choice, b: Choice): boolean {
  const [first, second] = [a, b].map(sectionsOf);
  return (
    a.kind === b.kind &&
    first.length === second.length &&
    first.every(({system}, index) => sameCoordinates(system, second[index].system))
  );
}

/** The design as a system's own figures have it: a section has a base point of its own. */
export function designFor(design: Design, choice: Choice | undefined): Design {
  if (choice?.kind !== 'section') {
    return design;
  }
  const {system, height} = choice.sections[sectionIndex(choice)];
  return {...design, basePoint: system.basePoint ?? design.basePoint, height};
}
