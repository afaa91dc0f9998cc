// The key-in sheet of a system, with all that the card says of it.
import {keyInSheet, type Sheet} from '../../formats/keyIn/sheet.js';
import type {SheetPicture} from '../../formats/keyIn/writeSheet.js';
import {CLASS_COLORS, CLASS_LIMITS, swatch} from '../../map/palette.js';
import {drawSheetMap, SHEET_OPACITY} from '../../map/sheetMap.js';
import {hasDrifted} from '../../project/figures/doubts.js';
import type {Figures} from '../../project/figures/Figures.js';
import {givenKinds, type HeightKind, type Project} from '../../project/Project.js';
import {designFor, sectionIndex} from '../../project/sections.js';
import {headlineOf, limitText} from '../words.js';
import type {Subject} from './Subject.js';

/** A height whose source now gives another is marked as an earlier one. */
function dated(project: Project, {doubts}: Figures): Project {
  const {design} = project;
  if (!design || !hasDrifted(doubts)) {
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

export async function sheetOf(subject: Subject): Promise<Sheet> {
  const {project, choice, section} = subject;
  const figures = await subject.figures();
  const {figure, sentence, basis, caveat} = headlineOf(
    {...figures, shown: choice, verdict: await subject.verdict()},
    {isAlone: true},
  );
  const {stations} = figures.line;
  const notes = [
    section &&
      stations &&
      `This is section ${sectionIndex(choice) + 1} of ${choice.sections?.length}, for stations ${[section.from, section.to].map(stations.text).join(' to ')} only. ${stations.basis}`,
    figure && [`${figure} ${sentence}.`, basis, caveat].filter(Boolean).join(' '),
    ...figures.doubts.filter(({remedy}) => remedy !== 'settle-points').map(({text}) => text),
  ];
  return keyInSheet(
    dated(project, figures),
    choice,
    notes.filter((note): note is string => !!note),
  );
}

function classLabel(index: number, tolerance: number): string {
  const [low, high] = [CLASS_LIMITS[index - 1], CLASS_LIMITS[index]].map(
    (limit) => limit && limitText(limit, tolerance),
  );
  return low && high ? `${low} to ${high}` : low ? `over ${low}` : `under ${high}`;
}

export async function pictureOf(subject: Subject): Promise<SheetPicture | undefined> {
  const {context, project, choice, signal} = subject;
  const {tolerance} = project.settings;
  const [outline, terrain] = await Promise.all([subject.outline(), subject.terrain()]);
  const basePoint = project.design && designFor(project.design, choice).basePoint;
  const hasOutlines = context.parts.outlines;
  const map =
    outline &&
    (await drawSheetMap(
      {system: choice.system, outline, tolerance, terrain, basePoint, hasOutlines},
      signal,
    ));
  const legend = CLASS_COLORS.map((color, index) => ({
    color: swatch(color, SHEET_OPACITY, '#ffffff'),
    label: classLabel(index, tolerance),
  }));
  return (
    map && {
      url: map.url,
      legend: terrain ? legend : [],
      credit: map.hasTowns ? 'Towns: GeoNames, CC BY 4.0' : '',
    }
  );
}
