// Points that land far off, and the reading that would bring them home.
import {distanceText} from '../../geodesy/formatLength.js';
import {gapBetween} from '../../geodesy/sphere.js';
import {UNIT_NAMES, UNITS} from '../../geodesy/units.js';
import {pointsIn} from '../commands/points.js';
import {outlineOf} from '../place.js';
import {middleOf} from '../points.js';
import {type Frame, type Points, type Project, unitOf} from '../Project.js';
import {POINT_MARGIN, type RatedPoints} from './PointFigures.js';

const FRAME_WORDS: Record<Frame, string> = {
  'state-plane': 'as State Plane',
  ground: 'in the system in use',
  geographic: 'as latitude and longitude',
};

/** The plainest other reading that puts the points near the project, in words. */
function remedy(project: Project, points: Points): string {
  const extent = outlineOf(project)?.extent ?? [];
  const way = [false, true]
    .flatMap((isSwapped) =>
      (Object.keys(FRAME_WORDS) as Frame[]).flatMap((frame) => {
        const plain = pointsIn(frame, points.file, project);
        return [...new Set([plain.unit, ...UNITS])].map((unit) => ({...plain, unit, isSwapped}));
      }),
    )
    .find((each) => gapBetween(extent, middleOf(each, each)) <= POINT_MARGIN);
  const changes = way && [
    way.frame !== points.frame && FRAME_WORDS[way.frame],
    way.unit !== points.unit && `in ${UNIT_NAMES[way.unit]}`,
    way.isSwapped && 'with the two columns exchanged',
  ];
  return changes?.some(Boolean)
    ? ` They land nearby when read ${changes.filter(Boolean).join(', ')}.`
    : '';
}

export function farDoubt(project: Project, rated: RatedPoints | undefined): string | undefined {
  const {points} = project;
  if (!points || !rated?.far.length) {
    return undefined;
  }
  const {far} = rated;
  const count = points.file.rows.length;
  const hint = far.length * 2 > count ? remedy(project, points) : '';
  return `${far.length} of ${count} points (such as ${rated.label(far[0]).slice(0, 20)}) land over ${distanceText(POINT_MARGIN, unitOf(project))} from the project area. Are the system, the unit and the columns right?${hint}`;
}
