// How far to trust the county outlines, and the zone outlines that are made from them, in meters.

/** They are simplified, so this near an edge they may be wrong. */
export const EDGE_DOUBT = 3000;

/** This far off a shore, a point still takes the nearest zone. */
export const OFFSHORE = 25_000;
