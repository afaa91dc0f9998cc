import {html, nothing} from 'lit-html';
import {factorRows, FRAME_NAMES, heightRows, type Row} from '../../formats/keyIn/rows.js';
import {fixed} from '../../geodesy/numbers.js';
import {UNIT_SYMBOLS} from '../../geodesy/units.js';
import {isForeign} from '../../project/datumFrames.js';
import {type Choice, inUse, type Project} from '../../project/Project.js';
import {designFor} from '../../project/sections.js';
import type {Context, Step} from '../Context.js';
import {figureTable, fold, heading, rowList} from '../widgets.js';
import {checkLine} from './checkLine.js';
import {pointFiles} from './points.js';

/** The base point in the system in use, and beside that in State Plane. */
function basePointFigures(project: Project) {
  const {design} = project;
  const used = inUse(project);
  if (!design || !used) {
    return nothing;
  }
  const {basePoint, height, grid} = designFor(design, used);
  const zone: Choice = {kind: 'state-plane', system: grid};
  const choices = used.kind === 'state-plane' ? [used] : [used, zone];
  const columns = choices.map(({system}) => [
    ...system
      .forward(basePoint)
      .map((value, axis): Row => [
        axis ? 'Northing' : 'Easting',
        isForeign(project, system) ? 'other frame' : fixed(value, 4),
      ])
      .reverse(),
    ['Unit', UNIT_SYMBOLS[system.unit]],
    ...Object.values(factorRows(system.factorsAt(basePoint, height.ellipsoidHeight), height)),
  ]);
  return html`${heading(`At the ${used.sections ? "section's " : ''}base point`)}
  ${figureTable([
    ['System', ...choices.map(({kind}) => FRAME_NAMES[kind])],
    ...columns[0].map(([label], index) => [label, ...columns.map((rows) => rows[index][1])]),
  ])}
  ${rowList(heightRows(height, used.system.unit))}`;
}

/** The ways to prove the system in use. */
export function checkStep(context: Context): Step {
  const [line, points] = [checkLine(context), pointFiles(context)];
  return {
    render: () => [
      fold(context, 'points', 'Points', points),
      fold(context, 'line', 'Check line', line),
      basePointFigures(context.workspace.figures.project),
    ],
  };
}
