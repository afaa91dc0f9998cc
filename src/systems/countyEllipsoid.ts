import {type Ellipsoid, SEMI_MAJOR_AXIS} from '../geodesy/ellipsoid.js';
import type {GroundWarning} from '../GroundError.js';
import type {ProjectionParameters} from './parameters.js';

/** GRS 80 `enlarged` in proportion, as in Minnesota, or `raised` all around, as in Wisconsin. */
type Kind = 'enlarged' | 'raised';

/** Parameters that are stated on a county's ellipsoid. An enlarged one is exactly that much more scale. */
export function onCountyEllipsoid(
  stated: ProjectionParameters,
  kind: Kind,
  ellipsoid: Ellipsoid,
): ProjectionParameters {
  return kind === 'enlarged'
    ? {...stated, scale: (stated.scale * ellipsoid.semiMajorAxis) / SEMI_MAJOR_AXIS}
    : {...stated, ellipsoid};
}

export function ellipsoidWarning(kind: Kind, ellipsoid: Ellipsoid): GroundWarning {
  const height = (ellipsoid.semiMajorAxis - SEMI_MAJOR_AXIS).toFixed(3);
  const message = {
    enlarged: `The definition's ellipsoid is enlarged by ${height} m. The scale shown is its exact equivalent on GRS 80.`,
    raised: `The definition has an ellipsoid of its own, ${height} m above GRS 80. Key that in with the other parameters. Distortion is measured against the ground.`,
  }[kind];
  return {code: 'enlarged-ellipsoid', message};
}
