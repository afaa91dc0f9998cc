// Made by scripts/make-datums.py from IOGP's EPSG Geodetic Parameter Dataset and Esri's lists.

/** The keys of the datums that have a modern ellipsoid, and yet are more than 5 m from WGS 84. */
export const FAR_DATUMS = /irf$|intermediate|^(ggrs1987|ggrs87|greekgeodeticreferencesystem1987|israel|israel1993|kudams|kuwaitutility|nationalgeodeticnetwork|ngn|vietnam2000|vn2000)$/;
