import {GroundError} from '../../GroundError.js';
import {DEFAULT_DATUM, PACIFIC_DATUM} from '../../systems/datums.js';
import {agreementText, checkControl} from '../checkControl.js';
import type {Command} from '../Command.js';
import type {Control} from '../Control.js';
import {reportedHeight} from '../heights.js';
import {elsewhere} from '../newProject.js';
import {outlineOf} from '../place.js';
import {revised} from './basePoint.js';
import {onFrame} from './frame.js';

/** Takes the base point, its heights, its zone and its datum from an NGS report, and fixes the project. */
export const openControl = (load: () => Promise<Control>): Command => ({
  label: 'the base point',
  topic: 'base-point',
  isFreshStart: true,
  async run(project, tools) {
    const control = await load();
    const {point, zone, datum, source} = control;
    if (control.misclosure || checkControl(control)?.agrees === false) {
      throw new GroundError(
        'invalid-control',
        `${agreementText(control)} Nothing was taken from it. Paste the report again, as NGS sent it.`,
      );
    }
    const edit = {
      ...{control, zone, basePoint: point, picked: undefined, height: reportedHeight(control)},
      datum: [DEFAULT_DATUM, PACIFIC_DATUM].includes(datum) ? undefined : datum,
    };
    const framed = onFrame(project, false);
    // The design is what says where a project without an area is.
    const {design} = elsewhere(project, '', point) ? project : framed.project;
    const change = await revised({...framed.project, design}, edit, tools);
    const frame = project.inputs.is2022 ? ['The project is on NAD83 again, as the report is.'] : [];
    return {
      ...change,
      project: {...change.project, fixed: true},
      notes: [
        `The base point is from ${source}.`,
        agreementText(control),
        ...frame,
        ...(framed.notes ?? []),
        ...(change.notes ?? []),
      ],
      reveal: outlineOf(change.project)?.extent,
    };
  },
});
