import {disagreement} from '../../src/project/figures/review.js';

const DEM = {elevation: 850, ellipsoidHeight: 826};

test.each([
  [879, 'elevation', undefined],
  [797, 'ellipsoid', undefined],
  [881, 'elevation', /31.m above.*Check the height/],
  [500, 'elevation', /350.m below.*Check the height/],
  [2790, 'elevation', /feet taken for meters/],
  [259, 'elevation', /feet taken for meters/],
  [2707, 'ellipsoid', /feet taken for meters/],
])('a typed %d m %s beside a DEM of 850 m', (typed, kind, wording) => {
  expect(disagreement(typed, kind, DEM, 'm')).toEqual(wording && expect.stringMatching(wording));
});
