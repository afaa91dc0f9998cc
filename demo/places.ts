// The demo's two starting points, as project files that give only their inputs.

const project = (content: object) =>
  JSON.stringify({format: 'ol-ground-project', version: 2, ...content});

const dms = (degrees: number, minutes: number, seconds: number) =>
  degrees + minutes / 60 + seconds / 3600;

export const TENNESSEE_POINT = [-84.245, 36.3];

export const tennessee = (dem: string) =>
  project({fixed: false, inputs: {basePoint: TENNESSEE_POINT}, terrain: {name: dem}});

const base = [-dms(113, 30, 35.44965), dms(37, 7, 48.88043)];
const check = [-dms(113, 30, 4.12079), dms(37, 7, 48.57847)];
const meters = (usFeet: number) => (usFeet * 1200) / 3937;
const typed = (usFeet: number) => ({ellipsoidHeight: meters(usFeet), ellipsoidSource: 'typed'});

/** From Mark Silver, "State Plane Coordinates at Ground, method 3" (iGage, 2022). */
export const WASHINGTON_CITY = project({
  fixed: true,
  inputs: {
    name: 'Washington City ground',
    basePoint: base,
    height: {value: 2706.895, unit: 'us-ft', kind: 'ellipsoid', at: base},
  },
  radius: 15_000,
  checkLine: [
    {point: base, height: typed(2706.895)},
    {point: check, elevation: meters(2804.71), height: typed(2724.84)},
  ],
});
