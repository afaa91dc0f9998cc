import {readDefinition, statePlane} from '../../src/core.js';
import {sameBearings} from '../../src/geodesy/gridFactor.js';

const ALASKA_1 = '+proj=omerc +no_uoff +lat_0=57 +lonc=-133.666666666667 +alpha=323.130102361111';

// EPSG gives the zone a grid angle equal to its azimuth. With zero, the grid is turned by 36.87°.
test.each([
  [323.130102361111, true],
  [0, false],
  [10, false],
])("whether a grid angle of %f° keeps Alaska zone 1's bearings is %s", (gamma, expected) => {
  const {parameters} = readDefinition(`${ALASKA_1} +gamma=${gamma}`);
  expect(sameBearings(parameters, statePlane('5001').parameters)).toBe(expected);
});
