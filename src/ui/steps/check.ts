import {html, nothing} from 'lit-html';
import type {Row} from '../../formats/writeSheet.js';
import {fixed} from '../../geodesy/numbers.js';
import {UNIT_SYMBOLS} from '../../geodesy/units.js';
import {gridChoice, wordsFor} from '../../project/Choice.js';
import {transformTo} from '../../project/datum.js';
import {inUse, type Project} from '../../project/Project.js';
import {factorRows, heightRows} from '../../project/rows.js';
import {designFor} from '../../project/sections.js';
import type {Context, Step} from '../Context.js';
import {figureTable, fold, heading, rowList} from '../widgets.js';
import {checkLine} from './checkLine.js';
import {pointFiles} from './points.js';

/** The base point in the system in use, and beside that on the grid. */
function basePointFigures(project: Project) {
  const {design} = project;
  const used = inUse(project);
  if (!design || !used) {
    return nothing;
  }
  const {basePoint, height} = designFor(design, used);
  const choices = used.kind === 'grid' ? [used] : [used, gridChoice(design)];
  const columns = choices.map(({system}) => [
    ...system
      .forward(basePoint)
      .map((value, axis): Row => [
        axis ? 'Northing' : 'Easting',
        transformTo(project, system).refusal ? 'another datum' : fixed(value, 4),
      ])
      .reverse(),
    ['Unit', UNIT_SYMBOLS[system.unit]],
    ...Object.values(factorRows(system.factorsAt(basePoint, height.ellipsoidHeight), height)),
  ]);
  return html`${heading(`At the ${wordsFor(used).base}`)}
  ${figureTable([
    ['System', ...choices.map((each) => wordsFor(each).coordinates)],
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
