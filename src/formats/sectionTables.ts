// A set of sections and its tie points, for a spreadsheet.
import type {Centerline} from '../analysis/lines/Centerline.js';
import type {Section} from '../analysis/lines/line.js';
import {tiePoints} from '../analysis/lines/tiePoints.js';
import type {Coordinate} from '../geodesy/coordinates.js';
import {fixed} from '../geodesy/numbers.js';
import {UNIT_SYMBOLS} from '../geodesy/units.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {gridLabel} from '../systems/gridNames.js';
import {tagOf} from '../systems/identity.js';
import {textCell} from './spreadsheet.js';

const csv = (rows: (string | number)[][]) =>
  `\uFEFF${rows.map((row) => `${row.join(',')}\r\n`).join('')}`;

/** A spreadsheet would take a tag such as 12E345 for a number. */
const tagCell = (system: CoordinateSystem) => `tag ${tagOf(system)}`;

interface Stationed {
  text(this: void, station: number): string;
  /** A sentence on what the stations are measured on. */
  basis: string;
}

export const sectionsCsv = (sections: readonly Section[], {text, basis}: Stationed) =>
  csv([
    ['Section', 'From station', 'To station', 'Scale', 'Tag', 'Name', 'Stations'],
    ...sections.map(({from, to, system}, index) => [
      index + 1,
      ...[from, to].map((station) => textCell(text(station))),
      fixed(system.parameters.scale, 9),
      tagCell(system),
      textCell(system.name),
      textCell(basis),
    ]),
  ]);

export function tiePointsCsv(
  sections: readonly Section[],
  line: Centerline,
  grid: CoordinateSystem,
  {text}: Stationed,
): string {
  const unit = UNIT_SYMBOLS[grid.unit];
  const headings = (name: string) =>
    ['northing', 'easting'].map((axis) => textCell(`${name} ${axis} (${unit})`));
  const numbers = ([easting, northing]: Coordinate) => [fixed(northing, 4), fixed(easting, 4)];
  return csv([
    [
      ...['Tie', 'Station', 'Back section', 'Back tag', ...headings('Back')],
      ...['Ahead section', 'Ahead tag', ...headings('Ahead'), ...headings(gridLabel(grid))],
      ...['Latitude', 'Longitude', grid.zone ? 'State Plane zone' : 'Grid'],
    ],
    ...tiePoints(sections, line, grid).map(({station, point, back, ahead, grid: plane}, index) => [
      ...[`T${index + 1}`, textCell(text(station))],
      ...[index + 1, tagCell(sections[index].system), ...numbers(back)],
      ...[index + 2, tagCell(sections[index + 1].system), ...numbers(ahead), ...numbers(plane)],
      ...[fixed(point[1], 10), fixed(point[0], 10), textCell(grid.name)],
    ]),
  ]);
}
