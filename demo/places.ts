// The demo's two starting points, as project files that give only their inputs.

const project = (content: object) =>
  JSON.stringify({format: 'ol-ground-project', version: 1, ...content});

const dms = (degrees: number, minutes: number, seconds: number) =>
  degrees + minutes / 60 + seconds / 3600;

export const TENNESSEE = project({
  inputs: {basePoint: [-84.245, 36.3], picked: true},
  radius: 8000,
});

const base = [-dms(113, 30, 35.44965), dms(37, 7, 48.88043)];
const end = (point: number[], feet: number) => ({
  point,
  height: {ellipsoidHeight: (feet * 1200) / 3937, ellipsoidSource: 'typed'},
});

/** From Mark Silver, "State Plane Coordinates at Ground, method 3" (iGage, 2022). */
export const WASHINGTON_CITY = project({
  inputs: {
    name: 'Washington City ground',
    basePoint: base,
    height: {value: 2706.895, unit: 'us-ft', kind: 'ellipsoid', at: base},
  },
  radius: 15_000,
  checkLine: [end(base, 2706.895), end([-dms(113, 30, 4.12079), dms(37, 7, 48.57847)], 2724.84)],
});
