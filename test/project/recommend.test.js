import {recommend} from '../../src/project/figures/recommend.js';

const row = (name, kind, within, more = {}) => ({
  name,
  choice: {kind},
  area: {within},
  match: {by: 'county', covers: 1},
  ...more,
});
const own = [row('fit', 'best-fit', 0.93), row('ground', 'ground', 0.6), row('zone', 'grid', 0)];

function advise(...rows) {
  const {
    row: chosen,
    reason,
    foreign,
  } = recommend([...own, ...rows].sort((a, b) => b.area.within - a.area.within));
  return [chosen.name, reason, foreign?.name];
}

test.each([
  ['is within a few points', row('it', 'published', 0.89), ['it', 'published', undefined]],
  ['is further behind', row('it', 'published', 0.8), ['fit', 'best', undefined]],
  ['is on another frame', row('it', 'published', 0.95, {isForeign: true}), ['fit', 'best', 'it']],
  [
    'covers half of the area',
    row('it', 'published', 0.99, {match: {covers: 0.5}}),
    ['fit', 'best', undefined],
  ],
  ['is UTM', row('it', 'utm', 0.99), ['fit', 'best', undefined]],
  ['keeps the bearings', row('it', 'best-scale', 0.9), ['it', 'bearings', undefined]],
])('a system that %s', (_, extra, expected) => {
  expect(advise(extra)).toEqual(expected);
});

test('where nothing holds any of the area, nothing is recommended', () => {
  expect(recommend([row('zone', 'grid', 0)])).toBeUndefined();
});
