import type {Coordinate, Point} from '../../geodesy/coordinates.js';
import type {CoordinateSystem} from '../../systems/CoordinateSystem.js';
import type {Centerline} from './Centerline.js';
import type {Section} from './line.js';

/** Where two sections meet. */
interface TiePoint {
  readonly station: number;
  readonly point: Point;
  /** In the section that ends here. */
  readonly back: Coordinate;
  /** In the section that starts here. */
  readonly ahead: Coordinate;
  readonly grid: Coordinate;
}

export function tiePoints(
  sections: readonly Section[],
  line: Centerline,
  grid: CoordinateSystem,
): TiePoint[] {
  return sections.slice(1).map(({from: station, system}, index) => {
    const point = line.pointAt(station);
    const back = sections[index].system.forward(point);
    return {station, point, back, ahead: system.forward(point), grid: grid.forward(point)};
  });
}
