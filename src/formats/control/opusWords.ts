// What is said of an OPUS solution, whether it came as text or as XML.
import {tidy} from './Report.js';

export interface Solution {
  service: string;
  file?: string;
  /** The designation of a shared solution's mark. */
  mark?: string;
  /** The day on which it was solved, as YYYY-MM-DD. */
  date?: string;
  antennaHeight?: number;
}

const ANTENNA_NOTE =
  'The antenna height is zero, so the position and heights are of the antenna, which may be well above the ground.';

export function opusWords({service, mark, date, antennaHeight, ...solution}: Solution) {
  // The user's e-mail address stands next to the file's name, and must not slip in for it.
  const file = solution.file?.includes('@') ? '' : tidy(solution.file);
  return {
    label: file || 'an OPUS solution',
    name: tidy(mark) || file || `${service} solution`,
    source: `NGS ${service} solution${file && ` of ${file}`}${date ? `, ${date}` : ''}`,
    notes: antennaHeight === 0 ? [ANTENNA_NOTE] : [],
  };
}
