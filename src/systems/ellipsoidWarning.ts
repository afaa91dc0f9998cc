import {type Ellipsoid, SEMI_MAJOR_AXIS} from '../geodesy/ellipsoid.js';
import type {GroundWarning} from '../GroundError.js';

/** For GRS 80 `enlarged` in proportion, as in Minnesota, or `raised` all round, as in Wisconsin. */
export function ellipsoidWarning(kind: 'enlarged' | 'raised', ellipsoid: Ellipsoid): GroundWarning {
  const height = (ellipsoid.semiMajorAxis - SEMI_MAJOR_AXIS).toFixed(3);
  const message = {
    enlarged: `The definition's ellipsoid is enlarged by ${height} m. The scale shown is its exact equivalent on GRS 80.`,
    raised: `The definition has an ellipsoid of its own, ${height} m above GRS 80. Key that in with the other parameters. Distortion is measured against the ground.`,
  }[kind];
  return {code: 'enlarged-ellipsoid', message};
}
