import {groundDistance, lineIn} from '../analysis/checkLine.js';
import {ppmOf} from '../analysis/terms.js';
import type {Row} from '../formats/writeSheet.js';
import {formatBearing} from '../geodesy/formatAngle.js';
import {lengthText, roughHeightText} from '../geodesy/formatLength.js';
import {roughDistance} from '../geodesy/sphere.js';
import {METERS_PER_UNIT, UNIT_SYMBOLS} from '../geodesy/units.js';
import type {CoordinateSystem} from '../systems/CoordinateSystem.js';
import {gridLabel} from '../systems/gridNames.js';
import {type Choice, wordsFor} from './Choice.js';
import type {Design, LineEnd} from './Project.js';
import {signed} from './rows.js';

/** The bearing and the three distances between the ends of a check line. */
export function checkLineRows(
  [from, to]: readonly LineEnd[],
  {grid, basePoint}: Design,
  choice: Choice,
): Row[] {
  const {kind, system} = choice;
  const height = (from.height.ellipsoidHeight + to.height.ellipsoidHeight) / 2;
  const meters = groundDistance(from.point, to.point, height);
  const lines = [grid, system].map((each) => lineIn(each, from.point, to.point));
  const bearings = lines.map(({azimuth}) => formatBearing(azimuth));
  const distanceRow = (label: string, {unit}: CoordinateSystem, distance: number): Row => {
    const truth = meters / METERS_PER_UNIT[unit];
    const difference = `${signed(distance - truth, 4)} ${UNIT_SYMBOLS[unit]}`;
    return [
      label,
      lengthText(distance, unit),
      `${difference} (${signed(ppmOf(distance / truth), 1)} ppm) from true`,
    ];
  };
  const sources = new Set([from, to].map((end) => end.height.ellipsoidSource));
  const [own, base] = [wordsFor(choice).coordinates, gridLabel(grid)];
  const isOwn = kind !== 'grid';
  const nameOf = ({id, picked, point}: LineEnd) =>
    id ??
    (picked
      ? 'a click'
      : roughDistance(point, basePoint) < 0.01
        ? 'the base point'
        : 'a typed point');
  const rough = from.picked || to.picked ? 'A click is only as good as the map.' : undefined;
  return [
    ['Line', `${nameOf(from)} to ${nameOf(to)}`, rough],
    [`${own} bearing`, bearings[1]],
    ...(isOwn && bearings[0] !== bearings[1] ? [[`${base} bearing`, bearings[0]] as const] : []),
    ...(isOwn ? [distanceRow(`${own} distance`, system, lines[1].distance)] : []),
    distanceRow(`${base} distance`, grid, lines[0].distance),
    [
      'True distance',
      lengthText(meters / METERS_PER_UNIT[system.unit], system.unit),
      `level, at the ends' mean ellipsoid height of ${roughHeightText(height, system.unit)} (${[...sources].join('; ')})`,
    ],
  ];
}
