import {NAD83_2011, NAD83_PA11} from '../../systems/datums.js';
import {damaged, refusal, tidy} from './Report.js';

/** By what NGS writes in brackets after NAD 83. */
const LABELS = new Map([
  ['2011', NAD83_2011.label],
  ['PA11', NAD83_PA11.label],
  ['2007', 'NAD83(NSRS2007)'],
  ['NSRS2007', 'NAD83(NSRS2007)'],
  ['CORS', 'NAD83(CORS96)'],
  ['CORS96', 'NAD83(CORS96)'],
  ['HARN', 'NAD83(HARN)'],
  ['1986', 'NAD83'],
  ['', 'NAD83'],
]);

/** Between 1986 and 2007, each state's readjustment went by its year. */
const isStatewide = (tag: string) => Number(tag) > 1986 && Number(tag) < 2007;

export const isNad83 = (frame: string) => /^NAD[_ ]?83/.test(frame);

/** The label for one of NGS's reference frames, and a note if it is not the latest. */
export function reportedDatum(frame: string): {datum: string; notes: string[]} {
  const name = tidy(frame);
  if (!name) {
    throw damaged('reference frame');
  }
  if (!isNad83(name)) {
    throw refusal(
      `The position is on ${name}, and not on NAD 83, which lies a meter or more from it. Use a report with a NAD 83 position. OPUS gives one only in and near the United States.`,
    );
  }
  const tag = name.replace(/^NAD[_ ]?83|[() ]/g, '');
  const datum = isStatewide(tag) ? 'NAD83(HARN)' : LABELS.get(tag);
  if (!datum) {
    throw refusal(
      `The position is on ${name}, for which there is no datum label here. Use a report on ${NAD83_2011.label} or ${NAD83_PA11.label}, or type the position in.`,
    );
  }
  const note = `The position is on ${name}, an older realization of NAD 83. It is labeled ${datum}, and is not shifted.`;
  return {datum, notes: ['2011', 'PA11'].includes(tag) ? [] : [note]};
}
