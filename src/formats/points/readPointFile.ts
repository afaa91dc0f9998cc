// A point file for the widget, which opens the good rows and lists the bad ones.
import {GroundError} from '../../GroundError.js';
import type {PointFile, SurveyPoint} from '../../project/Project.js';
import type {Steps} from '../../tasks.js';
import type {Columns} from './columns.js';
import {noPointsError, pointRows, pointText} from './readPoints.js';

function* parse(text: string, isGeographic: boolean) {
  const rows: SurveyPoint[] = [];
  const problems: string[] = [];
  let columns: Columns | undefined;
  for (const row of pointRows(text, 'PNEZD', isGeographic)) {
    if ('problem' in row) {
      problems.push(`Line ${row.line}: ${row.problem}.`);
    } else if (row.columns.geographic !== (columns ??= row.columns).geographic) {
      problems.push(`Line ${row.line}: its header names other coordinates than the first.`);
    } else {
      rows.push(row.point);
    }
    if ((rows.length + problems.length) % 200 === 0) {
      yield;
    }
  }
  return {rows, problems, columns};
}

export function* readPointFile(name: string, bytes: Uint8Array): Steps<PointFile> {
  const text = pointText(bytes);
  yield;
  const plain = yield* parse(text, false);
  // What is no number may be an angle.
  const {rows, problems, columns} = plain.columns ? plain : yield* parse(text, true);
  if (!columns) {
    const listed = plain.problems.slice(0, 3).join(' ');
    throw listed
      ? new GroundError('invalid-points', `No row could be read. ${listed}`)
      : noPointsError();
  }
  return {
    name,
    rows,
    problems,
    hasHeader: columns.named !== undefined,
    isGeographic: columns.geographic,
  };
}
