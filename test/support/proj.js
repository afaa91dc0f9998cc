// Real PROJ gives the answers.
import {execFileSync} from 'node:child_process';
import {describeWith} from './programs.js';

export const describeWithProj = describeWith('cs2cs', 'proj-bin');

/** A system in one of projinfo's forms, such as WKT1_ESRI. */
export const projinfo = (definition, form, ...more) =>
  execFileSync('projinfo', ['-q', '--single-line', '-o', form, ...more, definition])
    .toString()
    .trim();

/** A point's two coordinates, in the target's own order. The source is a geographic system's code. */
export function project(source, target, [longitude, latitude]) {
  const to = target.startsWith('+') ? ['+to', target] : [target];
  const input = `${latitude} ${longitude}\n`;
  const output = execFileSync('cs2cs', ['-d', '6', `EPSG:${source}`, ...to], {input});
  return output.toString().trim().split(/\s+/).slice(0, 2).map(Number);
}
