// A project file's point file, and what its numbers were said to be.
import {
  COLUMN_ROLES,
  type PointColumn,
  type PointFile,
  type SurveyPoint,
} from '../../formats/points/PointFile.js';
import {UNITS} from '../../geodesy/units.js';
import {COORDINATE_TYPES, type Points} from '../Project.js';
import type {Field} from './Field.js';
import {system} from './savedSystems.js';
import {number, text, unit, word} from './values.js';

function row(field: Field): SurveyPoint {
  const elevation = field.get(3).maybe(number);
  return {
    id: field.get(0).text(),
    northing: field.get(1).number(),
    easting: field.get(2).number(),
    ...(elevation !== undefined && {elevation}),
    description: field.get(4).text(),
  };
}

function pointFile(field: Field): PointFile {
  const rows = field.get('rows').list().map(row);
  const column = (each: Field): PointColumn => ({
    heading: each.get('heading').maybe(text),
    sample: each.get('sample').maybe(text),
    role: each.get('role').maybe((role) => role.oneOf(COLUMN_ROLES)),
    unit: each.get('unit').maybe((stated) => stated.oneOf([...UNITS, 'feet'] as const)),
  });
  return {
    name: field.get('name').text(),
    text: field.get('text').text(),
    columns: field.get('columns').list().map(column),
    rows: rows.length ? rows : field.get('rows').refuse('a list of points'),
    problems: field.get('problems').list().map(text),
  };
}

export function points(field: Field, file = pointFile(field)): Points {
  const type = word(field.get('frame'), COORDINATE_TYPES);
  return {
    file,
    type,
    unit: unit(field.get('unit')),
    system: type === 'geographic' ? undefined : system(field.get('system')),
    convertedTo: field.get('convertedTo').maybe(system),
  };
}
