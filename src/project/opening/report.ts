import type {Control} from '../../formats/control/Control.js';
import {GroundError} from '../../GroundError.js';
import {datumByLabel} from '../../systems/datums.js';
import {isStatePlane} from '../../systems/grids/grids.js';
import {agreementText, checkControl} from '../checkControl.js';
import {type Change, sentences, type Tools} from '../Command.js';
import {gridChosenAt} from '../commands/basePoint.js';
import {reportedHeight} from '../heights.js';
import {areaOf} from '../place.js';
import type {Inputs, Project} from '../Project.js';
import {revised} from '../revise.js';

/** Takes the base point, its heights, its zone and its datum from an NGS report, and locks the project. */
export async function withReport(
  project: Project,
  control: Control,
  tools: Tools,
): Promise<Change> {
  const {point, zone, datum, source} = control;
  if (control.misclosure || checkControl(control)?.agrees === false) {
    throw new GroundError(
      'invalid-control',
      `${agreementText(control)} Nothing was taken from it. Paste the report again, as NGS sent it.`,
    );
  }
  const chosen = gridChosenAt(project, point, tools);
  const edit: Inputs = {
    ...{basePoint: point, origin: {kind: 'report', control}, height: reportedHeight(control)},
    datum: datumByLabel(datum),
    // A grid of another kind was chosen on purpose, and stays if it can be on the report's datum.
    ...((!chosen || isStatePlane(chosen)) && {grid: zone}),
  };
  const change = await revised(project, edit, tools);
  return {
    ...change,
    project: {...change.project, locked: true},
    notes: sentences(`The base point is from ${source}.`, agreementText(control), change.notes),
    reveal: areaOf(change.project)?.extent,
    isFreshStart: true,
  };
}
