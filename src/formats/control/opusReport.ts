// What is said of an OPUS solution, whether it came as text or as XML.
import {type Reading, type Report, tidy} from './Report.js';

/** What a solution's figures come to, without the words about it. */
export type OpusFigures = Omit<Reading, 'name' | 'source'>;

interface Solution {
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

export function opusReport(solution: Solution, readFigures: () => OpusFigures): Report {
  const {service, mark, date, antennaHeight} = solution;
  // The user's e-mail address stands next to the file's name, and must not slip in for it.
  const file = solution.file?.includes('@') ? '' : tidy(solution.file);
  return {
    label: file || 'an OPUS solution',
    read() {
      const figures = readFigures();
      return {
        ...figures,
        name: tidy(mark) || file || `${service} solution`,
        source: `NGS ${service} solution${file && ` of ${file}`}${date ? `, ${date}` : ''}`,
        notes: [...(antennaHeight === 0 ? [ANTENNA_NOTE] : []), ...figures.notes],
      };
    },
  };
}
