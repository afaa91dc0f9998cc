// What is said of the NGS report that a base point came from.
import type {Control} from '../formats/control/Control.js';
import {distanceText} from '../geodesy/formatLength.js';
import {agreementText} from './checkControl.js';
import {reportedHeight} from './heights.js';
import {type Design, type Inputs, isSame} from './Project.js';

/** In meters, between a system's height and the report's: 0.08 ppm. */
const NOTABLE_GAP = 0.5;

/** The check is of the report's own zone and height, so it says nothing for a project with others. */
export function reportText(control: Control, inputs: Inputs, {grid}: Design): string {
  const others = [
    control.stated && control.stated.zone !== grid.zone?.fips && 'zone',
    reportedHeight(control) && !isSame(reportedHeight(control), inputs.height) && 'height',
  ].filter(Boolean);
  return others.length
    ? `The ${others.join(' and ')} in use ${others.length > 1 ? 'are' : 'is'} not the report's, so the report does not check these figures.`
    : agreementText(control);
}

export function reportHeightWarning(control: Control, {height, grid}: Design) {
  const [ours, theirs] =
    control.ellipsoidHeight === undefined
      ? [height.elevation, control.elevation]
      : [height.ellipsoidHeight, control.ellipsoidHeight];
  const gap = (ours ?? NaN) - (theirs ?? NaN);
  return (
    Math.abs(gap) > NOTABLE_GAP &&
    `The base point's height is ${distanceText(Math.abs(gap), grid.unit)} ${gap > 0 ? 'above' : 'below'} that of the NGS report.`
  );
}
