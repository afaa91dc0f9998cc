// A set of sections along a centerline, of which one at a time is the system in use.
import {sameCoordinates} from '../systems/identity.js';
import type {Choice, Design, ProjectSection} from './Project.js';

export const sectionChoice = (sections: readonly ProjectSection[], index: number): Choice => ({
  kind: 'section',
  system: sections[index].system,
  sections,
});

/** Which of a set a system is; −1 if it is no section. */
export const sectionIndex = ({system, sections = []}: Partial<Choice>) =>
  sections.findIndex((each) => sameCoordinates(each.system, system));

/** The index of the section that a station is in. A cut belongs to the one ahead. */
export function sectionAt(sections: readonly ProjectSection[], station: number): number {
  const index = sections.findIndex(({to}) => station < to);
  return index < 0 ? sections.length - 1 : index;
}

export const scaleAlong = (sections: readonly ProjectSection[]) => (station: number) =>
  sections[sectionAt(sections, station)].system.parameters.scale;

export const isSameSet = ({sections: a}: Choice, {sections: b}: Choice) =>
  a === b ||
  (a?.length === b?.length && !!a?.every(({system}, i) => sameCoordinates(system, b?.[i].system)));

/** The design as a system's own figures have it: a section has a base point of its own. */
export function designFor(design: Design, choice: Choice | undefined): Design {
  const section = choice?.sections?.[sectionIndex(choice)];
  const basePoint = section?.system.basePoint;
  return section && basePoint ? {...design, basePoint, height: section.height} : design;
}
