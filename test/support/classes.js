// The heat map's colors as the documentation gives them, typed apart from the code's own.
const CLASSES = [
  [-5, '#0b2f6b'],
  [-3, '#4560b8'],
  [-2, '#82a6e2'],
  [-1, '#cfe0f7'],
  [1, '#009e73'],
  [2, '#fde6b0'],
  [3, '#f6ae5c'],
  [5, '#dc5f26'],
  [Infinity, '#8c1616'],
];

export const colorFor = (ppm, tolerance = 20) =>
  CLASSES.find(([limit]) => ppm < limit * tolerance)[1];

/** Whether a pixel's worth of slope cannot move a value into another class, or onto the outline. */
export const isClear = (ppm, tolerance = 20, margin = 5) =>
  colorFor(ppm - margin, tolerance) === colorFor(ppm + margin, tolerance);
