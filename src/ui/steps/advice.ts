// What the comparison's rows are called, and the one sentence that recommends one of them.
import {percent} from '../../geodesy/numbers.js';
import {type Choice, wordsFor} from '../../project/Choice.js';
import {type ComparisonRow, type Recommendation, shareOf} from '../../project/figures/recommend.js';
import {withoutDatum} from '../../systems/gridNames.js';

export function rowName(choice: Choice): string {
  const {kind, system} = choice;
  if (kind === 'published' || kind === 'utm') {
    return withoutDatum(system.name);
  }
  return wordsFor(choice).set;
}

export function adviceText(
  {row, reason, best, published, foreign, sections}: Recommendation,
  grid: string,
): string {
  const share = (each: ComparisonRow | undefined) => percent(shareOf(each));
  if (sections) {
    return `Keep the sections: they hold ${share(sections)}, and the best single system ${share(best)}.`;
  }
  const against =
    share(row) === share(best)
      ? 'which nothing here beats'
      : `against ${share(best)} for "${rowName(best.choice)}"`;
  const box =
    row.match?.by === 'box' ? ', though only its bounding box says that it is meant for here' : '';
  const rival = `the best published zone for the whole area on ${row.choice.system.datum} holds ${share(published)}`;
  const why = {
    published: `it is published, so others have it already, and it holds ${share(row)}, ${against}${box}`,
    bearings: `it keeps ${grid} bearings and holds ${share(row)}, ${against}, while ${rival}`,
    best: `it holds ${share(row)}, while ${rival}`,
  };
  const other = foreign
    ? `; on ${foreign.choice.system.datum}, "${rowName(foreign.choice)}" would hold ${share(foreign)}`
    : '';
  return `Use "${rowName(row.choice)}": ${why[reason]}${other}.`;
}
