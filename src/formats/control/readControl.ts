import {loadPart} from '../../tasks.js';
import type {ControlPoint} from './Control.js';
import {CONTROL_MEGABYTES} from './limit.js';

/** Each kind of report has both of a pair, since one phrase may be a point's description. */
const SIGNS = [
  ['REF(_| )FRAME:', 'LAT:'],
  ['SOLUTION REPORT', 'RINEX FILE:'],
  ['OPUS-Projects', 'SOLUTION SOFTWARE:'],
  ['(<|&lt;)OPUS_SOLUTION', 'SOLUTION_TIME|REF_FRAME'],
  ['(CURRENT|SUPERSEDED) SURVEY CONTROL', '[A-Z]{2}\\d{4}'],
  ['[A-Z]{2}\\d{4}\\*', '\\(N\\)'],
].map((pair) => pair.map((sign) => new RegExp(sign.replaceAll(' ', '([\\s>]|&#?\\w+;){1,99}'))));

/**
 * Whether a text is meant as an OPUS solution or an NGS datasheet, be it one that is refused.
 * @internal
 */
export function looksLikeControl(text: string): boolean {
  const start = text.slice(0, CONTROL_MEGABYTES * 1e6);
  return SIGNS.some((pair) => pair.every((sign) => sign.test(start)));
}

/** @internal */
export const loadControlParser = () => loadPart('The NGS reader', import('./parseControl.js'));

/**
 * The NAD 83 position in one OPUS solution (text or XML) or one NGS datasheet, of up to 1 MB.
 * An ITRF position, a superseded value and a scaled position are never taken.
 */
export async function readControl(text: string): Promise<ControlPoint> {
  const {parseControl} = await loadControlParser();
  const {name, point, ellipsoidHeight, elevation, datum, zone} = parseControl(text);
  return {
    name,
    point,
    ...(ellipsoidHeight !== undefined && {ellipsoidHeight}),
    ...(elevation !== undefined && {elevation}),
    datum,
    ...(zone && {zone}),
  };
}
