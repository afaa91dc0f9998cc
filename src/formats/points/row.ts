import {parseLatitude, parseLongitude, unpacked} from '../../geodesy/parseAngle.js';
import {ProblemError} from '../../ProblemError.js';
import {type DecimalMark, isAmbiguous, parseNumber} from '../numbers.js';
import type {Columns} from './columns.js';
import type {Delimiter, Fields} from './fields.js';
import type {SurveyPoint} from './PointFile.js';

interface RowLayout {
  delimiter: Delimiter;
  columns: Columns;
  mark?: DecimalMark;
  isPacked?: boolean;
}

const WHOLE = /^-?\d+$/;

function notANumber(label: string, text: string): string {
  if (!text) {
    return `the ${label} is missing`;
  }
  const mark = /\d['′]$/.test(text) ? ', since it ends in a foot mark' : '';
  const why = isAmbiguous(text) ? 'could be thousands or decimals' : `is not a number${mark}`;
  return `the ${label} "${text.slice(0, 30)}" ${why}`;
}

/** Decimal commas or thousands commas in a comma-separated file cut its numbers into whole pieces. */
function hasCutNumbers({values}: Fields, {delimiter, columns}: RowLayout): boolean {
  const [first, second] = [values[columns.northing], values[columns.easting]];
  if (delimiter !== ',' || !WHOLE.test(first) || columns.geographic) {
    return false;
  }
  const numbersFollow =
    values.length > 5 && values.slice(3, 5).every((text) => /^[\d.]+$/.test(text));
  return /^0\d/.test(second) || (numbersFollow && values.length > Math.max(columns.count, 5));
}

function readAngles(values: string[], {columns, isPacked}: RowLayout): number[] | string {
  const [latitude, longitude] = [columns.northing, columns.easting].map((index) =>
    isPacked ? unpacked(values[index] ?? '') : (values[index] ?? ''),
  );
  try {
    return [parseLatitude(latitude), parseLongitude(longitude)];
  } catch (error) {
    if (error instanceof ProblemError) {
      return error.problem;
    }
    throw error;
  }
}

/** The point in a row, or what is wrong with the row. */
export function readRow(fields: Fields, layout: RowLayout): SurveyPoint | string {
  const {values} = fields;
  const {columns, mark, delimiter} = layout;
  const position = columns.geographic
    ? readAngles(values, layout)
    : [columns.northing, columns.easting].map((index) => parseNumber(values[index] ?? '', mark));
  if (typeof position === 'string') {
    return position;
  }
  const [northing, easting] = position;
  if (Number.isNaN(northing) || Number.isNaN(easting)) {
    const axis = Number.isNaN(northing) ? 'northing' : 'easting';
    return notANumber(axis, values[columns[axis]]);
  }
  if (/^(grand |sub-?)?(totals?|sum):?$/i.test(values[columns.id] ?? '')) {
    return "it is a spreadsheet's total, not a point";
  }
  if (hasCutNumbers(fields, layout)) {
    return 'commas seem to be both inside its numbers and between them';
  }

  const endsWithDescription = columns.description === columns.count - 1;
  if (!endsWithDescription && values.length > columns.count) {
    return `it has ${values.length} fields, and the file has ${columns.count} columns`;
  }
  const height = values[columns.elevation] ?? '';
  const elevation = parseNumber(height, mark);
  let start = columns.description;
  if (height && Number.isNaN(elevation)) {
    // A row may leave out its elevation and go straight on to a description.
    const skipsElevation =
      endsWithDescription &&
      columns.elevation === start - 1 &&
      (delimiter === ' ' || values.length === start) &&
      !/^[-+−]?[.,]?\d/.test(height);
    if (!skipsElevation) {
      return notANumber('elevation', height);
    }
    start--;
  }
  const last = endsWithDescription ? fields.rest(start) : (values[start] ?? '');
  const texts = [...columns.codes.map((index) => values[index]), last].filter(Boolean);
  return {
    id: values[columns.id] ?? '',
    northing,
    easting,
    ...(!Number.isNaN(elevation) && {elevation}),
    description: [...new Set(texts)].join(' '),
  };
}
