// The Census Bureau's counties, from us-atlas, and what the scripts ask of outlines.
import {createRequire} from 'node:module';
import {feature} from 'topojson-client';

export const us = createRequire(import.meta.url)('us-atlas/counties-10m.json');

/** The polygons of one of the atlas's geometries, each a list of rings in degrees. */
export function polygonsOf(geometry) {
  const {type, coordinates} = feature(us, geometry).geometry;
  return type === 'Polygon' ? [coordinates] : coordinates;
}

/** Where rings cross a meridian (axis 0) or a parallel (axis 1), in ascending order. */
export function crossings(rings, axis, value) {
  const other = 1 - axis;
  return rings
    .flatMap((ring) =>
      ring.slice(1).flatMap((to, i) => {
        const from = ring[i];
        const share = (value - from[axis]) / (to[axis] - from[axis]);
        return from[axis] > value === to[axis] > value
          ? []
          : [from[other] + share * (to[other] - from[other])];
      }),
    )
    .sort((a, b) => a - b);
}

/** The product of the ways to the edge in the four directions. It is zero outside the rings. */
export function roomAt(rings, point) {
  const [across, along] = [0, 1].map((axis) => {
    const edges = crossings(rings, axis, point[axis]);
    const at = point[1 - axis];
    const next = edges.findIndex((edge) => edge > at);
    return next % 2 === 1 ? (edges[next] - at) * (at - edges[next - 1]) : 0;
  });
  return across * along;
}
