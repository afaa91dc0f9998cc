// Washington City, Utah, from Mark Silver, "State Plane Coordinates at Ground, method 3" (2022).
// Utah South, US survey feet. Coordinates are [easting, northing].
export const dms = (degrees, minutes, seconds) => degrees + minutes / 60 + seconds / 3600;

const US_FOOT = 1200 / 3937;

export const BASE = {
  point: [-dms(113, 30, 35.44965), dms(37, 7, 48.88043)],
  ellipsoidHeight: 825.063,
  grid: [1054514.467, 10017594.0413],
  ground: [354514.467, 517594.0413],
};

export const CHECK = {
  point: [-dms(113, 30, 4.12079), dms(37, 7, 48.57847)],
  ellipsoidHeight: 2724.84 * US_FOOT,
  grid: [1057050.3304, 10017509.1018],
  ground: [357050.6183, 517509.0922],
};
