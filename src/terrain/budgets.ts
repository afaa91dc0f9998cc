// How many cells of one raster a request may decode.

/** The most, however fine the request. */
export const MOST_CELLS = 24_000_000;

/** What a full screen may read at its best level: about 12 MB of a USGS file. */
export const USUAL_CELLS = 3_300_000;

/** So few that a view reads them in place of an overview. */
export const FEW_CELLS = 1_100_000;
