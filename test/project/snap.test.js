import {snapped} from '../../src/project/snap.js';

test.each([
  [1000, 304.8],
  [-999, undefined],
])('a line that ends on a point at %d ft takes the elevation %s', (feet, elevation) => {
  const point = [-84.2, 36.3];
  const points = {file: {rows: [{id: '7', elevation: feet}], columns: []}, unit: 'ft'};
  const figures = {project: {points}, points: {rated: {positions: Float64Array.from(point)}}};
  expect(snapped(figures, [-84.20001, 36.3], 5)).toEqual({point, id: '7', elevation});
});
