import type {Control} from '../formats/control/Control.js';
import {grouped} from '../geodesy/formatLength.js';
import {GroundError} from '../GroundError.js';
import {statePlane} from '../systems/statePlane.js';

/** NGS rounds coordinates to 1 mm, or to 0.01 ft, which alone can be 2.2 mm on the diagonal. */
const AGREEING_METERS = 0.003;

/** NGS multiplies two factors of eight decimals and rounds again, which can be 0.015 ppm. */
const AGREEING_PPM = 0.02;

/** @internal */
interface ControlCheck {
  /** From the report's northing and easting to ours. Infinite if the zone cannot reach the point. */
  meters: number;
  /** Our combined factor less the report's, if it has both that and an ellipsoid height. */
  ppm?: number;
  /** The control's own, if it has one. */
  misclosure?: number;
  /** Whether rounding explains every difference. */
  agrees: boolean;
}

/**
 * Our State Plane coordinates and combined factor against those that a report states, if it does.
 * @internal
 */
export function checkControl(control: Control): ControlCheck | undefined {
  const {point, ellipsoidHeight, stated, misclosure} = control;
  if (!stated) {
    return undefined;
  }
  const grid = statePlane(stated.zone, {unit: 'm'});
  const check: Omit<ControlCheck, 'agrees'> = {meters: Infinity, ...(misclosure && {misclosure})};
  try {
    const [easting, northing] = grid.forward(point);
    check.meters = Math.hypot(easting - stated.easting, northing - stated.northing);
    if (ellipsoidHeight !== undefined && stated.combinedFactor !== undefined) {
      check.ppm = (grid.factorsAt(point, ellipsoidHeight).combined - stated.combinedFactor) * 1e6;
    }
  } catch (error) {
    if (!(error instanceof GroundError && error.code === 'outside-projection')) {
      throw error;
    }
  }
  const agrees =
    check.meters <= AGREEING_METERS && Math.abs(check.ppm ?? 0) <= AGREEING_PPM && !misclosure;
  return {...check, agrees};
}

/**
 * How our figures compare with a report's, in a sentence.
 * @internal
 */
export function agreementText(control: Control): string {
  const check = checkControl(control);
  if (control.misclosure) {
    return `The report contradicts itself by ${grouped(control.misclosure, 2)} m.`;
  }
  if (!check) {
    return 'It has no State Plane coordinates to check ours against.';
  }
  const {meters, ppm, agrees} = check;
  const what = `Our State Plane coordinates${ppm === undefined ? '' : ' and combined factor'}`;
  const distance = agrees
    ? `${Math.max(1, Math.ceil(meters * 1000))} mm`
    : `${grouped(meters, 2)} m`;
  const factor =
    ppm === undefined
      ? ''
      : ` and ${(Math.ceil(Math.abs(ppm) * 100) / 100 || 0.01).toFixed(2)} ppm`;
  return agrees
    ? `${what} agree with the report's, within ${distance}${factor}.`
    : `${what} do not agree with the report's${meters < Infinity ? `: they differ by ${distance}${factor}` : ''}.`;
}
