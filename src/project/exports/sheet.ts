// The key-in sheet of a system, with all that the card says of it.
import type {Sheet, SheetPicture} from '../../formats/writeSheet.js';
import {sectionIndex, sectionsOf} from '../Choice.js';
import {sentences} from '../Command.js';
import type {Figures} from '../figures/Figures.js';
import {headlineOf} from '../figures/headline.js';
import {hasDrifted} from '../figures/warnings.js';
import {givenKinds, type HeightKind, type Project} from '../Project.js';
import {designFor} from '../sections.js';
import type {ExportedSystem} from './ExportedSystem.js';
import {keyInSheet} from './keyInSheet.js';

/** A height whose source now gives another is marked as an earlier one. */
function dated(project: Project, {warnings}: Figures): Project {
  const {design} = project;
  if (!design || !hasDrifted(warnings)) {
    return project;
  }
  const {height} = design;
  const then = (kind: HeightKind, source = '') =>
    givenKinds(height).includes(kind) ? source : `${source}, as it was then`;
  const sources = {
    elevationSource: then('elevation', height.elevationSource),
    ellipsoidSource: then('ellipsoid', height.ellipsoidSource),
  };
  return {...project, design: {...design, height: {...height, ...sources}}};
}

export async function sheetOf(exported: ExportedSystem): Promise<Sheet> {
  const {project, choice, section} = exported;
  const figures = await exported.figures();
  const {figure, sentence, basis, caveat} = headlineOf(
    {...figures, shown: choice, verdict: await exported.verdict()},
    {isAlone: true},
  );
  const {stations} = figures.line;
  const notes = [
    section &&
      stations &&
      `This is section ${sectionIndex(choice) + 1} of ${sectionsOf(choice).length}, for stations ${[section.from, section.to].map(stations.text).join(' to ')} only. ${stations.basis}`,
    figure && [`${figure} ${sentence}.`, basis, caveat].filter(Boolean).join(' '),
    ...figures.warnings.filter(({remedy}) => remedy !== 'settle-points').map(({text}) => text),
  ];
  return keyInSheet(dated(project, figures), choice, sentences(notes));
}

export async function pictureOf(exported: ExportedSystem): Promise<SheetPicture | undefined> {
  const {project, choice, signal, parts} = exported;
  const [area, terrain] = await Promise.all([exported.area(), exported.terrain()]);
  const basePoint = project.design && designFor(project.design, choice).basePoint;
  const {tolerance} = project.settings;
  return (
    area &&
    parts.drawPicture?.({system: choice.system, area, tolerance, terrain, basePoint}, signal)
  );
}
